//! The project's own format: keyword lines, and one `from label to` on each other line.

mod read;
mod write;

pub(super) use read::{Keyword, keyword, read};
pub(crate) use write::write_text;
