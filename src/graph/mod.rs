//! The automaton as it stands, with nothing trimmed, determinised or minimised.
//!
//! [`GraphKind`] chooses which automaton an input stands for, [`sort`] finds its Wheeler order,
//! and [`PartialOrder`] sorts it as far as it can be sorted.

mod kind;
mod partial;
pub mod sort;
pub(crate) mod strings;
#[cfg(test)]
pub(crate) mod tests;

pub use kind::GraphKind;
pub use partial::PartialOrder;
