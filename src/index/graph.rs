//! Searches any graph as it stands, with one range of states in each chain.
//!
//! The chains are the Wheeler order if the graph has one, and else those of its partial order. The
//! states at which a pattern ends form one range in each chain (Cotumaccio et al.,
//! *Co-lexicographically Ordering Automata and Regular Languages*, 2023).
//!
//! Edges with one label that lead from one chain to one chain form a *bundle*. They never cross. So
//! of those that leave a range, the first and the last bound the states that are reached, and two
//! binary searches find them. A symbol costs O(log m) time for each bundle that leaves a chain with
//! a range: one in a Wheeler graph, and at most p² in p chains.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, Rows, State, Symbol};
use crate::error::{Error, Result};
use crate::graph::PartialOrder;
use crate::graph::sort::{Outcome, wheeler_order};
use crate::limits::Limits;

/// Adjacent states of one chain.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChainRange {
    /// The chain's number, from 0.
    pub chain: u32,
    /// Positions in the chain, from 0. It is not empty.
    pub positions: Range<u32>,
}

/// Finds the states at which the paths with a given label end, in any automaton without ε-moves.
///
/// Nothing is trimmed, so a path need not lie on the way from a start to an accepting state.
///
/// ```
/// use wheeler::index::GraphSearcher;
/// use wheeler::sort::DEFAULT_BUDGET;
/// use wheeler::{Limits, Nfa};
///
/// let edges = [("s", "a", "x"), ("s", "b", "y"), ("x", "c", "x"), ("y", "c", "y")];
/// let nfa = Nfa::new("s", ["x"], edges);
/// let searcher = GraphSearcher::new(&nfa, DEFAULT_BUDGET, &Limits::default())?;
/// assert!(!searcher.is_wheeler());
/// assert_eq!(Vec::from_iter(searcher.chains()), [&[0, 1][..], &[2]]);
///
/// let [a, c] = [0, 2];
/// let ranges = searcher.ranges(&[c, c]).into_iter().map(|range| (range.chain, range.positions));
/// assert_eq!(Vec::from_iter(ranges), [(0, 1..2), (1, 0..1)]);
/// assert!(searcher.accepts(&[a, c]) && !searcher.accepts(&[c, c]));
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GraphSearcher {
    chains: Rows<State>,
    /// For each chain, the bundles that leave it, by label.
    bundles: Rows<Bundle>,
    /// The edges of each bundle, in order.
    edges: Vec<Edge>,
    starts: Vec<ChainRange>,
    /// For each place in [`GraphSearcher::order`], and for its end, the accepting states before it.
    accepting_before: Vec<u32>,
    is_wheeler: bool,
    past_limit: Option<Error>,
}

#[derive(Clone, Debug)]
struct Bundle {
    label: Symbol,
    target_chain: u32,
    edges: Range<u32>,
}

/// A range never splits a block, so an edge counts as leading from one whole block to another.
#[derive(Clone, Copy, Debug)]
struct Edge {
    /// The first position of the source's block.
    from: u32,
    /// The first position of the target's block, and the one past it.
    to: [u32; 2],
}

/// Where a state's block lies.
#[derive(Clone, Copy, Default)]
struct Place {
    chain: u32,
    block: [u32; 2],
}

/// The chains while they are listed.
struct Layout {
    chains: Rows<State>,
    places: Vec<Place>,
}

impl Layout {
    fn push_chain<'a>(&mut self, blocks: impl Iterator<Item = &'a [State]> + Clone) {
        let chain = self.chains.len() as u32;
        let mut first = 0;
        for states in blocks.clone() {
            let block = [first, first + states.len() as u32];
            for &state in states {
                self.places[state as usize] = Place { chain, block };
            }
            first = block[1];
        }
        self.chains.push(blocks.flatten().copied());
    }
}

impl GraphSearcher {
    /// Sorts the states, as [`wheeler_order`] does within `budget`, and else as [`PartialOrder`]
    /// does. If that is [past a limit](GraphSearcher::past_limit), each state is a chain of its own.
    ///
    /// The rest takes O(m log m + n) time.
    ///
    /// # Errors
    /// As [`wheeler_order`].
    pub fn new(nfa: &Nfa, budget: u64, limits: &Limits) -> Result<Self> {
        let mut layout = Layout {
            chains: Rows::default(),
            places: vec![Place::default(); nfa.state_count()],
        };
        if let Outcome::Wheeler(order) = wheeler_order(nfa, budget, limits)? {
            if !order.is_empty() {
                layout.push_chain(order.chunks(1));
            }
            return Ok(GraphSearcher {
                is_wheeler: true,
                ..GraphSearcher::with_layout(nfa, layout)
            });
        }
        let order = PartialOrder::of(nfa, limits);
        if let Ok(order) = &order {
            let blocks: Vec<&[State]> = order.blocks().collect();
            for chain in order.chains() {
                layout.push_chain(chain.iter().map(|&block| blocks[block as usize]));
            }
        } else {
            for state in 0..nfa.state_count() as State {
                layout.push_chain([state].chunks(1));
            }
        }
        Ok(GraphSearcher {
            past_limit: order.err(),
            ..GraphSearcher::with_layout(nfa, layout)
        })
    }

