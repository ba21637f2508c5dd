//! Orders the states that refinement leaves tied, one independent component at a time.
//!
//! Two tied states are *neighbours* if an edge joins them, or if they share a block whose edges of
//! one label go to several blocks, and both have such an edge. Within each block, the components
//! of this relation can be placed one after another, in the same sequence in all blocks. For take
//! two edges of one label that leave one block from different components. Their targets share a
//! block, so they are one state, or are tied and belong to those same two components.
//!
//! A component is first tried in breadth-first order, with neighbours of low degree first, as in
//! the Cuthill–McKee method. That settles stars, trees and zigzags in O(m log m). Only a component
//! that stays tangled pays for its pairs.

use super::blocks::Blocks;
use super::budget::{Budget, Stop};
use super::conflict::Proof;
use super::exact;
use super::graph::{Edge, by_two};
use crate::automaton::{NONE, Rows, State};

/// How many breadth-first orders to try. Each begins where the one before it ended.
const GUESSES: usize = 3;

pub(super) struct Ties<'a> {
    blocks: &'a Blocks<'a>,
    is_tied: Vec<bool>,
    neighbours: Rows<State>,
    /// Where to look for the next component, from the back. Includes every tied state.
    seeds: Vec<State>,
    /// Cycles of tied states, each as the edges along it.
    cycles: Vec<Vec<Edge>>,
    /// Each state's place in the order; `NONE` until its component is reached.
    position: Vec<u32>,
    /// For the position at which a block begins, how many of its places are taken.
    taken: Vec<u32>,
}

impl<'a> Ties<'a> {
    pub fn new(blocks: &'a Blocks<'a>) -> Self {
        let count = blocks.order.len();
        let mut is_tied = vec![false; count];
        let mut position = vec![NONE; count];
        let mut tied_blocks = Vec::new();
        for block in blocks.iter() {
            if block.len() > 1 && !blocks.straddles(block[0]) {
                tied_blocks.push(block);
                for &state in block {
                    is_tied[state as usize] = true;
                }
            } else {
                for (place, &state) in (blocks.of(block[0])..).zip(block) {
                    position[state as usize] = place;
                }
            }
        }

        // A guess is best begun at a state that must come first, or else on a cycle.
        let cycles = cycles(blocks, &is_tied);
        let mut seeds = tied_blocks.concat();
        seeds.reverse();
        seeds.extend(cycles.iter().map(|cycle| cycle[0].from));
        let mut joined = Vec::new();
        for block in tied_blocks {
            let mut edges = blocks.graph.edges_from(block);
            let tied_edges = edges.iter().filter(|edge| is_tied[edge.to as usize]);
            joined.extend(tied_edges.map(|edge| (edge.from, edge.to)));

            edges.sort_unstable_by_key(|edge| by_two(blocks.of(edge.to), edge.from));
            for run in edges.chunk_by(|e, f| e.label == f.label) {
                if blocks.of(run[0].to) != blocks.of(run[run.len() - 1].to) {
                    seeds.push(run[0].from);
                    joined.extend(run.windows(2).map(|two| (two[0].from, two[1].from)));
                }
            }
        }
        let both_ways = joined.iter().flat_map(|&(u, v)| [(u, v), (v, u)]);
        Ties {
            blocks,
            is_tied,
            neighbours: Rows::group(count, both_ways),
            seeds,
            cycles,
            position,
            taken: vec![0; count],
        }
    }

    /// A cycle that passes through one block twice. All predecessors of a tied block lie in one
    /// block, so its blocks, and with them its labels, repeat all the way round.
    pub fn rotation(&self) -> Option<Proof> {
        self.cycles.iter().find_map(|cycle| {
            let home = self.blocks.of(cycle[0].from);
            let returns = |edge: &Edge| self.blocks.of(edge.to) == home;
            let period = cycle.iter().position(returns)? + 1;
            (period < cycle.len()).then(|| Proof::Rotation {
                cycle: cycle.clone(),
                period,
            })
        })
    }

    /// Places components until no guess orders one without a crossing, and returns that one.
    pub fn next_tangled(&mut self) -> Option<Vec<State>> {
        let mut component = Vec::new();
        while let Some(seed) = self.seeds.pop() {
            if self.position[seed as usize] != NONE {
                continue;
            }
            if self.neighbours[seed].is_empty() {
                self.place(seed);
            } else if !self.guess(seed, &mut component) {
                return Some(component);
            }
        }
        None
    }

