//! The random numbers behind the families.
//!
//! A seed must give the same automaton in every release, and libraries keep the right to change
//! their streams. So the generator is written out here: Wang Yi's wyrand, with Lemire's method for
//! ranges. Nothing in this file may change its output.

pub(super) struct Random {
    state: u64,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Random { state: seed }
    }

    pub fn next_u32(&mut self) -> u32 {
        self.state = self.state.wrapping_add(0x2d35_8dcc_aa6c_78a5);
        let product = u128::from(self.state) * u128::from(self.state ^ 0x8bb8_4b93_962e_acc9);
        (product ^ (product >> 64)) as u32
    }

    pub fn coin(&mut self) -> bool {
        self.next_u32().is_multiple_of(2)
    }

    /// A uniform number in `0..bound`, which is not empty.
    pub fn below(&mut self, bound: u32) -> u32 {
        // The high half of the product is in range. Rejecting a few low halves removes its bias.
        let rejected = bound.wrapping_neg() % bound;
        loop {
            let product = u64::from(self.next_u32()) * u64::from(bound);
            if product as u32 >= rejected {
                return (product >> 32) as u32;
            }
        }
    }

    /// Removes a uniform item from a list that is not empty.
    pub fn take<T>(&mut self, items: &mut Vec<T>) -> T {
        items.swap_remove(self.below(items.len() as u32) as usize)
    }
}
