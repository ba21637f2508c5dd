//! The labels of `ragel -V`: lists of codes and ranges, perhaps followed by ` / ` and actions.
//!
//! With `-p` it writes `'a'` for 97, and the symbols are then characters. `DEF` stands for every
//! byte that no other edge of the state reads, so a label is known only with its state.

use std::ops::RangeInclusive;

use super::graph::Graph;
use super::strings::value;
use crate::error::{Error, Result};
use crate::format::scanner::check_width;
use crate::format::source::quoted;

pub(super) struct Ragel {
    prints_characters: bool,
    /// The codes of a `char`, which is signed unless the graph shows otherwise.
    bytes: RangeInclusive<i64>,
}

impl Ragel {
    pub fn new(graph: &Graph) -> Self {
        let is_high = |label| {
            let ranges = ranges(&value(label)).unwrap_or_default();
            ranges.iter().any(|range| *range.end() > 127)
        };
        Ragel {
            prints_characters: graph
                .labels()
                .any(|label| label.contains('\'') || label.starts_with("\"SP")),
            bytes: if graph.labels().any(is_high) {
                0..=255
            } else {
                -128..=127
            },
        }
    }

    pub fn is_default(label: &str) -> bool {
        label == "DEF" || label.starts_with("DEF / ")
    }

    /// The symbols of a label other than `DEF`. An edge for the end of the input has none.
    pub fn symbols(&self, label: &str) -> Result<Vec<String>> {
        if label.starts_with("EOF") {
            return Ok(Vec::new());
        }
        let Some(ranges) = ranges(label) else {
            let cause = format!(
                "Ragel's label {} is more than a list of symbols",
                quoted(label)
            );
            return Err(Error::new(cause).remedy("Remove the conditions from the machine."));
        };
        let mut symbols = Vec::new();
        for range in ranges {
            let width = usize::try_from(range.end().abs_diff(*range.start())).unwrap_or(usize::MAX);
            check_width(width.saturating_add(symbols.len() + 1))?;
            symbols.extend(range.filter_map(|code| self.symbol(code)));
        }
        Ok(symbols)
    }

    /// All symbols that `DEF` can stand for.
    pub fn alphabet(&self) -> impl Iterator<Item = String> {
        self.bytes.clone().filter_map(|code| self.symbol(code))
    }

    fn symbol(&self, code: i64) -> Option<String> {
        if !self.prints_characters {
            return Some(code.to_string());
        }
        let unsigned = if code < 0 { code + 256 } else { code };
        char::from_u32(unsigned.try_into().ok()?).map(String::from)
    }
}

fn ranges(label: &str) -> Option<Vec<RangeInclusive<i64>>> {
    let mut ranges = Vec::new();
    let mut rest = label;
    loop {
        let (low, after_low) = code(rest)?;
        let (high, after) = match after_low.strip_prefix("..") {
            Some(more) => code(more)?,
            None => (low, after_low),
        };
        ranges.push(low..=high);
        if after.is_empty() || after.starts_with(" / ") {
            return Some(ranges);
        }
        rest = after.strip_prefix(", ")?;
    }
}

/// The code that opens `text`, and what follows it. Backslashes are doubled, as DOT needs them.
fn code(text: &str) -> Option<(i64, &str)> {
    match *text.as_bytes() {
        [b'S', b'P', ..] => Some((32, &text[2..])),
        [b'\'', b'\\', b'\\', b'\'', ..] => Some((b'\\'.into(), &text[4..])),
        [b'\'', b'\\', b'\\', letter, b'\'', ..] => {
            let place = b"abtnvfr".iter().position(|&known| known == letter)?;
            Some((7 + place as i64, &text[5..]))
        }
        [b'\'', character, b'\'', ..] => Some((character.into(), &text[3..])),
        _ => {
            let end = text.find(|c: char| c != '-' && !c.is_ascii_digit());
            let (number, rest) = text.split_at(end.unwrap_or(text.len()));
            Some((number.parse().ok()?, rest))
        }
    }
}
