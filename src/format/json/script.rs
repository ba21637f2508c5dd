//! Finds the automaton in a Python script, without running anything.

use super::parser::Parser;
use super::value::{Kind, Value};
use crate::error::Result;
use crate::format::source::{Source, quoted};

/// The variable that a line assigns, if any, and the literal or the machine's constructor that
/// follows.
fn statement(line: &str) -> Option<(&str, &str)> {
    let is_name = |name: &str| {
        !name.is_empty()
            && name
                .chars()
                .all(|c| c.is_alphanumeric() || "_.".contains(c))
    };
    let (name, value) = match line.split_once('=') {
        Some((name, value)) if is_name(name.trim()) => (name.trim(), value.trim_start()),
        _ => (&line[..0], line.strip_prefix("return ").unwrap_or(line)),
    };
    let callee = value
        .split_once('(')
        .map(|(callee, _)| callee)
        .filter(|callee| is_name(callee));
    let builds =
        callee.is_some_and(|callee| ["FA", "PDA", "TM"].iter().any(|end| callee.ends_with(end)));
    let wraps = callee.is_some_and(|callee| {
        ["set", "dict", "list"]
            .iter()
            .any(|end| callee.ends_with(end))
    });
    let literal = value.starts_with(|c: char| c.is_ascii_digit() || "{[('\"".contains(c));
    (builds || (!name.is_empty() && (wraps || literal))).then_some((name, value))
}

/// Whether `line` could only be from a script that builds an automaton.
pub(crate) fn is_script(line: &str) -> bool {
    // “L = (a|b)*” assigns too, but it has nothing that a regex lacks.
    let is_code = |value: &str| {
        value.starts_with('{') || value.ends_with(['(', '[']) || value.contains(['=', '\'', '"'])
    };
    line.starts_with("from automata") || statement(line).is_some_and(|(_, value)| is_code(value))
}

/// Whether `line` has an import or a string too, which a textbook's `Q = {p, q'}` lacks.
pub(crate) fn is_plainly_script(line: &str) -> bool {
    let opens_string = |(at, _)| !line[..at].ends_with(|c: char| c.is_alphanumeric() || c == '\'');
    let has_string = line.match_indices(['"', '\'']).any(opens_string);
    (line.starts_with("from ") && line.contains(" import ")) || (has_string && is_script(line))
}

/// The variables of a script as a map. Its last entry is the first automaton that is written out,
/// if there is one.
pub(super) fn variables<'a>(source: &mut Source<'a>) -> Result<Value<'a>> {
    let mut parser = Parser::new(source);
    let mut entries = Vec::new();
    let mut skipped = None;
    let mut found = false;
    while parser.more() {
        if let Some(quotes) = ["\"\"\"", "'''"]
            .into_iter()
            .find(|quotes| parser.rest.starts_with(quotes))
        {
            parser.skip_past(quotes);
            parser.skip_past(quotes);
            continue;
        }
        let line = parser.rest.lines().next().unwrap_or_default();
        let mut leftover = line;
        if !found && let Some((name, value)) = statement(line) {
            parser.rest = &parser.rest[line.len() - value.len()..];
            let value = parser.value()?;
            found = value.get(&["transitions"]).is_some();
            entries.push((
                Value {
                    at: line,
                    kind: Kind::Name(name),
                },
                value,
            ));
            leftover = parser
                .rest
                .lines()
                .next()
                .unwrap_or_default()
                .trim_start_matches([' ', ';']);
        }
        if !leftover.is_empty()
            && !["#", "from ", "import ", "print("]
                .iter()
                .any(|start| leftover.starts_with(start))
        {
            skipped = skipped.or(Some(leftover));
        }
        parser.skip_past("\n");
    }
    if let Some(code) = skipped {
        source.note(format!(
            "Only the first automaton that is written out is read. Code such as {} is ignored.",
            quoted(code)
        ));
    }
    Ok(Value {
        at: source.text,
        kind: Kind::Map(entries),
    })
}
