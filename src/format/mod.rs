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
mod collector;
mod declaration;
mod decode;
mod detect;
mod dot;
mod edge_label;
mod edge_list;
mod everyday;
mod fasta;
mod fastq;
mod gfa;
mod gzip;
mod jflap;
mod json;
mod kind;
mod label;
mod names;
mod options;
mod pairing;
mod parts;
mod pcre;
mod reading;
mod regex;
mod saved;
mod scanner;
mod sequences;
mod sketch;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod tex;
mod text;
mod tikz;
mod trie;
mod tuple;
mod words;
mod writing;
mod zero;

pub(crate) use decode::decode;
pub(crate) use detect::link_fragment;
pub(crate) use everyday::is_everyday;
pub use kind::Format;
pub(crate) use label::comment_after_order;
pub(crate) use label::display_order;
pub(crate) use label::{display_label, parse_label, parse_order};
pub(crate) use label::{display_label_in, show_order};
pub use options::{ReadOptions, WriteOptions};
pub(crate) use pairing::Pairing;
pub(crate) use pcre::regex_format;
#[cfg(feature = "cli")]
pub(crate) use reading::Alternative;
pub(crate) use reading::Choice;
pub use reading::{Note, Reading};
pub(crate) use saved::{SAVED_VERSION, SavedInput, read_saved};
pub(crate) use sequences::GAP;
pub use sequences::Sequences;
pub(crate) use text::write_text;
pub(crate) use writing::merged_edges;
#[cfg(feature = "cli")]
pub(crate) use {
    decode::decode_owned,
    detect::check_beginning,
    regex::lines::{check_regex_length, longest_regex},
};

/// What the page needs besides the public items.
pub(crate) mod internal {
    pub use super::decode::decode;
    pub use super::everyday::{is_everyday, read_everyday};
    pub use super::label::{display_label, display_order, parse_order, show_label, show_order};
    pub use super::reading::Choice;
}

use std::sync::Arc;

use crate::automaton::{Alphabet, Nfa};
use crate::error::{Error, Result};
use kind::Reader;
use source::Source;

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
    #[doc(hidden)]
    pub positions: Vec<Option<[f64; 2]>>,
    /// Whether the states are made up, so that the user would not recognise them.
    pub(crate) is_made_up: bool,
    /// Whether the input marks no start, so that the reader chose those of `nfa`.
    pub(crate) start_is_guessed: bool,
    pub(crate) sequences: Option<Arc<Sequences>>,
}

impl Parsed {
    /// The named strings of a word list, FASTA, FASTQ, or a regex that is one word. O(1) time.
    pub fn sequences(&self) -> Option<&Sequences> {
        self.sequences.as_deref()
    }

    /// Whether the reader made the states up, as it does for a regex, a word list, FASTA and GFA.
    /// Their names then mean nothing to the user. It takes constant time.
    ///
    /// ```
    /// use wheeler::format::{ReadOptions, read};
    ///
    /// assert!(read("cat\ncar", &ReadOptions::default())?.has_made_up_states());
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn has_made_up_states(&self) -> bool {
        self.is_made_up
    }
}

/// Reads an automaton in any [`Format`], or from a file that the page has saved.
///
/// The time is linear in the text and in the automaton, apart from sorting the words of a list.
///
/// ```
/// use wheeler::format::{Format, ReadOptions, read};
///
/// let parsed = read(">one\nACGT\n>two\nact", &ReadOptions::default())?;
/// assert_eq!(parsed.format, Format::Fasta);
/// assert_eq!(parsed.nfa.alphabet().names(), ["A", "C", "G", "T"]);
/// # Ok::<(), wheeler::Error>(())
/// ```
///
/// # Errors
/// If the text is malformed, is not a finite automaton, or goes past the limits.
pub fn read(text: &str, options: &ReadOptions) -> Result<Parsed> {
    options.limits.check_input(text.len() as u64)?;
    let text = decode::clean(text);
    match SavedInput::read(&Source::new(&text, options)) {
        Some(saved) => read_saved_input(&saved?, options),
        None => read_clean(&text, options, detect::guess, any_reader),
    }
}

