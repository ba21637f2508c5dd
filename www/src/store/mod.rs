//! The state that components share. Only an action changes it.

mod action;
mod arrival;
mod editing;
mod hooks;
mod reduce;
mod results;
mod state;
#[cfg(test)]
mod tests;
mod work;

pub(super) use action::Action;
pub(super) use arrival::{Arrival, Exercise};
pub(super) use hooks::{
    Dispatcher, Same, use_dispatch, use_new_store, use_select, use_select_from,
};
pub(super) use results::{Answered, Explained, Status};
pub(super) use state::{Screen, Store, Tab, Toast};
pub(super) use work::{Home, Own, Risk, Work};
