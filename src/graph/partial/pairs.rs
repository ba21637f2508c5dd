//! The partial order of any graph, by striking out pairs.
//!
//! A pair (u, v) of distinct nodes is *out* if some label into u is greater than one into v. It is
//! also out if edges with one label lead to it from a pair that is out. The pairs that are left
//! form the largest relation that keeps both rules, and between blocks that is a partial order.
//!
//! Only a *tied* pair can go out by the second rule: one where the greatest label into u is the
//! least into v. Following both edges at once would take O(m²) time. So a pair (u′, v′) first
//! follows the edge from v′, to (u′, v), and only the first to get there follows the edges from u′.
//! That takes O(nm) time. Targets are kept as words of 64 bits, which makes it O(n³/64) at most.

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
        let before = predecessors_in_order(graph);

        // The order is transitive, so a later node has more nodes before it.
        let mut sorted: Vec<u32> = graph.out.ids().skip(1).collect();
        let size = |&node: &u32| {
            before
                .row(node)
                .iter()
                .map(|word| word.count_ones())
                .sum::<u32>()
        };
        sorted.sort_by_cached_key(size);
        let mut block_of = vec![NONE; graph.out.len()];
        for (block, &node) in (0..).zip(&sorted) {
            block_of[node as usize] = block;
        }
        let mut after = Matrix::new(count);
        for (block, &node) in (0..).zip(&sorted) {
            // The first node before any other is the root.
            for lesser in members(before.row(node)).skip(1) {
                insert(after.row_mut(block_of[lesser as usize]), block);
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
    // Each pair takes a bit in three matrices, and at worst four bytes on the stack.
    limits.check_memory(5 * (blocks as u64).pow(2), "the partial order")
}

/// Row v has the nodes that are before v.
fn predecessors_in_order(graph: &Rooted) -> Matrix {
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
    let compare = |u: u32, v: u32| greatest[u as usize].cmp(&least[v as usize]);

    // Row v has each u for which (u, v) is tied and not out.
    let mut tied = Matrix::new(count);
    for v in graph.out.ids() {
        for u in graph.out.ids().filter(|&u| u != v && compare(u, v).is_eq()) {
            insert(tied.row_mut(v), u);
        }
    }

    // Row u′ has each v that a pair (u′, v′) has led to.
    let mut halfway = Matrix::new(count);
    // `MOST_BLOCKS` fits in 16 bits.
    let mut stack: Vec<[u16; 2]> = Vec::new();
    for u in graph.out.ids() {
        let out_by_labels = graph.out.ids().filter(|&v| u != v && compare(u, v).is_gt());
        stack.extend(out_by_labels.map(|v| [u as u16, v as u16]));
        while let Some(pair) = stack.pop() {
            let [lesser, greater] = pair.map(u32::from);
            for &(index, targets) in &greater_targets[greater] {
                let seen = &mut halfway.row_mut(lesser)[index];
                let fresh = targets & !*seen;
                *seen |= fresh;
                for v in members_of_word(index, fresh) {
                    let row = tied.row_mut(v);
                    for &(index, targets) in &lesser_targets[lesser] {
                        let struck = row[index] & targets;
                        row[index] ^= struck;
                        stack.extend(members_of_word(index, struck).map(|u| [u as u16, v as u16]));
                    }
                }
            }
        }
    }

    let mut before = tied;
    for v in graph.out.ids() {
        for u in graph.out.ids().filter(|&u| compare(u, v).is_lt()) {
            insert(before.row_mut(v), u);
        }
    }
    before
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
