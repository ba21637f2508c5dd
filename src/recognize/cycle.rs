//! Pairs of states, their transitions, and cycles of them.

use crate::automaton::{Dfa, Rows, State, Step, Symbol};

pub(crate) type Pair = (State, State);

/// A cycle of the pruned square: a word that loops on two distinct states whose intervals overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cycle {
    pub(crate) pair: Pair,
    pub(crate) word: Vec<Symbol>,
}

impl Cycle {
    /// The two states.
    pub fn states(&self) -> (State, State) {
        self.pair
    }

    /// The word, which is not empty.
    pub fn word(&self) -> &[Symbol] {
        &self.word
    }

    /// The cycle through `pairs`, where each leads to the next in one orientation or the other.
    pub(super) fn through(dfa: &Dfa, pairs: &[Pair]) -> Option<Cycle> {
        let (first, mut word) = (*pairs.first()?, Vec::with_capacity(pairs.len()));
        let mut here = first;
        for &(u, v) in pairs[1..].iter().chain([&first]) {
            let (label, next) =
                pair_steps(&dfa.out, here).find(|&(_, next)| next == (u, v) || next == (v, u))?;
            word.push(label);
            here = next;
        }
        // A pair that comes back swapped has to go round twice.
        if here != first {
            word.extend_from_within(..);
        }
        Some(Cycle { pair: first, word })
    }

    /// Each pair on the cycle, with the symbol that leaves it.
    pub(crate) fn steps(&self, dfa: &Dfa) -> impl Iterator<Item = (Pair, Symbol)> {
        self.word.iter().scan(self.pair, |pair, &label| {
            let next = (dfa.next(pair.0, label)?, dfa.next(pair.1, label)?);
            Some((std::mem::replace(pair, next), label))
        })
    }
}

/// The transitions of a pair in the full square, by increasing label.
/// It reads the shorter row only, so that a state with many labels is not charged once for each
/// partner.
pub(crate) fn pair_steps(out: &Rows<Step>, (u, v): Pair) -> impl Iterator<Item = (Symbol, Pair)> {
    let swap = out[v].len() < out[u].len();
    let (few, many) = if swap { (v, u) } else { (u, v) };
    out[few].iter().filter_map(move |step| {
        let other = out.next(many, step.label)?;
        Some((
            step.label,
            if swap {
                (other, step.state)
            } else {
                (step.state, other)
            },
        ))
    })
}
