//! Names JSON in a layout that is not read, so that it is not told to add the keys of another.

use super::value::Value;
use crate::error::Error;
use crate::format::source::Source;

/// Programs, each with keys that its files have together.
const PROGRAMS: &[(&str, &[&str])] = &[
    ("the Finite State Machine Designer", &["nodes", "links"]),
    ("the Automaton Simulator", &["type", "dfa"]),
    ("the Automaton Simulator", &["type", "nfa"]),
    ("the Automaton Simulator", &["type", "pda"]),
    ("XState", &["id", "initial", "states"]),
];

/// The refusal of `root`, unless it `has_our_keys`.
pub(super) fn refusal(source: &Source, root: &Value, has_our_keys: bool) -> Option<Error> {
    if has_our_keys {
        return None;
    }
    let has_all = |keys: &[&str]| keys.iter().all(|&key| root.get(&[key]).is_some());
    let cause = match PROGRAMS.iter().find(|(_, keys)| has_all(keys)) {
        Some((program, _)) => {
            format!("this looks like JSON of {program}, a format that is not read")
        }
        None => "these keys belong to a format that is not read".into(),
    };
    let remedy = "The layouts that are read are Automatarium's, and one with the keys transitions, \
                  initial_state and final_states.";
    Some(root.error(source, cause, remedy))
}
