//! A list that takes insertions anywhere, and tells in O(1) which of two places comes first.
//!
//! Each place has an integer tag, and tags increase along the list. A new place takes the tag
//! halfway between its neighbours'. When there is no gap between them, the smallest aligned range
//! of tags that is sparse enough is spread out evenly, which costs O(log n) for each insertion,
//! amortised.
//!
//! See Bender et al., *Two Simplified Algorithms for Maintaining Order in a List* (2002).

use std::cell::Cell;
use std::rc::Rc;

use crate::automaton::NONE;

/// A place's position. Its value changes, but its order against the other tags of its list never
/// does.
pub(super) type Tag = Rc<Cell<u64>>;

const TAG_BITS: u32 = 62;

/// Places are numbered as they are made; place 0 is the first for ever.
pub(super) struct OrderList {
    tags: Vec<Tag>,
    previous: Vec<u32>,
    next: Vec<u32>,
}

impl OrderList {
    pub fn new() -> Self {
        OrderList {
            tags: vec![Tag::default()],
            previous: vec![NONE],
            next: vec![NONE],
        }
    }

    pub fn tag(&self, place: u32) -> &Tag {
        &self.tags[place as usize]
    }

    pub fn in_order(&self) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(0), |&place| match self.next[place as usize] {
            NONE => None,
            next => Some(next),
        })
    }

    /// Makes a place right after `before`, and returns its number.
    pub fn insert_after(&mut self, before: u32) -> u32 {
        let place = self.tags.len() as u32;
        let after = self.next[before as usize];
        let low = self.tag(before).get();
        let high = match after {
            NONE => 1 << TAG_BITS,
            _ => self.tag(after).get(),
        };
        self.tags.push(Rc::new(Cell::new(low.midpoint(high))));
        self.previous.push(before);
        self.next.push(after);
        self.next[before as usize] = place;
        if after != NONE {
            self.previous[after as usize] = place;
        }
        if high - low < 2 {
            self.spread_around(place);
        }
        place
    }

    /// Gives new tags to `place` and its neighbours, so that they differ again.
    fn spread_around(&mut self, place: u32) {
        let tag = self.tag(place).get();
        // The `count` places from `first` to `last` have tags that differ from `tag` only in the
        // lowest `bits` bits. Widen that range until it is sparse enough.
        let mut first = place;
        let mut last = place;
        let mut count = 1u64;
        let mut bits = 0;
        loop {
            bits += 1;
            let in_range =
                |other: u32| other != NONE && self.tag(other).get() >> bits == tag >> bits;
            while in_range(self.previous[first as usize]) {
                first = self.previous[first as usize];
                count += 1;
            }
            while in_range(self.next[last as usize]) {
                last = self.next[last as usize];
                count += 1;
            }
            if count <= 1 << (bits / 2) || bits == TAG_BITS {
                break;
            }
        }

        let range_start = (tag >> bits) << bits;
        let gap = (1 << bits) / count;
        let mut current = first;
        for index in 0..count {
            self.tag(current).set(range_start + index * gap);
            current = self.next[current as usize];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_follow_the_list_under_lopsided_insertions() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut list, mut model) = (OrderList::new(), vec![0]);
        for round in 0..6000 {
            let at = [
                0,
                model.len() - 1,
                model.len() / 2,
                rng.usize(..model.len()),
            ][round / 1500];
            model.insert(at + 1, list.insert_after(model[at]));
        }
        assert_eq!(list.in_order().collect::<Vec<_>>(), model);
        assert!(
            model
                .windows(2)
                .all(|pair| list.tag(pair[0]) < list.tag(pair[1]))
        );
    }
}
