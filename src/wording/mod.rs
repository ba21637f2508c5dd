//! The results as sentences, which the command and the page share.

mod extras;
mod proof;
mod summary;

pub(crate) use extras::{orders_in_words, width_in_words};
pub(crate) use proof::{Proof, brief, with_powers};
pub(crate) use summary::Summary;
