//! Draws all that an input brings about before the next input is handled.
//!
//! Yew breaks off a long render and goes on with it from a timer, and browsers put input before
//! timers. So on a slow device a key can arrive before the render that the last key asked for.
//! Handlers that read the current state would not mend that: the browser sends a key to the focused
//! element, and the label box that should have the focus does not exist until the render is done.
//! Only `scheduler::flush` finishes a render, and Yew offers it for tests alone. That is why
//! `Cargo.toml` names an exact version of Yew.
//!
//! There is no other way under Yew 0.23. It pauses even when it has nothing left to draw, and starts
//! no render during the pause, so short renders do not help. Nor can input be held back, because a
//! replayed key neither types nor moves the focus. Yew 0.22 never pauses, but staying on it would be
//! a pin too.
//!
//! What a worker's reply brings about is still drawn in pieces.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo_events::EventListener;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser;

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
pub(crate) fn use_pacing() {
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
