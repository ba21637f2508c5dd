//! The label 0, which OpenFst keeps for ε where its labels are numbers.

use super::source::{Source, is_integer};
use super::{Note, Reading};
use crate::automaton::{Alphabet, EPSILON, Nfa, Symbol};

/// If all symbols are integers, turns the symbol 0 into ε unless the user says otherwise.
pub(super) fn settle_zero(source: &mut Source, nfa: &mut Nfa) {
    let mut names = nfa.alphabet.names().to_vec();
    let Some(zero) = names.iter().position(|name| name == "0") else {
        return;
    };
    let spells_epsilon = nfa
        .transitions
        .iter()
        .any(|transition| transition.label == EPSILON);
    if spells_epsilon || !names.iter().all(|name| is_integer(name)) {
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
