//! `wheeler search`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Instant;

use serde::Serialize;

use super::args::InputArgs;
use super::input::Input;
use super::output::{self, Status};
use super::progress;
use crate::automaton::{NONE, State};
use crate::error::{Error, Result};
use crate::format::{Note, Pairing};
use crate::index::{Found, Searcher, Tokenizer};
use crate::language::Method;
use crate::language::analysis::{Analysis, Stage};
use crate::limits::{Limit, Limits};

/// Answers are printed once they fill this many bytes.
const OUTPUT_BATCH: usize = 1 << 16;

#[derive(clap::Args)]
#[command(
    override_usage = "wheeler search [OPTIONS] <FILE | --regex REGEX> [PATTERN]...",
    after_help = "Exit status: 0 some pattern occurs, 1 none does, 2 error."
)]
pub(super) struct Search {
    /// An automaton, word list, FASTA or GFA file; - is standard input. Left out with --regex
    file: Option<OsString>,
    /// What to look for inside the words of the language
    #[arg(value_name = "PATTERN")]
    patterns: Vec<String>,
    /// Read further patterns, one a line; - is standard input
    #[arg(long = "patterns", value_name = "FILE")]
    pattern_file: Option<PathBuf>,
    /// Also look for the reverse complement of each pattern
    #[arg(long)]
    both_strands: bool,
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
        match list.text(&limits) {
            Ok(text) => listed = text,
            Err(error) => return Ok(output::fail(&list.prefix(), &error)),
        }
    }

    let (prepared, _) = progress::watch(Stage::Read, |stage| {
        let parsed = input.read(&args.reading)?;
        let analysis = Analysis::of_parsed(parsed, Method::Auto, &limits, stage)?;
        Ok(Language::new(analysis, &limits))
    });
    let language = match prepared {
        Ok(language) => language,
        Err(error) => return Ok(output::fail(&input.prefix(), &error)),
    };
    for note in &language.notes {
        output::note(&input.prefix(), note);
    }

    if let Some(note) = misuse_note(&operands.patterns, &listed, &language.tokenizer) {
        output::note("", &note);
    }

    let lines = listed.lines().filter(|line| !line.is_empty());
    let patterns = operands.patterns.iter().copied().chain(lines);
    let began = Instant::now();
    let some_occurs = print_answers(&language, patterns, args)?;
    if args.stats {
        output::warn(&to_json(&Stats::new(&language, began)));
    }
    Ok(if some_occurs {
        Status::Success
    } else {
        Status::NotWheeler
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

/// A warning if a file is given as a pattern, or if the `listed` patterns have headers.
fn misuse_note(arguments: &[&str], listed: &str, tokenizer: &Tokenizer) -> Option<Note> {
    let is_foreign = |text: &str| tokenizer.symbols(text).contains(&NONE);
    for argument in arguments {
        if is_foreign(argument) && Path::new(argument).is_file() {
            return Some(Note::new(format!(
                "“{argument}” is searched as a pattern. To read patterns from that file, put \
                 --patterns before it."
            )));
        }
    }
    if listed.starts_with(['>', '@']) && is_foreign(&listed[..1]) {
        return Some(Note::new(
            "The patterns look like FASTA or FASTQ, but each line is searched by itself. \
             Give one whole sequence a line, with no headers.",
        ));
    }
    None
}

/// What the searches need of the input.
struct Language {
    searcher: Searcher,
    tokenizer: Tokenizer,
    pairing: Pairing,
    notes: Vec<Note>,
}

impl Language {
    fn new(analysis: Analysis, limits: &Limits) -> Self {
        let alphabet = analysis.dfa.alphabet();
        let searcher = Searcher::new(&analysis.dfa, &analysis.verdict, limits);
        let mut notes = analysis.notes().to_vec();
        if searcher.index().is_none() {
            notes.push(no_index_note(searcher.past_limit()));
        }
        Language {
            searcher,
            tokenizer: Tokenizer::for_format(alphabet, analysis.format),
            pairing: Pairing::of(alphabet),
            notes,
        }
    }

    fn find(&self, pattern: &str) -> Found {
        self.searcher.find(&self.tokenizer.symbols(pattern))
    }

    /// With both strands, the answer is that of the reverse complement only if it says more.
    fn answer<'a>(&self, pattern: &'a str, both_strands: bool) -> Answer<'a> {
        let mut found = self.find(pattern);
        let mut strand = Strand::Forward;
        if both_strands && !found.accepted {
            let reverse = self.find(&self.pairing.reverse_complement(pattern));
            if reverse.accepted || (reverse.occurs && !found.occurs) {
                found = reverse;
                strand = Strand::Reverse;
            }
        }
        Answer {
            pattern,
            occurs: found.occurs,
            accepted: found.accepted,
            range: found.range.map(|range| [range.start, range.end - 1]),
            strand: (both_strands && found.occurs).then_some(strand),
        }
    }
}

