//! Many short lists in one allocation.

use std::ops::{Index, Range};

/// A list of lists, stored end to end: the adjacency structure of every graph in the core.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rows<T> {
    /// Row `i` is `items[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Rows { starts: vec![0], items: Vec::new() }
    }
}

impl<T: Copy + Default> Rows<T> {
    /// Puts each `(row, item)` in its row, keeping their order: a counting sort, which reads `entries` twice.
    pub fn group(rows: usize, entries: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut starts = vec![0u32; rows + 2];
        entries.clone().for_each(|(row, _)| starts[row as usize + 2] += 1);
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
}

impl<T> Rows<T> {
    pub fn push(&mut self, row: impl IntoIterator<Item = T>) {
        self.items.extend(row);
        self.starts.push(self.items.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn ids(&self) -> Range<u32> {
        0..self.len() as u32
    }

    /// Where a row lies in [`Rows::items`].
    pub fn span(&self, row: u32) -> Range<usize> {
        self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize
    }

    pub fn items(&self) -> &[T] {
        &self.items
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
        self.ids().flat_map(move |row| self[row].iter().map(move |item| (row, item)))
    }
}

impl<T> Index<u32> for Rows<T> {
    type Output = [T];

    fn index(&self, row: u32) -> &[T] {
        &self.items[self.span(row)]
    }
}
