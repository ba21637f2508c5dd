//! Pairs of states, their transitions, and cycles of them.

use crate::automaton::{Dfa, Rows, State, Step, Symbol};
use crate::language::colex::Intervals;

/// A state of the square.
pub(crate) type Pair = (State, State);

/// A cycle of the pruned square: a word that loops on two distinct states whose intervals overlap.
///
/// [`find_cycle`](crate::find_cycle) has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cycle {
    pub(crate) pair: Pair,
    pub(crate) word: Vec<Symbol>,
}

impl Cycle {
    /// The two states. O(1) time.
    pub fn states(&self) -> (State, State) {
        self.pair
    }

    /// The word, which is not empty. O(1) time.
    pub fn word(&self) -> &[Symbol] {
        &self.word
    }

    /// The cycle through `pairs`, of which each leads to the next and the last to the first. The
    /// searches work on unordered pairs, so each may be in either orientation.
    ///
    /// # Panics
    /// If the pairs are no such cycle. That is a fault in a search, and must never become a
    /// verdict.
    pub(super) fn through(dfa: &Dfa, pairs: &[Pair]) -> Cycle {
        let first = pairs[0];
        let mut word = Vec::with_capacity(pairs.len());
        let mut here = first;
        for &(u, v) in pairs[1..].iter().chain([&first]) {
            let (label, next) = pair_steps(&dfa.out, here)
                .find(|&(_, next)| next == (u, v) || next == (v, u))
                .expect("each pair of a cycle leads to the next");
            word.push(label);
            here = next;
        }
        // A pair that comes back swapped has to go round twice.
        if here != first {
            word.extend_from_within(..);
        }
        Cycle { pair: first, word }
    }

    /// Whether this really is a cycle of the pruned square of `dfa`.
    pub(super) fn is_valid(&self, dfa: &Dfa, intervals: &Intervals) -> bool {
        let (u, v) = self.pair;
        let loops_on = |state: State| dfa.run(state, &self.word) == Some(state);
        u != v
            && intervals[u].overlaps(intervals[v])
            && !self.word.is_empty()
            && loops_on(u)
            && loops_on(v)
    }

    /// Each pair on the cycle, with the symbol that leaves it.
    pub(crate) fn steps(&self, dfa: &Dfa) -> impl Iterator<Item = (Pair, Symbol)> {
        let mut here = self.pair;
        self.word.iter().map(move |&label| {
            let next = |state| {
                dfa.next(state, label)
                    .expect("both states read the cycle's word")
            };
            let left = here;
            here = (next(left.0), next(left.1));
            (left, label)
        })
    }
}

/// The transitions of a pair in the full square, by increasing label.
///
/// It reads the shorter row only, so that a state with many labels is not charged once for each
/// partner.
pub(crate) fn pair_steps(out: &Rows<Step>, (u, v): Pair) -> impl Iterator<Item = (Symbol, Pair)> {
    let swapped = out[v].len() < out[u].len();
    let (shorter, longer) = if swapped { (v, u) } else { (u, v) };
    out[shorter].iter().filter_map(move |step| {
        let other = out.next(longer, step.label)?;
        let pair = if swapped {
            (other, step.state)
        } else {
            (step.state, other)
        };
        Some((step.label, pair))
    })
}
