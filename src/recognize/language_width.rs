//! The width of the language: the least co-lex width of any DFA for it.
//!
//! It is the largest k such that k states of the minimum DFA, whose open intervals share a point,
//! lie on equally labelled cycles. Call such a set *entangled*. Its subsets are entangled too, so
//! the sets of k + 1 are sought among those that extend an entangled set of k. That is exponential
//! in k, so the search has a budget.

use rustc_hash::FxHashMap;

use super::Witness;
use super::graph::{DepthFirst, Orbits, shortest_loop};
use super::square::overlapping_pairs;
use crate::automaton::{MinimalDfa, Rows, State, Step, Symbol};
use crate::colex::{End, Intervals, deepest};
use crate::limits::Limits;

/// What one state of one candidate set can take in memory, with its share of the tables.
const BYTES_PER_STEP: u64 = 48;

/// Bounds on the width of a language: the least co-lex width of any DFA for it.
///
/// The bounds are equal unless the search ran out of budget. Each accessor takes O(1) time.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct LanguageWidth {
    pub(crate) states: Vec<State>,
    pub(crate) word: Vec<Symbol>,
    pub(crate) at_most: usize,
}

impl LanguageWidth {
    /// The width, if the bounds meet.
    pub fn exact(&self) -> Option<usize> {
        (self.at_least() == self.at_most).then_some(self.at_most)
    }

    /// The lower bound, which is the number of [`states`](Self::states).
    pub fn at_least(&self) -> usize {
        self.states.len()
    }

    /// The upper bound.
    pub fn at_most(&self) -> usize {
        self.at_most
    }

    /// The states of the minimum DFA that prove the lower bound. Their intervals share a point, and
    /// some power of [`word`](Self::word) loops on each. For a Wheeler language it is the start
    /// state alone, if there is one.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The word of which some power loops on each of the states. Empty for a Wheeler language.
    pub fn word(&self) -> &[Symbol] {
        &self.word
    }
}

/// `witness` is that of the verdict. `budget` is roughly the number of transitions that may be
/// looked at.
pub(crate) fn language_width(
    dfa: &MinimalDfa,
    intervals: &Intervals,
    witness: Option<&Witness>,
    budget: u64,
    limits: &Limits,
) -> LanguageWidth {
    let Some(witness) = witness else {
        let states: Vec<State> = dfa.start.into_iter().collect();
        return LanguageWidth {
            at_most: states.len(),
            states,
            word: Vec::new(),
        };
    };
    let components = DepthFirst::of(&dfa.out);
    let mut cyclic = intervals.sorted_by(End::Inf);
    cyclic.retain(|&state| components.on_cycle(&dfa.out, state));
    let best = LanguageWidth {
        states: <[State; 2]>::from(witness.cycle().states()).into(),
        word: witness.gamma().to_vec(),
        at_most: deepest(intervals, &cyclic).len(),
    };
    let mut search = Search {
        dfa,
        intervals,
        budget: budget.min(limits.memory_bytes / BYTES_PER_STEP),
        best,
    };
    for label in 0..dfa.alphabet.len() as Symbol {
        search.try_word(&[label]);
    }
    search.try_word(witness.gamma());
    search.run(&cyclic);
    search.best.states.sort_unstable();
    search.best
}

struct Search<'a> {
    dfa: &'a MinimalDfa,
    intervals: &'a Intervals,
    budget: u64,
    best: LanguageWidth,
}

impl Search<'_> {
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.budget = self.budget.checked_sub(steps as u64)?;
        Some(())
    }

    /// Raises the lower bound by the states on which some power of `word` loops.
    fn try_word(&mut self, word: &[Symbol]) -> Option<()> {
        self.spend(self.dfa.state_count().checked_mul(word.len())?)?;
        let mut function: Vec<_> = self
            .dfa
            .out
            .ids()
            .filter_map(|state| Some((state, self.dfa.run(state, word)?)))
            .collect();
        let states = deepest(
            self.intervals,
            Orbits::new(self.dfa.state_count())
                .of(&mut function)
                .items(),
        );
        self.offer(states, word);
        Some(())
    }

    fn offer(&mut self, states: Vec<State>, word: &[Symbol]) {
        if states.len() > self.best.states.len() {
            (self.best.states, self.best.word) = (states, word.to_vec());
        }
    }

    /// Goes up one size at a time, until the bounds meet or the budget is spent.
    fn run(&mut self, cyclic: &[State]) -> Option<()> {
        let mut candidates = Rows::default();
        for (u, v) in overlapping_pairs(self.intervals, cyclic) {
            self.best.exact().is_none().then_some(())?;
            self.spend(2)?;
            candidates.push([u.min(v), u.max(v)]);
        }
        for size in 2.. {
            let sets = self.entangled(&candidates)?;
            // An entangled set of size + j has a subset of size - 1 that j + 1 of these sets begin
            // with.
            let families = sets.chunk_by(|a, b| a[..size - 1] == b[..size - 1]);
            let widest = families.clone().map(<[_]>::len).max().unwrap_or(0);
            self.best.at_most = self.best.at_most.min(size - 1 + widest);
            self.best.exact().is_none().then_some(())?;
            let mut larger = Rows::default();
            for family in families {
                for (at, set) in family.iter().enumerate() {
                    self.spend((family.len() - at) * (size + 1))?;
                    let overlaps = |&last: &State| {
                        self.intervals[last].overlaps(self.intervals[set[size - 1]])
                    };
                    let lasts = family[at + 1..]
                        .iter()
                        .map(|other| other[size - 1])
                        .filter(overlaps);
                    lasts.for_each(|last| larger.push(set.iter().copied().chain([last])));
                }
            }
            candidates = larger;
        }
        None
    }

    /// The candidates that lie on a cycle of sets, in lexicographic order.
    fn entangled<'s>(&mut self, candidates: &'s Rows<State>) -> Option<Vec<&'s [State]>> {
        let numbers: FxHashMap<&[State], u32> =
            candidates.ids().map(|id| (&candidates[id], id)).collect();
        let (mut graph, mut image, dfa) = (Rows::default(), Vec::new(), self.dfa);
        for set in candidates.ids().map(|id| &candidates[id]) {
            self.spend(set.len() * dfa.out[set[0]].len())?;
            graph.push(dfa.out[set[0]].iter().filter_map(|step| {
                image.clear();
                image.extend(set.iter().map_while(|&state| dfa.next(state, step.label)));
                image.sort_unstable();
                Some(Step {
                    label: step.label,
                    state: *numbers.get(&image[..])?,
                })
            }));
        }
        let components = DepthFirst::of(&graph);
        let cyclic: Vec<u32> = graph
            .ids()
            .filter(|&id| components.on_cycle(&graph, id))
            .collect();
        if let Some(&id) = cyclic.first() {
            let word = shortest_loop(&graph, id, usize::MAX)?;
            self.offer(candidates[id].to_vec(), &word);
            self.try_word(&word);
        }
        let mut sets: Vec<&[State]> = cyclic.into_iter().map(|id| &candidates[id]).collect();
        sets.sort_unstable();
        Some(sets)
    }
}
