//! The first half of a search step: from a range of states and a symbol to a range of transitions.
//!
//! List the transitions of a Wheeler DFA by label, and those of one label by source. This is their
//! *arrival order*: equally labelled transitions never cross, so it also sorts them by target.
//! [`Arrivals::leaving`] finds the transitions with one label and a range of sources in that order.
//!
//! There are two layouts, for n states, m transitions and σ symbols:
//!
//! | Layout | Bits, before the rank directories | For each end of a range |
//! | --- | --- | --- |
//! | [`Table`] | σn | one rank |
//! | [`Wavelet`] | n + m + m⌈log σ⌉ | one select and ⌈log σ⌉ ranks |
//!
//! For DNA the two are of one size, and the table is faster.

use std::ops::Range;

use sucds::Serializable;
use sucds::bit_vectors::{BitVector, Rank, Rank9Sel, Select};

use crate::automaton::{Dfa, State, Symbol};

/// The table is chosen unless it takes more than this percentage of the wavelet matrix's bits.
const TABLE_PERCENT: u64 = 150;

/// The bits that tell `count` values apart.
pub(super) fn bits_for(count: usize) -> u64 {
    count.next_power_of_two().ilog2().into()
}

/// The number of ones before `position`, which is at most the length of `bits`.
#[inline]
pub(super) fn ones_before(bits: &Rank9Sel, position: usize) -> usize {
    bits.rank1(position).expect("a position within the bits")
}

/// The labels and sources of all transitions.
#[derive(Clone, Debug)]
pub(super) enum Arrivals {
    Table(Table),
    Wavelet(Wavelet),
}

impl Arrivals {
    pub fn new(dfa: &Dfa) -> Self {
        let states = dfa.state_count() as u64;
        let transitions = dfa.transition_count() as u64;
        let table_bits = dfa.alphabet.len() as u64 * states;
        let wavelet_bits = states + transitions * (1 + bits_for(dfa.alphabet.len()));
        let addressable = usize::try_from(table_bits).is_ok();
        if addressable && table_bits <= wavelet_bits * TABLE_PERCENT / 100 {
            Arrivals::Table(Table::new(dfa))
        } else {
            Arrivals::Wavelet(Wavelet::new(dfa))
        }
    }

    /// The places in arrival order of the transitions that leave `sources` with the label `symbol`,
    /// which is in the alphabet.
    #[inline]
    pub fn leaving(&self, sources: Range<State>, symbol: Symbol) -> Range<usize> {
        let sources = sources.start as usize..sources.end as usize;
        match self {
            Arrivals::Table(table) => table.leaving(sources, symbol),
            Arrivals::Wavelet(wavelet) => wavelet.leaving(sources, symbol),
        }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Arrivals::Table(table) => table.present.size_in_bytes(),
            Arrivals::Wavelet(wavelet) => {
                let levels: usize = wavelet.levels.iter().map(Rank9Sel::size_in_bytes).sum();
                wavelet.out_degrees.size_in_bytes() + levels
            }
        }
    }
}

/// A row for each symbol and a column for each state, with a one where there is a transition.
///
/// A DFA has at most one transition for each cell, and the rows, end to end, list them in arrival
/// order. So one rank does the work of the arrays O, L and C.
#[derive(Clone, Debug)]
pub(super) struct Table {
    states: usize,
    present: Rank9Sel,
}

impl Table {
    pub fn new(dfa: &Dfa) -> Self {
        let states = dfa.state_count();
        let mut present = BitVector::from_bit(false, dfa.alphabet.len() * states);
        for transition in dfa.transitions() {
            let cell = transition.label as usize * states + transition.from as usize;
            present.set_bit(cell, true).expect("a cell of the table");
        }
        Table {
            states,
            present: Rank9Sel::new(present),
        }
    }

    #[inline]
    fn leaving(&self, sources: Range<usize>, symbol: Symbol) -> Range<usize> {
        let row = symbol as usize * self.states;
        let first = ones_before(&self.present, row + sources.start);
        let past = ones_before(&self.present, row + sources.end);
        first..past
    }
}

/// The array O, and the array L as a wavelet matrix.
///
/// The matrix records a radix sort of L, least significant bit first. That sort is stable, so it
/// ends in arrival order. A position that is followed through its passes therefore ends at the rank
/// in L plus the entry of C, and C need not be stored.
#[derive(Clone, Debug)]
pub(super) struct Wavelet {
    /// A one, and then for each state a zero for each transition out of it, and a one.
    out_degrees: Rank9Sel,
    /// Level k has bit k of each label, in the order that sorting by the lower bits gives.
    levels: Vec<Rank9Sel>,
}

impl Wavelet {
    pub fn new(dfa: &Dfa) -> Self {
        let mut out_degrees = BitVector::from_bit(true, 1);
        for row in dfa.out.iter() {
            for _ in row {
                out_degrees.push_bit(false);
            }
            out_degrees.push_bit(true);
        }

        let mut labels: Vec<Symbol> = dfa.out.items().iter().map(|step| step.label).collect();
        let mut levels = Vec::new();
        for level in 0..bits_for(dfa.alphabet.len()) {
            let is_set = |label: &Symbol| (label >> level) & 1 == 1;
            levels.push(Rank9Sel::from_bits(labels.iter().map(is_set)));
            let (set, clear): (Vec<Symbol>, Vec<Symbol>) = labels.into_iter().partition(is_set);
            labels = clear;
            labels.extend(set);
        }
        Wavelet {
            out_degrees: Rank9Sel::new(out_degrees).select1_hints(),
            levels,
        }
    }

    /// Both ends go through the levels together, so the processor can work on them side by side.
    fn leaving(&self, sources: Range<usize>, symbol: Symbol) -> Range<usize> {
        let mut first = self.transitions_before(sources.start);
        let mut past = self.transitions_before(sources.end);
        for (level, bits) in self.levels.iter().enumerate() {
            let ones_before_first = ones_before(bits, first);
            let ones_before_past = ones_before(bits, past);
            if (symbol >> level) & 1 == 1 {
                first = bits.num_zeros() + ones_before_first;
                past = bits.num_zeros() + ones_before_past;
            } else {
                first -= ones_before_first;
                past -= ones_before_past;
            }
        }
        first..past
    }

    /// How many transitions leave the states below `state`.
    fn transitions_before(&self, state: usize) -> usize {
        let boundary = self.out_degrees.select1(state);
        boundary.expect("a one before each state, and at the end") - state
    }
}
