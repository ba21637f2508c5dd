//! Marks an answer. Every right answer passes, and a wrong one gets its own reason.

use serde::{Deserialize, Serialize};

use super::states::{
    all_states, find_all, helpful_split, names, reached, search_too_long, share_a_loop, split,
};
use super::words::{
    CHAIN_GIVEN, ENOUGH_RUNS, chain_words, runs, typed_word, why_before, words_to_sort,
};
use super::{Ask, Problem};
use crate::automaton::{State, Symbol};
use crate::error::{Error, Result};
use crate::explain::{Proof, brief};
use crate::format::{Format, ReadOptions, read};
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, violations, wheeler_order};
use crate::language::analysis::Analysis;
use crate::limits::Limits;

/// An answer. States, symbols and words go by name. Hand-ins hold these as JSON, so the names of
/// the variants are part of that format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Attempt {
    /// Whatever the exercise asks to have picked or put in order. For a verdict it is a yes, with
    /// the states that the sorted words lead to.
    Row(Vec<String>),
    /// The states that a search has after each letter.
    Steps(Vec<Vec<String>>),
    /// The words α, β and γ, as typed.
    Witness([String; 3]),
    /// The student's automaton, in the project's text format.
    Drawing(String),
    /// What the exercise asks for does not exist.
    Impossible,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marking {
    pub is_right: bool,
    /// Whole sentences.
    pub reason: String,
}

impl Marking {
    fn right(reason: impl Into<String>) -> Self {
        Marking {
            is_right: true,
            reason: reason.into(),
        }
    }

    fn wrong(reason: impl Into<String>) -> Self {
        Marking {
            is_right: false,
            reason: reason.into(),
        }
    }
}

impl Problem {
    /// # Errors
    /// If `attempt` is no answer to this exercise, or cannot be judged within the limits.
    pub fn mark(&self, attempt: &Attempt) -> Result<Marking> {
        let analysis = &self.analysis;
        match (self.ask, attempt) {
            (Ask::Verdict, Attempt::Row(states)) => self.mark_runs(states),
            (Ask::Verdict, Attempt::Witness(words)) => Ok(match check_witness(analysis, words) {
                Ok(reason) => Marking::right(reason),
                Err(reason) => Marking::wrong(reason),
            }),
            (Ask::Order, Attempt::Row(order)) => self.mark_order(order),
            (Ask::Sort, Attempt::Row(order)) => self.mark_sorted(order),
            (Ask::Draw, Attempt::Drawing(text)) => mark_drawing(analysis, text),
            (Ask::Words, Attempt::Row(row)) => self.mark_words(&words_to_sort(analysis)?, row),
            (Ask::Chain, Attempt::Row(row)) => {
                self.mark_words(&chain_words(analysis)?[CHAIN_GIVEN..], row)
            }
            (Ask::Search, Attempt::Steps(steps)) => self.mark_search(steps),
            (Ask::Split, Attempt::Row(picked)) => self.mark_split(picked),
            (Ask::Pair, Attempt::Row(picked)) => self.mark_pair(picked),
            (_, Attempt::Impossible) => self.mark_impossible(),
            _ => Err(misfit()),
        }
    }

    fn mark_impossible(&self) -> Result<Marking> {
        let proof = Proof::of(&self.analysis);
        Ok(match self.ask {
            Ask::Order => match self.analysis.orders(Analysis::DEFAULT_BUDGET)?.any_works() {
                Some(false) => Marking::right("Every order leaves a cycle in the pruned square."),
                Some(true) => Marking::wrong("Some order does work. Keep looking."),
                None => return Err(Error::new("there are too many orders to try them all")),
            },
            Ask::Sort => match wheeler_order(&self.given, DEFAULT_BUDGET, &Limits::PAGE)? {
                Outcome::NotWheeler(conflict) => Marking::right(conflict.explain(&self.given)),
                Outcome::Wheeler(_) => Marking::wrong("There is a Wheeler order. Keep looking."),
                Outcome::Unknown => return Err(search_too_long()),
            },
            Ask::Draw => match proof {
                Some(proof) => Marking::right(proof.in_words()),
                None => Marking::wrong(
                    "This is a Wheeler language, so there is one. Try splitting a state.",
                ),
            },
            Ask::Split => match helpful_split(&self.given)? {
                None => Marking::right("Whichever state is split, a conflict remains."),
                Some(_) => Marking::wrong("One split is enough. Keep looking."),
            },
            Ask::Pair => match proof {
                None => Marking::right("The pruned square has no cycle: the language is Wheeler."),
                Some(_) => Marking::wrong("There is such a pair. Keep looking."),
            },
            Ask::Verdict | Ask::Words | Ask::Search | Ask::Chain => return Err(misfit()),
        })
    }

