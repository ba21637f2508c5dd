//! The pruned square, built directly in O(mp) time as in Appendix B of the paper.

use super::{Cycle, Pair};
use crate::automaton::{Dfa, NONE, Rows, State};
use crate::colex::{End, Intervals};
use crate::error::Result;
use crate::limits::Limits;

/// The size of the pruned square, counting (u, v) and (v, u) apart as the paper does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct SquareSize {
    pub states: u64,
    pub transitions: u64,
}

impl SquareSize {
    /// Counts without building, in O(m log σ) time.
    pub fn of(dfa: &Dfa, intervals: &Intervals) -> Self {
        let mut size = SquareSize::default();
        let (mut open, mut open_by_label) = (0, vec![0u64; dfa.alphabet.len()]);
        // Two transitions with one label and one target lead to the diagonal, so they do not count.
        let (merge_of, merges) = merges(dfa);
        let mut open_by_merge = vec![0u32; merges];
        let mut closing = intervals.sorted_by(End::Sup).into_iter().peekable();
        let steps = |state| dfa.out[state].iter().zip(&merge_of[dfa.out.span(state)]);
        for state in intervals.sorted_by(End::Inf) {
            while let Some(closed) =
                closing.next_if(|&other| intervals[other].sup <= intervals[state].inf)
            {
                open -= 1;
                for (step, &merge) in steps(closed) {
                    open_by_label[step.label as usize] -= 1;
                    open_by_merge[merge as usize] -= 1;
                }
            }
            size.states += 2 * open;
            open += 1;
            for (step, &merge) in steps(state) {
                size.transitions += 2
                    * (open_by_label[step.label as usize]
                        - u64::from(open_by_merge[merge as usize]));
                open_by_label[step.label as usize] += 1;
                open_by_merge[merge as usize] += 1;
            }
        }
        size
    }
}

/// Numbers the transitions so that those with one label and one target share a number; also how
/// many numbers there are.
fn merges(dfa: &Dfa) -> (Vec<u32>, usize) {
    let steps = dfa.out.items();
    let by_label = Rows::group(
        dfa.alphabet.len(),
        steps.iter().map(|step| step.label).zip(0u32..),
    );
    let (mut merge_of, mut count) = (vec![0; steps.len()], 0);
    let mut latest = vec![(NONE, 0); dfa.state_count()];
    for (label, &at) in by_label.entries() {
        let latest = &mut latest[steps[at as usize].state as usize];
        if latest.0 != label {
            *latest = (label, count);
            count += 1;
        }
        merge_of[at as usize] = latest.1;
    }
    (merge_of, count as usize)
}

/// Each pair of overlapping states once, from a list by increasing infimum with no empty interval.
/// The partners that follow a state in such a list are adjacent to it.
pub(crate) fn overlapping_pairs(
    intervals: &Intervals,
    sorted: &[State],
) -> impl Iterator<Item = Pair> + Clone {
    sorted.iter().enumerate().flat_map(move |(at, &u)| {
        partners(&sorted[at + 1..], intervals[u].sup, |&v| intervals[v].inf)
            .iter()
            .map(move |&v| (u, v))
    })
}

/// The leading items whose infimum lies below `sup`.
pub(super) fn partners<T>(sorted: &[T], sup: u32, inf: impl Fn(&T) -> u32) -> &[T] {
    &sorted[..sorted.partition_point(|item| inf(item) < sup)]
}

/// The square on unordered pairs, which halves it.
pub(super) struct PrunedSquare {
    /// By increasing infimum.
    sorted: Vec<State>,
    /// The pair of `sorted[i]` and `sorted[j]`, with i < j, has the number `first[i] + j - i - 1`.
    first: Vec<u32>,
    arcs: Rows<u32>,
}

impl PrunedSquare {
    pub fn build(dfa: &Dfa, intervals: &Intervals, limits: &Limits) -> Result<Self> {
        let size = SquareSize::of(dfa, intervals);
        let (pairs, arcs) = (size.states / 2, size.transitions / 2);
        // Pairs and arcs are numbered with 32 bits.
        let limits = Limits {
            memory_bytes: limits.memory_bytes.min(15 << 30),
            ..*limits
        };
        limits.check_memory(5 * pairs + 4 * arcs, "building the pruned square")?;

        let sorted = intervals.sorted_by(End::Inf);
        let (mut first, mut position) = (vec![0], vec![NONE; dfa.state_count()]);
        for (at, &u) in sorted.iter().enumerate() {
            position[u as usize] = at as u32;
            first.push(
                first[at]
                    + partners(&sorted[at + 1..], intervals[u].sup, |&v| intervals[v].inf).len()
                        as u32,
            );
        }
        let number = |i: u32, j: u32| first[i.min(j) as usize] + i.abs_diff(j) - 1;

        // The lists L_a, as positions of source and target. Overlap is inherited, so only the
        // sources are tested.
        let moves = sorted
            .iter()
            .flat_map(|&u| dfa.out[u].iter().map(move |step| (u, step)));
        let moves = moves.map(|(u, step)| {
            (
                step.label,
                (position[u as usize], position[step.state as usize]),
            )
        });
        let lists = Rows::group(dfa.alphabet.len(), moves);
        let interval = |at: u32| intervals[sorted[at as usize]];
        let sweep = lists.ids().map(|label| &lists[label]).flat_map(|list| {
            list.iter().enumerate().flat_map(move |(at, &(u, u_next))| {
                let overlapping =
                    partners(&list[at + 1..], interval(u).sup, |&(v, _)| interval(v).inf);
                let apart = overlapping
                    .iter()
                    .filter(move |&&(_, v_next)| v_next != u_next);
                apart.map(move |&(v, v_next)| (number(u, v), number(u_next, v_next)))
            })
        });
        let arcs = Rows::group(pairs as usize, sweep);
        Ok(PrunedSquare {
            sorted,
            first,
            arcs,
        })
    }

    #[cfg(test)]
    pub fn size(&self) -> SquareSize {
        SquareSize {
            states: 2 * self.arcs.len() as u64,
            transitions: 2 * self.arcs.items().len() as u64,
        }
    }

    fn pair(&self, number: u32) -> Pair {
        let at = self.first.partition_point(|&first| first <= number) - 1;
        (
            self.sorted[at],
            self.sorted[at + 1 + (number - self.first[at]) as usize],
        )
    }

    /// The first cycle that a depth-first search meets.
    pub fn cycle(&self, dfa: &Dfa) -> Option<Cycle> {
        // `Some(true)` while a pair is on the path, `Some(false)` afterwards.
        let mut on_path: Vec<Option<bool>> = vec![None; self.arcs.len()];
        let mut path = Vec::new();
        for root in self.arcs.ids() {
            if on_path[root as usize].is_none() {
                on_path[root as usize] = Some(true);
                path.push((root, 0u32));
            }
            while let Some((pair, done)) = path.last_mut() {
                let Some(&next) = self.arcs[*pair].get(*done as usize) else {
                    on_path[*pair as usize] = Some(false);
                    path.pop();
                    continue;
                };
                *done += 1;
                match on_path[next as usize] {
                    Some(false) => {}
                    Some(true) => {
                        let cycle = path
                            .iter()
                            .map(|&(pair, _)| pair)
                            .skip_while(|&pair| pair != next);
                        return Cycle::through(
                            dfa,
                            &cycle.map(|pair| self.pair(pair)).collect::<Vec<_>>(),
                        );
                    }
                    None => {
                        on_path[next as usize] = Some(true);
                        path.push((next, 0));
                    }
                }
            }
        }
        None
    }
}
