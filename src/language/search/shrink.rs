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

use super::twins;
use crate::automaton::{NONE, Renumbering, Rows, State, Step};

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
        rounds.extend(shrunk.apply(without_acyclic_part(original)));
        while let Some(numbers) = shrunk.apply(twins::leaders(shrunk.graph())) {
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

/// Leaders that drop the states that no cycle leads to.
fn without_acyclic_part(graph: &Rows<Step>) -> Vec<State> {
    let mut leaders: Vec<State> = graph.ids().collect();
    for state in graph.topological_order() {
        leaders[state as usize] = NONE;
    }
    leaders
}
