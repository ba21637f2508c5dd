//! Transition tables, with symbols across and states down: lines become cells, cells a grid, the
//! grid an automaton.

mod cells;
mod grid;
mod read;
mod write;

pub(super) use cells::{is_start_row, separator};
pub(super) use read::read;
pub(super) use write::write;
