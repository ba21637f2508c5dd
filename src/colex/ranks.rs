//! All 2n ranks in O(m log n): a sort by the last few symbols, and a refinement of the ties that
//! this leaves.
//!
//! State q has two *nodes*, 2q for its infimum and 2q + 1 for its supremum.

use super::Interval;
use super::refinement::refine;
use super::suffixes::suffixes;
use crate::automaton::{Dfa, Rows, State};

/// The sort looks at up to `depth` symbols, at least one. The result does not depend on it.
pub(super) fn rank(dfa: &Dfa, depth: u32) -> Vec<Interval> {
    if dfa.state_count() == 0 {
        return Vec::new();
    }
    let [infima, suprema] = suffixes(dfa, depth);
    let runs = merged_runs([infima.sorted, suprema.sorted]);
    let mut tied = vec![false; 2 * dfa.state_count()];
    runs.iter()
        .filter(|run| run.len() > 1)
        .flatten()
        .for_each(|&node| tied[node as usize] = true);

    // Only tied nodes need their best predecessors, and only these two kinds of node take part.
    let mut arcs = Vec::new();
    for (end, all) in (0..).zip([infima.arcs, suprema.arcs]) {
        let all = all
            .into_iter()
            .map(|(from, to)| (2 * from + end, 2 * to + end));
        arcs.extend(all.filter(|&(_, to)| tied[to as usize]));
    }
    let mut involved = tied;
    arcs.iter()
        .for_each(|&(from, _)| involved[from as usize] = true);
    let mut blocks = Rows::default();
    runs.iter()
        .filter(|run| involved[run[0] as usize])
        .for_each(|run| blocks.push(run.iter().copied()));
    let refined = refine_densely(&involved, arcs, blocks);

    let (mut ranks, mut rank) = (vec![0; involved.len()], 0);
    let mut refined = refined.iter().peekable();
    for run in runs.iter() {
        let mut left = run.len();
        while left > 0 {
            let equal = refined
                .next_if(|&next| run.len() > 1 || next == run)
                .unwrap_or(run);
            equal.iter().for_each(|&node| ranks[node as usize] = rank);
            (left, rank) = (left - equal.len(), rank + 1);
        }
    }
    ranks
        .chunks_exact(2)
        .map(|ends| Interval {
            inf: ends[0],
            sup: ends[1],
        })
        .collect()
}

/// Refines under numbers with no gaps, which fit the cache better. A number keeps the parity of its
/// node.
fn refine_densely(
    involved: &[bool],
    mut arcs: Vec<(u32, u32)>,
    mut blocks: Rows<u32>,
) -> Rows<u32> {
    let (mut number, mut nodes) = (vec![0; involved.len()], [Vec::new(), Vec::new()]);
    for node in (0..involved.len()).filter(|&node| involved[node]) {
        number[node] = (2 * nodes[node % 2].len() + node % 2) as u32;
        nodes[node % 2].push(node as u32);
    }
    arcs.iter_mut()
        .flat_map(|(from, to)| [from, to])
        .chain(blocks.items_mut())
        .for_each(|id| *id = number[*id as usize]);
    let grouped = Rows::group(2 * nodes[0].len().max(nodes[1].len()), arcs.iter().copied());
    drop((number, arcs));
    let mut refined = refine(&grouped, blocks);
    refined
        .items_mut()
        .iter_mut()
        .for_each(|id| *id = nodes[*id as usize % 2][*id as usize / 2]);
    refined
}

/// The nodes by increasing key, with a row for each key.
fn merged_runs(ends: [Vec<(u64, State)>; 2]) -> Rows<u32> {
    let mut runs = Rows::with_capacity(2 * ends[0].len(), 2 * ends[0].len());
    let mut rests = ends.each_ref().map(Vec::as_slice);
    while let Some(least) = rests.iter().filter_map(|rest| Some(rest.first()?.0)).min() {
        let [infima, suprema] = [0, 1].map(|end| {
            let same;
            (same, rests[end]) = rests[end].split_at(
                rests[end]
                    .iter()
                    .take_while(|entry| entry.0 == least)
                    .count(),
            );
            same.iter().map(move |&(_, state)| 2 * state + end as u32)
        });
        runs.push(infima.chain(suprema));
    }
    runs
}
