//! Labels and orders as the user types and sees them.

use std::borrow::Cow;

use super::decode::is_fragile;
use super::scanner::{Scanner, is_epsilon};
use super::source::{is_integer, is_long};
use crate::error::Result;

/// The fewest consecutive symbols that are shown as a range.
const SHORTEST_RANGE: usize = 5;

/// The distinct symbols of a label such as `a, b`, `[0-9]` or `"a b"`. ε is the empty string.
pub(crate) fn parse_label(text: &str) -> Result<Vec<String>> {
    let mut scanner = Scanner::new(text);
    let mut symbols = Vec::new();
    if !scanner.more() {
        return Ok(vec![String::new()]);
    }
    scanner.label(&mut symbols)?;
    if scanner.more() {
        let remedy = "Put commas between symbols, and double quotes round a symbol that has spaces or braces.";
        return Err(scanner.error("the label goes on without a comma", remedy));
    }
    let mut seen = rustc_hash::FxHashSet::default();
    Ok(symbols
        .into_iter()
        .map(Cow::into_owned)
        .filter(|symbol| seen.insert(symbol.clone()))
        .collect())
}

/// The inverse of [`parse_label`].
pub(crate) fn show_label(symbols: &[impl AsRef<str>]) -> String {
    let consecutive = |a: &str, b: &str| match (a.as_bytes(), b.as_bytes()) {
        (&[a], &[b]) => a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() && a + 1 == b,
        _ => false,
    };
    let mut parts = Vec::new();
    for run in symbols.chunk_by(|a, b| consecutive(a.as_ref(), b.as_ref())) {
        if run.len() >= SHORTEST_RANGE {
            parts.push(format!("[{}-{}]", run[0].as_ref(), run[run.len() - 1].as_ref()).into());
        } else {
            parts.extend(run.iter().map(|symbol| show_symbol(symbol.as_ref())));
        }
    }
    parts.join(",")
}

/// A label for a figure: as [`show_label`], but with quotes only where a reader would need them.
pub(crate) fn display_label(symbols: &[impl AsRef<str>]) -> String {
    let obvious = |name: &str| {
        !is_epsilon(name) && !name.contains(|c| is_fragile(c) || " ,\"\\[".contains(c))
    };
    let shown = show_label(symbols);
    if symbols
        .iter()
        .map(AsRef::as_ref)
        .all(|name| name.is_empty() || obvious(name))
    {
        shown.replace('"', "")
    } else {
        shown
    }
}

/// The symbols of `a,c,b` or `a < c < b`, least first.
pub(crate) fn parse_order(text: &str) -> Result<Vec<String>> {
    Scanner::new(text).order()
}

/// The inverse of [`parse_order`].
pub(crate) fn show_order(symbols: &[impl AsRef<str>]) -> String {
    symbols
        .iter()
        .map(|symbol| show_symbol(symbol.as_ref()))
        .collect::<Vec<_>>()
        .join(" < ")
}

pub(super) fn show_symbol(name: &str) -> Cow<'_, str> {
    match name {
        "" => "ε".into(),
        _ if is_epsilon(name) => in_quotes(name).into(),
        _ => show_name(name),
    }
}

/// A name, in quotes unless it could be nothing else.
pub(super) fn show_name(name: &str) -> Cow<'_, str> {
    let plain = if is_long(name) {
        is_integer(name)
            || name
                .chars()
                .all(|c| c.is_alphanumeric() || "_'′.$".contains(c))
    } else {
        name.chars()
            .any(|c| !is_fragile(c) && !" #,\"[]{}<>≺:;\\".contains(c))
    };
    if plain {
        name.into()
    } else {
        in_quotes(name).into()
    }
}

pub(super) fn in_quotes(name: &str) -> String {
    let mut text = String::from('"');
    for c in name.chars() {
        if c == '"' || c == '\\' || is_fragile(c) {
            text.extend(c.escape_default());
        } else {
            text.push(c);
        }
    }
    text + "\""
}

/// A symbol for another format's label, where any punctuation might be taken for an operator or a
/// formula.
pub(super) fn show_exactly(name: &str) -> Cow<'_, str> {
    if name.chars().all(char::is_alphanumeric) {
        show_symbol(name)
    } else {
        in_quotes(name).into()
    }
}
