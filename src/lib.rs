//! Decides whether a regular language is Wheeler, and proves the answer.

// Each front end uses a part of the private modules; a build with both finds what is really dead.
#![allow(dead_code, unused_imports)]

mod automaton;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod colex;
mod diagram;
mod error;
pub mod format;
mod generate;
mod limits;
mod recognize;
mod report;
mod scene;

pub use automaton::{Alphabet, Dfa, MinimalDfa, Nfa, State, Symbol};
pub use colex::{Interval, Intervals};
pub use error::Error;
pub use limits::{Limit, Limits};
pub use recognize::{Cycle, Method, Side, Verdict, Witness, find_cycle, wheeler_dfa};
