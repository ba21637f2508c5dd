//! The verdict and its figures, in a form that does not grow with the automaton.

use serde::{Deserialize, Serialize};

use super::Proof;
use crate::language::analysis::Analysis;
use crate::numbers::counted;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// These three describe the trimmed minimum DFA.
    pub states: u64,
    pub transitions: u64,
    pub width: u64,
    pub is_finite: bool,
    /// Whether the input marks any state as accepting. A drawing that does not is unfinished.
    pub has_accepting_state: bool,
    /// Absent for a Wheeler language.
    pub proof: Option<Proof>,
}

impl Summary {
    pub fn new(analysis: &Analysis) -> Self {
        let dfa = &analysis.dfa;
        Summary {
            states: dfa.state_count() as u64,
            transitions: dfa.transition_count() as u64,
            width: analysis.intervals.width() as u64,
            is_finite: analysis.is_finite(),
            has_accepting_state: analysis.is_made_up || analysis.input.accepting.contains(&true),
            proof: Proof::of(analysis),
        }
    }

    pub fn size(&self) -> String {
        format!(
            "{}, {}",
            counted(self.states, "state"),
            counted(self.transitions, "transition")
        )
    }

    /// Why a Wheeler language is one. The reason is sharper where the square has been counted.
    pub fn why_wheeler(&self, pairs: Option<u64>) -> String {
        if self.states == 0 {
            return "The language is empty, so there is nothing to put in order.".into();
        }
        let no_loop = "no word loops on two states whose intervals overlap";
        match pairs {
            Some(0) => String::from(
                "No two states have overlapping intervals, so the pruned square is empty and has \
                 no cycle.",
            ),
            Some(pairs) => format!(
                "The pruned square has {} but no cycle: {no_loop}.",
                counted(pairs, "pair")
            ),
            None => format!("The pruned square has no cycle: {no_loop}."),
        }
    }
}
