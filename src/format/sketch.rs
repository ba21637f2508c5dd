//! Collects an automaton from another tool's file, where names may repeat and an edge may read a
//! word.

use rustc_hash::{FxHashMap, FxHashSet};

use super::source::Source;
use crate::automaton::{Alphabet, Nfa, NfaBuilder, State, StateNames, Strings, Symbol};
use crate::error::Result;

/// The words that an edge may read. Each has a symbol at least, which may be ε.
pub(super) type Label = Vec<Vec<Symbol>>;

#[derive(Default)]
pub(super) struct Sketch {
    /// Holds the symbols, the starts and the transitions, but no states.
    builder: NfaBuilder,
    keys: FxHashMap<String, State>,
    names: Strings,
    accepting: Vec<bool>,
    positions: Vec<Option<[f64; 2]>>,
    transitions: u64,
    /// States inside words.
    made_up: u64,
    /// Whether some name may be empty or taken.
    may_clash: bool,
}

impl Sketch {
    /// A new state. A name that is empty or taken is changed in the end.
    pub fn add(&mut self, name: &str) -> State {
        self.may_clash = true;
        self.add_distinct(name)
    }

    /// A new state whose name differs from all others that were added in this way.
    pub fn add_distinct(&mut self, name: &str) -> State {
        self.may_clash |= name.is_empty();
        self.names.push(name);
        self.accepting.push(false);
        self.names.len() as State - 1
    }

    /// A new state that the file refers to by `key`, unless the key is taken.
    pub fn declare(&mut self, key: &str, name: &str) -> Option<State> {
        if self.keys.contains_key(key) {
            return None;
        }
        Some(self.add_with_key(key, name))
    }

    fn add_with_key(&mut self, key: &str, name: &str) -> State {
        let state = self.add(name);
        self.keys.insert(key.to_owned(), state);
        state
    }

    pub fn find(&self, key: &str) -> Option<State> {
        self.keys.get(key).copied()
    }

    /// The state with this key, which is also its name if it is new.
    pub fn state(&mut self, key: &str) -> State {
        match self.find(key) {
            Some(state) => state,
            None => self.add_with_key(key, key),
        }
    }

    pub fn symbol(&mut self, name: &str) -> Symbol {
        self.builder.symbol(name)
    }

    /// The label that reads any one of `symbols`.
    pub fn choice(&mut self, symbols: &[String]) -> Label {
        symbols.iter().map(|name| vec![self.symbol(name)]).collect()
    }

    pub fn start(&mut self, state: State) {
        self.builder.start(state);
    }

    pub fn accept(&mut self, state: State) {
        self.accepting[state as usize] = true;
    }

    /// Keeps a position if both coordinates are numbers; `scale` multiplies them.
    pub fn place(&mut self, state: State, point: [Option<&str>; 2], scale: [f64; 2]) {
        let number = |text: Option<&str>| text?.trim().parse::<f64>().ok();
        if let [Some(x), Some(y)] = point.map(number) {
            self.place_at(state, [x * scale[0], y * scale[1]]);
        }
    }

    /// Keeps a position that a drawing can use.
    pub fn place_at(&mut self, state: State, point: [f64; 2]) {
        if point.iter().all(|value| value.abs() < 1e9) {
            self.positions.resize(self.names.len(), None);
            self.positions[state as usize] = Some(point);
        }
    }

    #[inline]
    pub fn edge(&mut self, source: &Source, from: State, label: &Label, to: State) -> Result<()> {
        // The usual edge makes no state, and one transition for each byte is always allowed.
        if let [word] = &label[..]
            && let [symbol] = word[..]
            && self.transitions < source.text.len() as u64
        {
            self.transitions += 1;
            self.builder.transition(from, symbol, to);
            return Ok(());
        }
        for word in label {
            self.transitions += word.len() as u64;
            self.made_up += word.len() as u64 - 1;
            source.check_transitions(self.transitions, "expanding the labels")?;
            source
                .options
                .limits
                .check_states(self.made_up, "spelling out the words on the edges")?;
            let mut at = from;
            for (done, &symbol) in word.iter().enumerate() {
                let next = if done + 1 == word.len() {
                    to
                } else {
                    self.add("")
                };
                self.builder.transition(at, symbol, next);
                at = next;
            }
        }
        Ok(())
    }

    pub fn finish(mut self, source: &mut Source) -> Nfa {
        if !self.positions.is_empty() {
            self.positions.resize(self.names.len(), None);
            source.positions = self.positions;
        }
        if self.may_clash {
            self.names = made_distinct(&self.names);
        }
        let mut nfa = self.builder.finish();
        nfa.names = StateNames::Given(self.names);
        nfa.accepting = self.accepting;
        nfa
    }
}

/// The first holder of a name keeps it; others get a number after theirs.
fn made_distinct(names: &Strings) -> Strings {
    let mut taken = FxHashSet::default();
    let clashes: Vec<bool> = names
        .iter()
        .map(|name| name.is_empty() || !taken.insert(name))
        .collect();
    // One counter for all keeps the new names apart, and never tries a number twice.
    let mut number = 0;
    let mut fresh = |name: &str| loop {
        number += 1;
        let candidate = format!("{name}_{number}");
        if !taken.contains(&*candidate) {
            return candidate;
        }
    };
    let mut distinct = Strings::default();
    for (name, clashes) in names.iter().zip(clashes) {
        if clashes {
            distinct.push(&fresh(name));
        } else {
            distinct.push(name);
        }
    }
    distinct
}

/// Says so if a file lists its symbols in another order than the default, for a list is not taken
/// as an order.
pub(super) fn note_listed_order(source: &mut Source, mut listed: Vec<String>) {
    listed.retain(|name| !name.is_empty());
    if Alphabet::sorted(listed.clone()).names() != listed {
        source.note("The order in which the file lists its symbols is not taken as the order of the alphabet.");
    }
}
