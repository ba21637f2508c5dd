//! The most readable witness of a small automaton: a shortest cycle, entered where α and β are
//! shortest.
//!
//! In goes any cycle of the pruned square. The whole square is built, and a breadth-first search
//! from each pair of a feedback vertex set finds a shortest cycle. That takes O(n³m) time at worst,
//! so it is for small automata only. Then several pairs of the cycle are tried as its beginning,
//! and each side of γ^ω for α and β.

use std::collections::VecDeque;

use super::cycle::{Cycle, pair_steps};
use super::graph::{DepthFirst, shortest_loop};
use super::printable;
use super::witness::{ShortestWords, Side, Witness, suffix_of_power};
use crate::automaton::{MinimalDfa, Rows, State, Step, Symbol};
use crate::language::colex::Intervals;

/// How many pairs of the cycle are tried as its beginning.
const ENTRIES: usize = 24;

/// Improves on `known`, any cycle of the pruned square.
pub(super) fn witness(dfa: &MinimalDfa, intervals: &Intervals, known: &Cycle) -> Witness {
    let cycle = printable::cycle(dfa, shortest_cycle(dfa, intervals, known.word.len()));
    let incoming = dfa.incoming();
    let shortest = ShortestWords::of(dfa);

    let mut entries: Vec<_> = cycle.steps(dfa).map(|(pair, _)| pair).enumerate().collect();
    // States are numbered breadth first, so low numbers have short words.
    entries.sort_by_key(|&(_, (u, v))| u + v);
    entries.truncate(ENTRIES);

    let mut candidates = Vec::new();
    for (offset, pair) in entries {
        let mut word = cycle.word.clone();
        word.rotate_left(offset);
        let rotated = Cycle { pair, word };
        for side in [Side::Below, Side::Above] {
            let word_to = |state| shortest_word(&incoming, &shortest, state, &rotated.word, side);
            if let (Some(alpha), Some(beta)) = (word_to(pair.0), word_to(pair.1)) {
                candidates.push(Witness::new(alpha, beta, &rotated, side));
            }
        }
    }
    let length = |witness: &Witness| witness.alpha().len() + witness.beta().len();
    candidates
        .into_iter()
        .min_by_key(|witness| (length(witness), witness.power()))
        .expect("overlapping intervals share a side of every string")
}

/// The first of the shortest cycles. There is a cycle of `known_length` symbols.
fn shortest_cycle(dfa: &MinimalDfa, intervals: &Intervals, known_length: usize) -> Cycle {
    // The pair (u, v) is the vertex u·n + v. One that is pruned keeps its number but has no arcs.
    let n = dfa.state_count() as u32;
    let mut square = Rows::default();
    for u in 0..n {
        for v in 0..n {
            if u != v && intervals[u].overlaps(intervals[v]) {
                square.push(pair_steps(&dfa.out, (u, v)).map(|(label, (u, v))| Step {
                    label,
                    state: u * n + v,
                }));
            } else {
                square.push([]);
            }
        }
    }

    let feedback = DepthFirst::of(&square).feedback;
    let mut bound = known_length + 1;
    let mut best = None;
    for vertex in square.ids().filter(|&vertex| feedback[vertex as usize]) {
        if let Some(word) = shortest_loop(&square, vertex, bound) {
            bound = word.len();
            let pair = (vertex / n, vertex % n);
            best = Some(Cycle { pair, word });
        }
    }
    best.expect("the known cycle is in the square")
}

/// A shortest word that reaches `state` and lies on `side` of `gamma^ω`, if any word does.
///
/// It searches backwards from `state`, breadth first, along the paths that agree with the end of
/// `gamma^ω`. A word is settled where its path departs from that string, or ends at the start.
fn shortest_word(
    incoming: &Rows<Step>,
    shortest: &ShortestWords,
    state: State,
    gamma: &[Symbol],
    side: Side,
) -> Option<Vec<Symbol>> {
    // For each state and each place in γ, whether the search has been there.
    let mut seen = vec![false; incoming.len() * gamma.len()];
    // Each entry is a state, and how many symbols were agreed on the way to it.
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
        let expected = gamma[gamma.len() - 1 - phase];
        for &step in &incoming[state] {
            if step.label == expected {
                let seen = &mut seen[step.state as usize * gamma.len() + phase];
                if !*seen {
                    *seen = true;
                    queue.push_back((step.state, agreed + 1));
                }
            } else if step.label.cmp(&expected) == side.ordering() {
                let word = shortest.through(step, gamma, agreed);
                if best.as_ref().is_none_or(|best| word.len() < best.len()) {
                    best = Some(word);
                }
            }
        }
    }
    best
}
