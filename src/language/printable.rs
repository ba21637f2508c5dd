//! Replaces the invisible symbols of a witness by printable ones that do the same.
//!
//! A search takes the least symbol that will do. Over an alphabet of bytes, as behind the `.` of a
//! programmer's regex, that is nearly always a control character. A replacement leads to the same
//! states, and leaves each word on its side of γ^ω, so the witness stays one. It costs a look at
//! the transitions of one state for each invisible symbol.

use super::cycle::{Cycle, pair_steps};
use super::witness::{Witness, departure};
use crate::automaton::{Alphabet, Dfa, Symbol};

/// The same cycle of pairs, on printable symbols where it can be.
pub(super) fn cycle(dfa: &Dfa, cycle: Cycle) -> Cycle {
    if is_printable(&dfa.alphabet, &cycle.word) {
        return cycle;
    }
    let mut word = Vec::with_capacity(cycle.word.len());
    for ((u, v), label) in cycle.steps(dfa) {
        let targets = dfa.next(u, label).zip(dfa.next(v, label));
        let parallel = pair_steps(&dfa.out, (u, v)).filter(|&(_, next)| Some(next) == targets);
        word.push(replacement(
            &dfa.alphabet,
            label,
            parallel.map(|(other, _)| other),
        ));
    }
    Cycle {
        pair: cycle.pair,
        word,
    }
}

/// The same witness, with α and β on printable symbols where they can be.
pub(super) fn witness(dfa: &Dfa, witness: Witness) -> Witness {
    if is_printable(&dfa.alphabet, witness.alpha()) && is_printable(&dfa.alphabet, witness.beta()) {
        return witness;
    }
    let alpha = word_on_same_side(dfa, witness.alpha(), witness.gamma());
    let beta = word_on_same_side(dfa, witness.beta(), witness.gamma());
    Witness::new(alpha, beta, witness.cycle(), witness.side())
}

fn is_printable(alphabet: &Alphabet, word: &[Symbol]) -> bool {
    word.iter().all(|&symbol| alphabet.is_printable(symbol))
}

/// A word that passes through the same states as `word`, and lies on the same side of `gamma^ω`.
fn word_on_same_side(dfa: &Dfa, word: &[Symbol], gamma: &[Symbol]) -> Vec<Symbol> {
    let mut replaced = word.to_vec();
    // The symbols after the departure are those of γ, and must stay.
    let Some(departure) = departure(word, gamma) else {
        return replaced;
    };
    let mut state = 0;
    for (at, &label) in word[..=departure.at].iter().enumerate() {
        let target = dfa.next(state, label).expect("the word reaches a state");
        let keeps_side = |other: &Symbol| {
            at < departure.at || other.cmp(&departure.expected) == label.cmp(&departure.expected)
        };
        let parallel = dfa.out[state].iter().filter(|step| step.state == target);
        let choices = parallel.map(|step| step.label).filter(keeps_side);
        replaced[at] = replacement(&dfa.alphabet, label, choices);
        state = target;
    }
    replaced
}

/// `symbol` if it is printable or no choice is, and otherwise the plainest of `choices`.
fn replacement(
    alphabet: &Alphabet,
    symbol: Symbol,
    choices: impl Iterator<Item = Symbol>,
) -> Symbol {
    if alphabet.is_printable(symbol) {
        return symbol;
    }
    let oddness = |&choice: &Symbol| match alphabet.name(choice).as_bytes() {
        [b'a'..=b'z'] => 0,
        [b'A'..=b'Z' | b'0'..=b'9'] => 1,
        _ => 2,
    };
    let printable = choices.filter(|&choice| alphabet.is_printable(choice));
    printable.min_by_key(oddness).unwrap_or(symbol)
}
