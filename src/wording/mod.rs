//! The results as sentences, which the command and the page share.

#[cfg(feature = "worker")]
mod better_order;
mod extras;
mod proof;
mod summary;

#[cfg(feature = "worker")]
pub(crate) use better_order::why_order_works;
pub(crate) use extras::{orders_in_words, width_in_words};
pub(crate) use proof::{Proof, brief, with_powers};
pub(crate) use summary::Summary;
