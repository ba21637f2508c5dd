//! The graphs of a list of strings: its paths, its trie, its de Bruijn graph and its columns.
//!
//! Each is made by walking along every string from one start, and they differ only in when two
//! positions share a state: never, after the same prefix, after the same last k letters, or at the
//! same letter of the same column. The first three are Wheeler graphs, because sorting the states
//! by the words that name them, from the last letter back, makes no edges cross.
//!
//! A letter costs at most two look-ups in hash tables, so the expected time is linear. The de
//! Bruijn graph also compares k letters for each new edge into a state that it has seen.

use std::fmt::Write;
use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::{Alphabet, NONE, Nfa, State, StateNames, Strings, Symbol, Transition};
use crate::error::{Error, Result};
use crate::format::{GAP, Sequences};
use crate::limits::Limits;
use crate::numbers::counted;

const START: State = 0;

/// A state with a longer word than this is named after the first place where the word ends.
const LONGEST_WORD: usize = 32;

/// If some string has a longer name than this, states are named after the strings' numbers.
const LONGEST_NAME: usize = 64;

pub(super) fn paths(sequences: &Sequences, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa> {
    let mut graph = Builder::new(sequences, alphabet, limits, "the graph of paths");
    for (index, string) in sequences.strings.iter().enumerate() {
        let mut state = START;
        for (length, letter) in (1..).zip(string.chars()) {
            let next = graph.state_at(index, length)?;
            graph.edge(state, letter, next);
            state = next;
        }
        graph.accept(state);
    }
    Ok(graph.finish())
}

pub(super) fn trie(sequences: &Sequences, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa> {
    let mut graph = Builder::new(sequences, alphabet, limits, "the trie");
    // States are numbered along the strings, so most edges lead from a state to the next. The table
    // has only the others: at most one for each string.
    let mut branches: FxHashMap<(State, char), State> = FxHashMap::default();
    for (index, string) in sequences.strings.iter().enumerate() {
        let letters: Vec<char> = string.chars().collect();
        let mut state = START;
        for (length, &letter) in (1..).zip(&letters) {
            let onward = Transition::from((state, graph.symbols.of(letter), state + 1));
            if graph.transitions.get(state as usize) == Some(&onward) {
                state += 1;
            } else if let Some(&next) = branches.get(&(state, letter)) {
                state = next;
            } else {
                let next = graph.state_of_word(&letters[..length], index, length)?;
                graph.edge(state, letter, next);
                if next != state + 1 {
                    branches.insert((state, letter), next);
                }
                state = next;
            }
        }
        graph.accept(state);
    }
    Ok(graph.finish())
}

pub(super) fn needs_k() -> Error {
    Error::new("a de Bruijn graph needs k, the number of letters that a state remembers")
        .remedy("Give a k of 1 or more, as in -k 3.")
}

/// A word of at most k letters, with a hash that is rolled along the string.
#[derive(PartialEq, Eq)]
struct Window<'a> {
    hash: u64,
    letters: &'a [char],
}

impl Hash for Window<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.hash);
    }
}

pub(super) fn de_bruijn(
    sequences: &Sequences,
    k: usize,
    alphabet: &Alphabet,
    limits: &Limits,
) -> Result<Nfa> {
    const BASE: u64 = 0x9e37_79b9_7f4a_7c15;
    const JOB: &str = "the de Bruijn graph";
    if k == 0 {
        return Err(needs_k());
    }
    let weight_of_leaving = BASE.wrapping_pow(k as u32);
    let bytes: usize = sequences.strings.iter().map(str::len).sum();
    limits.check_memory(bytes as u64 * size_of::<char>() as u64, JOB)?;
    let strings = sequences.strings.iter();
    let strings: Vec<Vec<char>> = strings.map(|string| string.chars().collect()).collect();

    let mut graph = Builder::new(sequences, alphabet, limits, JOB);
    let mut states: FxHashMap<Window, State> = FxHashMap::default();
    let mut edges: FxHashMap<(State, char), State> = FxHashMap::default();
    for (index, string) in strings.iter().enumerate() {
        let mut state = START;
        let mut hash: u64 = 0;
        for (length, &letter) in (1..).zip(string) {
            hash = hash.wrapping_mul(BASE).wrapping_add(letter.into());
            if length > k {
                hash = hash
                    .wrapping_sub(weight_of_leaving.wrapping_mul(string[length - k - 1].into()));
            }
            if let Some(&next) = edges.get(&(state, letter)) {
                state = next;
                continue;
            }
            let letters = &string[length.saturating_sub(k)..length];
            let next = states.entry(Window { hash, letters }).or_insert(NONE);
            if *next == NONE {
                *next = graph.state_of_word(letters, index, length)?;
            }
            edges.insert((state, letter), *next);
            graph.edge(state, letter, *next);
            state = *next;
        }
        graph.accept(state);
    }
    Ok(graph.finish())
}

