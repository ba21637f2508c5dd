//! Hints, from the method to nearly the answer, and the solution.

use serde::{Deserialize, Serialize};

use super::states::{helpful_split, names, reached};
use super::words::{CHAIN_GIVEN, ENOUGH_RUNS, chain_words, runs, words_to_sort};
use super::{Ask, Problem};
use crate::automaton::{Nfa, Symbol};
use crate::error::Result;
use crate::explain::automaton::{Finding, Sorting, Splitting};
use crate::explain::{Proof, orders_in_words};
use crate::format::show_order;
use crate::language::analysis::Analysis;
use crate::limits::Limits;
use crate::numbers::counted;

/// The first hint wherever a cycle of the pruned square is to be found.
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
}

impl Problem {
    pub fn help(&self) -> Result<Help> {
        match self.ask {
            Ask::Verdict => verdict(&self.analysis),
            Ask::Order => order(&self.analysis),
            Ask::Sort => Ok(sort(&self.given)),
            Ask::Draw => draw(&self.analysis),
            Ask::Words => Ok(words(&self.analysis, &words_to_sort(&self.analysis)?)),
            Ask::Chain => {
                let chain = chain_words(&self.analysis)?;
                Ok(words(&self.analysis, &chain[CHAIN_GIVEN..]))
            }
            Ask::Search => Ok(search(&self.given, &self.pattern()?)),
            Ask::Split => split(&self.given),
            Ask::Pair => Ok(pair(&self.analysis)),
        }
    }
}

fn verdict(analysis: &Analysis) -> Result<Help> {
    let sides = "For such a loop, write …γγγ and a few words that reach each of the two states. \
                 Sort them from the last letter. Do both states have a word on the same side \
                 of it?";
    let (last, solution) = match Proof::of(analysis) {
        Some(proof) => (
            format!("Try γ = {} on {} and {}.", proof.gamma, proof.u, proof.v),
            format!("It is not Wheeler. {}", proof.in_words()),
        ),
        None => {
            let (names, runs) = (analysis.names(), runs(analysis)?);
            let listed = runs.iter().take(ENOUGH_RUNS);
            let listed: Vec<String> = listed.map(|&state| names.of(state)).collect();
            let ending = if runs.len() > ENOUGH_RUNS {
                format!(", and so on, {} in all", runs.len())
            } else {
                String::new()
            };
            (
                "No loop passes that test, so list the states. Begin with the start. Then, for \
                 each letter in turn, follow that letter from each state of your list, in order."
                    .into(),
                format!(
                    "It is Wheeler. The sorted words lead to {}{ending}.",
                    listed.join(", ")
                ),
            )
        }
    };
    Ok(Help {
        hints: [FIND_A_LOOP.into(), sides.into(), last],
        solution,
    })
}

fn order(analysis: &Analysis) -> Result<Help> {
    let goal = "Such a loop is harmless if all the words that reach one state come before …γγγ, \
                and all that reach the other come after it.";
    let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
    let (last, solution) = match orders.good_order() {
        Some(order) => {
            let names = analysis.minimal_dfa().alphabet().spell(order);
            // The hint goes as far as the first letter that has moved.
            let unmoved = (0..)
                .zip(order)
                .take_while(|&(place, &symbol)| place == symbol);
            let last = match names.get(..=unmoved.count()) {
                Some(first) => format!("Try an order that begins with {}.", show_order(first)),
                None => "Try the order as it was given.".into(),
            };
            (last, format!("The order {} works.", show_order(&names)))
        }
        None => (
            "Check whether any order can put those words on opposite sides.".into(),
            orders_in_words(&orders),
        ),
    };
    let start = "Only a word γ that loops on two different states can keep a language from being \
                 Wheeler. Write down the words that reach each of the two.";
    Ok(Help {
        hints: [start.into(), goal.into(), last],
        solution,
    })
}

fn sort(nfa: &Nfa) -> Help {
    let labels = "Put the start first. Then group the states by the label that enters them, in the \
                  order of the alphabet.";
    let sources = "Within a group, put the states in the same order as the states that their edges \
                   come from.";
    let sorting = Sorting::of(nfa, &Limits::PAGE);
    let names: Vec<_> = sorting.order.iter().map(|&state| nfa.name(state)).collect();
    let (last, solution) = match sorting.finding {
        Finding::Wheeler if names.is_empty() => (
            "There is no state to sort.".into(),
            "The empty row is a Wheeler order.".into(),
        ),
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

fn words(analysis: &Analysis, sorted: &[Vec<Symbol>]) -> Help {
    let alphabet = analysis.minimal_dfa().alphabet();
    let shown: Vec<String> = sorted.iter().map(|word| alphabet.show(word)).collect();
    let end_alike = sorted.iter().all(|word| word.last() == sorted[0].last());
    let first = if end_alike {
        "The words all end in one letter, so group them by the last letter in which they differ."
    } else {
        "Group the words by their last letter, in the order of the alphabet."
    };
    Help {
        hints: [
            first.into(),
            "Within a group, look at the letter before that. A word that runs out comes first."
                .into(),
            format!("Begin with {}.", shown[..shown.len() / 2].join(", ")),
        ],
        solution: format!("The order is {}.", shown.join(" ≺ ")),
    }
}

fn search(nfa: &Nfa, pattern: &[Symbol]) -> Help {
    let step = |length: usize| {
        let (prefix, states) = (&pattern[..length], reached(nfa, &pattern[..length]));
        let states = if states.is_empty() {
            "no state".into()
        } else {
            names(nfa, states).join(", ")
        };
        format!("After {} you have {states}.", nfa.alphabet().show(prefix))
    };
    let steps: Vec<String> = (1..=pattern.len()).map(step).collect();
    Help {
        hints: [
            "The pattern may begin anywhere, so pick every state that its first letter enters."
                .into(),
            "For each later letter, follow only the edges that leave the states that you have."
                .into(),
            steps[0].clone(),
        ],
        solution: steps.join(" "),
    }
}

fn split(nfa: &Nfa) -> Result<Help> {
    let (last, solution) = match helpful_split(nfa)? {
        Some(state) => (
            format!("Look at the edges that enter {}.", nfa.name(state)),
            format!("Split {}.", nfa.name(state)),
        ),
        None => (
            "After each split, check whether another conflict remains.".into(),
            "No single split is enough.".into(),
        ),
    };
    Ok(Help {
        hints: [
            "Only a state with two ways into it can be split.".into(),
            "Look for a state that two labels enter, or whose edges must cross another.".into(),
            last,
        ],
        solution,
    })
}

fn pair(analysis: &Analysis) -> Help {
    let bars = "Compare the bars of those two states. They must overlap, and not just touch.";
    let (last, solution) = match Proof::of(analysis) {
        Some(proof) => (
            format!("Try the word {} on {}.", proof.gamma, proof.u),
            format!(
                "The bars of {} and {} overlap, and {} loops on both.",
                proof.u, proof.v, proof.gamma
            ),
        ),
        None => (
            "If no pair passes both tests, say so.".into(),
            "There is no such pair, so the language is Wheeler.".into(),
        ),
    };
    Help {
        hints: [FIND_A_LOOP.into(), bars.into(), last],
        solution,
    }
}
