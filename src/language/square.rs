//! The pruned square, built directly in O(mp) time as in Appendix B of the paper.
//!
//! The *square* of a DFA has the pairs of states as its states, and takes (u, v) to (u′, v′) if one
//! symbol takes u to u′ and v to v′. The *pruned* square keeps the pairs of distinct states whose
//! intervals overlap.
//!
//! Sort the states by infimum. The later states that overlap a state u are then those right after
//! it, up to the first whose infimum is at least the supremum of u. So the pairs can be listed
//! without trying any that fails. The same holds for the transitions on one symbol, sorted by the
//! infimum of their source. Only the sources need a test, because overlap is *inherited*: if two
//! intervals overlap, so do those of their successors by one symbol.
//!
//! The paper is Becker et al., *Optimal Wheeler Language Recognition* (2023).

use super::cycle::{Cycle, Pair};
use crate::automaton::{Dfa, NONE, Rows, State};
use crate::error::Result;
use crate::language::colex::{End, Intervals};
use crate::limits::{Limits, check_available};

const JOB: &str = "building the pruned square";

/// Pairs and arcs are numbered with 32 bits, which is enough for a square of this size.
const LARGEST_BYTES: u64 = 15 << 30;

/// The size of the pruned square, counting (u, v) and (v, u) apart as the paper does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct SquareSize {
    pub states: u64,
    pub transitions: u64,
}

impl SquareSize {
    /// Counts without building, in O(n + m + σ) time. It sweeps over the intervals, and pairs each
    /// state with those that are open when its own interval opens.
    pub fn of(dfa: &Dfa, intervals: &Intervals) -> Self {
        let arrival_of = number_arrivals(dfa);
        let transitions_of = |state| dfa.out[state].iter().zip(&arrival_of[dfa.out.span(state)]);
        let mut open_states = 0;
        // The transitions that leave open states, counted by label and by arrival.
        let mut open_by_label = vec![0u32; dfa.alphabet.len()];
        let mut open_by_arrival = vec![0u32; arrival_of.len()];

        let mut size = SquareSize::default();
        let mut by_supremum = intervals.sorted_by(End::Sup).into_iter().peekable();
        for state in intervals.sorted_by(End::Inf) {
            let has_closed = |&other: &State| intervals[other].sup <= intervals[state].inf;
            while let Some(closed) = by_supremum.next_if(has_closed) {
                open_states -= 1;
                for (step, &arrival) in transitions_of(closed) {
                    open_by_label[step.label as usize] -= 1;
                    open_by_arrival[arrival as usize] -= 1;
                }
            }
            size.states += 2 * open_states;
            open_states += 1;
            for (step, &arrival) in transitions_of(state) {
                let same_label = &mut open_by_label[step.label as usize];
                let same_arrival = &mut open_by_arrival[arrival as usize];
                // Two transitions with one arrival lead to the diagonal, so they do not count.
                size.transitions += 2 * u64::from(*same_label - *same_arrival);
                *same_label += 1;
                *same_arrival += 1;
            }
        }
        size
    }
}

/// A transition's *arrival* is its label together with its target. This gives each transition a
/// number below m that is the same exactly for equal arrivals.
fn number_arrivals(dfa: &Dfa) -> Vec<u32> {
    let steps = dfa.out.items();
    let by_label = Rows::group(
        dfa.alphabet.len(),
        steps.iter().map(|step| step.label).zip(0u32..),
    );
    let mut arrival_of = vec![0; steps.len()];
    // For the label in hand, the first transition into each state. Its index is the number.
    let mut first_into = vec![NONE; dfa.state_count()];
    for same_label in by_label.iter() {
        for &index in same_label {
            let first = &mut first_into[steps[index as usize].state as usize];
            *first = index.min(*first);
            arrival_of[index as usize] = *first;
        }
        for &index in same_label {
            first_into[steps[index as usize].state as usize] = NONE;
        }
    }
    arrival_of
}

/// Each pair of overlapping states once, from a list by increasing infimum with no empty interval.
pub(crate) fn overlapping_pairs(
    intervals: &Intervals,
    sorted: &[State],
) -> impl Iterator<Item = Pair> + Clone {
    sorted.iter().enumerate().flat_map(move |(at, &u)| {
        let later = partners(&sorted[at + 1..], intervals[u].sup, |&v| intervals[v].inf);
        later.iter().map(move |&v| (u, v))
    })
}

/// The leading items whose infimum lies below `sup`, of a list by increasing infimum.
pub(super) fn partners<T>(sorted: &[T], sup: u32, inf: impl Fn(&T) -> u32) -> &[T] {
    &sorted[..sorted.partition_point(|item| inf(item) < sup)]
}

/// Numbers the unordered pairs of overlapping states without gaps.
struct PairNumbers {
    /// The states that can be in a pair, by increasing infimum. A *position* is an index here.
    sorted: Vec<State>,
    /// The pair of the positions i < j has the number `first[i] + j - i - 1`.
    first: Vec<u32>,
}

