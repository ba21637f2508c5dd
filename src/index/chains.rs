//! Splits the states of a minimum DFA into as few co-lex chains as its width.
//!
//! In go the intervals. Out come p chains, in each of which one interval ends before the next
//! begins. The states are taken by infimum, and each joins the chain that ended earliest, if that
//! has ended. A new chain opens only where the state is unordered against the last of every chain,
//! and those against each other, so p is the width. It takes O(n log n) time for n states.
//!
//! The states at which a pattern ends form one range in each chain: a word that lies co-lex between
//! two words that end in the pattern also ends in it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::automaton::{Rows, State};
use crate::language::colex::Intervals;

/// Where a state stands among the chains.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    pub chain: u32,
    pub position: u32,
}

pub(super) struct Chains {
    /// The states of each chain, in co-lex order.
    pub members: Rows<State>,
    /// By state.
    pub places: Vec<Place>,
}

impl Chains {
    pub fn new(intervals: &Intervals) -> Self {
        let state_count = intervals.as_slice().len();
        let mut states: Vec<State> = (0..state_count as State).collect();
        // A state that one word reaches goes before the intervals that begin at that word.
        states.sort_unstable_by_key(|&state| (intervals[state].inf, intervals[state].sup));

        let mut places = vec![Place::default(); state_count];
        let mut lengths: Vec<u32> = Vec::new();
        // Each chain under its last supremum, the least on top.
        let mut ends = BinaryHeap::new();
        for &state in &states {
            let chain = match ends.peek() {
                Some(&Reverse((sup, chain))) if sup <= intervals[state].inf => {
                    ends.pop();
                    chain
                }
                _ => {
                    lengths.push(0);
                    lengths.len() as u32 - 1
                }
            };
            ends.push(Reverse((intervals[state].sup, chain)));
            let position = lengths[chain as usize];
            lengths[chain as usize] += 1;
            places[state as usize] = Place { chain, position };
        }
        debug_assert_eq!(lengths.len(), intervals.width());

        let with_chain = |&state: &State| (places[state as usize].chain, state);
        Chains {
            members: Rows::group(lengths.len(), states.iter().map(with_chain)),
            places,
        }
    }
}
