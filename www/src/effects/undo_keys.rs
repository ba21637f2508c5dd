//! Ctrl+Z and Ctrl+Y, wherever the focus is.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{self, closest};
use crate::store::{Action, Dispatcher};

#[hook]
pub(crate) fn use_undo_keys(store: &Dispatcher, is_enabled: bool) {
    let store = store.clone();
    use_effect_with(is_enabled, move |&is_enabled| {
        let on_key = move |event: &Event| {
            if is_enabled && let Some(action) = action(event) {
                event.prevent_default();
                store.dispatch(action);
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&browser::document(), "keydown", options, on_key);
        move || drop(listener)
    });
}

fn action(event: &Event) -> Option<Action> {
    let keys = event.dyn_ref::<KeyboardEvent>()?;
    // A one-line field has an undo of its own.
    if !(keys.ctrl_key() || keys.meta_key()) || closest(event, "input, dialog").is_some() {
        return None;
    }
    match keys.key().as_str() {
        "z" | "Z" if !keys.shift_key() => Some(Action::Undo),
        "z" | "Z" | "y" => Some(Action::Redo),
        _ => None,
    }
}
