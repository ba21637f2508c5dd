//! The fewest chains that hold a partial order.
//!
//! Chains give some elements a successor, and no two the same one. Each chain has one element
//! without, so the fewest chains come from a maximum matching of the order (Dilworth, Fulkerson).
//!
//! The matching grows along augmenting paths. A round searches from every element without a
//! successor, and its searches share their marks, so it takes O(n²/64) time. A round that finds no
//! path proves the matching maximum. There are at most n rounds, and usually a few.

use super::bits::{Matrix, first_not_in, insert};
use crate::automaton::NONE;

/// Each element's successor in its chain, or `NONE`. Row u of `after` has the elements after u.
pub(super) fn successors_in_chains(after: &Matrix) -> Vec<u32> {
    let mut matching = Matching {
        after,
        successors: vec![NONE; after.size()],
        predecessors: vec![NONE; after.size()],
        taken: vec![0; after.size().div_ceil(64)],
    };
    loop {
        let mut visited = vec![0; matching.taken.len()];
        let mut has_grown = false;
        for element in 0..after.size() as u32 {
            if matching.successors[element as usize] == NONE {
                has_grown |= matching.augment(element, &mut visited);
            }
        }
        if !has_grown {
            return matching.successors;
        }
    }
}

struct Matching<'a> {
    after: &'a Matrix,
    successors: Vec<u32>,
    predecessors: Vec<u32>,
    /// The elements that have a predecessor.
    taken: Vec<u64>,
}

impl Matching<'_> {
    /// Tries to give `first` a successor. Each element of the path wants that of the next.
    fn augment(&mut self, first: u32, visited: &mut [u64]) -> bool {
        let mut path = vec![first];
        while let Some(&last) = path.last() {
            let candidates = self.after.row(last);
            if let Some(free) = first_not_in(candidates, &self.taken, last) {
                insert(&mut self.taken, free);
                let mut successor = free;
                for &element in path.iter().rev() {
                    self.predecessors[successor as usize] = element;
                    std::mem::swap(&mut successor, &mut self.successors[element as usize]);
                }
                return true;
            }
            match first_not_in(candidates, visited, last) {
                Some(wanted) => {
                    insert(visited, wanted);
                    path.push(self.predecessors[wanted as usize]);
                }
                None => {
                    path.pop();
                }
            }
        }
        false
    }
}
