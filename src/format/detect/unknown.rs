//! Names what an input is when it is in none of the formats.

use crate::error::{Error, Result};
use crate::format::source::{Source, not_finite};
use crate::sorting::Arrange;

const FORMATS: &str = "Give a regex on one line, lines of “from label to” with a “start:” line, or a JFLAP, DOT, CSV, \
                       JSON, AT&T or edge-list file.";

/// Refuses a grammar or a TikZ picture, if `head` has the first lines of one.
pub(super) fn check_other_notations(source: &Source, head: &[&str]) -> Result<()> {
    if let Some(line) = head
        .iter()
        .find(|line| line.starts_with("\\begin{") || line.starts_with("\\documentclass"))
    {
        return Err(source.error(line, "this is LaTeX, which is not read", FORMATS));
    }
    let is_rule = |line: &str| {
        let left = ["->", "→", "::="]
            .iter()
            .find_map(|arrow| line.split_once(arrow))
            .map(|(left, _)| left.trim());
        left.is_some_and(|left| {
            left.starts_with(|c: char| c.is_uppercase() || c == '<') && !left.contains([' ', '('])
        })
    };
    let rules = head
        .iter()
        .filter(|line| is_rule(line) && !line.contains("label"))
        .count();
    if 2 * rules > head.len() {
        Err(source.locate(head[0], not_finite("a grammar")))
    } else {
        Ok(())
    }
}

/// Whether a line is words and not a regex with spaces: mostly runs of letters, and more letters
/// than DNA has.
pub(super) fn is_prose(line: &str) -> bool {
    let words = || {
        line.split_whitespace()
            .take(200)
            .map(|word| word.trim_matches(|c: char| ".,;:!?'\"()".contains(c)))
    };
    let long =
        || words().filter(|word| word.chars().count() > 2 && word.chars().all(char::is_alphabetic));
    let mut letters: Vec<char> = long().flat_map(|word| word.chars().take(30)).collect();
    letters.arrange();
    letters.dedup();
    let is_plain = !line.contains(['|', '*', '+', '∪']);
    is_plain && long().count() >= 2 && 2 * long().count() >= words().count() && letters.len() > 5
}

pub(super) fn prose(source: &Source, line: &str) -> Error {
    source.error(
        line,
        "this looks like prose, not an automaton",
        &format!("{FORMATS} If it is a regex, put “regex:” before it."),
    )
}

pub(super) fn only_comments(source: &Source) -> Error {
    source.error(
        source.text.trim_start(),
        "the input is empty but for comments",
        FORMATS,
    )
}

pub(super) fn format(source: &Source, line: &str) -> Error {
    source.error(
        line,
        "this is not an automaton in any known format",
        FORMATS,
    )
}
