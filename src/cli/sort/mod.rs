//! `wheeler sort`.

mod partial;

use std::borrow::Cow;
use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::PathBuf;

use serde::{Serialize, Serializer};
use serde_json::ser::{CompactFormatter, Formatter};

use super::args::InputArgs;
use super::input::Input;
use super::json::Origin;
use super::output::{self, Status, print_line};
use super::question::Question;
use super::stream::answer_each_line;
use crate::automaton::{Nfa, State, StateNames};
use crate::error::{Error, Result};
use crate::format::{Format, Note, ReadOptions, show_order};
use crate::graph::GraphKind;
use crate::graph::sort::{Conflict, ConflictKind, DEFAULT_BUDGET, Outcome, wheeler_order};
use crate::index::Arrays;
use crate::language::Method;
use crate::language::analysis::Language;
use crate::numbers::counted;
use partial::Partial;

#[derive(clap::Args)]
#[command(
    after_help = "Exit status: 0 a Wheeler graph, 1 not one, 2 an error or a spent budget; with \
                  several inputs, the greatest."
)]
pub(super) struct Sort {
    /// Automata or labelled graphs in any format; - is standard input
    #[arg(value_name = "FILE", conflicts_with = "regex")]
    files: Vec<PathBuf>,
    /// Print one line of JSON for each input
    #[arg(long)]
    json: bool,
    /// Answer each line by itself, as a regex or an automaton in JSON
    #[arg(long, conflicts_with = "regex")]
    each_line: bool,
    /// Also print the partial order: its blocks, Hasse diagram, chains and width
    #[arg(long)]
    partial: bool,
    /// Also print the arrays I, O and L, as the Wheeler Graph Toolkit writes them, and C
    #[arg(long)]
    arrays: bool,
    /// Steps that the search among tied states may take
    #[arg(long, value_name = "STEPS", default_value_t = DEFAULT_BUDGET)]
    budget: u64,
    #[command(flatten)]
    reading: InputArgs,
}

pub(super) fn run(args: &Sort) -> Result<Status> {
    let mut worst = Status::Success;
    for input in Input::all(&args.files, &args.reading)? {
        let status = if args.each_line {
            let limits = args.reading.limits.get();
            answer_each_line(&input, &limits, args.json, &|line| sort(line, args))?
        } else {
            sort(&Question::whole(&input), args)?
        };
        worst = worst.max(status);
    }
    Ok(worst)
}

/// Fails only if the output cannot be written.
fn sort(question: &Question, args: &Sort) -> Result<Status> {
    let prefix = question.prefix();
    let sorted = match Sorted::new(question, args) {
        Ok(sorted) => sorted,
        Err(error) => return question.refuse(error, args.json),
    };
    for note in &sorted.notes {
        output::note(&prefix, note);
    }
    if args.json {
        print_line(&sorted.json(question.origin()))?;
    } else {
        let mut lines = sorted.lines(&prefix);
        if let Some(quotation) = question.quotation() {
            lines.insert(1, format!("  {quotation}"));
        }
        for line in lines {
            print_line(&line)?;
        }
    }
    Ok(match sorted.outcome {
        Outcome::Wheeler(_) => Status::Success,
        Outcome::NotWheeler(_) => Status::No,
        Outcome::Unknown => {
            let cause = format!("the budget of {} ran out", counted(args.budget, "step"));
            output::fail(&prefix, &Error::new(cause).remedy("--budget raises it."))
        }
    })
}

/// One input, and the answer for it.
struct Sorted {
    nfa: Nfa,
    format: Format,
    notes: Vec<Note>,
    /// What the input stands for, unless it is taken as it is written.
    graph: Option<GraphKind>,
    /// What else it could stand for, if it stands for its minimum DFA unasked.
    other_graphs: Vec<&'static str>,
    outcome: Outcome,
    arrays: Option<WrittenArrays>,
    partial: Option<Partial>,
}

