//! What a table's grid means as an automaton.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::{Cell, marks, without_markdown};
use super::grid::{Grid, grid};
use crate::automaton::{Nfa, State};
use crate::error::{Error, Result};
use crate::format::edge_label::{Labels, empty_word};
use crate::format::scanner::{Scanner, check_width};
use crate::format::sketch::{Label, Sketch, note_listed_order};
use crate::format::source::{Source, is_one_of, no_start, not_finite, quoted};
use crate::format::{Reading, parse_label};
use crate::sorting::Arrange;

const NO_TRANSITION: &[&str] = &[
    "",
    "-",
    "--",
    "---",
    "–",
    "—",
    "−",
    "∅",
    "Ø",
    "ø",
    "φ",
    "ϕ",
    "Φ",
    "\\emptyset",
    "none",
    "null",
];

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let Grid {
        header,
        rows,
        stacked,
    } = grid(source)?;
    if let Some(cell) = header[1..].iter().find(|cell| is_output(&cell.text)) {
        return Err(source.locate(
            cell.at,
            not_finite("a Moore or Mealy machine, which has outputs"),
        ));
    }
    let mut reader = Reader {
        source,
        sketch: Sketch::default(),
        sets: FxHashMap::default(),
        stacked,
    };
    rows.iter().try_for_each(|row| reader.declare(&row[0]))?;
    let mut labels = Labels::new(source, Reading::LabelSymbol);
    let (mut columns, mut extra_symbols) = (Vec::new(), 0);
    for cell in &header[1..] {
        let column = reader.column(cell, &mut labels)?;
        extra_symbols += column
            .as_ref()
            .map_or(0, |label| label.len().saturating_sub(1));
        check_width(extra_symbols).map_err(|error| source.locate(cell.at, error))?;
        columns.push(column);
    }
    for (from, row) in (0..).zip(&rows) {
        for (column, cell) in row[1..].iter().enumerate() {
            for to in reader.targets(cell)? {
                let no_symbol = || {
                    source.error(
                        cell.at,
                        "this cell has no symbol above it",
                        "Complete the header, or put braces round a set of states.",
                    )
                };
                reader.sketch.edge(
                    source,
                    from,
                    columns
                        .get(column)
                        .and_then(Option::as_ref)
                        .ok_or_else(no_symbol)?,
                    to,
                )?;
            }
        }
    }
    let mut seen = FxHashSet::default();
    if let Some(cell) = header[1..]
        .iter()
        .find(|cell| !cell.text.is_empty() && !seen.insert(&cell.text))
    {
        return Err(source.error(
            cell.at,
            format!("two columns are headed {}", quoted(&cell.text)),
            "Join them, with sets such as {p,q}.",
        ));
    }
    let sketch = reader.sketch;
    labels.report(source);
    let nfa = sketch.finish(source);
    if nfa.starts.is_empty() {
        return Err(source.locate(
            header[0].at,
            no_start("Put → or > before its name, in a row below the header."),
        ));
    }
    if !nfa.accepting.contains(&true) {
        source.note("No state is marked with * or @, so none accepts.");
    }
    let symbols = header[1..]
        .iter()
        .filter(|cell| cell.text != "&")
        .filter_map(|cell| parse_label(&cell.text).ok());
    note_listed_order(
        source,
        symbols
            .filter(|symbols| symbols.len() == 1)
            .flatten()
            .collect(),
    );
    Ok(nfa)
}

/// Whether a heading is that of the outputs of a Moore machine.
pub(super) fn is_output(heading: &str) -> bool {
    is_one_of(heading, &["output", "outputs"])
}

/// The members of `{p, q}`, `[p, q]` or `p, q`, sorted, and whether there are brackets.
fn members(text: &str) -> Option<(Vec<String>, bool)> {
    let bracketed = [('{', '}'), ('[', ']')]
        .iter()
        .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let list = bracketed.unwrap_or(text);
    let list = if list.contains('"') {
        list.into()
    } else {
        list.replace(';', ",")
    };
    let mut names: Vec<String> = Scanner::new(&list)
        .states()
        .ok()?
        .into_iter()
        .map(String::from)
        .collect();
    names.arrange();
    Some((names, bracketed.is_some()))
}

struct Reader<'a, 's> {
    source: &'s Source<'a>,
    sketch: Sketch,
    /// The rows that are named by a set, as after a subset construction.
    sets: FxHashMap<Vec<String>, State>,
    stacked: bool,
}

impl Reader<'_, '_> {
    fn declare(&mut self, cell: &Cell) -> Result<()> {
        let (marks, name) = marks(&cell.text);
        let name = without_markdown(name);
        if name.is_empty() {
            return Err(self.source.error(
                cell.at,
                "this row names no state",
                "Put the state's name in the first column.",
            ));
        }
        let state = match members(name) {
            Some((members, true)) => {
                let state = self.sketch.add(name);
                self.sets.insert(members, state).is_none().then_some(state)
            }
            Some((exact, false)) if name.starts_with('"') && exact.len() == 1 => {
                self.sketch.declare(&exact[0], &exact[0])
            }
            _ => self.sketch.declare(name, name),
        };
        let twice = || {
            self.source.error(
                cell.at,
                format!("{} has two rows", quoted(name)),
                "Join them, with sets such as {p,q}.",
            )
        };
        let state = state.ok_or_else(twice)?;
        if marks.start {
            self.sketch.start(state);
        }
        if marks.accepting {
            self.sketch.accept(state);
        }
        Ok(())
    }

    /// Nothing for an empty heading, which is in order above an empty column.
    fn column(&mut self, cell: &Cell, labels: &mut Labels) -> Result<Option<Label>> {
        match &*cell.text {
            "" => Ok(None),
            "&" => Ok(Some(empty_word())),
            text => labels
                .parse(text, &mut self.sketch)
                .map(Some)
                .map_err(|error| self.source.locate(cell.at, error)),
        }
    }

    fn targets(&self, cell: &Cell) -> Result<Vec<State>> {
        let text = &*cell.text;
        if let Some(state) = self
            .sketch
            .find(text)
            .filter(|_| !text.starts_with(['{', '"']))
        {
            return Ok(vec![state]);
        }
        if is_one_of(text, NO_TRANSITION) {
            return Ok(Vec::new());
        }
        let (names, bracketed) = members(text).ok_or_else(|| self.no_row(cell, text))?;
        if let Some(&state) = self
            .sets
            .get(&names)
            .filter(|_| bracketed || names.len() > 1)
        {
            return Ok(vec![state]);
        }
        // People repeat the star of an accepting state where it is a target.
        let find = |name: &String| {
            self.sketch
                .find(name)
                .or_else(|| self.sketch.find(marks(name).1))
        };
        names
            .iter()
            .map(|name| find(name).ok_or_else(|| self.no_row(cell, name)))
            .collect()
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
