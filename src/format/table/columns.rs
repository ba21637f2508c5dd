//! What the headings of a table say: a symbol, a mark of the states, or a part of a transition.

use rustc_hash::FxHashSet;

use super::cells::{Cell, without_markdown};
use super::grid::{Grid, Row};
use super::marks::{Marks, marks};
use crate::format::source::is_one_of;

const YES: &[&str] = &[
    "yes", "y", "true", "t", "1", "x", "*", "→", "->", "✓", "✔", "✔️", "✅",
];
const NO: &[&str] = &[
    "", "no", "n", "false", "f", "0", "-", "–", "—", "✗", "✘", "×", "❌",
];
/// Headings of a column whose cells are words such as `start`.
const KINDS: &[&str] = &["type", "kind", "role", "status"];
/// Headings of a column that is only for people.
const REMARKS: &[&str] = &[
    "description",
    "meaning",
    "comment",
    "comments",
    "note",
    "notes",
    "remark",
];

#[rustfmt::skip]
const FROM: &[&str] = &[
    "from", "source", "src", "state", "current", "from state", "source state", "current state",
    "present state", "start state",
];
#[rustfmt::skip]
const SYMBOL: &[&str] = &[
    "input", "symbol", "input symbol", "label", "read", "on", "letter", "character", "char", "event",
];
#[rustfmt::skip]
const TO: &[&str] = &[
    "to", "target", "dst", "destination", "next", "to state", "target state", "destination state",
    "next state", "next states", "new state", "end state",
];

/// Whether `heading` is that of the outputs of a Moore or Mealy machine.
pub(super) fn is_output(heading: &str) -> bool {
    is_one_of(heading, &["output", "outputs"])
}

/// Whether a symbol with this name could be taken for another kind of heading.
pub(super) fn is_reserved(heading: &str) -> bool {
    let is_listed = [KINDS, REMARKS, SYMBOL, TO]
        .iter()
        .any(|list| is_one_of(heading, list));
    is_listed || is_output(heading) || Marks::in_words(heading).is_some()
}

/// The label in a heading such as `Input a`, `Next state (a)`, `x = 0` or `δ(q, a)`.
pub(super) fn label_in(heading: &str) -> &str {
    const WORDS: &[&str] = &[
        "next", "state", "on", "for", "input", "symbol", "read", "reading",
    ];
    let call = ["δ(", "delta(", "Δ("]
        .iter()
        .find_map(|name| heading.strip_prefix(name));
    if let Some((_, symbol)) = call.and_then(|call| call.strip_suffix(')')?.split_once(',')) {
        return symbol.trim();
    }
    if let Some(symbol) = heading
        .strip_prefix('x')
        .and_then(|rest| rest.trim_start().strip_prefix('='))
        && !symbol.is_empty()
    {
        return symbol.trim();
    }
    let mut rest = heading;
    while let Some(end) = rest.find([' ', ':', '=', '(', ')']) {
        let after = rest[end..].trim_start_matches([' ', ':', '=']);
        if !is_one_of(&rest[..end], WORDS) || after.is_empty() {
            break;
        }
        let inside = after
            .strip_prefix('(')
            .and_then(|inside| inside.strip_suffix(')'));
        rest = inside.unwrap_or(after);
    }
    without_markdown(rest.strip_suffix(" input").unwrap_or(rest))
}

/// The columns of a table that has one row for each transition.
pub(super) struct TransitionColumns {
    pub from: usize,
    pub symbol: usize,
    pub to: usize,
}

impl TransitionColumns {
    pub fn of(header: &[Cell]) -> Option<Self> {
        let is_among =
            |cell: &Cell, names| is_one_of(&cell.text.replace('_', " ").replace("(s)", ""), names);
        let find = |names| header.iter().position(|cell| is_among(cell, names));
        let columns = TransitionColumns {
            from: find(FROM)?,
            symbol: find(SYMBOL)?,
            to: find(TO)?,
        };
        (header.len() == 3).then_some(columns)
    }
}

/// Removes the columns that describe the states, such as one headed `Accepting`. Gives the marks
/// that they put on each row.
pub(super) fn take_marks(grid: &mut Grid) -> Vec<Marks> {
    let mut row_marks = vec![Marks::default(); grid.rows.len()];
    let may_describe = |cell: &Cell| {
        Marks::in_words(&cell.text).is_some()
            || is_one_of(&cell.text, KINDS)
            || is_one_of(&cell.text, REMARKS)
    };
    // No real table has more, and each costs a pass over the rows.
    let candidates: Vec<usize> = (0..grid.header.len())
        .filter(|&at| may_describe(&grid.header[at]))
        .take(8)
        .collect();
    if candidates.is_empty() {
        return row_marks;
    }
    let name_column = grid
        .header
        .iter()
        .position(|cell| !may_describe(cell))
        .unwrap_or(0);
    let named = || grid.rows.iter().map(|row| marks(text_at(row, name_column)));
    let names: FxHashSet<&str> = named()
        .map(|(_, name)| name)
        .filter(|name| !name.is_empty())
        .collect();
    let marked = named().fold(Marks::default(), |all, (marks, _)| all.and(marks));

    let mut taken = Vec::new();
    for column in candidates
        .into_iter()
        .filter(|&column| column != name_column)
    {
        let cells = grid.rows.iter().map(|row| text_at(row, column));
        let heading = &*grid.header[column].text;
        let found: Option<Vec<Marks>> = cells
            .clone()
            .map(|cell| marks_in_cell(heading, cell, &names))
            .collect();
        let Some(found) = found else {
            continue;
        };
        // A symbol may be called `start` and lead to the states 0 and 1. It is taken for a mark
        // only if the table would otherwise lack that mark.
        let could_be_targets = cells
            .clone()
            .all(|cell| names.contains(cell) || matches!(cell, "" | "-"));
        if could_be_targets && found.iter().all(|marks| marked.and(*marks) == marked) {
            continue;
        }
        for (marks, more) in row_marks.iter_mut().zip(found) {
            *marks = marks.and(more);
        }
        taken.push(column);
    }
    for row in grid.rows.iter_mut().chain([&mut grid.header]) {
        for &column in taken.iter().rev() {
            if column < row.len() {
                row.remove(column);
            }
        }
    }
    row_marks
}

fn text_at<'r>(row: &'r Row, column: usize) -> &'r str {
    row.get(column).map_or("", |cell| &cell.text)
}

/// `None` if `cell` does not fit a column that describes the states.
fn marks_in_cell(heading: &str, cell: &str, names: &FxHashSet<&str>) -> Option<Marks> {
    if is_one_of(cell, NO) {
        Some(Marks::default())
    } else if is_one_of(heading, REMARKS) {
        (!names.contains(cell) && !cell.starts_with('{')).then(Marks::default)
    } else if is_one_of(cell, YES) {
        Marks::in_words(heading)
    } else {
        Marks::in_words(cell)
    }
}
