//! Writes the project's own format.

use std::borrow::Cow;

use crate::automaton::{Nfa, State};
use crate::format::label::{in_quotes, show_label, show_name, show_order};
use crate::format::source::is_one_of;
use crate::format::writing::{has_default_alphabet, merged_edges};

/// The automaton in the project's own format, which keeps every name, state and symbol.
pub(crate) fn write_text(nfa: &Nfa) -> String {
    let name = |state: State| -> String {
        let name = nfa.name(state);
        // Bare, these would look like a keyword that has lost its colon, or like another format.
        let reserved = is_one_of(&name, &["accept", "final", "states", "alphabet"]);
        if reserved {
            in_quotes(&name)
        } else {
            Cow::into_owned(show_name(&name))
        }
    };
    let line = |keyword: &str, states: &mut dyn Iterator<Item = State>| {
        states.fold(keyword.to_owned(), |line, state| line + " " + &name(state)) + "\n"
    };
    let states = || 0..nfa.state_count() as State;

    let mut isolated = vec![true; nfa.state_count()];
    for state in nfa
        .transitions
        .iter()
        .flat_map(|t| [t.from, t.to])
        .chain(nfa.starts.iter().copied())
    {
        isolated[state as usize] = false;
    }

    let mut text = String::new();
    if !has_default_alphabet(nfa) {
        text += &format!("alphabet: {}\n", show_order(nfa.alphabet.names()));
    }
    text += &line("start:", &mut nfa.starts.iter().copied());
    text += &line(
        "accept:",
        &mut states().filter(|&state| nfa.accepting[state as usize]),
    );
    if isolated.contains(&true) {
        text += &line(
            "states:",
            &mut states().filter(|&state| isolated[state as usize]),
        );
    }
    merged_edges(nfa, &mut |from, symbols, to| {
        text.extend([&name(from), " ", &show_label(symbols), " ", &name(to), "\n"]);
    });
    text
}
