//! The cycles of a partial function, such as the one that a word applies to the states of a DFA.
//!
//! In goes the function, as a list of arrows. Out come its cycles, which are called *orbits*. An
//! element that no arrow enters lies on no orbit, so its own arrow can be removed. When no such
//! element is left, only orbits remain. This takes time proportional to the number of arrows.

use crate::automaton::{NONE, Rows};

/// The function takes `from` to `to`.
#[derive(Clone, Copy, Default)]
pub(super) struct Arrow {
    pub from: u32,
    pub to: u32,
}

/// Working space for functions on `0..n`, which is blank between calls.
pub(super) struct Orbits {
    next: Vec<u32>,
    in_degree: Vec<u32>,
    sources: BitSet,
    targets: BitSet,
}

impl Orbits {
    pub fn new(n: usize) -> Self {
        Orbits {
            next: vec![NONE; n],
            in_degree: vec![0; n],
            sources: BitSet::new(n),
            targets: BitSet::new(n),
        }
    }

    /// The orbits, a row for each. Some arrows that lie on none are removed from `function`.
    pub fn of(&mut self, function: &mut Vec<Arrow>) -> Rows<u32> {
        self.thin(function);
        for arrow in function.iter() {
            self.next[arrow.from as usize] = arrow.to;
            self.in_degree[arrow.to as usize] += 1;
        }

        let mut unentered: Vec<u32> = function.iter().map(|arrow| arrow.from).collect();
        unentered.retain(|&element| self.in_degree[element as usize] == 0);
        let mut done = 0;
        while let Some(&element) = unentered.get(done) {
            done += 1;
            if let Some(target) = self.remove_arrow(element)
                && self.in_degree[target as usize] == 0
            {
                unentered.push(target);
            }
        }

        let mut orbits = Rows::default();
        let mut orbit = Vec::new();
        for arrow in function.iter() {
            let mut element = arrow.from;
            while let Some(target) = self.remove_arrow(element) {
                orbit.push(element);
                element = target;
            }
            if !orbit.is_empty() {
                debug_assert_eq!(element, arrow.from);
                orbits.push(orbit.drain(..));
            }
        }
        orbits
    }

    /// Removes the arrow that leaves `element`, if there is one, and returns its target.
    fn remove_arrow(&mut self, element: u32) -> Option<u32> {
        let target = std::mem::replace(&mut self.next[element as usize], NONE);
        if target == NONE {
            return None;
        }
        self.in_degree[target as usize] -= 1;
        Some(target)
    }

    /// A head start on bit sets, which fit the cache: drops the arrows that no arrow precedes or no
    /// arrow follows, for as long as that removes a quarter of them.
    fn thin(&mut self, function: &mut Vec<Arrow>) {
        // With fewer arrows, clearing the sets would cost more than the arrows do.
        while function.len() >= self.sources.words.len() {
            for arrow in function.iter() {
                self.sources.insert(arrow.from);
                self.targets.insert(arrow.to);
            }
            let before = function.len();
            let mut kept = 0;
            for at in 0..before {
                // Whether an arrow stays cannot be predicted, so this loop avoids a branch.
                let arrow = function[at];
                function[kept] = arrow;
                kept += usize::from(
                    self.targets.contains(arrow.from) & self.sources.contains(arrow.to),
                );
            }
            function.truncate(kept);
            self.sources.words.fill(0);
            self.targets.words.fill(0);
            if before - kept <= before / 4 {
                return;
            }
        }
    }
}

struct BitSet {
    words: Vec<u64>,
}

impl BitSet {
    fn new(bound: usize) -> Self {
        BitSet {
            words: vec![0; bound.div_ceil(64)],
        }
    }

    fn insert(&mut self, element: u32) {
        self.words[element as usize / 64] |= 1 << (element % 64);
    }

    fn contains(&self, element: u32) -> bool {
        self.words[element as usize / 64] & (1 << (element % 64)) != 0
    }
}
