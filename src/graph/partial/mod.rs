//! The co-lex partial order of any graph, and the fewest chains that hold it.
//!
//! 1. `rooted` adds a root, with an edge into each start and into each other source.
//! 2. `blocks` merges the states that no search can tell apart.
//! 3. `intervals` orders the blocks if they form a DFA, and `pairs` if they do not.
//! 4. Each of those two also finds the chains and the Hasse diagram of its order.
//!
//! For such orders, see Cotumaccio et al., *Co-lexicographically Ordering Automata and Regular
//! Languages* (2023).

mod bits;
mod blocks;
mod intervals;
mod matching;
mod pairs;
mod rooted;

use super::sort::refuse_epsilon;
use crate::automaton::{NONE, Nfa, Rows, State};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::numbers::grouped;
use intervals::IntervalOrder;
use pairs::PairOrder;
use rooted::Rooted;

/// The order in which any graph can be sorted in part.
///
/// States share a *block* if the same labels enter them from the same blocks. The order is the
/// largest in which u < v implies that no label into u is greater than one into v, and that
/// u′ ≤ v′ for edges u′ → u and v′ → v with one label. A start counts as entered by a least label,
/// and any other source by the next. Blocks are numbered from 0, so that u < v has the lesser
/// number first.
///
/// A Wheeler graph has width 1, but width 1 does not make a Wheeler graph.
///
/// ```
/// use wheeler::graph::PartialOrder;
/// use wheeler::{Limits, Nfa};
///
/// let edges = [("s", "a", "x"), ("s", "b", "y"), ("x", "c", "x"), ("y", "c", "y")];
/// let limits = Limits::default();
/// let order = PartialOrder::of(&Nfa::new("s", [], edges), &limits)?;
/// assert_eq!(Vec::from_iter(order.blocks()), [[0], [1], [2]]);
/// assert_eq!(order.covers(&limits)?, [[0, 1], [0, 2]]);
/// assert_eq!(order.width(), 2);
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PartialOrder {
    blocks: Rows<State>,
    chains: Rows<u32>,
    relation: Relation,
}

#[derive(Clone, Debug)]
enum Relation {
    Intervals(IntervalOrder),
    Pairs(PairOrder),
}

impl PartialOrder {
    /// The most blocks that are ordered, unless they form a DFA whose states can all be reached.
    pub const MOST_BLOCKS: usize = 10_000;

    /// Finds the blocks, their order and the chains.
    ///
    /// For n states and m edges, the blocks take O(m log m) time, and so does the rest if they form
    /// a DFA whose states can all be reached. Otherwise the order takes O(nm) time and O(n²) space.
    ///
    /// # Errors
    /// If there is an ε-move, or the second case goes past [`MOST_BLOCKS`](Self::MOST_BLOCKS) or
    /// the memory limit.
    pub fn of(nfa: &Nfa, limits: &Limits) -> Result<Self> {
        refuse_epsilon(nfa)?;
        let mut graph = Rooted::new(nfa);
        // The node of `graph` that each state is in.
        let mut nodes: Vec<u32> = (1..=nfa.state_count() as u32).collect();
        let mut is_dfa = graph.is_reachable_dfa();
        if !is_dfa {
            let merged = blocks::coarsest(&graph);
            graph = graph.quotient(&merged);
            nodes = merged[1..].to_vec();
            is_dfa = graph.is_reachable_dfa();
        }

        let (sorted, chains, relation) = if is_dfa {
            let (sorted, order) = IntervalOrder::of(graph)?;
            (sorted, order.chains(), Relation::Intervals(order))
        } else {
            let (sorted, order) = PairOrder::of(&graph, limits)?;
            (sorted, order.chains(), Relation::Pairs(order))
        };
        let mut block_of = vec![NONE; sorted.len() + 1];
        for (block, &node) in (0..).zip(&sorted) {
            block_of[node as usize] = block;
        }
        let blocks = nodes.iter().map(|&node| block_of[node as usize]);
        Ok(PartialOrder {
            blocks: Rows::group(sorted.len(), blocks.zip(0..)),
            chains,
            relation,
        })
    }

    /// The states of each block.
    pub fn blocks(&self) -> impl ExactSizeIterator<Item = &[State]> + Clone {
        self.blocks.ids().map(|block| &self.blocks[block])
    }

    /// The fewest chains that hold every block once. Each lists its blocks, least first.
    pub fn chains(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.chains.ids().map(|chain| &self.chains[chain])
    }

    /// The number of chains, which is the most blocks of which no two are ordered. O(1) time.
    pub fn width(&self) -> usize {
        self.chains.len()
    }

    /// The edges of the Hasse diagram, sorted: each pair of blocks u < v with none between them.
    ///
    /// # Errors
    /// If there are more than the limit on states allows. n blocks can have n²/4.
    pub fn covers(&self, limits: &Limits) -> Result<Vec<[u32; 2]>> {
        let most = usize::try_from(limits.states).unwrap_or(usize::MAX);
        let covers = match &self.relation {
            Relation::Intervals(order) => order.covers(most),
            Relation::Pairs(order) => order.covers(most),
        };
        covers.ok_or_else(|| {
            let most = grouped(limits.states);
            let cause = format!("the Hasse diagram has more than the limit of {most} edges");
            Error::past(Limit::States, cause)
        })
    }
}
