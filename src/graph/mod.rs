//! The automaton as it stands, with nothing trimmed, determinised or minimised.
//!
//! [`GraphKind`] chooses which automaton an input stands for, and [`sort`] finds its Wheeler order.

mod kind;
pub mod sort;
pub(crate) mod strings;

pub use kind::GraphKind;
