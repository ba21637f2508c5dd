//! A table with symbols across and states down.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::{Cell, is_no_transition, members, without_markdown};
use super::columns::label_in;
use super::grid::Grid;
use super::marks::{Marks, marks};
use crate::automaton::{Nfa, State};
use crate::error::{Error, Result};
use crate::format::edge_label::{Labels, empty_word};
use crate::format::scanner::check_width;
use crate::format::sketch::{Label, Sketch, note_listed_order};
use crate::format::source::{Source, not_finite, quoted};
use crate::format::{Reading, parse_label};

/// `row_marks` are the marks that columns of their own put on each row.
pub(super) fn read(source: &mut Source, grid: &Grid, row_marks: &[Marks]) -> Result<Nfa> {
    let headings = &grid.header[1..];
    let mut reader = Reader {
        source,
        sketch: Sketch::default(),
        sets: FxHashMap::default(),
        without_underscores: FxHashMap::default(),
        stacked: grid.stacked,
    };
    for (row, &more) in grid.rows.iter().zip(row_marks) {
        reader.declare(row.first().unwrap_or(&grid.header[0]), more)?;
    }
    let mut labels = Labels::new(source, Reading::LabelSymbol);
    let columns = reader.columns(headings, &mut labels)?;
    for (from, row) in (0..).zip(&grid.rows) {
        for (column, cell) in row.iter().skip(1).enumerate() {
            for to in reader.targets(cell)? {
                let Some(Some(label)) = columns.get(column) else {
                    let remedy = "Complete the header, or put braces round a set of states.";
                    return Err(source.error(cell.at, "this cell has no symbol above it", remedy));
                };
                reader.sketch.edge(source, from, label, to)?;
            }
        }
    }
    let mut seen = FxHashSet::default();
    for cell in headings {
        if !cell.text.is_empty() && !seen.insert(&*cell.text) {
            let cause = format!("two columns are headed {}", quoted(&cell.text));
            return Err(source.error(cell.at, cause, "Join them, with sets such as {p,q}."));
        }
    }
    let sketch = reader.sketch;
    labels.report(source);
    let nfa = sketch.finish(source);
    note_listed_order(source, single_symbols(headings));
    Ok(nfa)
}

/// The symbols that have a column to themselves, from left to right.
fn single_symbols(headings: &[Cell]) -> Vec<String> {
    let texts = headings
        .iter()
        .map(|cell| label_in(&cell.text).trim_matches('\''));
    let labels = texts
        .filter(|&text| text != "&")
        .filter_map(|text| parse_label(text).ok());
    labels
        .filter(|symbols| symbols.len() == 1)
        .flatten()
        .collect()
}

struct Reader<'a, 's> {
    source: &'s Source<'a>,
    sketch: Sketch,
    /// The rows that are named by a set, as after a subset construction.
    sets: FxHashMap<Vec<String>, State>,
    /// The rows with names like `q_0`, which a formula `$q_0$` in another cell prints as `q0`.
    without_underscores: FxHashMap<String, State>,
    stacked: bool,
}

impl Reader<'_, '_> {
    fn declare(&mut self, cell: &Cell, more: Marks) -> Result<()> {
        let (marks, name) = marks(&cell.text);
        let name = without_markdown(name);
        if name.is_empty() {
            let remedy = "Put the state's name in the first column.";
            return Err(self
                .source
                .error(cell.at, "this row names no state", remedy));
        }
        let state = match members(name) {
            Some(set) if set.bracketed => {
                let state = self.sketch.add(name);
                let is_new = self.sets.insert(set.names, state).is_none();
                is_new.then_some(state)
            }
            Some(exact) if name.starts_with('"') && exact.names.len() == 1 => {
                self.sketch.declare(&exact.names[0], &exact.names[0])
            }
            _ => self.sketch.declare(name, name),
        };
        let Some(state) = state else {
            let cause = format!("{} has two rows", quoted(name));
            let remedy = "Join them, with sets such as {p,q}. A row for each transition needs the header “from, input, to”.";
            return Err(self.source.error(cell.at, cause, remedy));
        };
        if name.contains('_') {
            self.without_underscores
                .insert(name.replace('_', ""), state);
        }
        marks.and(more).apply(&mut self.sketch, state);
        Ok(())
    }

    fn columns(&mut self, headings: &[Cell], labels: &mut Labels) -> Result<Vec<Option<Label>>> {
        let mut columns = Vec::new();
        // Ranges in the header are expanded before any transition counts against a limit.
        let mut extra_symbols = 0;
        for cell in headings {
            let column = self.column(cell, labels)?;
            extra_symbols += column
                .as_ref()
                .map_or(0, |label| label.len().saturating_sub(1));
            check_width(extra_symbols).map_err(|error| self.source.locate(cell.at, error))?;
            columns.push(column);
        }
        Ok(columns)
    }

    /// Nothing for an empty heading, which is in order above an empty column.
    fn column(&mut self, cell: &Cell, labels: &mut Labels) -> Result<Option<Label>> {
        let text = match &*cell.text {
            "" => return Ok(None),
            "&" => return Ok(Some(empty_word())),
            text if labels.is_literal() => text,
            text => label_in(text),
        };
        match labels.parse(text, &mut self.sketch) {
            Ok(label) => Ok(Some(label)),
            Err(error) => Err(self.source.locate(cell.at, error)),
        }
    }

    fn targets(&self, cell: &Cell) -> Result<Vec<State>> {
        let text = &*cell.text;
        let is_bare = !text.starts_with(['{', '"']);
        if is_bare && let Some(state) = self.sketch.find(text) {
            return Ok(vec![state]);
        }
        if is_no_transition(text) {
            return Ok(Vec::new());
        }
        if is_bare && let Some(state) = self.find(text) {
            return Ok(vec![state]);
        }
        let set = members(text).ok_or_else(|| self.no_row(cell, text))?;
        if let Some(&state) = self.sets.get(&set.names)
            && (set.bracketed || set.names.len() > 1)
        {
            return Ok(vec![state]);
        }
        let find = |name: &String| self.find(name).ok_or_else(|| self.no_row(cell, name));
        set.names.iter().map(find).collect()
    }

    /// People repeat the marks of a state where it is a target, and put only some names in
    /// formulas.
    fn find(&self, name: &str) -> Option<State> {
        if let Some(state) = self.sketch.find(name) {
            return Some(state);
        }
        let name = without_markdown(marks(name).1);
        self.sketch
            .find(name)
            .or_else(|| self.without_underscores.get(name).copied())
            .or_else(|| self.sketch.find(&name.replace('_', "")))
    }

    /// A target without a row is more likely a slip, or another kind of machine, than a dead state.
    fn no_row(&self, cell: &Cell, name: &str) -> Error {
        let text = cell.text.trim_end_matches(['}', ')']);
        let error = match text.rsplit_once(',') {
            Some((_, last)) if matches!(last.trim(), "L" | "R" | "S" | "N") => {
                not_finite("a Turing machine")
            }
            Some(_) if self.stacked || text.contains('(') => not_finite("a pushdown automaton"),
            _ if text.contains('/') && text != "N/A" => not_finite("a Mealy machine"),
            _ => Error::new(format!("the state {} has no row", quoted(name)))
                .remedy("Add a row for it, or write - for no transition."),
        };
        self.source.locate(cell.at, error)
    }
}
