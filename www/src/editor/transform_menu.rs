//! The menu that makes another automaton of the one in the editor.

use wasm_bindgen::JsCast;
use web_sys::Element;
use wheeler::internal::lesson::document::Transform;
use yew::prelude::*;

use crate::browser::{focus_in, index_at};
use crate::store::{Action, use_dispatch, use_select};
use crate::widgets::{glyph, icon};

/// Each with its name, and what it gives.
const TRANSFORMS: [(Transform, &str, &str); 5] = [
    (
        Transform::Determinize,
        "Determinise",
        "One state for each set of states",
    ),
    (
        Transform::Minimize,
        "Minimise",
        "The fewest states for this language",
    ),
    (
        Transform::Complement,
        "Complement",
        "Accepts the words that this rejects",
    ),
    (
        Transform::Reverse,
        "Reverse",
        "Accepts each word read backwards",
    ),
    (
        Transform::WheelerDfa,
        "Split into the Wheeler DFA",
        "The same language, with sortable states",
    ),
];

#[component]
pub(super) fn TransformMenu() -> Html {
    let store = use_dispatch();
    let (is_blank, is_busy) =
        use_select(|store| (store.input().is_blank(), store.transforming.is_some()));
    let root = use_node_ref();
    let is_open = use_state_eq(|| false);
    use_effect_with((root.clone(), *is_open), |(root, _)| {
        focus_in(root.cast(), "[role=menuitem]");
    });
    let close = Callback::from({
        let (root, is_open) = (root.clone(), is_open.setter());
        move |()| {
            focus_in(root.cast(), "button");
            is_open.set(false);
        }
    });

    let onclick = {
        let (store, is_open) = (store.clone(), is_open.clone());
        move |_| {
            if is_busy {
                store.dispatch(Action::CancelTransform);
            } else {
                is_open.set(!*is_open);
            }
        }
    };
    let onkeydown = {
        let (root, close) = (root.clone(), close.clone());
        move |event: KeyboardEvent| {
            // The editor's keys must not act through the menu.
            event.stop_propagation();
            let (at, count) = (index_at(&event, "data-item").unwrap_or(0), TRANSFORMS.len());
            let next = match event.key().as_str() {
                "Escape" => return close.emit(()),
                "ArrowDown" => (at + 1) % count,
                "ArrowUp" => (at + count - 1) % count,
                "Home" => 0,
                "End" => count - 1,
                _ => return,
            };
            event.prevent_default();
            focus_in(root.cast(), &format!("[data-item='{next}']"));
        }
    };
    let onfocusout = {
        let is_open = is_open.setter();
        move |event: FocusEvent| {
            let next = event
                .related_target()
                .map(JsCast::unchecked_into::<Element>);
            if !next.is_some_and(|next| next.matches(".transform *") == Ok(true)) {
                is_open.set(false);
            }
        }
    };
    let item = |(at, &(transform, name, gives)): (
        usize,
        &(Transform, &'static str, &'static str),
    )| {
        let (store, close) = (store.clone(), close.clone());
        let onclick = move |_| {
            close.emit(());
            store.dispatch(Action::Transform(transform));
        };
        html! {
            <button type="button" class="quiet" role="menuitem" tabindex="-1" aria-label={name} aria-description={gives} data-item={at.to_string()} {onclick}>
                { name }
            </button>
        }
    };
    html! {
        // Some browsers do not focus a button that is pressed, and the menu must not close before it.
        <div class="transform" ref={root} {onfocusout} onmousedown={|event: MouseEvent| event.prevent_default()}>
            <button
                type="button"
                class="quiet"
                disabled={is_blank}
                aria-haspopup={(!is_busy).then_some("menu")}
                aria-expanded={is_open.to_string()}
                {onclick}
            >
                if is_busy { { "Cancel" } } else { { "Transform" }{ glyph(icon::DOWN) } }
            </button>
            if *is_open {
                <div class="menu card" role="menu" aria-label="Transform" {onkeydown}>
                    { TRANSFORMS.iter().enumerate().map(item).collect::<Html>() }
                </div>
            }
        </div>
    }
}
