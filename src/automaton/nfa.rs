//! An automaton as its author gave it: named, and perhaps nondeterministic.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{Alphabet, EPSILON, State, Symbol};
use crate::error::Result;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Transition {
    pub from: State,
    /// A symbol, or [`EPSILON`].
    pub label: Symbol,
    pub to: State,
}

/// What the states are called. Names are distinct and not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum StateNames {
    /// Each state goes by its number, which costs no memory.
    Numbers,
    Given(Vec<String>),
}

/// A finite automaton with named states. It may have ε-moves, several starts and several targets
/// for a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) names: StateNames,
    pub(crate) starts: Vec<State>,
    /// One entry for each state.
    pub(crate) accepting: Vec<bool>,
    /// In any order; a repeat is harmless.
    pub(crate) transitions: Vec<Transition>,
}

impl Nfa {
    /// Builds an automaton from `(from, symbol, to)` triples. The empty symbol is ε.
    /// Symbols are ordered numerically if all are integers, else by code point.
    pub fn new<'a>(
        start: &str,
        accepting: impl IntoIterator<Item = &'a str>,
        transitions: impl IntoIterator<Item = (&'a str, &'a str, &'a str)>,
    ) -> Self {
        let mut builder = NfaBuilder::default();
        let start = builder.state(start);
        builder.start(start);
        for (from, symbol, to) in transitions {
            let (from, label, to) = (
                builder.state(from),
                builder.symbol(symbol),
                builder.state(to),
            );
            builder.transition(from, label, to);
        }
        for name in accepting {
            let state = builder.state(name);
            builder.accept(state);
        }
        builder.finish()
    }

    /// The symbols, in the order in force.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Orders the alphabet as listed, least first.
    ///
    /// # Errors
    /// If `order` repeats a symbol or leaves one out. It may add unused ones.
    pub fn set_order(&mut self, order: &[impl AsRef<str>]) -> Result<()> {
        let position = self.alphabet.positions_in(order)?;
        self.alphabet = Alphabet::new(order.iter().map(|name| name.as_ref().to_owned()).collect());
        relabel(&mut self.transitions, &position);
        Ok(())
    }

    /// Follows `order` as far as it goes: it ignores names that are no symbol, and unlisted symbols
    /// come last.
    pub(crate) fn prefer_order(&mut self, order: &[impl AsRef<str>]) {
        let arranged = self.alphabet.arranged(order);
        self.set_order(arranged.names())
            .expect("an arrangement names each symbol once");
    }

    pub(crate) fn state_count(&self) -> usize {
        self.accepting.len()
    }

    pub(crate) fn name(&self, state: State) -> Cow<'_, str> {
        match &self.names {
            StateNames::Numbers => state.to_string().into(),
            StateNames::Given(names) => names[state as usize].as_str().into(),
        }
    }

    /// A label's name, which is empty for ε.
    pub(crate) fn label(&self, label: Symbol) -> &str {
        if label == EPSILON {
            ""
        } else {
            self.alphabet.name(label)
        }
    }
}

fn relabel(transitions: &mut [Transition], position: &[Symbol]) {
    for transition in transitions
        .iter_mut()
        .filter(|transition| transition.label != EPSILON)
    {
        transition.label = position[transition.label as usize];
    }
}

/// Numbers names in the order of their first appearance.
#[derive(Default)]
struct Interner(FxHashMap<String, u32>);

impl Interner {
    fn id(&mut self, name: &str) -> u32 {
        self.0.get(name).copied().unwrap_or_else(|| {
            let id = self.0.len() as u32;
            self.0.insert(name.to_owned(), id);
            id
        })
    }

    fn into_names(self) -> Vec<String> {
        let mut names = vec![String::new(); self.0.len()];
        self.0
            .into_iter()
            .for_each(|(name, id)| names[id as usize] = name);
        names
    }
}

/// Collects an [`Nfa`] by name. States are numbered as they first appear.
#[derive(Default)]
pub(crate) struct NfaBuilder {
    states: Interner,
    symbols: Interner,
    starts: Vec<State>,
    accepting: Vec<bool>,
    transitions: Vec<Transition>,
}

impl NfaBuilder {
    pub fn state(&mut self, name: &str) -> State {
        let state = self.states.id(name);
        self.accepting.resize(self.states.0.len(), false);
        state
    }

    /// A label for [`NfaBuilder::transition`]; the empty name gives ε.
    pub fn symbol(&mut self, name: &str) -> Symbol {
        if name.is_empty() {
            EPSILON
        } else {
            self.symbols.id(name)
        }
    }

    pub fn start(&mut self, state: State) {
        self.starts.push(state);
    }

    pub fn accept(&mut self, state: State) {
        self.accepting[state as usize] = true;
    }

    pub fn transition(&mut self, from: State, label: Symbol, to: State) {
        self.transitions.push(Transition { from, label, to });
    }

    /// The automaton, with its alphabet in the default order.
    pub fn finish(mut self) -> Nfa {
        let alphabet = Alphabet::sorted(self.symbols.0.keys().cloned().collect());
        let mut position = vec![0; alphabet.len()];
        for (at, name) in alphabet.names().iter().enumerate() {
            position[self.symbols.id(name) as usize] = at as Symbol;
        }
        relabel(&mut self.transitions, &position);
        self.starts.sort_unstable();
        self.starts.dedup();
        let names = StateNames::Given(self.states.into_names());
        Nfa {
            alphabet,
            names,
            starts: self.starts,
            accepting: self.accepting,
            transitions: self.transitions,
        }
    }
}
