//! Depth-first search of the square on unordered pairs, which stops at the first cycle.
//!
//! Overlap is inherited by successors, so intervals only choose where to start.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::loops::Loops;
use crate::automaton::State;
use crate::error::Result;
use crate::limits::Limits;
use crate::recognize::graph::DepthFirst;
use crate::recognize::{Pair, pair_steps};

pub(super) enum Outcome {
    /// Each pair leads to the next, and the last to the first.
    Cycle(Vec<Pair>),
    Acyclic,
    OutOfSteps,
}

impl Outcome {
    pub fn cycle(self) -> Option<Vec<Pair>> {
        if let Outcome::Cycle(pairs) = self {
            Some(pairs)
        } else {
            None
        }
    }
}

pub(super) struct Walk<'a> {
    loops: &'a Loops,
    limits: &'a Limits,
    /// The states of start pairs, and those with several incoming transitions. A pair with neither
    /// half here is entered in one way only, so it need not be remembered.
    junction: Vec<bool>,
    /// The pairs remembered, each with whether it is on the path.
    seen: FxHashMap<Pair, bool>,
}

impl<'a> Walk<'a> {
    /// Each start pair will have a half in `starts`.
    pub fn new(loops: &'a Loops, starts: Vec<bool>, limits: &'a Limits) -> Self {
        let (mut junction, mut entered) = (starts, vec![false; loops.out.len()]);
        for step in loops.out.items() {
            junction[step.state as usize] |=
                std::mem::replace(&mut entered[step.state as usize], true);
        }
        Walk {
            loops,
            limits,
            junction,
            seen: FxHashMap::default(),
        }
    }

    /// Starts from each pair with a half in a feedback vertex set, since every cycle has such a
    /// pair.
    pub fn from_feedback(loops: &'a Loops, steps: u64, limits: &'a Limits) -> Result<Outcome> {
        let feedback = DepthFirst::of(&loops.out).feedback;
        Walk::new(loops, feedback.clone(), limits).run(pairs_with(loops, &feedback), steps)
    }

    /// Starts from only some of those pairs: the ones inside a strongly connected component. Two
    /// rings have a cycle as long as the product of their lengths, where one ring with itself has a
    /// short one.
    pub fn within_components(loops: &'a Loops, steps: u64, limits: &'a Limits) -> Result<Outcome> {
        let DepthFirst {
            feedback,
            component,
            ..
        } = DepthFirst::of(&loops.out);
        let starts =
            pairs_with(loops, &feedback).take(usize::try_from(steps).unwrap_or(usize::MAX));
        let inside = starts.filter(|&(u, v)| component[u as usize] == component[v as usize]);
        Walk::new(loops, feedback.clone(), limits).run(inside, steps)
    }

    /// `starts` have the lesser state first.
    pub fn run(mut self, starts: impl Iterator<Item = Pair>, mut steps: u64) -> Result<Outcome> {
        // Each pair on the path, with the height of `waiting` below its successors.
        let mut path: Vec<(Pair, usize)> = Vec::new();
        let mut waiting: Vec<Pair> = Vec::new();
        for start in starts {
            waiting.push(start);
            while !(path.is_empty() && waiting.is_empty()) {
                if let Some((left, _)) = path.pop_if(|&mut (_, height)| height == waiting.len()) {
                    if self.is_junction(left) {
                        self.seen.insert(left, false);
                    }
                    continue;
                }
                let Some(pair) = waiting.pop().filter(|_| steps > 0) else {
                    return Ok(Outcome::OutOfSteps);
                };
                steps -= 1;
                if self.is_junction(pair) {
                    match self.seen.entry(pair) {
                        Entry::Occupied(on_path) if *on_path.get() => {
                            let cycle = path
                                .iter()
                                .map(|&(pair, _)| pair)
                                .skip_while(|&other| other != pair);
                            return Ok(Outcome::Cycle(cycle.collect()));
                        }
                        Entry::Occupied(_) => continue,
                        Entry::Vacant(unseen) => unseen.insert(true),
                    };
                }
                path.push((pair, waiting.len()));
                let class = &self.loops.class;
                let next =
                    pair_steps(&self.loops.out, pair).map(|(_, (u, v))| (u.min(v), u.max(v)));
                waiting.extend(
                    next.filter(|&(u, v)| u != v && class[u as usize] == class[v as usize]),
                );
                // A table that doubles holds its old and new halves at once: 45 bytes for each
                // entry at worst.
                let bytes = 45 * self.seen.len() as u64
                    + 32 * path.len() as u64
                    + 16 * waiting.len() as u64;
                self.limits
                    .check_memory(bytes, "searching the pruned square")?;
            }
        }
        Ok(Outcome::Acyclic)
    }

    fn is_junction(&self, (u, v): Pair) -> bool {
        self.junction[u as usize] || self.junction[v as usize]
    }
}

/// The overlapping pairs of one class that have a half among the `marked` states.
fn pairs_with(loops: &Loops, marked: &[bool]) -> impl Iterator<Item = Pair> {
    let listed: Vec<State> = loops
        .out
        .ids()
        .filter(|&state| marked[state as usize])
        .collect();
    let listed = Rc::<[State]>::from(listed);
    loops.out.ids().flat_map(move |u| {
        let (partners, listed) = (loops.later_partners(u), listed.clone());
        let [first, past] =
            [partners.start, partners.end].map(|end| listed.partition_point(|&v| v < end));
        let (all, some) = if marked[u as usize] {
            (partners, 0..0)
        } else {
            (0..0, first..past)
        };
        all.chain(some.map(move |at| listed[at]))
            .map(move |v| (u, v))
    })
}
