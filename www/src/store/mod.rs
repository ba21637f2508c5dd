//! The state that components share. Only an action changes it.

mod action;
mod hooks;
mod reduce;
mod state;
#[cfg(test)]
mod tests;
mod whole;

pub(super) use action::Action;
pub(super) use hooks::{
    Dispatcher, Same, use_dispatch, use_new_store, use_select, use_select_from,
};
pub(super) use state::{Arrival, Exercise, Home, Screen, Status, Store, Tab, Toast, Work};
pub(super) use whole::{Handle, send, show, use_store, use_store_from};
