//! The label 0, which OpenFst keeps for ε where its labels are numbers.

use super::source::{Source, is_integer};
use super::{Note, Reading};
use crate::automaton::{Alphabet, EPSILON, Nfa, Symbol, Transition};

/// If all symbols are integers, turns the symbol 0 into ε unless the user says otherwise.
pub(super) fn settle_zero(source: &mut Source, nfa: &mut Nfa) {
    let mut names = nfa.alphabet.names().to_vec();
    let Some(zero) = names.iter().position(|name| name == "0") else {
        return;
    };
    let is_epsilon_move = |transition: &Transition| transition.label == EPSILON;
    // A file that spells ε in another way has 0 as a symbol.
    if !names.iter().all(|name| is_integer(name)) || nfa.transitions.iter().any(is_epsilon_move) {
        return;
    }
    let reading = source.reading(Reading::ZeroEpsilon);
    let mut text = "The label 0 is read as a symbol. In OpenFst it is ε.";
    if reading == Reading::ZeroEpsilon {
        text = "The label 0 is read as ε, as OpenFst does.";
        names.remove(zero);
        nfa.alphabet = Alphabet::new(names);
        for transition in &mut nfa.transitions {
            if transition.label == zero as Symbol {
                transition.label = EPSILON;
            } else if transition.label > zero as Symbol {
                transition.label -= 1;
            }
        }
    }
    source.notes.push(Note::new(text).instead_of(reading));
}
