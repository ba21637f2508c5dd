//! Depth-first search of the square on unordered pairs, which stops at the first cycle.
//!
//! In go the pairs to start from. Out comes a cycle that one of them leads to, if there is one.
//! Overlap is inherited by successors, so intervals only choose where to start, and the search
//! never looks at them. It drops a successor whose halves are equal, or lie in different classes.
//!
//! A pair that is met again while it is on the path closes a cycle. Not every pair has to be
//! remembered for that. A *junction* is a state with several incoming transitions, or one that the
//! caller names. A pair with no junction can be entered in only one way, so it is visited no more
//! often than the pair before it. That keeps long chains out of the hash table.
//!
//! After the sieve, the walk skips the pairs that are struck out, and strikes out each survivor that
//! it finishes. So a survivor takes one bit, and is in the hash table only while it is on the path.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::candidates::Candidates;
use super::sieve::Survivors;
use crate::error::Error;
use crate::language::budget::{Budget, Stop};
use crate::language::cycle::{Pair, pair_steps};
use crate::limits::{Limits, fallible, out_of_memory};
use crate::numbers::counted;
use crate::progress::{self, Stage};

const JOB: &str = "searching the pruned square";

/// What one visit to a pair costs, in operations.
pub(super) const PAIR_COST: u64 = 16;

/// Progress is reported after this many pairs.
const REPORT_EVERY: u64 = 1 << 20;

/// The pairs of a cycle, of which each leads to the next and the last to the first, or `None` if
/// the search was complete and found none.
pub(super) type Outcome = Result<Option<Vec<Pair>>, Stop>;

#[derive(Clone, Copy)]
enum Visit {
    OnPath,
    Finished,
}

/// A pair on the path.
struct Frame {
    pair: Pair,
    /// Its successors that are still to be visited lie in `waiting` from this index up.
    first_waiting: usize,
}

pub(super) struct Walk<'a> {
    candidates: &'a Candidates,
    limits: &'a Limits,
    is_junction: Vec<bool>,
    visits: FxHashMap<Pair, Visit>,
    path: Vec<Frame>,
    waiting: Vec<Pair>,
    survivors: Option<Survivors<'a>>,
    survivors_bytes: u64,
    entered: u64,
}

impl<'a> Walk<'a> {
    /// Every cycle must pass through one of the `junctions`. No pair is visited twice if each start
    /// has one too.
    pub fn new(candidates: &'a Candidates, junctions: &[bool], limits: &'a Limits) -> Self {
        let mut is_junction = junctions.to_vec();
        let mut entered = vec![false; candidates.out.len()];
        for step in candidates.out.items() {
            is_junction[step.state as usize] |= entered[step.state as usize];
            entered[step.state as usize] = true;
        }
        Walk {
            candidates,
            limits,
            is_junction,
            visits: FxHashMap::default(),
            path: Vec::new(),
            waiting: Vec::new(),
            survivors: None,
            survivors_bytes: 0,
            entered: 0,
        }
    }

    /// Searches from each of the `survivors` of the sieve.
    pub fn from_survivors(
        candidates: &'a Candidates,
        survivors: Survivors<'a>,
        limits: &'a Limits,
        budget: &mut Budget,
    ) -> Outcome {
        let mut walk = Walk::new(candidates, &survivors.states(), limits);
        walk.survivors_bytes = survivors.bytes();
        walk.survivors = Some(survivors);
        for state in candidates.out.ids() {
            let survivors = walk.survivors.as_ref().expect("set above");
            let starts = survivors.with_lesser_partners(state);
            if let Some(cycle) = walk.run(starts.into_iter(), budget)? {
                return Ok(Some(cycle));
            }
        }
        Ok(None)
    }

    /// Searches from each of `starts`, which have the lesser state first. It may be called again,
    /// and then skips the pairs that it has finished.
    pub fn run(&mut self, starts: impl Iterator<Item = Pair>, budget: &mut Budget) -> Outcome {
        // An earlier call may have stopped midway. The pairs on its path are not finished.
        self.waiting.clear();
        for frame in self.path.drain(..) {
            self.visits.remove(&frame.pair);
        }
        for start in starts {
            if let Some(cycle) = self.search_from(start, budget)? {
                return Ok(Some(cycle));
            }
        }
        Ok(None)
    }

    fn search_from(&mut self, start: Pair, budget: &mut Budget) -> Outcome {
        self.waiting.push(start);
        while let Some(pair) = self.waiting.pop() {
            budget.spend(PAIR_COST)?;
            match self.record_visit(pair) {
                None => self.enter(pair)?,
                Some(Visit::OnPath) => {
                    let path = self.path.iter().map(|frame| frame.pair);
                    return Ok(Some(path.skip_while(|&other| other != pair).collect()));
                }
                Some(Visit::Finished) => {}
            }
            self.leave_finished_pairs();
        }
        debug_assert!(self.path.is_empty());
        Ok(None)
    }

    fn is_remembered(&self, (u, v): Pair) -> bool {
        self.is_junction[u as usize] || self.is_junction[v as usize]
    }

    /// Returns what is remembered of an earlier visit. If there was none, the pair is now on the
    /// path.
    fn record_visit(&mut self, pair: Pair) -> Option<Visit> {
        if !self.is_remembered(pair) {
            return None;
        }
        if (self.survivors.as_ref()).is_some_and(|survivors| survivors.is_struck_out(pair)) {
            return Some(Visit::Finished);
        }
        match self.visits.entry(pair) {
            Entry::Occupied(earlier) => Some(*earlier.get()),
            Entry::Vacant(unseen) => {
                unseen.insert(Visit::OnPath);
                None
            }
        }
    }

    /// Puts a pair on the path, and its successors on the waiting list.
    fn enter(&mut self, pair: Pair) -> Result<(), Error> {
        self.entered += 1;
        if self.entered.is_multiple_of(REPORT_EVERY) {
            progress::advance(Stage::Search, || {
                format!("walking, {} visited", counted(self.entered, "pair"))
            });
        }
        self.path.push(Frame {
            pair,
            first_waiting: self.waiting.len(),
        });
        for (_, (u, v)) in pair_steps(&self.candidates.out, pair) {
            if u != v && self.candidates.same_class(u, v) {
                self.waiting.push((u.min(v), u.max(v)));
            }
        }
        self.make_room()
    }

    fn leave_finished_pairs(&mut self) {
        let waiting = self.waiting.len();
        while let Some(frame) = self.path.pop_if(|frame| frame.first_waiting == waiting) {
            let survivors = self.survivors.as_mut();
            if survivors.is_some_and(|survivors| survivors.strike_out(frame.pair)) {
                self.visits.remove(&frame.pair);
            } else if self.is_remembered(frame.pair) {
                self.visits.insert(frame.pair, Visit::Finished);
            }
        }
    }

    /// Checks the memory limit, and makes room for one more visit.
    fn make_room(&mut self) -> Result<(), Error> {
        // A table that doubles holds its old and new halves at once: 45 bytes for each entry at
        // worst. A vector holds up to twice what it uses.
        let bytes = self.survivors_bytes
            + 45 * self.visits.len() as u64
            + 32 * self.path.len() as u64
            + 16 * self.waiting.len() as u64;
        self.limits.check_memory(bytes, JOB)?;
        fallible(|| self.visits.try_reserve(1).and(self.path.try_reserve(1)))
            .map_err(|_| out_of_memory(JOB))
    }
}
