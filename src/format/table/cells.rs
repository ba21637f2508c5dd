//! Splits the lines of a table into cells.
//!
//! A CSV library would not do: people leave the quotes off `{q0,q1}`, and the same code reads
//! Markdown and spaces.

use std::borrow::Cow;
use std::ops::Range;

#[derive(Clone)]
pub(super) struct Cell<'a> {
    /// The input from the cell on.
    pub at: &'a str,
    /// Without spaces, CSV quotes or Markdown round it.
    pub text: Cow<'a, str>,
    /// The characters of the line that it covers.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

/// The marks round a state's name, and the name.
pub(super) fn marks(cell: &str) -> (Marks, &str) {
    const STARTS: &[&str] = &[
        "-->", "->", "=>", "–>", ">", "→", "⟶", "⇒", "➔", "&rarr;", "↔",
    ];
    const FINALS: &[&str] = &["*", "\\*", "∗", "@", "←", "↔"];
    let (mut marks, mut rest) = (Marks::default(), cell);
    loop {
        let [start, accepting] =
            [STARTS, FINALS].map(|list| list.iter().find_map(|mark| rest.strip_prefix(mark)));
        marks = Marks {
            start: marks.start || start.is_some(),
            accepting: marks.accepting || accepting.is_some(),
        };
        let Some(after) = start.or(accepting) else {
            break;
        };
        rest = after.trim_start();
    }
    if let Some(name) = rest.strip_suffix('*') {
        (marks.accepting, rest) = (true, name.trim_end_matches([' ', '\\']));
    }
    (marks, rest)
}

pub(crate) fn is_start_row(line: &str) -> bool {
    marks(line.trim_start_matches([' ', '\t', '|', '│', ',', ';', '"', '`', '*']))
        .0
        .start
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

/// With a space as `separator`, any run of spaces and bars separates, and no cell is empty.
pub(super) fn split(line: &str, separator: char) -> Vec<Cell<'_>> {
    let separates = |c: char| c == separator || (separator == ' ' && "\t|│".contains(c));
    let (mut cells, mut start, mut depth, mut in_quotes, mut quoted) =
        (Vec::new(), None, 0_usize, false, false);
    let ends = line.char_indices().chain([(line.len(), separator)]);
    for (column, (at, c)) in ends.enumerate() {
        if at == line.len() || (separates(c) && depth == 0 && !in_quotes) {
            if start.is_some() || separator != ' ' {
                let (from, first_column) = start.take().unwrap_or((at, column));
                cells.push(Cell {
                    at: &line[from..],
                    text: unwrap(line[from..at].trim_end()),
                    span: first_column..column,
                });
            }
            continue;
        }
        if start.is_none() && !c.is_whitespace() {
            (start, quoted) = (Some((at, column)), c == '"');
        }
        match c {
            '"' if quoted => in_quotes = !in_quotes,
            // A bracket that fills its cell is a symbol.
            '{' | '[' | '('
                if !in_quotes && !line[at + 1..].starts_with(|c| c != ' ' && separates(c)) =>
            {
                depth += 1
            }
            '}' | ']' | ')' if !in_quotes => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    cells
}

fn unwrap(cell: &str) -> Cow<'_, str> {
    match inside(cell, "\"") {
        Some(text) if text.contains('"') => text.trim().replace("\"\"", "\"").into(),
        Some(text) => text.trim().into(),
        None => without_markdown(cell).into(),
    }
}

pub(super) fn without_markdown(text: &str) -> &str {
    ["**", "`", "$"].iter().fold(text, |text, mark| {
        inside(text, mark).map_or(text, str::trim)
    })
}

fn inside<'a>(text: &'a str, mark: &str) -> Option<&'a str> {
    text.strip_prefix(mark)?.strip_suffix(mark)
}
