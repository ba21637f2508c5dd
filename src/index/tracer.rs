//! A search that shows its work: the ranges that it carries after each symbol.
//!
//! With an index there is one chain, which is the Wheeler order of the minimum Wheeler DFA. Without
//! one there are the p chains of the minimum DFA, and up to p ranges.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::chains::{Chains, Place};
use super::graph::ChainRange;
use super::searcher::{Engine, Searcher};
use super::sets::Sets;
use super::succinct::Index;
use crate::automaton::{MinimalDfa, Symbol};
use crate::language::Verdict;
use crate::language::colex::Intervals;
use crate::limits::Limits;

/// The states at which a prefix of the pattern ends.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reached {
    pub state_count: usize,
    /// How many chains hold such a state.
    pub range_count: usize,
    /// The ranges of the first of those chains.
    pub ranges: Vec<ChainRange>,
}

impl Reached {
    /// `ranges` are not empty, and come by increasing chain.
    fn new(mut ranges: Vec<ChainRange>, listed: usize) -> Self {
        let state_count = ranges.iter().map(|range| range.positions.len()).sum();
        let range_count = ranges.len();
        ranges.truncate(listed);
        ranges.shrink_to_fit();
        Reached {
            state_count,
            range_count,
            ranges,
        }
    }
}

/// A [`Searcher`] that also gives every step of a search.
pub struct Tracer {
    pub searcher: Searcher,
    /// Present exactly when the searcher has no index.
    chains: Option<Chains>,
}

impl Tracer {
    /// `intervals` and `verdict` are those of `dfa`.
    pub fn new(
        dfa: &MinimalDfa,
        intervals: &Intervals,
        verdict: &Verdict,
        limits: &Limits,
    ) -> Self {
        let searcher = Searcher::new(dfa, verdict, limits);
        let chains = searcher.index().is_none().then(|| Chains::new(intervals));
        Tracer { searcher, chains }
    }

    /// The states of the minimum DFA in each chain, in co-lex order, if there is no index.
    #[cfg(test)]
    pub(crate) fn chains(&self) -> Option<&crate::automaton::Rows<crate::State>> {
        self.chains.as_ref().map(|chains| &chains.members)
    }

    /// Entry k is for the first k symbols of `pattern`, so entry 0 has all states. There is an
    /// entry for every prefix, also for those that reach nothing. Each lists at most `listed`
    /// ranges.
    pub fn steps(&self, pattern: &[Symbol], listed: usize) -> Vec<Reached> {
        let mut steps = match (&self.searcher.engine, &self.chains) {
            (Engine::Index(index), _) => steps_in_index(index, pattern, listed),
            (Engine::Sets(sets), Some(chains)) => steps_in_chains(sets, chains, pattern, listed),
            (Engine::Sets(_), None) => unreachable!("there are chains where there is no index"),
        };
        steps.resize(pattern.len() + 1, Reached::default());
        steps
    }
}

/// The steps that reach some state.
fn steps_in_index(index: &Index, pattern: &[Symbol], listed: usize) -> Vec<Reached> {
    let mut steps = Vec::new();
    let mut symbols = pattern.iter();
    let mut reached = index.range(&[]);
    while let Some(range) = reached {
        let only = ChainRange {
            chain: 0,
            positions: range.clone(),
        };
        steps.push(Reached::new(vec![only], listed));
        reached = symbols
            .next()
            .and_then(|&symbol| index.follow(range, &[symbol]));
    }
    steps
}

/// The steps that reach some state.
fn steps_in_chains(
    sets: &Sets,
    chains: &Chains,
    pattern: &[Symbol],
    listed: usize,
) -> Vec<Reached> {
    let whole_chain = |chain: u32| ChainRange {
        chain,
        positions: 0..chains.members[chain].len() as u32,
    };
    let whole_chains = chains.members.ids().map(whole_chain).collect();
    let mut steps = vec![Reached::new(whole_chains, listed)];

    // All are empty between steps, so a step costs only as much as it has states.
    let mut by_chain = vec![0..0; chains.members.len()];
    sets.follow(pattern, &mut |states| {
        let mut touched = Vec::new();
        for &state in states {
            let Place { chain, position } = chains.places[state as usize];
            let range: &mut Range<u32> = &mut by_chain[chain as usize];
            if Range::is_empty(range) {
                touched.push(chain);
                *range = position..position + 1;
            } else {
                *range = range.start.min(position)..range.end.max(position + 1);
            }
        }
        touched.sort_unstable();
        let take_range = |chain: u32| ChainRange {
            chain,
            positions: std::mem::take(&mut by_chain[chain as usize]),
        };
        let reached = Reached::new(touched.into_iter().map(take_range).collect(), listed);
        debug_assert_eq!(reached.state_count, states.len(), "no range has a gap");
        steps.push(reached);
    });
    steps
}
