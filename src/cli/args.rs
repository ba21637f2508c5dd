//! The flags.

use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};

use crate::error::Error;
use crate::export::Target;
use crate::format::{Format, Reading};
use crate::generate::Family;
use crate::graph::GraphKind;
use crate::language::Method;
use crate::language::analysis::Analysis;
use crate::language::report::Questions;
use crate::limits::Limits;
use crate::share::LOCAL_SITE;

#[derive(Args)]
pub(super) struct Check {
    /// Automata in any format; - is standard input
    #[arg(value_name = "FILE", conflicts_with = "regex")]
    pub files: Vec<PathBuf>,
    /// Print one line of JSON for each input
    #[arg(long)]
    pub json: bool,
    /// Answer each line by itself, as a regex or an automaton in JSON
    #[arg(long, conflicts_with = "regex")]
    pub each_line: bool,
    /// How to look for the cycle
    #[arg(long, default_value = "auto", value_parser = methods())]
    pub method: Method,
    /// Also list each state's co-lex interval, and the states that were merged into it
    #[arg(long)]
    pub intervals: bool,
    /// Also count the states of the minimum Wheeler DFA
    #[arg(long)]
    pub wheeler_dfa: bool,
    /// Also find the least co-lex width of any DFA for the language
    #[arg(long)]
    pub language_width: bool,
    /// Also look for an order of the alphabet that makes the language Wheeler
    #[arg(long)]
    pub find_order: bool,
    /// As --find-order, and list every such order; for up to 8 symbols in use
    #[arg(long)]
    pub list_orders: bool,
    /// Steps that --language-width and --find-order may each take
    #[arg(long, value_name = "STEPS", default_value_t = Analysis::DEFAULT_BUDGET)]
    pub budget: u64,
    /// Also report the time that each stage took
    #[arg(long)]
    pub timings: bool,
    /// Log each stage to standard error, with its time and what it removed
    #[arg(short, long)]
    pub verbose: bool,
    #[command(flatten)]
    pub reading: InputArgs,
}

impl Check {
    pub fn questions(&self) -> Questions {
        Questions {
            intervals: self.intervals,
            wheeler_dfa: self.wheeler_dfa,
            language_width: self.language_width,
            find_order: self.find_order,
            list_orders: self.list_orders,
            budget: self.budget,
        }
    }
}

