//! The order that the labels force, found round by round as a textbook does it.
//!
//! The first blocks go by the least label that enters a state. A round then splits each block by
//! the least and the greatest block among a state's predecessors on that label. Every Wheeler order
//! keeps the order of the blocks. A round takes O(nm) time, so this is for graphs that can be drawn.

use crate::automaton::{Nfa, State, Symbol};

/// What enters a state, in the order of the blocks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Entry {
    Start,
    Nothing,
    Label(Symbol),
}

pub(super) fn entry(nfa: &Nfa, state: State) -> Entry {
    if nfa.starts.contains(&state) {
        return Entry::Start;
    }
    let entering = nfa.transitions.iter().filter(|edge| edge.to == state);
    let least = entering.map(|edge| edge.label).min();
    least.map_or(Entry::Nothing, Entry::Label)
}

/// The states from which the edges of its [`entry`] enter `state`.
pub(super) fn predecessors(nfa: &Nfa, state: State) -> impl Iterator<Item = State> + Clone {
    let entry = entry(nfa, state);
    let entering = nfa
        .transitions
        .iter()
        .filter(move |edge| edge.to == state && Entry::Label(edge.label) == entry);
    entering.map(|edge| edge.from)
}

/// For each round, the block of each state. Blocks are numbered in their order.
pub(super) fn rounds(nfa: &Nfa) -> Vec<Vec<usize>> {
    let states = 0..nfa.state_count() as State;
    let entries: Vec<Entry> = states.clone().map(|state| entry(nfa, state)).collect();
    let mut rounds = vec![ranks(&entries)];
    loop {
        let blocks = &rounds[rounds.len() - 1];
        let key = |state: State| {
            let sources = predecessors(nfa, state).map(|source| blocks[source as usize]);
            (blocks[state as usize], sources.clone().min(), sources.max())
        };
        let finer = ranks(&Vec::from_iter(states.clone().map(key)));
        if finer == *blocks {
            return rounds;
        }
        rounds.push(finer);
    }
}

/// For each key, how many distinct keys are smaller.
fn ranks<Key: Ord + Copy>(keys: &[Key]) -> Vec<usize> {
    let mut distinct = keys.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    keys.iter()
        .map(|key| distinct.partition_point(|other| other < key))
        .collect()
}
