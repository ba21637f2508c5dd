//! How components reach the store: they select what they show, and dispatch what happens.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::{Action, Screen, Store};

/// A store, and the components that watch it. It is the same for as long as the store lives, so
/// holding it causes no redraw.
#[derive(Clone)]
pub(crate) struct Dispatcher(Rc<Shared>);

struct Shared {
    store: RefCell<Rc<Store>>,
    watchers: RefCell<Vec<Weak<Watcher>>>,
}

/// Tells whether a store differs, in what a component selects, from the one that it last drew.
type IsOutdated = Box<dyn Fn(&Store) -> bool>;

struct Watcher {
    /// `None` while the component waits to be drawn again.
    is_outdated: RefCell<Option<IsOutdated>>,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Dispatcher {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Dispatcher {
    /// The store as it is at this moment, for event handlers and effects.
    pub fn store(&self) -> Rc<Store> {
        self.0.store.borrow().clone()
    }

    /// Changes the store at once. The components that this outdates are drawn soon after.
    pub fn dispatch(&self, action: Action) {
        let store = self.store().reduce(action);
        self.0.store.replace(store.clone());
        self.0.watchers.borrow_mut().retain(|watcher| {
            let Some(watcher) = watcher.upgrade() else {
                return false;
            };
            let mut is_outdated = watcher.is_outdated.borrow_mut();
            if is_outdated.take_if(|test| test(&store)).is_some() {
                watcher.redraw.force_update();
            }
            true
        });
    }

    /// A callback that dispatches what `action` makes of its event.
    pub fn callback<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    /// A callback that opens `screen`.
    pub fn show<E>(&self, screen: Screen) -> Callback<E> {
        self.callback(move |_| Action::OpenScreen(screen))
    }
}

/// Makes a store, for a `ContextProvider<Dispatcher>` to hand down.
#[hook]
pub(crate) fn use_new_store<F: FnOnce() -> Store>(make: F) -> Dispatcher {
    Dispatcher(use_memo((), |()| Shared {
        store: RefCell::new(Rc::new(make())),
        watchers: RefCell::default(),
    }))
}

#[hook]
pub(crate) fn use_dispatch() -> Dispatcher {
    use_context().expect("the app provides the store")
}

/// What `select` gives of the store. The component is drawn again only when that changes.
///
/// `select` runs after every action, so it should be cheap: wrap large shared values in [`Same`].
/// It may run with the component's old properties, so it must not index by them.
#[hook]
pub(crate) fn use_select<T, F>(select: F) -> T
where
    T: Clone + PartialEq + 'static,
    F: Fn(&Store) -> T + 'static,
{
    let dispatcher = use_dispatch();
    use_select_from(&dispatcher, select)
}

/// As [`use_select`], in the component that made the store.
#[hook]
pub(crate) fn use_select_from<T, F>(dispatcher: &Dispatcher, select: F) -> T
where
    T: Clone + PartialEq + 'static,
    F: Fn(&Store) -> T + 'static,
{
    let selected = select(&dispatcher.store());
    let drawn = selected.clone();
    use_watcher(dispatcher, Box::new(move |store| select(store) != drawn));
    selected
}

#[hook]
fn use_watcher(dispatcher: &Dispatcher, is_outdated: IsOutdated) {
    let redraw = use_force_update();
    let watcher = use_memo(dispatcher.clone(), |dispatcher| {
        let watcher = Rc::new(Watcher {
            is_outdated: RefCell::default(),
            redraw,
        });
        let watchers = &dispatcher.0.watchers;
        watchers.borrow_mut().push(Rc::downgrade(&watcher));
        watcher
    });
    watcher.is_outdated.replace(Some(is_outdated));
}

/// A shared value that is compared by its address, in O(1).
pub(crate) struct Same<T>(pub Rc<T>);

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Same(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Same<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
