//! Searching with no index: follow the set of states at which the pattern so far can end.
//!
//! In goes any trimmed DFA. The set starts as all states, and each symbol replaces it by its
//! successors. It is not empty at the end exactly when the pattern occurs in some word. A symbol
//! costs O(log σ) for each state in the set, so O(n log σ) at worst for n states and σ symbols.

use crate::automaton::{Dfa, Rows, State, Symbol};

/// A trimmed DFA, ready to be searched.
#[derive(Clone, Debug)]
pub(super) struct Sets {
    dfa: Dfa,
    /// The states that each symbol enters. They spare the first step, which is the widest.
    entered_by: Rows<State>,
}

impl Sets {
    pub fn new(dfa: &Dfa) -> Self {
        let arrivals = dfa.out.items().iter().map(|step| (step.label, step.state));
        let with_repeats = Rows::group(dfa.alphabet.len(), arrivals);
        let mut repeats = RepeatFilter::new(dfa.state_count());
        let mut entered_by = Rows::default();
        for targets in with_repeats.iter() {
            let mut targets = targets.to_vec();
            repeats.remove_from(&mut targets);
            entered_by.push(targets);
        }
        Sets {
            dfa: dfa.clone(),
            entered_by,
        }
    }

    pub fn accepts(&self, word: &[Symbol]) -> bool {
        let reached = self.dfa.start.and_then(|start| self.dfa.run(start, word));
        reached.is_some_and(|state| self.dfa.is_accepting(state))
    }

    pub fn occurs(&self, pattern: &[Symbol]) -> bool {
        let Some((&first, rest)) = pattern.split_first() else {
            return self.dfa.state_count() > 0;
        };
        if first as usize >= self.entered_by.len() || self.entered_by[first].is_empty() {
            return false;
        }
        let mut states = self.entered_by[first].to_vec();
        let mut repeats = RepeatFilter::new(self.dfa.state_count());
        for &symbol in rest {
            states.retain_mut(|state| match self.dfa.next(*state, symbol) {
                Some(next) => {
                    *state = next;
                    true
                }
                None => false,
            });
            if states.is_empty() {
                return false;
            }
            repeats.remove_from(&mut states);
        }
        true
    }
}

/// Removes repeated states from a list in linear time.
struct RepeatFilter {
    /// A bit for each state. All are clear between calls.
    seen: Vec<u64>,
}

impl RepeatFilter {
    fn new(states: usize) -> Self {
        RepeatFilter {
            seen: vec![0; states.div_ceil(64)],
        }
    }

    fn remove_from(&mut self, states: &mut Vec<State>) {
        states.retain(|&state| {
            let word = &mut self.seen[state as usize / 64];
            let bit = 1 << (state % 64);
            let is_new = *word & bit == 0;
            *word |= bit;
            is_new
        });
        for &state in states.iter() {
            self.seen[state as usize / 64] = 0;
        }
    }
}
