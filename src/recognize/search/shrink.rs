//! Shrinks the graph of a DFA in ways that keep every cycle of pairs, in O(n + m) time.
//!
//! There are two rules:
//!
//! - A state that no cycle leads to lies on no cycle, and is dropped. The automaton of a finite
//!   language disappears.
//! - *Twins*, two states with the very same transitions, meet after one step. They are never the
//!   two halves of a pair on a cycle, and are merged. That may make twins of their predecessors. An
//!   automaton that remembers only its last few symbols shrinks to a single state.
//!
//! So the two halves of a cycle of pairs stay distinct, and stay on cycles of the shrunk graph.
//! Missing a merge does no harm, so rounds stop when they remove little.

use rustc_hash::FxHashMap;

use crate::automaton::{NONE, Renumbering, Rows, State, Step, hash_steps};

/// A round is applied only if it removes more than one in this many transitions. So the sizes fall
/// geometrically.
const MIN_SHRINK: usize = 32;

pub(super) struct Shrunk<'a> {
    original: &'a Rows<Step>,
    /// Absent if no round was applied.
    smaller: Option<Rows<Step>>,
    /// Where each original state went, or `NONE`. States keep the order of their first members.
    pub image: Vec<State>,
}

impl<'a> Shrunk<'a> {
    pub fn of(original: &'a Rows<Step>) -> Self {
        let mut shrunk = Shrunk {
            original,
            smaller: None,
            image: Vec::new(),
        };
        // The new numbers of each round that was applied.
        let mut rounds = Vec::new();
        rounds.extend(shrunk.apply(peel(original)));
        while let Some(numbers) = shrunk.apply(find_twins(shrunk.graph())) {
            rounds.push(numbers);
        }

        // Composing from the last round backwards reads each round's numbers once.
        shrunk.image = shrunk.graph().ids().collect();
        for mut numbers in rounds.into_iter().rev() {
            for number in numbers.iter_mut().filter(|number| **number != NONE) {
                *number = shrunk.image[*number as usize];
            }
            shrunk.image = numbers;
        }
        shrunk
    }

    pub fn graph(&self) -> &Rows<Step> {
        self.smaller.as_ref().unwrap_or(self.original)
    }

    /// Merges each state with its leader, if that removes enough. Returns each state's new number.
    fn apply(&mut self, leaders: Vec<State>) -> Option<Vec<State>> {
        let graph = self.graph();
        let removed_states = graph
            .ids()
            .filter(|&state| leaders[state as usize] != state);
        let removed: usize = removed_states.map(|state| graph[state].len()).sum();
        if removed <= graph.items().len() / MIN_SHRINK {
            return None;
        }
        let renumbering = Renumbering::by_leaders(leaders);
        self.smaller = Some(renumbering.apply(graph));
        Some(renumbering.number)
    }
}

/// Leaders that drop the states that no cycle leads to. Those are what a topological sort reaches:
/// it removes the states that nothing enters, again and again.
fn peel(graph: &Rows<Step>) -> Vec<State> {
    let mut in_degree = vec![0u32; graph.len()];
    for step in graph.items() {
        in_degree[step.state as usize] += 1;
    }
    let mut queue: Vec<State> = graph.ids().collect();
    queue.retain(|&state| in_degree[state as usize] == 0);
    let mut done = 0;
    while let Some(&state) = queue.get(done) {
        done += 1;
        for step in &graph[state] {
            in_degree[step.state as usize] -= 1;
            if in_degree[step.state as usize] == 0 {
                queue.push(step.state);
            }
        }
    }
    let leader = |state: State| {
        if in_degree[state as usize] == 0 {
            NONE
        } else {
            state
        }
    };
    graph.ids().map(leader).collect()
}

/// Leaders that merge twins: for each state an earlier twin, or else the state itself.
///
/// States are taken from the last backwards, and each sees the merges of its later successors. So
/// where states are numbered breadth first, one round does the work of many.
fn find_twins(graph: &Rows<Step>) -> Vec<State> {
    // Two different rows with one hash only cause a merge to be missed.
    let mut first_with_hash = FxHashMap::with_capacity_and_hasher(graph.len(), Default::default());
    let mut lookalikes: Vec<State> = Vec::with_capacity(graph.len());
    for (state, row) in (0..).zip(graph.iter()) {
        let hash = hash_steps(0, row.iter().copied());
        lookalikes.push(*first_with_hash.entry(hash).or_insert(state));
    }

    let mut leaders: Vec<State> = graph.ids().collect();
    for state in graph.ids().rev() {
        let row = &graph[state];
        let lookalike = lookalikes[state as usize];
        if lookalike < state && graph[lookalike] == *row {
            leaders[state as usize] = lookalike;
            continue;
        }
        if row
            .iter()
            .all(|step| leaders[step.state as usize] == step.state)
        {
            continue;
        }
        // Some successor has been merged, so the state may have a twin now.
        let merged_row = row.iter().map(|step| Step {
            label: step.label,
            state: leaders[step.state as usize],
        });
        if let Some(&other) = first_with_hash.get(&hash_steps(0, merged_row.clone()))
            && other < state
            && merged_row.eq(graph[other].iter().copied())
        {
            leaders[state as usize] = other;
        }
    }
    leaders
}
