//! Finds a cycle of the pruned square without building the square.
//!
//! In go a minimum DFA and its intervals. Out comes a cycle, or the certainty that there is none.
//! The square can have n·p pairs, so most of the work is to rule pairs out without visiting them.
//! Each stage either finds a cycle, or discards only pairs that no cycle needs:
//!
//! 1. `shrink` drops the states that no cycle leads to, and merges those that are bound to meet.
//!    That settles finite languages, and those that depend on the last few symbols only.
//! 2. `words` tries the powers of short words. That settles most dense automata.
//! 3. `classes` splits the states on cycles into classes, such that a cycle never pairs two
//!    classes.
//! 4. `sets` follows all states that read a word at once. That settles very sparse automata.
//! 5. `sieve` strikes out pairs in bit matrices, on all cores. That settles layered automata, and
//!    leaves few pairs of those sparse ones in which pairs live long.
//! 6. `walk` searches depth first from the pairs that are left, and is always complete.
//!
//! The walk takes O(mp) steps. Each other stage is linear, or has a budget in proportion to the
//! number of pairs, so the whole keeps that bound. Budgets count *operations*: one is about the
//! time that the sieve takes for a machine word.
//!
//! The pruned square is that of Becker et al., *Optimal Wheeler Language Recognition* (2023). The
//! stages are not from that paper.

mod arcs;
mod bits;
mod candidates;
mod classes;
mod lookahead;
mod sets;
mod shrink;
mod sieve;
mod successors;
mod twins;
mod walk;
mod words;

use candidates::Candidates;
use shrink::Shrunk;
use sieve::Sieve;
use walk::{Outcome, PAIR_COST, Walk};

use super::budget::{Budget, Stop};
use super::cycle::Cycle;
use super::graph::DepthFirst;
use crate::automaton::MinimalDfa;
use crate::error::Error;
use crate::language::colex::Intervals;
use crate::limits::{Limits, check_available};
use crate::numbers::{counted, grouped};
use crate::progress::{self, Stage};

/// With up to this many pairs for each state and transition, nothing is quicker than walking them
/// all.
const FEW_PAIRS: u64 = 2;

/// Short words may look at each transition of the shrunk automaton this many times.
const WORD_PASSES: u64 = 16;

/// A cycle of the pruned square of `dfa`, if it has one. `intervals` are those of `dfa`.
///
/// It takes O(mp) steps at worst, for m transitions and co-lex width p, and nearly linear time on
/// most inputs.
///
/// # Errors
/// If the pairs visited outgrow the memory limit.
///
/// # Panics
/// May panic if `intervals` come from another automaton.
///
/// ```
/// use wheeler::{Dfa, Intervals, Limits, find_cycle};
///
/// // (aa)*
/// let dfa = Dfa::from_transitions(&["a"], 2, 0, [0], [(0, 0, 1), (1, 0, 0)])?.minimize();
/// let cycle = find_cycle(&dfa, &Intervals::of(&dfa), &Limits::default())?.expect("not Wheeler");
/// assert_eq!(cycle.states(), (0, 1));
/// assert_eq!(cycle.word(), [0, 0]);
/// # Ok::<(), wheeler::Error>(())
/// ```
pub fn find_cycle(
    dfa: &MinimalDfa,
    intervals: &Intervals,
    limits: &Limits,
) -> Result<Option<Cycle>, Error> {
    match find_cycle_within(dfa, intervals, limits, &mut Budget::unlimited()) {
        Ok(cycle) => Ok(cycle),
        Err(Stop::Refused(error)) => Err(error),
        Err(Stop::OutOfBudget) => unreachable!("an unlimited budget ran out"),
    }
}

/// [`find_cycle`], with `budget` for the work that is not linear in the size of `dfa`.
pub(super) fn find_cycle_within(
    dfa: &MinimalDfa,
    intervals: &Intervals,
    limits: &Limits,
    budget: &mut Budget,
) -> Result<Option<Cycle>, Stop> {
    let shrunk = Shrunk::of(&dfa.out);
    log(|| {
        let left = counted(shrunk.graph().len() as u64, "state");
        format!(
            "Shrink: {left} left of {}",
            grouped(dfa.state_count() as u64)
        )
    });
    if shrunk.graph().len() < 2 {
        return Ok(None);
    }
    let word_budget = Budget::new(WORD_PASSES * shrunk.graph().items().len() as u64);
    let cycle = words::cycle(dfa, intervals, word_budget);
    log(|| {
        format!(
            "Words: {}",
            if cycle.is_some() {
                "a cycle"
            } else {
                "no answer"
            }
        )
    });
    if cycle.is_some() {
        return Ok(cycle);
    }
    let on_cycles = Candidates::on_cycles(dfa, intervals, &shrunk);
    drop(shrunk);
    let candidates = classes::split(on_cycles, budget)?;
    let pairs = search_pairs(&candidates, limits, budget)?;
    Ok(pairs.map(|pairs| candidates.cycle(dfa, &pairs)))
}

/// Reports what a stage has achieved.
fn log(result: impl FnOnce() -> String) {
    progress::end_step(Stage::Search, result);
}

/// Reports how a complete search has ended, and passes that on.
fn logged(stage: &str, outcome: Outcome) -> Outcome {
    log(|| match outcome {
        Ok(Some(_)) => format!("{stage}: a cycle"),
        Ok(None) => format!("{stage}: no pair left"),
        Err(_) => format!("{stage}: no answer"),
    });
    outcome
}

