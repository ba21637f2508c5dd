//! Names what an input is when it is in none of the formats.

use rustc_hash::FxHashSet;

use crate::error::{Error, Result};
use crate::format::source::{Source, not_finite};
use crate::format::text::{Keyword, keyword};
use crate::format::{Format, json};

/// Formats that are not read, each with the beginnings of lines that only it has.
const OTHER_PROGRAMS: &[(&str, &[&str])] = &[
    ("Mata's automata", &["@NFA", "@DFA-", "%Initial"]),
    ("FAdo's automata", &["@DFA"]),
    ("Noam's automata", &["#transitions"]),
    (
        "UC Davis's automata",
        &["input_alphabet", "accept_states ="],
    ),
    ("Hanoi Omega-Automata", &["HOA:"]),
    ("Timbuk's automata", &["Ops ", "Final States "]),
    ("Grail's automata", &["(START) |-"]),
    ("Aldebaran's transition systems", &["des ("]),
    (
        "dk.brics's listings",
        &["state 0 [reject]", "state 0 [accept]"],
    ),
    (
        "Mermaid's diagrams",
        &["stateDiagram", "flowchart ", "graph LR", "graph TD"],
    ),
    ("PlantUML's diagrams", &["@startuml"]),
    ("VCF's variants", &["##fileformat=VCF"]),
    ("GenBank's records", &["LOCUS  "]),
    ("Clustal's alignments", &["CLUSTAL "]),
    ("Stockholm alignments", &["# STOCKHOLM"]),
];

/// How many lines are searched for the mark of another program.
const SEARCHED_LINES: usize = 1000;

fn known_formats() -> String {
    let names = Format::names(Format::ALL.iter().copied());
    format!(
        "Give a regex, or lines of “from label to” with a “start:” line. The formats are {names}."
    )
}

/// The refusal of a text that has the marks of a program whose format is not read. `head` has its
/// first lines.
pub(super) fn other_program(source: &Source, head: &[&str]) -> Option<Error> {
    // Our own text may have any comment or name, and a Python script any variable.
    let is_ours = |line: &&str| match keyword(line) {
        Some((Keyword::Accept | Keyword::Regex, _)) => true,
        _ => line.contains(['"', '\'']) && json::is_script(line),
    };
    if head.len() < 2 || head.iter().any(is_ours) {
        return None;
    }
    for line in source
        .text
        .lines()
        .take(SEARCHED_LINES)
        .map(str::trim_ascii)
    {
        let is_marked = |marks: &[&str]| marks.iter().any(|mark| line.starts_with(mark));
        if let Some((what, _)) = OTHER_PROGRAMS.iter().find(|(_, marks)| is_marked(marks)) {
            let cause = format!("this looks like the format of {what}, which is not read");
            return Some(source.error(line, cause, &known_formats()));
        }
    }
    None
}

/// Refuses a grammar or LaTeX, if `head` has the first lines of one.
pub(super) fn check_other_notations(source: &Source, head: &[&str]) -> Result<()> {
    if let Some(line) = head
        .iter()
        .find(|line| line.starts_with("\\begin{") || line.starts_with("\\documentclass"))
    {
        let cause = "this is LaTeX without a TikZ picture or a table, a format that is not read";
        return Err(source.error(line, cause, &known_formats()));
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
    let letters: FxHashSet<char> = long().flat_map(|word| word.chars().take(30)).collect();
    let is_plain = !line.contains(['|', '*', '+', '∪']);
    is_plain && long().count() >= 2 && 2 * long().count() >= words().count() && letters.len() > 5
}

pub(super) fn prose(source: &Source, line: &str) -> Error {
    let error = source.error(
        line,
        "this looks like prose, not an automaton",
        &known_formats(),
    );
    if source.text.trim().contains('\n') {
        error.or_format(Format::Words)
    } else {
        error.or_format(Format::Regex)
    }
}

pub(super) fn only_comments(source: &Source) -> Error {
    let cause = "the input is empty but for comments";
    source.error(source.text.trim_start(), cause, &known_formats())
}

pub(super) fn format(source: &Source, line: &str) -> Error {
    let cause = "this is not an automaton in any known format";
    source
        .error(line, cause, &known_formats())
        .or_format(Format::Words)
}
