//! A small minimum DFA as plain data, on which the page runs words without asking the worker.

use serde::{Deserialize, Serialize};

use crate::analysis::Analysis;
use crate::automaton::{Alphabet, State, Symbol};
use crate::colex::Interval;
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Model {
    pub alphabet: Alphabet,
    pub states: Vec<ModelState>,
    pub witness: Option<Words>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ModelState {
    pub name: String,
    pub accepting: bool,
    pub interval: Interval,
    /// By increasing symbol.
    pub out: Vec<(Symbol, State)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Words {
    pub alpha: Vec<Symbol>,
    pub beta: Vec<Symbol>,
    pub gamma: Vec<Symbol>,
    /// The turns of γ between one word of the alternation and the next that reaches the same state.
    pub power: usize,
}

/// A word, read up to some point.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Trace {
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
        self.state(state)
            .out
            .iter()
            .find(|step| step.0 == label)
            .map(|step| step.1)
    }

    /// Where `word` leads from the start, if it is a prefix of the language.
    pub fn run(&self, word: &[Symbol]) -> Option<State> {
        word.iter()
            .try_fold(self.states.first().map(|_| 0)?, |state, &label| {
                self.next(state, label)
            })
    }

    /// Cuts typed text into symbols, the longest first. Spaces, commas and dots that are no symbol
    /// only separate.
    pub fn word(&self, text: &str) -> Result<Vec<Symbol>> {
        let (mut rest, mut word) = (text, Vec::new());
        while let Some(first) = rest.chars().next() {
            let fitting = (0..)
                .zip(self.alphabet.names())
                .filter(|(_, name)| rest.starts_with(name.as_str()));
            if let Some((symbol, name)) = fitting.max_by_key(|(_, name)| name.len()) {
                word.push(symbol);
                rest = &rest[name.len()..];
            } else if first.is_whitespace() || ",·.ελ".contains(first) {
                rest = &rest[first.len_utf8()..];
            } else {
                return Err(Error::new(format!("“{first}” is not in the alphabet")));
            }
        }
        Ok(word)
    }
}
