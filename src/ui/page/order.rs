//! The alphabet's order, which can be changed by dragging, by the arrow keys, or by pressing a `<`
//! to swap.

use yew::prelude::*;

use crate::format::{display_label, parse_order, show_order};
use crate::numbers::grouped;
use crate::ui::browser::{self, focus_in, index_at, new_gesture, value};
use crate::ui::figure::Camera;
use crate::ui::store::{Action, Handle, Status, send, use_store};
use crate::ui::widgets::{element, sentence, when};

/// A larger alphabet is typed as a list.
const MOST_CHIPS: usize = 16;

#[component]
pub(super) fn Order() -> Html {
    let (store, row) = (use_store(), use_node_ref());
    // The symbol that is being dragged, with the number of the gesture; and the place to focus
    // after a move.
    let (dragged, focus) = (
        use_state(|| None::<(String, u32)>),
        use_mut_ref(|| None::<usize>),
    );
    use_effect({
        let (row, focus) = (row.clone(), focus.clone());
        move || {
            focus
                .take()
                .into_iter()
                .for_each(|at| focus_in(row.cast(), &format!("[data-symbol='{at}']")))
        }
    });
    let scene = store
        .scene
        .as_ref()
        .filter(|_| store.status() != Status::Blank);
    let frame = |content: Html| {
        html! {
            <div class="field" role="group" aria-label="Alphabet order">
                { element("span", "field-name", "Order") }
                { content }
            </div>
        }
    };
    let Some(alphabet) = scene
        .and_then(|scene| scene.alphabet.as_ref())
        .filter(|alphabet| alphabet.len() > 0)
    else {
        let count = scene.map_or(0, |scene| scene.symbol_count);
        let text = if count == 0 {
            "No symbols yet".into()
        } else {
            format!(
                "{} symbols, as the input orders them or else sorted",
                grouped(count)
            )
        };
        return frame(element("span", "muted", text));
    };
    // The scene lags behind a drag, so the order comes from the document.
    let document = store.document();
    let order = document
        .source
        .order
        .as_ref()
        .or(document.drawn.then_some(&document.drawing.order));
    let names = alphabet
        .arranged(order.map_or(&[][..], Vec::as_slice))
        .names()
        .to_vec();
    if names.len() > MOST_CHIPS {
        return frame(typed_order(&store, &names));
    }

    let relocate = {
        let (store, names, focus) = (store.clone(), names.clone(), focus.clone());
        Callback::from(move |(from, to, gesture): (usize, usize, Option<u32>)| {
            if from != to && from.max(to) < names.len() {
                let mut order = names.clone();
                let moved = order.remove(from);
                order.insert(to, moved);
                focus.replace(Some(to));
                store.dispatch(Action::Reorder(order, gesture));
            }
        })
    };
    let chip = |(at, name): (usize, &String)| {
        let onkeydown = when(&relocate, move |event: KeyboardEvent| {
            let direction = Camera::arrow(&event)?;
            event.prevent_default();
            Some((
                at,
                at.checked_add_signed((direction.x + direction.y) as isize)?,
                None,
            ))
        });
        let held = dragged.as_ref().is_some_and(|dragged| dragged.0 == *name);
        html! {
            <>
                if at > 0 {
                    <button
                        type="button"
                        class="less"
                        tabindex="-1"
                        aria-label={format!("Swap {} and {name}", names[at - 1])}
                        title="Swap"
                        onclick={relocate.reform(move |_| (at, at - 1, None))}
                    >
                        { "<" }
                    </button>
                }
                <button
                    type="button"
                    class={classes!("chip", held.then_some("held"))}
                    data-symbol={at.to_string()}
                    {onkeydown}
                    aria-describedby="order-hint"
                >
                    { display_label(&[name]) }
                </button>
            </>
        }
    };
    let onpointerdown = {
        let (dragged, names, row) = (dragged.setter(), names.clone(), row.clone());
        move |event: PointerEvent| {
            if let Some(name) = index_at(&event, "data-symbol").and_then(|at| names.get(at)) {
                let _ = row
                    .cast::<web_sys::Element>()
                    .map(|row| row.set_pointer_capture(event.pointer_id()));
                dragged.set(Some((name.clone(), new_gesture())));
            }
        }
    };
    let held = dragged.as_ref().and_then(|(name, gesture)| {
        Some((names.iter().position(|other| other == name)?, *gesture))
    });
    let onpointermove = when(&relocate, move |event: PointerEvent| {
        let ((from, gesture), under) = held.zip(
            browser::document()
                .element_from_point(event.client_x() as f32, event.client_y() as f32),
        )?;
        Some((
            from,
            under.get_attribute("data-symbol")?.parse().ok()?,
            Some(gesture),
        ))
    });
    let release = Callback::from({
        let dragged = dragged.setter();
        move |_: PointerEvent| dragged.set(None)
    });
    frame(html! {
        <>
            <div
                class="chips"
                ref={row}
                {onpointerdown}
                {onpointermove}
                onpointerup={release.clone()}
                onpointercancel={release}
            >
                { names.iter().enumerate().map(chip).collect::<Html>() }
            </div>
            <span id="order-hint" class="muted aside" hidden={!(2..=4).contains(&names.len())}>
                { "drag, or use ← →" }
            </span>
        </>
    })
}

fn typed_order(store: &Handle, names: &[String]) -> Html {
    let onchange = send(store, |event: Event| match parse_order(&value(&event)) {
        Ok(order) => Action::Reorder(order, None),
        Err(error) => Action::say(format!(
            "The order was not changed. {}",
            sentence(&error.unplaced())
        )),
    });
    let text = show_order(names);
    html! {
        <input
            key={text.clone()}
            type="text"
            aria-label="Symbols, least first"
            value={text.clone()}
            spellcheck="false"
            autocapitalize="off"
            {onchange}
        />
    }
}
