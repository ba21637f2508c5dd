//! The co-lexicographic order: words compare from their last symbol backwards.

mod endpoints;
mod intervals;
mod ranks;
mod refinement;
mod suffixes;

pub(crate) use endpoints::{Endpoint, Endpoints};
pub(crate) use intervals::{End, deepest};
pub use intervals::{Interval, Intervals};

/// Compares two finite words.
pub(crate) fn compare(a: &[crate::Symbol], b: &[crate::Symbol]) -> std::cmp::Ordering {
    a.iter().rev().cmp(b.iter().rev())
}
