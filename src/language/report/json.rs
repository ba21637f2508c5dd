//! The JSON of a report. Fields may be added, but never renamed or removed.

use serde::{Serialize, Serializer};

use super::{IntervalRow, Report};
use crate::automaton::{Alphabet, Symbol};
use crate::error::Error;
use crate::format::Format;
use crate::language::analysis::Analysis;
use crate::language::{LanguageWidth, Orders, Side};

#[derive(Serialize)]
struct Fields<'a> {
    format: Format,
    wheeler: bool,
    finite: bool,
    alphabet: &'a [String],
    states: usize,
    transitions: usize,
    width: usize,
    witness: Option<Witness<'a>>,
    notes: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    intervals: Option<&'a [IntervalRow]>,
    /// Absent unless it was asked for, and then null if there is no count.
    #[serde(skip_serializing_if = "Option::is_none")]
    wheeler_dfa_states: Option<Option<usize>>,
    #[serde(flatten)]
    language_width: Option<Width<'a>>,
    #[serde(flatten)]
    order: Option<Order<'a>>,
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
    /// Absent unless it was asked for, and then null if the good orders were not counted.
    #[serde(skip_serializing_if = "Option::is_none")]
    orders: Option<Option<Vec<Vec<&'a str>>>>,
}

/// An array of symbols' names.
struct Word<'a> {
    alphabet: &'a Alphabet,
    symbols: &'a [Symbol],
}

impl Serialize for Word<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let names = self.alphabet.names();
        serializer.collect_seq(self.symbols.iter().map(|&symbol| &names[symbol as usize]))
    }
}

fn word<'a>(analysis: &'a Analysis, symbols: &'a [Symbol]) -> Word<'a> {
    let alphabet = analysis.minimal_dfa().alphabet();
    Word { alphabet, symbols }
}

impl<'a> Witness<'a> {
    fn of(analysis: &'a Analysis) -> Option<Self> {
        let witness = analysis.verdict().witness()?;
        Some(Witness {
            alpha: word(analysis, witness.alpha()),
            beta: word(analysis, witness.beta()),
            gamma: word(analysis, witness.gamma()),
            side: witness.side(),
            power: witness.power(),
        })
    }
}

impl<'a> Width<'a> {
    fn new(analysis: &'a Analysis, width: &'a LanguageWidth) -> Self {
        let names = analysis.state_names();
        let states = width.states().iter();
        Width {
            language_width: width.exact(),
            language_width_bounds: [width.at_least(), width.at_most()],
            language_width_states: states.map(|&state| names[state as usize].clone()).collect(),
            language_width_word: word(analysis, width.word()),
            language_width_out_of_budget: width.exact().is_none(),
        }
    }
}

impl<'a> Order<'a> {
    fn new(analysis: &'a Analysis, orders: &'a Orders, wants_list: bool) -> Self {
        let alphabet = analysis.minimal_dfa().alphabet();
        let list = || {
            let good_orders = orders.good_orders()?;
            Some(good_orders.map(|order| alphabet.spell(&order)).collect())
        };
        Order {
            order: orders.good_order().map(|order| word(analysis, order)),
            order_out_of_budget: orders.any_works().is_none(),
            all_orders_work: orders.all_work(),
            good_orders: orders.good_count(),
            total_orders: orders.total_count(),
            orders: wants_list.then(list),
        }
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let analysis = self.analysis;
        let dfa = analysis.minimal_dfa();
        let notes = analysis.notes().iter();
        let width = self.language_width.as_ref();
        let fields = Fields {
            format: analysis.format,
            wheeler: analysis.verdict().witness().is_none(),
            finite: analysis.is_finite(),
            alphabet: dfa.alphabet().names(),
            states: dfa.state_count(),
            transitions: dfa.transition_count(),
            width: analysis.intervals().width(),
            witness: Witness::of(analysis),
            notes: notes.map(|note| note.text.as_str()).collect(),
            intervals: self.intervals.as_deref(),
            wheeler_dfa_states: match self.wheeler_dfa_states {
                Some(Ok(states)) => Some(states),
                Some(Err(_)) => Some(None),
                None => None,
            },
            language_width: width.map(|width| Width::new(analysis, width)),
            order: match &self.orders {
                Some(Ok(orders)) => Some(Order::new(analysis, orders, self.questions.list_orders)),
                Some(Err(_)) | None => None,
            },
            error: self.error().map(Error::to_string),
        };
        fields.serialize(serializer)
    }
}
