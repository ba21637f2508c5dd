//! Ordered partition refinement: the order that the entering labels force on the states.
//!
//! The result is a sequence of *blocks* of states, which every Wheeler order keeps. At first there
//! is a block for each entry. Runs of adjacent blocks form *groups*, at first one. The invariant is
//! that all the predecessors of a block that may still split lie in one group.
//!
//! A step cuts the first or the last block off a group. Say it is the first. A block with
//! predecessors in that group then falls into three parts, in this order: the states whose
//! predecessors were all cut off, the *straddlers*, which have some on each side, and the rest. Any
//! other order would make two edges cross. The first and last part keep the invariant. The
//! straddlers never split again, and need not: two of them in one block already force a crossing.
//!
//! When each group is one block, each block is a set of straddlers or has all its predecessors in
//! one block. The smaller end is always the one cut off, so a state is cut off at most log n times,
//! and the whole takes O(m log n + n).

use super::graph::Graph;
use crate::automaton::{NONE, Rows, State};
use crate::language::colex::span::{Side, Span};

/// The states in ordered blocks.
pub(super) struct Partition {
    pub order: Vec<State>,
    /// For each state, the position in `order` at which its block begins.
    pub block: Vec<u32>,
}

pub(super) fn refine(graph: &Graph) -> Partition {
    let mut refinement = Refinement::new(graph);
    while let Some(cut) = refinement.next_cut() {
        refinement.split_successors(cut);
    }
    refinement.finish()
}

#[derive(Clone, Copy, Default)]
struct Node {
    block: u32,
    position: u32,
    /// The number of entering edges, or `SETTLED` once its block cannot split.
    in_degree: u32,
    /// How many of them come from the block being cut off; 0 between cuts.
    hits: u32,
}

const SETTLED: u32 = NONE;

#[derive(Clone, Copy)]
struct Block {
    span: Span,
    group: u32,
    /// How many of its states have gathered at one end, to be split off.
    leaving: u32,
}

/// A block that has just been cut off one end of its group.
#[derive(Clone, Copy)]
struct Cut {
    span: Span,
    side: Side,
}

struct Refinement<'a> {
    successors: &'a Rows<State>,
    order: Vec<State>,
    nodes: Vec<Node>,
    blocks: Vec<Block>,
    groups: Vec<Span>,
    /// Includes each group that has two blocks or more.
    compound: Vec<u32>,
    /// Scratch space of one cut: the states that it reaches, and the blocks that they leave.
    reached: Vec<State>,
    touched: Vec<u32>,
}

impl<'a> Refinement<'a> {
    fn new(graph: &'a Graph) -> Self {
        let ranks = graph.entries.iter().map(|entry| entry.rank());
        let by_entry = Rows::group(graph.entry_count(), ranks.zip(0..));

        let mut nodes = vec![Node::default(); graph.state_count()];
        let mut blocks = Vec::new();
        let mut past = 0;
        for states in by_entry.iter().filter(|states| !states.is_empty()) {
            let first = past;
            for &state in states {
                nodes[state as usize].block = blocks.len() as u32;
                nodes[state as usize].position = past;
                past += 1;
            }
            blocks.push(Block {
                span: Span { first, past },
                group: 0,
                leaving: 0,
            });
        }
        for &target in graph.successors.items() {
            nodes[target as usize].in_degree += 1;
        }
        Refinement {
            successors: &graph.successors,
            order: by_entry.into_items(),
            nodes,
            compound: if blocks.len() > 1 { vec![0] } else { vec![] },
            blocks,
            groups: vec![Span { first: 0, past }],
            reached: Vec::new(),
            touched: Vec::new(),
        }
    }

    fn block_at(&self, position: u32) -> usize {
        self.nodes[self.order[position as usize] as usize].block as usize
    }

    /// Makes the smaller end block of some compound group a group of its own.
    fn next_cut(&mut self) -> Option<Cut> {
        loop {
            let group = *self.compound.last()? as usize;
            let first = self.block_at(self.groups[group].first);
            let last = self.block_at(self.groups[group].past - 1);
            if first == last {
                self.compound.pop();
                continue;
            }
            let (block, side) = if self.blocks[first].span.len() <= self.blocks[last].span.len() {
                (first, Side::Front)
            } else {
                (last, Side::Back)
            };
            let span = self.groups[group].take(self.blocks[block].span.len(), side);
            self.blocks[block].group = self.groups.len() as u32;
            self.groups.push(span);
            return Some(Cut { span, side });
        }
    }

    /// Splits each block that the cut has edges into.
    fn split_successors(&mut self, cut: Cut) {
        let mut reached = std::mem::take(&mut self.reached);
        for &source in &self.order[cut.span.range()] {
            for &target in &self.successors[source] {
                let node = &mut self.nodes[target as usize];
                if node.in_degree == SETTLED {
                    continue;
                }
                if node.hits == 0 {
                    reached.push(target);
                }
                node.hits += 1;
            }
        }

        // The states whose predecessors were all cut off leave first, so they end up outermost.
        reached.retain(|&state| {
            let node = &mut self.nodes[state as usize];
            let straddles = std::mem::take(&mut node.hits) < node.in_degree;
            if straddles {
                node.in_degree = SETTLED;
            } else {
                self.gather(state, cut.side);
            }
            straddles
        });
        self.split_gathered(cut.side);

        for straddler in reached.drain(..) {
            self.gather(straddler, cut.side);
        }
        self.split_gathered(cut.side);
        self.reached = reached;
    }

    /// Moves a state to one end of its block, next to those that are already leaving.
    fn gather(&mut self, state: State, side: Side) {
        let node = self.nodes[state as usize];
        let block = &mut self.blocks[node.block as usize];
        if block.leaving == 0 {
            self.touched.push(node.block);
        }
        let position = block.span.place_from(side, block.leaving);
        block.leaving += 1;
        let displaced = self.order[position as usize];
        self.order.swap(node.position as usize, position as usize);
        self.nodes[displaced as usize].position = node.position;
        self.nodes[state as usize].position = position;
    }

    /// Gives the gathered states of each block a block of their own.
    fn split_gathered(&mut self, side: Side) {
        while let Some(id) = self.touched.pop() {
            let new_id = self.blocks.len() as u32;
            let block = &mut self.blocks[id as usize];
            let leaving = std::mem::take(&mut block.leaving);
            if leaving == block.span.len() {
                continue;
            }
            if self.groups[block.group as usize] == block.span {
                self.compound.push(block.group);
            }
            let span = block.span.take(leaving, side);
            let new_block = Block { span, ..*block };
            self.blocks.push(new_block);
            for &state in &self.order[span.range()] {
                let node = &mut self.nodes[state as usize];
                node.block = new_id;
                if leaving == 1 {
                    node.in_degree = SETTLED;
                }
            }
        }
    }

    fn finish(self) -> Partition {
        let first_position = |node: &Node| self.blocks[node.block as usize].span.first;
        Partition {
            block: self.nodes.iter().map(first_position).collect(),
            order: self.order,
        }
    }
}
