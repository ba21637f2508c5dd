//! Sets of characters, kept as ranges.

use std::ops::RangeInclusive;

/// Code points from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Span {
    first: u32,
    last: u32,
}

/// A set of characters. Its spans are in increasing order, and do not touch.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct CharSet(Vec<Span>);

impl CharSet {
    /// The union of `ranges`, which may overlap and come in any order.
    pub fn new(ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> Self {
        let spans = ranges.into_iter().map(|range| Span {
            first: u32::from(*range.start()),
            last: u32::from(*range.end()),
        });
        Self::merged(spans.collect())
    }

    pub fn single(c: char) -> Self {
        Self::new([c..=c])
    }

    /// The set that `\d`, `\w` or `\s` stands for, given its letter.
    pub fn shorthand(letter: char) -> Option<Self> {
        match letter {
            'd' => Some(Self::new(['0'..='9'])),
            'w' => Some(Self::new(['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z'])),
            's' => Some(Self::new(['\t'..='\r', ' '..=' '])),
            _ => None,
        }
    }

    fn merged(mut spans: Vec<Span>) -> Self {
        spans.sort_unstable_by_key(|span| span.first);
        spans.dedup_by(|next, kept| {
            let touches = next.first <= kept.last + 1;
            if touches {
                kept.last = kept.last.max(next.last);
            }
            touches
        });
        CharSet(spans)
    }

    pub fn union(&self, other: &CharSet) -> Self {
        Self::merged([&self.0[..], &other.0[..]].concat())
    }

    pub fn without(&self, other: &CharSet) -> Self {
        let mut kept = Vec::new();
        for span in &self.0 {
            let mut first = span.first;
            let earlier = other.0.partition_point(|hole| hole.last < span.first);
            for hole in &other.0[earlier..] {
                if hole.first > span.last {
                    break;
                }
                if hole.first > first {
                    let last = hole.first - 1;
                    kept.push(Span { first, last });
                }
                first = hole.last + 1;
            }
            if first <= span.last {
                kept.push(Span { first, ..*span });
            }
        }
        CharSet(kept)
    }

    pub fn intersection(&self, other: &CharSet) -> Self {
        self.without(&self.without(other))
    }

    pub fn contains(&self, c: char) -> bool {
        let code = u32::from(c);
        let earlier = self.0.partition_point(|span| span.last < code);
        self.0.get(earlier).is_some_and(|span| span.first <= code)
    }

    /// The members in increasing order.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        let codes = self.0.iter().flat_map(|span| span.first..=span.last);
        codes.filter_map(char::from_u32)
    }

    /// The members as ranges, in increasing order.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> {
        self.0.iter().filter_map(|span| {
            // Taking one set from another can leave an end among the surrogates.
            let mut members = (span.first..=span.last).filter_map(char::from_u32);
            let first = members.next()?;
            Some(first..=members.next_back().unwrap_or(first))
        })
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many members there are. A range across the surrogates counts those too.
    pub fn len(&self) -> usize {
        let widths = self.0.iter().map(|span| span.last - span.first + 1);
        widths.sum::<u32>() as usize
    }

    /// How many ranges it takes to write the set, which is what it costs to keep.
    pub fn range_count(&self) -> usize {
        self.0.len()
    }
}
