//! Labels and orders as the user types and sees them.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::decode::is_fragile;
use super::regex::charset::CharSet;
use super::scanner::{Scanner, is_epsilon};
use super::source::{is_integer, is_long};
use crate::automaton::Alphabet;
use crate::error::Result;

/// The fewest consecutive symbols that are shown as a range.
const SHORTEST_RANGE: usize = 5;

/// Up to this many symbols, an alphabet is listed in full.
const SMALL_ALPHABET: usize = 16;

/// Up to this many characters, a label needs no shorter form.
const SHORT_LABEL: usize = 12;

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
    let mut seen = FxHashSet::default();
    Ok(symbols
        .into_iter()
        .map(Cow::into_owned)
        .filter(|symbol| seen.insert(symbol.clone()))
        .collect())
}

/// The inverse of `parse_label`.
pub fn show_label(symbols: &[impl AsRef<str>]) -> String {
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
pub fn display_label(symbols: &[impl AsRef<str>]) -> String {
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

/// A label for a figure, for distinct `symbols` of `alphabet` and perhaps ε. It is that of
/// [`display_label`], unless the alphabet is large and the label long: then it is the shortest of
/// that and forms such as `[\w.]`, `[^\n]`, `any` and `any but stop`. Time is O(k log k) for k
/// symbols.
pub(crate) fn display_label_in(symbols: &[impl AsRef<str>], alphabet: &Alphabet) -> String {
    let listed = display_label(symbols);
    let length = |label: &String| label.chars().count();
    if alphabet.len() <= SMALL_ALPHABET || length(&listed) <= SHORT_LABEL {
        return listed;
    }
    let mut present: Vec<&str> = symbols.iter().map(AsRef::as_ref).collect();
    present.retain(|name| !name.is_empty());
    let mut forms = Vec::new();
    if let Some(members) = characters(&present) {
        forms.push(match class_body(&members) {
            body if body == "\\w" || body == "\\s" => body,
            body => format!("[{body}]"),
        });
    }
    if 2 * present.len() > alphabet.len() {
        forms.push(complement_label(&present, alphabet));
    }
    if present.len() < symbols.len() {
        for form in &mut forms {
            form.insert_str(0, "ε,");
        }
    }
    forms.insert(0, listed);
    forms.into_iter().min_by_key(length).unwrap_or_default()
}

/// A label that names the symbols of `alphabet` that are not `present`.
fn complement_label(present: &[&str], alphabet: &Alphabet) -> String {
    let present: FxHashSet<&str> = present.iter().copied().collect();
    let mut absent: Vec<&str> = alphabet.names().iter().map(String::as_str).collect();
    absent.retain(|name| !present.contains(name));
    if absent.is_empty() {
        return "any".into();
    }
    match characters(&absent) {
        Some(members) => format!("[^{}]", class_body(&members)),
        None => format!("any but {}", display_label(&absent)),
    }
}

/// The symbols as a set, if each is one character.
fn characters(symbols: &[&str]) -> Option<CharSet> {
    let members: Option<Vec<char>> = symbols.iter().map(|name| only_char(name)).collect();
    Some(CharSet::new(members?.into_iter().map(|c| c..=c)))
}

fn only_char(name: &str) -> Option<char> {
    name.chars().next().filter(|_| !is_long(name))
}

/// The shorter way to write what stands between the brackets of a class: with `\w` and `\s`, or
/// with ranges alone.
fn class_body(members: &CharSet) -> String {
    let mut shorthands = String::new();
    let mut rest = members.clone();
    for letter in ['w', 's'] {
        if let Some(set) = CharSet::shorthand(letter)
            && set.without(members).is_empty()
        {
            shorthands.extend(['\\', letter]);
            rest = rest.without(&set);
        }
    }
    let forms = [class_ranges(members), shorthands + &class_ranges(&rest)];
    let shortest = forms.into_iter().min_by_key(|form| form.chars().count());
    shortest.unwrap_or_default()
}

fn class_ranges(members: &CharSet) -> String {
    let visible = |c| match c {
        ' ' => "␣".into(),
        _ => class_member(c),
    };
    let mut text = String::new();
    for range in members.ranges() {
        if range.clone().count() <= 3 {
            text.extend(range.map(visible));
        } else {
            text += &format!("{}-{}", visible(*range.start()), visible(*range.end()));
        }
    }
    text
}

/// A character as it is written in a class.
fn class_member(c: char) -> String {
    // U+00AD is a hyphen that shows only at the end of a line. U+00FF ends many ranges, where its
    // number says more than `ÿ`.
    let needs_number = is_fragile(c) || matches!(c, ' ' | '\u{ad}' | '\u{ff}');
    match c {
        '\t' | '\n' | '\r' => c.escape_default().collect(),
        '\\' | '[' | ']' | '^' | '-' => format!("\\{c}"),
        '\0'..='\u{ff}' if needs_number => format!("\\x{:02x}", u32::from(c)),
        _ if needs_number => c.escape_unicode().collect(),
        _ => c.into(),
    }
}

/// An order as [`show_order`] writes it, but a large one has ranges for its runs of consecutive
/// characters: `a < [\x00-\x1f] < [b-z]`. [`parse_order`] reads up to 65,536 symbols back.
pub fn display_order(symbols: &[impl AsRef<str>]) -> String {
    if symbols.len() <= SMALL_ALPHABET {
        return show_order(symbols);
    }
    let code = |name: &str| only_char(name).map(u32::from);
    let consecutive = |a: &str, b: &str| code(a).is_some_and(|a| code(b) == Some(a + 1));
    // In an order, a bare comma separates even inside a range.
    let end = |name: &str| match name {
        "," => "\\,".to_owned(),
        _ => name.chars().map(class_member).collect(),
    };
    let mut parts = Vec::new();
    for run in symbols.chunk_by(|a, b| consecutive(a.as_ref(), b.as_ref())) {
        if run.len() >= SHORTEST_RANGE {
            let (first, last) = (run[0].as_ref(), run[run.len() - 1].as_ref());
            parts.push(format!("[{}-{}]", end(first), end(last)));
        } else {
            parts.push(show_order(run));
        }
    }
    parts.join(" < ")
}

/// The symbols of `a,c,b` or `a < c < b`, least first.
pub fn parse_order(text: &str) -> Result<Vec<String>> {
    Scanner::new(text).order()
}

/// The comment that ends `list`, which follows `alphabet:`. It is empty if there is none.
pub(crate) fn comment_after_order(list: &str) -> &str {
    let mut scanner = Scanner::within(list, list, true);
    match scanner.order() {
        Ok(_) => scanner.rest,
        Err(_) => "",
    }
}

/// The inverse of [`parse_order`].
pub fn show_order(symbols: &[impl AsRef<str>]) -> String {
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
