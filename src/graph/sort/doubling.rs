//! A faster way to the forced order of a deterministic graph: prefix doubling.
//!
//! Pick any one predecessor for each state, and let a state's *word* be the entries that are met in
//! walking back along these. Edges with one label keep states in order, so every Wheeler order
//! sorts states with different words by their words. Where all words differ, that is the only
//! candidate, and refinement is not needed.
//!
//! Each round doubles the length of the prefix that states are sorted by. Its memory reads do not
//! depend on each other, which is why it beats refinement on large graphs. Long repeats would need
//! log n full rounds, so it gives up after a few, and takes O(m + n log n).

use std::ops::Range;

use super::graph::{Entry, Graph, by_two};
use super::refine::Partition;
use crate::automaton::{NONE, State};

/// How often the average state may be sorted before refinement is the better way.
const SORTS_PER_STATE: usize = 4;

/// What is known of a state's word.
#[derive(Clone, Copy)]
struct Prefix {
    /// Compares as the prefix does.
    key: u32,
    /// The state whose word is the rest.
    rest: State,
}

/// The states in blocks of one, or `None` if a few rounds do not tell their words apart.
pub(super) fn sort_by_words(graph: &Graph) -> Option<Partition> {
    let mut prefixes = first_symbols(graph)?;
    pack(&mut prefixes);

    // Each item is a key and a state. A state's key is next set to where its run of equals begins.
    let with_key = |(prefix, state): (&Prefix, State)| by_two(prefix.key, state);
    let mut items: Vec<u64> = prefixes.iter().zip(0..).map(with_key).collect();
    let mut runs: Vec<Range<usize>> = std::iter::once(0..items.len()).collect();
    let mut sorts_left = SORTS_PER_STATE * items.len();
    while !runs.is_empty() {
        sorts_left = sorts_left.checked_sub(runs.iter().map(Range::len).sum())?;
        runs = split(&runs, &mut items, &mut prefixes);
        double(&runs, &mut items, &mut prefixes);
    }
    Some(Partition {
        order: items.iter().map(|&item| item as State).collect(),
        block: prefixes.iter().map(|prefix| prefix.key).collect(),
    })
}

/// The prefixes of length 1, or `None` if one label leads from some state to two.
fn first_symbols(graph: &Graph) -> Option<Vec<Prefix>> {
    /// The last edge that was seen with some label.
    #[derive(Clone, Copy)]
    struct Seen {
        from: State,
        to: State,
    }
    let none = Seen {
        from: NONE,
        to: NONE,
    };
    let mut seen = vec![none; graph.entry_count()];
    // The word of a state without predecessors repeats its entry for ever.
    let alone = |(entry, rest): (&Entry, State)| Prefix {
        key: entry.rank(),
        rest,
    };
    let mut prefixes: Vec<Prefix> = graph.entries.iter().zip(0..).map(alone).collect();
    for (from, &to) in graph.successors.entries() {
        let prefix = &mut prefixes[to as usize];
        let last = std::mem::replace(&mut seen[prefix.key as usize], Seen { from, to });
        if last.from == from && last.to != to {
            return None;
        }
        prefix.rest = from;
    }
    Some(prefixes)
}

/// Doubles the prefixes for as long as their symbols fit into a key side by side.
fn pack(prefixes: &mut Vec<Prefix>) {
    let greatest = prefixes.iter().map(|prefix| prefix.key).max();
    let mut bits = greatest.unwrap_or(0).max(1).ilog2() + 1;
    let mut doubled = Vec::with_capacity(prefixes.len());
    while 2 * bits <= u32::BITS {
        doubled.clear();
        doubled.extend(prefixes.iter().map(|prefix| {
            let next = prefixes[prefix.rest as usize];
            Prefix {
                key: prefix.key << bits | next.key,
                rest: next.rest,
            }
        }));
        std::mem::swap(prefixes, &mut doubled);
        bits *= 2;
    }
}

/// Sorts each run by key, and returns the runs of two states or more that are still equal.
fn split(runs: &[Range<usize>], items: &mut [u64], prefixes: &mut [Prefix]) -> Vec<Range<usize>> {
    let mut still_equal = Vec::new();
    for run in runs {
        items[run.clone()].sort_unstable();
        let mut first = run.start;
        for equals in items[run.clone()].chunk_by(|a, b| a >> 32 == b >> 32) {
            for &item in equals {
                prefixes[item as State as usize].key = first as u32;
            }
            if equals.len() > 1 {
                still_equal.push(first..first + equals.len());
            }
            first += equals.len();
        }
    }
    still_equal
}

/// Gives each item in `runs` the key of the next stretch of its word, and steps over that stretch.
///
/// A state that is alone in its run is no longer doubled. That does no harm: a state whose word
/// goes on with it is told apart from all others by that key, since the graph is deterministic.
fn double(runs: &[Range<usize>], items: &mut [u64], prefixes: &mut [Prefix]) {
    let positions = runs.iter().flat_map(Range::clone);
    let rest_at = |position: usize| prefixes[items[position] as State as usize].rest;
    let rests: Vec<State> = positions.clone().map(rest_at).collect();
    let nexts: Vec<Prefix> = rests.iter().map(|&rest| prefixes[rest as usize]).collect();
    for (position, next) in positions.zip(nexts) {
        let state = items[position] as State;
        items[position] = by_two(next.key, state);
        prefixes[state as usize].rest = next.rest;
    }
}
