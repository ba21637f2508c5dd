//! Many short strings in one allocation.

use std::ops::{Index, Range};

use super::preload;

/// A list of strings, stored end to end. For a million names it takes a third of the memory of a
/// `Vec<String>`, and none of its million allocations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Strings {
    /// String `i` is `text[starts[i]..starts[i + 1]]`.
    starts: Vec<usize>,
    text: String,
}

impl Default for Strings {
    fn default() -> Self {
        Strings {
            starts: vec![0],
            text: String::new(),
        }
    }
}

impl Strings {
    pub fn push(&mut self, string: &str) {
        self.text.push_str(string);
        self.starts.push(self.text.len());
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|at| &self[at])
    }

    /// Brings strings into the cache, as [`preload`] does values.
    pub fn preload(&self, ids: &[u32]) {
        let spans = ids.iter().map(|&id| self.span(id as usize));
        preload(spans.clone().map(|span| span.len() as u32));
        let byte = |at: usize| self.text.as_bytes().get(at).copied().unwrap_or(0);
        preload(spans.map(|span| u32::from(byte(span.start) ^ byte(span.end))));
    }

    fn span(&self, at: usize) -> Range<usize> {
        self.starts[at]..self.starts[at + 1]
    }
}

impl Index<usize> for Strings {
    type Output = str;

    fn index(&self, at: usize) -> &str {
        &self.text[self.span(at)]
    }
}

impl<S: AsRef<str>> FromIterator<S> for Strings {
    fn from_iter<I: IntoIterator<Item = S>>(strings: I) -> Self {
        let mut all = Strings::default();
        for string in strings {
            all.push(string.as_ref());
        }
        all
    }
}
