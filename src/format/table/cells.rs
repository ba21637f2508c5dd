//! Splits the lines of a table into cells.
//!
//! A CSV library would not do: people leave the quotes off `{q0,q1}`, and the same code reads
//! Markdown and spaces.

use std::borrow::Cow;
use std::ops::Range;

use crate::format::scanner::Scanner;
use crate::format::source::is_one_of;
use crate::format::tex;

#[derive(Clone)]
pub(super) struct Cell<'a> {
    /// The input from the cell on.
    pub at: &'a str,
    /// Without spaces, CSV quotes or Markdown round it.
    pub text: Cow<'a, str>,
    /// The characters of the line that it covers.
    pub span: Range<usize>,
}

pub(super) fn is_no_transition(text: &str) -> bool {
    #[rustfmt::skip]
    const SPELLINGS: &[&str] = &[
        "", "-", "--", "---", "–", "—", "−", "∅", "Ø", "ø", "φ", "ϕ", "Φ", "none", "null",
    ];
    is_one_of(text, SPELLINGS)
}

/// The states in `{p, q}`, `[p, q]` or `p, q`.
pub(super) struct Members {
    /// Sorted.
    pub names: Vec<String>,
    pub bracketed: bool,
}

pub(super) fn members(text: &str) -> Option<Members> {
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    let bracketed = [('{', '}'), ('[', ']')].into_iter().find_map(inside);
    let list = bracketed.unwrap_or(text);
    let list = if list.contains('"') {
        list.into()
    } else {
        list.replace(';', ",")
    };
    let names = Scanner::new(&list).states().ok()?;
    let mut names: Vec<String> = names.into_iter().map(String::from).collect();
    names.sort_unstable();
    Some(Members {
        names,
        bracketed: bracketed.is_some(),
    })
}

/// The first mark between cells that `line` has outside quotes and brackets, in order of trust;
/// else a space.
pub(crate) fn separator(line: &str) -> char {
    let head = &line[..line
        .char_indices()
        .nth(4096)
        .map_or(line.len(), |(at, _)| at)];
    let unquoted: String = head.split('"').step_by(2).collect();
    ['|', '│', '\t', ';', ',']
        .into_iter()
        .find(|&mark| split(&unquoted, mark).len() > 1)
        .unwrap_or(' ')
}

/// Where a cell begins in its line.
struct Start {
    byte: usize,
    column: usize,
    in_csv_quotes: bool,
}

/// With a space as `separator`, any run of spaces and bars separates, and no cell is empty.
pub(super) fn split(line: &str, separator: char) -> Vec<Cell<'_>> {
    let separates = |c: char| c == separator || (separator == ' ' && "\t|│".contains(c));
    let has_formulas = separator != '|' && tex::has_formula(line) && !line.contains('"');
    let mut cells = Vec::new();
    let mut start: Option<Start> = None;
    // Separators inside brackets, quotes and formulas belong to the cell.
    let mut depth = 0_usize;
    let (mut in_quotes, mut in_formula) = (false, false);
    let characters = line.char_indices().chain([(line.len(), separator)]);
    for (column, (at, c)) in characters.enumerate() {
        if at == line.len() || (separates(c) && depth == 0 && !in_quotes && !in_formula) {
            let (from, first_column) = match start.take() {
                Some(start) => (start.byte, start.column),
                None if separator == ' ' => continue,
                None => (at, column),
            };
            cells.push(Cell {
                at: &line[from..],
                text: unwrap(line[from..at].trim_end()),
                span: first_column..column,
            });
            continue;
        }
        if start.is_none() && !c.is_whitespace() {
            start = Some(Start {
                byte: at,
                column,
                in_csv_quotes: c == '"',
            });
        }
        // A bracket or a dollar sign that fills its cell is a symbol.
        let ends_cell = || line[at + 1..].starts_with(|c| c != ' ' && separates(c));
        match c {
            '"' if start.as_ref().is_some_and(|start| start.in_csv_quotes) => {
                in_quotes = !in_quotes
            }
            _ if in_quotes => {}
            '$' if in_formula => in_formula = false,
            '$' if has_formulas => {
                in_formula = !line[at + 1..].starts_with(separates)
                    && !line[..at].ends_with(char::is_alphanumeric)
            }
            '{' | '[' | '(' if !ends_cell() => depth += 1,
            '}' | ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    cells
}

/// The cells of a row in a LaTeX `tabular`.
pub(super) fn split_tabular(row: &str) -> Vec<Cell<'_>> {
    let cells = row.split('&').map(|at| Cell {
        at,
        text: tex::plain(at).into(),
        span: 0..0,
    });
    cells.collect()
}

fn unwrap(cell: &str) -> Cow<'_, str> {
    let text = match inside(cell, "\"") {
        // Inner quotes hold a name that is to be taken exactly.
        Some(text) if text.contains('"') => return text.trim().replace("\"\"", "\"").into(),
        Some(text) => text.trim(),
        None => without_markdown(cell),
    };
    let has_command = text
        .strip_prefix('\\')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '{'));
    if (has_command || tex::has_formula(text)) && text.len() > 2 && !text.contains('"') {
        tex::plain(text).into()
    } else {
        text.into()
    }
}

pub(super) fn without_markdown(text: &str) -> &str {
    let mut text = text;
    for mark in ["**", "`"] {
        text = inside(text, mark).map_or(text, str::trim);
    }
    text
}

fn inside<'a>(text: &'a str, mark: &str) -> Option<&'a str> {
    text.strip_prefix(mark)?.strip_suffix(mark)
}
