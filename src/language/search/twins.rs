//! Finds *twins*: states with the very same transitions. One call takes O(n + m) time.
//!
//! A hash table gives the first state with each row of transitions. States are then taken from the
//! last backwards, and each looks its row up as it is after the merges of its later successors. So
//! where states are numbered breadth first, one call does the work of many.
//!
//! Rows are compared before a merge, so two rows with one hash only cause a merge to be missed.

use std::ops::Range;

use crate::automaton::{BATCH, NONE, Rows, State, Step, hash_steps, preload};

/// For each state, an earlier state to merge it with, or else the state itself.
pub(super) fn leaders(graph: &Rows<Step>) -> Vec<State> {
    let mut search = TwinSearch::new(graph);
    for first in graph.ids().step_by(BATCH).rev() {
        let batch = first..graph.ids().end.min(first + BATCH as State);
        search.preload(batch.clone());
        for state in batch.rev() {
            if let Some(twin) = search.earlier_twin(state) {
                search.leaders[state as usize] = twin;
            }
        }
    }
    search.leaders
}

struct TwinSearch<'a> {
    graph: &'a Rows<Step>,
    table: FirstWithHash,
    /// For each state, the first state whose row has the same hash before any merge.
    lookalikes: Vec<State>,
    leaders: Vec<State>,
}

impl<'a> TwinSearch<'a> {
    fn new(graph: &'a Rows<Step>) -> Self {
        let hashes: Vec<u32> = graph
            .iter()
            .map(|row| hash_steps(0, row.iter().copied()))
            .collect();
        let mut table = FirstWithHash::new(graph.len());
        let mut lookalikes = Vec::with_capacity(graph.len());
        for batch in hashes.chunks(BATCH) {
            table.preload(batch);
            for &hash in batch {
                let state = lookalikes.len() as State;
                lookalikes.push(table.get_or_insert(hash, state));
            }
        }
        TwinSearch {
            graph,
            table,
            lookalikes,
            leaders: graph.ids().collect(),
        }
    }

    fn earlier_twin(&self, state: State) -> Option<State> {
        let lookalike = self.lookalikes[state as usize];
        if lookalike < state && self.graph[lookalike] == self.graph[state] {
            return Some(lookalike);
        }
        let other = self.table.get(self.hash_if_changed(state)?)?;
        if other < state && self.merged_row(state).eq(self.graph[other].iter().copied()) {
            return Some(other);
        }
        None
    }

    /// The transitions of `state` after the merges so far.
    fn merged_row(&self, state: State) -> impl Iterator<Item = Step> {
        self.graph[state].iter().map(|step| Step {
            label: step.label,
            state: self.leaders[step.state as usize],
        })
    }

    /// The hash of the merged row, if some successor has been merged.
    fn hash_if_changed(&self, state: State) -> Option<u32> {
        let mut changed = false;
        for step in &self.graph[state] {
            changed |= self.leaders[step.state as usize] != step.state;
        }
        changed.then(|| hash_steps(0, self.merged_row(state)))
    }

    /// Brings into the cache what `earlier_twin` will probably read. Merges within the batch may
    /// change that.
    fn preload(&self, batch: Range<State>) {
        let hashes: Vec<u32> = batch
            .clone()
            .filter_map(|state| self.hash_if_changed(state))
            .collect();
        self.table.preload(&hashes);
        let mut others: Vec<State> = hashes
            .iter()
            .filter_map(|&hash| self.table.get(hash))
            .collect();
        others.extend(batch.map(|state| self.lookalikes[state as usize]));
        self.graph.preload(&others);
    }
}

#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    /// `NONE` in an empty slot.
    state: State,
}

/// The first state with each hash, by linear probing in a table that is at most half full. Unlike a
/// library's table it can be preloaded, which makes this search three times as fast.
struct FirstWithHash {
    slots: Vec<Slot>,
}

impl FirstWithHash {
    fn new(state_count: usize) -> Self {
        let empty = Slot {
            hash: 0,
            state: NONE,
        };
        FirstWithHash {
            slots: vec![empty; 2 * state_count],
        }
    }

    /// Where the probing for `hash` begins.
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    fn preload(&self, hashes: &[u32]) {
        preload(hashes.iter().map(|&hash| self.slots[self.home(hash)].hash));
    }

    /// The slot that holds `hash`, or the empty one where it belongs.
    fn find(&self, hash: u32) -> usize {
        let mut at = self.home(hash);
        while self.slots[at].state != NONE && self.slots[at].hash != hash {
            at = if at + 1 == self.slots.len() {
                0
            } else {
                at + 1
            };
        }
        at
    }

    fn get(&self, hash: u32) -> Option<State> {
        match self.slots[self.find(hash)].state {
            NONE => None,
            state => Some(state),
        }
    }

    fn get_or_insert(&mut self, hash: u32, state: State) -> State {
        let at = self.find(hash);
        if self.slots[at].state == NONE {
            self.slots[at] = Slot { hash, state };
        }
        self.slots[at].state
    }
}