/// Stages 4 to 6.
fn search_pairs(candidates: &Candidates, limits: &Limits, budget: &mut Budget) -> Outcome {
    let structure = DepthFirst::of(&candidates.out);
    let pair_count = candidates.pair_count();
    log(|| {
        let states = counted(candidates.out.len() as u64, "state");
        format!("Classes: {states} and {} left", counted(pair_count, "pair"))
    });
    if pair_count <= FEW_PAIRS * candidates.size() {
        return walk_all(candidates, &structure, limits, budget);
    }
    let linear_share = PAIR_COST * candidates.size();
    let glance = budget.lend(linear_share, |share| {
        walk_within_components(candidates, &structure, limits, share)
    });
    if let Ok(Some(cycle)) = glance {
        return logged("Walk", Ok(Some(cycle)));
    }

    let walk_cost = PAIR_COST * pair_count;
    let sieve = Some(Sieve::plan(candidates)).filter(|sieve| pays_off(sieve, walk_cost, limits));
    // How long the sets take cannot be told in advance. They get a share of what the other way
    // costs.
    let sets_share = match &sieve {
        Some(sieve) => sieve.expected_cost() / (8 * successors::slowness(&candidates.out)),
        None => walk_cost,
    };
    let followed = budget.lend(sets_share, |share| {
        sets::search(candidates, &structure.feedback, limits, share)
    });
    let followed = logged("Sets", followed);
    // An attempt that was stopped, by its share or by the memory limit, has shown nothing.
    if followed.is_ok() {
        return followed;
    }
    match sieve {
        // The sieve gets a generous share, because a walk whose table outgrows the cache is several
        // times slower than `walk_cost`.
        Some(sieve) => sieve_and_walk(candidates, sieve, 4 * walk_cost, limits, budget),
        None => walk_all(candidates, &structure, limits, budget),
    }
}

/// Whether the sieve fits in memory, and a sweep is much cheaper than walking every pair.
fn pays_off(sieve: &Sieve, walk_cost: u64, limits: &Limits) -> bool {
    let bytes = sieve.peak_bytes();
    sieve.sweep_cost() <= walk_cost / 4
        && bytes <= limits.memory_bytes / 2
        && check_available(bytes, "the sieve").is_ok()
}

/// Walks from each pair with a half in the feedback vertex set, since every cycle has such a pair.
fn walk_all(
    candidates: &Candidates,
    structure: &DepthFirst,
    limits: &Limits,
    budget: &mut Budget,
) -> Outcome {
    let starts = candidates.pairs_touching(&structure.feedback);
    let mut walk = Walk::new(candidates, &structure.feedback, limits);
    logged("Walk", walk.run(starts, budget))
}

/// Walks from only those of the pairs whose halves share a strongly connected component, so it may
/// miss a cycle. It is tried first for the sake of a short witness: two rings have a cycle as long
/// as the product of their lengths, where one ring with itself has a short one.
fn walk_within_components(
    candidates: &Candidates,
    structure: &DepthFirst,
    limits: &Limits,
    budget: &mut Budget,
) -> Outcome {
    // The walk does not pay for the pairs that are skipped, so they need a bound of their own.
    let starts = candidates
        .pairs_touching(&structure.feedback)
        .take(candidates.size() as usize)
        .filter(|&(u, v)| structure.same_component(u, v));
    Walk::new(candidates, &structure.feedback, limits).run(starts, budget)
}

/// Sieves for at most `sieve_share` operations, and walks from the pairs that survive.
fn sieve_and_walk(
    candidates: &Candidates,
    sieve: Sieve,
    sieve_share: u64,
    limits: &Limits,
    budget: &mut Budget,
) -> Outcome {
    budget.spend(sieve.setup_cost())?;
    let survivors = budget.lend(sieve_share, |share| sieve.run(limits, share));
    logged(
        "Walk",
        Walk::from_survivors(candidates, survivors, limits, budget),
    )
}

/// The answer of each route through the stages, including those that the budgets would pass over.
#[cfg(test)]
pub(super) fn by_every_route(dfa: &MinimalDfa, intervals: &Intervals) -> Vec<Option<Cycle>> {
    let limits = &Limits::default();
    let unlimited = &mut Budget::unlimited();
    let on_cycles = || Candidates::on_cycles(dfa, intervals, &Shrunk::of(&dfa.out));
    let mut answers = Vec::new();
    for candidates in &[
        on_cycles(),
        classes::split(on_cycles(), unlimited).unwrap(),
        classes::split_fully(on_cycles()),
    ] {
        let structure = &DepthFirst::of(&candidates.out);
        let mut outcomes = vec![walk_all(candidates, structure, limits, unlimited)];
        for share in [0, u64::MAX] {
            let sieve = Sieve::plan(candidates);
            outcomes.push(sieve_and_walk(candidates, sieve, share, limits, unlimited));
        }
        outcomes.extend(sets::by_every_route(candidates, &structure.feedback));
        // This walk may miss a cycle, so only a find counts as its answer.
        let glance = walk_within_components(candidates, structure, limits, unlimited);
        if matches!(glance, Ok(Some(_))) {
            outcomes.push(glance);
        }
        for outcome in outcomes {
            answers.push(outcome.unwrap().map(|pairs| candidates.cycle(dfa, &pairs)));
        }
    }
    answers
}
