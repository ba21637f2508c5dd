//! The partial order of a DFA whose states can all be reached, in O(m log n) time.
//!
//! There u < v exactly when the co-lex interval of u ends before that of v begins. With the states
//! numbered by infimum, those after u are all from some number on, so one number for each state
//! holds the whole order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rooted::{ROOT, Rooted};
use crate::automaton::{Alphabet, Dfa, Rows};
use crate::error::Result;
use crate::language::colex::Intervals;

#[derive(Clone, Debug)]
pub(super) struct IntervalOrder {
    /// For each block, the first that is after it, or the number of blocks.
    first_after: Vec<u32>,
}

impl IntervalOrder {
    /// The nodes but the root, by infimum, and their order under those numbers.
    pub fn of(graph: Rooted) -> Result<(Vec<u32>, Self)> {
        let labels = (0..graph.label_count).map(|label| label.to_string());
        let dfa = Dfa {
            alphabet: Alphabet::new(labels.collect()),
            start: Some(ROOT),
            accepting: vec![true; graph.out.len()],
            out: graph.out,
        };
        let intervals = Intervals::of_reachable(&dfa)?;
        let with_ends = |node: u32| (intervals[node].inf, intervals[node].sup, node);
        let mut sorted: Vec<_> = dfa.out.ids().skip(1).map(with_ends).collect();
        sorted.sort_unstable();

        let mut first_after = Vec::with_capacity(sorted.len());
        for (block, &(_, sup, _)) in sorted.iter().enumerate() {
            let overlapping = sorted[block + 1..].partition_point(|&(inf, ..)| inf < sup);
            first_after.push((block + 1 + overlapping) as u32);
        }
        let nodes = sorted.iter().map(|&(.., node)| node).collect();
        Ok((nodes, IntervalOrder { first_after }))
    }

    /// Each block joins the chain that ended earliest, if that has ended. A chain opens only for a
    /// block that is unordered against the last of every chain, as those are against each other. So
    /// no fewer chains would do.
    pub fn chains(&self) -> Rows<u32> {
        let mut chain_of = Vec::with_capacity(self.first_after.len());
        let mut ends: BinaryHeap<Reverse<(u32, u32)>> = BinaryHeap::new();
        for (block, &first_after) in (0..).zip(&self.first_after) {
            let chain = match ends.peek() {
                Some(&Reverse((end, chain))) if end <= block => {
                    ends.pop();
                    chain
                }
                _ => ends.len() as u32,
            };
            ends.push(Reverse((first_after, chain)));
            chain_of.push(chain);
        }
        Rows::group(ends.len(), chain_of.iter().copied().zip(0..))
    }

    /// The Hasse diagram, unless it has more than `most` edges. The blocks that cover u run from
    /// the first after u, to the first that is after any block after u.
    pub fn covers(&self, most: usize) -> Option<Vec<[u32; 2]>> {
        let mut first_after_any_from = self.first_after.clone();
        first_after_any_from.push(self.first_after.len() as u32);
        for block in (0..self.first_after.len()).rev() {
            first_after_any_from[block] =
                self.first_after[block].min(first_after_any_from[block + 1]);
        }
        let covering = |&first: &u32| first..first_after_any_from[first as usize];
        let ranges = self.first_after.iter().map(covering);
        let count: u64 = ranges.clone().map(|range| range.len() as u64).sum();
        if count > most as u64 {
            return None;
        }
        let mut covers = Vec::with_capacity(count as usize);
        for (lesser, range) in (0..).zip(ranges) {
            covers.extend(range.map(|greater| [lesser, greater]));
        }
        Some(covers)
    }
}
