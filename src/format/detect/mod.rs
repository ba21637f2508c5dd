//! Tells the formats apart: first by how the text opens, then by the shape of its lines, and last
//! by the file's name.

mod file_name;
mod numbers;
mod unknown;

use super::source::{Source, content_lines, quoted};
use super::text::{Keyword, keyword};
use super::{Format, Note, att, json, table};
use crate::error::{Error, Result};
pub(super) use file_name::by_name;

/// How many lines decide. The reader finds any fault after them.
const HEAD: usize = 64;

pub(super) fn detect(source: &mut Source) -> Result<Format> {
    let text = source.text;
    let mut head: Vec<&str> = content_lines(text).take(HEAD).collect();
    // Any line can be a word, so only the name can tell a list that opens like something else.
    if by_name(source) == Some(Format::Words) {
        return Ok(Format::Words);
    }
    match by_opening(text) {
        Some(Format::EdgeList) => return Ok(numbers::edge_list_or_att(source, &head)),
        Some(format) => return Ok(format),
        None => {}
    }
    // Keyword lines may stand anywhere, so this test reads a large input to its end, if it has a
    // colon.
    let mut has_alphabet = false;
    if text.contains(':') {
        for (keyword, _) in content_lines(text).filter_map(keyword) {
            match keyword {
                Keyword::Alphabet => has_alphabet = true,
                Keyword::Regex => return Ok(Format::Regex),
                _ => return Ok(Format::Text),
            }
        }
    }
    if text.trim_start().starts_with('<') && text.trim_end().ends_with('>') && text.contains('/') {
        return Ok(Format::Jflap);
    }
    if head.iter().any(|line| json::is_script(line)) {
        return Ok(Format::Json);
    }
    if numbers::is_att(source, &head) {
        return Ok(Format::Att);
    }
    if head.len() > 1 && text.lines().any(table::is_start_row) {
        return Ok(Format::Table);
    }
    // Only a regex can still be valid. Otherwise the task is to pick the message that helps most.
    head.retain(|line| keyword(line).is_none());
    check_title(source, &head)?;
    unknown::check_other_notations(source, &head)?;
    match head[..] {
        [] if has_alphabet => Ok(Format::Text),
        [] if text.trim().contains(char::is_whitespace) => Err(unknown::only_comments(source)),
        [] => Ok(Format::Regex),
        [line] if has_alphabet && line.contains(' ') && !has_operator(line) => Ok(Format::Text),
        [line] => one_line(source, line),
        _ if has_alphabet => Ok(Format::Text),
        _ => several_lines(source, &head),
    }
}

/// Replaces the `error` of a text whose format was guessed, if the text is another program's. It
/// would otherwise be told to add the parts of a format that it never meant to be in.
pub(super) fn explain(source: &Source, error: Error) -> Error {
    if error.limit().is_some() || by_opening(source.text).is_some() {
        return error;
    }
    let head: Vec<&str> = content_lines(source.text).take(HEAD).collect();
    unknown::other_program(source, &head).unwrap_or(error)
}

/// The formats that announce themselves.
fn by_opening(text: &str) -> Option<Format> {
    let announces = |format: &Format| format.marks().opens.is_some_and(|opens| opens(text));
    Format::ALL.iter().copied().find(announces)
}

/// Points at a title or a code fence above a format that allows none.
fn check_title(source: &Source, head: &[&str]) -> Result<()> {
    let below = head
        .get(1)
        .map(|second| &source.text[second.as_ptr().addr() - source.text.as_ptr().addr()..]);
    let Some(format) = below.and_then(by_opening) else {
        return Ok(());
    };
    let cause = format!(
        "{} stands above what looks like the format “{}”",
        quoted(head[0]),
        format.name()
    );
    Err(source.error(head[0], cause, "Remove that line."))
}

fn has_operator(line: &str) -> bool {
    line.contains(['|', '*', '+', '(', '?', '∪', '{'])
}

/// Whether `line` could be `from label to`.
fn is_transition(line: &str) -> bool {
    let code = line.split('#').next().unwrap_or_default();
    !has_operator(code)
        && code
            .split_ascii_whitespace()
            .filter(|word| !word.ends_with(','))
            .count()
            == 3
}

fn one_line(source: &mut Source, line: &str) -> Result<Format> {
    if let Some(format) = by_name(source) {
        return Ok(format);
    }
    if unknown::is_prose(line) {
        return Err(unknown::prose(source, line));
    }
    if line.split_ascii_whitespace().nth(1) == Some("U") {
        return Ok(Format::Regex);
    }
    let first_word = line.split(' ').next().unwrap_or_default();
    let is_misspelt_keyword = first_word.len() > 1 && first_word.ends_with(':');
    if is_transition(line) || is_misspelt_keyword {
        return Ok(Format::Text);
    }
    if line == "0" {
        let note = Note::new("“0” is read as a regex. As AT&T text it accepts the empty word.");
        source.notes.push(note.or_format(Format::Att));
    }
    Ok(Format::Regex)
}

fn several_lines(source: &mut Source, head: &[&str]) -> Result<Format> {
    if let Some(format) = by_name(source) {
        return Ok(format);
    }
    let count = |test: &dyn Fn(&str) -> bool| head.iter().filter(|line| test(line)).count();
    let most = |test: &dyn Fn(&str) -> bool| 2 * count(test) >= head.len();
    let is_row =
        |line: &str| line.starts_with(['*', '@', '|']) || ",;\t".contains(table::separator(line));
    let is_word = |line: &str| !line.contains(' ') && !has_operator(line) && !is_row(line);
    let has_star = head.iter().any(|line| line.starts_with('*'));
    let last = head[head.len() - 1];

    let format = if table::has_heading(head[0]) {
        Format::Table
    } else if most(&att::fits) && head.iter().any(|line| att::fits(line) && !is_word(line)) {
        Format::Att
    } else if head.len() <= 3 && has_operator(last) && !is_row(last) && !last.contains('=') {
        Format::Regex
    } else if most(&unknown::is_prose) {
        return Err(unknown::prose(source, head[0]));
    } else if most(&is_transition) && !has_star {
        Format::Text
    } else if most(&is_row) || has_star {
        Format::Table
    } else if 4 * count(&is_word) >= 3 * head.len() {
        if let Some(error) = unknown::other_program(source, head) {
            return Err(error);
        }
        source.note("This is read as a list of words, one on each line.");
        Format::Words
    } else if count(&is_transition) > 0 && !head.iter().any(|line| line.contains('=')) {
        Format::Text
    } else {
        return Err(unknown::format(source, head[0]));
    };
    Ok(format)
}
