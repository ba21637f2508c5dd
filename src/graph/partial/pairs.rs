//! The partial order of any graph, by striking out pairs.
//!
//! A pair (u, v) of distinct nodes is *out* if some label into u is greater than one into v. It is
//! also out if edges with one label lead to it from a pair that is out. The pairs that are left
//! form the largest relation that keeps both rules, and between blocks that is a partial order.
//!
//! Only a *tied* pair can go out by the second rule: one where the greatest label into u is the
//! least into v. Following both edges at once would take O(m²) time. So a pair (u′, v′) first
//! follows the edge from v′, to (u′, v), and only the first to get there follows the edges from u′.
//! That takes O(nm) time. All waiting pairs of one u′ go together, 64 to a word.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::PartialOrder;
use super::bits::{Matrix, first_not_in, insert, members, members_of_word};
use super::matching::successors_in_chains;
use super::rooted::Rooted;
use crate::automaton::{NONE, Rows, Symbol};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::numbers::grouped;

#[derive(Clone, Debug)]
pub(super) struct PairOrder {
    /// Row u has the blocks that are after u. They all have greater numbers.
    after: Matrix,
}

impl PairOrder {
    /// The nodes but the root, sorted so that none is before an earlier one, and their order under
    /// those numbers.
    pub fn of(graph: &Rooted, limits: &Limits) -> Result<(Vec<u32>, Self)> {
        let count = graph.out.len() - 1;
        check_size(count, limits)?;
        let later = later_nodes(graph);

        // The order is transitive, so an earlier node has more nodes after it.
        let mut sorted: Vec<u32> = graph.out.ids().skip(1).collect();
        let zeros = |&node: &u32| {
            later
                .row(node)
                .iter()
                .map(|word| word.count_zeros())
                .sum::<u32>()
        };
        sorted.sort_by_cached_key(zeros);
        let mut block_of = vec![NONE; graph.out.len()];
        for (block, &node) in (0..).zip(&sorted) {
            block_of[node as usize] = block;
        }
        let mut after = Matrix::new(count);
        for (block, &node) in (0..).zip(&sorted) {
            for greater in members(later.row(node)) {
                insert(after.row_mut(block), block_of[greater as usize]);
            }
        }
        Ok((sorted, PairOrder { after }))
    }

    pub fn chains(&self) -> Rows<u32> {
        let successors = successors_in_chains(&self.after);
        let mut chain_of = vec![NONE; successors.len()];
        let mut count = 0;
        for (block, &successor) in successors.iter().enumerate() {
            if chain_of[block] == NONE {
                chain_of[block] = count;
                count += 1;
            }
            if successor != NONE {
                chain_of[successor as usize] = chain_of[block];
            }
        }
        Rows::group(count as usize, chain_of.iter().copied().zip(0..))
    }

    /// The Hasse diagram, unless it has more than `most` edges. The first block after u covers it,
    /// and so does each later one that is not after a cover found before.
    pub fn covers(&self, most: usize) -> Option<Vec<[u32; 2]>> {
        let mut covers = Vec::new();
        for lesser in 0..self.after.size() as u32 {
            let candidates = self.after.row(lesser);
            let mut settled = vec![0; candidates.len()];
            let mut from = lesser;
            while let Some(greater) = first_not_in(candidates, &settled, from) {
                covers.push([lesser, greater]);
                insert(&mut settled, greater);
                for (word, beyond) in settled.iter_mut().zip(self.after.row(greater)) {
                    *word |= beyond;
                }
                from = greater;
            }
            if covers.len() > most {
                return None;
            }
        }
        Some(covers)
    }
}

fn check_size(blocks: usize, limits: &Limits) -> Result<()> {
    if blocks > PartialOrder::MOST_BLOCKS {
        let cause = format!(
            "the partial order of an NFA is limited to {} blocks of states, and this has {}",
            grouped(PartialOrder::MOST_BLOCKS as u64),
            grouped(blocks as u64)
        );
        let remedy =
            "A DFA whose states can all be reached has no such limit, so try the minimum DFA.";
        return Err(Error::new(cause).remedy(remedy));
    }
    // Each pair takes a bit in three matrices, and at worst four bytes while it waits.
    limits.check_memory(5 * (blocks as u64).pow(2), "the partial order")
}

