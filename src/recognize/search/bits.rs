//! Square bit matrices in tiles of 64 rows and 256 columns, a shape that compilers turn into vector
//! instructions.

const LANES: usize = 4;
const COLUMNS: usize = 64 * LANES;

/// A tile's part of one row.
pub(super) type Chunk = [u64; LANES];

pub(super) type Tile = [Chunk; 64];

pub(super) const BLANK: Tile = [[0; LANES]; 64];

/// Tiles lie row by row, so 64 whole rows, a *strip*, are contiguous.
#[derive(Default)]
pub(super) struct Matrix {
    pub tiles: Vec<Tile>,
    /// Tiles in a strip.
    pub across: usize,
}

impl Matrix {
    pub fn blank(size: usize) -> Self {
        let across = size.div_ceil(COLUMNS);
        Matrix {
            tiles: vec![BLANK; size.div_ceil(64) * across],
            across,
        }
    }

    /// The machine words in a matrix of this size.
    pub fn words(size: usize) -> u64 {
        size.div_ceil(64) as u64 * size.div_ceil(COLUMNS) as u64 * COLUMNS as u64
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &Chunk> {
        self.tiles[row / 64 * self.across..][..self.across]
            .iter()
            .map(move |tile| &tile[row % 64])
    }

    pub fn row_mut(&mut self, row: usize) -> impl Iterator<Item = &mut u64> {
        self.tiles[row / 64 * self.across..][..self.across]
            .iter_mut()
            .flat_map(move |tile| &mut tile[row % 64])
    }

    /// The columns in which `row` has a one.
    pub fn ones(&self, row: usize) -> impl Iterator<Item = usize> {
        self.row(row).flatten().enumerate().flat_map(|(at, &word)| {
            let remaining =
                std::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)));
            remaining
                .take_while(|&word| word != 0)
                .map(move |word| 64 * at + word.trailing_zeros() as usize)
        })
    }

    pub fn count(&self) -> u64 {
        self.tiles
            .as_flattened()
            .as_flattened()
            .iter()
            .map(|word| u64::from(word.count_ones()))
            .sum()
    }

    pub fn intersect(&mut self, other: &Matrix) {
        let others = other.tiles.as_flattened().as_flattened();
        self.tiles
            .as_flattened_mut()
            .as_flattened_mut()
            .iter_mut()
            .zip(others)
            .for_each(|(word, other)| *word &= other);
    }
}

/// Where a column lies among the words of a strip whose tiles are transposed.
pub(super) fn slot(column: usize) -> u32 {
    (column / COLUMNS * COLUMNS + column % 64 * LANES + column / 64 % LANES) as u32
}

/// Transposes each 64 × 64 square of the tiles, by swapping ever smaller blocks.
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
