//! A term that shows its meaning when it is pointed at, tapped or focused.

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::entries::Entry;
use crate::browser::{self, set_style};
use crate::widgets::when;

/// The least distance from the meaning to the edge of the window, and to its term.
const MARGIN: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub text: String,
    pub entry: &'static Entry,
}

#[component]
pub(super) fn Term(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let button = use_node_ref();
    let tip = use_node_ref();
    use_effect_with(*is_open, {
        let (button, tip) = (button.clone(), tip.clone());
        let close = is_open.setter();
        move |&is_open| {
            show_beside(&tip, &button);
            let listener = is_open.then(|| on_escape(move || close.set(false)));
            move || drop(listener)
        }
    });

    let set = |open: bool| {
        let is_open = is_open.setter();
        Callback::from(move |()| is_open.set(open))
    };
    // A finger enters and leaves with each tap, so for touch only the focus counts.
    let by_mouse = |open: bool| {
        when(&set(open), |event: PointerEvent| {
            (event.pointer_type() == "mouse").then_some(())
        })
    };
    let onclick = set(true).reform({
        let button = button.clone();
        // Safari does not focus a button that is tapped.
        move |_| {
            if let Some(button) = button.cast::<HtmlElement>() {
                let _ = button.focus();
            }
        }
    });
    html! {
        <span onpointerenter={by_mouse(true)} onpointerleave={by_mouse(false)}>
            <button
                type="button"
                class="term"
                ref={button}
                aria-description={props.entry.meaning}
                onfocus={set(true).reform(drop)}
                onblur={set(false).reform(drop)}
                {onclick}
            >
                { &props.text }
            </button>
            if *is_open {
                <span class="meaning" role="tooltip" popover="manual" ref={tip}>
                    <b>{ props.entry.title }</b>
                    { props.entry.meaning }
                </span>
            }
        </span>
    }
}

/// Hears Escape wherever the focus is, and before anything else that it would close.
fn on_escape(close: impl Fn() + 'static) -> EventListener {
    let options = EventListenerOptions {
        phase: EventListenerPhase::Capture,
        passive: false,
    };
    EventListener::new_with_options(&browser::window(), "keydown", options, move |event| {
        if event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|keys| keys.key() == "Escape")
        {
            event.prevent_default();
            event.stop_propagation();
            close();
        }
    })
}

/// Shows the tip above everything else: under its term, or over it if there is no room there.
fn show_beside(tip: &NodeRef, button: &NodeRef) -> Option<()> {
    let element = tip.cast::<HtmlElement>()?;
    browser::call(&element, "showPopover", &[]);
    let own = element.get_bounding_client_rect();
    let term = button.cast::<HtmlElement>()?.get_bounding_client_rect();
    let window = browser::document().document_element()?;

    let rightmost = f64::from(window.client_width()) - own.width() - MARGIN;
    let fits_below = term.bottom() + own.height() + 2.0 * MARGIN <= window.client_height().into();
    let top = if fits_below {
        term.bottom() + MARGIN / 2.0
    } else {
        term.top() - MARGIN / 2.0 - own.height()
    };
    set_style(
        tip,
        "left",
        &format!("{}px", term.left().min(rightmost).max(MARGIN)),
    );
    set_style(tip, "top", &format!("{top}px"));
    Some(())
}
