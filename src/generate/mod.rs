//! Automata made to order: the benchmark families, the paper's reduction from Orthogonal Vectors,
//! and every language with a small minimum DFA.

mod census;
mod families;
mod random;
pub(crate) mod vectors;

pub use census::{Census, Languages};
pub use families::Family;
pub(crate) use vectors::{Part, Reduction, paper_vectors};
