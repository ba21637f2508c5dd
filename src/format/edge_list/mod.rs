//! The format of the paper's tool: `n m source finals`, m lines of `from label to`, then the final
//! states.

mod read;
mod write;

pub(super) use read::{header, opens, read};
pub(super) use write::{write, written_symbols};
