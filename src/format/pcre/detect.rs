//! Tells a programmer's regex from a textbook's, and from one line of another format.

use super::flags::{Delimited, is_verbose, unknown_flag};
use super::parse::parse;
use crate::format::detect::by_name;
use crate::format::regex::lines::Lines;
use crate::format::regex::math;
use crate::format::regex::parse::{self as textbook, Dialect, has_textbook_notation, is_accent};
use crate::format::source::Source;
use crate::format::text::keyword;
use crate::format::{Format, Note, Reading, dot, json, tuple};

/// How XML, LaTeX, GFA, JSON and a comment begin, where no regex is likely to.
const OTHER_OPENINGS: &[&str] = &[
    "<?xml",
    "<!DOCTYPE",
    "<structure",
    "<automaton",
    "\\begin{",
    "\\documentclass",
    "\\usetikzlibrary",
    "\\tikz",
    "\\node",
    "\\path",
    "\\draw",
    "H\t",
    "S\t",
    "{",
    "[{\"",
    "[{'",
    "[[\"",
    "[['",
    "# ",
];

/// Whether the input is a programmer's regex. This clue ranks high, so a line that could be
/// anything else is left alone.
pub(crate) fn claims(source: &Source) -> bool {
    if is_named_as_another_format(source) {
        return false;
    }
    if is_verbose(source.text.trim()) {
        return true;
    }
    let Ok(lines) = Lines::of(source) else {
        return false;
    };
    if !lines.has_keyword && could_be_another_format(lines.regex.trim()) {
        return false;
    }
    is_programmers(source, &lines)
}

fn is_named_as_another_format(source: &Source) -> bool {
    by_name(source).is_some_and(|format| !matches!(format, Format::Regex | Format::Pcre))
}

fn could_be_another_format(line: &str) -> bool {
    let is_xml = line.starts_with('<') && line.contains("<structure");
    if OTHER_OPENINGS.iter().any(|start| line.starts_with(start))
        || is_xml
        || keyword(line).is_some()
        || dot::opens_graph(line)
        || json::is_script(line)
        || (line.contains('δ') && tuple::is_equation(line))
    {
        return true;
    }
    // Words with full stops are prose, or AT&T text with weights. Arrows make a grammar.
    let is_words = line.contains(char::is_whitespace)
        && !line.contains(['*', '+', '|', '\\', '[', '{', '^'])
        && !line.contains("(?");
    let is_rule = [" -> ", "→", "::="].iter().any(|sign| line.contains(sign));
    let is_fasta_header = line.starts_with('>');
    (is_words || is_rule || is_fasta_header) && !is_plainly_programmers(line)
}

/// Which of the two syntaxes a regex is in.
pub(super) fn is_programmers(source: &Source, lines: &Lines) -> bool {
    let regex = lines.regex.trim();
    // Without these, the textbook's reader refuses nothing that this one takes.
    if !regex.contains(['.', '/', '\\', '^', '[', ']', '{', '}', '?']) {
        return false;
    }
    if math::inside(regex).is_some() {
        return false;
    }
    let dialect = Dialect::typed(source);
    let refusal = match textbook::parse(source, lines, dialect) {
        Ok((_, doubts)) => {
            let wants_union = doubts.infix_plus && dialect.plus == Reading::PlusUnion;
            let is_textbook = wants_union || has_textbook_notation(regex);
            // A regex that only the textbook's reader takes, such as `^a**$`, keeps that reading.
            return !is_textbook && is_plainly_programmers(regex) && parse(source, lines).is_ok();
        }
        Err(refusal) => refusal,
    };
    if is_plainly_programmers(regex) || unknown_flag(regex).is_some() {
        return true;
    }
    // As a programmer's regex, `(a∪b).*` or `a^n` would silently mean something else.
    if has_textbook_notation(regex) || regex.contains(" U ") || regex.contains(is_accent) {
        return false;
    }
    match parse(source, lines) {
        Ok(pattern) => !pattern.has_inner_caret,
        // The reader that gets further has the better message.
        Err(error) => error.limit().is_some() || error.place() >= refusal.place(),
    }
}

/// For a regex that looks like a programmer's, and that only the textbook's reader takes.
pub(crate) fn possessive_note(regex: &str) -> Option<Note> {
    let has_possessive = ["++", "*+", "?+", "}+"]
        .iter()
        .any(|signs| regex.contains(signs));
    if !has_possessive || !is_plainly_programmers(regex.trim()) {
        return None;
    }
    Some(Note::new(
        "A “+” after a repetition is read as one more repetition. A possessive quantifier, which \
         can match fewer words, is not supported.",
    ))
}

/// Whether `regex` is `/…/` or `^…$`, or has `\d`, `\w` or `\s`.
fn is_plainly_programmers(regex: &str) -> bool {
    if Delimited::of(regex).is_some() {
        return true;
    }
    let mut chars = regex.chars();
    let mut ends_in_anchor = false;
    while let Some(c) = chars.next() {
        if c == '\\' && matches!(chars.next(), Some('d' | 'w' | 's')) {
            return true;
        }
        ends_in_anchor = c == '$';
    }
    regex.starts_with('^') && ends_in_anchor
}
