//! Follows whole sets of states down the tree of words, for automata in which two states seldom
//! read the same word.
//!
//! The states that one word leads to form a set, and a set of one state is dropped. Each pair on a
//! cycle has a successor on it, so wherever the descent stops, the sets at that frontier hold a
//! pair of every cycle. A set costs its size and stands for the square of it. Unlike classes, sets
//! may overlap.

use super::loops::Loops;
use crate::automaton::{Rows, State, Step};
use crate::recognize::Pair;
use crate::recognize::square::partners;

/// A set that lasts this long is likely to lie on a cycle.
const DEEPEST: u32 = 64;

/// In a set of up to this size, the number of pairs rises and falls by chance.
const FEW: usize = 32;

/// Sets of states of one class, each in increasing order.
pub(super) struct Frontier<'a> {
    loops: &'a Loops,
    sets: Rows<State>,
}

impl<'a> Frontier<'a> {
    /// Gives up past `budget` steps, those of listing the pairs included, or if it would hold over
    /// `room` states.
    pub fn of(loops: &'a Loops, mut budget: u64, room: usize) -> Option<Self> {
        let pairs = |size: usize| (size as u64).pow(2) / 2;
        // The sets still to follow lie end to end in `states`. Each has its first index and its
        // depth in `waiting`.
        let mut states: Vec<State> = loops.out.ids().collect();
        let mut waiting: Vec<_> = loops
            .original
            .ids()
            .map(|class| (loops.members(class).start as usize, 0))
            .collect();
        let (mut sets, mut steps) = (Rows::default(), Vec::<Step>::new());
        while let Some((first, depth)) = waiting.pop() {
            let size = states.len() - first;
            steps.clear();
            loops.out.preload(&states[first..]);
            states[first..]
                .iter()
                .for_each(|&state| steps.extend(&loops.out[state]));
            budget = budget.checked_sub(
                size as u64 + steps.len() as u64 * u64::from(steps.len().max(2).ilog2()),
            )?;
            steps.sort_unstable_by_key(|step| u64::from(step.label) << 32 | u64::from(step.state));
            steps.dedup();
            let key = |step: &Step| (step.label, loops.class[step.state as usize]);
            let next = steps
                .chunk_by(|a, b| key(a) == key(b))
                .filter(|set| set.len() > 1);
            if depth == DEEPEST
                || (size > FEW
                    && next.clone().map(|set| pairs(set.len())).sum::<u64>() >= pairs(size))
            {
                budget = budget.checked_sub(pairs(size))?;
                sets.push(states.drain(first..));
            } else {
                states.truncate(first);
                for set in next {
                    waiting.push((states.len(), depth + 1));
                    states.extend(set.iter().map(|step| step.state));
                }
            }
            (states.len() + sets.items().len() <= room).then_some(())?;
        }
        Some(Frontier { loops, sets })
    }

    /// Which states are in some set.
    pub fn states(&self) -> Vec<bool> {
        let mut listed = vec![false; self.loops.out.len()];
        self.sets
            .items()
            .iter()
            .for_each(|&state| listed[state as usize] = true);
        listed
    }

    /// The overlapping pairs of each set, with the lesser state first.
    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        let interval = |state: State| self.loops.intervals[state as usize];
        let with_later = self
            .sets
            .iter()
            .flat_map(|set| (0..set.len()).map(move |at| (set[at], &set[at + 1..])));
        with_later.flat_map(move |(u, later)| {
            partners(later, interval(u).sup, |&v| interval(v).inf)
                .iter()
                .map(move |&v| (u, v))
        })
    }
}
