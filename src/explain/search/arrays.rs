//! The arrays O, L, C and I as cells, and the counts by which one letter reads them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, State, Symbol};
use crate::format::display_label;
use crate::index::Arrays;
use crate::numbers::counted;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Array {
    pub name: String,
    pub meaning: String,
    /// Each cell's text, and the number that the two rows give its label if it has one.
    pub cells: Vec<(String, Option<usize>)>,
}

/// How one letter reads an array.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ArrayReading {
    /// The cells that it uses.
    pub marked: Vec<usize>,
    pub sentence: String,
}

/// The symbols that some edge has, in order.
fn used_symbols(arrays: &Arrays) -> Vec<Symbol> {
    let mut used = arrays.labels.clone();
    used.sort_unstable();
    used.dedup();
    used
}

pub(super) fn written_out(arrays: &Arrays, graph: &Nfa) -> Vec<Array> {
    let used = used_symbols(arrays);
    let name = |symbol: Symbol| display_label(&[graph.alphabet.name(symbol)]);
    let number = |symbol: Symbol| used.binary_search(&symbol).ok();
    let unary = |bits: &[bool]| {
        let cell = |run: &[bool]| ("0".repeat(run.len() - 1) + "1", None);
        bits.split_inclusive(|&bit| bit).map(cell).collect()
    };
    let label = |&symbol: &Symbol| (name(symbol), number(symbol));
    let smaller = |&symbol: &Symbol| {
        (
            format!("{}: {}", name(symbol), arrays.smaller[symbol as usize]),
            number(symbol),
        )
    };
    let array = |name: &str, meaning: &str, cells| Array {
        name: name.into(),
        meaning: meaning.into(),
        cells,
    };
    vec![
        array(
            "O",
            "Each state: a 0 for each edge out, then a 1",
            unary(&arrays.out_degrees),
        ),
        array(
            "L",
            "The labels of those edges",
            arrays.labels.iter().map(label).collect(),
        ),
        array(
            "C",
            "Each label: the edges with a smaller one",
            used.iter().map(smaller).collect(),
        ),
        array(
            "I",
            "Each state: a 0 for each edge in, then a 1",
            unary(&arrays.in_degrees),
        ),
    ]
}

/// One reading for each array, as far as the letter gets from the range `before`.
pub(super) fn readings(
    arrays: &Arrays,
    before: Range<State>,
    symbol: Symbol,
    letter: &str,
) -> Vec<ArrayReading> {
    let counts = arrays.step(before.clone(), symbol);
    let places = |range: &Range<State>| range.clone().map(|state| state as usize).collect();
    let leaving = counts.edges_before..counts.edges_to_end;
    let mut readings = vec![
        ArrayReading {
            marked: places(&before),
            sentence: format!(
                "The range has {} before it, and {} up to its end.",
                counted(leaving.start as u64, "edge"),
                leaving.end
            ),
        },
        ArrayReading {
            marked: leaving
                .clone()
                .filter(|&edge| arrays.labels[edge] == symbol)
                .collect(),
            sentence: format!(
                "“{letter}” is on {} of the first {}, and on {} of the first {}.",
                counts.matches_before, leaving.start, counts.matches_to_end, leaving.end
            ),
        },
    ];
    let Some(arrival) = counts.arrival else {
        readings[1].sentence += " So none leaves the range.";
        return readings;
    };
    let (first, end) = (arrival.first_edge, arrival.last_edge + 1);
    readings.push(ArrayReading {
        marked: Vec::from_iter(used_symbols(arrays).binary_search(&symbol)),
        sentence: format!("Add {} to both: {first} and {end}.", counts.smaller),
    });
    readings.push(ArrayReading {
        marked: places(&arrival.range),
        sentence: format!(
            "Skip {}, and take {}. They enter the new range.",
            counted(first as u64, "edge"),
            end - first
        ),
    });
    readings
}
