//! Cycles on one symbol. They are found in O(m) time, are common in unstructured automata, and read well.

use crate::automaton::{Dfa, Rows, State};
use crate::colex::Intervals;
use crate::recognize::Cycle;
use crate::recognize::graph::Orbits;

pub(super) fn cycle(dfa: &Dfa, intervals: &Intervals) -> Option<Cycle> {
    let by_label = Rows::group(dfa.alphabet.len(), dfa.transitions().map(|t| (t.label, (t.from, t.to))));
    let mut orbits = Orbits::new(dfa.state_count());
    by_label.ids().find_map(|label| {
        let (turns, pair) = shortest_pair(&orbits.of(&by_label[label]), intervals)?;
        Some(Cycle { pair, word: vec![label; turns as usize] })
    })
}

/// Two overlapping states on the orbits, and how many steps bring both back.
fn shortest_pair(orbits: &Rows<State>, intervals: &Intervals) -> Option<(u64, (State, State))> {
    // Every state on an orbit of `a` has words on one side of a^ω or the other, so two of any three overlap.
    let mut by_length: Vec<&[State]> = orbits.ids().map(|orbit| &orbits[orbit]).collect();
    by_length.sort_by_key(|orbit| orbit.len());
    let few = by_length.iter().take(3).flat_map(|orbit| orbit.iter().take(3).map(|&state| (state, orbit.len() as u64)));
    let pairs = few.clone().flat_map(|u| few.clone().map(move |v| (u, v)));
    let overlapping = pairs.filter(|&((u, _), (v, _))| u < v && intervals[u].overlaps(intervals[v]));
    overlapping.map(|((u, p), (v, q))| (p / gcd(p, q) * q, (u, v))).min()
}

fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a
}
