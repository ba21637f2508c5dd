//! Decides whether a regular language is Wheeler, and proves the answer.
//!
//! The method is that of Becker, Cenzato, Kim, Kodric, Policriti and Prezza, *Optimal Wheeler
//! Language Recognition* (SPIRE 2023). Depend on this crate with `default-features = false`, which
//! leaves out the command line.
//!
//! Start from [`Language`], which runs each stage of the test when a question needs it, or from
//! [`Analysis`], which runs them all and answers the further questions. [`sort`] finds the Wheeler
//! order of a graph, and [`index`] searches with it. The stages are public too.
//!
//! A language that is not Wheeler comes with a [`Witness`]:
//!
//! ```
//! use wheeler::format::{ReadOptions, read};
//! use wheeler::{Intervals, Limits, Method, Verdict};
//!
//! let limits = Limits::default();
//! let nfa = read("ac*|bc*f", &ReadOptions::default())?.nfa;
//! let minimal = nfa.determinize(&limits)?.minimize();
//! let intervals = Intervals::of(&minimal);
//! assert_eq!((minimal.state_count(), intervals.width()), (4, 2));
//!
//! let verdict = Verdict::of(&minimal, &intervals, Method::Auto, &limits)?;
//! let witness = verdict.witness().expect("not Wheeler");
//! assert_eq!(minimal.alphabet().names(), ["a", "b", "c", "f"]);
//! assert_eq!([witness.alpha(), witness.beta(), witness.gamma()], [[0], [1], [2]]);
//! # Ok::<(), wheeler::Error>(())
//! ```
//!
//! The verdict depends on the alphabet's order, and a Wheeler language has a minimum Wheeler DFA:
//!
//! ```
//! use wheeler::{Intervals, Limits, Nfa, find_cycle, wheeler_dfa};
//!
//! let transitions = [("s", "a", "x"), ("s", "b", "y"), ("x", "c", "x"), ("y", "c", "y"), ("y", "f", "z")];
//! let mut nfa = Nfa::new("s", ["x", "z"], transitions);
//! nfa.set_order(&["a", "c", "b", "f"])?;
//!
//! let limits = Limits::default();
//! let minimal = nfa.determinize(&limits)?.minimize();
//! assert!(find_cycle(&minimal, &Intervals::of(&minimal), &limits)?.is_none());
//! assert_eq!(wheeler_dfa(&minimal, &limits)?.state_count(), 6);
//! # Ok::<(), wheeler::Error>(())
//! ```

#![warn(missing_docs)]

// Each module uses only those in the groups above it.
mod error;
mod limits;
mod numbers;
mod progress;

mod automaton;

pub mod format;
pub mod generate;

mod language;

pub mod graph;
pub mod index;

#[doc(hidden)]
mod figure;

#[doc(hidden)]
mod explain;

#[doc(hidden)]
mod export;
#[doc(hidden)]
mod lesson;

mod open;
mod share;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod internal;

pub use automaton::{Alphabet, Dfa, Difference, MinimalDfa, Nfa, State, Symbol, Transition};
pub use error::{Error, Limit};
pub use export::{Diagram, DiagramKind};
pub use graph::sort;
pub use language::analysis::{Analysis, IntervalEnds, Language};
pub use language::colex::{Interval, Intervals};
pub use language::report::{Questions, Report};
pub use language::{
    Cycle, LanguageWidth, Method, Orders, Side, Verdict, Witness, find_cycle, wheeler_dfa,
};
pub use limits::Limits;
pub use open::{open, open_bytes};
pub use progress::{Progress, Stage};