    fn mark_runs(&self, listed: &[String]) -> Result<Marking> {
        if !self.is_wheeler() {
            return Ok(Marking::wrong(
                "That list would never end. Some word loops on two states whose intervals \
                 overlap. Look for it.",
            ));
        }
        let names = self.analysis.state_names();
        let mut listed = find_all(&names, listed)?;
        listed.dedup();
        let runs = runs(&self.analysis)?;
        let agreed = listed.iter().zip(&runs).take_while(|(a, b)| a == b).count();
        let name = |place: usize| &names[listed[place] as usize];
        Ok(if agreed < listed.len() && agreed == 0 {
            Marking::wrong(format!(
                "The first word of all is ε, and it does not lead to {}.",
                name(0)
            ))
        } else if agreed < listed.len() {
            Marking::wrong(format!(
                "The list is right up to place {agreed}, but {} does not come next.",
                name(agreed)
            ))
        } else if agreed < runs.len().min(ENOUGH_RUNS) {
            Marking::wrong("The list is not finished: later words lead to another state.")
        } else {
            Marking::right(
                "The sorted words change state only finitely often, so a Wheeler DFA needs only \
                 finitely many copies of each state.",
            )
        })
    }

    fn mark_order(&self, order: &[String]) -> Result<Marking> {
        Ok(match Proof::of(&self.under_order(order)?) {
            None => Marking::right(
                "Under this order, no word loops on two states whose intervals overlap.",
            ),
            Some(proof) => Marking::wrong(proof.in_words()),
        })
    }

    pub(super) fn given_states(&self, picked: &[String]) -> Result<Vec<State>> {
        find_all(&names(&self.given, all_states(&self.given)), picked)
    }

    fn mark_sorted(&self, order: &[String]) -> Result<Marking> {
        let order = self.given_states(order)?;
        let mut states = order.clone();
        states.sort_unstable();
        if !states.into_iter().eq(all_states(&self.given)) {
            return Err(Error::new("the order must have each state once"));
        }
        Ok(match violations(&self.given, &order).first() {
            None => Marking::right(
                "Each label's targets lie together, and no two edges with one label cross.",
            ),
            Some(violation) => Marking::wrong(violation.explain(&self.given)),
        })
    }

    fn mark_words(&self, sorted: &[Vec<Symbol>], row: &[String]) -> Result<Marking> {
        let alphabet = self.analysis.minimal_dfa().alphabet();
        let shown: Vec<String> = sorted.iter().map(|word| alphabet.show(word)).collect();
        let places = find_all(&shown, row)?;
        if let Some(pair) = places.windows(2).find(|pair| pair[1] < pair[0]) {
            let [later, earlier] = [pair[0], pair[1]].map(|place| &sorted[place as usize]);
            return Ok(Marking::wrong(why_before(earlier, later, alphabet)));
        }
        Ok(if row == shown {
            Marking::right("The words are in co-lex order.")
        } else {
            Marking::wrong("The row must have each word once.")
        })
    }

