//! The results as sentences, which the command and the page share.

mod better_order;
mod extras;
mod proof;
pub mod scene;
mod summary;

pub use better_order::why_order_works;
pub use extras::{orders_in_words, width_in_words};
pub use proof::{Proof, brief, with_powers};
pub use summary::Summary;
