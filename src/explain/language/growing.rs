//! The frames in which the bars grow as longer words land on the axis.

use std::rc::Rc;

use super::{INTERVALS, MINIMUM_DFA, Story, Titled, Views};
use crate::automaton::{Dfa, State, Symbol};
use crate::explain::phrases::in_a_list;
use crate::explain::scene::Axis;
use crate::explain::timeline::sampled;
use crate::explain::{brief, set_apart};
use crate::figure::{Extent, Mark, Role, Tick};
use crate::language::colex;
use crate::numbers::{counted, grouped};

const MOST_LENGTHS: usize = 8;

/// Once every state has a word, the words grow by this many more letters.
const FURTHER_LENGTHS: usize = 2;

/// How many of the words that land in one frame are pinned to the axis.
const MOST_PINNED: usize = 4;

/// The least and the greatest word that have reached a state, if any has.
pub(super) type Reach = Option<[Vec<Symbol>; 2]>;

impl Story<'_> {
    pub(super) fn grow_bars(&mut self) {
        if self.is_whole() {
            self.land_words();
        }
        let sentence = format!(
            "Over all words, each bar becomes its state's interval. {} The width is {}: the most \
             states over one point of the axis.",
            self.an_interval(),
            grouped(self.scene.summary.width),
        );
        let views = Views {
            dfa: Titled::some(MINIMUM_DFA, self.plain_dfa.clone()),
            square: None,
            intervals: Some(self.plain_axis.clone().into()),
        };
        self.timeline.push(INTERVALS, sentence, views);
    }

    fn land_words(&mut self) {
        let by_length = reaches(self.analysis.minimal_dfa());
        let lengths: Vec<usize> = sampled(by_length.len(), MOST_LENGTHS).collect();
        // All frames place a word alike, so that a bar never shrinks.
        let mut words: Vec<Vec<Symbol>> = Vec::new();
        for &length in &lengths {
            words.extend(by_length[length].iter().flatten().flatten().cloned());
        }
        words.sort_unstable();
        words.dedup();
        let positions = self.plain_axis.positions(&words);
        let position = |word: &Vec<Symbol>| positions[words.partition_point(|other| other < word)];

        for length in lengths {
            let reaches = &by_length[length];
            let mut axis = self.plain_axis.clone();
            for (bar, &state) in axis.chart.bars.iter_mut().zip(&axis.states) {
                bar.extent = match &reaches[state as usize] {
                    Some([least, greatest]) => Extent::SoFar(position(least), position(greatest)),
                    None => Extent::Unreached,
                };
            }
            let mut landed: Vec<(&Vec<Symbol>, State)> = Vec::new();
            for (state, reach) in (0..).zip(reaches) {
                let new = reach.iter().flatten().filter(|word| word.len() == length);
                landed.extend(new.map(|word| (word, state)));
            }
            landed.dedup();
            landed.truncate(MOST_PINNED);
            for &(word, _) in &landed {
                axis.chart.marks.push(Mark {
                    at: position(word),
                    label: brief(word, self.analysis.minimal_dfa().alphabet()),
                    role: Role::Plain,
                });
            }
            self.show_landing(length, &landed, axis);
        }
    }

    fn show_landing(&mut self, length: usize, landed: &[(&Vec<Symbol>, State)], axis: Axis) {
        let mut dfa = self.plain_dfa.clone();
        for (node, states) in dfa.graph.nodes.iter_mut().zip(&dfa.states) {
            node.marked = landed.iter().any(|(_, state)| states.contains(state));
        }
        let arrival = |&(word, state): &(&Vec<Symbol>, State)| {
            format!("{} reaches {}", self.word(word), self.state(state))
        };
        let arrivals = in_a_list(&Vec::from_iter(landed.iter().map(arrival)));
        let sentence = match length {
            0 => format!(
                "Lay the words on an axis in co-lex order. A state's bar runs from the first of its \
                 words to the last. To begin with, {arrivals}."
            ),
            _ => format!(
                "Words of {} land: {arrivals}.",
                counted(length as u64, "letter")
            ),
        };
        let views = Views {
            dfa: Titled::some(MINIMUM_DFA, dfa),
            square: None,
            intervals: Some(Rc::new(axis)),
        };
        self.timeline.push(INTERVALS, sentence, views);
    }

    /// One interval in words, with an endless end if any has one.
    fn an_interval(&self) -> String {
        let chart = &self.plain_axis.chart;
        let bars = || chart.bars.iter().filter(|bar| bar.from != bar.to);
        let is_endless = |tick: usize| !chart.ticks[tick].period.is_empty();
        let endless = bars().find(|bar| is_endless(bar.from) || is_endless(bar.to));
        let Some(bar) = endless.or(bars().next()) else {
            return "One word reaches each of these states, so each is a dot.".into();
        };
        let end = |Tick { period, tail }: &Tick| match period.as_str() {
            "" => set_apart(tail),
            _ => format!(
                "the endless word {}",
                set_apart(&format!("…{}{tail}", period.repeat(3)))
            ),
        };
        format!(
            "That of {} runs from {} to {}.",
            set_apart(&bar.label),
            end(&chart.ticks[bar.from]),
            end(&chart.ticks[bar.to])
        )
    }
}

/// For each length from 0, what the words up to that length have reached. It stops when nothing
/// changes, or soon after every state has a word.
///
/// A letter keeps the order of the words that it is added to. So the extremes of a state come from
/// the extremes of its predecessors, one length before.
pub(super) fn reaches(dfa: &Dfa) -> Vec<Vec<Reach>> {
    let mut first: Vec<Reach> = vec![None; dfa.state_count()];
    first[0] = Some([Vec::new(), Vec::new()]);
    let mut by_length = vec![first];
    let mut further = 0;
    while further < FURTHER_LENGTHS {
        let before = &by_length[by_length.len() - 1];
        let mut after = before.clone();
        for edge in dfa.transitions() {
            for word in before[edge.from as usize].iter().flatten() {
                widen(
                    &mut after[edge.to as usize],
                    [word, &[edge.label][..]].concat(),
                );
            }
        }
        if after == *before {
            break;
        }
        if before.iter().all(Option::is_some) {
            further += 1;
        }
        by_length.push(after);
    }
    by_length
}

fn widen(reach: &mut Reach, word: Vec<Symbol>) {
    match reach {
        None => *reach = Some([word.clone(), word]),
        Some([least, _]) if colex::compare(&word, least).is_lt() => *least = word,
        Some([_, greatest]) if colex::compare(&word, greatest).is_gt() => *greatest = word,
        Some(_) => {}
    }
}