    fn with_layout(nfa: &Nfa, Layout { chains, places }: Layout) -> Self {
        // Each edge stands under the chain that it leaves, with its label and the chain it enters.
        let placed = nfa.transitions.iter().map(|transition| {
            let [from, to] = [transition.from, transition.to].map(|state| places[state as usize]);
            (
                from.chain,
                (transition.label, to.chain, from.block[0], to.block),
            )
        });
        let mut leaving = Rows::group(chains.len(), placed);
        let mut bundles = Rows::default();
        let mut edges = Vec::with_capacity(nfa.transitions.len());
        for chain in chains.ids() {
            let row = leaving.row_mut(chain);
            row.sort_unstable();
            bundles.push(row.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).map(|bundle| {
                let (label, target_chain, ..) = bundle[0];
                let first = edges.len() as u32;
                edges.extend(bundle.iter().map(|&(.., from, to)| Edge { from, to }));
                Bundle {
                    label,
                    target_chain,
                    edges: first..edges.len() as u32,
                }
            }));
        }

        let mut accepting_before = vec![0];
        let mut count = 0;
        for &state in chains.items() {
            count += u32::from(nfa.is_accepting(state));
            accepting_before.push(count);
        }
        let block_of = |&state: &State| {
            let Place { chain, block } = places[state as usize];
            let positions = block[0]..block[1];
            ChainRange { chain, positions }
        };
        GraphSearcher {
            starts: one_for_each_chain(nfa.starts.iter().map(block_of).collect()),
            chains,
            bundles,
            edges,
            accepting_before,
            is_wheeler: false,
            past_limit: None,
        }
    }

    /// Whether [`order`](GraphSearcher::order) is a Wheeler order. O(1) time.
    pub fn is_wheeler(&self) -> bool {
        self.is_wheeler
    }

    /// All states, one chain after another. O(1) time.
    pub fn order(&self) -> &[State] {
        self.chains.items()
    }

    /// The states of each chain, least first. Those of one block are adjacent.
    pub fn chains(&self) -> impl ExactSizeIterator<Item = &[State]> + Clone {
        self.chains.ids().map(|chain| &self.chains[chain])
    }

    /// Why the partial order was not found, if each state is a chain of its own for that reason.
    pub fn past_limit(&self) -> Option<&Error> {
        self.past_limit.as_ref()
    }

    /// The states at which a path labelled `pattern` ends, by increasing chain. A chain without
    /// such a state is left out. The ranges count states, not occurrences.
    pub fn ranges(&self, pattern: &[Symbol]) -> Vec<ChainRange> {
        self.follow(self.whole_chains(), pattern)
    }

    /// The [`ranges`](GraphSearcher::ranges) of each prefix of `pattern`, the empty one first.
    pub fn steps(&self, pattern: &[Symbol]) -> impl Iterator<Item = Vec<ChainRange>> {
        let mut symbols = pattern.iter();
        std::iter::successors(Some(self.whole_chains()), move |ranges| {
            symbols.next().map(|&symbol| self.step(ranges, symbol))
        })
    }

    /// Whether `word` leads from a start to an accepting state.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.follow(self.starts.clone(), word).iter().any(|range| {
            let before = &self.accepting_before[self.chains.span(range.chain).start..];
            before[range.positions.start as usize] < before[range.positions.end as usize]
        })
    }

    fn whole_chains(&self) -> Vec<ChainRange> {
        let whole = |chain: u32| ChainRange {
            chain,
            positions: 0..self.chains[chain].len() as u32,
        };
        self.chains.ids().map(whole).collect()
    }

    fn follow(&self, ranges: Vec<ChainRange>, pattern: &[Symbol]) -> Vec<ChainRange> {
        let step = |ranges: Vec<ChainRange>, &symbol| self.step(&ranges, symbol);
        pattern.iter().fold(ranges, step)
    }

    fn step(&self, ranges: &[ChainRange], symbol: Symbol) -> Vec<ChainRange> {
        let mut reached = Vec::new();
        for ChainRange { chain, positions } in ranges {
            let bundles = &self.bundles[*chain];
            let from_label = &bundles[bundles.partition_point(|bundle| bundle.label < symbol)..];
            for bundle in from_label
                .iter()
                .take_while(|bundle| bundle.label == symbol)
            {
                let edges = &self.edges[bundle.edges.start as usize..bundle.edges.end as usize];
                let first = edges.partition_point(|edge| edge.from < positions.start);
                let past = edges.partition_point(|edge| edge.from < positions.end);
                if first < past {
                    reached.push(ChainRange {
                        chain: bundle.target_chain,
                        positions: edges[first].to[0]..edges[past - 1].to[1],
                    });
                }
            }
        }
        one_for_each_chain(reached)
    }
}

/// Replaces the ranges of each chain by the least that holds them all.
fn one_for_each_chain(mut ranges: Vec<ChainRange>) -> Vec<ChainRange> {
    ranges.sort_unstable_by_key(|range| range.chain);
    ranges.dedup_by(|range, kept| {
        if range.chain != kept.chain {
            return false;
        }
        kept.positions.start = kept.positions.start.min(range.positions.start);
        kept.positions.end = kept.positions.end.max(range.positions.end);
        true
    });
    ranges
}
