//! Guesses the format of a text.
//!
//! [`CLUES`] ranks all that can tell the formats apart, from the most certain to the least, and the
//! first clue that fits decides. A clue names a format, or refuses a text that is in none of them.
//! Nearly any line is a regex, and nearly any lines are a word list, so those come last, and only
//! after the text has been compared with what else people paste.

#[cfg(feature = "cli")]
mod beginning;
mod file_name;
mod foreign;
mod numbers;
mod shape;

use super::declaration::is_declaration;
use super::regex::lines::longest_regex;
use super::source::{Source, content_lines, quoted};
use super::text::{Keyword, keyword};
use super::{Format, Note, json, pcre, table, text, tuple};
use crate::error::Result;
#[cfg(feature = "cli")]
pub(crate) use beginning::check_beginning;
pub(super) use file_name::by_name;
pub(crate) use foreign::link_fragment;

/// How many lines decide. The reader finds any fault after them.
const HEAD: usize = 64;

/// The format of a text, and a note if there is a doubt about it.
pub(super) struct Guess {
    pub format: Format,
    pub note: Option<Note>,
}

impl Guess {
    fn sure(format: Format) -> Self {
        Guess { format, note: None }
    }

    fn with_note(format: Format, note: Note) -> Self {
        Guess {
            format,
            note: Some(note),
        }
    }
}

/// What the clues look at.
struct Sample<'a, 's> {
    source: &'s Source<'a>,
    /// The first lines that are neither blank nor comments.
    head: Vec<&'a str>,
    /// Those of them that have no keyword, such as `alphabet:`.
    body: Vec<&'a str>,
    /// The format that the file's name suggests.
    named: Option<Format>,
    edge_list_or_att: fn(&Sample) -> Guess,
}

/// `None` leaves the text to the next clue.
type Verdict = Option<Result<Guess>>;

const CLUES: &[fn(&Sample) -> Verdict] = &[
    named_word_list,
    endless_regex,
    foreign::link,
    foreign::not_a_regex,
    programmers_regex,
    foreign::like_fasta,
    opening,
    picture_in_notes,
    foreign::other_program,
    textbook_definition,
    keywords,
    markup_or_script,
    numbers::att,
    start_row,
    title_above_an_opening,
    foreign::grammar_or_latex,
    shape::around_an_alphabet,
    name,
    shape::one_line,
    shape::several_lines,
];

pub(super) fn guess(source: &Source) -> Result<Guess> {
    rank(source, numbers::edge_list_or_att)
}

/// As [`guess`], but AT&T text may be called an edge list. Telling those apart takes both readers,
/// which the page's own module is linked without.
pub(super) fn rough_guess(source: &Source) -> Result<Guess> {
    rank(source, |_| Guess::sure(Format::EdgeList))
}

fn rank(source: &Source, edge_list_or_att: fn(&Sample) -> Guess) -> Result<Guess> {
    let head: Vec<&str> = content_lines(source.text).take(HEAD).collect();
    let mut body = head.clone();
    body.retain(|line| keyword(line).is_none());
    let sample = Sample {
        source,
        head,
        body,
        named: by_name(source),
        edge_list_or_att,
    };
    let first = CLUES.iter().find_map(|clue| clue(&sample));
    first.unwrap_or_else(|| Err(foreign::unknown(&sample)))
}

fn sure(format: Format) -> Verdict {
    Some(Ok(Guess::sure(format)))
}

/// The verdict for `format` if the clue `holds`.
fn when(holds: bool, format: Format) -> Verdict {
    if holds { sure(format) } else { None }
}

/// Any line can be a word, so only the name can tell a list that opens like something else.
fn named_word_list(sample: &Sample) -> Verdict {
    when(sample.named == Some(Format::Words), Format::Words)
}

/// A line that is too long for a regex is judged by its beginning, so that refusing it is quick.
fn endless_regex(sample: &Sample) -> Verdict {
    let options = sample.source.options;
    let [line] = sample.head[..] else {
        return None;
    };
    if line.len() as u64 <= longest_regex(&options.limits) {
        return None;
    }
    let format = rough_guess(&Source::new(judged_part(line), options))
        .ok()?
        .format;
    when(matches!(format, Format::Regex | Format::Pcre), format)
}

