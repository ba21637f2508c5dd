//! The blocks that refinement leaves: why they are in their order, and whether edges cross between
//! them.
//!
//! Refinement puts u before v, where one label enters both, only once some predecessor of u is
//! before some predecessor of v. So the *first* predecessor of u and the *last* of v were parted
//! earlier than u and v. Stepping back in this way ends, within n steps, at two states with
//! different entries. The steps spell two words, and these are the reason for the order. The same
//! holds after prefix doubling, where each step back shortens the prefix that the two words share.

use super::conflict::{Chain, Forced, Link, Pair, Proof};
use super::doubling::sort_by_words;
use super::graph::{Edge, Graph};
use super::refine::{Partition, refine};
use crate::automaton::{NONE, State};

/// How many crossings to compare in looking for the one with the shortest reasons.
const CROSSINGS_COMPARED: usize = 16;

/// The first and the last predecessor of a state, as positions in the order. If it has none, the
/// first is `NONE` and the last is 0, so that it crosses nothing.
#[derive(Clone, Copy)]
struct Predecessors {
    first: u32,
    last: u32,
}

pub(super) struct Blocks<'a> {
    pub graph: &'a Graph,
    /// The states, block by block.
    pub order: Vec<State>,
    /// For each state, the position at which its block begins.
    block: Vec<u32>,
    predecessors: Vec<Predecessors>,
}

impl<'a> Blocks<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let Partition { order, block } = sort_by_words(graph).unwrap_or_else(|| refine(graph));
        let mut positions = vec![0; order.len()];
        for (position, &state) in (0..).zip(&order) {
            positions[state as usize] = position;
        }
        let none = Predecessors {
            first: NONE,
            last: 0,
        };
        let mut predecessors = vec![none; order.len()];
        for (targets, position) in graph.successors.iter().zip(positions) {
            for &target in targets {
                let seen = &mut predecessors[target as usize];
                seen.first = seen.first.min(position);
                seen.last = seen.last.max(position);
            }
        }
        Blocks {
            graph,
            order,
            block,
            predecessors,
        }
    }

    /// The position at which the state's block begins.
    pub fn of(&self, state: State) -> u32 {
        self.block[state as usize]
    }

    /// Each block's states.
    pub fn iter(&self) -> impl Iterator<Item = &[State]> {
        self.order.chunk_by(|&u, &v| self.of(u) == self.of(v))
    }

    /// Whether no edges cross in `order`, with its ties broken as they happen to be.
    pub fn is_wheeler_order(&self) -> bool {
        self.order.windows(2).all(|neighbours| {
            let [u, v] = [neighbours[0], neighbours[1]];
            self.predecessors[u as usize].last <= self.predecessors[v as usize].first
                || self.graph.entry(u) != self.graph.entry(v)
        })
    }

    /// The edge into `state` from its first predecessor.
    pub fn first_edge_into(&self, state: State) -> Option<Edge> {
        let first = self.predecessors[state as usize].first;
        (first != NONE).then(|| self.edge_into(state, first))
    }

    fn edge_into(&self, state: State, from_position: u32) -> Edge {
        self.graph.edge(self.order[from_position as usize], state)
    }

    /// Edges of one label into u and v, where the edge into u comes from an earlier block. If
    /// there are such edges, u must come before v.
    fn edges_that_order(&self, [u, v]: Pair) -> Option<[Edge; 2]> {
        let first = self.predecessors[u as usize].first;
        let last = self.predecessors[v as usize].last;
        if first >= last {
            return None;
        }
        let edges = [self.edge_into(u, first), self.edge_into(v, last)];
        let ordered = self.of(edges[0].from) < self.of(edges[1].from);
        (ordered && edges[0].label == edges[1].label).then_some(edges)
    }

    /// Whether the state has predecessors in more than one block.
    pub fn straddles(&self, state: State) -> bool {
        self.edges_that_order([state, state]).is_some()
    }

    /// Why the first of `pair` must come before the second. It lies in an earlier block, or has a
    /// predecessor in an earlier block than some predecessor of the second.
    pub fn reason(&self, mut pair: Pair) -> Forced {
        let mut links = Vec::new();
        while let Some(edges) = self.edges_that_order(pair) {
            let link = Link::forward(edges);
            pair = link.premise();
            links.push(link);
        }
        debug_assert!(self.graph.entry(pair[0]) < self.graph.entry(pair[1]));
        links.reverse();
        Forced {
            entering: pair.map(|state| self.first_edge_into(state)),
            chain: Chain { first: pair, links },
        }
    }

    /// Two edges that cross however the states of each block are ordered. It is enough to compare
    /// neighbours: if no state has a predecessor after one of the next state's, then none has one
    /// after that of any later state.
    pub fn crossing(&self) -> Option<Proof> {
        let crossing_into = |neighbours: &[State]| {
            let [u, v] = [neighbours[0], neighbours[1]];
            let edges = self.edges_that_order([v, u])?;
            Some(Proof::Crossing {
                edges,
                sources: self.reason(edges.map(|edge| edge.from)),
                targets: self.reason([u, v]),
            })
        };
        let crossings = self.order.windows(2).filter_map(crossing_into);
        crossings
            .take(CROSSINGS_COMPARED)
            .min_by_key(|proof| proof.edges().len())
    }
}