#[derive(Args)]
pub(super) struct Convert {
    /// An automaton in any format; - is standard input
    #[arg(conflicts_with = "regex")]
    pub file: Option<PathBuf>,
    #[arg(long, value_name = "FORMAT", help = targets_help())]
    pub to: Destination,
    #[arg(long, value_name = "URL", help = format!("The playground's address, for a link [default: {LOCAL_SITE}]"))]
    pub site: Option<String>,
    /// What to write
    #[arg(long, value_enum, default_value = "input")]
    pub stage: ExportStage,
    /// Give an edge list the source and the numeric labels that the paper's tool needs
    #[arg(long)]
    pub sentinel: bool,
    #[command(flatten)]
    pub reading: InputArgs,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Destination {
    File(Target),
    Link,
}

impl FromStr for Destination {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        if name.eq_ignore_ascii_case("link") {
            return Ok(Destination::Link);
        }
        name.parse().map(Destination::File).map_err(|error: Error| {
            let writable = Format::names(Format::writable());
            error.remedy(format!("Choose from {writable}, svg, tikz and link."))
        })
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum ExportStage {
    /// The automaton as it was read
    Input,
    /// The trimmed minimum DFA
    Minimal,
    /// The pruned square
    Square,
    /// The minimum Wheeler DFA, numbered in Wheeler order
    WheelerDfa,
    /// The co-lex intervals, as svg or tikz
    Intervals,
    /// The automaton as given in two rows, as svg or tikz
    TwoRows,
}

#[derive(Args)]
pub(super) struct Generate {
    #[arg(value_parser = families())]
    pub family: Family,
    pub size: u32,
    /// The same seed gives the same automaton
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    #[command(flatten)]
    pub limits: LimitArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub(super) struct InputArgs {
    /// A regular expression to use in place of a file
    #[arg(long, allow_hyphen_values = true)]
    pub regex: Option<String>,
    /// The alphabet, least symbol first, as in a,c,b or [a-z],_
    #[arg(long, allow_hyphen_values = true)]
    pub order: Option<String>,
    #[arg(long, help = formats_help())]
    pub format: Option<Format>,
    /// Settle what an input leaves open; may be repeated
    #[arg(long = "reading", value_name = "READING", value_parser = readings())]
    pub readings: Vec<Reading>,
    /// Which automaton the input stands for
    #[arg(long, value_parser = graphs())]
    graph: Option<String>,
    /// How many letters a state of --graph de-bruijn remembers
    #[arg(short, value_name = "K")]
    k: Option<u32>,
    #[command(flatten)]
    pub limits: LimitArgs,
}

impl InputArgs {
    /// What `--graph` and `-k` choose.
    pub fn graph(&self) -> Result<Option<GraphKind>, Error> {
        match &self.graph {
            Some(name) => GraphKind::new(name, self.k).map(Some),
            None if self.k.is_none() => Ok(None),
            None => Err(Error::new("only a de Bruijn graph has a k")
                .remedy("Add --graph de-bruijn, or leave -k out.")),
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(super) struct LimitArgs {
    /// Size of an input, as in 500M [default: 1G]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    max_input: Option<u64>,
    /// States from determinising, expanding repeats or building the Wheeler DFA [default: 4000000]
    #[arg(long, value_name = "COUNT")]
    max_states: Option<u64>,
    /// Memory for any one search or subset construction [default: 4G]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    max_memory: Option<u64>,
    /// Threads for work that can be shared; the answer does not depend on it [default: all cores]
    #[arg(long, value_name = "COUNT")]
    threads: Option<usize>,
}

impl LimitArgs {
    pub fn get(&self) -> Limits {
        let usual = Limits::default();
        Limits {
            input_bytes: self.max_input.unwrap_or(usual.input_bytes),
            states: self.max_states.unwrap_or(usual.states),
            memory_bytes: self.max_memory.unwrap_or(usual.memory_bytes),
            threads: self.threads.unwrap_or(usual.threads),
        }
    }
}

fn formats_help() -> String {
    let names = Format::names(Format::ALL.iter().copied());
    format!("Override detection: {names}")
}

fn targets_help() -> String {
    let names = Format::names(Format::writable());
    format!("An automaton in one of {names}; a figure in svg or tikz; or a link to the playground")
}

fn families() -> impl TypedValueParser<Value = Family> {
    let values = Family::ALL
        .iter()
        .map(|family| PossibleValue::new(family.name()).help(family.help()));
    PossibleValuesParser::new(values).try_map(|name| {
        let named = Family::ALL.iter().find(|family| family.name() == name);
        named.copied().ok_or("there is no such family")
    })
}

fn graphs() -> PossibleValuesParser {
    let help = |kind: GraphKind| match kind {
        GraphKind::Given => "As written; for GFA, a state for each base",
        GraphKind::Minimal => "The trimmed minimum DFA",
        GraphKind::Paths => "A state for each position in each string",
        GraphKind::Trie => "A state for each distinct prefix of the strings",
        GraphKind::DeBruijn { .. } => "A state for the last K letters of each prefix; needs -k",
        GraphKind::Columns => "A state for each letter in each column of an alignment",
    };
    let value = |&kind: &GraphKind| PossibleValue::new(kind.name()).help(help(kind));
    PossibleValuesParser::new(GraphKind::ALL.iter().map(value))
}

fn methods() -> impl TypedValueParser<Value = Method> {
    let auto = PossibleValue::new("auto").help("Search the square without building it");
    let paper = PossibleValue::new("paper").help("Build the pruned square, as the paper does");
    PossibleValuesParser::new([auto, paper]).map(|name| {
        if name == "paper" {
            Method::Paper
        } else {
            Method::Auto
        }
    })
}

fn readings() -> impl TypedValueParser<Value = Reading> {
    let values = Reading::ALL
        .iter()
        .map(|reading| PossibleValue::new(reading.name()).help(reading.help()));
    PossibleValuesParser::new(values).try_map(|name| name.parse::<Reading>())
}

/// A size such as `4096`, `500M` or `2GiB`.
fn bytes(text: &str) -> Result<u64, &'static str> {
    const FAULT: &str = "give a whole number of bytes, or one with K, M or G";
    let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let suffix = text[digits.len()..].to_ascii_lowercase();
    let unit: u64 = match suffix.trim_end_matches(['i', 'b']) {
        "" => 1,
        "k" => 1 << 10,
        "m" => 1 << 20,
        "g" => 1 << 30,
        _ => return Err(FAULT),
    };
    let count: u64 = digits.trim().parse().map_err(|_| FAULT)?;
    count.checked_mul(unit).ok_or(FAULT)
}
