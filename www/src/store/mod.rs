//! All of the page's state. Only the reducer changes it.

mod action;
mod reduce;
mod state;
#[cfg(test)]
mod tests;

use yew::prelude::*;

pub(super) use action::Action;
pub(super) use state::{Arrival, Exercise, Home, Screen, Status, Store, Tab, Toast, Work};

pub(super) type Handle = UseReducerHandle<Store>;

#[hook]
pub(super) fn use_store() -> Handle {
    use_context::<Handle>().expect("the app provides the store")
}

/// A callback that dispatches what `action` makes of its event.
pub(super) fn send<E>(store: &Handle, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
    let store = store.dispatcher();
    Callback::from(move |event| store.dispatch(action(event)))
}

/// A callback that opens `screen`.
pub(super) fn show<E>(store: &Handle, screen: Screen) -> Callback<E> {
    send(store, move |_| Action::OpenScreen(screen))
}
