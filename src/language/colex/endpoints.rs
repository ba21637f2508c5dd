//! Spells out the strings behind the ranks.
//!
//! A state's infimum is that of its best predecessor followed by one symbol, and likewise for its
//! supremum. Once the ranks are known, the best predecessor is the one with the best label, and
//! among those the best rank. Following best predecessors spells the string backwards. The walk
//! either ends at ε or goes round a loop, so each string is finite or eventually periodic.

use rustc_hash::FxHashMap;

use super::{End, Intervals};
use crate::automaton::{Alphabet, Dfa, NONE, State, Step, Symbol};

/// The string `period^ω tail`, which is infinite to the left unless the period is empty.
/// Both parts are as short as they can be.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Endpoint {
    pub period: Vec<Symbol>,
    pub tail: Vec<Symbol>,
    /// Whether the string was too long to write, so that `tail` is only its end.
    pub cut: bool,
}

impl Endpoint {
    /// The symbols from the last backwards.
    pub fn backwards(&self) -> impl Iterator<Item = &Symbol> {
        self.tail
            .iter()
            .rev()
            .chain(self.period.iter().rev().cycle())
    }

    /// What stands before the ω, and what after it. `spell` writes a word that is not empty.
    pub fn parts(&self, spell: &dyn Fn(&[Symbol]) -> String) -> (String, String) {
        let spell_or_empty = |word: &[Symbol]| match word {
            [] => String::new(),
            _ => spell(word),
        };
        let period = spell_or_empty(&self.period);
        let tail = spell_or_empty(&self.tail);
        match period.chars().count() {
            0 if self.cut => (period, format!("…{tail}")),
            0 if tail.is_empty() => (period, "ε".into()),
            0 | 1 => (period, tail),
            _ => (format!("({period})"), tail),
        }
    }

    /// As plain text: `ab`, `c^ω` or `(ab)^ω a`.
    pub fn show(&self, alphabet: &Alphabet) -> String {
        match self.parts(&|word| alphabet.show(word)) {
            (period, tail) if period.is_empty() => tail,
            (period, tail) if tail.is_empty() => format!("{period}^ω"),
            (period, tail) => format!("{period}^ω {tail}"),
        }
    }
}

/// Spells infima and suprema, by following best predecessors.
pub(crate) struct Endpoints<'a> {
    intervals: &'a Intervals,
    /// For each end and state, the string's last symbol and the best predecessor. The predecessor
    /// is `NONE` if the string is ε.
    last_steps: [Vec<Step>; 2],
}

impl<'a> Endpoints<'a> {
    /// O(m) time.
    pub fn of(dfa: &Dfa, intervals: &'a Intervals) -> Self {
        Endpoints {
            intervals,
            last_steps: [End::Inf, End::Sup].map(|end| last_steps(dfa, intervals, end)),
        }
    }

    fn last_step(&self, state: State, end: End) -> Option<Step> {
        let step = self.last_steps[end as usize][state as usize];
        if step.state == NONE { None } else { Some(step) }
    }

    /// The string's symbols from the last backwards, each with the state that it leaves. It may
    /// never end.
    pub fn walk(&self, state: State, end: End) -> impl Iterator<Item = Step> {
        let first = self.last_step(state, end);
        std::iter::successors(first, move |step| self.last_step(step.state, end))
    }

    /// The string, cut if it takes more than `longest` symbols to write.
    pub fn string(&self, state: State, end: End, longest: usize) -> Endpoint {
        let rank = |state: State| self.intervals[state].end(end);
        // Equal strings have equal ranks, so the first repeated rank closes the shortest period.
        let mut length_at_rank = FxHashMap::from_iter([(rank(state), 0)]);
        let mut symbols = Vec::new();
        let mut period_length = 0;
        let mut cut = false;
        for step in self.walk(state, end) {
            if symbols.len() == longest {
                cut = true;
                break;
            }
            symbols.push(step.label);
            if let Some(earlier) = length_at_rank.insert(rank(step.state), symbols.len()) {
                period_length = symbols.len() - earlier;
                break;
            }
        }
        symbols.reverse();
        let tail = symbols.split_off(period_length);
        Endpoint {
            period: symbols,
            tail,
            cut,
        }
    }
}

/// The best transition into each state for one end, as its label and its source.
fn last_steps(dfa: &Dfa, intervals: &Intervals, end: End) -> Vec<Step> {
    const NO_PREDECESSOR: Step = Step {
        label: NONE,
        state: NONE,
    };
    let key = |step: Step| (step.label, intervals[step.state].end(end));
    let is_better = |offer: Step, old: Step| match end {
        End::Inf => key(offer) < key(old),
        End::Sup => key(offer) > key(old),
    };
    let mut best = vec![NO_PREDECESSOR; dfa.state_count()];
    for transition in dfa.transitions() {
        let offer = Step {
            label: transition.label,
            state: transition.from,
        };
        let old = &mut best[transition.to as usize];
        if *old == NO_PREDECESSOR || is_better(offer, *old) {
            *old = offer;
        }
    }
    // The infimum of the start is ε, whatever enters it.
    if let (End::Inf, Some(start)) = (end, dfa.start) {
        best[start as usize] = NO_PREDECESSOR;
    }
    best
}
