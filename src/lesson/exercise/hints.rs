//! Hints, from the method to nearly the answer, and the solution.

use serde::{Deserialize, Serialize};

use super::Ask;
use crate::error::Result;
use crate::explain::scene::{Finding, Sorting, Splitting, as_given};
use crate::explain::{Proof, orders_in_words};
use crate::format::show_order;
use crate::language::analysis::Analysis;
use crate::numbers::counted;

/// The first hint for both the verdict and the order of the alphabet.
const FIND_A_LOOP: &str =
    "Look for one word γ that loops on two different states of the minimum DFA.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Help {
    pub hints: [String; Help::HINTS],
    /// For a student who gives up.
    pub solution: String,
}

impl Help {
    pub const HINTS: usize = 3;

    pub fn new(analysis: &Analysis, ask: Ask) -> Result<Self> {
        match ask {
            Ask::Verdict => Ok(verdict(analysis)),
            Ask::Order => order(analysis),
            Ask::Sort => Ok(sort(analysis)),
            Ask::Draw => draw(analysis),
        }
    }
}

fn verdict(analysis: &Analysis) -> Help {
    let sides = "For such a loop, write …γγγ and a few words that reach each of the two states. \
                 Sort them from the last letter. Do both states have a word on the same side \
                 of it?";
    let (last, solution) = match Proof::of(analysis) {
        Some(proof) => (
            format!("Try γ = {} on {} and {}.", proof.gamma, proof.u, proof.v),
            format!("It is not Wheeler. {}", proof.in_words()),
        ),
        None => (
            "If no loop passes that test, there is no witness.".into(),
            "It is Wheeler: no word loops on two states whose intervals overlap.".into(),
        ),
    };
    Help {
        hints: [FIND_A_LOOP.into(), sides.into(), last],
        solution,
    }
}

fn order(analysis: &Analysis) -> Result<Help> {
    let goal = "Such a loop is harmless if all the words that reach one state come before …γγγ, \
                and all that reach the other come after it.";
    let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
    let (last, solution) = match orders.good_order() {
        Some(order) => {
            let names = analysis.dfa.alphabet.spell(order);
            (
                format!(
                    "Try putting {} first.",
                    names.first().unwrap_or(&"any letter")
                ),
                format!("The order {} works.", show_order(&names)),
            )
        }
        None => (
            "Check whether the words of the two states can be parted at all.".into(),
            orders_in_words(&orders),
        ),
    };
    Ok(Help {
        hints: [FIND_A_LOOP.into(), goal.into(), last],
        solution,
    })
}

fn sort(analysis: &Analysis) -> Help {
    let labels = "Put the start first. Then group the states by the label that enters them, in the \
                  order of the alphabet.";
    let sources = "Within a group, put the states in the same order as the states that their edges \
                   come from.";
    let nfa = as_given(analysis);
    let sorting = Sorting::of(&nfa, &analysis.limits);
    let names: Vec<_> = sorting.order.iter().map(|&state| nfa.name(state)).collect();
    let (last, solution) = match sorting.finding {
        Finding::Wheeler => (
            format!(
                "Begin with {}.",
                names[..names.len().div_ceil(2)].join(", ")
            ),
            format!("A Wheeler order is {}.", names.join(", ")),
        ),
        Finding::NotWheeler(clash) => (
            format!("Look closely at {}.", clash.states.join(", ")),
            format!("There is no Wheeler order. {}", clash.explanation),
        ),
        Finding::Unknown(cause) => {
            let admission = format!("The playground does not know the answer, because {cause}.");
            (admission.clone(), admission)
        }
    };
    Help {
        hints: [labels.into(), sources.into(), last],
        solution,
    }
}

fn draw(analysis: &Analysis) -> Result<Help> {
    let labels = "Begin with the minimum DFA. Give a state one copy for each label that enters it, \
                  and let no edge enter the start.";
    let crossings = "Sort the states. Where two edges with one label must cross, split the state \
                     that one of them enters, and sort again.";
    let (last, solution) = match Proof::of(analysis) {
        Some(proof) => (
            format!(
                "Watch {} and {}. Does the splitting ever end?",
                proof.u, proof.v
            ),
            format!("There is none. {}", proof.in_words()),
        ),
        None => {
            let splitting = Splitting::of(analysis);
            let size = match splitting.states {
                Some(states) => format!("The smallest one has {}.", counted(states, "state")),
                None => splitting.size_in_words(),
            };
            let mut solution = size.clone();
            for (name, copies) in splitting.splits() {
                solution += &format!(" State {name} needs {copies} copies.");
            }
            (size, solution)
        }
    };
    Ok(Help {
        hints: [labels.into(), crossings.into(), last],
        solution,
    })
}
