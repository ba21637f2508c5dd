//! JFLAP's XML: `.jff` from versions 4 to 7 and OpenFLAP, `.jflap` from version 8.

mod read;
mod write;
mod xml;

pub(super) use read::{opens, read};
pub(super) use write::write;
