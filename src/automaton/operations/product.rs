//! Two DFAs over one alphabet, run side by side.
//!
//! A state of the product is the pair of states that a word leads to. Pairs are found breadth
//! first, with the symbols in order, so the word that finds a pair is a shortest one. It takes time
//! linear in the transitions of the pairs that are reached, so O(n₁n₂σ) at worst.

use rustc_hash::FxHashMap;

use super::Difference;
use crate::automaton::{Dfa, Nfa, State, StateNames, Step, Symbol, Transition};
use crate::error::Result;
use crate::limits::Limits;

const JOB: &str = "the product";

/// About what a pair takes in the list and the table, which both grow by doubling.
const BYTES_PER_PAIR: usize = 96;

/// Where each DFA is after some word; `None` once a transition was missing.
type Pair = [Option<State>; 2];

/// Which words the product accepts.
#[derive(Clone, Copy)]
pub(super) enum Keep {
    Either,
    Both,
}

impl Keep {
    fn holds(self, [first, second]: [bool; 2]) -> bool {
        match self {
            Keep::Either => first || second,
            Keep::Both => first && second,
        }
    }
}

/// The reachable part of the product, as a partial DFA.
pub(super) fn automaton(first: &Dfa, second: &Dfa, keep: Keep, limits: &Limits) -> Result<Nfa> {
    let mut product = Product::new([first, second], keep);
    let mut accepting = Vec::new();
    while let Some(&pair) = product.pairs.get(accepting.len()) {
        product.expand(accepting.len() as State, limits)?;
        accepting.push(keep.holds(product.accepts(pair)));
    }
    Ok(Nfa {
        alphabet: first.alphabet.clone(),
        names: StateNames::Numbers,
        starts: vec![0],
        accepting,
        transitions: product.transitions,
    })
}

/// A shortest word that only one of the two accepts.
pub(super) fn difference(first: &Dfa, second: &Dfa, limits: &Limits) -> Result<Option<Difference>> {
    let mut product = Product::new([first, second], Keep::Either);
    let mut state: State = 0;
    while let Some(&pair) = product.pairs.get(state as usize) {
        let [is_in_first, is_in_second] = product.accepts(pair);
        if is_in_first != is_in_second {
            return Ok(Some(Difference {
                alphabet: first.alphabet.clone(),
                word: product.word_to(state),
                is_in_first,
            }));
        }
        product.expand(state, limits)?;
        state += 1;
    }
    Ok(None)
}

/// The part of the product that has been found so far.
struct Product<'a> {
    dfas: [&'a Dfa; 2],
    keep: Keep,
    pairs: Vec<Pair>,
    numbers: FxHashMap<Pair, State>,
    /// For each pair but the start, the index of the transition that found it.
    found_by: Vec<usize>,
    transitions: Vec<Transition>,
}

impl<'a> Product<'a> {
    fn new(dfas: [&'a Dfa; 2], keep: Keep) -> Self {
        let start = dfas.map(Dfa::start);
        Product {
            dfas,
            keep,
            pairs: vec![start],
            numbers: FxHashMap::from_iter([(start, 0)]),
            found_by: Vec::new(),
            transitions: Vec::new(),
        }
    }

    fn accepts(&self, pair: Pair) -> [bool; 2] {
        [0, 1].map(|side| pair[side].is_some_and(|state| self.dfas[side].is_accepting(state)))
    }

    /// Adds the transitions that leave `from`, by merging the rows of its two halves.
    fn expand(&mut self, from: State, limits: &Limits) -> Result<()> {
        let pair = self.pairs[from as usize];
        let mut rows: [&[Step]; 2] = [0, 1].map(|side| match pair[side] {
            Some(state) => &self.dfas[side].out[state],
            None => &[],
        });
        while let Some(label) = rows.iter().filter_map(|row| Some(row.first()?.label)).min() {
            let mut target: Pair = [None; 2];
            for (row, half) in rows.iter_mut().zip(&mut target) {
                if let [step, rest @ ..] = *row
                    && step.label == label
                {
                    *half = Some(step.state);
                    *row = rest;
                }
            }
            if self.keep.holds(target.map(|half| half.is_some())) {
                self.add_transition(from, label, target);
            }
        }
        limits.check_states(self.pairs.len() as u64, JOB)?;
        let bytes = self.pairs.len() as u64 * BYTES_PER_PAIR as u64
            + self.transitions.capacity() as u64 * size_of::<Transition>() as u64;
        limits.check_memory(bytes, JOB)
    }

    fn add_transition(&mut self, from: State, label: Symbol, target: Pair) {
        let next_number = self.pairs.len() as State;
        let to = *self.numbers.entry(target).or_insert(next_number);
        if to == next_number {
            self.pairs.push(target);
            self.found_by.push(self.transitions.len());
        }
        self.transitions.push(Transition { from, label, to });
    }

    fn word_to(&self, mut state: State) -> Vec<Symbol> {
        let mut word = Vec::new();
        while state != 0 {
            let transition = self.transitions[self.found_by[state as usize - 1]];
            word.push(transition.label);
            state = transition.from;
        }
        word.reverse();
        word
    }
}
