//! Joins the pairs of tied states that must be ordered alike. A *block* is a set of states that
//! refinement leaves tied.
//!
//! For edges u → u′ and v → v′ with one label, where u ≠ v and u′ ≠ v′, u comes before v exactly
//! when u′ comes before v′. Such links cut the pairs inside blocks into *classes*, and one choice
//! orders a whole class. A pair that is linked to a pair across blocks has no choice.
//!
//! Each class is found by a breadth-first search, the class without a choice first. A search that
//! reaches some pair in both orders has found a conflict, and its tree spells the proof. The cost
//! is one step for each pair of states in a block, and two for each link.

use std::ops::Range;

use super::blocks::Blocks;
use super::budget::{Budget, Stop};
use super::conflict::{Chain, Forced, Link, Pair, Proof};
use super::graph::Edge;
use crate::automaton::{NONE, Rows, State};

/// What one pair may take here and in the search: its entries in the tables and in the queue.
const BYTES_PER_PAIR: u64 = 40;

/// What it costs to sort and renumber one edge.
const STEPS_PER_EDGE: u64 = 16;

/// The class whose choice is fixed: it is always true.
pub(super) const FORCED: u32 = 0;

/// The claim that the choice of a class is true, or that it is false.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Literal(u32);

impl Literal {
    const UNSET: Literal = Literal(NONE);

    fn new(class: u32, choice: bool) -> Self {
        Literal(class * 2 + u32::from(choice))
    }

    pub fn class(self) -> u32 {
        self.0 / 2
    }

    pub fn choice(self) -> bool {
        self.0 % 2 == 1
    }
}

/// The indices of the two edges by which a pair was reached.
type Cause = [u32; 2];

/// For the pair at which the search of a class began.
const NO_CAUSE: Cause = [NONE; 2];

/// The classes of one component. Its states are renumbered from 0 in the guessed order, and all
/// pairs and edges here use the new numbers.
pub(super) struct Pairs {
    /// Each state's number in the automaton.
    pub states: Vec<State>,
    pub blocks: Vec<Range<u32>>,
    /// For each class, a pair that is in order if its choice is true. That of [`FORCED`] is unused.
    pub roots: Vec<Pair>,
    /// For each state, where its block begins.
    block_start: Vec<u32>,
    /// For each state, where its pairs with the earlier states of its block begin in `literals`.
    row_start: Vec<usize>,
    /// For each pair, the literal that holds when its lower-numbered state comes first.
    literals: Vec<Literal>,
}

impl Pairs {
    /// `edges` start in one component of tied states. `position` is a guess at the order, and the
    /// edges are sorted by the position of their target and then of their source.
    pub fn join(
        blocks: &Blocks,
        position: &[u32],
        edges: &[Edge],
        budget: &mut Budget,
    ) -> Result<Pairs, Stop> {
        let pairs = Pairs::unjoined(blocks, position, edges, budget)?;
        let number = |state: State| {
            let is_earlier = |&other: &State| position[other as usize] < position[state as usize];
            pairs.states.partition_point(is_earlier) as u32
        };
        let renumber = |edge: &Edge| Edge {
            from: number(edge.from),
            label: edge.label,
            to: number(edge.to),
        };
        let edges: Vec<Edge> = edges.iter().map(renumber).collect();
        let count = pairs.states.len();
        let mut joiner = Joiner {
            blocks,
            leaving: Rows::group(count, edges.iter().map(|edge| edge.from).zip(0..)),
            entering: Rows::group(count, edges.iter().map(|edge| edge.to).zip(0..)),
            edges,
            causes: vec![NO_CAUSE; pairs.literals.len()],
            queue: Vec::new(),
            pairs,
        };
        joiner.join_forced(budget)?;
        joiner.join_free(budget)?;
        Ok(joiner.pairs)
    }

