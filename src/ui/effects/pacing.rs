//! Draws all that an input brings about before the next input is handled.
//!
//! Yew breaks off a long render and goes on with it from a timer, and browsers put input before
//! timers. On a slow device the next key would meet the focus and the handlers of the page as it
//! was. What a worker's reply brings about is still drawn in pieces.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo_events::EventListener;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::ui::browser;

const INPUTS: [&str; 11] = [
    "keydown",
    "input",
    "change",
    "paste",
    "drop",
    "click",
    "pointerdown",
    "pointermove",
    "pointerup",
    "wheel",
    "focusout",
];

#[hook]
pub(in crate::ui) fn use_pacing() {
    use_effect_with((), |()| {
        // The window hears an event last. The flush is a microtask, because a render that moves the
        // focus raises events.
        let listeners = INPUTS.map(|name| {
            EventListener::new(&browser::window(), name, |_| spawn_local(async { flush() }))
        });
        move || drop(listeners)
    });
}

/// The first poll does all the work. Two of these futures, if awaited, would wake each other for
/// ever.
fn flush() {
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}
