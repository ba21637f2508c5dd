//! The co-lex intervals as a chart, and where a word falls on it.

use serde::{Deserialize, Serialize};

use crate::automaton::{State, Symbol};
use crate::explain::with_powers;
use crate::figure::view::{CycleSteps, MOST_STATES, View};
use crate::figure::{Bar, Chart, Role, Tick};
use crate::language::analysis::Analysis;
use crate::language::colex::{End, Endpoint, Endpoints};
use crate::numbers::grouped;

/// Where an automaton is too large to draw, strings are cut to this many symbols.
const SHORT_STRING: usize = 9;

/// Where an automaton is too large to draw, this many states have a bar.
const EXCERPT: usize = 6;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub chart: Chart,
    /// The state of each bar.
    pub states: Vec<State>,
    /// The string of each tick.
    strings: Vec<Endpoint>,
    /// What was left out, if anything.
    pub caption: Option<String>,
}

impl Axis {
    /// One bar for each state, or for a few of those that `minimal` draws.
    pub(crate) fn new(analysis: &Analysis, minimal: &View) -> Self {
        let (dfa, intervals) = (analysis.minimal_dfa(), analysis.intervals());
        let names = analysis.names();
        let loops = CycleSteps::of(analysis);
        let mut states = minimal.states.concat();
        let whole = states.len() == dfa.state_count();
        if !whole {
            // The witness's two states come first, and then the others on its loops.
            states.sort_by_key(|&state| {
                (
                    loops.end_role(state).is_none(),
                    loops.state(state) == Role::Plain,
                )
            });
            states.truncate(EXCERPT);
        }
        states.sort_by_key(|&state| (intervals[state].inf, intervals[state].sup));
        let ends = states.iter().flat_map(|&state| {
            [End::Inf, End::Sup].map(|end| (intervals[state].end(end), state, end))
        });
        let mut ends: Vec<_> = ends.collect();
        ends.sort_by_key(|&(rank, ..)| rank);
        ends.dedup_by_key(|&mut (rank, ..)| rank);

        let endpoints = Endpoints::of(dfa, intervals);
        let longest = if whole { MOST_STATES } else { SHORT_STRING };
        let strings: Vec<_> = ends
            .iter()
            .map(|&(_, state, end)| endpoints.string(state, end, longest))
            .collect();
        let ticks = strings
            .iter()
            .map(|string| string.parts(&|word| with_powers(word, &dfa.alphabet)))
            .map(|(period, tail)| Tick { period, tail });
        let tick = |rank: u32| ends.partition_point(|&(other, ..)| other < rank);
        let bar = |&state: &State| Bar {
            label: names.of(state),
            from: tick(intervals[state].inf),
            to: tick(intervals[state].sup),
            role: loops.end_role(state).unwrap_or_default(),
            ..Bar::default()
        };
        let chart = Chart {
            ticks: ticks.collect(),
            bars: states.iter().map(bar).collect(),
            marks: Vec::new(),
        };
        let total = grouped(dfa.state_count() as u64);
        let caption = (!whole).then(|| format!("Part shown: {} of {total} states.", states.len()));
        Axis {
            chart,
            states,
            strings,
            caption,
        }
    }

    /// In ticks: 2.5 is between ticks 2 and 3.
    pub fn position(&self, word: &[Symbol]) -> f64 {
        let compare = |string: &Endpoint| string.backwards().cmp(word.iter().rev());
        self.strings
            .binary_search_by(compare)
            .map_or_else(|above| above as f64 - 0.5, |at| at as f64)
    }

    /// The positions of several words, where those that share a gap are spread over it in co-lex
    /// order.
    pub fn positions(&self, words: &[Vec<Symbol>]) -> Vec<f64> {
        let gaps: Vec<f64> = words.iter().map(|word| self.position(word)).collect();
        let place = |(word, &gap): (&Vec<Symbol>, &f64)| {
            let is_on_tick = gap.fract() == 0.0;
            if is_on_tick {
                return gap;
            }
            let mut together = 0;
            let mut below = 0;
            for (other, &other_gap) in words.iter().zip(&gaps) {
                if other_gap == gap {
                    together += 1;
                    below += usize::from(crate::language::colex::compare(other, word).is_lt());
                }
            }
            gap - 0.5 + (below + 1) as f64 / f64::from(together + 1)
        };
        words.iter().zip(&gaps).map(place).collect()
    }
}
