//! All 2n ranks in O(m log n): a sort by the last few symbols, and a refinement of the ties that this leaves.
//!
//! State q has two *nodes*, 2q for its infimum and 2q + 1 for its supremum.

use super::Interval;
use super::refinement::refine;
use super::suffixes::suffixes;
use crate::automaton::{Dfa, Rows};

/// The sort looks at up to `depth` symbols, at least one. The result does not depend on it.
pub(super) fn rank(dfa: &Dfa, depth: u32) -> Vec<Interval> {
    if dfa.state_count() == 0 {
        return Vec::new();
    }
    let [infima, suprema] = suffixes(dfa, depth);
    let runs = sorted_runs(infima.keys, suprema.keys);
    let mut tied = vec![false; 2 * dfa.state_count()];
    runs.iter().filter(|run| run.len() > 1).flatten().for_each(|&node| tied[node as usize] = true);

    // Only tied nodes need their best predecessors, and only these two kinds of node take part.
    let mut arcs = Vec::new();
    for (end, all) in (0..).zip([infima.arcs, suprema.arcs]) {
        let all = all.into_iter().map(|(from, to)| (2 * from + end, 2 * to + end));
        arcs.extend(all.filter(|&(_, to)| tied[to as usize]));
    }
    let mut involved = tied;
    arcs.iter().for_each(|&(from, _)| involved[from as usize] = true);
    let mut blocks = Rows::default();
    runs.iter().filter(|run| involved[run[0] as usize]).for_each(|run| blocks.push(run.iter().copied()));
    let refined = refine_densely(&involved, arcs, blocks);

    let (mut ranks, mut rank) = (vec![0; involved.len()], 0);
    let mut refined = refined.iter().peekable();
    for run in runs.iter() {
        let mut left = run.len();
        while left > 0 {
            let equal = refined.next_if(|&next| run.len() > 1 || next == run).unwrap_or(run);
            equal.iter().for_each(|&node| ranks[node as usize] = rank);
            (left, rank) = (left - equal.len(), rank + 1);
        }
    }
    ranks.chunks_exact(2).map(|ends| Interval { inf: ends[0], sup: ends[1] }).collect()
}

/// Refines under numbers with no gaps, which fit the cache better. A number keeps the parity of its node.
fn refine_densely(involved: &[bool], mut arcs: Vec<(u32, u32)>, mut blocks: Rows<u32>) -> Rows<u32> {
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
    refined.items_mut().iter_mut().for_each(|id| *id = nodes[*id as usize % 2][*id as usize / 2]);
    refined
}

/// The nodes by increasing key, with a row for each key.
fn sorted_runs(infima: Vec<u64>, suprema: Vec<u64>) -> Rows<u32> {
    let mut sorted: Vec<(u64, u32)> = Vec::with_capacity(2 * infima.len());
    sorted.extend(infima.into_iter().zip((0..).step_by(2)));
    sorted.extend(suprema.into_iter().zip((1..).step_by(2)));
    sorted.sort_unstable_by_key(|&(key, _)| key);
    let mut runs = Rows::with_capacity(sorted.len(), sorted.len());
    sorted.chunk_by(|a, b| a.0 == b.0).for_each(|same| runs.push(same.iter().map(|&(_, node)| node)));
    runs
}
