//! Sorts infima and suprema by one ordered partition refinement, in O(m log n) time.
//!
//! A node's string is the *best* of its predecessors' strings, followed by one symbol. Best means
//! least for an infimum and greatest for a supremum. So two nodes that end in the same symbol
//! compare as their best predecessors do. In go the nodes, sorted by at least their last symbol.
//! Out come the classes of equal strings, in order.
//!
//! The method is Paige and Tarjan's, with an order. The nodes lie in an array that is cut into
//! *blocks*, and runs of adjacent blocks form *groups*. At first there is one group. Two invariants
//! hold:
//!
//! - Every string in a block is less than every string in a later block.
//! - All nodes of a block have their best predecessors in one group, the block's *home*.
//!
//! While some group has several blocks, we cut off its first or its last block as a group of its
//! own. A block whose home was the old group may now have best predecessors on both sides of the
//! cut. It is split in two, in the same order as those sides, which restores the invariants.
//!
//! At the end each group is one block. Then the nodes of a block end in the same symbol and have
//! their best predecessors in the same block, and so on backwards, so their strings are equal.
//!
//! A cut costs the arcs that leave the block cut off. That block is the smaller of the group's two
//! ends, so it is at most half of the group, and a node is cut off O(log n) times.
//!
//! See Paige and Tarjan, *Three Partition Refinement Algorithms* (1987). Becker et al., *Sorting
//! Finite Automata via Partition Refinement* (2023), find infima and suprema in this way, one kind
//! at a time.

use super::node::{End, Node, end_of};
use super::span::{Side, Span};
use crate::automaton::{NONE, Rows};

/// Splits `blocks`, which are in order, into the classes of equal strings. For each node that
/// shares its block, `successors` has an arc from a best predecessor, and perhaps from other
/// predecessors.
pub(super) fn refine(successors: &Rows<Node>, blocks: Rows<Node>) -> Rows<Node> {
    if blocks.len() == 0 {
        return blocks;
    }
    let mut refinement = Refinement::new(successors, blocks);
    while let Some(cut) = refinement.next_cut() {
        refinement.count_arcs_from(cut);
        refinement.move_followers(cut);
        refinement.split_blocks(cut);
    }
    refinement.into_classes()
}

#[derive(Clone, Copy, Default)]
struct NodeInfo {
    block: u32,
    /// Its place in the array of nodes.
    at: u32,
    /// How many of its predecessors lie in its block's home.
    in_home: u32,
    /// How many of those lie in the block being cut off. It is 0 between cuts.
    in_cut: u32,
}

#[derive(Clone, Copy)]
struct Block {
    span: Span,
    group: u32,
    /// The group that holds the best predecessors of its nodes. It is `NONE` for a block of one
    /// node, which cannot split and so is skipped.
    home: u32,
    /// How many of its nodes follow the present cut. It is 0 between cuts.
    followers: u32,
}

impl Block {
    fn new(span: Span, group: u32, home: u32) -> Self {
        Block {
            span,
            group,
            home: if span.len() == 1 { NONE } else { home },
            followers: 0,
        }
    }
}

/// A block that was cut off one side of `old_group`, and is now `new_group`.
#[derive(Clone, Copy)]
struct Cut {
    old_group: u32,
    new_group: u32,
    side: Side,
}

struct Refinement<'a> {
    successors: &'a Rows<Node>,
    /// The array of nodes.
    order: Vec<Node>,
    nodes: Vec<NodeInfo>,
    blocks: Vec<Block>,
    groups: Vec<Span>,
    /// Every group that has several blocks, and perhaps some that no longer do.
    unfinished_groups: Vec<u32>,
    /// The nodes with `in_cut > 0`.
    reached_nodes: Vec<Node>,
    /// The blocks with `followers > 0`.
    touched_blocks: Vec<u32>,
}

impl<'a> Refinement<'a> {
    fn new(successors: &'a Rows<Node>, initial: Rows<Node>) -> Self {
        let mut nodes = vec![NodeInfo::default(); successors.len()];
        let mut blocks = Vec::new();
        for block in initial.ids() {
            let places = initial.span(block);
            let span = Span {
                first: places.start as u32,
                past: places.end as u32,
            };
            for (at, &member) in (span.first..).zip(&initial[block]) {
                nodes[member as usize].block = block;
                nodes[member as usize].at = at;
            }
            blocks.push(Block::new(span, 0, 0));
        }
        for &target in successors.items() {
            nodes[target as usize].in_home += 1;
        }
        let order = initial.into_items();
        let everything = Span {
            first: 0,
            past: order.len() as u32,
        };
        Refinement {
            successors,
            order,
            nodes,
            blocks,
            groups: vec![everything],
            unfinished_groups: vec![0],
            reached_nodes: Vec::new(),
            touched_blocks: Vec::new(),
        }
    }

