//! The whole store, for a component that shows so much of it that any action may concern it.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, Dispatcher, Screen, Store, use_dispatch, use_select_from};

/// The store as of one render.
#[derive(Clone, PartialEq)]
pub(crate) struct Handle {
    store: Rc<Store>,
    dispatcher: Dispatcher,
}

impl Deref for Handle {
    type Target = Store;

    fn deref(&self) -> &Store {
        &self.store
    }
}

impl Handle {
    pub fn dispatch(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn dispatcher(&self) -> Dispatcher {
        self.dispatcher.clone()
    }
}

/// The component is drawn again after every action. Prefer `use_select`.
#[hook]
pub(crate) fn use_store() -> Handle {
    let dispatcher = use_dispatch();
    use_store_from(&dispatcher)
}

/// As [`use_store`], in the component that made the store.
#[hook]
pub(crate) fn use_store_from(dispatcher: &Dispatcher) -> Handle {
    use_select_from(dispatcher, |store| store.version);
    Handle {
        store: dispatcher.store(),
        dispatcher: dispatcher.clone(),
    }
}

/// A callback that dispatches what `action` makes of its event.
pub(crate) fn send<E>(store: &Handle, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
    store.dispatcher.callback(action)
}

/// A callback that opens `screen`.
pub(crate) fn show<E>(store: &Handle, screen: Screen) -> Callback<E> {
    send(store, move |_| Action::OpenScreen(screen))
}
