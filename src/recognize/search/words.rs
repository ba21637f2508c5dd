//! Cycles on the powers of a short word. Each word takes O(m) time for each of its symbols. Such
//! cycles are common in unstructured automata, where a walk would find one of about n symbols, and
//! they read well.

use crate::automaton::{Dfa, NONE, Rows, State, Symbol};
use crate::colex::Intervals;
use crate::recognize::Cycle;
use crate::recognize::graph::Orbits;
use crate::sorting::Arrange;

/// No longer word is tried.
const LONGEST: usize = 6;

/// Tries words, the shortest first, until about `budget` transitions have been looked at.
pub(super) fn cycle(dfa: &Dfa, intervals: &Intervals, mut budget: u64) -> Option<Cycle> {
    if budget < dfa.transition_count() as u64 {
        return None;
    }
    let by_label = Rows::group(
        dfa.alphabet.len(),
        dfa.transitions().map(|t| (t.label, (t.from, t.to))),
    );
    let (mut orbits, mut next) = (
        Orbits::new(dfa.state_count()),
        vec![NONE; dfa.state_count()],
    );
    let mut function = Vec::new();
    for word in (1..=LONGEST).flat_map(|length| necklaces(dfa.alphabet.len() as Symbol, length)) {
        budget = budget.checked_sub(
            word.iter()
                .map(|&label| by_label[label].len().max(1) as u64)
                .sum(),
        )?;
        by_label[word[0]].clone_into(&mut function);
        for &label in &word[1..] {
            by_label[label]
                .iter()
                .for_each(|&(from, to)| next[from as usize] = to);
            function
                .iter_mut()
                .for_each(|(_, to)| *to = next[*to as usize]);
            function.retain(|&(_, to)| to != NONE);
            by_label[label]
                .iter()
                .for_each(|&(from, _)| next[from as usize] = NONE);
        }
        if let Some((turns, pair)) =
            shortest_pair(&orbits.of(&mut function), intervals, dfa.state_count())
        {
            return Some(Cycle {
                pair,
                word: word.repeat(turns as usize),
            });
        }
    }
    None
}

/// The words of one length that are no power or rotation of an earlier one: Lyndon words, by
/// Duval's method.
fn necklaces(symbols: Symbol, length: usize) -> impl Iterator<Item = Vec<Symbol>> {
    let successor = move |word: &Vec<Symbol>| {
        let mut next: Vec<Symbol> = word.iter().copied().cycle().take(length).collect();
        next.truncate(next.iter().rposition(|&symbol| symbol + 1 < symbols)? + 1);
        *next.last_mut()? += 1;
        Some(next)
    };
    std::iter::successors((symbols > 0).then(|| vec![0]), successor)
        .filter(move |word| word.len() == length)
}

/// Two overlapping states on the orbits, and how many steps bring both back.
/// Two long orbits can take n² steps, so any number above `most` is left to the walk, which heeds
/// the memory limit.
fn shortest_pair(
    orbits: &Rows<State>,
    intervals: &Intervals,
    most: usize,
) -> Option<(u64, (State, State))> {
    // Every state on an orbit of γ has words on one side of γ^ω or the other, so two of any three
    // overlap.
    let mut by_length: Vec<&[State]> = orbits.ids().map(|orbit| &orbits[orbit]).collect();
    by_length.arrange_by_key(|orbit| orbit.len());
    let few = by_length.iter().take(3).flat_map(|orbit| {
        orbit
            .iter()
            .take(3)
            .map(|&state| (state, orbit.len() as u64))
    });
    let pairs = few.clone().flat_map(|u| few.clone().map(move |v| (u, v)));
    let overlapping =
        pairs.filter(|&((u, _), (v, _))| u < v && intervals[u].overlaps(intervals[v]));
    overlapping
        .map(|((u, p), (v, q))| (p / gcd(p, q) * q, (u, v)))
        .min()
        .filter(|best| best.0 <= most.max(1 << 16) as u64)
}

fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a
}

#[cfg(test)]
mod tests {
    #[test]
    fn necklaces_are_the_lyndon_words() {
        assert!(super::necklaces(2, 4).eq([[0, 0, 0, 1], [0, 0, 1, 1], [0, 1, 1, 1]]));
        assert_eq!(
            [0, 1, 4].map(|symbols| super::necklaces(symbols, 3).count()),
            [0, 0, 20]
        );
    }
}
