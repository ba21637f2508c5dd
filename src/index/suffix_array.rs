//! Sorts the suffixes of a text in linear time, by induced sorting (Nong, Zhang and Chan, *Linear
//! Suffix Array Construction by Almost Pure Induced-Sorting*, 2009).
//!
//! A suffix *rises* if it is less than the next, and a *valley* is a rising suffix after one that
//! does not rise. Among suffixes with one first symbol, the falling ones come first, and each kind
//! is in the order of the next suffixes. So two sweeps *induce* the order of all suffixes from that
//! of the valleys. The same sweeps, from valleys in any order, sort the stretches between valleys.
//! The ranks of those stretches spell a text of at most half the length, whose suffixes sort as the
//! valleys do. The recursion is therefore at most 32 deep.

use crate::automaton::NONE;

/// Where each suffix begins, least suffix first. Every symbol is below `symbol_count`, and the text
/// is shorter than `NONE`.
pub(super) fn suffix_array<T: Copy + Ord + Into<u32>>(text: &[T], symbol_count: usize) -> Vec<u32> {
    if text.is_empty() {
        return Vec::new();
    }
    let sorter = Sorter::new(text, symbol_count);
    let valleys: Vec<u32> = (0..text.len() as u32)
        .filter(|&at| sorter.is_valley(at))
        .collect();
    let mut by_stretch = sorter.induce(&valleys);
    by_stretch.retain(|&at| sorter.is_valley(at));
    by_stretch.shrink_to_fit();

    // No two valleys are adjacent, so half a position tells them apart.
    let mut ranks = vec![0; text.len().div_ceil(2)];
    let mut rank = 0;
    for neighbours in by_stretch.windows(2) {
        rank += u32::from(!sorter.have_equal_stretches(neighbours[0], neighbours[1]));
        ranks[neighbours[1] as usize / 2] = rank;
    }
    if rank as usize + 1 >= valleys.len() {
        return sorter.induce(&by_stretch);
    }
    let shorter: Vec<u32> = valleys.iter().map(|&at| ranks[at as usize / 2]).collect();
    drop((ranks, by_stretch));
    let mut sorted = suffix_array(&shorter, rank as usize + 1);
    for valley in &mut sorted {
        *valley = valleys[*valley as usize];
    }
    sorter.induce(&sorted)
}

struct Sorter<'a, T> {
    text: &'a [T],
    /// A bit for each suffix, set if it rises.
    rising: Vec<u64>,
    /// For each symbol, and for the end of the alphabet, how many symbols of the text are less.
    less: Vec<u32>,
}

impl<'a, T: Copy + Ord + Into<u32>> Sorter<'a, T> {
    fn new(text: &'a [T], symbol_count: usize) -> Self {
        let mut rising = vec![0; text.len().div_ceil(64)];
        let mut rises = false;
        for at in (0..text.len() - 1).rev() {
            rises = (text[at] < text[at + 1]) | ((text[at] == text[at + 1]) & rises);
            rising[at / 64] |= u64::from(rises) << (at % 64);
        }
        let mut less = vec![0; symbol_count + 1];
        for &symbol in text {
            less[symbol.into() as usize + 1] += 1;
        }
        for symbol in 0..symbol_count {
            less[symbol + 1] += less[symbol];
        }
        Sorter { text, rising, less }
    }

    fn symbol(&self, at: u32) -> usize {
        self.text[at as usize].into() as usize
    }

    fn rises(&self, at: u32) -> bool {
        self.rising[at as usize / 64] >> (at % 64) & 1 == 1
    }

    fn is_valley(&self, at: u32) -> bool {
        at > 0 && self.rises(at) & !self.rises(at - 1)
    }

    /// Whether the text is the same from each of two valleys up to and with the next valley.
    fn have_equal_stretches(&self, mut a: u32, mut b: u32) -> bool {
        let first = a;
        while (a.max(b) as usize) < self.text.len() && self.symbol(a) == self.symbol(b) {
            if a > first && (self.is_valley(a) || self.is_valley(b)) {
                return self.is_valley(a) && self.is_valley(b);
            }
            a += 1;
            b += 1;
        }
        false
    }

    /// All suffixes, in the order that follows from that of the `valleys`.
    fn induce(&self, valleys: &[u32]) -> Vec<u32> {
        let mut sorted = vec![NONE; self.text.len()];
        let mut backs = self.less[1..].to_vec();
        for &at in valleys.iter().rev() {
            backs[self.symbol(at)] -= 1;
            sorted[backs[self.symbol(at)] as usize] = at;
        }

        let mut fronts = self.less.clone();
        // The empty suffix is the least, and the last suffix falls to it.
        let last = self.text.len() as u32 - 1;
        sorted[fronts[self.symbol(last)] as usize] = last;
        fronts[self.symbol(last)] += 1;
        for place in 0..sorted.len() {
            let next = sorted[place];
            if next != NONE && next > 0 && !self.rises(next - 1) {
                let front = &mut fronts[self.symbol(next - 1)];
                sorted[*front as usize] = next - 1;
                *front += 1;
            }
        }

        backs.copy_from_slice(&self.less[1..]);
        for place in (0..sorted.len()).rev() {
            let next = sorted[place];
            if next != NONE && next > 0 && self.rises(next - 1) {
                let back = &mut backs[self.symbol(next - 1)];
                *back -= 1;
                sorted[*back as usize] = next - 1;
            }
        }
        sorted
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suffixes_come_out_as_a_plain_sort_gives_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let symbols = rng.u8(1..5);
            let unit: Vec<u8> = (0..rng.usize(..40)).map(|_| rng.u8(..symbols)).collect();
            let mut text = unit.repeat(rng.usize(1..5));
            text.extend((0..rng.usize(..3)).map(|_| rng.u8(..symbols)));
            let mut expected: Vec<u32> = (0..text.len() as u32).collect();
            expected.sort_by_key(|&at| &text[at as usize..]);
            assert_eq!(suffix_array(&text, symbols.into()), expected, "{text:?}");
        }
    }
}
