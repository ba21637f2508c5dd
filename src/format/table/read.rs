//! Reads a table in either layout.

use rustc_hash::FxHashSet;

use super::cells::{Cell, is_no_transition};
use super::columns::{TransitionColumns, is_output, take_marks};
use super::grid::{Grid, grid, is_corner, not_a_table};
use super::marks::{is_start_row, marks};
use super::{list, matrix};
use crate::automaton::Nfa;
use crate::error::{Error, Result};
use crate::format::declaration::{Part, is_declaration};
use crate::format::parts::Parts;
use crate::format::source::{Source, content_lines, not_finite};

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let mut grid = grid(source)?;
    if let Some(cell) = grid.header[1..].iter().find(|cell| is_output(&cell.text)) {
        let error = not_finite("a Moore or Mealy machine, which has outputs");
        return Err(source.locate(cell.at, error));
    }
    let row_marks = take_marks(&mut grid);
    let mut nfa = match TransitionColumns::of(&grid.header) {
        Some(columns) => list::read(source, &grid, &columns, &row_marks)?,
        None => match matrix::read(source, &grid, &row_marks) {
            Err(error) if error.limit().is_none() && is_transposed(&grid) => {
                return Err(transposed(source, &grid));
            }
            Ok(nfa) if nfa.starts.is_empty() && grid.header[1..].iter().any(is_start) => {
                return Err(transposed(source, &grid));
            }
            Err(error) if error.limit().is_none() && !is_meant_as_automaton(source, &grid) => {
                return Err(not_a_table(source, grid.header[0].at));
            }
            result => result?,
        },
    };
    let beside: Vec<&str> = content_lines(source.text)
        .filter(|line| is_declaration(line))
        .collect();
    let parts = Parts::of(&beside);
    parts.apply(source, &mut nfa)?;
    let first_row = grid
        .rows
        .first()
        .and_then(|row| row.first())
        .unwrap_or(&grid.header[0]);
    let remedy = "Put → or > before the start state's name, and * before accepting states.";
    source.check_start(&nfa, first_row.at, remedy)?;
    let names_finals = nfa.accepting.contains(&true) || parts.find(Part::Accepting).is_some();
    if !names_finals && !source.options.as_graph {
        source.note("No state is marked with * or @, so none accepts.");
    }
    Ok(nfa)
}

/// Without any of these signs, a table that does not read is more likely about something else.
fn is_meant_as_automaton(source: &Source, grid: &Grid) -> bool {
    let is_sign = |line| is_start_row(line) || is_declaration(line);
    is_corner(&grid.header[0].text) || source.text.lines().any(is_sign)
}

fn is_start(cell: &Cell) -> bool {
    let (marks, name) = marks(&cell.text);
    marks.start && !name.is_empty()
}

/// Whether the cells name the columns, and not the rows.
fn is_transposed(grid: &Grid) -> bool {
    let headings: FxHashSet<&str> = grid.header[1..]
        .iter()
        .map(|cell| marks(&cell.text).1)
        .collect();
    let cells = grid.rows.iter().flat_map(|row| row.iter().skip(1));
    let names = cells.flat_map(|cell| cell.text.split([',', '{', '}']).map(str::trim));
    let mut names = names.filter(|name| !is_no_transition(name)).peekable();
    let is_row = |name: &str| {
        grid.rows
            .iter()
            .flat_map(|row| row.first())
            .any(|cell| cell.text == name)
    };
    names.peek().is_some_and(|name| !is_row(name)) && names.all(|name| headings.contains(name))
}

fn transposed(source: &Source, grid: &Grid) -> Error {
    source.error(
        grid.header[0].at,
        "this table has its states across and its symbols down",
        "Transpose it, so that each state has a row.",
    )
}
