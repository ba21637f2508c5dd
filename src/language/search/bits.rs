//! Square bit matrices for the sieve.
//!
//! A matrix is cut into *tiles* of 64 rows and 256 columns, so a tile is four squares of 64 × 64
//! bits side by side. Compilers turn work on the four into vector instructions. The tiles of 64
//! whole rows are a *strip*, and are contiguous.

/// The squares in a tile.
const LANES: usize = 4;
const TILE_COLUMNS: usize = 64 * LANES;

/// A tile's part of one row.
pub(super) type Chunk = [u64; LANES];

pub(super) type Tile = [Chunk; 64];

pub(super) const BLANK: Tile = [[0; LANES]; 64];

/// The default is the matrix with no rows.
#[derive(Default)]
pub(super) struct Matrix {
    tiles: Vec<Tile>,
    tiles_per_strip: usize,
}

impl Matrix {
    pub fn blank(size: usize) -> Self {
        let tiles_per_strip = size.div_ceil(TILE_COLUMNS);
        Matrix {
            tiles: vec![BLANK; size.div_ceil(64) * tiles_per_strip],
            tiles_per_strip,
        }
    }

    /// The machine words in one strip of a matrix of this size.
    pub fn strip_words(size: usize) -> u64 {
        size.next_multiple_of(TILE_COLUMNS) as u64
    }

    /// The machine words in a matrix of this size.
    pub fn words(size: usize) -> u64 {
        size.div_ceil(64) as u64 * Matrix::strip_words(size)
    }

    pub fn is_empty(&self) -> bool {
        self.tiles.is_empty()
    }

    pub fn tiles_per_strip(&self) -> usize {
        self.tiles_per_strip
    }

    pub fn strip_mut(&mut self, strip: usize) -> &mut [Tile] {
        &mut self.tiles[strip * self.tiles_per_strip..][..self.tiles_per_strip]
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &Chunk> {
        let strip = &self.tiles[row / 64 * self.tiles_per_strip..][..self.tiles_per_strip];
        strip.iter().map(move |tile| &tile[row % 64])
    }

    pub fn row_mut(&mut self, row: usize) -> impl Iterator<Item = &mut u64> {
        self.strip_mut(row / 64)
            .iter_mut()
            .flat_map(move |tile| &mut tile[row % 64])
    }

    /// The columns in which `row` has a one, in increasing order.
    pub fn ones(&self, row: usize) -> impl Iterator<Item = usize> {
        let words = self.row(row).flatten().enumerate();
        words.flat_map(|(at, &word)| ones(word).map(move |bit| 64 * at + bit as usize))
    }

    pub fn count_ones(&self) -> u64 {
        words(&self.tiles)
            .iter()
            .map(|word| u64::from(word.count_ones()))
            .sum()
    }

    pub fn intersect(&mut self, other: &Matrix) {
        debug_assert_eq!(self.tiles.len(), other.tiles.len());
        for (word, other) in words_mut(&mut self.tiles)
            .iter_mut()
            .zip(words(&other.tiles))
        {
            *word &= other;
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

pub(super) fn words(tiles: &[Tile]) -> &[u64] {
    tiles.as_flattened().as_flattened()
}

pub(super) fn words_mut(tiles: &mut [Tile]) -> &mut [u64] {
    tiles.as_flattened_mut().as_flattened_mut()
}

/// After [`transpose`], each column of a strip is one word. This is its index in [`words`].
pub(super) fn column_word(column: u32) -> u32 {
    let column = column as usize;
    let tile = column / TILE_COLUMNS;
    let lane = column % TILE_COLUMNS / 64;
    let row = column % 64;
    ((tile * 64 + row) * LANES + lane) as u32
}

/// Transposes each 64 × 64 square of the tiles, by swapping ever smaller blocks across the
/// diagonal.
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub(super) fn transpose(tiles: &mut [Tile]) {
    for tile in tiles {
        swap_blocks::<32>(tile);
        swap_blocks::<16>(tile);
        swap_blocks::<8>(tile);
        swap_blocks::<4>(tile);
        swap_blocks::<2>(tile);
        swap_blocks::<1>(tile);
    }
}

/// In each aligned square of 2·SIZE bits a side, swaps the upper right quarter with the lower left.
#[inline(always)]
fn swap_blocks<const SIZE: usize>(tile: &mut Tile) {
    // The low half of every run of 2·SIZE bits.
    let mask = u64::MAX / ((1 << SIZE) + 1);
    for rows in tile.chunks_exact_mut(2 * SIZE) {
        let (upper, lower) = rows.as_flattened_mut().split_at_mut(SIZE * LANES);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let differing = ((*upper >> SIZE) ^ *lower) & mask;
            *upper ^= differing << SIZE;
            *lower ^= differing;
        }
    }
}