/// As much of a huge text as is needed to tell its format.
fn judged_part(text: &str) -> &str {
    const JUDGED: usize = 1 << 16;
    let end = (0..=JUDGED).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

fn programmers_regex(sample: &Sample) -> Verdict {
    when(pcre::claims(sample.source), Format::Pcre)
}

fn opening(sample: &Sample) -> Verdict {
    Some(Ok(match announced(sample.source.text)? {
        Format::EdgeList => (sample.edge_list_or_att)(sample),
        format => Guess::sure(format),
    }))
}

/// The format that begins as `text` does.
fn announced(text: &str) -> Option<Format> {
    let announces = |format: &Format| format.marks().opens.is_some_and(|opens| opens(text));
    Format::ALL.iter().copied().find(announces)
}

/// Notes in Markdown may hold a picture, in a code fence or a quotation.
fn picture_in_notes(sample: &Sample) -> Verdict {
    let begins = |line: &&str| {
        line.trim_start_matches(['>', ' '])
            .starts_with("\\begin{tikzpicture}")
    };
    when(sample.head.iter().any(begins), Format::Tikz)
}

/// Equations for δ, or a table with lines such as `F = {q1}` beside it.
fn textbook_definition(sample: &Sample) -> Verdict {
    if sample.head.iter().any(|line| json::is_plainly_script(line)) {
        return None;
    }
    let (declarations, mut rows): (Vec<&str>, Vec<&str>) =
        sample.head.iter().partition(|line| is_declaration(line));
    // Alone, `(a,b)=c` is a regex.
    let is_equation =
        |line: &&str| (!declarations.is_empty() || line.contains('δ')) && tuple::is_equation(line);
    if sample.head.iter().any(is_equation) {
        return sure(Format::Tuple);
    }
    rows.retain(|line| keyword(line).is_none());
    if !declarations.is_empty()
        && table::is_table(&rows, rows.iter().all(|row| text::is_transition(row)))
    {
        return sure(Format::Table);
    }
    // With δ in another notation, its reader has the message that helps.
    let has_sigma = declarations
        .iter()
        .any(|line| line.contains('Σ') && keyword(line).is_none());
    when(has_sigma && sample.head.len() > 2, Format::Tuple)
}

/// Keyword lines may stand anywhere, so this reads a large input to its end, if it has a colon.
fn keywords(sample: &Sample) -> Verdict {
    let text = sample.source.text;
    if !text.contains(':') {
        return None;
    }
    let mut keywords = content_lines(text).filter_map(keyword);
    let format = match keywords.find(|&(keyword, _)| keyword != Keyword::Alphabet)? {
        (Keyword::Regex, _) => Format::Regex,
        _ => Format::Text,
    };
    sure(format)
}

fn markup_or_script(sample: &Sample) -> Verdict {
    let text = sample.source.text.trim();
    if text.starts_with('<') && text.ends_with('>') && text.contains('/') {
        return sure(Format::Jflap);
    }
    when(
        sample.head.iter().any(|line| json::is_script(line)),
        Format::Json,
    )
}

/// Points at a title or a code fence above a format that allows none.
fn title_above_an_opening(sample: &Sample) -> Verdict {
    let (source, [title, second, ..]) = (sample.source, &sample.body[..]) else {
        return None;
    };
    let below = &source.text[second.as_ptr().addr() - source.text.as_ptr().addr()..];
    let format = announced(below)?;
    let cause = format!(
        "{} stands above what looks like the format “{}”",
        quoted(title),
        format.name()
    );
    Some(Err(source.error(title, cause, "Remove that line.")))
}

fn start_row(sample: &Sample) -> Verdict {
    let has_start_row =
        sample.head.len() > 1 && sample.source.text.lines().any(table::is_start_row);
    when(has_start_row, Format::Table)
}

fn name(sample: &Sample) -> Verdict {
    sure(sample.named?)
}
