//! A first split into classes, by the short words that each state can read.
//!
//! Both halves of a pair on a cycle read a common word of every length. So two states may be put in
//! different classes unless a chain of states joins them, in which each two neighbours share a
//! word.
//!
//! Over a small alphabet single symbols separate nothing, since some state reads any two of them.
//! Words do: where # is spelled 101 among 00 and 11, they single out the states that read a #. The
//! words are as long as fits, with one bit for each in a machine word. That is at most six symbols,
//! and each takes O(n + m) time.

use super::bits::ones;
use crate::automaton::{NONE, Rows, Step};

/// With more symbols, not even the words of two symbols fit.
const MOST_SYMBOLS: usize = 8;

/// Each state's class, which is below 64, or `NONE` if it reads no such word. There is no result if
/// the graph has only one symbol or too many.
pub(super) fn classes(graph: &Rows<Step>) -> Option<Vec<u32>> {
    let readable = readable_words(graph)?;
    // For each word, the words that are joined to it so far.
    let mut joined: [u64; 64] = std::array::from_fn(|word| 1 << word);
    for &words in readable.iter().filter(|&&words| words != 0) {
        if words & !joined[words.trailing_zeros() as usize] == 0 {
            continue;
        }
        let union = ones(words).fold(0, |union, word| union | joined[word as usize]);
        for word in ones(union) {
            joined[word as usize] = union;
        }
    }
    // A class is named by its least word.
    let class_of = |words: u64| match words {
        0 => NONE,
        _ => joined[words.trailing_zeros() as usize].trailing_zeros(),
    };
    Some(readable.into_iter().map(class_of).collect())
}

/// For each state, a bit for each word that it reads. A word's number has its symbols as digits.
fn readable_words(graph: &Rows<Step>) -> Option<Vec<u64>> {
    let mut symbols = Vec::new();
    for step in graph.items() {
        if !symbols.contains(&step.label) {
            symbols.push(step.label);
            if symbols.len() > MOST_SYMBOLS {
                return None;
            }
        }
    }
    if symbols.len() < 2 {
        return None;
    }
    let digit = |step: &Step| {
        symbols
            .iter()
            .take_while(|&&symbol| symbol != step.label)
            .count()
    };

    // Every state reads the one word of no symbols.
    let mut readable = vec![1u64; graph.len()];
    let mut word_count = 1;
    while word_count * symbols.len() <= 64 {
        let with_prefix = |step: &Step| readable[step.state as usize] << (digit(step) * word_count);
        // The labels of a row differ, so the sum is a union.
        readable = graph
            .iter()
            .map(|row| row.iter().map(with_prefix).sum())
            .collect();
        word_count *= symbols.len();
    }
    Some(readable)
}
