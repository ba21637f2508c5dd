//! Where the store meets the outside: the worker, storage, the address, and input that no one
//! component owns.

mod analysis;
mod autosave;
mod explanations;
mod intake;
mod pacing;
mod transform;
mod undo_keys;

pub(super) use analysis::use_analysis;
pub(super) use autosave::{keep_again, use_autosave};
pub(super) use explanations::use_explanations;
pub(super) use intake::{Intake, use_intake};
pub(super) use pacing::use_pacing;
pub(super) use transform::use_transform;
pub(super) use undo_keys::use_undo_keys;
