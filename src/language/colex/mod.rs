//! The co-lexicographic order, in which words compare from their last symbol backwards.
//!
//! The words that reach a state have an *infimum* and a *supremum*, which are strings that may be
//! infinite to the left. In `ac*|bc*f`, the state after `a` is reached by a, ac, acc, …, so its
//! infimum is a and its supremum is c^ω. The state's *interval* lies between the two.
//!
//! `ranks` sorts all these strings, with help from `suffixes` and `refinement`. `intervals` holds
//! the result, and `endpoints` spells the strings out.

mod endpoints;
mod intervals;
mod node;
mod ranks;
mod refinement;
pub(crate) mod span;
mod suffixes;

pub(crate) use endpoints::Endpoint;
pub(crate) use endpoints::Endpoints;
pub(crate) use intervals::deepest;
pub use intervals::{Interval, Intervals};
pub(crate) use node::End;

/// Compares two finite words.
pub(crate) fn compare(a: &[crate::Symbol], b: &[crate::Symbol]) -> std::cmp::Ordering {
    a.iter().rev().cmp(b.iter().rev())
}
