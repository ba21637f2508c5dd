//! The command line. Its flags, JSON and exit codes are public; this module is not.

mod args;
mod check;
mod convert;
mod input;
mod json;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;

use crate::error::Result;
use crate::format::{self, Format, WriteOptions};
use args::{Cli, Command, Generate};
use output::Status;

/// Runs `wheeler` on the process's arguments.
pub fn main() -> ExitCode {
    let status = match Cli::parse().command {
        Command::Check(args) => check::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Generate(args) => generate(&args),
    };
    ExitCode::from(status.unwrap_or_else(|error| output::fail("", &error)) as u8)
}

fn generate(args: &Generate) -> Result<Status> {
    let nfa = args.family.generate(args.size, args.seed, &args.limits.get())?;
    output::print(&format::write(
        &nfa,
        Format::EdgeList,
        &WriteOptions { sentinel: true, ..WriteOptions::default() },
    )?)?;
    Ok(Status::Success)
}
