//! Automata made to order: the benchmark families, and the paper's reduction from Orthogonal
//! Vectors.

mod families;
mod random;
pub(crate) mod vectors;

pub use families::Family;
pub(crate) use vectors::{Part, Reduction, paper_vectors};
