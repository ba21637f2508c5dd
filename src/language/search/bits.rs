//! Square bit matrices for the sieve, and bands of 64 rows that can be transposed.
//!
//! Rows are padded to whole *chunks* of four machine words, so that a loop along a row can be all
//! vector instructions.

use std::ops::Range;

const LANES: usize = 4;

pub(super) type Chunk = [u64; LANES];

const BLANK: Chunk = [0; LANES];

/// The chunks in a row of this many columns.
fn width_of(columns: usize) -> usize {
    columns.div_ceil(64 * LANES)
}

/// The default is the matrix with no rows.
#[derive(Default)]
pub(super) struct Matrix {
    chunks: Vec<Chunk>,
    width: usize,
}

impl Matrix {
    pub fn blank(size: usize) -> Self {
        let width = width_of(size);
        Matrix {
            chunks: vec![BLANK; size * width],
            width,
        }
    }

    /// Gives a blank matrix another size. It keeps its memory, since fresh memory is slow to get.
    pub fn resize_blank(&mut self, size: usize) {
        self.width = width_of(size);
        self.chunks.resize(size * self.width, BLANK);
    }

    pub fn bytes(&self) -> u64 {
        size_of_val(&self.chunks[..]) as u64
    }

    /// The machine words in a matrix of this size.
    pub fn words(size: usize) -> u64 {
        size as u64 * (width_of(size) * LANES) as u64
    }

    pub fn is_empty(&self) -> bool {
        self.chunks.is_empty()
    }

    pub fn row(&self, row: usize) -> &[Chunk] {
        &self.chunks[row * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [u64] {
        self.chunks[row * self.width..][..self.width].as_flattened_mut()
    }

    pub fn rows_mut(&mut self) -> impl Iterator<Item = &mut [Chunk]> {
        self.chunks.chunks_exact_mut(self.width.max(1))
    }

    pub fn get(&self, row: usize, column: usize) -> bool {
        self.row(row).as_flattened()[column / 64] & (1 << (column % 64)) != 0
    }

    pub fn clear(&mut self, row: usize, column: usize) {
        self.row_mut(row)[column / 64] &= !(1 << (column % 64));
    }

    /// The columns in which `row` has a one, in increasing order.
    pub fn ones(&self, row: usize) -> impl Iterator<Item = usize> {
        let words = self.row(row).as_flattened().iter().enumerate();
        words.flat_map(|(at, &word)| ones(word).map(move |bit| 64 * at + bit as usize))
    }

    /// The ones whose column is less than their row.
    pub fn count_below_diagonal(&self) -> u64 {
        let mut count = 0;
        for (row, chunks) in self.chunks.chunks_exact(self.width.max(1)).enumerate() {
            let words = chunks.as_flattened();
            let whole: u32 = words[..row / 64].iter().map(|word| word.count_ones()).sum();
            let last = words[row / 64] & ((1 << (row % 64)) - 1);
            count += u64::from(whole + last.count_ones());
        }
        count
    }

    /// Keeps in `rows` only the ones that `other` has too, and leaves those rows of `other` blank.
    pub fn intersect_and_clear(&mut self, other: &mut Matrix, rows: Range<usize>) {
        debug_assert_eq!(self.chunks.len(), other.chunks.len());
        let span = rows.start * self.width..rows.end * self.width;
        let words = self.chunks[span.clone()].as_flattened_mut();
        for (word, other) in words.iter_mut().zip(other.chunks[span].as_flattened_mut()) {
            *word &= *other;
            *other = 0;
        }
    }
}

/// The positions of the ones in a word, lowest first.
pub(super) fn ones(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros();
        word &= word - 1;
        Some(lowest)
    })
}

/// 64 rows of a matrix. Once it is transposed, each column is one machine word.
///
/// Its methods are inlined, so that they get the vector instructions that their caller may use.
#[derive(Default)]
pub(super) struct Band {
    chunks: Vec<Chunk>,
    width: usize,
}

impl Band {
    /// The machine words in a band of this many columns.
    pub fn words(columns: usize) -> u64 {
        (64 * width_of(columns) * LANES) as u64
    }

    /// Where `column` lies in [`Band::columns`], if the band has this many `columns`.
    pub fn column_index(column: u32, columns: usize) -> u32 {
        column % 64 * (width_of(columns) * LANES) as u32 + column / 64
    }

    #[inline(always)]
    pub fn reset(&mut self, columns: usize) {
        self.width = width_of(columns);
        self.chunks.clear();
        self.chunks.resize(64 * self.width, BLANK);
    }

    /// Takes up to 64 `rows` of `matrix`. The other rows are blank.
    #[inline(always)]
    pub fn load(&mut self, matrix: &Matrix, rows: impl Iterator<Item = u32>) {
        self.width = matrix.width;
        self.chunks.clear();
        for row in rows {
            self.chunks.extend_from_slice(matrix.row(row as usize));
        }
        self.chunks.resize(64 * self.width, BLANK);
    }

    /// Adds the ones of a row of the band to `target`.
    #[inline(always)]
    pub fn add_row_to(&self, row: usize, target: &mut [Chunk]) {
        let own = self.chunks[row * self.width..][..self.width].as_flattened();
        for (word, own) in target.as_flattened_mut().iter_mut().zip(own) {
            *word |= own;
        }
    }

    /// The words of a transposed band.
    #[inline(always)]
    pub fn columns(&mut self) -> &mut [u64] {
        self.chunks.as_flattened_mut()
    }

    /// Transposes each 64 × 64 square, by swapping blocks of each size across the diagonal. Eight
    /// rows fit in the registers, and go through three sizes at once.
    #[inline(always)]
    pub fn transpose(&mut self) {
        for first in 0..8 {
            self.swap_among_eight_rows::<8, 16, 32>(first);
        }
        for first in (0..64).step_by(8) {
            self.swap_among_eight_rows::<1, 2, 4>(first);
        }
    }

    /// The rows are `SMALL` apart.
    #[inline(always)]
    fn swap_among_eight_rows<const SMALL: usize, const MIDDLE: usize, const LARGE: usize>(
        &mut self,
        first: usize,
    ) {
        let length = self.width * LANES;
        let all_rows = self.chunks.as_flattened_mut().chunks_exact_mut(length);
        let mut rows = all_rows.skip(first).step_by(SMALL);
        let [a, b, c, d, e, f, g, h] = std::array::from_fn(|_| rows.next().expect("64 rows"));
        // The rows have names, because with an array of them this is not vectorised for WebAssembly.
        for at in 0..length {
            let mut held = [a[at], b[at], c[at], d[at], e[at], f[at], g[at], h[at]];
            swap_blocks::<SMALL>(&mut held, [(0, 1), (2, 3), (4, 5), (6, 7)]);
            swap_blocks::<MIDDLE>(&mut held, [(0, 2), (1, 3), (4, 6), (5, 7)]);
            swap_blocks::<LARGE>(&mut held, [(0, 4), (1, 5), (2, 6), (3, 7)]);
            [a[at], b[at], c[at], d[at], e[at], f[at], g[at], h[at]] = held;
        }
    }
}

/// In each run of 2·SIZE bits, swaps the high half of an upper row with the low half of its lower
/// row.
#[inline(always)]
fn swap_blocks<const SIZE: usize>(rows: &mut [u64; 8], pairs: [(usize, usize); 4]) {
    let low_halves = u64::MAX / ((1 << SIZE) + 1);
    for (upper, lower) in pairs {
        let differing = ((rows[upper] >> SIZE) ^ rows[lower]) & low_halves;
        rows[upper] ^= differing << SIZE;
        rows[lower] ^= differing;
    }
}
