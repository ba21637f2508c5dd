//! The most readable witness of a small automaton: a shortest cycle, entered where α and β are
//! shortest.

use std::collections::VecDeque;

use super::graph::{DepthFirst, shortest_loop};
use super::witness::{ShortestWords, suffix_of_power};
use super::{Cycle, Side, Witness, pair_steps};
use crate::automaton::{MinimalDfa, Rows, State, Step, Symbol};
use crate::colex::Intervals;
use crate::sorting::Arrange;

/// How many pairs of the cycle are tried as its beginning.
const ENTRIES: usize = 24;

/// Improves on `known`, any cycle of the pruned square.
pub(super) fn witness(dfa: &MinimalDfa, intervals: &Intervals, known: Cycle) -> Witness {
    let cycle = shortest_cycle(dfa, intervals, known);
    let (incoming, shortest) = (dfa.incoming(), ShortestWords::of(dfa));
    let mut entries: Vec<_> = cycle.steps(dfa).map(|(pair, _)| pair).zip(0..).collect();
    // States are numbered breadth first, so low numbers have short words.
    entries.arrange_by_key(|&((u, v), _)| u + v);
    let candidates = entries.into_iter().take(ENTRIES).flat_map(|(pair, at)| {
        let cycle = Cycle {
            pair,
            word: [&cycle.word[at..], &cycle.word[..at]].concat(),
        };
        [Side::Below, Side::Above].map(|side| {
            let word = |state| shortest_word(&incoming, &shortest, state, &cycle.word, side);
            Some(Witness::new(word(pair.0)?, word(pair.1)?, &cycle, side))
        })
    });
    let best = candidates.flatten().min_by_key(|witness| {
        (
            witness.alpha().len() + witness.beta().len(),
            witness.power(),
        )
    });
    best.unwrap_or_else(|| Witness::from_cycle(dfa, intervals, &cycle))
}

fn shortest_cycle(dfa: &MinimalDfa, intervals: &Intervals, known: Cycle) -> Cycle {
    let n = dfa.state_count() as u32;
    let pairs = dfa
        .out
        .ids()
        .flat_map(|u| dfa.out.ids().map(move |v| (u, v)));
    let mut square = Rows::default();
    for (u, v) in pairs.clone() {
        let kept =
            (u != v && intervals[u].overlaps(intervals[v])).then(|| pair_steps(&dfa.out, (u, v)));
        square.push(kept.into_iter().flatten().map(|(label, (u, v))| Step {
            label,
            state: u * n + v,
        }));
    }
    let components = DepthFirst::of(&square);
    // The bound admits a cycle as long as the known one, so the result does not depend on the
    // method that found it.
    let (mut bound, mut best) = (known.word.len() + 1, known);
    for (u, v) in pairs.filter(|&(u, v)| components.feedback[(u * n + v) as usize]) {
        if let Some(word) = shortest_loop(&square, u * n + v, bound) {
            (bound, best) = (word.len(), Cycle { pair: (u, v), word });
        }
    }
    best
}

/// A shortest word that reaches `state` and lies on `side` of `gamma^ω`: a breadth-first walk back
/// along γ.
fn shortest_word(
    incoming: &Rows<Step>,
    shortest: &ShortestWords,
    state: State,
    gamma: &[Symbol],
    side: Side,
) -> Option<Vec<Symbol>> {
    let mut seen = vec![false; incoming.len() * gamma.len()];
    let mut queue = VecDeque::from([(state, 0)]);
    let mut best: Option<Vec<Symbol>> = None;
    while let Some((state, agreed)) = queue.pop_front() {
        if best.as_ref().is_some_and(|best| best.len() <= agreed) {
            break;
        }
        if state == 0 && side == Side::Below {
            return Some(suffix_of_power(gamma, agreed).collect());
        }
        let phase = agreed % gamma.len();
        for &step in &incoming[state] {
            let ordering = step.label.cmp(&gamma[gamma.len() - 1 - phase]);
            if ordering == side.ordering() {
                best = best
                    .into_iter()
                    .chain([shortest.through(step, gamma, agreed)])
                    .min_by_key(Vec::len);
            } else if ordering.is_eq()
                && !std::mem::replace(&mut seen[step.state as usize * gamma.len() + phase], true)
            {
                queue.push_back((step.state, agreed + 1));
            }
        }
    }
    best
}
