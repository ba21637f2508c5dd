//! The command line. Its flags, JSON and exit codes are public; this module is not.

mod allocator;
mod args;
mod census;
mod check;
mod convert;
mod input;
mod json;
mod link;
mod mark;
mod meter;
mod output;
mod progress;
mod prose;
mod question;
mod search;
mod sort;
mod stream;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::error::Result;
use crate::format::{self, Format, WriteOptions};
pub use allocator::Allocator;
use args::{Check, Convert, Generate};
use output::Status;

/// Decides whether a regular language is Wheeler, and proves the answer.
#[derive(Parser)]
#[command(name = "wheeler", version)]
struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Say whether each input's language is Wheeler, and why
    #[command(
        after_help = "Exit status: 0 Wheeler, 1 not Wheeler, 2 error; with several inputs, the greatest."
    )]
    Check(Check),
    /// Say whether each graph, as given, is a Wheeler graph
    Sort(sort::Sort),
    /// Find patterns in the words of a language
    Search(search::Search),
    /// Write an automaton, or a stage of its analysis, in another format
    Convert(Convert),
    /// Write a benchmark automaton as an edge list that the paper's tool accepts
    Generate(Generate),
    /// Mark a class's hand-ins for a lesson, and print one CSV row for each student
    Mark(mark::Mark),
    /// Count the languages with a small minimum DFA, and the Wheeler ones among them
    Census(census::Census),
}

/// Runs `wheeler` on the process's arguments.
pub fn main() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(message) => return ExitCode::from(output::usage(&message) as u8),
    };
    let status = match cli.command {
        Command::Check(args) => check::run(&args),
        Command::Sort(args) => sort::run(&args),
        Command::Search(args) => search::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Mark(args) => mark::run(&args),
        Command::Generate(args) => generate(&args),
        Command::Census(args) => census::run(&args),
    };
    ExitCode::from(status.unwrap_or_else(|error| output::fail("", &error)) as u8)
}

fn generate(args: &Generate) -> Result<Status> {
    let nfa = args
        .family
        .generate(args.size, args.seed, &args.limits.get())?;
    let options = WriteOptions {
        sentinel: true,
        ..WriteOptions::default()
    };
    output::print(&format::write(&nfa, Format::EdgeList, &options)?)?;
    Ok(Status::Success)
}
