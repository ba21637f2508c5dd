//! Whether a TikZ picture can be read as the automaton that it shows. It is a figure, so it cuts
//! long names and labels short.

use crate::automaton::{EPSILON, Nfa, State};
use crate::format::{self, Format, Note, ReadOptions};

/// A warning, unless `tikz` reads back with the states, transitions and order of `nfa`.
pub(super) fn warning(nfa: &Nfa, tikz: &str) -> Option<Note> {
    let options = ReadOptions {
        format: Some(Format::Tikz),
        ..ReadOptions::default()
    };
    let lost = match format::read(tikz, &options) {
        Ok(again) if facts(&again.nfa) == facts(nfa) => {
            if used_symbols(&again.nfa) == used_symbols(nfa) {
                return None;
            }
            "does not keep the alphabet's order, on which the verdict depends"
        }
        _ => "does not read back as the same automaton",
    };
    Some(Note::new(format!(
        "This TikZ picture {lost}. To keep the automaton, choose a text format."
    )))
}

/// The starts, accepting states and transitions by name, sorted.
fn facts(nfa: &Nfa) -> Vec<Vec<String>> {
    let name = |state: State| nfa.name(state).into_owned();
    let mut facts = Vec::new();
    for (state, &accepts) in (0..).zip(&nfa.accepting) {
        let starts = nfa.starts.contains(&state);
        facts.push(vec![name(state), format!("{starts} {accepts}")]);
    }
    for edge in &nfa.transitions {
        let symbol = match edge.label {
            EPSILON => "",
            label => nfa.alphabet.name(label),
        };
        facts.push(vec![name(edge.from), symbol.into(), name(edge.to)]);
    }
    facts.sort();
    facts.dedup();
    facts
}

fn used_symbols(nfa: &Nfa) -> Vec<&String> {
    let is_used = |&(label, _): &(_, _)| nfa.transitions.iter().any(|edge| edge.label == label);
    let used = (0..).zip(nfa.alphabet.names()).filter(is_used);
    used.map(|(_, name)| name).collect()
}
