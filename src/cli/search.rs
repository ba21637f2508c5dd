//! `wheeler search`.

use super::output::Status;
use crate::error::Result;

#[derive(clap::Args)]
pub(super) struct Search {}

pub(super) fn run(_args: &Search) -> Result<Status> {
    Ok(Status::Error)
}
