//! A shortest word on which two languages differ.

use rustc_hash::FxHashSet;

use crate::automaton::{Dfa, State, Symbol};

/// Where each DFA is after some word; `None` once a transition was missing.
type Positions = [Option<State>; 2];

struct Visit {
    positions: Positions,
    /// The visit that this one was reached from, and by which symbol.
    parent: Option<(usize, Symbol)>,
}

pub(super) struct Difference {
    pub word: Vec<Symbol>,
    /// Whether it is the first DFA that accepts the word, or the second.
    pub first_accepts: bool,
}

/// Runs both DFAs side by side, breadth first. They must have the same alphabet in the same order.
pub(super) fn difference(first: &Dfa, second: &Dfa) -> Option<Difference> {
    debug_assert_eq!(first.alphabet(), second.alphabet());
    let dfas = [first, second];
    let start = dfas.map(Dfa::start);
    let mut seen = FxHashSet::from_iter([start]);
    let mut visits = vec![Visit {
        positions: start,
        parent: None,
    }];
    let mut current = 0;
    while let Some(&Visit { positions, .. }) = visits.get(current) {
        let accepts = |side: usize| positions[side].is_some_and(|q| dfas[side].is_accepting(q));
        if accepts(0) != accepts(1) {
            return Some(Difference {
                word: word_to(&visits, current),
                first_accepts: accepts(0),
            });
        }
        for symbol in 0..first.alphabet().len() as Symbol {
            let next = [0, 1].map(|side| dfas[side].next(positions[side]?, symbol));
            if seen.insert(next) {
                visits.push(Visit {
                    positions: next,
                    parent: Some((current, symbol)),
                });
            }
        }
        current += 1;
    }
    None
}

fn word_to(visits: &[Visit], mut visit: usize) -> Vec<Symbol> {
    let mut word = Vec::new();
    while let Some((parent, symbol)) = visits[visit].parent {
        word.push(symbol);
        visit = parent;
    }
    word.reverse();
    word
}
