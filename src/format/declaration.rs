//! Lines that name a part of an automaton as textbooks do: `Q = {p, q}`, `Start state: p`, or
//! `M = (Q, Σ, δ, p, F)`. They stand beside a table, or beside the equations of a 5-tuple.

use super::source::is_one_of;
use super::table::Marks;
use super::tex;

/// A longer line is data.
const LONGEST_LINE: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    States,
    Alphabet,
    Start,
    Accepting,
}

/// `line` without Markdown, LaTeX, the mark of a list item or a comment, and with `q0` for `q₀`.
pub(super) fn plain_line(line: &str) -> String {
    let line = line.trim();
    let (first, rest) = line.split_once(' ').unwrap_or_default();
    let is_number =
        first.len() == 2 && first.ends_with(['.', ')']) && first.as_bytes()[0].is_ascii_digit();
    let is_item = is_number || matches!(first, "-" | "*" | "•" | "\\item");
    let line = if is_item { rest } else { line };
    let line = line.split("  # ").next().unwrap_or(line);
    let mut line = line.replace("**", "").replace('`', "");
    if line.contains('\\') || tex::has_formula(&line) {
        line = tex::plain(line.trim_start_matches("\\[").trim_end_matches("\\]"));
    }
    let lowered = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (u32::from(c) - 0x2080) as u8),
        _ => c,
    };
    line.trim().chars().map(lowered).collect()
}

/// Whether `line` declares a part, or is the tuple of them all.
pub(super) fn is_declaration(line: &str) -> bool {
    let has_sign = line.contains(['=', ':']) || line.contains(" is ") || line.contains(" are ");
    if !has_sign || line.len() > LONGEST_LINE {
        return false;
    }
    let line = plain_line(line);
    let first = statements(&line)[0];
    tuple(first).is_some() || key_and_value(first).is_some_and(|(key, _)| part(key).is_some())
}

/// The pieces of `text` between the commas and semicolons that are outside all brackets.
pub(super) fn items(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    text.split(move |c| {
        match c {
            '(' | '{' | '[' | '⟨' => depth += 1,
            ')' | '}' | ']' | '⟩' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(c, ',' | ';')
    })
}

/// The parts of a line such as `Q = {p, q}, F = p, q`. There is one at least.
pub(super) fn statements(line: &str) -> Vec<&str> {
    let mut found = Vec::new();
    let (mut start, mut at) = (0, 0);
    for item in items(line) {
        if at > 0 && item.contains(['=', ':']) {
            found.push(line[start..at - 1].trim());
            start = at;
        }
        at += item.len() + 1;
    }
    found.push(line[start..].trim());
    found
}

/// The five members of `M = (Q, Σ, δ, p, F)`.
pub(super) fn tuple(statement: &str) -> Option<[&str; 5]> {
    let (_, value) = statement.split_once('=')?;
    let inside = value.trim().strip_prefix(['(', '⟨', '<'])?;
    let (inside, _) = inside.rsplit_once([')', '⟩', '>'])?;
    let members: Vec<&str> = items(inside).map(str::trim).collect();
    members.try_into().ok()
}

/// The two sides of `F = {q}`, `Final states: q`, `The start state is p` or `p is the start state`.
pub(super) fn key_and_value(statement: &str) -> Option<(&str, &str)> {
    let statement = statement
        .trim_end_matches(" and")
        .trim_end_matches(['.', ',', ';']);
    if let Some((key, value)) = statement.rsplit_once('=').or(statement.split_once(':')) {
        let (key, value) = (key.trim(), value.trim());
        // As in “q0 = the initial state”.
        if value.ends_with(" state") && part(value).is_some() {
            return Some((value, key));
        }
        return Some((key, value)).filter(|_| !value.is_empty());
    }
    let (left, right) = statement
        .split_once(" is ")
        .or(statement.split_once(" are "))?;
    let is_list = |text: &str| members(text).iter().all(|name| !name.contains(' '));
    [(left, right), (right, left)]
        .into_iter()
        .find(|&(key, value)| part(key).is_some() && is_list(value))
}

/// The part that a key such as `F`, `Initial state` or `Set of states (Q)` names.
pub(super) fn part(key: &str) -> Option<Part> {
    const FILLERS: &[&str] = &[
        "", "the", "only", "set", "of", "state", "s", "input", "where", "and", "with",
    ];
    let key = key.replace("_0", "0");
    let mut found = None;
    for word in key.split([' ', '(', ')', ':', '_']) {
        let marks = Marks::in_words(word).unwrap_or_default();
        let part = match word {
            _ if marks.start => Part::Start,
            _ if marks.accepting || is_one_of(word, &["finals"]) => Part::Accepting,
            "q0" | "Q0" | "s0" | "I" => Part::Start,
            "s" | "S" if key == word => Part::Start,
            "F" => Part::Accepting,
            "Q" | "K" => Part::States,
            "Σ" | "∑" => Part::Alphabet,
            _ if is_one_of(word, &["states"]) => Part::States,
            _ if is_one_of(word, &["alphabet", "sigma", "symbols", "inputs"]) => Part::Alphabet,
            _ if is_one_of(word, FILLERS) => continue,
            _ => return None,
        };
        // In “set of final states”, the narrower word counts.
        if found.is_none_or(|found| found == Part::States) {
            found = Some(part);
        }
    }
    found
}

/// The names in `{p, q}`, `p, q` or `p and q`, without a remark after them.
pub(super) fn members(value: &str) -> Vec<&str> {
    let remark = [" is ", " are ", " ("]
        .iter()
        .filter_map(|mark| value.find(mark))
        .min();
    let value = value[..remark.unwrap_or(value.len())].trim();
    let inside = value
        .strip_prefix(['{', '['])
        .and_then(|inside| inside.strip_suffix(['}', ']']));
    let names = items(inside.unwrap_or(value)).flat_map(|item| item.split(" and "));
    let is_name = |name: &&str| !is_one_of(name, &["", "∅", "Ø", "none"]);
    names.map(str::trim).filter(is_name).collect()
}
