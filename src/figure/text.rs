//! Font sizes, and the room that text takes when no font is at hand to measure it.

use unicode_width::UnicodeWidthChar;

pub const STATE_FONT: f64 = 16.0;
pub const EDGE_FONT: f64 = 16.0;
pub const TAG_FONT: f64 = 12.0;
/// The labels of a chart's ticks and pins.
pub const CHART_FONT: f64 = 15.0;
/// The ω of a tick, and how far it is raised.
pub const SUPERSCRIPT_FONT: f64 = 11.0;
pub const SUPERSCRIPT_RISE: f64 = 5.5;

/// Wider text is cut.
const WIDEST: f64 = 190.0;

/// A character's advance in ems: a little more than in Segoe UI, San Francisco and Roboto, and
/// close to DejaVu Sans, the widest font that `system-ui` commonly means.
fn advance(c: char) -> f64 {
    match c {
        ' ' | ',' | '.' | ':' | ';' | '\'' | '|' | 'i' | 'j' | 'l' | 'I' | '·' => 0.32,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '-' | '!' | '/' | '\\' => 0.41,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' | 'ω' => 0.96,
        'a'..='z' | '0'..='9' | 'α'..='ψ' => 0.63,
        _ => match c.width() {
            Some(0) => 0.0,
            Some(2) => 1.25,
            _ => 0.8,
        },
    }
}

pub(super) fn width(text: &str, font: f64) -> f64 {
    text.chars().map(advance).sum::<f64>() * font
}

/// One line that any XML document may hold, cut to the width of a label.
pub(super) fn fit(text: &str, font: f64) -> String {
    cut(text.chars(), font, WIDEST).into_iter().collect()
}

/// Cuts from the front, because the end of a word decides its co-lex rank.
pub(super) fn fit_end(text: &str, font: f64, widest: f64) -> String {
    cut(text.chars().rev(), font, widest)
        .into_iter()
        .rev()
        .collect()
}

pub(super) fn cut(chars: impl Iterator<Item = char>, font: f64, widest: f64) -> Vec<char> {
    let (mut kept, mut used) = (Vec::new(), 0.0);
    for c in chars.map(printable) {
        // The floor bounds the length of a run of combining marks.
        used += advance(c).max(0.05) * font;
        if used > widest {
            kept.truncate(kept.len().saturating_sub(1));
            kept.push('…');
            break;
        }
        kept.push(c);
    }
    kept
}

pub(super) fn printable(c: char) -> char {
    match c {
        _ if c.is_whitespace() => ' ',
        '\0'..='\x1f' | '\x7f'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// Lines of whole words, each as long as fits in `room`.
pub(super) fn wrap(text: &str, font: f64, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if width(line, font) + width(" ", font) + width(word, font) <= room => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
