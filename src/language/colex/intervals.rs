//! Each state's co-lex interval, and the width that the intervals give.

use super::node::End;
use super::ranks;
use crate::automaton::{Dfa, MinimalDfa, NONE, Rows, State};
use crate::error::{Error, Result};

/// The open interval between the infimum and the supremum of the words that reach a state.
///
/// Each end is a rank among the ends of all states; equal strings have equal ranks.
///
/// ```
/// use wheeler::Interval;
///
/// let wide = Interval { inf: 1, sup: 4 };
/// assert!(wide.overlaps(Interval { inf: 3, sup: 5 }));
/// assert!(!wide.overlaps(Interval { inf: 4, sup: 5 }));
///
/// let point = Interval { inf: 2, sup: 2 };
/// assert!(point.is_empty() && !wide.overlaps(point));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Interval {
    /// The rank of the infimum.
    pub inf: u32,
    /// The rank of the supremum.
    pub sup: u32,
}

impl Interval {
    /// Whether one word alone reaches the state. O(1) time.
    pub fn is_empty(self) -> bool {
        self.inf == self.sup
    }

    /// Whether some string lies strictly inside both. O(1) time.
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

/// The intervals of all states of a DFA. Index it by state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intervals {
    by_state: Vec<Interval>,
    /// The number of distinct ends.
    rank_count: usize,
}

impl Intervals {
    /// Ranks all infima and suprema in O(m log n) time.
    ///
    /// ```
    /// use wheeler::{Dfa, Interval, Intervals};
    ///
    /// // ab*: only ε reaches the start, and a ≺ ab ≺ abb ≺ … reach the other state.
    /// let dfa = Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(0, 0, 1), (1, 1, 1)])?;
    /// let intervals = Intervals::of(&dfa.minimize());
    /// assert_eq!(intervals[0], Interval { inf: 0, sup: 0 });
    /// assert_eq!(intervals[1], Interval { inf: 1, sup: 2 });
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn of(dfa: &MinimalDfa) -> Self {
        Intervals::with_head_start(dfa, u32::MAX)
    }

    /// As [`of`](Intervals::of), for a DFA that need not be minimum or trimmed.
    ///
    /// # Errors
    /// If no word reaches some state, since such a state has no interval.
    ///
    /// ```
    /// use wheeler::{Dfa, Interval, Intervals};
    ///
    /// // a* in two states, of which the second is the start.
    /// let dfa = Dfa::from_transitions(&["a"], 2, 1, [0, 1], [(1, 0, 0), (0, 0, 0)])?;
    /// let intervals = Intervals::of_reachable(&dfa)?;
    /// assert_eq!(intervals[1], Interval { inf: 0, sup: 0 });
    /// assert_eq!(intervals[0], Interval { inf: 1, sup: 2 });
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn of_reachable(dfa: &Dfa) -> Result<Self> {
        let numbers = dfa.breadth_first().number;
        if let Some(state) = numbers.iter().position(|&number| number == NONE) {
            let cause = format!("no word reaches state {state}, so it has no interval");
            return Err(Error::new(cause).remedy("Remove it, or minimise the DFA."));
        }
        Ok(Intervals::with_head_start(dfa, u32::MAX))
    }

    /// Sorts by up to `depth` last symbols before it refines. Tests lower it, to reach the
    /// refinement on small inputs.
    pub(crate) fn with_head_start(dfa: &Dfa, depth: u32) -> Self {
        let ranks = ranks::rank(dfa, depth);
        let interval = |ends: &[u32]| Interval {
            inf: ends[End::Inf as usize],
            sup: ends[End::Sup as usize],
        };
        let by_state: Vec<Interval> = ranks.chunks_exact(2).map(interval).collect();
        debug_assert!(by_state.iter().all(|interval| interval.inf <= interval.sup));
        Intervals {
            by_state,
            rank_count: ranks.iter().max().map_or(0, |&last| last as usize + 1),
        }
    }

    /// Intervals under which nothing is pruned from the square but its diagonal.
    pub(crate) fn all_overlapping(state_count: usize) -> Self {
        Intervals {
            by_state: vec![Interval { inf: 0, sup: 1 }; state_count],
            rank_count: 2,
        }
    }

    /// The co-lex width: the most states of which no two are ordered. O(n) time.
    ///
    /// ```
    /// use wheeler::{Dfa, Intervals};
    ///
    /// // (aa)*: the words of the two states alternate.
    /// let dfa = Dfa::from_transitions(&["a"], 2, 0, [0], [(0, 0, 1), (1, 0, 0)])?;
    /// assert_eq!(Intervals::of(&dfa.minimize()).width(), 2);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn width(&self) -> usize {
        let mut opening = vec![0u32; self.rank_count];
        let mut closing = vec![0u32; self.rank_count];
        let mut is_only_word = vec![false; self.rank_count];
        for interval in &self.by_state {
            if interval.is_empty() {
                is_only_word[interval.inf as usize] = true;
            } else {
                opening[interval.inf as usize] += 1;
                closing[interval.sup as usize] += 1;
            }
        }
        let mut open = 0;
        let mut width = 0;
        for rank in 0..self.rank_count {
            open -= closing[rank];
            // A state reached by one word is unordered against each interval that has the word
            // strictly inside.
            width = width.max(open + u32::from(is_only_word[rank]));
            open += opening[rank];
            width = width.max(open);
        }
        width as usize
    }

    pub(crate) fn as_slice(&self) -> &[Interval] {
        &self.by_state
    }

    /// The states whose intervals are not empty, by increasing `end`, in O(n) time. The others
    /// overlap nothing, and would end a sweep early.
    pub(crate) fn sorted_by(&self, end: End) -> Vec<State> {
        let states = (0..self.by_state.len() as State).filter(|&state| !self[state].is_empty());
        let by_rank = states.map(|state| (self[state].end(end), state));
        Rows::group(self.rank_count, by_rank).into_items()
    }
}

impl std::ops::Index<State> for Intervals {
    type Output = Interval;

    fn index(&self, state: State) -> &Interval {
        &self.by_state[state as usize]
    }
}

/// A largest subset of `states` whose open intervals share a point, in O(k log k) time for k
/// states.
pub(crate) fn deepest(intervals: &Intervals, states: &[State]) -> Vec<State> {
    // Each event is a rank, and how it changes the number of open intervals. At one rank, the
    // intervals that close sort first.
    let mut events: Vec<(u32, i32)> = Vec::new();
    for interval in states.iter().map(|&state| intervals[state]) {
        if !interval.is_empty() {
            events.extend([(interval.inf, 1), (interval.sup, -1)]);
        }
    }
    events.sort_unstable();

    // The point sought lies just above `best_rank`.
    let mut depth = 0;
    let mut best_depth = 0;
    let mut best_rank = 0;
    for (rank, change) in events {
        depth += change;
        if depth >= best_depth {
            best_depth = depth;
            best_rank = rank;
        }
    }
    let mut deepest = states.to_vec();
    deepest.retain(|&state| intervals[state].inf <= best_rank && best_rank < intervals[state].sup);
    deepest
}
