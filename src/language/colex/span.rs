//! A run of places in the array of an ordered partition refinement, which shrinks from either side.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Front,
    Back,
}

/// The places `first..past`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Span {
    pub first: u32,
    pub past: u32,
}

impl Span {
    pub fn len(self) -> u32 {
        self.past - self.first
    }

    pub fn range(self) -> Range<usize> {
        self.first as usize..self.past as usize
    }

    /// The place that has `offset` others between it and one side.
    pub fn place_from(self, side: Side, offset: u32) -> u32 {
        match side {
            Side::Front => self.first + offset,
            Side::Back => self.past - 1 - offset,
        }
    }

    /// Removes `len` places from one side, and returns them.
    pub fn take(&mut self, len: u32, side: Side) -> Span {
        let mut taken = *self;
        match side {
            Side::Front => {
                self.first += len;
                taken.past = self.first;
            }
            Side::Back => {
                self.past -= len;
                taken.first = self.past;
            }
        }
        taken
    }
}
