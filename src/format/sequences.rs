//! The strings of a word list, a FASTA file or a FASTQ file, each with its name.

use std::sync::Arc;

use super::source::Source;
use super::trie::trie;
use crate::automaton::{Alphabet, Nfa, NfaBuilder, Strings};
use crate::error::Result;

/// What stands in a row of an alignment where the string has no letter.
pub(crate) const GAP: char = '-';

/// Named strings in the order of the input, with any repeats. Each character is a symbol.
///
/// ```
/// use wheeler::format::{ReadOptions, read};
///
/// let parsed = read(">one first read\nGAT\n>two\nc-t", &ReadOptions::default())?;
/// let sequences = parsed.sequences().expect("FASTA has sequences");
/// assert_eq!(Vec::from_iter(sequences.iter()), [("one", "GAT"), ("two", "CT")]);
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sequences {
    pub(crate) names: Strings,
    pub(crate) strings: Strings,
    /// The strings with their gaps, if the reader took any out.
    aligned: Option<Strings>,
}

impl Sequences {
    /// Each name and string. A name is a record's first word, or else the number of the record or
    /// line, from 1.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.names.iter().zip(self.strings.iter())
    }

    /// The name and string with this index, from 0. O(1) time.
    pub fn get(&self, index: usize) -> Option<(&str, &str)> {
        (index < self.names.len()).then(|| (&self.names[index], &self.strings[index]))
    }

    /// The strings as the rows of an alignment, with each [`GAP`].
    pub(crate) fn rows(&self) -> &Strings {
        self.aligned.as_ref().unwrap_or(&self.strings)
    }

    /// Adds a string in which every character is a symbol.
    pub(super) fn push_word(&mut self, line_number: usize, word: &str) {
        self.names.push(&line_number.to_string());
        self.strings.push(word);
    }

    /// Adds a record. `header` is without its first character, and `row` may have gaps.
    pub(super) fn push_record(&mut self, header: &str, row: &str) {
        match header.split_ascii_whitespace().next() {
            Some(name) => self.names.push(name),
            None => self.names.push(&(self.names.len() + 1).to_string()),
        }
        if self.aligned.is_none() && !row.contains(GAP) {
            self.strings.push(row);
            return;
        }
        let aligned = self.aligned.get_or_insert_with(|| self.strings.clone());
        aligned.push(row);
        self.strings.push(&row.replace(GAP, ""));
    }

    /// Refuses a list that is still growing, once its tables pass the limit on memory.
    pub(super) fn check_growth(&self, source: &Source, job: &str) -> Result<()> {
        const BYTES_EACH: u64 = 64;
        let bytes = BYTES_EACH * self.names.len() as u64;
        source.options.limits.check_memory(bytes, job)
    }

    /// The most letters that one string may have. In the trie, each is a state.
    pub(super) fn most_letters(source: &Source) -> u64 {
        if source.options.graph_is_chosen {
            u64::MAX
        } else {
            source.options.limits.states
        }
    }

    /// Hands the strings to `source`, and returns their automaton. `job` names the input in a
    /// refusal.
    pub(super) fn finish(self, source: &mut Source, job: &str) -> Result<Nfa> {
        let nfa = if source.options.graph_is_chosen {
            self.alphabet_only()
        } else {
            trie(source, self.strings.iter().collect(), job)?
        };
        source.is_made_up = true;
        source.sequences = Some(Arc::new(self));
        Ok(nfa)
    }

    /// The letters of the strings, in the default order.
    pub(crate) fn alphabet(&self) -> Alphabet {
        self.alphabet_only().alphabet
    }

    /// An automaton with the symbols of the strings, and no state.
    fn alphabet_only(&self) -> Nfa {
        let mut builder = NfaBuilder::default();
        let mut is_seen = vec![false; char::MAX as usize + 1];
        for character in self.strings.iter().flat_map(str::chars) {
            if !std::mem::replace(&mut is_seen[character as usize], true) {
                builder.symbol(character.encode_utf8(&mut [0; 4]));
            }
        }
        builder.finish()
    }
}
