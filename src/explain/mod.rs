//! The results as sentences, which the command and the page share, and the methods as frames.
//!
//! [`scene`] is what the page shows first. [`language`], [`automaton`] and [`search`] are its three
//! tabs, and [`Subject`] works each out for one input when it is needed.

pub mod automaton;
mod better_order;
mod claim;
mod extras;
pub mod language;
mod phrases;
mod proof;
pub mod scene;
pub mod search;
mod subject;
mod summary;
#[cfg(test)]
mod testing;
mod timeline;
mod vectors;

pub use better_order::why_order_works;
pub use claim::Claim;
pub use extras::{orders_in_words, why_no_order, width_in_words};
pub use phrases::{prose_and_names, set_apart};
pub use proof::{Proof, brief, with_powers};
pub use subject::{Reading, Subject};
pub use summary::Summary;
pub use timeline::{Frame, Position, Timeline};
pub use vectors::VectorsScene;
