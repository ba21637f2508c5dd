//! The automaton of a finite set of words.
//!
//! The words are sorted. Each then shares with the word before it the longest prefix that it shares
//! with any earlier word, so only the path of that one word must be remembered. Sorting takes
//! O(n log n) comparisons for n words, and the rest is linear in their total length.

use super::source::Source;
use crate::automaton::{Nfa, NfaBuilder, State, StateNames};
use crate::error::Result;

/// A DFA with one numbered state for each prefix of `words`. Each character is a symbol. `job`
/// names the input in a refusal.
pub(super) fn trie(source: &Source, mut words: Vec<&str>, job: &str) -> Result<Nfa> {
    words.sort_unstable();
    let mut builder = NfaBuilder::default();
    let mut accepting = vec![false];
    let mut previous = "";
    // The state after each prefix of `previous`, by the prefix's length in characters.
    let mut path: Vec<State> = vec![0];
    for word in words {
        let pairs = word.chars().zip(previous.chars());
        let shared = pairs.take_while(|(ours, theirs)| ours == theirs).count();
        let states = accepting.len() + word.chars().count() - shared;
        source.options.limits.check_states(states as u64, job)?;

        path.truncate(shared + 1);
        let mut state = path[shared];
        for character in word.chars().skip(shared) {
            let next = accepting.len() as State;
            accepting.push(false);
            let symbol = builder.symbol(character.encode_utf8(&mut [0; 4]));
            builder.transition(state, symbol, next);
            path.push(next);
            state = next;
        }
        accepting[state as usize] = true;
        previous = word;
    }
    builder.start(0);
    let mut nfa = builder.finish();
    nfa.names = StateNames::Numbers;
    nfa.accepting = accepting;
    Ok(nfa)
}
