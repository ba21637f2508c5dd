//! Marks an answer. Every right answer passes, and a wrong one gets its own reason.

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, State, Symbol};
use crate::error::{Error, Result};
use crate::explain::scene::{as_given, split_word};
use crate::explain::{Proof, brief};
use crate::format::{Format, ReadOptions, read};
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, violations, wheeler_order};
use crate::language::analysis::Analysis;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Attempt {
    IsWheeler,
    /// The words α, β and γ, as typed.
    Witness([String; 3]),
    Order(Vec<String>),
    NoOrderWorks,
    Sorted(Vec<State>),
    Unsortable,
    /// The student's automaton, in the project's text format.
    Drawn(String),
    NoWheelerDfa,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marking {
    pub is_right: bool,
    /// Whole sentences.
    pub reason: String,
}

impl Marking {
    pub fn right(reason: impl Into<String>) -> Self {
        Marking {
            is_right: true,
            reason: reason.into(),
        }
    }

    pub fn wrong(reason: impl Into<String>) -> Self {
        Marking {
            is_right: false,
            reason: reason.into(),
        }
    }
}

/// # Errors
/// If the answer cannot be judged within the limits.
pub fn mark(analysis: &Analysis, attempt: &Attempt) -> Result<Marking> {
    let is_wheeler = analysis.verdict.witness().is_none();
    Ok(match attempt {
        Attempt::IsWheeler if is_wheeler => {
            Marking::right("No word loops on two states whose intervals overlap.")
        }
        Attempt::IsWheeler => {
            Marking::wrong("Some word loops on two states whose intervals overlap. Look for it.")
        }
        Attempt::Witness(words) => match check_witness(analysis, words) {
            Ok(reason) => Marking::right(reason),
            Err(reason) => Marking::wrong(reason),
        },
        Attempt::Order(order) => mark_order(analysis, order)?,
        Attempt::NoOrderWorks => match analysis.orders(Analysis::DEFAULT_BUDGET)?.any_works() {
            Some(false) => Marking::right("Every order leaves a cycle in the pruned square."),
            Some(true) => Marking::wrong("Some order does work. Keep looking."),
            None => return Err(Error::new("there are too many orders to try them all")),
        },
        Attempt::Sorted(order) => mark_sorted(&as_given(analysis), order)?,
        Attempt::Unsortable => mark_unsortable(analysis)?,
        Attempt::Drawn(text) => mark_drawing(analysis, text)?,
        Attempt::NoWheelerDfa => match Proof::of(analysis) {
            Some(proof) => Marking::right(proof.in_words()),
            None => Marking::wrong(
                "This is a Wheeler language, so there is one. Try splitting a state.",
            ),
        },
    })
}

/// Why the words are a witness, or why they are not.
fn check_witness(analysis: &Analysis, typed: &[String; 3]) -> std::result::Result<String, String> {
    let (dfa, names) = (&analysis.dfa, analysis.names());
    let show = |word: &[Symbol]| brief(word, &dfa.alphabet);
    let word = |index: usize| {
        split_word(&dfa.alphabet, &typed[index])
            .map_err(|error| format!("In {}, {}.", ["α", "β", "γ"][index], error.cause))
    };
    let (alpha, beta, gamma) = (word(0)?, word(1)?, word(2)?);
    let reach = |word: &[Symbol]| {
        let state = dfa.start().and_then(|start| dfa.run(start, word));
        state.ok_or_else(|| format!("No word of the language begins with {}.", show(word)))
    };
    let (u, v) = (reach(&alpha)?, reach(&beta)?);
    let (shown_alpha, shown_beta, shown_gamma) = (show(&alpha), show(&beta), show(&gamma));
    if u == v {
        return Err(format!(
            "In the minimum DFA, {shown_alpha} and {shown_beta} both lead to {}. They must lead \
             to different states.",
            names.of(u)
        ));
    }
    if gamma.is_empty() {
        return Err("γ must have at least one letter.".into());
    }
    for state in [u, v] {
        if dfa.run(state, &gamma) != Some(state) {
            return Err(format!(
                "{shown_gamma} does not loop on {}.",
                names.of(state)
            ));
        }
    }
    let endless = format!("…{shown_gamma}{shown_gamma}{shown_gamma}");
    let is_above = |word: &[Symbol]| {
        let repeated = gamma.iter().rev().cycle().take(word.len());
        word.iter().rev().gt(repeated)
    };
    if is_above(&alpha) != is_above(&beta) {
        return Err(format!(
            "In co-lex order, {endless} lies between {shown_alpha} and {shown_beta}. Repeating \
             {shown_gamma} brings them closer to it from both sides, so they never alternate."
        ));
    }
    Ok(format!(
        "{shown_gamma} loops on both {} and {}, and {shown_alpha} and {shown_beta} lie on the \
         same side of {endless}. So the words of the two states alternate for ever.",
        names.of(u),
        names.of(v)
    ))
}

fn mark_order(analysis: &Analysis, order: &[String]) -> Result<Marking> {
    let mut reordered = analysis.minimal_nfa();
    reordered.prefer_order(order);
    let under_order = Analysis::new(reordered, &analysis.limits)?;
    Ok(match Proof::of(&under_order) {
        None => {
            Marking::right("Under this order, no word loops on two states whose intervals overlap.")
        }
        Some(proof) => Marking::wrong(proof.in_words()),
    })
}

fn mark_sorted(nfa: &Nfa, order: &[State]) -> Result<Marking> {
    let mut states = order.to_vec();
    states.sort_unstable();
    if !states.into_iter().eq(0..nfa.state_count() as State) {
        return Err(Error::new("the order must have each state once"));
    }
    Ok(match violations(nfa, order).first() {
        None => Marking::right(
            "Each label's targets lie together, and no two edges with one label cross.",
        ),
        Some(violation) => Marking::wrong(violation.explain(nfa)),
    })
}

fn mark_unsortable(analysis: &Analysis) -> Result<Marking> {
    let nfa = as_given(analysis);
    match wheeler_order(&nfa, DEFAULT_BUDGET, &analysis.limits)? {
        Outcome::NotWheeler(conflict) => Ok(Marking::right(conflict.explain(&nfa))),
        Outcome::Wheeler(_) => Ok(Marking::wrong("There is a Wheeler order. Keep looking.")),
        Outcome::Unknown => Err(search_too_long()),
    }
}

fn mark_drawing(analysis: &Analysis, text: &str) -> Result<Marking> {
    if text.trim().is_empty() {
        return Ok(Marking::wrong(
            "The drawing is empty. Add a state to begin.",
        ));
    }
    let options = ReadOptions {
        format: Some(Format::Text),
        limits: analysis.limits,
        ..ReadOptions::default()
    };
    let mut drawn = read(text, &options)?.nfa;
    let symbols = analysis.dfa.alphabet.names();
    if let Some(stranger) = drawn
        .alphabet()
        .names()
        .iter()
        .find(|name| !symbols.contains(name))
    {
        return Ok(Marking::wrong(format!(
            "“{stranger}” is not in the alphabet."
        )));
    }
    drawn.set_order(symbols)?;
    if let Some(cause) = drawn.nondeterminism() {
        return Ok(Marking::wrong(format!("This is not a DFA: {cause}.")));
    }
    let language = Nfa::from(&analysis.dfa);
    if let Some(difference) = drawn.distinguishing_word(&language, &analysis.limits)? {
        let word = brief(&difference.word, &difference.alphabet);
        return Ok(Marking::wrong(if difference.is_in_first {
            format!("Your DFA accepts {word}, which is not in the language.")
        } else {
            format!("Your DFA rejects {word}, which is in the language.")
        }));
    }
    match wheeler_order(&drawn, DEFAULT_BUDGET, &analysis.limits)? {
        Outcome::Wheeler(order) => {
            let names: Vec<_> = order.iter().map(|&state| drawn.name(state)).collect();
            Ok(Marking::right(format!(
                "It accepts the language, and its Wheeler order is {}.",
                names.join(", ")
            )))
        }
        Outcome::NotWheeler(conflict) => Ok(Marking::wrong(format!(
            "The language is right, but this DFA has no Wheeler order. {}",
            conflict.explain(&drawn)
        ))),
        Outcome::Unknown => Err(search_too_long()),
    }
}

fn search_too_long() -> Error {
    Error::new("the search for an order took too long")
}