/// Refuses rows of unequal length.
pub(super) fn check_alignment(sequences: &Sequences) -> Result<()> {
    let mut lengths = sequences.rows().iter().map(|row| row.chars().count());
    let first = lengths.next().unwrap_or(0);
    let Some((index, length)) = (1..).zip(lengths).find(|&(_, length)| length != first) else {
        return Ok(());
    };
    let cause = format!(
        "the rows of an alignment must be of one length, but row “{}” has {} and row “{}” has {length}",
        &sequences.names[0],
        counted(first as u64, "column"),
        &sequences.names[index],
    );
    Err(Error::new(cause).remedy("Fill the gaps with “-”, or choose paths, trie or de-bruijn."))
}

pub(super) fn columns(sequences: &Sequences, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa> {
    check_alignment(sequences)?;
    let mut letters = alphabet.names().to_vec();
    letters.retain(|name| name.parse() != Ok(GAP));
    let alphabet = Alphabet::new(letters);

    let mut graph = Builder::new(sequences, &alphabet, limits, "the graph of columns");
    let mut states: FxHashMap<(usize, char), State> = FxHashMap::default();
    let mut edges: FxHashSet<(State, State)> = FxHashSet::default();
    for row in sequences.rows().iter() {
        let mut state = START;
        for (column, letter) in (1..).zip(row.chars()).filter(|&(_, letter)| letter != GAP) {
            let next = states.entry((column, letter)).or_insert(NONE);
            if *next == NONE {
                *next = graph.state_named(&format!("{letter}{column}"))?;
            }
            if edges.insert((state, *next)) {
                graph.edge(state, letter, *next);
            }
            state = *next;
        }
        graph.accept(state);
    }
    Ok(graph.finish())
}

/// The symbol that each character names.
pub(crate) struct Symbols(Vec<Symbol>);

impl Symbols {
    pub fn new(alphabet: &Alphabet) -> Self {
        let mut by_character = Vec::new();
        for (symbol, name) in (0..).zip(alphabet.names()) {
            if let Ok(character) = name.parse::<char>() {
                let at = character as usize;
                by_character.resize(by_character.len().max(at + 1), NONE);
                by_character[at] = symbol;
            }
        }
        Symbols(by_character)
    }

    /// `letter` is in the alphabet.
    pub fn of(&self, letter: char) -> Symbol {
        self.0[letter as usize]
    }
}

/// A graph while it grows. It begins with its start.
struct Builder<'a> {
    alphabet: &'a Alphabet,
    symbols: Symbols,
    /// Distinct names for the strings.
    string_names: Strings,
    /// False if a word could be taken for the name of the start or of a place.
    words_are_names: bool,
    limits: &'a Limits,
    job: &'static str,
    names: Strings,
    accepting: Vec<bool>,
    transitions: Vec<Transition>,
    /// Room in which to write a name.
    name: String,
}

impl<'a> Builder<'a> {
    fn new(
        sequences: &Sequences,
        alphabet: &'a Alphabet,
        limits: &'a Limits,
        job: &'static str,
    ) -> Self {
        let mut seen = FxHashSet::default();
        let mut names = sequences.names.iter();
        let string_names = if names.all(|name| name.len() <= LONGEST_NAME && seen.insert(name)) {
            sequences.names.clone()
        } else {
            (1..=sequences.names.len())
                .map(|number| number.to_string())
                .collect()
        };
        Builder {
            alphabet,
            symbols: Symbols::new(alphabet),
            string_names,
            words_are_names: !alphabet
                .names()
                .iter()
                .any(|name| name == "ε" || name == ":"),
            limits,
            job,
            names: Strings::from_iter(["ε"]),
            accepting: vec![false],
            transitions: Vec::new(),
            name: String::new(),
        }
    }

    fn state_named(&mut self, name: &str) -> Result<State> {
        self.names.push(name);
        self.add_state()
    }

    /// A new state, named after the first `length` letters of the string with this `index`.
    fn state_at(&mut self, index: usize, length: usize) -> Result<State> {
        self.name.clear();
        write!(self.name, "{}:{length}", &self.string_names[index]).expect("a string has room");
        self.names.push(&self.name);
        self.add_state()
    }

    /// A new state, named after `word`, or else as [`Builder::state_at`] names it.
    fn state_of_word(&mut self, word: &[char], index: usize, length: usize) -> Result<State> {
        if word.len() > LONGEST_WORD || !self.words_are_names {
            return self.state_at(index, length);
        }
        self.name.clear();
        self.name.extend(word);
        self.names.push(&self.name);
        self.add_state()
    }

    fn add_state(&mut self) -> Result<State> {
        self.accepting.push(false);
        let count = self.accepting.len();
        self.limits.check_states(count as u64, self.job)?;
        Ok(count as State - 1)
    }

    fn edge(&mut self, from: State, letter: char, to: State) {
        let label = self.symbols.of(letter);
        self.transitions.push(Transition { from, label, to });
    }

    fn accept(&mut self, state: State) {
        self.accepting[state as usize] = true;
    }

    fn finish(self) -> Nfa {
        Nfa {
            alphabet: self.alphabet.clone(),
            names: StateNames::Given(self.names),
            starts: vec![START],
            accepting: self.accepting,
            transitions: self.transitions,
        }
    }
}
