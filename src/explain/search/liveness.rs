//! The part of a graph that its accepted words pass through.
//!
//! The graph is searched as it stands, so a pattern may have a path through a trap and still occur
//! in no word of the language.

use crate::automaton::{Nfa, State, Symbol, Transition};

pub(super) struct LivePart {
    is_live: Vec<bool>,
    edges: Vec<Transition>,
}

impl LivePart {
    /// `None` if that is the whole graph, or the graph marks no start or no accepting state. O(m).
    pub fn of(graph: &Nfa) -> Option<Self> {
        if graph.starts.is_empty() || !graph.accepting.contains(&true) {
            return None;
        }
        let (forwards, backwards) = (reached(graph), reached(&graph.reverse()));
        let is_live: Vec<bool> = forwards
            .iter()
            .zip(backwards)
            .map(|(&a, b)| a && b)
            .collect();
        if !is_live.contains(&false) {
            return None;
        }
        let joins_live =
            |edge: &&Transition| is_live[edge.from as usize] && is_live[edge.to as usize];
        let edges = graph
            .transitions
            .iter()
            .filter(joins_live)
            .copied()
            .collect();
        Some(LivePart { is_live, edges })
    }

    /// It follows every path, in O(m) time for each symbol.
    pub fn has_path(&self, symbols: &[Symbol]) -> bool {
        let mut at = self.is_live.clone();
        for &symbol in symbols {
            let mut next = vec![false; at.len()];
            for edge in &self.edges {
                next[edge.to as usize] |= edge.label == symbol && at[edge.from as usize];
            }
            at = next;
        }
        at.contains(&true)
    }
}

/// For each state, whether a path leads to it from a start.
fn reached(graph: &Nfa) -> Vec<bool> {
    let outgoing = graph.outgoing();
    let mut is_reached = vec![false; graph.state_count()];
    let mut to_visit: Vec<State> = graph.starts.clone();
    while let Some(state) = to_visit.pop() {
        if !std::mem::replace(&mut is_reached[state as usize], true) {
            to_visit.extend(outgoing[state].iter().map(|step| step.state));
        }
    }
    is_reached
}