    fn unjoined(
        blocks: &Blocks,
        position: &[u32],
        edges: &[Edge],
        budget: &mut Budget,
    ) -> Result<Pairs, Stop> {
        budget.spend(STEPS_PER_EDGE * edges.len() as u64)?;
        let mut states: Vec<State> = edges.iter().flat_map(|edge| [edge.from, edge.to]).collect();
        states.sort_by_key(|&state| position[state as usize]);
        states.dedup();

        let mut ranges = Vec::new();
        let mut block_start = Vec::new();
        let mut row_start = Vec::new();
        let mut pair_count = 0u64;
        for block in states.chunk_by(|&u, &v| blocks.of(u) == blocks.of(v)) {
            let first = block_start.len() as u32;
            ranges.push(first..first + block.len() as u32);
            for earlier in 0..block.len() as u64 {
                block_start.push(first);
                row_start.push(pair_count as usize);
                pair_count += earlier;
            }
        }
        // Each pair may be a class of its own, and its literals must fit in 32 bits.
        if pair_count > budget.steps.min(u64::from(NONE / 4)) {
            return Err(Stop::OutOfSteps);
        }
        budget.check_memory(pair_count * BYTES_PER_PAIR)?;
        budget.spend(pair_count)?;
        Ok(Pairs {
            states,
            blocks: ranges,
            roots: vec![[0, 0]],
            block_start,
            row_start,
            literals: vec![Literal::UNSET; pair_count as usize],
        })
    }

    pub fn len(&self) -> usize {
        self.literals.len()
    }

    fn share_block(&self, [u, v]: Pair) -> bool {
        self.block_start[u as usize] == self.block_start[v as usize]
    }

    fn index(&self, [u, v]: Pair) -> usize {
        debug_assert!(u != v && self.share_block([u, v]));
        let (low, high) = (u.min(v), u.max(v) as usize);
        self.row_start[high] + (low - self.block_start[high]) as usize
    }

    /// The literal that holds exactly when u comes before v.
    pub fn literal(&self, [u, v]: Pair) -> Literal {
        let stored = self.literals[self.index([u, v])];
        Literal::new(stored.class(), stored.choice() == (u < v))
    }
}

struct Joiner<'a> {
    blocks: &'a Blocks<'a>,
    pairs: Pairs,
    /// Sorted by target, and therefore by label: all edges into a block share one label.
    edges: Vec<Edge>,
    /// Indices into `edges`, for each state.
    leaving: Rows<u32>,
    entering: Rows<u32>,
    causes: Vec<Cause>,
    /// The pairs of the newest class, each in the order that a true choice gives it.
    queue: Vec<Pair>,
}

