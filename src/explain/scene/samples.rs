//! A few words that give an idea of a language.

use std::collections::VecDeque;

use crate::automaton::Dfa;
use crate::explain::brief;

pub const MOST_SAMPLES: usize = 7;

/// The shortest words of a trimmed DFA. A state is left once it has had that many words, because
/// any further word through it has that many before it.
pub(super) fn samples(dfa: &Dfa) -> Vec<String> {
    let mut samples = Vec::new();
    let mut visits = vec![0; dfa.state_count()];
    let mut queue = VecDeque::from_iter(dfa.start().map(|start| (start, Vec::new())));
    while samples.len() < MOST_SAMPLES
        && let Some((state, word)) = queue.pop_front()
    {
        visits[state as usize] += 1;
        if visits[state as usize] > MOST_SAMPLES {
            continue;
        }
        if dfa.is_accepting(state) {
            samples.push(brief(&word, dfa.alphabet()));
        }
        // Further symbols to the same state would only crowd the queue.
        for steps in dfa.out[state].chunk_by(|a, b| a.state == b.state) {
            for step in steps.iter().take(MOST_SAMPLES) {
                queue.push_back((step.state, [&word[..], &[step.label]].concat()));
            }
        }
    }
    samples
}
