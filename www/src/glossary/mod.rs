//! The terms of the page. Each explains itself where it stands, and Help lists them all.

mod entries;
mod prose;
mod term;

pub(super) use entries::ENTRIES;
pub(super) use prose::{explained, paragraph};
