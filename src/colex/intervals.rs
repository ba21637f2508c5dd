//! Each state's co-lex interval, and the width that the intervals give.

use super::ranks;
use crate::automaton::{MinimalDfa, Rows, State};

/// One end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Inf,
    Sup,
}

/// The open interval between the infimum and the supremum of the words that reach a state.
///
/// Each end is a rank among the ends of all states; equal strings have equal ranks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Interval {
    /// The rank of the infimum.
    pub inf: u32,
    /// The rank of the supremum.
    pub sup: u32,
}

impl Interval {
    /// Whether one word alone reaches the state.
    pub fn is_empty(self) -> bool {
        self.inf == self.sup
    }

    /// Whether some string lies strictly inside both.
    pub fn overlaps(self, other: Interval) -> bool {
        self.inf.max(other.inf) < self.sup.min(other.sup)
    }

    pub(crate) fn end(self, end: End) -> u32 {
        match end {
            End::Inf => self.inf,
            End::Sup => self.sup,
        }
    }
}

/// The intervals of all states of a minimum DFA. Index it by state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intervals {
    by_state: Vec<Interval>,
    /// The number of distinct ends.
    ranks: usize,
}

impl Intervals {
    /// Ranks all infima and suprema in O(m log n) time.
    pub fn of(dfa: &MinimalDfa) -> Self {
        Intervals::with_head_start(dfa, u32::MAX)
    }

    /// Sorts by up to `depth` last symbols before it refines. Tests lower it, to reach the
    /// refinement on small inputs.
    pub(crate) fn with_head_start(dfa: &MinimalDfa, depth: u32) -> Self {
        let by_state = ranks::rank(dfa, depth);
        let ranks = by_state
            .iter()
            .map(|interval| interval.sup as usize + 1)
            .max()
            .unwrap_or(0);
        Intervals { by_state, ranks }
    }

    /// Intervals under which nothing is pruned from the square but its diagonal.
    pub(crate) fn all_overlapping(states: usize) -> Self {
        Intervals {
            by_state: vec![Interval { inf: 0, sup: 1 }; states],
            ranks: 2,
        }
    }

    /// The co-lex width: the most states of which no two are ordered.
    pub fn width(&self) -> usize {
        let (mut opening, mut closing) = (vec![0u32; self.ranks], vec![0u32; self.ranks]);
        let mut single = vec![false; self.ranks];
        for interval in &self.by_state {
            if interval.is_empty() {
                single[interval.inf as usize] = true;
            } else {
                opening[interval.inf as usize] += 1;
                closing[interval.sup as usize] += 1;
            }
        }
        let (mut open, mut width) = (0, 0);
        for rank in 0..self.ranks {
            open -= closing[rank];
            // A state reached by one word is unordered against each interval that has the word
            // strictly inside.
            width = width.max(open + opening[rank].max(single[rank].into()));
            open += opening[rank];
        }
        width as usize
    }

    pub(crate) fn as_slice(&self) -> &[Interval] {
        &self.by_state
    }

    /// The states that can be in a pair, by increasing `end`.
    /// One word gives an empty open interval, which would end a sweep early, so such states are
    /// left out.
    pub(crate) fn sorted_by(&self, end: End) -> Vec<State> {
        let open = (0..)
            .zip(&self.by_state)
            .filter(|(_, interval)| !interval.is_empty());
        Rows::group(
            self.ranks,
            open.map(|(state, interval)| (interval.end(end), state)),
        )
        .into_items()
    }
}

impl std::ops::Index<State> for Intervals {
    type Output = Interval;

    fn index(&self, state: State) -> &Interval {
        &self.by_state[state as usize]
    }
}

/// A largest subset of `states` whose open intervals share a point.
pub(crate) fn deepest(intervals: &Intervals, states: &[State]) -> Vec<State> {
    let open = states
        .iter()
        .map(|&state| intervals[state])
        .filter(|interval| !interval.is_empty());
    let mut events: Vec<(u32, i32)> = open
        .flat_map(|interval| [(interval.inf, 1), (interval.sup, -1)])
        .collect();
    events.sort_unstable();
    let (mut depth, mut best) = (0, (0, 0));
    for (rank, change) in events {
        depth += change;
        best = best.max((depth, rank));
    }
    states
        .iter()
        .copied()
        .filter(|&state| (intervals[state].inf..intervals[state].sup).contains(&best.1))
        .collect()
}
