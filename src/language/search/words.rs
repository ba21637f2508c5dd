//! Looks for a cycle on the powers of a short word.
//!
//! A word is a partial function on the states. If two overlapping states lie on orbits of that
//! function, some power of the word loops on both, which is a cycle of pairs. Such cycles are
//! common in dense automata, and they read well, where a walk would find one of about n symbols.
//!
//! Each word takes O(m) time for each of its symbols. Finding nothing here proves nothing.

use crate::automaton::{Dfa, NONE, Rows, State, Symbol};
use crate::language::budget::Budget;
use crate::language::colex::Intervals;
use crate::language::cycle::{Cycle, Pair};
use crate::language::orbits::{Arrow, Orbits};

/// No longer word is tried.
const LONGEST: usize = 6;

/// A word may be repeated this often, or once for each state if that is more. Two long orbits can
/// need n² turns, and that is left to the walk, which heeds the memory limit.
const MOST_TURNS: usize = 1 << 16;

/// Tries words, the shortest first. `budget` counts the transitions looked at.
pub(super) fn cycle(dfa: &Dfa, intervals: &Intervals, mut budget: Budget) -> Option<Cycle> {
    if budget.left() < dfa.transition_count() as u64 {
        return None;
    }
    let most_turns = dfa.state_count().max(MOST_TURNS) as u64;
    let mut functions = WordFunctions::new(dfa);
    let mut orbits = Orbits::new(dfa.state_count());
    for length in 1..=LONGEST {
        for word in lyndon_words(dfa.alphabet.len() as Symbol, length) {
            if budget.spend(functions.cost(&word)).is_err() {
                return None;
            }
            if let Some(found) = quickest_return(&orbits.of(functions.of(&word)), intervals)
                && found.turns <= most_turns
            {
                return Some(Cycle {
                    pair: found.pair,
                    word: word.repeat(found.turns as usize),
                });
            }
        }
    }
    None
}

/// Composes the functions of symbols into those of words.
struct WordFunctions {
    by_label: Rows<Arrow>,
    /// The function of one symbol, as a table. All `NONE` between uses.
    table: Vec<State>,
    composed: Vec<Arrow>,
}

impl WordFunctions {
    fn new(dfa: &Dfa) -> Self {
        let arrows = dfa.transitions().map(|t| {
            (
                t.label,
                Arrow {
                    from: t.from,
                    to: t.to,
                },
            )
        });
        WordFunctions {
            by_label: Rows::group(dfa.alphabet.len(), arrows),
            table: vec![NONE; dfa.state_count()],
            composed: Vec::new(),
        }
    }

    fn cost(&self, word: &[Symbol]) -> u64 {
        word.iter()
            .map(|&label| self.by_label[label].len().max(1) as u64)
            .sum()
    }

    fn of(&mut self, word: &[Symbol]) -> &mut Vec<Arrow> {
        self.by_label[word[0]].clone_into(&mut self.composed);
        for &label in &word[1..] {
            for arrow in &self.by_label[label] {
                self.table[arrow.from as usize] = arrow.to;
            }
            for arrow in &mut self.composed {
                arrow.to = self.table[arrow.to as usize];
            }
            self.composed.retain(|arrow| arrow.to != NONE);
            for arrow in &self.by_label[label] {
                self.table[arrow.from as usize] = NONE;
            }
        }
        &mut self.composed
    }
}

/// The words of one length that are no power of a shorter word, and no rotation of an earlier one.
/// The others would have the same cycles. This is Duval's method, which steps through all such
/// words of up to `length` symbols in lexicographic order.
fn lyndon_words(symbol_count: Symbol, length: usize) -> impl Iterator<Item = Vec<Symbol>> {
    let successor = move |word: &Vec<Symbol>| {
        let mut next: Vec<Symbol> = word.iter().copied().cycle().take(length).collect();
        let last_to_raise = next.iter().rposition(|&symbol| symbol + 1 < symbol_count)?;
        next.truncate(last_to_raise + 1);
        next[last_to_raise] += 1;
        Some(next)
    };
    let first = if symbol_count == 0 {
        None
    } else {
        Some(vec![0])
    };
    std::iter::successors(first, successor).filter(move |word| word.len() == length)
}

/// Two overlapping states, and how many turns of the word bring both back.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Return {
    turns: u64,
    pair: Pair,
}

/// The pair that returns soonest, among a few states of the shortest orbits.
///
/// A few are enough. Each state on an orbit of γ has words that approach γ^ω from one side or the
/// other, so two of any three overlap.
fn quickest_return(orbits: &Rows<State>, intervals: &Intervals) -> Option<Return> {
    let mut by_length: Vec<&[State]> = orbits.iter().collect();
    by_length.sort_by_key(|orbit| orbit.len());
    let mut few = Vec::new();
    for orbit in by_length.iter().take(3) {
        few.extend(
            orbit
                .iter()
                .take(3)
                .map(|&state| (state, orbit.len() as u64)),
        );
    }
    let mut returns = Vec::new();
    for &(u, u_period) in &few {
        for &(v, v_period) in &few {
            if u < v && intervals[u].overlaps(intervals[v]) {
                returns.push(Return {
                    turns: u_period / gcd(u_period, v_period) * v_period,
                    pair: (u, v),
                });
            }
        }
    }
    returns.into_iter().min()
}

fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a
}

#[cfg(test)]
mod tests {
    use super::lyndon_words;

    #[test]
    fn lyndon_words_are_listed_in_order() {
        assert!(lyndon_words(2, 4).eq([[0, 0, 0, 1], [0, 0, 1, 1], [0, 1, 1, 1]]));
        assert_eq!(
            [0, 1, 4].map(|symbols| lyndon_words(symbols, 3).count()),
            [0, 0, 20]
        );
    }
}