    /// Reorders the component that was placed last, so that none of its edges cross.
    pub fn untangle(&mut self, component: &[State], budget: &mut Budget) -> Result<(), Stop> {
        let edges = self.sorted_edges_from(component);
        let order = exact::order(self.blocks, &self.position, edges, budget)?;
        self.unplace(component);
        for state in order {
            if self.is_tied[state as usize] {
                self.place(state);
            }
        }
        Ok(())
    }

    pub fn into_order(self) -> Vec<State> {
        let mut order = vec![NONE; self.position.len()];
        for (state, &position) in (0..).zip(&self.position) {
            order[position as usize] = state;
        }
        order
    }

    /// Places the component of `seed`, and lists it. Returns whether no edges cross.
    fn guess(&mut self, mut seed: State, component: &mut Vec<State>) -> bool {
        component.clear();
        for _ in 0..GUESSES {
            self.unplace(component);
            self.place_breadth_first(seed, component);
            if !self.has_crossing(component) {
                return true;
            }
            seed = component[component.len() - 1];
        }
        false
    }

    fn place_breadth_first(&mut self, seed: State, queue: &mut Vec<State>) {
        queue.clear();
        queue.push(seed);
        self.place(seed);
        let mut done = 0;
        let mut by_degree = Vec::new();
        while let Some(&state) = queue.get(done) {
            done += 1;
            let with_degree = |&next: &State| by_two(self.neighbours[next].len() as u32, next);
            by_degree.extend(self.neighbours[state].iter().map(with_degree));
            by_degree.sort_unstable();
            for next in by_degree.drain(..).map(|key| key as State) {
                if self.position[next as usize] == NONE {
                    self.place(next);
                    queue.push(next);
                }
            }
        }
    }

    /// Gives a state the first free place of its block.
    fn place(&mut self, state: State) {
        let block = self.blocks.of(state);
        self.position[state as usize] = block + self.taken[block as usize];
        self.taken[block as usize] += 1;
    }

    /// Takes back the component that was placed last.
    fn unplace(&mut self, component: &[State]) {
        for &state in component {
            self.position[state as usize] = NONE;
            self.taken[self.blocks.of(state) as usize] -= 1;
        }
    }

    /// The distinct edges that leave a component, by the position of the target and then of the
    /// source. The edges of one label lie together, because their targets do.
    fn sorted_edges_from(&self, component: &[State]) -> Vec<Edge> {
        let position = |state: State| self.position[state as usize];
        let mut edges = self.blocks.graph.edges_from(component);
        edges.sort_unstable_by_key(|edge| by_two(position(edge.to), position(edge.from)));
        edges.dedup();
        edges
    }

    /// Whether two edges cross that leave one block of a component. Edges into the component come
    /// from the component itself or from a single state, so they need no look.
    fn has_crossing(&self, component: &[State]) -> bool {
        self.sorted_edges_from(component).windows(2).any(|two| {
            let [u, v] = [two[0].from, two[1].from];
            two[0].label == two[1].label
                && self.blocks.of(u) == self.blocks.of(v)
                && self.position[u as usize] > self.position[v as usize]
        })
    }
}

/// The cycles that are met in walking back from each tied state along first predecessors.
fn cycles(blocks: &Blocks, is_tied: &[bool]) -> Vec<Vec<Edge>> {
    let step_back = |state| {
        let edge = blocks.first_edge_into(state);
        edge.filter(|edge| is_tied[edge.from as usize])
    };
    let mut cycles = Vec::new();
    let mut visited = vec![false; is_tied.len()];
    let mut walk: Vec<Edge> = Vec::new();
    for origin in (0..is_tied.len() as State).filter(|&state| is_tied[state as usize]) {
        walk.clear();
        let mut state = origin;
        while !visited[state as usize] {
            visited[state as usize] = true;
            let Some(edge) = step_back(state) else { break };
            walk.push(edge);
            state = edge.from;
        }
        if let Some(closed) = walk.iter().position(|edge| edge.to == state) {
            cycles.push(walk[closed..].iter().rev().copied().collect());
        }
    }
    cycles
}