fn no_index_note(past_limit: Option<&Error>) -> Note {
    let fallback = "so the search follows sets of states";
    let Some(error) = past_limit else {
        return Note::new(format!(
            "The language is not Wheeler and has no index, {fallback}."
        ));
    };
    let advice = match error.limit() {
        Some(Limit::Memory) => " --max-memory raises the limit.",
        Some(Limit::SystemMemory) => "",
        _ => " --max-states raises the limit.",
    };
    Note::new(format!(
        "The language is Wheeler, but {}, {fallback}.{advice}",
        error.cause
    ))
}

#[derive(Clone, Copy, PartialEq, Serialize)]
enum Strand {
    #[serde(rename = "+")]
    Forward,
    #[serde(rename = "-")]
    Reverse,
}

/// One line of output. The names of the fields are public.
#[derive(Serialize)]
struct Answer<'a> {
    pattern: &'a str,
    occurs: bool,
    accepted: bool,
    /// The first state and the last.
    range: Option<[State; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strand: Option<Strand>,
}

impl Answer<'_> {
    fn in_words(&self) -> String {
        let pattern = if self.pattern.is_empty() {
            "ε"
        } else {
            self.pattern
        };
        let outcome = if self.accepted {
            "occurs as a whole word"
        } else if self.occurs {
            "occurs"
        } else {
            "does not occur"
        };
        let strand = match self.strand {
            Some(Strand::Reverse) => ", on the reverse strand",
            _ => "",
        };
        let states = match self.range {
            Some([first, last]) if first == last => format!(" (state {first})"),
            Some([first, last]) => format!(" (states {first} to {last})"),
            None => String::new(),
        };
        format!("{pattern}: {outcome}{strand}{states}")
    }
}

/// Prints a line for each pattern, and tells whether any occurs.
fn print_answers<'a>(
    language: &Language,
    patterns: impl Iterator<Item = &'a str>,
    args: &Search,
) -> Result<bool> {
    let mut some_occurs = false;
    let mut batch = String::new();
    for pattern in patterns {
        let answer = language.answer(pattern, args.both_strands);
        some_occurs |= answer.occurs;
        let line = if args.json {
            to_json(&answer)
        } else {
            answer.in_words()
        };
        batch += &output::inert(&line);
        batch.push('\n');
        if batch.len() >= OUTPUT_BATCH {
            output::print(&batch)?;
            batch.clear();
        }
    }
    output::print(&batch)?;
    Ok(some_occurs)
}

/// What `--stats` prints. The names of the fields are public.
#[derive(Serialize)]
struct Stats {
    index: Option<IndexStats>,
    /// For cutting the patterns into symbols, searching and printing.
    search_seconds: f64,
}

#[derive(Serialize)]
struct IndexStats {
    states: usize,
    transitions: usize,
    bits: u64,
}

impl Stats {
    fn new(language: &Language, began: Instant) -> Self {
        let index = language.searcher.index().map(|index| IndexStats {
            states: index.state_count(),
            transitions: index.transition_count(),
            bits: index.bits(),
        });
        Stats {
            index,
            search_seconds: began.elapsed().as_secs_f64(),
        }
    }
}

fn to_json(record: &impl Serialize) -> String {
    serde_json::to_string(record).expect("these records hold no map")
}
