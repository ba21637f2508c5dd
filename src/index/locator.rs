//! Finds how often and where a pattern occurs in a list of strings.
//!
//! Each state of the graph of paths is a prefix of one string, and its Wheeler order sorts those
//! prefixes from their last letters back. The prefixes that end in a pattern are one range of that
//! order, and each is an occurrence. So the order is all that is kept, with the strings beside it,
//! and the graph itself is never built.
//!
//! The order is the suffix array of the reversed strings, which takes linear time. Two binary
//! searches find the range of a pattern of length k, in O(k log n) time for n letters.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::suffix_array::suffix_array;
use super::{Found, Tokenizer};
use crate::automaton::{Alphabet, NONE, Symbol};
use crate::error::{Error, Result};
use crate::format::{self, Format, Parsed, ReadOptions, Sequences};
use crate::graph::GraphKind;
use crate::graph::strings::Symbols;
use crate::limits::{Limits, check_available};

const JOB: &str = "indexing the strings";

/// Stands after each reversed string, and is less than every letter.
const SEPARATOR: u32 = 0;

/// The most that a letter takes while the index is built.
const BYTES_PER_LETTER: u64 = 20;

/// One of the two strands of DNA or RNA.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Strand {
    /// The pattern as it is written.
    #[serde(rename = "+")]
    Forward,
    /// Its reverse complement.
    #[serde(rename = "-")]
    Reverse,
}

/// One occurrence of a pattern. Positions count letters from 0, along the string as it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Match {
    /// The string's index in its [`Sequences`].
    pub sequence: usize,
    /// The first position.
    pub start: usize,
    /// The position past the last.
    pub end: usize,
    /// Whether the pattern or its reverse complement stands there.
    pub strand: Strand,
}

/// An index of the strings of a word list, FASTA or FASTQ, in eight bytes for each letter.
///
/// ```
/// use wheeler::format::ReadOptions;
/// use wheeler::index::{Locator, Strand};
///
/// let locator = Locator::read(">one\nGATTACA\n>two\nTAAT", &ReadOptions::default())?;
/// assert_eq!(locator.count("att", false), 1);
/// let found = locator.locate("att", true)[1];
/// assert_eq!((found.start, found.end, found.strand), (1, 4, Strand::Reverse));
/// assert_eq!(locator.sequences().get(found.sequence), Some(("two", "TAAT")));
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Locator {
    sequences: Arc<Sequences>,
    tokenizer: Tokenizer,
    /// Each string reversed, and then a separator. A letter is its symbol plus 1.
    text: Vec<u32>,
    /// Where each string's separator stands in `text`.
    separators: Vec<u32>,
    /// The suffix array of `text`. It begins with the separators, which all stand for the start.
    sorted: Vec<u32>,
}

impl Locator {
    /// Reads `text` and indexes its strings. It builds no automaton, so the limit on states does
    /// not hold.
    ///
    /// # Errors
    /// As [`format::read`] and [`Locator::new`].
    pub fn read(text: &str, options: &ReadOptions) -> Result<Self> {
        let mut options = options.clone();
        GraphKind::Paths.prepare(&mut options);
        Locator::new(&format::read(text, &options)?, &options.limits)
    }

    /// Indexes the [`sequences`](Parsed::sequences) of `parsed`, in linear time.
    ///
    /// # Errors
    /// If it has none, or the index outgrows the memory limit.
    pub fn new(parsed: &Parsed, limits: &Limits) -> Result<Self> {
        let Some(sequences) = parsed.sequences.clone() else {
            let cause = format!(
                "only a word list, FASTA or FASTQ has places to locate a pattern at, but this is \
                 read as {}",
                parsed.format.name()
            );
            return Err(Error::new(cause).remedy("Search it without locating."));
        };
        Locator::of(sequences, parsed.format, parsed.nfa.alphabet(), limits)
    }

