//! What every reader shares: the text, the user's settings, and the way to report on both.

use std::sync::Arc;

use super::{Note, ReadOptions, Reading, Sequences};
use crate::automaton::Nfa;
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::numbers::grouped;

/// One input while it is read.
pub(super) struct Source<'a> {
    /// Lines end in `\n`, and all white space is ASCII.
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub notes: Vec<Note>,
    pub positions: Vec<Option<[f64; 2]>>,
    /// Whether the reader made the states up.
    pub is_made_up: bool,
    pub start_is_guessed: bool,
    pub sequences: Option<Arc<Sequences>>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        Source {
            text,
            options,
            notes: Vec::new(),
            positions: Vec::new(),
            is_made_up: false,
            start_is_guessed: false,
            sequences: None,
        }
    }

    /// An error at the start of `at`, which is a slice of the text.
    pub fn error(&self, at: &str, cause: impl Into<String>, remedy: &str) -> Error {
        self.locate(at, Error::new(cause).remedy(remedy))
    }

    pub fn locate(&self, at: &str, error: Error) -> Error {
        locate(self.text, at, error)
    }

    /// The empty slice after the last thing in the text.
    pub fn end(&self) -> &'a str {
        &self.text[self.text.trim_end().len()..]
    }

    pub fn note(&mut self, text: impl Into<String>) {
        self.notes.push(Note::new(text));
    }

    /// Applies an order that the text gives at `at`.
    pub fn set_order(&self, at: &str, nfa: &mut Nfa, order: &[String]) -> Result<()> {
        nfa.set_order(order).map_err(|mut error| {
            error.cause = harmless(&error.cause, 100);
            self.locate(at, error)
        })
    }

    /// The user's last answer to the question that `default` answers, or else `default`.
    pub fn reading(&self, default: Reading) -> Reading {
        self.answer(default).unwrap_or(default)
    }

    /// The user's last answer to the question that `example` answers.
    pub fn answer(&self, example: Reading) -> Option<Reading> {
        let rivals = example.rivals();
        let mut given = self.options.readings.iter().copied();
        given.rfind(|reading| rivals.contains(reading))
    }

    /// Refuses an automaton without a start, unless it is read as a graph.
    pub fn check_start(&self, nfa: &Nfa, at: &str, remedy: &str) -> Result<()> {
        if nfa.starts.is_empty() && !self.options.as_graph {
            return Err(self.locate(at, no_start(remedy)));
        }
        Ok(())
    }

    /// Checks a vector that is still growing against the limit on memory. It may hold twice what it
    /// uses.
    pub fn check_growth<T>(&self, items: &[T], job: &str) -> Result<()> {
        self.options
            .limits
            .check_memory(2 * size_of_val(items) as u64, job)
    }

    /// Ranges, repeats and subgraphs make many transitions from a few bytes; those written out are
    /// always allowed.
    pub fn check_transitions(&self, count: u64, job: &str) -> Result<()> {
        let limit = self.options.limits.states.saturating_mul(4);
        let allowed = limit.saturating_add(self.text.len() as u64);
        if count <= allowed.min(u64::from(u32::MAX / 2)) {
            return Ok(());
        }
        let cause = format!(
            "{job} needs more than {} transitions, four times the limit on states",
            grouped(limit)
        );
        Err(Error::past(Limit::States, cause))
    }
}

/// Places `error` where the slice `at` starts in `text`. This takes linear time, so it is for
/// faults only.
pub(super) fn locate(text: &str, at: &str, error: Error) -> Error {
    let Some(before) = text.get(..at.as_ptr().addr().wrapping_sub(text.as_ptr().addr())) else {
        return error;
    };
    let line_start = before.rfind('\n').map_or(0, |end| end + 1);
    error.at(
        before.bytes().filter(|&byte| byte == b'\n').count() + 1,
        before[line_start..].chars().count() + 1,
    )
}

pub(super) fn too_deep() -> Error {
    Error::new(format!(
        "the nesting is deeper than the limit of {} levels",
        Limits::NESTING
    ))
    .remedy("Remove the levels that are not needed.")
}

/// The refusal of a machine or a grammar; `what` has its article, as in "a Turing machine".
pub(super) fn not_finite(what: &str) -> Error {
    Error::new(format!("this is {what}, not a finite automaton"))
        .remedy("Give a DFA, an NFA or a regular expression.")
}

pub(super) fn no_start(remedy: &str) -> Error {
    Error::new("no state is marked as the start").remedy(remedy)
}

/// The refusal of a name that is not among the `known` ones of its `kind`.
pub(super) fn unknown_name(
    kind: &str,
    name: &str,
    known: impl Iterator<Item = &'static str>,
) -> Error {
    let known: Vec<&str> = known.collect();
    Error::new(format!("there is no {kind} called {}", quoted(name)))
        .remedy(format!("Choose from {}.", known.join(", ")))
}

/// The first line that is neither blank nor a `#` or `//` comment.
pub(super) fn first_line(text: &str) -> &str {
    content_lines(text)
        .find(|line| !line.starts_with("//"))
        .unwrap_or_default()
}

/// A piece of the input for a message: short, in quotation marks, and harmless to a terminal.
pub(super) fn quoted(piece: &str) -> String {
    format!("“{}”", harmless(piece, 40))
}

/// At most `shown` characters of `piece`, with control characters escaped.
pub(super) fn harmless(piece: &str, shown: usize) -> String {
    let mut text = String::new();
    for (count, c) in piece.chars().take(shown + 1).enumerate() {
        match c {
            _ if count == shown => text.push('…'),
            _ if c.is_control() => text.extend(c.escape_default()),
            _ => text.push(c),
        }
    }
    text
}

/// The trimmed lines that are neither blank nor `#` comments.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines()
        .map(str::trim_ascii)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Whether `token` is a whole number without a sign.
pub(super) fn is_number(token: &str) -> bool {
    !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_integer(token: &str) -> bool {
    is_number(token.strip_prefix('-').unwrap_or(token))
}

/// Whether `word` is in `list`, whatever its letter case.
pub(super) fn is_one_of(word: &str, list: &[&str]) -> bool {
    list.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether `text` has two characters or more.
pub(super) fn is_long(text: &str) -> bool {
    text.chars().nth(1).is_some()
}
