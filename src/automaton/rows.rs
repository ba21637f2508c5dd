//! Many short lists in one allocation.

use std::collections::TryReserveError;
use std::ops::{Index, Range};

use crate::limits::fallible;

/// How many rows to [`preload`] at once: enough to overlap the waits, few enough to stay in the
/// nearest cache.
pub(crate) const BATCH: usize = 128;

/// Brings values into the cache, for a loop that is about to read them at random.
///
/// In so short a loop many reads wait for memory side by side, where a loop with branches would
/// wait for each in turn. That takes a sixth off the time for a million states.
pub(crate) fn preload(values: impl Iterator<Item = u32>) {
    std::hint::black_box(values.fold(0, |sum, value| sum ^ value));
}

/// A list of lists, stored end to end: the adjacency structure of every graph in the core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rows<T> {
    /// Row `i` is `items[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Rows::with_capacity(0, 0)
    }
}

impl<T: Copy + Default> Rows<T> {
    /// Puts each `(row, item)` in its row, keeping their order: a counting sort, which reads
    /// `entries` twice.
    pub fn group(rows: usize, entries: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        // Row r is counted at index r + 2. The running sums then put its start at r + 1, and
        // filling the row advances that entry to the start of the next row, where it belongs.
        let mut starts = vec![0u32; rows + 2];
        // `for_each` is much faster than `for` on the nested iterators that callers pass.
        entries
            .clone()
            .for_each(|(row, _)| starts[row as usize + 2] += 1);
        for row in 2..starts.len() {
            starts[row] += starts[row - 1];
        }
        let mut items = vec![T::default(); starts[rows + 1] as usize];
        entries.for_each(|(row, item)| {
            let next = &mut starts[row as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        starts.pop();
        Rows { starts, items }
    }

    /// Adds a row, unless the system refuses the memory.
    pub fn try_push(&mut self, row: &[T]) -> Result<(), TryReserveError> {
        fallible(|| self.starts.try_reserve(1))?;
        fallible(|| self.items.try_reserve(row.len()))?;
        self.push(row.iter().copied());
        Ok(())
    }

    /// Brings rows into the cache, as [`preload`] does values.
    pub fn preload(&self, rows: &[u32]) {
        preload(rows.iter().map(|&row| self.starts[row as usize]));
        for &row in rows {
            let span = self.span(row);
            std::hint::black_box(
                [span.start, span.end.wrapping_sub(1)].map(|at| self.items.get(at).copied()),
            );
        }
    }
}

impl<T> Rows<T> {
    pub fn with_capacity(rows: usize, items: usize) -> Self {
        let mut starts = Vec::with_capacity(rows + 1);
        starts.push(0);
        Rows {
            starts,
            items: Vec::with_capacity(items),
        }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = T>) {
        self.items.extend(row);
        let past = u32::try_from(self.items.len()).expect("rows hold fewer than 2^32 items");
        self.starts.push(past);
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn ids(&self) -> Range<u32> {
        0..self.len() as u32
    }

    /// Adjacent rows, end to end.
    pub fn concatenated(&self, rows: Range<u32>) -> &[T] {
        let first = self.starts[rows.start as usize] as usize;
        let past = self.starts[rows.end as usize] as usize;
        &self.items[first..past]
    }

    /// Where a row lies in [`Rows::items`].
    pub fn span(&self, row: u32) -> Range<usize> {
        self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize
    }

    /// All rows, end to end.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> + Clone {
        self.starts
            .windows(2)
            .map(|ends| &self.items[ends[0] as usize..ends[1] as usize])
    }

    pub fn into_items(self) -> Vec<T> {
        self.items
    }

    pub fn row_mut(&mut self, row: u32) -> &mut [T] {
        let span = self.span(row);
        &mut self.items[span]
    }

    /// Every item with its row.
    pub fn entries(&self) -> impl Iterator<Item = (u32, &T)> + Clone {
        self.ids()
            .flat_map(move |row| self[row].iter().map(move |item| (row, item)))
    }
}

impl<T> Index<u32> for Rows<T> {
    type Output = [T];

    fn index(&self, row: u32) -> &[T] {
        &self.items[self.span(row)]
    }
}
