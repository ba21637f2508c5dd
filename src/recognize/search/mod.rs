//! Finds a cycle of the pruned square without building it.
//!
//! Each stage either finds a cycle or rules out pairs that lie on none, and each has a budget that
//! keeps the whole within O(mp) steps:
//!
//! 1. A finite language has no cycle at all.
//! 2. `fold` merges states that are bound to meet.
//! 3. `words` tries the cycles on powers of short words.
//! 4. `loops` keeps what lies on cycles of the DFA.
//! 5. `classes` parts states that cannot be the two halves of a cycle.
//! 6. `sieve` strikes out pairs with no endless walk, 64 to a machine word.
//!    Where its matrices would be too large, `readers` follows whole sets of states instead.
//! 7. `walk` searches depth first from the pairs that are left.

mod bits;
mod classes;
mod fold;
mod loops;
mod readers;
mod sieve;
mod walk;
mod words;

use fold::Folded;
use loops::Loops;
use readers::Frontier;
use sieve::Sieve;
use walk::{Outcome, Walk};

use super::graph::is_acyclic;
use super::{Cycle, Pair};
use crate::automaton::MinimalDfa;
use crate::colex::Intervals;
use crate::error::Result;
use crate::limits::Limits;

/// A step of the walk costs about as much as this many words of the sieve.
const WORDS_PER_STEP: u64 = 16;

/// With up to this many pairs for each state and transition, nothing is quicker than walking them
/// all.
const FEW_PAIRS: u64 = 2;

/// Short words may look at each transition that is left after folding this many times.
const WORD_PASSES: u64 = 16;

/// A cycle of the pruned square of `dfa`, if it has one. `intervals` are those of `dfa`.
///
/// # Errors
/// If the pairs visited outgrow the memory limit.
pub fn find_cycle(
    dfa: &MinimalDfa,
    intervals: &Intervals,
    limits: &Limits,
) -> Result<Option<Cycle>> {
    if is_acyclic(&dfa.out) {
        return Ok(None);
    }
    let folded = Folded::of(&dfa.out);
    if let Some(cycle) = words::cycle(
        dfa,
        intervals,
        WORD_PASSES * folded.steps().items().len() as u64,
    ) {
        return Ok(Some(cycle));
    }
    let loops = classes::split(Loops::of(dfa, intervals, &folded));
    let pairs = search(&loops, limits)?;
    Ok(pairs.and_then(|pairs| loops.cycle(dfa, &pairs)))
}

fn search(loops: &Loops, limits: &Limits) -> Result<Option<Vec<Pair>>> {
    let work = loops.pair_work();
    if work <= FEW_PAIRS * loops.size() as u64 {
        return walk_all(loops, limits);
    }
    if let Ok(Outcome::Cycle(pairs)) = Walk::within_components(loops, loops.size() as u64, limits) {
        return Ok(Some(pairs));
    }
    let budget = work * WORDS_PER_STEP / 2;
    let sieve = Sieve::plan(loops);
    if sieve.sweep_cost() > budget / 4 || sieve.peak_bytes() > limits.memory_bytes / 2 {
        drop(sieve);
        return match Frontier::of(loops, work, loops.size().saturating_mul(2)) {
            Some(frontier) => walk_frontier(loops, &frontier, limits),
            None => walk_all(loops, limits),
        };
    }
    // Where cycles abound, a walk meets one long before a sweep would end.
    match Walk::from_feedback(loops, sieve.sweep_cost() / (16 * WORDS_PER_STEP), limits) {
        Ok(Outcome::OutOfSteps) | Err(_) => sieve_and_walk(loops, sieve, budget, limits),
        Ok(outcome) => Ok(outcome.cycle()),
    }
}

fn walk_all(loops: &Loops, limits: &Limits) -> Result<Option<Vec<Pair>>> {
    Ok(Walk::from_feedback(loops, u64::MAX, limits)?.cycle())
}

fn walk_frontier(loops: &Loops, frontier: &Frontier, limits: &Limits) -> Result<Option<Vec<Pair>>> {
    Ok(Walk::new(loops, frontier.states(), limits)
        .run(frontier.pairs(), u64::MAX)?
        .cycle())
}

fn sieve_and_walk(
    loops: &Loops,
    sieve: Sieve,
    budget: u64,
    limits: &Limits,
) -> Result<Option<Vec<Pair>>> {
    let survivors = sieve.run(budget);
    Ok(Walk::new(loops, survivors.states(), limits)
        .run(survivors.pairs(), u64::MAX)?
        .cycle())
}

/// The answer of each route through the stages, including those that the budgets would pass over.
#[cfg(test)]
pub(super) fn by_every_route(dfa: &MinimalDfa, intervals: &Intervals) -> Vec<Option<Cycle>> {
    let (limits, mut found) = (Limits::default(), Vec::new());
    let whole = || Loops::of(dfa, intervals, &Folded::of(&dfa.out));
    for loops in [
        whole(),
        classes::split(whole()),
        classes::split_fully(whole()),
    ] {
        let walked = walk_all(&loops, &limits).unwrap();
        let sieved = [0, u64::MAX]
            .map(|budget| sieve_and_walk(&loops, Sieve::plan(&loops), budget, &limits).unwrap());
        let frontier = Frontier::of(&loops, 40 * loops.size() as u64, usize::MAX);
        let followed = frontier.map(|frontier| walk_frontier(&loops, &frontier, &limits).unwrap());
        // This walk may miss a cycle, so only a find counts as its answer.
        let glimpsed = Walk::within_components(&loops, 100, &limits)
            .unwrap()
            .cycle()
            .map(Some);
        let answers = sieved
            .into_iter()
            .chain([walked])
            .chain(followed)
            .chain(glimpsed);
        found.extend(answers.map(|pairs| pairs.map(|pairs| loops.cycle(dfa, &pairs).unwrap())));
    }
    found
}
