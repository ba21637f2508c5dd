//! What minimising removed, and a warning where that points to a mistake in the input.

use super::Minimized;
use crate::automaton::{Fate, State};
use crate::numbers::{counted, grouped};

/// A trap state and a stray state or two are ordinary, however small the automaton is.
const FEWEST_WORTH_A_WARNING: u64 = 3;

/// How many states of the deterministic automaton went, and why.
pub(crate) struct Trimming {
    pub unreachable: u64,
    pub dead: u64,
}

impl Trimming {
    pub fn of(minimized: &Minimized) -> Self {
        let count = |fate: Fate| {
            minimized
                .fates
                .iter()
                .filter(|&&other| other == fate)
                .count() as u64
        };
        let unreachable = count(Fate::Unreachable);
        let dead = count(Fate::Dead);
        Trimming { unreachable, dead }
    }
}

/// Says why, if the language is empty or at least half of the states were trimmed.
pub(super) fn warning(minimized: &Minimized) -> Option<String> {
    if minimized.dfa.state_count() == 0 {
        return Some(format!("The language is empty: {}.", why_empty(minimized)));
    }
    if minimized.is_made_up || minimized.has_lost_subsets() {
        return None;
    }
    let input = &minimized.input;
    let mut is_useful = vec![false; input.state_count()];
    for (state, fate) in (0..).zip(&minimized.fates) {
        match (fate, &minimized.subsets) {
            (Fate::Kept(_), None) => is_useful[state as usize] = true,
            (Fate::Kept(_), Some(subsets)) => {
                for &member in &subsets[state] {
                    is_useful[member as usize] = true;
                }
            }
            _ => {}
        }
    }
    let trimmed = is_useful.iter().filter(|&&useful| !useful).count() as u64;
    let total = input.state_count() as u64;
    if trimmed < FEWEST_WORTH_A_WARNING || 2 * trimmed < total {
        return None;
    }
    let example = is_useful.iter().position(|&useful| !useful)? as State;
    let Trimming { unreachable, dead } = Trimming::of(minimized);
    let cause = if minimized.subsets.is_some() || (unreachable > 0 && dead > 0) {
        "no accepted word passes through them"
    } else if unreachable > 0 {
        "the start does not lead to them"
    } else {
        "they lead to no accepting state"
    };
    Some(format!(
        "{} of the {} were trimmed, because {cause}. One is “{}”. \
         Check the start and the accepting states.",
        grouped(trimmed),
        counted(total, "state"),
        input.name(example)
    ))
}

fn why_empty(minimized: &Minimized) -> String {
    let input = &minimized.input;
    if minimized.is_made_up {
        return "the input describes no word".into();
    }
    let Some(accepting) = input.accepting.iter().position(|&accepts| accepts) else {
        return "no state is accepting".into();
    };
    let Some(&start) = input.starts.first() else {
        return "no state is the start".into();
    };
    format!(
        "no path leads from the start, “{}”, to an accepting state such as “{}”",
        input.name(start),
        input.name(accepting as State)
    )
}