    /// `order` need not have every letter, as a graph of columns may lack the symbol `-`.
    pub(crate) fn of(
        sequences: Arc<Sequences>,
        format: Format,
        order: &Alphabet,
        limits: &Limits,
    ) -> Result<Self> {
        let lengths = sequences
            .strings
            .iter()
            .map(|string| string.chars().count() as u64 + 1);
        let length: u64 = lengths.sum();
        limits.check_memory(length * BYTES_PER_LETTER, JOB)?;
        if length >= u64::from(NONE) {
            let cause = "the strings have more letters than 32 bits can count";
            return Err(Error::new(cause).remedy("Split the file."));
        }
        check_available(length * BYTES_PER_LETTER, JOB)?;

        let alphabet = sequences.alphabet().arranged(order.names());
        let symbols = Symbols::new(&alphabet);
        let mut text = Vec::with_capacity(length as usize);
        let mut separators = Vec::new();
        for string in sequences.strings.iter() {
            text.extend(string.chars().rev().map(|letter| symbols.of(letter) + 1));
            separators.push(text.len() as u32);
            text.push(SEPARATOR);
        }
        // Sorting reads the text at random, and bytes fit the cache better.
        let sorted = if alphabet.len() <= u8::MAX.into() {
            let bytes: Vec<u8> = text.iter().map(|&letter| letter as u8).collect();
            suffix_array(&bytes, alphabet.len() + 1)
        } else {
            suffix_array(&text, alphabet.len() + 1)
        };
        Ok(Locator {
            tokenizer: Tokenizer::for_format(&alphabet, format),
            sequences,
            text,
            separators,
            sorted,
        })
    }

    /// The strings that are searched. O(1) time.
    pub fn sequences(&self) -> &Sequences {
        &self.sequences
    }

    /// How many matches [`locate`](Locator::locate) would give, in O(k log n) time for a pattern of
    /// k letters.
    pub fn count(&self, pattern: &str, both_strands: bool) -> usize {
        let strands = self.tokenizer.strands(pattern, both_strands);
        strands
            .iter()
            .map(|(_, symbols)| self.rows(symbols).len())
            .sum()
    }

    /// Every occurrence of `pattern`, and with `both_strands` of its reverse complement, sorted by
    /// string, start and strand. Occurrences may overlap. Each takes O(log n) time.
    pub fn locate(&self, pattern: &str, both_strands: bool) -> Vec<Match> {
        let mut matches = Vec::new();
        for (strand, symbols) in self.tokenizer.strands(pattern, both_strands) {
            for &at in &self.sorted[self.rows(&symbols)] {
                let sequence = self.separators.partition_point(|&separator| separator < at);
                let end = (self.separators[sequence] - at) as usize;
                matches.push(Match {
                    sequence,
                    start: end - symbols.len(),
                    end,
                    strand,
                });
            }
        }
        matches.sort_unstable();
        matches
    }

    /// It numbers only the letters that occur, where an order may have given the automaton more.
    #[cfg(feature = "cli")]
    pub(crate) fn tokenizer(&self) -> &Tokenizer {
        &self.tokenizer
    }

    /// The answer of the graph of paths, with the range in its Wheeler order. The symbols are
    /// those of the locator's own tokenizer.
    #[doc(hidden)]
    pub fn find(&self, pattern: &[Symbol]) -> Found {
        let rows = self.rows(pattern);
        // The prefixes that are no longer than the pattern come first.
        let prefixes = self.sorted[rows.clone()].iter().map(|&at| at as usize);
        let mut equal = prefixes.take_while(|at| self.text[at + pattern.len()] == SEPARATOR);
        let repeated_starts = self.separators.len() - 1;
        let state = |row: usize| row.saturating_sub(repeated_starts) as u32;
        Found {
            occurs: !rows.is_empty(),
            accepted: equal.any(|at| at == 0 || self.text[at - 1] == SEPARATOR),
            range: (!rows.is_empty()).then(|| state(rows.start)..state(rows.end)),
        }
    }

    /// The number of states of the graph of paths.
    #[doc(hidden)]
    pub fn state_count(&self) -> usize {
        self.text.len() - self.separators.len() + 1
    }

    #[doc(hidden)]
    pub fn bits(&self) -> u64 {
        32 * (self.text.len() + self.separators.len() + self.sorted.len()) as u64
    }

    /// The places in `sorted` of the prefixes that end in `pattern`.
    fn rows(&self, pattern: &[Symbol]) -> Range<usize> {
        // A symbol outside the alphabet stays greater than every letter.
        let reversed = pattern.iter().rev().map(|symbol| symbol.saturating_add(1));
        let reversed: Vec<u32> = reversed.collect();
        let ending = |&at: &u32| {
            let rest = &self.text[at as usize..];
            &rest[..rest.len().min(reversed.len())]
        };
        let first = self.sorted.partition_point(|at| ending(at) < &reversed[..]);
        // Most patterns are rare, so the end is sought from `first`, in steps that double.
        let from_first = &self.sorted[first..];
        let mut bound = 1;
        while from_first
            .get(bound)
            .is_some_and(|at| ending(at) == reversed)
        {
            bound *= 2;
        }
        let near = &from_first[..bound.min(from_first.len())];
        first..first + near.partition_point(|at| ending(at) == reversed)
    }
}
