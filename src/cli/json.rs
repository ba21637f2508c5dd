//! The lines that `--json` prints. Fields may be added, but never renamed or removed.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::check::{Extras, IntervalRow};
use crate::analysis::{Analysis, Stage};
use crate::automaton::{Alphabet, Symbol};
use crate::error::Error;
use crate::format::Format;
use crate::recognize::Side;

#[derive(Serialize)]
struct Report<'a> {
    input: &'a str,
    format: Format,
    wheeler: bool,
    alphabet: &'a [String],
    states: usize,
    transitions: usize,
    width: usize,
    witness: Option<Witness<'a>>,
    notes: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    intervals: Option<&'a [IntervalRow]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wheeler_dfa_states: Option<Option<usize>>,
    #[serde(flatten)]
    language_width: Option<Width<'a>>,
    #[serde(flatten)]
    order: Option<Order<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seconds: Option<BTreeMap<Stage, f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct Witness<'a> {
    alpha: Word<'a>,
    beta: Word<'a>,
    gamma: Word<'a>,
    side: Side,
    power: usize,
}

#[derive(Serialize)]
struct Width<'a> {
    language_width: Option<usize>,
    language_width_bounds: [usize; 2],
    language_width_states: Vec<String>,
    language_width_word: Word<'a>,
    language_width_out_of_budget: bool,
}

#[derive(Serialize)]
struct Order<'a> {
    order: Option<Word<'a>>,
    order_out_of_budget: bool,
    all_orders_work: Option<bool>,
    good_orders: Option<u64>,
    total_orders: Option<u64>,
}

/// An array of symbols' names.
struct Word<'a>(&'a Alphabet, &'a [Symbol]);

impl Serialize for Word<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|&symbol| self.0.name(symbol)))
    }
}

pub(super) fn report(input: &str, analysis: &Analysis, extras: &Extras) -> String {
    let (dfa, witness) = (&analysis.dfa, analysis.verdict.witness());
    let word = |symbols| Word(&dfa.alphabet, symbols);
    let report = Report {
        input,
        format: analysis.format,
        wheeler: witness.is_none(),
        alphabet: dfa.alphabet.names(),
        states: dfa.state_count(),
        transitions: dfa.transition_count(),
        width: analysis.intervals.width(),
        witness: witness.map(|witness| Witness {
            alpha: word(witness.alpha()),
            beta: word(witness.beta()),
            gamma: word(witness.gamma()),
            side: witness.side(),
            power: witness.power(),
        }),
        notes: analysis
            .notes
            .iter()
            .map(|note| note.text.as_str())
            .collect(),
        intervals: extras.intervals.as_deref(),
        wheeler_dfa_states: extras.wheeler_dfa.clone().map(Result::unwrap_or_default),
        language_width: extras.width.as_ref().map(|width| {
            let names = analysis.names();
            Width {
                language_width: width.exact(),
                language_width_bounds: [width.states.len(), width.at_most],
                language_width_states: width.states.iter().map(|&state| names.of(state)).collect(),
                language_width_word: word(&width.word),
                language_width_out_of_budget: width.exact().is_none(),
            }
        }),
        order: extras
            .orders
            .as_ref()
            .and_then(|orders| orders.as_ref().ok())
            .map(|orders| Order {
                order: orders.good.as_deref().map(word),
                order_out_of_budget: !orders.complete,
                all_orders_work: orders.all,
                good_orders: orders.count.map(|(good, _)| good),
                total_orders: orders.count.map(|(_, total)| total),
            }),
        seconds: extras
            .seconds
            .as_ref()
            .map(|seconds| seconds.iter().copied().collect()),
        error: extras.refusal().map(Error::to_string),
    };
    serde_json::to_string(&report).expect("every key is a string")
}

pub(super) fn refusal(input: &str, error: &Error) -> String {
    let (line, column) = error.place().unzip();
    serde_json::json!({ "input": input, "error": error.to_string(), "line": line, "column": column }).to_string()
}
