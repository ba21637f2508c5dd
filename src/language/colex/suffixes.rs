//! A head start for the ranking: the last few symbols of every infimum, or of every supremum.
//!
//! In goes a DFA whose states can all be reached. Out comes a *key* for each state: as many
//! symbols of its string as fit in 64 bits, with the last symbol in the highest bits. Symbols count
//! from 1, and a string that ends early is padded with 0. So keys compare as the strings do, except
//! that different strings may tie.
//!
//! A state's infimum ends in the least label that enters it. Before that comes the least infimum
//! among the sources of the transitions with that label. This is a recurrence like that of shortest
//! paths, and it is solved as Bellman and Ford do: start with the worst possible keys, and improve
//! them along the transitions until none changes. Each sweep fixes at least one more symbol, so
//! there are at most 64 sweeps of O(m) time each. Suprema are the same with "greatest" for "least".

use std::hint::select_unpredictable;

use super::End;
use crate::automaton::{Dfa, State, Symbol, preload};

/// A sweep skips each group of this many consecutive states in which no key has changed.
const GROUP: State = 64;

/// A transition that carries the last symbol of its target's string.
#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub from: State,
    pub to: State,
}

#[derive(Clone, Copy)]
pub(super) struct Keyed {
    pub key: u64,
    pub state: State,
}

/// What is known about one end of every state's interval.
pub(super) struct Suffixes {
    /// All states, by increasing key.
    pub sorted: Vec<Keyed>,
    /// By increasing source.
    pub links: Vec<Link>,
}

impl Suffixes {
    /// Keys hold `depth` symbols, or as many as fit. `dfa` has at least one state.
    pub fn of(dfa: &Dfa, end: End, depth: u32) -> Self {
        let layout = Layout::new(dfa.alphabet.len(), depth);
        let last_symbols = last_symbols(dfa, end);
        let links = links(dfa, &last_symbols);

        // The keys of suprema are complemented meanwhile, so that less is better at both ends.
        let complement = match end {
            End::Inf => 0,
            End::Sup => layout.used,
        };
        let worst_key = |symbol: Symbol| {
            let key = layout.key_of(symbol) ^ complement;
            // Nothing comes before ε, so its key is exact already.
            if symbol == 0 {
                key
            } else {
                key | layout.earlier_symbols()
            }
        };
        let mut keys: Vec<u64> = last_symbols.into_iter().map(worst_key).collect();
        improve(&mut keys, &links, layout);

        let keyed = |(state, key): (State, u64)| Keyed {
            key: key ^ complement,
            state,
        };
        let mut sorted: Vec<Keyed> = (0..).zip(keys).map(keyed).collect();
        sorted.sort_unstable_by_key(|entry| entry.key);
        Suffixes { sorted, links }
    }
}

/// How symbols are packed into a key.
#[derive(Clone, Copy)]
struct Layout {
    symbol_bits: u32,
    /// A mask of the bits of the last symbol.
    last_symbol: u64,
    /// A mask of the bits that are used at all.
    used: u64,
}

impl Layout {
    fn new(symbol_count: usize, depth: u32) -> Self {
        let highest_bits = |count: u32| u64::MAX << 64u32.saturating_sub(count);
        let symbol_bits = symbol_count.max(1).ilog2() + 1;
        Layout {
            symbol_bits,
            last_symbol: highest_bits(symbol_bits),
            used: highest_bits(depth.saturating_mul(symbol_bits)),
        }
    }

    /// The key of a string of one symbol.
    fn key_of(self, symbol: Symbol) -> u64 {
        u64::from(symbol) << (64 - self.symbol_bits)
    }

    /// A mask of the bits of all symbols but the last.
    fn earlier_symbols(self) -> u64 {
        self.used & !self.last_symbol
    }

    /// The key of the string `source` followed by the last symbol of `target`.
    fn extend(self, source: u64, target: u64) -> u64 {
        ((source >> self.symbol_bits) & self.used) | (target & self.last_symbol)
    }
}

/// The last symbol of each state's string, counted from 1. It is 0 for ε.
fn last_symbols(dfa: &Dfa, end: End) -> Vec<Symbol> {
    let worst = match end {
        End::Inf => Symbol::MAX,
        End::Sup => 0,
    };
    let mut symbols = vec![worst; dfa.state_count()];
    // The empty word reaches the start.
    symbols[dfa.start.expect("a state can be reached") as usize] = 0;
    for step in dfa.out.items() {
        let symbol = &mut symbols[step.state as usize];
        *symbol = match end {
            End::Inf => (step.label + 1).min(*symbol),
            End::Sup => (step.label + 1).max(*symbol),
        };
    }
    symbols
}

fn links(dfa: &Dfa, last_symbols: &[Symbol]) -> Vec<Link> {
    // Whether a transition is a link cannot be predicted. So each is written, and the count decides
    // whether the next overwrites it, which needs no branch.
    let mut links = vec![Link::default(); dfa.transition_count()];
    let mut count = 0;
    for (from, row) in (0..).zip(dfa.out.iter()) {
        for step in row {
            links[count] = Link {
                from,
                to: step.state,
            };
            count += usize::from(last_symbols[step.state as usize] == step.label + 1);
        }
    }
    links.truncate(count);
    links
}

/// Lowers keys along the links until none changes.
fn improve(keys: &mut [u64], links: &[Link], layout: Layout) {
    let group_of = |state: State| (state / GROUP) as usize;
    let by_group: Vec<&[Link]> = links
        .chunk_by(|a, b| group_of(a.from) == group_of(b.from))
        .collect();
    // Whether a key of the group has changed since the group's links were last followed.
    let mut changed = vec![true; keys.len().div_ceil(GROUP as usize)];
    loop {
        let mut followed_any = false;
        for &links in &by_group {
            let group = group_of(links[0].from);
            if !changed[group] {
                continue;
            }
            changed[group] = false;
            followed_any = true;
            preload(links.iter().map(|link| keys[link.to as usize] as u32));
            for link in links {
                let old = keys[link.to as usize];
                let offer = layout.extend(keys[link.from as usize], old);
                keys[link.to as usize] = select_unpredictable(offer < old, offer, old);
                changed[group_of(link.to)] |= offer < old;
            }
        }
        if !followed_any {
            return;
        }
    }
}
