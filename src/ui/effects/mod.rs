//! Where the store meets the outside: the worker, storage, the address, and input that no one component owns.

mod analysis;
mod intake;
mod keeping;
mod pacing;

pub(super) use analysis::use_analysis;
pub(super) use intake::{Intake, use_intake};
pub(super) use keeping::use_keeping;
pub(super) use pacing::use_pacing;
