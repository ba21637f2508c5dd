//! From a parsed input to all that a front end says about it.

mod analysis;
mod extras;
mod names;
mod proof;
mod summary;

pub(crate) use analysis::{Analysis, Stage};
pub(crate) use extras::{BUDGET, orders_in_words, width_in_words};
pub(crate) use names::Names;
pub(crate) use proof::{Proof, brief, with_powers};
pub(crate) use summary::Summary;
