//! Reading and writing automata as text.
//!
//! [`read`] detects the format and reports each guess as a [`Note`]:
//!
//! ```
//! use wheeler::format::{Format, ReadOptions, Reading, read};
//!
//! let mut options = ReadOptions::default();
//! let parsed = read("(a+b)*", &options)?;
//! assert_eq!(parsed.format, Format::Regex);
//! assert!(parsed.notes[0].text.contains("one or more"));
//!
//! options.readings.push(Reading::PlusUnion);
//! assert!(read("(a+b)*", &options)?.notes[0].text.contains("read as union"));
//! # Ok::<(), wheeler::Error>(())
//! ```

mod att;
mod decode;
mod detect;
mod dot;
mod edge_label;
mod edge_list;
mod jflap;
mod json;
mod kind;
mod label;
mod pcre;
mod reading;
mod regex;
mod saved;
mod scanner;
mod sketch;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod writing;

pub(crate) use decode::decode;
pub use kind::Format;
pub(crate) use label::{display_label, parse_label, parse_order, show_label, show_order};
pub(crate) use reading::Choice;
pub use reading::{Note, Reading};
pub(crate) use text::write_text;
pub(crate) use writing::merged_edges;

use crate::automaton::{Alphabet, Nfa};
use crate::error::{Error, Result};
use crate::limits::Limits;
use source::Source;

/// How to read an input. The default detects everything.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Overrides detection.
    pub format: Option<Format>,
    /// Helps detection where the content leaves a doubt.
    pub file_name: Option<String>,
    /// Answers to guesses. Among conflicting ones the last wins.
    pub readings: Vec<Reading>,
    /// How large the input and its expansion may be.
    pub limits: Limits,
}

/// An input that has been read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The automaton as it was written.
    pub nfa: Nfa,
    /// The format that it was read in.
    pub format: Format,
    /// Every guess that was made.
    pub notes: Vec<Note>,
    /// One for each state, finite and with y down; empty if the input has none.
    pub(crate) positions: Vec<Option<[f64; 2]>>,
    /// Whether the states are made up, so that the user would not recognise them.
    pub(crate) from_regex: bool,
}

/// Reads an automaton in any [`Format`].
///
/// # Errors
/// If the text is malformed, is not a finite automaton, or goes past the limits.
pub fn read(text: &str, options: &ReadOptions) -> Result<Parsed> {
    options.limits.check_input(text.len() as u64)?;
    let text = decode::clean(text);
    saved::read(&text, options).unwrap_or_else(|| read_clean(&text, options))
}

fn read_clean(text: &str, options: &ReadOptions) -> Result<Parsed> {
    if text.trim_start().is_empty() {
        return Err(Error::new("the input is empty")
            .remedy("Give an automaton, or a regex such as (a|b)*a."));
    }
    let mut source = Source::new(text, options);
    let format = match options.format {
        Some(format) => format,
        None if pcre::claims(&source) => Format::Pcre,
        None => detect::detect(&mut source)?,
    };
    let nfa = match format {
        Format::Text => text::read(&mut source),
        Format::Regex => regex::read(&mut source),
        Format::EdgeList => edge_list::read(&mut source),
        Format::Jflap => jflap::read(&mut source),
        Format::Dot => dot::read(&mut source),
        Format::Table => table::read(&mut source),
        Format::Json => json::read(&mut source),
        Format::Att => att::read(&mut source),
        Format::Pcre => pcre::read(&mut source),
    }?;
    Ok(Parsed {
        nfa,
        format,
        notes: source.notes,
        positions: source.positions,
        from_regex: source.from_regex,
    })
}

/// Reads a file's bytes, in UTF-8, UTF-16 or Windows-1252.
///
/// # Errors
/// As [`read`], and if the bytes are not text.
pub fn read_bytes(bytes: &[u8], options: &ReadOptions) -> Result<Parsed> {
    let (text, note) = decode(bytes, &options.limits)?;
    let mut parsed = read(&text, options)?;
    parsed.notes.extend(note);
    Ok(parsed)
}

#[derive(Clone, Debug, Default)]
pub(crate) struct WriteOptions {
    /// One for each state, with y down, or empty.
    pub positions: Vec<[f64; 2]>,
    /// Makes an edge list that the paper's tool accepts.
    pub sentinel: bool,
}

/// Text that reads back as the same language, or a refusal where `format` cannot hold it.
pub(crate) fn write(nfa: &Nfa, format: Format, options: &WriteOptions) -> Result<String> {
    match format {
        Format::Text => Ok(write_text(nfa)),
        Format::EdgeList => edge_list::write(nfa, options.sentinel),
        Format::Jflap => jflap::write(nfa, &options.positions),
        Format::Dot => Ok(dot::write(nfa, &options.positions)),
        Format::Table => table::write(nfa),
        Format::Json => Ok(json::write(nfa)),
        Format::Att => att::write(nfa),
        Format::Regex | Format::Pcre => {
            Err(Error::new("an automaton cannot be written as a regex")
                .remedy("Choose text, edge-list, jflap, dot, table, json or att."))
        }
    }
}

/// Whether the symbols come back in another order after [`write`]. An edge list with a sentinel
/// always keeps it.
pub(crate) fn order_is_lost(nfa: &Nfa, format: Format) -> bool {
    let used = writing::used_symbols(nfa);
    !matches!(format, Format::Text | Format::Dot | Format::Json)
        && Alphabet::sorted(used.clone()).names() != used
}
