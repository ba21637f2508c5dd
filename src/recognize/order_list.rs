//! A list that takes insertions anywhere, and tells in O(1) which of two places comes first.
//!
//! Each place has an integer tag. When a gap closes, the smallest aligned range of tags that is
//! sparse enough is spread out evenly, which costs O(log n) for each insertion, amortised (Bender
//! et al., ESA 2002).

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
        std::iter::successors(Some(0), |&place| {
            Some(self.next[place as usize]).filter(|&next| next != NONE)
        })
    }

    pub fn insert_after(&mut self, before: u32) -> u32 {
        let (place, after) = (self.tags.len() as u32, self.next[before as usize]);
        let (low, high) = (
            self.tag(before).get(),
            self.value(after).unwrap_or(1 << TAG_BITS),
        );
        self.tags.push(Rc::new(Cell::new(low.midpoint(high))));
        self.previous.push(before);
        self.next.push(after);
        self.next[before as usize] = place;
        if after != NONE {
            self.previous[after as usize] = place;
        }
        if high - low < 2 {
            self.spread(place);
        }
        place
    }

    fn value(&self, place: u32) -> Option<u64> {
        self.tags.get(place as usize).map(|tag| tag.get())
    }

    fn spread(&mut self, place: u32) {
        let tag = self.tag(place).get();
        let (mut first, mut last, mut count) = (place, place, 1u64);
        for bits in 1..=TAG_BITS {
            let inside = |other: u32| {
                self.value(other)
                    .is_some_and(|other| other >> bits == tag >> bits)
            };
            while inside(self.previous[first as usize]) {
                (first, count) = (self.previous[first as usize], count + 1);
            }
            while inside(self.next[last as usize]) {
                (last, count) = (self.next[last as usize], count + 1);
            }
            if count <= 1 << (bits / 2) || bits == TAG_BITS {
                for at in 0..count {
                    self.tag(first)
                        .set((tag >> bits << bits) + at * ((1 << bits) / count));
                    first = self.next[first as usize];
                }
                return;
            }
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
