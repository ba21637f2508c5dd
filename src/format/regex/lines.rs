//! The lines of a regex file: the regex, comments, and perhaps an `alphabet:` line.

use super::charset::CharSet;
use super::math;
use crate::automaton::Nfa;
use crate::error::{Error, Result};
use crate::format::scanner::Scanner;
use crate::format::source::{Source, is_long};
use crate::format::text::{Keyword, keyword};
use crate::limits::{Limit, Limits};
use crate::numbers::{MB, grouped};

pub(crate) struct Lines<'a> {
    /// A slice of the source, with any spaces at its ends but those after `regex:`.
    pub regex: &'a str,
    /// Whether `regex:` stands before it.
    pub has_keyword: bool,
    pub alphabet: Option<Declared<'a>>,
}

/// The symbols of an `alphabet:` line, or else those that the options give.
pub(crate) struct Declared<'a> {
    /// The list in the source, if that is where it is.
    at: Option<&'a str>,
    order: Vec<String>,
}

/// The most bytes that a regex may have: eight for each state, as `\u{4e00}` takes. The limit on
/// states would refuse a longer one too, but only after parsing much of it.
pub(crate) fn longest_regex(limits: &Limits) -> u64 {
    limits.states.saturating_mul(8).max(MB)
}

pub(crate) fn check_regex_length(bytes: usize, limits: &Limits) -> Result<()> {
    if bytes as u64 <= longest_regex(limits) {
        return Ok(());
    }
    let cause = format!(
        "the line is too long for a regex within the limit of {} states",
        grouped(limits.states)
    );
    Err(Error::past(Limit::States, cause))
}

impl<'a> Lines<'a> {
    /// It stops at a second regex, so it is quick on a large file of another format.
    pub fn of(source: &Source<'a>) -> Result<Self> {
        if math::is_displayed(source.text) {
            return Ok(Lines {
                alphabet: Declared::by_options(source),
                ..Lines::bare(source.text.trim())
            });
        }
        let filled = || source.text.lines().filter(|line| !line.trim().is_empty());
        // Alone, a line that starts with # is no comment: it is the usual sentinel.
        let is_alone = filled().nth(1).is_none();
        let mut regex = None;
        let mut list = None;
        let mut has_keyword = false;
        for line in filled().filter(|line| is_alone || !line.trim_start().starts_with('#')) {
            let earlier = match keyword(line.trim_start()) {
                Some((Keyword::Alphabet, rest)) => list.replace(rest),
                Some((Keyword::Regex, rest)) => {
                    has_keyword = true;
                    regex.replace(rest.trim_start())
                }
                _ => regex.replace(line),
            };
            if earlier.is_some() {
                return Err(source.error(
                    line.trim_start(),
                    "a regex takes one line, and this is another",
                    "Join the lines with |, or remove one.",
                ));
            }
        }
        let Some(regex) = regex.filter(|regex| !regex.is_empty()) else {
            return Err(source.error(
                source.end(),
                "the regex is empty",
                "Write one, such as (a|b)*a, or () for the empty word.",
            ));
        };
        let alphabet = match list {
            Some(list) => Some(Declared {
                at: Some(list.trim_start()),
                order: Scanner::within(source.text, list, true).order()?,
            }),
            None => Declared::by_options(source),
        };
        Ok(Lines {
            regex,
            has_keyword,
            alphabet,
        })
    }

    /// The lines of an input that is nothing but `regex`.
    pub fn bare(regex: &'a str) -> Self {
        Lines {
            regex,
            has_keyword: false,
            alphabet: None,
        }
    }

    /// Gives `nfa` the order of the `alphabet:` line, if there is one.
    pub fn apply_alphabet(&self, source: &Source, nfa: &mut Nfa) -> Result<()> {
        match &self.alphabet {
            Some(Declared {
                at: Some(at),
                order,
            }) => source.set_order(at, nfa, order),
            _ => Ok(()),
        }
    }
}

impl Declared<'_> {
    pub fn by_options(source: &Source) -> Option<Self> {
        let order = source.options.regex_alphabet.clone()?;
        Some(Declared { at: None, order })
    }

    /// The symbols that are one character long.
    pub fn characters(&self) -> CharSet {
        let short = self.order.iter().filter(|name| !is_long(name));
        CharSet::new(short.flat_map(|name| name.chars()).map(|c| c..=c))
    }

    /// Refuses the `.` or the negation at `at` if it would have to stand for a longer symbol.
    pub fn check_characters(&self, at: Scanner) -> Result<()> {
        if self.order.iter().any(|name| is_long(name)) {
            return Err(at.error(
                "this stands for any character, but the alphabet has longer symbols",
                "Give each symbol one character, with commas between them.",
            ));
        }
        Ok(())
    }
}
