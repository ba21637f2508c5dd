//! The strings behind the ranks.

use std::hint::select_unpredictable;

use rustc_hash::FxHashMap;

use super::{End, Intervals};
use crate::automaton::{Alphabet, Dfa, NONE, State, Step, Symbol, preload};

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
        let [period, tail] = [&self.period, &self.tail].map(|word| {
            if word.is_empty() {
                String::new()
            } else {
                spell(word)
            }
        });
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
    /// For each state and end, the string's last symbol and the state before it. The state is
    /// `NONE` for ε.
    back: Vec<[Step; 2]>,
}

impl<'a> Endpoints<'a> {
    /// O(m) time.
    pub fn of(dfa: &Dfa, intervals: &'a Intervals) -> Self {
        // The best label and source's rank that enter each state. For a supremum they are
        // complemented.
        let offers = |from: State, label: Symbol| {
            let key = |end| u64::from(label + 1) << 32 | u64::from(intervals[from].end(end));
            [key(End::Inf), !key(End::Sup)]
        };
        let mut best = vec![([u64::MAX; 2], [NONE; 2]); dfa.state_count()];
        for batch in dfa.out.batches() {
            preload(
                dfa.out
                    .run(batch.clone())
                    .iter()
                    .map(|step| best[step.state as usize].1[0]),
            );
            for from in batch {
                for step in &dfa.out[from] {
                    let (keys, sources) = &mut best[step.state as usize];
                    for ((key, source), offer) in
                        keys.iter_mut().zip(sources).zip(offers(from, step.label))
                    {
                        (*key, *source) =
                            select_unpredictable(offer < *key, (offer, from), (*key, *source));
                    }
                }
            }
        }
        dfa.start
            .iter()
            .for_each(|&start| best[start as usize].1[0] = NONE);
        let step = |key: u64, state| Step {
            label: ((key >> 32) as Symbol).wrapping_sub(1),
            state,
        };
        let back = best
            .into_iter()
            .map(|(keys, from)| [step(keys[0], from[0]), step(!keys[1], from[1])])
            .collect();
        Endpoints { intervals, back }
    }

    /// The string's symbols from the last backwards, each with the state that it leaves. It may
    /// never end.
    pub fn walk(&self, state: State, end: End) -> impl Iterator<Item = Step> {
        let back = move |state: State| {
            Some(self.back[state as usize][end as usize]).filter(|step| step.state != NONE)
        };
        std::iter::successors(back(state), move |step| back(step.state))
    }

    /// The string, cut if it takes more than `longest` symbols to write.
    pub fn string(&self, state: State, end: End, longest: usize) -> Endpoint {
        // Equal strings have equal ranks, so the first repeated rank closes the shortest period.
        let mut seen = FxHashMap::from_iter([(self.intervals[state].end(end), 0)]);
        let (mut symbols, mut period, mut cut) = (Vec::new(), 0, false);
        for step in self.walk(state, end) {
            if symbols.len() == longest {
                cut = true;
                break;
            }
            symbols.push(step.label);
            if let Some(earlier) = seen.insert(self.intervals[step.state].end(end), symbols.len()) {
                period = symbols.len() - earlier;
                break;
            }
        }
        symbols.reverse();
        let tail = symbols.split_off(period);
        Endpoint {
            period: symbols,
            tail,
            cut,
        }
    }
}