/// Reads the text of a saved file or a link, by the settings that come with it.
pub(crate) fn read_saved_input(saved: &SavedInput, options: &ReadOptions) -> Result<Parsed> {
    let text = decode::clean(&saved.text);
    let mut parsed = read_clean(&text, &saved.options(options), detect::guess, any_reader)?;
    if let Some(order) = &saved.order {
        parsed.nfa.prefer_order(order);
    }
    Ok(parsed)
}

fn any_reader(format: Format) -> Reader {
    format.entry().read
}

fn read_clean(
    text: &str,
    options: &ReadOptions,
    guess: fn(&Source) -> Result<detect::Guess>,
    reader: fn(Format) -> Reader,
) -> Result<Parsed> {
    if text.trim_start().is_empty() {
        return Err(Error::new("the input is empty")
            .remedy("Give an automaton, or a regex such as (a|b)*a."));
    }
    let mut source = Source::new(text, options);
    let format = match options.format {
        Some(format) => format,
        None => {
            let guess = guess(&source)?;
            source.notes.extend(guess.note);
            guess.format
        }
    };
    let nfa = reader(format)(&mut source)?;
    if format == Format::Regex {
        source.sequences = words::single_word(text, &nfa);
    }
    Ok(Parsed {
        nfa,
        format,
        notes: source.notes,
        positions: source.positions,
        is_made_up: source.is_made_up,
        start_is_guessed: source.start_is_guessed,
        sequences: source.sequences,
    })
}

/// Reads a file's bytes, in UTF-8, UTF-16 or Windows-1252, and perhaps compressed with gzip.
///
/// It costs what [`read`] does, and a pass to decode the bytes.
///
/// ```
/// use wheeler::format::{ReadOptions, read_bytes};
///
/// let parsed = read_bytes(b"caf\xe9", &ReadOptions::default())?;
/// assert_eq!(parsed.nfa.alphabet().names(), ["a", "c", "f", "é"]);
/// # Ok::<(), wheeler::Error>(())
/// ```
///
/// # Errors
/// As [`read`], and if the bytes are not text.
pub fn read_bytes(bytes: &[u8], options: &ReadOptions) -> Result<Parsed> {
    let (text, note) = decode(bytes, &options.limits)?;
    let mut parsed = read(&text, options)?;
    parsed.notes.extend(note);
    Ok(parsed)
}

/// Writes `nfa` as text that reads back as the same language.
///
/// It takes O(m log m) time for m transitions. A table has a cell for each state and symbol, and an
/// edge list determinises an automaton with ε-moves or several starts.
///
/// ```
/// use wheeler::Nfa;
/// use wheeler::format::{Format, WriteOptions, write};
///
/// let nfa = Nfa::new("p", ["q"], [("p", "a", "q")]);
/// let text = write(&nfa, Format::Text, &WriteOptions::default())?;
/// assert_eq!(text, "start: p\naccept: q\np a q\n");
/// # Ok::<(), wheeler::Error>(())
/// ```
///
/// # Errors
/// If `format` is not [writable](Format::is_writable), or cannot hold one of the symbols.
pub fn write(nfa: &Nfa, format: Format, options: &WriteOptions) -> Result<String> {
    let Some(writer) = &format.entry().writer else {
        let remedy = format!("Choose from {}.", Format::names(Format::writable()));
        return Err(format.unwritable().remedy(remedy));
    };
    (writer.write)(nfa, options)
}

/// Whether the symbols come back in another order after [`write`]. An edge list with a sentinel
/// always keeps it.
pub(crate) fn order_is_lost(nfa: &Nfa, format: Format) -> bool {
    let writer = format.entry().writer.as_ref();
    if writer.is_some_and(|writer| writer.keeps_order) {
        return false;
    }
    let mut used = writing::used_symbols(nfa);
    // Numbers are ordered in another way once the last other symbol is gone.
    if format == Format::EdgeList && !used.iter().all(|name| source::is_integer(name)) {
        used = edge_list::written_symbols(nfa);
    }
    Alphabet::sorted(used.clone()).names() != used
}