impl PairNumbers {
    fn new(intervals: &Intervals) -> Self {
        let sorted = intervals.sorted_by(End::Inf);
        let mut first = vec![0];
        for (at, &u) in sorted.iter().enumerate() {
            let later = partners(&sorted[at + 1..], intervals[u].sup, |&v| intervals[v].inf);
            first.push(first[at] + later.len() as u32);
        }
        PairNumbers { sorted, first }
    }

    /// The number of the pair at two positions, in either order.
    fn number(&self, i: u32, j: u32) -> u32 {
        self.first[i.min(j) as usize] + i.abs_diff(j) - 1
    }

    fn pair(&self, number: u32) -> Pair {
        let i = self.first.partition_point(|&first| first <= number) - 1;
        let j = i + 1 + (number - self.first[i]) as usize;
        (self.sorted[i], self.sorted[j])
    }
}

/// A transition, with its ends given as positions.
#[derive(Clone, Copy, Default)]
struct Move {
    from: u32,
    to: u32,
}

/// The pruned square on unordered pairs, which halves it.
pub(super) struct PrunedSquare {
    numbers: PairNumbers,
    /// Each pair's successors.
    arcs: Rows<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    OnPath,
    Finished,
}

/// A pair on the path of the depth-first search.
struct Frame {
    pair: u32,
    arcs_done: u32,
}

impl PrunedSquare {
    pub fn build(dfa: &Dfa, intervals: &Intervals, limits: &Limits) -> Result<Self> {
        let size = SquareSize::of(dfa, intervals);
        let pair_count = size.states / 2;
        let bytes = 5 * pair_count + 4 * (size.transitions / 2);
        let limits = Limits {
            memory_bytes: limits.memory_bytes.min(LARGEST_BYTES),
            ..*limits
        };
        limits.check_memory(bytes, JOB)?;
        check_available(bytes, JOB)?;

        let numbers = PairNumbers::new(intervals);
        let by_label = moves_by_label(dfa, &numbers.sorted);
        let interval = |position: u32| intervals[numbers.sorted[position as usize]];
        let number = |i: u32, j: u32| numbers.number(i, j);
        // Each move is paired with the later moves on its symbol whose sources overlap its own.
        let arcs = by_label.iter().flat_map(|moves| {
            moves
                .iter()
                .enumerate()
                .flat_map(move |(at, &Move { from, to })| {
                    let infimum = |other: &Move| interval(other.from).inf;
                    partners(&moves[at + 1..], interval(from).sup, infimum)
                        .iter()
                        .filter(move |other| other.to != to)
                        .map(move |other| (number(from, other.from), number(to, other.to)))
                })
        });
        let arcs = Rows::group(pair_count as usize, arcs);
        Ok(PrunedSquare { numbers, arcs })
    }

    #[cfg(test)]
    pub fn size(&self) -> SquareSize {
        SquareSize {
            states: 2 * self.arcs.len() as u64,
            transitions: 2 * self.arcs.items().len() as u64,
        }
    }

    /// The first cycle that a depth-first search meets.
    pub fn cycle(&self, dfa: &Dfa) -> Option<Cycle> {
        let mut visit = vec![Visit::Unseen; self.arcs.len()];
        let mut path: Vec<Frame> = Vec::new();
        for root in self.arcs.ids() {
            if visit[root as usize] == Visit::Unseen {
                visit[root as usize] = Visit::OnPath;
                path.push(Frame {
                    pair: root,
                    arcs_done: 0,
                });
            }
            while let Some(frame) = path.last_mut() {
                let Some(&next) = self.arcs[frame.pair].get(frame.arcs_done as usize) else {
                    visit[frame.pair as usize] = Visit::Finished;
                    path.pop();
                    continue;
                };
                frame.arcs_done += 1;
                match visit[next as usize] {
                    Visit::Unseen => {
                        visit[next as usize] = Visit::OnPath;
                        path.push(Frame {
                            pair: next,
                            arcs_done: 0,
                        });
                    }
                    Visit::OnPath => {
                        let cycle = path.iter().skip_while(|frame| frame.pair != next);
                        let pairs: Vec<Pair> =
                            cycle.map(|frame| self.numbers.pair(frame.pair)).collect();
                        return Some(Cycle::through(dfa, &pairs));
                    }
                    Visit::Finished => {}
                }
            }
        }
        None
    }
}

/// The paper's lists L_a: for each symbol, its transitions from `sorted`, in that order.
fn moves_by_label(dfa: &Dfa, sorted: &[State]) -> Rows<Move> {
    let mut position = vec![NONE; dfa.state_count()];
    for (at, &state) in (0..).zip(sorted) {
        position[state as usize] = at;
    }
    let position = &position;
    let moves = (0..).zip(sorted).flat_map(|(from, &state)| {
        dfa.out[state].iter().map(move |step| {
            let to = position[step.state as usize];
            (step.label, Move { from, to })
        })
    });
    Rows::group(dfa.alphabet.len(), moves)
}
