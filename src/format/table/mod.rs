//! Transition tables: lines become cells, cells a grid, the grid an automaton.
//!
//! A table has symbols across and states down (`matrix`), or a row for each transition (`list`).

mod cells;
mod columns;
mod grid;
mod list;
mod marks;
mod matrix;
mod read;
mod write;

pub(super) use cells::separator;
pub(super) use grid::{has_heading, is_table, opens};
pub(super) use marks::{Marks, is_start_row};
pub(super) use read::read;
pub(super) use write::write;