impl Sorted {
    fn new(question: &Question, args: &Sort) -> Result<Self> {
        let limits = args.reading.limits.get();
        let options = ReadOptions {
            as_graph: true,
            ..ReadOptions::default()
        };
        let loaded = question.load(&args.reading, options)?;
        let mut graph = loaded.graph;
        let parsed = loaded.parse()?;
        let format = parsed.format;
        let mut other_graphs = Vec::new();
        if parsed.has_made_up_states() {
            graph.get_or_insert(GraphKind::Minimal);
            let mut others = GraphKind::suiting(&parsed);
            others.retain(|&other| other != GraphKind::Minimal);
            other_graphs.extend(others.into_iter().map(GraphKind::name));
        }
        let mut notes = parsed.notes.clone();
        let language = Language::of_parsed(parsed, Method::Auto, &limits);
        let nfa = language.into_given()?;
        // It comes first, since it may be refused at once.
        let partial = args
            .partial
            .then(|| Partial::new(&nfa, &limits, &mut notes));
        let partial = partial.transpose()?;
        let outcome = wheeler_order(&nfa, args.budget, &limits)?;
        let arrays = match &outcome {
            Outcome::Wheeler(order) if args.arrays => Some(WrittenArrays::new(&nfa, order)),
            _ => None,
        };
        Ok(Sorted {
            nfa,
            format,
            notes,
            graph,
            other_graphs,
            outcome,
            arrays,
            partial,
        })
    }

    fn lines(&self, prefix: &str) -> Vec<String> {
        let mut lines = match &self.outcome {
            Outcome::Wheeler(order) => {
                vec![format!("{prefix}a Wheeler graph"), self.order_line(order)]
            }
            Outcome::NotWheeler(conflict) => vec![
                format!("{prefix}not a Wheeler graph"),
                format!("  {}", conflict.explain(&self.nfa)),
            ],
            Outcome::Unknown => vec![format!("{prefix}unknown")],
        };
        if let Some(arrays) = &self.arrays {
            lines.push(format!("  I: {}", arrays.in_degrees));
            lines.push(format!("  O: {}", arrays.out_degrees));
            lines.push(format!("  L: {}", arrays.labels));
            let symbols = self.nfa.alphabet().names().iter().zip(&arrays.smaller);
            let counts =
                symbols.map(|(symbol, count)| format!("{}: {count}", show_order(&[symbol])));
            lines.push(format!("  C: {}", Vec::from_iter(counts).join(", ")));
        }
        if let Some(partial) = &self.partial {
            lines.extend(partial.lines(&self.nfa));
        }
        lines.push(self.reading_line());
        if matches!(self.outcome, Outcome::NotWheeler(_)) && !self.other_graphs.is_empty() {
            let others = self.other_graphs.join(", ");
            lines.push(format!(
                "  --graph asks about another graph of this input: {others}."
            ));
        }
        lines
    }

    fn reading_line(&self) -> String {
        let format = self.format.name();
        let size = counted(self.nfa.state_count() as u64, "state");
        let graph = match self.graph {
            None | Some(GraphKind::Given) => return format!("  Read as {format}, with {size}."),
            Some(GraphKind::Minimal) => "minimum DFA",
            Some(GraphKind::Paths) => "paths",
            Some(GraphKind::Trie) => "trie",
            Some(GraphKind::DeBruijn { .. }) => "de Bruijn graph",
            Some(GraphKind::Columns) => "graph of columns",
        };
        format!("  Read as {format}, which stands for its {graph} of {size}.")
    }

    fn order_line(&self, order: &[State]) -> String {
        if order.is_empty() {
            return "  There is no state to order.".into();
        }
        if self.nfa.names != StateNames::Numbers {
            let names: Vec<Cow<str>> = order.iter().map(|&state| self.nfa.name(state)).collect();
            return format!("  Order: {}", show_order(&names));
        }
        // Numbers need no quotes, and no string each.
        let mut line = format!("  Order: {}", order[0]);
        for state in &order[1..] {
            write!(line, " < {state}").expect("a string has room");
        }
        line
    }

