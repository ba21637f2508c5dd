//! The frames of a search: the ranges before and after each letter.

use serde::{Deserialize, Serialize};

use super::{ArrayReading, SearchEngine, arrays};
use crate::automaton::{State, Symbol};
use crate::explain::phrases::in_a_list;
use crate::explain::timeline::sampled;
use crate::explain::{Timeline, set_apart};
use crate::figure::{Emphasis, TwoRows};
use crate::index::ChainRange;
use crate::numbers::{counted, grouped};

/// A longer pattern has frames for its first letters and its last.
const MOST_FRAMES: usize = 200;

/// Up to this many letters, each is a stage of its own and so has its name on the timeline.
const MOST_NAMED: usize = 14;

/// Columns are marked in a graph of up to this many states.
const MOST_MARKED: usize = 1000;

/// One letter of a search.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// As the figures show it. The first step reads none.
    pub letter: Option<String>,
    /// The places, in the order of the states, that are left before the letter and after it.
    pub before: Vec<usize>,
    pub after: Vec<usize>,
    /// How many states are left after it.
    pub state_count: u64,
    /// How it reads each array, if there are arrays.
    pub readings: Vec<ArrayReading>,
}

impl Step {
    /// `rows` with the states before the letter filled in above, and those after it below.
    pub fn drawn_on(&self, rows: &TwoRows) -> TwoRows {
        let mut rows = rows.clone();
        for &column in &self.before {
            rows.columns[column].node.marked = true;
        }
        let Some(letter) = &self.letter else {
            return rows;
        };
        for &column in &self.after {
            rows.columns[column].marked_below = true;
        }
        for edge in &mut rows.edges {
            let is_followed =
                rows.labels[edge.label] == *letter && self.before.contains(&edge.from);
            edge.emphasis = if is_followed {
                Emphasis::Strong
            } else {
                Emphasis::Faint
            };
        }
        rows
    }
}

impl SearchEngine {
    /// `letters` are the `symbols` as the figures show them.
    pub(super) fn timeline(&self, symbols: &[Symbol], letters: &[String]) -> Timeline<Step> {
        let is_named = letters.len() <= MOST_NAMED;
        let mut stages = vec!["Start"];
        if is_named {
            stages.extend(letters.iter().map(String::as_str));
        } else {
            stages.push("Letters");
        }
        let mut timeline = Timeline::new(&stages);

        let ranges = Vec::from_iter(self.searcher.steps(symbols));
        let chains: Vec<&[State]> = self.searcher.chains().collect();
        for read in sampled(ranges.len(), MOST_FRAMES) {
            let (before, after) = (&ranges[read.saturating_sub(1)], &ranges[read]);
            let mut step = Step {
                before: self.places(&chains, before),
                after: self.places(&chains, after),
                state_count: after.iter().map(|range| range.positions.len() as u64).sum(),
                ..Step::default()
            };
            let Some(index) = read.checked_sub(1) else {
                let states = counted(step.state_count, "state");
                let sentence = format!(
                    "A pattern may begin anywhere, so begin with all {states}. {}",
                    self.searched.description
                );
                timeline.push(0, sentence, step);
                continue;
            };
            let letter = set_apart(&letters[index]);
            let sentence = if before.is_empty() {
                format!("No state was left, so {letter} leads nowhere.")
            } else if symbols[index] as usize >= self.graph.alphabet.len() {
                format!("{letter} is not in the alphabet, so no state is left.")
            } else if after.is_empty() {
                format!("No edge labelled {letter} leaves these states, so none is left.")
            } else {
                format!(
                    "The edges labelled {letter} lead to {}, in {}: {}.",
                    counted(step.state_count, "state"),
                    if after.len() == 1 {
                        "one range".into()
                    } else {
                        format!("{} ranges", grouped(after.len() as u64))
                    },
                    self.ranges_in_words(&chains, after)
                )
            };
            if let (Some(plain), [range]) = (&self.arrays, &before[..]) {
                step.readings = arrays::readings(
                    plain,
                    range.positions.clone(),
                    symbols[index],
                    &letters[index],
                );
            }
            step.letter = Some(letters[index].clone());
            timeline.push(if is_named { read } else { 1 }, sentence, step);
        }
        timeline
    }

    fn places(&self, chains: &[&[State]], ranges: &[ChainRange]) -> Vec<usize> {
        let mut places = Vec::new();
        if self.graph.state_count() > MOST_MARKED {
            return places;
        }
        for range in ranges {
            let first: usize = chains[..range.chain as usize]
                .iter()
                .map(|chain| chain.len())
                .sum();
            places.extend(
                range
                    .positions
                    .clone()
                    .map(|position| first + position as usize),
            );
        }
        places
    }

    fn ranges_in_words(&self, chains: &[&[State]], ranges: &[ChainRange]) -> String {
        let in_words = |range: &ChainRange| {
            let name = |position: u32| {
                set_apart(
                    &self
                        .graph
                        .name(chains[range.chain as usize][position as usize]),
                )
            };
            let (first, last) = (range.positions.start, range.positions.end - 1);
            if first == last {
                name(first)
            } else {
                format!("{} to {}", name(first), name(last))
            }
        };
        in_a_list(&Vec::from_iter(ranges.iter().map(in_words)))
    }
}
