//! A small minimum DFA as plain data, on which the page runs words without asking the worker.

use serde::{Deserialize, Serialize};

use crate::automaton::{Alphabet, State, Symbol};
use crate::error::{Error, Result};
use crate::language::analysis::Analysis;
use crate::language::colex::Interval;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub alphabet: Alphabet,
    pub states: Vec<ModelState>,
    pub witness: Option<Words>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelState {
    pub name: String,
    pub accepting: bool,
    pub interval: Interval,
    /// By increasing symbol.
    pub out: Vec<(Symbol, State)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Words {
    pub alpha: Vec<Symbol>,
    pub beta: Vec<Symbol>,
    pub gamma: Vec<Symbol>,
    /// The turns of γ between one word of the alternation and the next that reaches the same state.
    pub power: usize,
}

/// A word, read up to some point.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub word: Vec<Symbol>,
    /// How many symbols have been read.
    pub read: usize,
}

impl Trace {
    pub fn prefix(&self) -> &[Symbol] {
        &self.word[..self.read.min(self.word.len())]
    }
}

impl Model {
    pub(super) fn new(analysis: &Analysis) -> Self {
        let (dfa, names) = (&analysis.dfa, analysis.names());
        let state = |state| ModelState {
            name: names.of(state),
            accepting: dfa.is_accepting(state),
            interval: analysis.intervals[state],
            out: dfa.out[state]
                .iter()
                .map(|step| (step.label, step.state))
                .collect(),
        };
        let witness = analysis.verdict.witness().map(|witness| Words {
            alpha: witness.alpha().into(),
            beta: witness.beta().into(),
            gamma: witness.gamma().into(),
            power: witness.power(),
        });
        Model {
            alphabet: dfa.alphabet.clone(),
            states: dfa.out.ids().map(state).collect(),
            witness,
        }
    }

    pub fn state(&self, state: State) -> &ModelState {
        &self.states[state as usize]
    }

    pub fn next(&self, state: State, label: Symbol) -> Option<State> {
        let out = &self.state(state).out;
        let &(_, next) = out.iter().find(|&&(other, _)| other == label)?;
        Some(next)
    }

    /// Where `word` leads from the start, if it is a prefix of the language.
    pub fn run(&self, word: &[Symbol]) -> Option<State> {
        if self.states.is_empty() {
            return None;
        }
        word.iter()
            .try_fold(0, |state, &label| self.next(state, label))
    }

    /// A few of the shortest words of the language.
    pub fn samples(&self, most: usize) -> Vec<String> {
        let mut prefixes = self.prefixes(12, 2000);
        prefixes.retain(|(_, state)| self.state(*state).accepting);
        prefixes.sort_by_key(|(word, _)| word.len());
        let words = prefixes.iter().take(most);
        words.map(|(word, _)| self.alphabet.show(word)).collect()
    }
}

/// Cuts typed text into symbols, the longest first. A symbol may be typed as the page shows it, as
/// in `\n`. Spaces, commas and dots that are no symbol only separate.
pub fn split_word(alphabet: &Alphabet, text: &str) -> Result<Vec<Symbol>> {
    let mut spellings = Vec::new();
    for (symbol, name) in (0..).zip(alphabet.names()) {
        spellings.push((symbol, name.clone()));
        spellings.push((symbol, alphabet.show(&[symbol])));
    }
    let mut word = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let fitting = spellings
            .iter()
            .filter(|(_, spelling)| rest.starts_with(spelling));
        if let Some((symbol, spelling)) = fitting.max_by_key(|(_, spelling)| spelling.len()) {
            word.push(*symbol);
            rest = &rest[spelling.len()..];
        } else if first.is_whitespace() || ",·.ελ".contains(first) {
            rest = &rest[first.len_utf8()..];
        } else {
            return Err(Error::new(format!("“{first}” is not in the alphabet")));
        }
    }
    Ok(word)
}