    fn block_at(&self, place: u32) -> usize {
        self.nodes[self.order[place as usize] as usize].block as usize
    }

    /// Cuts the smaller end block off some group, unless every group is a single block.
    fn next_cut(&mut self) -> Option<Cut> {
        loop {
            let old_group = *self.unfinished_groups.last()?;
            let span = self.groups[old_group as usize];
            let first = self.block_at(span.first);
            let last = self.block_at(span.past - 1);
            if first == last {
                self.unfinished_groups.pop();
                continue;
            }
            let (block, side) = if self.blocks[first].span.len() <= self.blocks[last].span.len() {
                (&mut self.blocks[first], Side::Front)
            } else {
                (&mut self.blocks[last], Side::Back)
            };
            let new_group = self.groups.len() as u32;
            block.group = new_group;
            let taken = self.groups[old_group as usize].take(block.span.len(), side);
            debug_assert!(taken == block.span);
            self.groups.push(taken);
            return Some(Cut {
                old_group,
                new_group,
                side,
            });
        }
    }

    /// Sets `in_cut` for the nodes whose home has just been cut.
    fn count_arcs_from(&mut self, cut: Cut) {
        for &source in &self.order[self.groups[cut.new_group as usize].range()] {
            for &target in &self.successors[source] {
                let info = &mut self.nodes[target as usize];
                if self.blocks[info.block as usize].home != cut.old_group {
                    continue;
                }
                if info.in_cut == 0 {
                    self.reached_nodes.push(target);
                }
                info.in_cut += 1;
            }
        }
    }

    /// A node *follows* the cut if its best predecessors were cut off. This moves each follower to
    /// the side of its own block on which the cut was made.
    fn move_followers(&mut self, cut: Cut) {
        for reached in self.reached_nodes.drain(..) {
            let info = &mut self.nodes[reached as usize];
            let in_cut = std::mem::take(&mut info.in_cut);
            let better_side = match end_of(reached) {
                End::Inf => Side::Front,
                End::Sup => Side::Back,
            };
            let follows = cut.side == better_side || in_cut == info.in_home;
            if !follows {
                info.in_home -= in_cut;
                continue;
            }
            info.in_home = in_cut;

            let block = &mut self.blocks[info.block as usize];
            if block.followers == 0 {
                self.touched_blocks.push(info.block);
            }
            let old_place = info.at;
            let new_place = block.span.place_from(cut.side, block.followers);
            block.followers += 1;
            info.at = new_place;
            let displaced = self.order[new_place as usize];
            self.order.swap(old_place as usize, new_place as usize);
            self.nodes[displaced as usize].at = old_place;
        }
    }

    /// Gives the followers in each block a block of their own, whose home is the new group.
    fn split_blocks(&mut self, cut: Cut) {
        for id in self.touched_blocks.drain(..) {
            let block = self.blocks[id as usize];
            if block.followers == block.span.len() {
                self.blocks[id as usize] = Block::new(block.span, block.group, cut.new_group);
                continue;
            }
            let was_whole_group = self.groups[block.group as usize] == block.span;
            if was_whole_group {
                self.unfinished_groups.push(block.group);
            }
            let mut staying = block.span;
            let following = staying.take(block.followers, cut.side);
            self.blocks[id as usize] = Block::new(staying, block.group, cut.old_group);
            for &follower in &self.order[following.range()] {
                self.nodes[follower as usize].block = self.blocks.len() as u32;
            }
            self.blocks
                .push(Block::new(following, block.group, cut.new_group));
        }
    }

    /// The blocks, in order.
    fn into_classes(self) -> Rows<Node> {
        let mut starts_block = vec![false; self.order.len()];
        for block in &self.blocks {
            starts_block[block.span.first as usize] = true;
        }
        let mut classes = Rows::with_capacity(self.blocks.len(), self.order.len());
        let mut nodes = self.order.into_iter();
        for block in starts_block.chunk_by(|_, &next_starts| !next_starts) {
            classes.push(nodes.by_ref().take(block.len()));
        }
        classes
    }
}
