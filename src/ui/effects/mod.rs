//! Where the store meets the outside: the worker, storage, the address, and input that no one
//! component owns.

mod analysis;
mod autosave;
mod intake;
mod pacing;

pub(super) use analysis::use_analysis;
pub(super) use autosave::use_autosave;
pub(super) use intake::{Intake, use_intake};
pub(super) use pacing::use_pacing;
