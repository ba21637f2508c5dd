//! `wheeler search`.

mod answer;
mod engine;
mod patterns;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Instant;

use serde::Serialize;

use super::args::InputArgs;
use super::input::Input;
use super::output::{self, Status};
use super::progress;
use crate::automaton::NONE;
use crate::error::{Error, Result};
use crate::format::Note;
use crate::index::Tokenizer;
use crate::progress::Stage;
use answer::Answer;
use engine::{Engine, IndexStats};
use patterns::{List, Pattern};

/// Answers are printed once they fill this many bytes.
const OUTPUT_BATCH: usize = 1 << 16;

const PATTERN_SHAPES: &str = "Give the patterns as FASTA, as FASTQ, or one on each line.";

#[derive(clap::Args)]
#[command(
    override_usage = "wheeler search [OPTIONS] <FILE | --regex REGEX> [PATTERN]...",
    after_help = "Exit status: 0 some pattern occurs, 1 none does, 2 error."
)]
pub(super) struct Search {
    /// An automaton, word list, FASTA, FASTQ or GFA file; - is standard input. Left out with --regex
    file: Option<OsString>,
    /// What to look for inside the words of the language
    #[arg(value_name = "PATTERN")]
    patterns: Vec<String>,
    /// Read further patterns, one a line or as FASTA or FASTQ records; - is standard input
    #[arg(long = "patterns", value_name = "FILE")]
    pattern_file: Option<PathBuf>,
    /// Also look for the reverse complement of each pattern
    #[arg(long)]
    both_strands: bool,
    /// Print each place where a pattern occurs in a word list, FASTA or FASTQ, as BED6
    #[arg(long)]
    locate: bool,
    /// Print one line of JSON for each pattern
    #[arg(long)]
    json: bool,
    /// Report the size of the index and the time of the searches, as JSON on standard error
    #[arg(long)]
    stats: bool,
    #[command(flatten)]
    reading: InputArgs,
}

pub(super) fn run(args: &Search) -> Result<Status> {
    let operands = Operands::of(args)?;
    let input = &Input::all(operands.file.as_slice(), &args.reading)?[0];
    let limits = args.reading.limits.get();

    // The patterns come first, so that a mistyped name does not wait for the index.
    let mut listed = String::new();
    let mut prefix = String::new();
    if let Some(path) = &args.pattern_file {
        let list = if path.as_os_str() == "-" {
            Input::Stdin
        } else {
            Input::File(path)
        };
        if matches!((&list, input), (Input::Stdin, Input::Stdin)) {
            let cause = "the input and the patterns cannot both come from standard input";
            return Err(Error::new(cause).remedy("Name a file for one of them."));
        }
        prefix = list.prefix();
        match list.text(&limits) {
            Ok(text) => listed = text,
            Err(error) => return Ok(output::fail(&prefix, &error)),
        }
    }

    let pattern_count = operands.patterns.len() + listed.lines().count();
    let (engine, _) = progress::watch(Stage::Read, |_| Engine::new(input, args, pattern_count));
    let engine = match engine {
        Ok(engine) => engine,
        Err(error) => return Ok(output::fail(&input.prefix(), &error)),
    };
    for note in &engine.notes {
        output::note(&input.prefix(), note);
    }
    if let Some(note) = misuse_note(&operands.patterns, &engine.tokenizer) {
        output::note("", &note);
    }

    let path = args.pattern_file.as_deref().unwrap_or(Path::new(""));
    let list = match List::read(&listed, path, &engine.tokenizer, &limits) {
        Ok(list) => list,
        Err(error) => return Ok(output::fail(&prefix, &error.remedy(PATTERN_SHAPES))),
    };
    if let Some(name) = list.empty_record() {
        let note = format!("A record with no sequence, such as “{name}”, is not searched.");
        output::note(&prefix, &Note::new(note));
    }
    let arguments = operands.patterns.iter().copied().map(Pattern::unnamed);
    let began = Instant::now();
    let some_occurs = print_answers(
        &engine,
        arguments.chain(list.patterns(&engine.tokenizer)),
        args,
    )?;
    if args.stats {
        output::warn(&to_json(&Stats {
            index: engine.index_stats(),
            search_seconds: began.elapsed().as_secs_f64(),
        }));
    }
    Ok(if some_occurs {
        Status::Success
    } else {
        Status::No
    })
}

/// The arguments that are no flags. With `--regex`, the first is a pattern too.
struct Operands<'a> {
    file: Option<PathBuf>,
    patterns: Vec<&'a str>,
}

impl<'a> Operands<'a> {
    fn of(args: &'a Search) -> Result<Self> {
        let mut file = None;
        let mut patterns = Vec::new();
        match &args.file {
            Some(first) if args.reading.regex.is_some() => match first.to_str() {
                Some(pattern) => patterns.push(pattern),
                None => return Err(Error::new("the first pattern is not UTF-8")),
            },
            Some(first) => file = Some(PathBuf::from(first)),
            None => {}
        }
        patterns.extend(args.patterns.iter().map(String::as_str));
        if patterns.is_empty() && args.pattern_file.is_none() {
            let remedy = "Give one after the file or the regex, or use --patterns FILE.";
            return Err(Error::new("there is no pattern").remedy(remedy));
        }
        Ok(Operands { file, patterns })
    }
}

/// A warning if a file is given as a pattern.
fn misuse_note(arguments: &[&str], tokenizer: &Tokenizer) -> Option<Note> {
    let is_file =
        |text: &&&str| tokenizer.symbols(text).contains(&NONE) && Path::new(text).is_file();
    let argument = arguments.iter().find(is_file)?;
    Some(Note::new(format!(
        "“{argument}” is searched as a pattern. To read patterns from that file, put --patterns \
         before it."
    )))
}

/// Prints the answer for each pattern, and tells whether any occurs.
fn print_answers<'a>(
    engine: &Engine,
    patterns: impl Iterator<Item = Pattern<'a>>,
    args: &Search,
) -> Result<bool> {
    let mut some_occurs = false;
    let mut shows_states = false;
    let mut batch = String::new();
    for pattern in patterns {
        let answer = Answer::new(engine, &pattern, args);
        some_occurs |= answer.is_found();
        shows_states |= answer.shows_states();
        answer.write(args.json, &mut batch);
        if batch.len() >= OUTPUT_BATCH {
            output::print(&batch)?;
            batch.clear();
            if output::is_closed() {
                break;
            }
        }
    }
    output::print(&batch)?;
    if shows_states && engine.has_strings && !args.json && args.reading.regex.is_none() {
        let note = "States are neither occurrences nor places. --locate gives those.";
        output::note("", &Note::new(note));
    }
    Ok(some_occurs)
}

/// What `--stats` prints. The names of the fields are public.
#[derive(Serialize)]
struct Stats {
    index: Option<IndexStats>,
    /// For cutting the patterns into symbols, searching and printing.
    search_seconds: f64,
}

fn to_json(record: &impl Serialize) -> String {
    serde_json::to_string(record).expect("these records hold no map")
}
