//! Seeded property tests, against the definitions.

mod partial;
mod strings;

use fastrand::Rng;

use crate::automaton::{Nfa, NfaBuilder};

/// A graph of up to `most_states`: deterministic or not, with any starts, sources and repeated
/// edges. In half of them one label enters each state.
pub(crate) fn random_graph(rng: &mut Rng, most_states: u32) -> Nfa {
    let (states, symbols) = (rng.u32(1..=most_states), rng.u32(1..4));
    let (is_deterministic, has_one_label, has_tree) = (rng.bool(), rng.bool(), rng.u8(..4) > 0);
    let mut builder = NfaBuilder::default();
    for number in 0..states {
        let state = builder.state(&number.to_string());
        if rng.u8(..3) == 0 {
            builder.accept(state);
        }
    }
    for number in 0..symbols {
        builder.symbol(&number.to_string());
    }
    match rng.u8(..6) {
        0 => {}
        1 => (0..2).for_each(|_| builder.start(rng.u32(..states))),
        _ => builder.start(0),
    }
    let mut ends = Vec::new();
    if has_tree {
        ends.extend((1..states).map(|to| (rng.u32(to.saturating_sub(3)..to), to)));
    }
    ends.extend((0..rng.u32(..=states)).map(|_| (rng.u32(..states), rng.u32(..states))));
    let mut used = std::collections::BTreeSet::new();
    for (from, to) in ends {
        let label = if has_one_label {
            to % symbols
        } else {
            rng.u32(..symbols)
        };
        if used.insert((from, label)) || !is_deterministic {
            builder.transition(from, label, to);
        }
    }
    builder.finish()
}

/// FASTA with a few short records over few letters, so that they repeat and overlap.
pub(crate) fn random_fasta(rng: &mut Rng) -> String {
    let letters = &['A', 'T', 'C', 'G'][..rng.usize(1..=4)];
    let mut text = String::new();
    for number in 0..rng.u8(1..6) {
        let length = rng.usize(usize::from(number == 0)..12);
        let string: String = (0..length)
            .map(|_| letters[rng.usize(..letters.len())])
            .collect();
        text += &format!(">r{number}\n{string}\n");
    }
    text
}
