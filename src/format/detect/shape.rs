//! The last clues: what the lines look like, where nothing in them names a format.

use super::{Guess, Sample, Verdict, foreign, sure, when};
use crate::format::regex::math;
use crate::format::{Format, Note, att, table};

pub(super) fn has_operator(line: &str) -> bool {
    line.contains(['|', '*', '+', '(', '?', '∪', '{'])
}

/// Whether `line` could be `from label to`.
fn has_three_words(line: &str) -> bool {
    let code = line.split('#').next().unwrap_or_default();
    let words = code.split_ascii_whitespace();
    !has_operator(code) && words.filter(|word| !word.ends_with(',')).count() == 3
}

/// Decides for a text that has an `alphabet:` line, or no other line than comments.
pub(super) fn around_an_alphabet(sample: &Sample) -> Verdict {
    let has_alphabet = sample.body.len() < sample.head.len();
    match sample.body[..] {
        [] if has_alphabet => sure(Format::Text),
        [] if sample.source.text.trim().contains(char::is_whitespace) => {
            Some(Err(foreign::only_comments(sample.source)))
        }
        // Alone, `#` is the usual sentinel.
        [] => sure(Format::Regex),
        [line] => {
            let is_words =
                line.contains(' ') && !has_operator(line) && math::inside(line).is_none();
            when(has_alphabet && is_words, Format::Text)
        }
        _ => when(has_alphabet, Format::Text),
    }
}

pub(super) fn one_line(sample: &Sample) -> Verdict {
    if math::is_displayed(sample.source.text) {
        return sure(Format::Regex);
    }
    let [line] = sample.body[..] else {
        return None;
    };
    if math::inside(line).is_some() {
        return sure(Format::Regex);
    }
    if foreign::is_prose(line) {
        return Some(Err(foreign::prose(sample.source, line)));
    }
    if line.split_ascii_whitespace().nth(1) == Some("U") {
        return sure(Format::Regex);
    }
    let first_word = line.split(' ').next().unwrap_or_default();
    let is_misspelt_keyword = first_word.len() > 1 && first_word.ends_with(':');
    if has_three_words(line) || is_misspelt_keyword {
        return sure(Format::Text);
    }
    if line == "0" {
        let note = Note::new("“0” is read as a regex. As AT&T text it accepts the empty word.");
        return Some(Ok(Guess::with_note(
            Format::Regex,
            note.or_format(Format::Att),
        )));
    }
    let is_sign = |c: char| c.is_ascii_punctuation() && !"#$".contains(c);
    if line.len() >= 10
        && line.contains(is_sign)
        && !has_operator(line)
        && !line.contains(['[', '\\', '^', '.'])
    {
        let note = Note::new(
            "This is read as a regex, but it has no operator, so its language is one word.",
        );
        return Some(Ok(Guess::with_note(Format::Regex, note)));
    }
    sure(Format::Regex)
}

pub(super) fn several_lines(sample: &Sample) -> Verdict {
    let lines = &sample.body;
    let (first, last) = (lines.first()?, lines.last()?);
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let most = |test: &dyn Fn(&str) -> bool| 2 * count(test) >= lines.len();
    let is_row =
        |line: &str| line.starts_with(['*', '@', '|']) || ",;\t".contains(table::separator(line));
    let is_word = |line: &str| !line.contains(' ') && !has_operator(line) && !is_row(line);
    let has_arrow = |line: &str| line.contains(['→', '>']);
    let has_star = lines.iter().any(|line| line.starts_with('*'));

    if table::has_heading(first) {
        sure(Format::Table)
    } else if most(&att::fits) && lines.iter().any(|line| att::fits(line) && !is_word(line)) {
        sure(Format::Att)
    } else if lines.len() <= 3 && has_operator(last) && !is_row(last) && !last.contains('=') {
        sure(Format::Regex)
    } else if most(&foreign::is_prose) {
        Some(Err(foreign::prose(sample.source, first)))
    } else if most(&has_three_words) && !has_star {
        sure(Format::Text)
    } else if most(&is_row) || has_star {
        sure(Format::Table)
    } else if 4 * count(&is_word) >= 3 * lines.len() && !most(&has_arrow) {
        let note = Note::new("This is read as a list of words, one on each line.");
        Some(Ok(Guess::with_note(Format::Words, note)))
    } else {
        let has_equation = lines.iter().any(|line| line.contains('='));
        when(count(&has_three_words) > 0 && !has_equation, Format::Text)
    }
}