/// Row u has the nodes that are after u.
fn later_nodes(graph: &Rooted) -> Matrix {
    let count = graph.out.len();
    let mut least = vec![Symbol::MAX; count];
    let mut greatest = vec![0; count];
    least[0] = 0;
    for step in graph.out.items() {
        let target = step.state as usize;
        least[target] = least[target].min(step.label);
        greatest[target] = greatest[target].max(step.label);
    }
    let lesser_targets = targets_by(graph, &greatest);
    let greater_targets = targets_by(graph, &least);
    // The nodes v ≠ u whose least label compares so with the greatest of u.
    let others = |u: u32, ordering: Ordering| {
        let greatest = greatest[u as usize];
        let is_so = move |&(v, least): &(u32, &Symbol)| v != u && least.cmp(&greatest) == ordering;
        (0..).zip(&least).filter(is_so).map(|(v, _)| v)
    };

    // Row u has each v for which (u, v) is tied and not out.
    let mut tied = Matrix::new(count);
    // For each u, each v for which (u, v) is out and not yet followed. `MOST_BLOCKS` fits 16 bits.
    let mut waiting: Vec<Vec<u16>> = Vec::new();
    for u in graph.out.ids() {
        others(u, Ordering::Equal).for_each(|v| insert(tied.row_mut(u), v));
        waiting.push(others(u, Ordering::Less).map(|v| v as u16).collect());
    }
    // Each node with pairs that wait stands here once.
    let is_waiting = |&u: &u32| !waiting[u as usize].is_empty();
    let mut queue: VecDeque<u32> = graph.out.ids().filter(is_waiting).collect();

    // Row u′ has each v that a pair (u′, v′) has led to. The newest of those are also in `fresh`.
    let mut halfway = Matrix::new(count);
    let mut fresh = vec![0; count.div_ceil(64)];
    let mut fresh_indices = Vec::new();
    while let Some(lesser) = queue.pop_front() {
        let seen = halfway.row_mut(lesser);
        for greater in std::mem::take(&mut waiting[lesser as usize]) {
            for &(index, targets) in &greater_targets[greater.into()] {
                let new = targets & !seen[index];
                if new != 0 && fresh[index] == 0 {
                    fresh_indices.push(index);
                }
                seen[index] |= new;
                fresh[index] |= new;
            }
        }
        if fresh_indices.is_empty() {
            continue;
        }
        let targets = lesser_targets[lesser].iter();
        for u in targets.flat_map(|&(index, targets)| members_of_word(index, targets)) {
            let (row, waiting) = (tied.row_mut(u), &mut waiting[u as usize]);
            let was_waiting = !waiting.is_empty();
            for &index in &fresh_indices {
                let struck = row[index] & fresh[index];
                row[index] ^= struck;
                waiting.extend(members_of_word(index, struck).map(|v| v as u16));
            }
            if !was_waiting && !waiting.is_empty() {
                queue.push_back(u);
            }
        }
        for index in fresh_indices.drain(..) {
            fresh[index] = 0;
        }
    }

    let mut later = tied;
    for u in graph.out.ids() {
        others(u, Ordering::Greater).for_each(|v| insert(later.row_mut(u), v));
    }
    later
}

/// For each node, the targets that it enters by their label in `labels`. A row has the words of
/// that set that are not zero, each with its index.
fn targets_by(graph: &Rooted, labels: &[Symbol]) -> Rows<(usize, u64)> {
    let mut rows = Rows::default();
    let mut set = vec![0; graph.out.len().div_ceil(64)];
    for steps in graph.out.iter() {
        set.fill(0);
        for step in steps
            .iter()
            .filter(|step| step.label == labels[step.state as usize])
        {
            insert(&mut set, step.state);
        }
        rows.push(
            set.iter()
                .copied()
                .enumerate()
                .filter(|&(_, bits)| bits != 0),
        );
    }
    rows
}
