//! Is this automaton, as given, a Wheeler graph?
//!
//! A *Wheeler order* of the states begins with the starts, and goes on with the other states that
//! no edge enters. For edges u -a→ u′ and v -b→ v′ it has u′ < v′ if a < b, and u′ ≤ v′ if a = b
//! and u < v. No edge may enter a start. Nothing is trimmed, determinised or minimised, and it does
//! not matter which states accept.
//!
//! ```
//! use wheeler::sort::{ConflictKind, DEFAULT_BUDGET, Outcome, wheeler_order};
//! use wheeler::{Limits, Nfa};
//!
//! let nfa = Nfa::new("s", ["t"], [("s", "a", "t"), ("s", "b", "t")]);
//! let Outcome::NotWheeler(conflict) = wheeler_order(&nfa, DEFAULT_BUDGET, &Limits::default())?
//! else {
//!     panic!("two labels enter t");
//! };
//! assert_eq!(conflict.kind(), ConflictKind::TwoLabels);
//! assert!(conflict.explain(&nfa).starts_with("State t is entered by both a and b."));
//! # Ok::<(), wheeler::Error>(())
//! ```

// The stages, each of which may end in a conflict:
//
// 1. `graph` finds the one label that enters each state.
// 2. `refine` and `blocks` find the order that these labels force, which leaves some states tied.
//    `doubling` is a short cut to it for most deterministic graphs.
// 3. `ties` cuts the tied states into independent components, and tries cheap orders on each.
// 4. `pairs` joins the pairs of a component that must be ordered alike.
// 5. `search` gives what is left, transitivity, to a SAT solver.

mod blocks;
mod budget;
mod conflict;
mod doubling;
mod exact;
mod explain;
mod graph;
mod pairs;
mod refine;
mod search;
#[cfg(test)]
mod tests;
mod ties;
#[doc(hidden)]
pub(crate) mod violations;

pub use conflict::{Conflict, ConflictKind};
pub(crate) use graph::{Edge, refuse_epsilon};
pub(crate) use violations::violations;

use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::limits::Limits;
use blocks::Blocks;
use budget::{Budget, Stop};
use conflict::Proof;
use graph::Graph;
use ties::Ties;

/// The steps that `wheeler sort` allows by default: a few seconds at most.
pub const DEFAULT_BUDGET: u64 = 100_000_000;

/// Whether an automaton is a Wheeler graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It is. These are all its states, in a Wheeler order.
    Wheeler(Vec<State>),
    /// It is not, for this reason.
    NotWheeler(Conflict),
    /// The budget ran out first.
    Unknown,
}

/// Finds a Wheeler order of the states, or a conflict that rules out every order.
///
/// For n states and m edges it takes O(m log m + n) time, and then at most `budget` steps of
/// search, because the question is NP-complete. A DFA whose states can all be reached from its
/// start needs no search.
///
/// ```
/// use wheeler::sort::{DEFAULT_BUDGET, Outcome, wheeler_order};
/// use wheeler::{Limits, Nfa};
///
/// // States are numbered as they first appear: s, x, y.
/// let nfa = Nfa::new("s", ["y"], [("s", "b", "x"), ("x", "a", "y")]);
/// let outcome = wheeler_order(&nfa, DEFAULT_BUDGET, &Limits::default())?;
/// assert_eq!(outcome, Outcome::Wheeler(vec![0, 2, 1]));
/// # Ok::<(), wheeler::Error>(())
/// ```
///
/// # Errors
/// If the automaton has an ε-move, or the search would go past the memory limit.
pub fn wheeler_order(nfa: &Nfa, budget: u64, limits: &Limits) -> Result<Outcome> {
    refuse_epsilon(nfa)?;
    match find_order(nfa, &mut Budget::new(budget, limits)) {
        Ok(order) => Ok(Outcome::Wheeler(order)),
        Err(Stop::Conflict(proof)) => Ok(Outcome::NotWheeler(Conflict::new(*proof))),
        Err(Stop::OutOfSteps) => Ok(Outcome::Unknown),
        Err(Stop::OutOfMemory(error)) => Err(error),
    }
}

fn find_order(nfa: &Nfa, budget: &mut Budget) -> std::result::Result<Vec<State>, Stop> {
    let entries = graph::entries(nfa);
    if let Some(proof) = Proof::of_second_label(nfa, &entries) {
        return Err(proof.into());
    }
    let graph = Graph::new(nfa, entries);
    let blocks = Blocks::new(&graph);
    if blocks.is_wheeler_order() {
        return Ok(blocks.order);
    }
    if let Some(proof) = blocks.crossing() {
        return Err(proof.into());
    }
    let mut ties = Ties::new(&blocks);
    if let Some(proof) = ties.rotation() {
        return Err(proof.into());
    }
    // One component may use up the budget, and a later one still show a conflict.
    let mut unfinished = None;
    while let Some(component) = ties.next_tangled() {
        match ties.untangle(&component, budget) {
            Ok(()) => {}
            Err(Stop::Conflict(proof)) => return Err(Stop::Conflict(proof)),
            Err(stop) => unfinished = Some(stop),
        }
    }
    match unfinished {
        Some(stop) => Err(stop),
        None => Ok(ties.into_order()),
    }
}

/// An order in which to show any automaton. It keeps all that the labels force, and breaks ties
/// without crossings where a short search can, so that what it violates is a real conflict. A state
/// with several entering labels goes with the least, and ε-moves are ignored.
pub(crate) fn best_effort_order(nfa: &Nfa) -> Vec<State> {
    let graph = Graph::new(nfa, graph::entries(nfa));
    let blocks = Blocks::new(&graph);
    let mut ties = Ties::new(&blocks);
    let mut budget = Budget::new(DEFAULT_BUDGET / 100, &Limits::PAGE);
    while let Some(component) = ties.next_tangled() {
        // A component that cannot be untangled keeps its guessed order.
        let _ = ties.untangle(&component, &mut budget);
    }
    ties.into_order()
}
