//! Sorts infima and suprema by one ordered partition refinement, in O(m log n).
//!
//! A node's string is the best of its predecessors' strings (the least for an even node, the
//! greatest for an odd one), followed by one label. Nodes lie in an array cut into ordered
//! *blocks*. Runs of blocks form *groups*, and all nodes of a block have their best predecessors in
//! one group. Cutting the smaller end block off a group splits the blocks that depend on it. When
//! each group is one block, blocks are the classes of equal strings, in order.

use crate::automaton::{NONE, Rows};

/// Splits `blocks` into the classes of equal strings. The blocks are in order, and the strings of
/// each end in one label. `arcs` lead to each node that shares its block, from its best
/// predecessors at least.
pub(super) fn refine(arcs: &Rows<u32>, blocks: Rows<u32>) -> Rows<u32> {
    if blocks.len() == 0 {
        blocks
    } else {
        Refinement::new(arcs, blocks).run()
    }
}

#[derive(Clone, Copy, Default)]
struct Node {
    block: u32,
    /// Index into `order`.
    at: u32,
    /// How many predecessors lie in the block's home.
    count: u32,
    /// How many of them lie in the block being cut off; 0 between cuts.
    tally: u32,
}

#[derive(Clone, Copy)]
struct Block {
    span: Span,
    group: u32,
    /// The group that holds the best predecessors of its nodes. `NONE` for a lone node, which
    /// cannot split.
    home: u32,
    /// How many nodes are leaving it in this cut.
    moved: u32,
}

#[derive(Clone, Copy, PartialEq)]
struct Span {
    first: u32,
    past: u32,
}

impl Span {
    fn len(self) -> u32 {
        self.past - self.first
    }

    fn range(self) -> std::ops::Range<usize> {
        self.first as usize..self.past as usize
    }

    /// The `len` places at the front or at the back, and the rest.
    fn cut(self, len: u32, front: bool) -> (Span, Span) {
        let at = if front {
            self.first + len
        } else {
            self.past - len
        };
        let (head, tail) = (Span { past: at, ..self }, Span { first: at, ..self });
        if front { (head, tail) } else { (tail, head) }
    }
}

impl Block {
    fn new(span: Span, group: u32, home: u32) -> Self {
        Block {
            span,
            group,
            home: if span.len() == 1 { NONE } else { home },
            moved: 0,
        }
    }
}

struct Refinement<'a> {
    arcs: &'a Rows<u32>,
    order: Vec<u32>,
    nodes: Vec<Node>,
    blocks: Vec<Block>,
    groups: Vec<Span>,
    /// Includes each group that has two blocks or more.
    compound: Vec<u32>,
    reached: Vec<u32>,
    touched: Vec<u32>,
}

impl<'a> Refinement<'a> {
    fn new(arcs: &'a Rows<u32>, first: Rows<u32>) -> Self {
        let (mut nodes, mut blocks) = (vec![Node::default(); arcs.len()], Vec::new());
        for span in first.ids().map(|block| first.span(block)) {
            for at in span.clone() {
                nodes[first.items()[at] as usize] = Node {
                    block: blocks.len() as u32,
                    at: at as u32,
                    ..Node::default()
                };
            }
            blocks.push(Block::new(
                Span {
                    first: span.start as u32,
                    past: span.end as u32,
                },
                0,
                0,
            ));
        }
        arcs.items()
            .iter()
            .for_each(|&node| nodes[node as usize].count += 1);
        let order = first.into_items();
        let groups = vec![Span {
            first: 0,
            past: order.len() as u32,
        }];
        Refinement {
            arcs,
            order,
            nodes,
            blocks,
            groups,
            compound: vec![0],
            reached: Vec::new(),
            touched: Vec::new(),
        }
    }

    fn run(mut self) -> Rows<u32> {
        while let Some(&group) = self.compound.last() {
            let span = self.groups[group as usize];
            let [first, last] = [span.first, span.past - 1]
                .map(|at| self.nodes[self.order[at as usize] as usize].block);
            if first == last {
                self.compound.pop();
                continue;
            }
            let front =
                self.blocks[first as usize].span.len() <= self.blocks[last as usize].span.len();
            let block = &mut self.blocks[if front { first } else { last } as usize];
            let (cut, rest) = span.cut(block.span.len(), front);
            block.group = self.groups.len() as u32;
            self.groups[group as usize] = rest;
            self.groups.push(cut);
            self.tally(cut, group);
            self.gather(front);
            self.split(front);
        }
        let mut opens = vec![false; self.order.len()];
        self.blocks
            .iter()
            .for_each(|block| opens[block.span.first as usize] = true);
        let (mut classes, mut nodes) = (
            Rows::with_capacity(self.blocks.len(), opens.len()),
            self.order.into_iter(),
        );
        opens
            .chunk_by(|_, &opens| !opens)
            .for_each(|block| classes.push(nodes.by_ref().take(block.len())));
        classes
    }

    /// Counts the arcs from `cut` into each node whose home it was part of.
    fn tally(&mut self, cut: Span, home: u32) {
        for &target in self.order[cut.range()]
            .iter()
            .flat_map(|&source| &self.arcs[source])
        {
            let node = &mut self.nodes[target as usize];
            if self.blocks[node.block as usize].home == home {
                if node.tally == 0 {
                    self.reached.push(target);
                }
                node.tally += 1;
            }
        }
    }

    /// Moves the nodes whose best predecessors were cut off to that same end of their own block.
    fn gather(&mut self, front: bool) {
        for id in self.reached.drain(..) {
            let node = &mut self.nodes[id as usize];
            let tally = std::mem::take(&mut node.tally);
            let prefers = (id % 2 == 0) == front;
            if !prefers && tally < node.count {
                node.count -= tally;
                continue;
            }
            node.count = tally;
            let block = &mut self.blocks[node.block as usize];
            if block.moved == 0 {
                self.touched.push(node.block);
            }
            let to = if front {
                block.span.first + block.moved
            } else {
                block.span.past - 1 - block.moved
            };
            block.moved += 1;
            let from = std::mem::replace(&mut node.at, to);
            self.order.swap(from as usize, to as usize);
            self.nodes[self.order[from as usize] as usize].at = from;
        }
    }

    /// Gives the gathered nodes blocks of their own, at home in the newest group.
    fn split(&mut self, front: bool) {
        let newest = self.groups.len() as u32 - 1;
        for id in self.touched.drain(..) {
            let Block {
                span,
                group,
                home,
                moved,
            } = self.blocks[id as usize];
            if moved == span.len() {
                self.blocks[id as usize] = Block::new(span, group, newest);
                continue;
            }
            if self.groups[group as usize] == span {
                self.compound.push(group);
            }
            let (left, stayed) = span.cut(moved, front);
            self.blocks[id as usize] = Block::new(stayed, group, home);
            for &node in &self.order[left.range()] {
                self.nodes[node as usize].block = self.blocks.len() as u32;
            }
            self.blocks.push(Block::new(left, group, newest));
        }
    }
}
