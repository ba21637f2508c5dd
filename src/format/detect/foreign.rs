//! Names what an input is when it is in none of the formats.

use rustc_hash::FxHashSet;

use super::shape::has_operator;
use super::{Sample, Verdict};
use crate::error::Error;
use crate::format::source::{Source, is_number, not_finite, quoted};
use crate::format::text::{Keyword, keyword};
use crate::format::{Format, json};

/// Formats that are not read, each with the beginnings of lines that only it has. A mark that could
/// begin a comment must be the whole line.
const OTHER_PROGRAMS: &[(&str, &[&str])] = &[
    ("Mata's automata", &["@NFA-", "@DFA-", "%Initial"]),
    ("FAdo's automata", &["@DFA", "@NFA ", "@Transducer", "@GFA"]),
    ("Noam's automata", &["#initial"]),
    ("UC Davis's automata", &["input_alphabet"]),
    ("Hanoi Omega-Automata", &["HOA:"]),
    ("Timbuk's automata", &["Ops "]),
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
    ("SAM's alignments", &["@HD\t", "@SQ\t"]),
    ("GenBank's records", &["LOCUS  "]),
    ("EMBL's records", &["SQ   Sequence", "SQ   SEQUENCE"]),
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

fn not_read(source: &Source, line: &str, what: &str) -> Verdict {
    let cause = format!("this looks like the format of {what}, which is not read");
    Some(Err(source.error(line, cause, &known_formats())))
}

/// The part after `#`, if `text` is nothing but a link to the playground, or its fragment.
pub(crate) fn link_fragment(text: &str) -> Option<&str> {
    const KEYS: &[&str] = &[
        "doc=",
        "regex=",
        "text=",
        "example=",
        "practice=",
        "lesson=",
    ];
    let text = text.trim_start_matches('\u{feff}').trim();
    let bracketed = text
        .strip_prefix('<')
        .and_then(|text| text.strip_suffix('>'));
    let (address, fragment) = bracketed.unwrap_or(text).split_once('#')?;
    let is_address = !address.contains(char::is_whitespace)
        && (address.is_empty()
            || is_url(address)
            || (address.contains('/') && !has_operator(address)));
    let is_ours = |pair: &str| {
        let is_course = !address.is_empty() && pair.split('=').next() == Some("learn");
        is_course || KEYS.iter().any(|key| pair.starts_with(key))
    };
    (is_address && !fragment.contains('\n') && fragment.split('&').any(is_ours)).then_some(fragment)
}

fn is_url(line: &str) -> bool {
    ["http://", "https://", "file://"]
        .iter()
        .any(|scheme| line.starts_with(scheme))
}

pub(super) fn link(sample: &Sample) -> Verdict {
    link_fragment(sample.source.text)?;
    let cause = "this is a link to the playground, and not the text of an automaton";
    let at = sample.source.text.trim_start();
    Some(Err(sample.source.error(at, cause, "Open it as a link.")))
}

/// The formats that begin as FASTA does, and FASTA with something more than its records.
pub(super) fn like_fasta(sample: &Sample) -> Verdict {
    let (source, head) = (sample.source, &sample.head);
    let at = head.iter().position(|line| line.starts_with('>'))?;
    let (header, below) = (&head[at][1..], head.get(at + 1)?);
    let is_pir = [
        "P1;", "F1;", "DL;", "DC;", "RL;", "RC;", "N1;", "N3;", "XX;",
    ]
    .iter()
    .any(|kind| header.starts_with(kind));
    if at == 0 && is_pir {
        return not_read(source, head[at], "PIR's records");
    }
    // A header names the records that follow it in the graph, and `'` marks the other strand.
    let is_fastg = |line: &&str| {
        let has_link = line.contains([':', '\'']) && !line.contains([' ', '=', '\t']);
        line.starts_with('>') && line.ends_with(';') && (has_link || line.starts_with(">EDGE_"))
    };
    if at == 0 && head.iter().any(is_fastg) {
        let cause = "this looks like FASTG, whose links are a format that is not read";
        let remedy = "Convert it to GFA. Read as FASTA, it gives the sequences alone.";
        return Some(Err(source
            .error(head[at], cause, remedy)
            .or_format(Format::Fasta)));
    }
    let is_sequence = |block: &str| {
        let is_protein = block.len() >= 8 && block.bytes().all(|byte| byte.is_ascii_uppercase());
        is_protein
            || (block.len() >= 3 && block.bytes().all(|byte| b"ACGTUNacgtun".contains(&byte)))
    };
    // A table's start row has more cells, and so has the row below it.
    let is_title = |line: &&&str| !line.starts_with(';');
    if let Some(title) = head[..at].iter().find(is_title)
        && is_sequence(below)
        && !head[0].starts_with('@')
    {
        let cause = format!("{} stands above the first record of FASTA", quoted(title));
        return Some(Err(source.error(title, cause, "Remove that line.")));
    }
    let (number, blocks) = below.split_once([' ', '\t'])?;
    if is_number(number) && at == 0 && blocks.split_ascii_whitespace().take(1).all(is_sequence) {
        let cause = "this looks like FASTA with numbered lines";
        return Some(Err(source.error(below, cause, "Remove the numbers.")));
    }
    None
}

pub(super) fn other_program(sample: &Sample) -> Verdict {
    let (source, head) = (sample.source, &sample.head);
    // Our own text may have any comment or name, and a Python script any variable.
    let is_ours = |line: &&str| match keyword(line) {
        Some((Keyword::Accept | Keyword::Regex, _)) => true,
        _ => json::is_plainly_script(line),
    };
    if head.len() < 2 || head.iter().any(is_ours) {
        return None;
    }
    if let Some(line) = head.iter().find(|line| is_gap(line)) {
        return not_read(source, line, "GAP's automata");
    }
    if is_walnut(head) {
        return not_read(source, head[0], "Walnut's automata");
    }
    let mut lines = source
        .text
        .lines()
        .take(SEARCHED_LINES)
        .map(str::trim_ascii);
    lines.find_map(|line| {
        let begins = |mark: &&str| line.starts_with(mark) && (*mark != "#initial" || line == *mark);
        let (what, _) = OTHER_PROGRAMS
            .iter()
            .find(|(_, marks)| marks.iter().any(begins))?;
        not_read(source, line, what)
    })
}

fn is_gap(line: &str) -> bool {
    let kinds = ["\"det\"", "\"nondet\"", "\"epsilon\""];
    line.split_once("Automaton(")
        .is_some_and(|(_, rest)| kinds.iter().any(|kind| rest.trim_start().starts_with(kind)))
}

/// After its number system or alphabet, a file of Walnut has `state output` and `digit -> state`.
fn is_walnut(head: &[&str]) -> bool {
    let [system, state, rest @ ..] = head else {
        return false;
    };
    let is_state = state
        .split_once(' ')
        .is_some_and(|(name, _)| is_number(name));
    let has_system = ["msd_", "lsd_", "{"]
        .iter()
        .any(|start| system.starts_with(start));
    has_system && is_state && rest.iter().any(|line| line.contains("->"))
}

pub(super) fn grammar_or_latex(sample: &Sample) -> Verdict {
    let (source, lines) = (sample.source, &sample.body);
    let is_latex =
        |line: &&&str| line.starts_with("\\begin{") || line.starts_with("\\documentclass");
    if let Some(line) = lines.iter().find(is_latex) {
        let cause = "this is LaTeX without a TikZ picture or a table, a format that is not read";
        return Some(Err(source.error(line, cause, &known_formats())));
    }
    let is_rule = |line: &&&str| {
        let left = ["->", "→", "::="]
            .iter()
            .find_map(|arrow| line.split_once(arrow))
            .map(|(left, _)| left.trim());
        !line.contains("label")
            && left.is_some_and(|left| {
                left.starts_with(|c: char| c.is_uppercase() || c == '<')
                    && !left.contains([' ', '('])
            })
    };
    let is_grammar = 2 * lines.iter().filter(is_rule).count() > lines.len();
    is_grammar.then(|| Err(source.locate(lines[0], not_finite("a grammar"))))
}

/// Nearly any line is a regex, so this refuses one that is unlike the regexes that people write.
pub(super) fn not_a_regex(sample: &Sample) -> Verdict {
    let ([line], None) = (&sample.head[..], sample.named) else {
        return None;
    };
    let is_ours = keyword(line).is_some() || json::is_script(line) || line.starts_with(['{', '<']);
    if is_ours || super::announced(sample.source.text).is_some() {
        return None;
    }
    let cause = format!(
        "this looks like {}, and not like a regex",
        other_thing(line)?
    );
    let remedy = "Give the automaton itself. If this is a regex, put “regex:” before it.";
    Some(Err(sample.source.error(line, cause, remedy)))
}

/// What `line` is, if it is a call in a program, or says where an automaton can be found.
fn other_thing(line: &str) -> Option<&'static str> {
    let is_call = |(name, arguments): (&str, &str)| {
        let name = name.rsplit([' ', '=', '.']).next().unwrap_or(name);
        let arguments = arguments.trim_end_matches(';');
        let has_data = arguments.contains(['"', '\'']) || arguments.contains("[[");
        let is_list = arguments.contains(',') && !arguments.contains(['*', '+', '?', '\\']);
        let is_string =
            arguments.trim_start_matches('r').starts_with('"') && arguments.ends_with("\")");
        name.len() > 2
            && name
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && arguments.ends_with(')')
            && (is_string || (has_data && is_list))
    };
    let is_plain = !line.contains(['|', '*', '+', '(', '[', '{', '^', '$']);
    let extension = line.trim_end_matches(".gz").rsplit_once('.');
    if line.split_once('(').is_some_and(is_call) {
        Some(if is_gap(line) {
            "a call of GAP, whose format is not read"
        } else {
            "a call in a program"
        })
    } else if is_plain && is_url(line) {
        Some("the address of a page")
    } else if is_plain
        && extension.is_some_and(|(name, end)| !name.is_empty() && Format::named(end).is_some())
    {
        Some("the name of a file")
    } else {
        None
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

pub(super) fn unknown(sample: &Sample) -> Error {
    let cause = "this is not an automaton in any known format";
    let line = sample.body.first().unwrap_or(&sample.source.text);
    let error = sample.source.error(line, cause, &known_formats());
    error.or_format(Format::Words)
}