    fn mark_search(&self, steps: &[Vec<String>]) -> Result<Marking> {
        let (nfa, pattern) = (&self.given, self.pattern()?);
        if steps.len() != pattern.len() {
            return Err(misfit());
        }
        for (done, picked) in steps.iter().enumerate() {
            let prefix = &pattern[..=done];
            let (picked, reached) = (self.given_states(picked)?, reached(nfa, prefix));
            let [prefix, letter] = [prefix, &prefix[done..]].map(|word| nfa.alphabet.show(word));
            if let Some(&stray) = picked.iter().find(|state| !reached.contains(state)) {
                return Ok(Marking::wrong(format!(
                    "After {prefix}: no edge labelled {letter} leads to {} from a state that you had.",
                    nfa.name(stray)
                )));
            }
            if reached.iter().any(|state| !picked.contains(state)) {
                return Ok(Marking::wrong(format!(
                    "After {prefix}: a state is missing. Follow every edge labelled {letter} from \
                     the states that you had."
                )));
            }
        }
        let (shown, ends) = (nfa.alphabet.show(&pattern), reached(nfa, &pattern));
        Ok(Marking::right(if ends.is_empty() {
            format!("No state is left, so {shown} does not occur.")
        } else {
            format!(
                "{shown} occurs, and ends at {}.",
                names(nfa, ends).join(", ")
            )
        }))
    }

    fn mark_split(&self, picked: &[String]) -> Result<Marking> {
        let &[state] = &self.given_states(picked)?[..] else {
            return Ok(Marking::wrong("Pick one state."));
        };
        let Some(split) = split(&self.given, state) else {
            return Ok(Marking::wrong(format!(
                "There is at most one way into {}, so splitting it changes nothing.",
                picked[0]
            )));
        };
        match wheeler_order(&split, DEFAULT_BUDGET, &Limits::PAGE)? {
            Outcome::Wheeler(order) => Ok(Marking::right(format!(
                "Now there is a Wheeler order: {}.",
                names(&split, order).join(", ")
            ))),
            Outcome::NotWheeler(conflict) => Ok(Marking::wrong(conflict.explain(&split))),
            Outcome::Unknown => Err(search_too_long()),
        }
    }

    fn mark_pair(&self, picked: &[String]) -> Result<Marking> {
        let (u, v) = match find_all(&self.analysis.state_names(), picked)?[..] {
            [u, v] if u != v => (u, v),
            _ => return Ok(Marking::wrong("Pick two states.")),
        };
        let bars = [u, v].map(|state| self.analysis.intervals()[state]);
        let both = format!("{} and {}", picked[0], picked[1]);
        Ok(
            if let Some(dot) = bars.iter().position(|bar| bar.is_empty()) {
                Marking::wrong(format!(
                    "Only one word reaches {}, so it has no bar to overlap.",
                    picked[dot]
                ))
            } else if !bars[0].overlaps(bars[1]) {
                Marking::wrong(format!(
                    "The bars of {both} do not overlap, so their words never mix. Bars that only \
                 touch do not overlap."
                ))
            } else if share_a_loop(&self.analysis, (u, v)) {
                Marking::right(format!(
                    "The bars of {both} overlap, and one word loops on both."
                ))
            } else {
                Marking::wrong(format!(
                    "The bars of {both} overlap, but no word loops on both."
                ))
            },
        )
    }
}

fn misfit() -> Error {
    Error::new("this answers another kind of exercise")
}

/// Why the words are a witness, or why they are not.
fn check_witness(analysis: &Analysis, typed: &[String; 3]) -> std::result::Result<String, String> {
    let (dfa, names) = (analysis.minimal_dfa(), analysis.names());
    let show = |word: &[Symbol]| brief(word, &dfa.alphabet);
    let word = |index: usize| {
        typed_word(&dfa.alphabet, &typed[index])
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

fn mark_drawing(analysis: &Analysis, text: &str) -> Result<Marking> {
    if text.trim().is_empty() {
        return Ok(Marking::wrong(
            "The drawing is empty. Add a state to begin.",
        ));
    }
    let options = ReadOptions {
        format: Some(Format::Text),
        limits: Limits::PAGE,
        ..ReadOptions::default()
    };
    let mut drawn = read(text, &options)?.nfa;
    let symbols = analysis.minimal_dfa().alphabet().names();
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
    let language = analysis.minimal_nfa();
    if let Some(difference) = drawn.distinguishing_word(&language, &Limits::PAGE)? {
        let word = brief(&difference.word, &difference.alphabet);
        return Ok(Marking::wrong(if difference.is_in_first {
            format!("Your DFA accepts {word}, which is not in the language.")
        } else {
            format!("Your DFA rejects {word}, which is in the language.")
        }));
    }
    match wheeler_order(&drawn, DEFAULT_BUDGET, &Limits::PAGE)? {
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
