//! The strings behind the ranks.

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
        self.tail.iter().rev().chain(self.period.iter().rev().cycle())
    }

    /// What stands before the ω, and what after it.
    pub fn parts(&self, alphabet: &Alphabet) -> (String, String) {
        if self.period.is_empty() {
            return (String::new(), if self.cut { "…" } else { "" }.to_owned() + &alphabet.show(&self.tail));
        }
        let period = alphabet.show(&self.period);
        let period = if period.chars().nth(1).is_some() { format!("({period})") } else { period };
        (period, alphabet.spell(&self.tail).join(alphabet.joint()))
    }

    /// As plain text: `ab`, `c^ω` or `(ab)^ω a`.
    pub fn show(&self, alphabet: &Alphabet) -> String {
        match self.parts(alphabet) {
            (period, tail) if period.is_empty() => tail,
            (period, tail) if tail.is_empty() => format!("{period}^ω"),
            (period, tail) => format!("{period}^ω {tail}"),
        }
    }
}

/// Spells infima and suprema, by following best predecessors.
pub(crate) struct Endpoints<'a> {
    intervals: &'a Intervals,
    /// For each state and end, the string's last symbol and the state before it. The state is `NONE` for ε.
    back: Vec<[Step; 2]>,
}

impl<'a> Endpoints<'a> {
    /// O(m) time.
    pub fn of(dfa: &Dfa, intervals: &'a Intervals) -> Self {
        let mut back = vec![[Step { label: 0, state: NONE }; 2]; dfa.state_count()];
        for t in dfa.transitions() {
            let step = Step { label: t.label, state: t.from };
            let key = |step: Step, end| (step.label, intervals[step.state].end(end));
            let [inf, sup] = &mut back[t.to as usize];
            if Some(t.to) != dfa.start && (inf.state == NONE || key(step, End::Inf) < key(*inf, End::Inf)) {
                *inf = step;
            }
            if sup.state == NONE || key(step, End::Sup) > key(*sup, End::Sup) {
                *sup = step;
            }
        }
        Endpoints { intervals, back }
    }

    /// The string's symbols from the last backwards, each with the state that it leaves. It may never end.
    pub fn walk(&self, state: State, end: End) -> impl Iterator<Item = Step> {
        let back = move |state: State| Some(self.back[state as usize][end as usize]).filter(|step| step.state != NONE);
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
        Endpoint { period: symbols, tail, cut }
    }
}
