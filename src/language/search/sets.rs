//! Follows whole sets of states down the tree of words, for automata in which two states seldom
//! read the same long word.
//!
//! In go the candidates. Out comes a cycle, or the certainty that there is none, unless the budget
//! runs out.
//!
//! Start from the set of all targets of a label. Split it by each next label into the sets of
//! targets, and so on, depth first. A set of k states stands for its k²/2 pairs but costs only k,
//! and a set of one state is dropped. Both halves of a cycle read its word for ever, so they stay
//! together in one branch that never ends. Hence if every branch ends, there is no cycle. Nothing
//! has to be remembered as visited, so the memory is O(n + m).
//!
//! A cycle can be rotated to begin with its least label. So a branch that begins with `a` follows
//! only the labels from `a` up, which saves a factor of about five.
//!
//! A branch that runs deep may hold a cycle. One that runs long is meeting the same pairs again and
//! again, by different words. Either is given up, and the pairs of its set go to the walk, which
//! does remember what it has seen.

use std::ops::Range;

use super::candidates::Candidates;
use super::successors::Successors;
use super::walk::{Outcome, Walk};
use crate::automaton::{Rows, State, Symbol};
use crate::language::budget::{Budget, Stop};
use crate::language::cycle::Pair;
use crate::limits::Limits;
use crate::progress::{self, Stage};

/// No branch is followed for more symbols than this. It also bounds the recursion.
const DEEPEST: u32 = 128;

/// Sets are followed in batches of about this many states.
const BATCH_STATES: usize = 1024;

/// What it costs to handle one state of one set, in operations.
const STATE_COST: u64 = 4;

/// A batch is given up when it has cost this many operations for each pair that it stands for.
const PATIENCE: u64 = 256;

/// Every cycle of the candidates passes through one of the `feedback` states.
pub(super) fn search(
    candidates: &Candidates,
    feedback: &[bool],
    limits: &Limits,
    budget: &mut Budget,
) -> Outcome {
    search_to_depth(candidates, feedback, DEEPEST, limits, budget)
}

fn search_to_depth(
    candidates: &Candidates,
    feedback: &[bool],
    depth: u32,
    limits: &Limits,
    budget: &mut Budget,
) -> Outcome {
    let steps = candidates.out.items();
    let label_count = steps
        .iter()
        .map(|step| step.label as usize + 1)
        .max()
        .unwrap_or(0);
    let mut targets = Rows::group(
        label_count,
        steps.iter().map(|step| (step.label, step.state)),
    );
    let mut descent = Descent {
        candidates,
        successors: Successors::new(&candidates.out, label_count),
        walk: Walk::new(candidates, feedback, limits),
        least_label: 0,
    };
    let room = Room {
        depth,
        states: 4 * candidates.size() + (1 << 20),
    };
    for label in targets.ids() {
        // A large alphabet gets about a hundred reports.
        if (label as usize).is_multiple_of(label_count.div_ceil(100)) {
            progress::advance(Stage::Search, || {
                format!("following sets, from symbol {} of {label_count}", label + 1)
            });
        }
        descent.least_label = label;
        let sets = sets_by_class(candidates, targets.row_mut(label));
        if let Some(cycle) = descent.follow_all(&sets, room, budget)? {
            return Ok(Some(cycle));
        }
    }
    Ok(None)
}

/// The distinct `states` of each class that has several of them.
fn sets_by_class(candidates: &Candidates, states: &mut [State]) -> Rows<State> {
    states.sort_unstable();
    let mut sets = Rows::default();
    for class in states.chunk_by(|&u, &v| candidates.same_class(u, v)) {
        if class.first() != class.last() {
            sets.push(class.chunk_by(State::eq).map(|repeats| repeats[0]));
        }
    }
    sets
}

/// How much further a branch may go.
#[derive(Clone, Copy)]
struct Room {
    depth: u32,
    /// How many more states may be held in the sets along it.
    states: u64,
}

struct Descent<'a> {
    candidates: &'a Candidates,
    successors: Successors<'a>,
    walk: Walk<'a>,
    /// The label with which the present branches began.
    least_label: Symbol,
}

impl Descent<'_> {
    /// Follows each of `sets` to the end of all its branches.
    fn follow_all(&mut self, sets: &Rows<State>, room: Room, budget: &mut Budget) -> Outcome {
        let mut first = 0;
        while first < sets.ids().end {
            let batch = batch_from(sets, first);
            first = batch.end;
            if let Some(cycle) = self.follow_or_walk(sets, batch, room, budget)? {
                return Ok(Some(cycle));
            }
        }
        Ok(None)
    }

    fn follow_or_walk(
        &mut self,
        sets: &Rows<State>,
        batch: Range<u32>,
        room: Room,
        budget: &mut Budget,
    ) -> Outcome {
        if room.depth > 0 && room.states > 0 {
            let pairs: u64 = batch
                .clone()
                .map(|id| (sets[id].len() as u64).pow(2) / 2)
                .sum();
            let followed = budget.lend(pairs.saturating_mul(PATIENCE), |share| {
                self.follow(sets, batch.clone(), room, share)
            });
            if !matches!(followed, Err(Stop::OutOfBudget)) {
                return followed;
            }
        }
        self.walk_pairs(sets, batch, budget)
    }

    fn follow(
        &mut self,
        sets: &Rows<State>,
        batch: Range<u32>,
        room: Room,
        budget: &mut Budget,
    ) -> Outcome {
        budget.spend(STATE_COST * sets.concatenated(batch.clone()).len() as u64)?;
        let next = self.successors.of(sets, batch, self.least_label);
        let room = Room {
            depth: room.depth - 1,
            states: room.states.saturating_sub(next.items().len() as u64),
        };
        self.follow_all(&next, room, budget)
    }

    /// Walks from the pairs within each set of `batch`.
    fn walk_pairs(
        &mut self,
        sets: &Rows<State>,
        batch: Range<u32>,
        budget: &mut Budget,
    ) -> Outcome {
        budget.spend(STATE_COST * sets.concatenated(batch.clone()).len() as u64)?;
        let mut sorted = Rows::default();
        for id in batch {
            sorted.push(sets[id].iter().copied());
            sorted.row_mut(sorted.len() as u32 - 1).sort_unstable();
        }
        let pairs = sorted
            .iter()
            .flat_map(|set| pairs_within(self.candidates, set));
        self.walk.run(pairs, budget)
    }
}

/// The pairs of a sorted set that overlap and share a class.
fn pairs_within(candidates: &Candidates, set: &[State]) -> impl Iterator<Item = Pair> {
    set.iter().enumerate().flat_map(move |(at, &u)| {
        let past_partners = candidates.later_partners(u).end;
        let later = set[at + 1..].iter();
        later
            .take_while(move |&&v| v < past_partners)
            .map(move |&v| (u, v))
    })
}

/// The sets from `first` on that make one batch, at least one.
fn batch_from(sets: &Rows<State>, first: u32) -> Range<u32> {
    let mut past = first + 1;
    while past < sets.ids().end && sets.concatenated(first..past).len() < BATCH_STATES {
        past += 1;
    }
    first..past
}

/// The answers when branches are handed to the walk at once, early, and as late as usual.
#[cfg(test)]
pub(super) fn by_every_route(candidates: &Candidates, feedback: &[bool]) -> [Outcome; 3] {
    [0, 3, DEEPEST].map(|depth| {
        search_to_depth(
            candidates,
            feedback,
            depth,
            &Limits::default(),
            &mut Budget::unlimited(),
        )
    })
}
