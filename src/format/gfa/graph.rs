//! A graph of sequences, in which each segment can be read on either strand.

use crate::format::pairing::Pairing;

/// A segment read in one direction. Segment `n` has the forward copy `2n` and the reverse
/// complement `2n + 1`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Strand(pub u32);

impl Strand {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn segment(self) -> usize {
        self.index() / 2
    }

    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub fn flipped(self) -> Strand {
        Strand(self.0 ^ 1)
    }
}

/// The two ends of a link, or of a longer walk.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Span {
    pub from: Strand,
    pub to: Strand,
}

impl Span {
    /// The same walk on the other strand.
    pub fn mirrored(self) -> Span {
        Span {
            from: self.to.flipped(),
            to: self.from.flipped(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Link {
    pub span: Span,
    /// How many bases end the first strand and also begin the second. It is at most the length of
    /// either.
    pub overlap: usize,
}

pub(super) struct SequenceGraph<'a> {
    pub names: Vec<&'a str>,
    /// The sequence of each segment: one ASCII letter or more.
    pub sequences: Vec<&'a str>,
    pub pairing: Pairing,
    /// Each link as the file gives it, followed by its mirror image.
    pub links: Vec<Link>,
    /// Each step of a path is a link.
    pub paths: Vec<Span>,
}

impl SequenceGraph<'_> {
    pub fn strand_count(&self) -> usize {
        2 * self.sequences.len()
    }

    pub fn strands(&self) -> impl DoubleEndedIterator<Item = Strand> + Clone + use<> {
        (0..self.strand_count() as u32).map(Strand)
    }

    pub fn length(&self, strand: Strand) -> usize {
        self.sequences[strand.segment()].len()
    }

    /// Where the base at `offset` on `strand` lies in the segment as it is stored.
    pub fn stored_offset(&self, strand: Strand, offset: usize) -> usize {
        if strand.is_forward() {
            offset
        } else {
            self.length(strand) - 1 - offset
        }
    }

    /// The base at `offset` on `strand`, in upper case.
    pub fn base(&self, strand: Strand, offset: usize) -> char {
        let sequence = self.sequences[strand.segment()].as_bytes();
        let stored = char::from(sequence[self.stored_offset(strand, offset)]).to_ascii_uppercase();
        if strand.is_forward() {
            stored
        } else {
            self.pairing.partner(stored)
        }
    }

    /// Whether both segments have the same bases in the overlap of `link`.
    pub fn shares(&self, Link { span, overlap }: Link) -> bool {
        let first = self.length(span.from) - overlap;
        (0..overlap).all(|at| self.base(span.from, first + at) == self.base(span.to, at))
    }
}
