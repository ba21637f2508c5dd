//! `wheeler census`.

use std::ops::ControlFlow;

use super::meter::Meter;
use super::output::{self, Status};
use crate::automaton::Nfa;
use crate::error::Result;
use crate::format::{self, Format, WriteOptions, show_order};
use crate::generate::{self, Languages};
use crate::limits::Limits;
use crate::numbers::{counted, grouped};

/// A list is written in pieces of about this many bytes.
const PIECE: usize = 1 << 15;

#[derive(clap::Args)]
pub(super) struct Census {
    /// States of the trimmed minimum DFA
    states: usize,
    /// How many letters there are, from a on
    #[arg(value_parser = clap::value_parser!(u8).range(1..=generate::Census::MOST_LETTERS as i64))]
    letters: u8,
    /// Print the counts as one line of JSON
    #[arg(long)]
    json: bool,
    /// Print the automata in place of the counts, each as one line of JSON
    #[arg(long)]
    list: bool,
    /// Cores to count on; 0 is all
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    threads: usize,
}

pub(super) fn run(args: &Census) -> Result<Status> {
    let letters = ('a'..='z').take(args.letters.into());
    let letters: Vec<String> = letters.map(String::from).collect();
    if args.list {
        list(Languages::new(args.states, &letters)?)?;
        return Ok(Status::Success);
    }

    let limits = Limits {
        threads: args.threads,
        ..Limits::default()
    };
    let mut meter = Meter::new("Counting");
    let census = generate::Census::of(args.states, letters.len(), &limits, &mut |share| {
        meter.show(share);
        ControlFlow::Continue(())
    })?;
    drop(meter);
    if args.json {
        let report = Report {
            states: args.states,
            letters: letters.len(),
            census,
        };
        output::print_line(&serde_json::to_string(&report).expect("every key is a string"))?;
    } else {
        output::print(&prose(&census, args.states, &letters))?;
    }
    Ok(Status::Success)
}

/// The line that `--json` prints. Fields may be added, but never renamed or removed.
#[derive(serde::Serialize)]
struct Report {
    states: usize,
    letters: usize,
    #[serde(flatten)]
    census: generate::Census,
}

fn prose(census: &generate::Census, states: usize, letters: &[String]) -> String {
    let total = grouped(census.languages);
    let mut text = format!(
        "{total} languages over {{{}}} have a trimmed minimum DFA of {}\n",
        letters.join(", "),
        counted(states as u64, "state"),
    );
    let in_usual_order = format!("Wheeler for {}", show_order(letters));
    for (count, property) in [
        (census.wheeler, in_usual_order.as_str()),
        (census.some_order, "Wheeler for some order"),
        (census.every_order, "Wheeler for every order"),
        (census.complete, "with no missing transition"),
    ] {
        let percent = 100.0 * count as f64 / census.languages as f64;
        let (count, width) = (grouped(count), total.len());
        text += &format!("  {count:>width$} {percent:5.1}%  {property}\n");
    }
    text
}

fn list(languages: Languages) -> Result<()> {
    let mut piece = String::new();
    for dfa in languages {
        let json = format::write(&Nfa::from(&dfa), Format::Json, &WriteOptions::default())?;
        piece.extend(json.lines().map(str::trim_start));
        piece.push('\n');
        if piece.len() >= PIECE {
            output::print(&piece)?;
            piece.clear();
            if output::is_closed() {
                return Ok(());
            }
        }
    }
    output::print(&piece)
}
