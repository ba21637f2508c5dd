//! Regular expressions as programmers write them. The language is the set of words that the regex
//! matches whole, as Python's `re.fullmatch` does with `re.ASCII`.

mod class;
mod detect;
mod escape;
mod flags;
mod parse;
#[cfg(test)]
mod tests;

pub(super) use detect::{claims, possessive_note};
pub(super) use flags::unknown_flag;

use super::regex::lines::{Declared, Lines};
use super::regex::parse::{self as textbook, Dialect, has_textbook_notation};
use super::source::Source;
use super::{Format, Note};
use crate::automaton::Nfa;
use crate::error::Result;
use flags::{Delimited, is_verbose};
use parse::{Pattern, parse};

/// The format of `text`, which is known to be a regex: [`Format::Regex`] or [`Format::Pcre`].
pub(crate) fn regex_format(text: &str, options: &super::ReadOptions) -> Format {
    let source = Source::new(text, options);
    match find_lines(&source) {
        Ok(lines) if detect::is_programmers(&source, &lines) => Format::Pcre,
        _ => Format::Regex,
    }
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let lines = find_lines(source)?;
    let pattern = parse(source, &lines)?;
    let mut nfa = pattern.expression.to_nfa(source, &pattern.alphabet)?;
    lines.apply_alphabet(source, &mut nfa)?;
    let note = unlike_textbooks(source, &lines).or_else(|| likely_slip(lines.regex, &pattern));
    source.notes.extend(note);
    source.notes.extend(unknown_flag(lines.regex));
    source.notes.extend(unlike_javascript(lines.regex));
    // Only the removal of assertions can leave no accepting state.
    if !nfa.accepting.contains(&true) {
        source.note(
            "No word gets past the assertions. Look for text before a ^ or after a $, such as \
             quotes that were copied with the regex.",
        );
    }
    Ok(nfa)
}

fn find_lines<'a>(source: &Source<'a>) -> Result<Lines<'a>> {
    let whole = source.text.trim();
    if is_verbose(whole) {
        return Ok(Lines {
            alphabet: Declared::by_options(source),
            ..Lines::bare(whole)
        });
    }
    let mut lines = Lines::of(source)?;
    // A space before `^` or after `$` could only make the language empty, so it is not meant.
    if lines.regex.trim_start().starts_with('^') {
        lines.regex = lines.regex.trim_start();
    }
    let trimmed = lines.regex.trim_end();
    if trimmed.ends_with('$') && !trimmed.ends_with("\\$") {
        lines.regex = trimmed;
    }
    Ok(lines)
}

/// One note that offers the textbook's reading, if there is one and it differs.
fn unlike_textbooks(source: &Source, lines: &Lines) -> Option<Note> {
    let (_, doubts) = textbook::parse(source, lines, Dialect::typed(source)).ok()?;
    let mut sentences = Vec::new();
    if Delimited::of(lines.regex).is_some() {
        sentences.push("The slashes are read as delimiters, not as symbols.");
    } else if has_outer_space(lines.regex) {
        sentences.push(OUTER_SPACE);
    }
    if doubts.spaces || doubts.spelt_union {
        sentences.push("Spaces in the regex are symbols.");
    }
    if doubts.lazy {
        sentences.push("A “?” after a repetition makes it lazy, not optional.");
    }
    if doubts.dollar {
        sentences.push("“$” is read as an anchor, not as a symbol.");
    }
    if has_textbook_notation(lines.regex) || doubts.spelt_epsilon.is_some() {
        sentences.push("Notation such as ∪, ε and eps stands for its own characters.");
    }
    if sentences.is_empty() {
        return None;
    }
    Some(Note::new(sentences.join(" ")).or_format(Format::Regex))
}

/// A note on `[^][a]` or `[][a]`, which is one class here and two in JavaScript. Without a second
/// class, as in `[^]]`, only one reading makes sense.
fn unlike_javascript(regex: &str) -> Option<Note> {
    let (opening, meaning) = [
        ("[^]", "any character: write [\\s\\S] for that"),
        ("[]", "no character"),
    ]
    .into_iter()
    .find(|(opening, _)| {
        regex.split_once(opening).is_some_and(|(before, rest)| {
            let members = rest.split_once(']').map_or("", |(members, _)| members);
            !before.ends_with('\\') && members.contains('[')
        })
    })?;
    Some(Note::new(format!(
        "“{opening}” is read as the start of a class that has “]”, as in Python and PCRE. In \
         JavaScript it is {meaning}."
    )))
}

const OUTER_SPACE: &str = "The regex starts or ends with a space, which is a symbol.";

fn has_outer_space(regex: &str) -> bool {
    regex.trim() != regex
}

/// A note on what may be a slip: an unseen space, or the one character that keeps a regex from
/// being a textbook's, as in `(a|b).c` or `a{2`.
fn likely_slip(regex: &str, pattern: &Pattern) -> Option<Note> {
    if Delimited::of(regex).is_some() {
        return None;
    }
    if has_outer_space(regex) {
        return Some(Note::new(OUTER_SPACE));
    }
    let signs = ["\\", "[", "^", "$", "(?", ".*", ".+", ".?", ".{"];
    if signs.iter().any(|sign| regex.contains(sign)) {
        return None;
    }
    if let Some(bracket) = pattern.stray_bracket {
        let text = format!("“{bracket}” is no part of a count or a class, so it is a symbol.");
        return Some(Note::new(text));
    }
    if pattern.alphabet.is_empty() {
        return None;
    }
    Some(Note::new(
        "“.” is read as any character. Write \\. for a full stop, and nothing for concatenation.",
    ))
}
