//! The paper's theorem for a table of a few states, under each order of the letters.
//!
//! Call a pair of distinct states *endless* if some endless word can be read from both, and never
//! leads them to one state. That does not depend on the order. Pairs whose intervals overlap lead
//! only to such pairs, so the pruned square has a cycle exactly when an endless pair overlaps.
//!
//! An end of an interval is packed into one integer, last letter highest, so that integers compare
//! co-lexicographically. The 2n ends are each a letter after another end, so two that agree in
//! their last 2n letters are equal. Each round over the transitions settles one more letter. One
//! order therefore takes O(n²k) time.

use super::table::{MOST_STATES, Table};
use crate::language::next_permutation;

/// Under which orders a table's languages are Wheeler.
pub(super) struct Wheeler {
    pub in_usual_order: bool,
    pub in_some_order: bool,
    pub in_every_order: bool,
}

/// Whether the end of an interval fits into an integer.
pub(super) fn fits(states: usize, letters: usize) -> bool {
    2 * states as u32 * bits_per_letter(letters) <= u64::BITS
}

/// A letter is packed as its rank from 1, since 0 stands for the start of the word.
fn bits_per_letter(letters: usize) -> u32 {
    letters.ilog2() + 1
}

/// Room to work in, which serves one table after another.
#[derive(Default)]
pub(super) struct Verdicts {
    endless: Vec<(usize, usize)>,
    /// The rank of each letter in the order being tried.
    ranks: Vec<u64>,
    /// Source, letter and target.
    transitions: Vec<(u8, u8, u8)>,
}

impl Verdicts {
    pub fn of(&mut self, table: &Table) -> Wheeler {
        self.find_endless_pairs(table);
        if self.endless.is_empty() {
            return Wheeler {
                in_usual_order: true,
                in_some_order: true,
                in_every_order: true,
            };
        }
        self.transitions.clear();
        for from in 0..table.states() {
            for (letter, &cell) in (0..).zip(table.row(from)) {
                self.transitions
                    .extend(cell.map(|to| (from as u8, letter, to)));
            }
        }

        self.ranks.clear();
        self.ranks.extend(1..=table.letters() as u64);
        let in_usual_order = self.is_wheeler(table);
        let mut depends_on_order = false;
        while !depends_on_order && next_permutation(&mut self.ranks) {
            depends_on_order = self.is_wheeler(table) != in_usual_order;
        }
        Wheeler {
            in_usual_order,
            in_some_order: in_usual_order || depends_on_order,
            in_every_order: in_usual_order && !depends_on_order,
        }
    }

    /// Starts from all pairs, and drops those that lead to none that is left.
    fn find_endless_pairs(&mut self, table: &Table) {
        let states = table.states();
        let mut partners = [0u32; MOST_STATES];
        self.endless.clear();
        for (q, others) in partners[..states].iter_mut().enumerate() {
            *others = !(1 << q);
            self.endless.extend((0..q).map(|p| (p, q)));
        }
        loop {
            let count_before = self.endless.len();
            self.endless.retain(|&(p, q)| {
                let mut steps = table.steps_of_pair(p, q);
                let goes_on = steps.any(|(p, q)| partners[p] >> q & 1 == 1);
                if !goes_on {
                    partners[p] &= !(1 << q);
                    partners[q] &= !(1 << p);
                }
                goes_on
            });
            if self.endless.len() == count_before {
                return;
            }
        }
    }

    fn is_wheeler(&self, table: &Table) -> bool {
        let states = table.states();
        let bits = bits_per_letter(table.letters());
        let highest_place = (2 * states as u32 - 1) * bits;

        // Each state's infimum and supremum.
        let mut ends = [(0u64, 0u64); MOST_STATES];
        let mut next = ends;
        for _ in 0..2 * states {
            // The empty word reaches the start.
            next[0] = (0, 0);
            next[1..states].fill((u64::MAX, 0));
            for &(from, letter, to) in &self.transitions {
                let last = self.ranks[usize::from(letter)] << highest_place;
                let (inf, sup) = ends[usize::from(from)];
                let (least, greatest) = &mut next[usize::from(to)];
                *least = (*least).min(last | inf >> bits);
                *greatest = (*greatest).max(last | sup >> bits);
            }
            ends[..states].copy_from_slice(&next[..states]);
        }
        let overlap = |&(p, q): &(usize, usize)| {
            let ((inf_p, sup_p), (inf_q, sup_q)) = (ends[p], ends[q]);
            inf_p.max(inf_q) < sup_p.min(sup_q)
        };
        !self.endless.iter().any(overlap)
    }
}
