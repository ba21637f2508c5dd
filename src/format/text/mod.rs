//! The project's own format: keyword lines, and one `from label to` on each other line.

mod read;
mod write;

pub(super) use read::{Keyword, is_transition, keyword, read};
pub(crate) use write::write_text;
