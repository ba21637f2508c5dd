//! `wheeler sort`.

use super::output::Status;
use crate::error::Result;

#[derive(clap::Args)]
pub(super) struct Sort {}

pub(super) fn run(_args: &Sort) -> Result<Status> {
    Ok(Status::Error)
}