impl Joiner<'_> {
    /// Finds the class [`FORCED`], from the edges that leave one block for different blocks.
    fn join_forced(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        let count = self.edges.len();
        for first in 0..count {
            let edge = self.edges[first];
            let target_block = self.pairs.block_start[edge.to as usize];
            let later = self
                .edges
                .partition_point(|other| self.pairs.block_start[other.to as usize] <= target_block);
            for second in later..count {
                let other = self.edges[second];
                // No edges cross between blocks, so those that leave this block lie together.
                if other.label != edge.label || !self.pairs.share_block([edge.from, other.from]) {
                    break;
                }
                budget.spend(1)?;
                self.follow([first as u32, second as u32], false)?;
            }
        }
        self.spread(budget)
    }

    fn join_free(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        // Neighbours in the guess come first, because the guess is most often right about them.
        for block in self.pairs.blocks.clone() {
            for distance in 1..block.len() as u32 {
                for u in block.start..block.end - distance {
                    let root = [u, u + distance];
                    if self.pairs.literals[self.pairs.index(root)] == Literal::UNSET {
                        self.pairs.roots.push(root);
                        self.add(root, NO_CAUSE);
                        self.spread(budget)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Follows every link from the pairs in the queue, until the class is complete.
    fn spread(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        let mut done = 0;
        while let Some(&[u, v]) = self.queue.get(done) {
            done += 1;
            for first in self.leaving.span(u) {
                let first = self.leaving.items()[first];
                let alike = self.leaving_with_label_of(v, first);
                budget.spend(1 + alike.len() as u64)?;
                for second in alike {
                    self.follow([first, self.leaving.items()[second]], true)?;
                }
            }
            for first in self.entering.span(u) {
                budget.spend(self.entering[v].len() as u64)?;
                for second in self.entering.span(v) {
                    let edges = self.entering.items();
                    self.follow([edges[first], edges[second]], false)?;
                }
            }
        }
        self.queue.clear();
        Ok(())
    }

    /// Where in `leaving` the edges lie that leave `state` with the same label as `edge`.
    fn leaving_with_label_of(&self, state: State, edge: u32) -> Range<usize> {
        let label = |edge: u32| self.edges[edge as usize].label;
        let (row, start) = (&self.leaving[state], self.leaving.span(state).start);
        let first = row.partition_point(|&other| label(other) < label(edge));
        let past = row.partition_point(|&other| label(other) <= label(edge));
        start + first..start + past
    }

    fn link(&self, cause: Cause, is_forward: bool) -> Link {
        Link {
            edges: cause.map(|edge| self.edges[edge as usize]),
            is_forward,
        }
    }

    /// Puts the conclusion of a link in the newest class, where its premise is.
    fn follow(&mut self, cause: Cause, is_forward: bool) -> Result<(), Stop> {
        let link = self.link(cause, is_forward);
        let pair = link.conclusion();
        // A link to a pair across blocks has been followed from that end.
        if pair[0] == pair[1] || !self.pairs.share_block(pair) {
            return Ok(());
        }
        if self.pairs.literals[self.pairs.index(pair)] == Literal::UNSET {
            self.add(pair, cause);
        } else if !self.pairs.literal(pair).choice() {
            return Err(self.conflict(link).into());
        }
        Ok(())
    }

    fn add(&mut self, pair: Pair, cause: Cause) {
        let class = self.pairs.roots.len() as u32 - 1;
        let index = self.pairs.index(pair);
        self.pairs.literals[index] = Literal::new(class, pair[0] < pair[1]);
        self.causes[index] = cause;
        self.queue.push(pair);
    }

    /// The proof, where `link` concludes the reverse of a pair that was reached before.
    fn conflict(&self, link: Link) -> Proof {
        let [u, v] = link.conclusion();
        let (to_premise, to_reverse) = (self.chain_to(link.premise()), self.chain_to([v, u]));
        let link = self.in_automaton(link);

        if to_premise.first == to_reverse.first {
            // Go from where the two chains part down the one, and back up the other in reverse.
            let alike = to_premise.links.iter().zip(&to_reverse.links);
            let shared = alike.take_while(|(one, other)| one == other).count();
            let back_up = to_reverse.links[shared..].iter().rev();
            let mut links = to_premise.links[shared..].to_vec();
            links.push(link);
            links.extend(back_up.map(|link| link.converse().mirrored()));
            let first = links[0].premise();
            return Proof::Reversal(Chain { first, links });
        }

        let (premise, reverse) = (self.forced(to_premise), self.forced(to_reverse));
        if link.is_forward {
            Proof::Crossing {
                edges: link.edges,
                sources: premise,
                targets: reverse,
            }
        } else {
            Proof::Crossing {
                edges: link.mirrored().edges,
                sources: reverse,
                targets: premise,
            }
        }
    }

    /// The chain to `pair` from the root of its class, or from a pair across blocks. It has the
    /// automaton's numbers.
    fn chain_to(&self, mut pair: Pair) -> Chain {
        let mut links = Vec::new();
        while self.pairs.share_block(pair) {
            let cause = self.causes[self.pairs.index(pair)];
            if cause == NO_CAUSE {
                break;
            }
            let forward = self.link(cause, true);
            let link = if forward.conclusion() == pair {
                forward
            } else {
                forward.converse()
            };
            pair = link.premise();
            links.push(self.in_automaton(link));
        }
        links.reverse();
        let first = pair.map(|state| self.pairs.states[state as usize]);
        Chain { first, links }
    }

    /// Puts the reason for a chain's first pair, which lies across blocks, in front of it.
    fn forced(&self, chain: Chain) -> Forced {
        let mut forced = self.blocks.reason(chain.first);
        forced.chain.links.extend(chain.links);
        forced
    }

    fn in_automaton(&self, link: Link) -> Link {
        let edges = link.edges.map(|edge| Edge {
            from: self.pairs.states[edge.from as usize],
            label: edge.label,
            to: self.pairs.states[edge.to as usize],
        });
        Link { edges, ..link }
    }
}
