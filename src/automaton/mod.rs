//! Finite automata, and the way from any NFA to the trimmed minimum DFA.
//!
//! An [`Nfa`] is an automaton as its author gave it. `determinize` turns it into a [`Dfa`], and
//! `minimize` turns that into a [`MinimalDfa`], with help from `trim`, `fingerprints` and
//! `partition`. Throughout, n is the number of states, m of transitions and σ of symbols.

mod alphabet;
mod determinize;
mod dfa;
mod fingerprints;
mod id_table;
mod minimize;
mod nfa;
mod operations;
mod partition;
mod rows;
mod slim;
mod steps;
mod strings;
mod trim;

pub use alphabet::Alphabet;
pub use dfa::Dfa;
pub(crate) use id_table::IdTable;
pub(crate) use minimize::Fate;
pub use minimize::MinimalDfa;
pub use nfa::{Nfa, Transition};
pub(crate) use nfa::{NfaBuilder, StateNames};
pub use operations::Difference;
pub(crate) use partition::Partition;
pub(crate) use rows::{BATCH, Rows, preload};
pub(crate) use steps::{Renumbering, Step, hash_steps};
pub(crate) use strings::Strings;

/// A state's number, from 0.
pub type State = u32;

/// A symbol's position in its [`Alphabet`], so symbols compare as the alphabet orders them.
pub type Symbol = u32;

/// The label of a move that reads nothing.
pub(crate) const EPSILON: Symbol = u32::MAX;

/// Stands for "no such id" in arrays, where an `Option` would double the size.
pub(crate) const NONE: u32 = u32::MAX;
