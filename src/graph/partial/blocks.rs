//! The coarsest forward-stable partition, by the method of Paige and Tarjan (*Three Partition
//! Refinement Algorithms*, 1987).
//!
//! In goes a graph. Out come the largest blocks in which every node is entered by the same set of
//! (label, block).
//!
//! Edges are counted by target, label and *group* of the source, and at first all nodes form one
//! group. The invariant is that the nodes of a block are entered by the same set of (label, group).
//! A step makes one block a group of its own. For each label, that splits the targets in three:
//! those entered only from the new group, only from the rest of the old one, or from both, which
//! the counts tell. When each block is a group, the partition is stable.
//!
//! A split gives the new number to the smaller part, and only new numbers take a step. So each edge
//! takes part in at most log n steps, and with sorting them by label the time is O(m log n log σ).

use super::rooted::Rooted;
use crate::automaton::{NONE, Partition, Symbol};

/// Each node's block. Blocks are numbered in the order of their first nodes.
pub(super) fn coarsest(graph: &Rooted) -> Vec<u32> {
    let nodes: Vec<u32> = graph.out.ids().collect();
    let mut refinement = Refinement {
        graph,
        partition: Partition::new(nodes.len(), [&nodes[..]].into_iter()),
        counter_of: vec![NONE; graph.out.items().len()],
        counts: Vec::new(),
        free_counters: Vec::new(),
        new_counter: vec![NONE; nodes.len()],
        edges: Vec::new(),
        targets: Vec::new(),
    };
    let mut block = 0;
    while block < refinement.partition.block_count() && !refinement.partition.is_discrete() {
        refinement.make_group(block);
        block += 1;
    }

    let mut numbers = vec![NONE; refinement.partition.block_count() as usize];
    let mut count = 0;
    let number_of = |node| {
        let number = &mut numbers[refinement.partition.block_of(node) as usize];
        if *number == NONE {
            *number = count;
            count += 1;
        }
        *number
    };
    graph.out.ids().map(number_of).collect()
}

struct Refinement<'a> {
    graph: &'a Rooted,
    partition: Partition,
    /// For each edge, its index in `counts`. It is `NONE` before the first step.
    counter_of: Vec<u32>,
    counts: Vec<u32>,
    free_counters: Vec<u32>,
    /// For each node, the counter of its edges from the new group; `NONE` between splits.
    new_counter: Vec<u32>,
    /// Scratch space: the new group's edges with their labels, and targets with their old counters.
    edges: Vec<(Symbol, u32)>,
    targets: Vec<(u32, u32)>,
}

impl Refinement<'_> {
    fn make_group(&mut self, block: u32) {
        let out = &self.graph.out;
        let mut edges = std::mem::take(&mut self.edges);
        edges.clear();
        for &node in self.partition.members(block) {
            edges.extend(
                out.span(node)
                    .map(|edge| (out.items()[edge].label, edge as u32)),
            );
        }
        edges.sort_unstable_by_key(|&(label, _)| label);
        for with_one_label in edges.chunk_by(|a, b| a.0 == b.0) {
            self.split_targets(with_one_label);
        }
        self.edges = edges;
    }

    fn split_targets(&mut self, edges: &[(Symbol, u32)]) {
        for &(_, edge) in edges {
            let target = self.graph.out.items()[edge as usize].state;
            let old = self.counter_of[edge as usize];
            if self.new_counter[target as usize] == NONE {
                self.new_counter[target as usize] = self.unused_counter();
                self.targets.push((target, old));
                self.partition.mark(target);
            }
            let new = self.new_counter[target as usize];
            self.counter_of[edge as usize] = new;
            self.counts[new as usize] += 1;
            if old != NONE {
                self.counts[old as usize] -= 1;
            }
        }
        self.partition.split();

        for (target, old) in self.targets.drain(..) {
            self.new_counter[target as usize] = NONE;
            if old != NONE && self.counts[old as usize] == 0 {
                self.free_counters.push(old);
                self.partition.mark(target);
            }
        }
        self.partition.split();
    }

    fn unused_counter(&mut self) -> u32 {
        self.free_counters.pop().unwrap_or_else(|| {
            self.counts.push(0);
            self.counts.len() as u32 - 1
        })
    }
}