    fn json(&self, origin: Origin) -> String {
        let nfa = &self.nfa;
        let mut report = Report {
            origin,
            format: self.format,
            wheeler_graph: None,
            alphabet: nfa.alphabet().names(),
            states: nfa.state_count(),
            order: None,
            conflict: None,
            notes: self.notes.iter().map(|note| note.text.as_str()).collect(),
            arrays: self.arrays.as_ref(),
            partial: self.partial.as_ref().map(|partial| partial.report(nfa)),
        };
        match &self.outcome {
            Outcome::Wheeler(states) => {
                report.wheeler_graph = Some(true);
                report.order = Some(NamedStates { nfa, states });
            }
            Outcome::NotWheeler(conflict) => {
                report.wheeler_graph = Some(false);
                report.conflict = Some(ConflictReport::new(nfa, conflict));
            }
            Outcome::Unknown => {}
        }
        let mut json = serde_json::Serializer::with_formatter(Vec::new(), QuotedStates);
        report.serialize(&mut json).expect("every key is a string");
        String::from_utf8(json.into_inner()).expect("JSON is UTF-8")
    }
}

/// A Wheeler graph in the form of Gagie, Manzini and Sirén. A repeated edge counts once.
#[derive(Serialize)]
struct WrittenArrays {
    /// For each state in order, a 0 for each edge in, and then a 1.
    #[serde(rename = "I")]
    in_degrees: String,
    /// The same for the edges out.
    #[serde(rename = "O")]
    out_degrees: String,
    /// The labels of the edges out of each state, least first, with nothing between them.
    #[serde(rename = "L")]
    labels: String,
    /// For each symbol of the alphabet, how many edges have a smaller label.
    #[serde(rename = "C")]
    smaller: Vec<usize>,
}

impl WrittenArrays {
    fn new(nfa: &Nfa, order: &[State]) -> Self {
        let arrays = Arrays::of(nfa, order);
        let digits = |bits: &[bool]| {
            bits.iter()
                .map(|&bit| if bit { '1' } else { '0' })
                .collect()
        };
        WrittenArrays {
            in_degrees: digits(&arrays.in_degrees),
            out_degrees: digits(&arrays.out_degrees),
            labels: arrays
                .labels
                .iter()
                .map(|&label| nfa.label(label))
                .collect(),
            smaller: arrays.smaller,
        }
    }
}

/// The line that `--json` prints. Fields may be added, but never renamed or removed.
#[derive(Serialize)]
struct Report<'a> {
    #[serde(flatten)]
    origin: Origin,
    format: Format,
    wheeler_graph: Option<bool>,
    alphabet: &'a [String],
    states: usize,
    order: Option<NamedStates<'a>>,
    conflict: Option<ConflictReport<'a>>,
    notes: Vec<&'a str>,
    #[serde(flatten)]
    arrays: Option<&'a WrittenArrays>,
    #[serde(flatten)]
    partial: Option<partial::Report<'a>>,
}

#[derive(Serialize)]
struct ConflictReport<'a> {
    kind: ConflictKind,
    states: NamedStates<'a>,
    edges: Vec<NamedEdge<'a>>,
    explanation: String,
}

impl<'a> ConflictReport<'a> {
    fn new(nfa: &'a Nfa, conflict: &'a Conflict) -> Self {
        let edges = conflict.edges().iter().map(|edge| NamedEdge {
            from: nfa.name(edge.from),
            label: nfa.label(edge.label),
            to: nfa.name(edge.to),
        });
        ConflictReport {
            kind: conflict.kind(),
            states: NamedStates {
                nfa,
                states: conflict.states(),
            },
            edges: edges.collect(),
            explanation: conflict.explain(nfa),
        }
    }
}

#[derive(Serialize)]
struct NamedEdge<'a> {
    from: Cow<'a, str>,
    label: &'a str,
    to: Cow<'a, str>,
}

/// An array of states' names.
struct NamedStates<'a> {
    nfa: &'a Nfa,
    states: &'a [State],
}

impl Serialize for NamedStates<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        if self.nfa.names != StateNames::Numbers {
            return serializer.collect_seq(self.states.iter().map(|&state| self.nfa.name(state)));
        }
        // `QuotedStates` makes the numbers into names.
        self.states.serialize(serializer)
    }
}

/// Compact JSON in which each [`State`] is a string. Making a million names one by one would take
/// as long as reading the graph. No other number in a report is a `u32`.
struct QuotedStates;

impl Formatter for QuotedStates {
    fn write_u32<W: Write + ?Sized>(&mut self, json: &mut W, state: State) -> io::Result<()> {
        json.write_all(b"\"")?;
        CompactFormatter.write_u32(json, state)?;
        json.write_all(b"\"")
    }
}
