//! Sets of nodes as bits.

/// A square matrix of bits.
#[derive(Clone, Debug)]
pub(super) struct Matrix {
    size: usize,
    words_in_row: usize,
    words: Vec<u64>,
}

impl Matrix {
    pub fn new(size: usize) -> Self {
        let words_in_row = size.div_ceil(64);
        Matrix {
            size,
            words_in_row,
            words: vec![0; size * words_in_row],
        }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn row(&self, row: u32) -> &[u64] {
        &self.words[row as usize * self.words_in_row..][..self.words_in_row]
    }

    pub fn row_mut(&mut self, row: u32) -> &mut [u64] {
        &mut self.words[row as usize * self.words_in_row..][..self.words_in_row]
    }
}

pub(super) fn insert(set: &mut [u64], member: u32) {
    set[member as usize / 64] |= 1 << (member % 64);
}

/// The members that `bits` stands for as the word of a set with this `index`.
pub(super) fn members_of_word(index: usize, mut bits: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        if bits == 0 {
            return None;
        }
        let member = 64 * index as u32 + bits.trailing_zeros();
        bits &= bits - 1;
        Some(member)
    })
}

pub(super) fn members(set: &[u64]) -> impl Iterator<Item = u32> {
    let words = set.iter().enumerate();
    words.flat_map(|(index, &bits)| members_of_word(index, bits))
}

/// The least member of `set` that is not in `excluded`. The search begins at the word of `from`.
pub(super) fn first_not_in(set: &[u64], excluded: &[u64], from: u32) -> Option<u32> {
    let mut indices = from as usize / 64..set.len();
    indices.find_map(|index| members_of_word(index, set[index] & !excluded[index]).next())
}
