//! A table that has one row for each transition, under a header such as `From, Input, To`.

use super::cells::{Cell, is_no_transition, members, without_markdown};
use super::columns::TransitionColumns;
use super::grid::Grid;
use super::marks::{Marks, marks};
use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::format::Reading;
use crate::format::edge_label::Labels;
use crate::format::sketch::Sketch;
use crate::format::source::Source;

/// `row_marks` are the marks that columns of their own put on the source of each row.
pub(super) fn read(
    source: &mut Source,
    grid: &Grid,
    columns: &TransitionColumns,
    row_marks: &[Marks],
) -> Result<Nfa> {
    let mut sketch = Sketch::default();
    let mut labels = Labels::new(source, Reading::LabelSymbol);
    // All sources come first, so that a set among the targets is known to be one state or several.
    let mut sources: Vec<State> = Vec::new();
    for (row, &more) in grid.rows.iter().zip(row_marks) {
        if let Some(extra) = row.get(3) {
            let remedy = "Put quotes or braces round a list of symbols or states.";
            return Err(source.error(extra.at, "this cell has no heading above it", remedy));
        }
        // A blank repeats the state above it.
        let from = match (filled(row, columns.from), sources.last()) {
            (Some(cell), _) => state(&mut sketch, &cell.text, more),
            (None, Some(&above)) => above,
            (None, None) => {
                // The row is empty if it had only a mark.
                let first = row.first().unwrap_or(&grid.header[0]);
                return Err(source.error(
                    first.at,
                    "this row names no state",
                    "Fill in where it starts.",
                ));
            }
        };
        sources.push(from);
    }
    for (row, from) in grid.rows.iter().zip(sources) {
        let Some(target) = filled(row, columns.to).filter(|cell| !is_no_transition(&cell.text))
        else {
            continue;
        };
        let Some(symbol) = filled(row, columns.symbol) else {
            return Err(source.error(
                target.at,
                "this row has no symbol",
                "Write ε for the empty word.",
            ));
        };
        let label = labels
            .parse(&symbol.text, &mut sketch)
            .map_err(|error| source.locate(symbol.at, error))?;
        let name = without_markdown(marks(&target.text).1);
        let is_set =
            sketch.find(name).is_none() && name.contains(['{', ',']) && !name.starts_with('(');
        let targets = match members(name).filter(|_| is_set) {
            Some(set) => set.names,
            None => vec![target.text.to_string()],
        };
        for name in targets {
            let to = state(&mut sketch, &name, Marks::default());
            sketch.edge(source, from, &label, to)?;
        }
    }
    labels.report(source);
    Ok(sketch.finish(source))
}

fn filled<'a, 'r>(row: &'r [Cell<'a>], column: usize) -> Option<&'r Cell<'a>> {
    row.get(column).filter(|cell| !cell.text.is_empty())
}

/// The state that `text` names, with the marks in `text` and `more`.
fn state(sketch: &mut Sketch, text: &str, more: Marks) -> State {
    let (marks, name) = marks(text);
    let state = sketch.state(without_markdown(name));
    marks.and(more).apply(sketch, state);
    state
}
