//! An automaton as its author gave it: named, and perhaps nondeterministic.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{Alphabet, EPSILON, State, Strings, Symbol};
use crate::error::Result;

/// A move from one state to another. It can be made from a `(from, label, to)` triple.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    serde::Serialize,
    serde::Deserialize,
)]
pub struct Transition {
    /// The state that it leaves.
    pub from: State,
    /// The symbol that it reads.
    // Inside an `Nfa` it may also be `EPSILON`.
    pub label: Symbol,
    /// The state that it enters.
    pub to: State,
}

impl From<(State, Symbol, State)> for Transition {
    fn from((from, label, to): (State, Symbol, State)) -> Self {
        Transition { from, label, to }
    }
}

/// What the states are called. Names are distinct and not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum StateNames {
    /// Each state goes by its number, which costs no memory.
    Numbers,
    Given(Strings),
    /// Each name is one prefix and a number, as in `q17`, which costs four bytes a state.
    Prefixed {
        prefix: String,
        numbers: Vec<u32>,
    },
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
    /// A state with an empty name is called `ε`, with primes added if that name is taken.
    ///
    /// It takes O(m + σ log σ) time for m transitions over σ symbols.
    ///
    /// ```
    /// // a+b, with an ε-move.
    /// let transitions = [("s", "a", "t"), ("t", "", "s"), ("t", "b", "end")];
    /// let nfa = wheeler::Nfa::new("s", ["end"], transitions);
    /// assert_eq!(nfa.state_count(), 3);
    /// assert_eq!(nfa.state_name(2).as_deref(), Some("end"));
    /// assert_eq!(nfa.alphabet().names(), ["a", "b"]);
    /// ```
    pub fn new<'a>(
        start: &str,
        accepting: impl IntoIterator<Item = &'a str>,
        transitions: impl IntoIterator<Item = (&'a str, &'a str, &'a str)>,
    ) -> Self {
        let mut builder = NfaBuilder::default();
        let start = builder.state(start);
        builder.start(start);
        for (from, symbol, to) in transitions {
            let from = builder.state(from);
            let label = builder.symbol(symbol);
            let to = builder.state(to);
            builder.transition(from, label, to);
        }
        for name in accepting {
            let state = builder.state(name);
            builder.accept(state);
        }
        builder.states.rename_empty();
        builder.finish()
    }

    /// The symbols, in the order in force. O(1) time.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states, which are numbered from 0. O(1) time.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The start states. O(1) time.
    pub fn starts(&self) -> &[State] {
        &self.starts
    }

    /// Whether `state` exists and accepts. O(1) time.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting.get(state as usize) == Some(&true)
    }

    /// Each transition as source, symbol and target. An ε-move has no symbol. O(m) time.
    ///
    /// ```
    /// let nfa = wheeler::Nfa::new("p", ["q"], [("p", "a", "q"), ("q", "", "p")]);
    /// assert_eq!(nfa.starts(), [0]);
    /// assert!(nfa.is_accepting(1));
    /// assert_eq!(Vec::from_iter(nfa.transitions()), [(0, Some(0), 1), (1, None, 0)]);
    /// ```
    pub fn transitions(&self) -> impl ExactSizeIterator<Item = (State, Option<Symbol>, State)> {
        self.transitions.iter().map(|transition| {
            let symbol = Some(transition.label).filter(|&label| label != EPSILON);
            (transition.from, symbol, transition.to)
        })
    }

    /// What a state is called, if there is such a state. One without a name goes by its number.
    /// O(1) time.
    ///
    /// ```
    /// let nfa = wheeler::Nfa::new("even", ["odd"], [("even", "a", "odd")]);
    /// assert_eq!(nfa.state_name(1).as_deref(), Some("odd"));
    /// assert_eq!(nfa.state_name(2), None);
    /// ```
    pub fn state_name(&self, state: State) -> Option<Cow<'_, str>> {
        if state as usize >= self.state_count() {
            return None;
        }
        Some(self.name(state))
    }

    /// Orders the alphabet as listed, least first, in time linear in the list and the transitions.
    ///
    /// # Errors
    /// If `order` repeats a symbol or leaves one out. It may add unused ones.
    ///
    /// ```
    /// let mut nfa = wheeler::Nfa::new("s", ["s"], [("s", "a", "s"), ("s", "b", "s")]);
    /// nfa.set_order(&["b", "a"])?;
    /// assert_eq!(nfa.alphabet().names(), ["b", "a"]);
    /// assert!(nfa.set_order(&["b"]).is_err());
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn set_order(&mut self, order: &[impl AsRef<str>]) -> Result<()> {
        let position = self.alphabet.positions_in(order)?;
        self.alphabet = Alphabet::listed(order)?;
        relabel(&mut self.transitions, &position);
        Ok(())
    }

    /// Follows `order` as far as it goes: it ignores names that are no symbol, and unlisted symbols
    /// come last.
    #[doc(hidden)]
    pub fn prefer_order(&mut self, order: &[impl AsRef<str>]) {
        let arranged = self.alphabet.arranged(order);
        self.set_order(arranged.names())
            .expect("an arrangement names each symbol once");
    }

    /// The name of a state that exists.
    #[doc(hidden)]
    pub fn name(&self, state: State) -> Cow<'_, str> {
        match &self.names {
            StateNames::Numbers => state.to_string().into(),
            StateNames::Given(names) => names[state as usize].into(),
            StateNames::Prefixed { prefix, numbers } => {
                format!("{prefix}{}", numbers[state as usize]).into()
            }
        }
    }

    /// A label's name, which is empty for ε.
    #[doc(hidden)]
    pub fn label(&self, label: Symbol) -> &str {
        if label == EPSILON {
            ""
        } else {
            self.alphabet.name(label)
        }
    }
}

/// Replaces each symbol `a` by `position[a]`.
fn relabel(transitions: &mut [Transition], position: &[Symbol]) {
    for transition in transitions {
        if transition.label != EPSILON {
            transition.label = position[transition.label as usize];
        }
    }
}

/// Numbers names in the order of their first appearance.
#[derive(Default)]
struct Interner(FxHashMap<String, u32>);

impl Interner {
    fn id(&mut self, name: &str) -> u32 {
        if let Some(&id) = self.0.get(name) {
            return id;
        }
        let id = self.0.len() as u32;
        self.0.insert(name.to_owned(), id);
        id
    }

    /// Replaces the empty name, if it is there, by the first of ε, ε′, ε′′, … that is not.
    fn rename_empty(&mut self) {
        if let Some(id) = self.0.remove("") {
            let mut name = String::from("ε");
            while self.0.contains_key(&name) {
                name.push('′');
            }
            self.0.insert(name, id);
        }
    }

    fn into_names(self) -> Strings {
        let mut names = vec![String::new(); self.0.len()];
        for (name, id) in self.0 {
            names[id as usize] = name;
        }
        names.iter().collect()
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_with_an_empty_name_gets_a_free_one() {
        let nfa = Nfa::new("", [""], [("", "a", "ε")]);
        assert_eq!([nfa.name(0), nfa.name(1)], ["ε′", "ε"]);
        assert_eq!(nfa.accepting, [true, false]);
    }
}
