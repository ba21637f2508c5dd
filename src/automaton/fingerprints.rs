//! A head start for minimisation: Moore's rounds, on hashes in place of class numbers.
//!
//! A round reads the transitions in order and waits for no read, which makes it many times cheaper
//! than the same splits made one by one. Equivalent states always get equal hashes, so a collision
//! costs time but never an error.

use super::{Dfa, Rows, State};

/// A round earns another if it tells this share of the states apart, or finds half as many kinds
/// again as there were. So there are O(log n) rounds.
const WORTHWHILE: usize = 64;

/// Mixes a word into a hash. The high half of the result is the well-mixed one.
pub(crate) fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// The states of a trimmed DFA in blocks, so that equivalent states share one and acceptance is the
/// same throughout.
pub(super) fn blocks(dfa: &Dfa) -> Rows<State> {
    let mut sorted: Vec<u64> = (0..)
        .zip(hashes(dfa))
        .map(|(state, hash)| u64::from(hash) << 32 | state)
        .collect();
    sorted.sort_unstable();
    let mut blocks = Rows::with_capacity(sorted.len(), sorted.len());
    sorted
        .chunk_by(|a, b| a >> 32 == b >> 32)
        .for_each(|same| blocks.push(same.iter().map(|&entry| entry as State)));
    blocks
}

/// The lowest bit of a hash tells whether the state accepts.
fn hashes(dfa: &Dfa) -> Vec<u32> {
    let n = dfa.state_count();
    let mut hashes: Vec<u32> = dfa
        .accepting
        .iter()
        .map(|&accepting| accepting.into())
        .collect();
    let (mut next, mut seen, mut kinds) = (vec![0; n], vec![0u64; n / 8 + 1], 1);
    loop {
        for ((next, &own), row) in next.iter_mut().zip(&hashes).zip(dfa.out.iter()) {
            let words = row
                .iter()
                .map(|step| u64::from(step.label) << 32 | u64::from(hashes[step.state as usize]));
            *next = (words.fold(mix(1, own.into()), mix) >> 32) as u32 & !1 | own & 1;
        }
        std::mem::swap(&mut hashes, &mut next);
        let before = std::mem::replace(&mut kinds, distinct(&hashes, &mut seen));
        // With eight bits to a state, collisions hide a sixteenth of n distinct hashes.
        if kinds >= n - n / 14 || kinds <= before + (before / 2).min(n / WORTHWHILE) {
            return hashes;
        }
    }
}

/// About how many hashes differ: the bits that they set in `seen`, which is blank before and after.
fn distinct(hashes: &[u32], seen: &mut [u64]) -> usize {
    for &hash in hashes {
        seen[((u64::from(hash) * seen.len() as u64) >> 32) as usize] |= 1 << (hash % 64);
    }
    seen.iter_mut()
        .map(|word| std::mem::take(word).count_ones() as usize)
        .sum()
}
