//! Automata made to order: the benchmark families, and the paper's reduction from Orthogonal
//! Vectors.

mod families;
mod random;
mod vectors;

pub use families::Family;
#[cfg(any(test, feature = "worker"))]
pub(crate) use vectors::{Part, Reduction, paper_vectors};
