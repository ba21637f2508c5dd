//! Reads a table in either layout.

use super::columns::{TransitionColumns, is_output, take_marks};
use super::grid::{Grid, grid, is_corner, not_a_table};
use super::marks::is_start_row;
use super::{list, matrix};
use crate::automaton::Nfa;
use crate::error::Result;
use crate::format::source::{Source, not_finite};

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let mut grid = grid(source)?;
    if let Some(cell) = grid.header[1..].iter().find(|cell| is_output(&cell.text)) {
        let error = not_finite("a Moore or Mealy machine, which has outputs");
        return Err(source.locate(cell.at, error));
    }
    let row_marks = take_marks(&mut grid);
    let nfa = match TransitionColumns::of(&grid.header) {
        Some(columns) => list::read(source, &grid, &columns, &row_marks)?,
        None => match matrix::read(source, &grid, &row_marks) {
            Err(error) if error.limit().is_none() && !is_meant_as_automaton(source, &grid) => {
                return Err(not_a_table(source, grid.header[0].at));
            }
            result => result?,
        },
    };
    let first_row = grid
        .rows
        .first()
        .and_then(|row| row.first())
        .unwrap_or(&grid.header[0]);
    let remedy = "Put → or > before the start state's name, and * before accepting states.";
    source.check_start(&nfa, first_row.at, remedy)?;
    if !nfa.accepting.contains(&true) && !source.options.as_graph {
        source.note("No state is marked with * or @, so none accepts.");
    }
    Ok(nfa)
}

/// Without any of these signs, a table that does not read is more likely about something else.
fn is_meant_as_automaton(source: &Source, grid: &Grid) -> bool {
    is_corner(&grid.header[0].text) || source.text.lines().any(is_start_row)
}
