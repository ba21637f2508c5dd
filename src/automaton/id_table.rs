//! A hash table that finds the number of a key, while the caller keeps the keys.
//!
//! It probes linearly in one array. So, unlike the usual tables, it can say where a look-up will
//! read, and a batch of look-ups can wait for memory at the same time.

use std::collections::TryReserveError;
use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

use super::{NONE, preload};
use crate::limits::fallible;

/// It keeps the hash, so that the table can grow without reading the keys.
#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    id: u32,
}

const EMPTY: Slot = Slot { hash: 0, id: NONE };

pub(crate) struct IdTable {
    /// A power of two of them, at most three quarters full.
    slots: Vec<Slot>,
    len: usize,
}

impl IdTable {
    pub fn new() -> Self {
        IdTable {
            slots: vec![EMPTY; 8],
            len: 0,
        }
    }

    pub fn hash(key: impl Hash) -> u32 {
        FxBuildHasher.hash_one(key) as u32
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Of the ids that were inserted with `hash`, one that `has_key` accepts.
    #[inline]
    pub fn find(&self, hash: u32, has_key: impl Fn(u32) -> bool) -> Option<u32> {
        let mut at = self.wrap(hash as usize);
        loop {
            let slot = self.slots[at];
            if slot.id == NONE {
                return None;
            }
            if slot.hash == hash && has_key(slot.id) {
                return Some(slot.id);
            }
            at = self.wrap(at + 1);
        }
    }

    /// Brings the slots into the cache at which the look-ups of `hashes` begin.
    pub fn preload(&self, hashes: &[u32]) {
        let first_slot = |&hash: &u32| self.slots[self.wrap(hash as usize)].id;
        preload(hashes.iter().map(first_slot));
    }

    /// Adds the id of a key that is not in the table.
    pub fn insert(&mut self, hash: u32, id: u32) {
        if self.is_full() {
            self.grow_into(Vec::new());
        }
        self.place(Slot { hash, id });
        self.len += 1;
    }

    /// As [`IdTable::insert`], unless the system refuses the memory.
    pub fn try_insert(&mut self, hash: u32, id: u32) -> Result<(), TryReserveError> {
        if self.is_full() {
            let mut larger = Vec::new();
            fallible(|| larger.try_reserve_exact(2 * self.slots.len()))?;
            self.grow_into(larger);
        }
        self.insert(hash, id);
        Ok(())
    }

    fn is_full(&self) -> bool {
        self.len >= self.slots.len() / 4 * 3
    }

    fn grow_into(&mut self, mut larger: Vec<Slot>) {
        larger.resize(2 * self.slots.len(), EMPTY);
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot.id != NONE {
                self.place(slot);
            }
        }
    }

    fn place(&mut self, slot: Slot) {
        let mut at = self.wrap(slot.hash as usize);
        while self.slots[at].id != NONE {
            at = self.wrap(at + 1);
        }
        self.slots[at] = slot;
    }

    fn wrap(&self, at: usize) -> usize {
        at & (self.slots.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_with_one_hash_are_told_apart_as_the_table_grows() {
        // The largest hashes wrap round the end of the array.
        let hash = |key: u32| u32::MAX - key % 7;
        let mut table = IdTable::new();
        for key in 0..200 {
            assert_eq!(table.find(hash(key), |id| id == key), None);
            if key % 2 == 0 {
                table.insert(hash(key), key);
            } else {
                table.try_insert(hash(key), key).unwrap();
            }
        }
        for key in 0..200 {
            assert_eq!(table.find(hash(key), |id| id == key), Some(key));
        }
    }
}
