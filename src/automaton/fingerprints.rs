//! A head start for minimisation: Moore's algorithm, with hashes in place of class numbers.
//!
//! In goes a trimmed DFA. Out comes a partition of its states that never separates equivalent
//! states, and that usually separates nearly all others.
//!
//! A state's *fingerprint* starts as whether it accepts. Each round hashes it together with the
//! labels of the state's transitions and the fingerprints of their targets. By induction,
//! equivalent states have equal fingerprints after every round. A collision only leaves two states
//! together for the exact refinement to split, so it costs time and never causes an error.
//!
//! A round takes O(m) time, and reads the transitions in order, which is many times cheaper than
//! making the same splits one by one. Moore's algorithm can need n rounds, so we stop as soon as a
//! round splits little. That leaves O(log n) rounds.

use super::{Dfa, Rows, State, Step, hash_steps};

/// Hash again only if the last round made more than n / `MIN_GAIN` new fingerprints, or raised
/// their number by more than half.
const MIN_GAIN: usize = 64;

/// The states, in a row for each fingerprint. No row mixes accepting and rejecting states.
pub(super) fn blocks(dfa: &Dfa) -> Rows<State> {
    // A fingerprint and its state are packed into one integer, which sorts faster than a pair.
    let mut packed: Vec<u64> = Vec::with_capacity(dfa.state_count());
    for (state, fingerprint) in (0..).zip(fingerprints(dfa)) {
        packed.push(u64::from(fingerprint) << 32 | state);
    }
    packed.sort_unstable();
    let mut blocks = Rows::with_capacity(packed.len(), packed.len());
    for block in packed.chunk_by(|a, b| a >> 32 == b >> 32) {
        blocks.push(block.iter().map(|&entry| entry as State));
    }
    blocks
}

fn fingerprints(dfa: &Dfa) -> Vec<u32> {
    let n = dfa.state_count();
    let mut current: Vec<u32> = dfa
        .accepting
        .iter()
        .map(|&accepts| accepts.into())
        .collect();
    let mut next = vec![0; n];
    let mut distinct_before = 1;
    loop {
        for (state, row) in dfa.out.iter().enumerate() {
            let successors = row.iter().map(|step| Step {
                label: step.label,
                state: current[step.state as usize],
            });
            let hash = hash_steps(current[state], successors);
            next[state] = with_accepting_bit(hash, dfa.accepting[state]);
        }
        std::mem::swap(&mut current, &mut next);

        let distinct = estimate_distinct(&current);
        // The estimate falls about a sixteenth short when all n fingerprints differ.
        let all_differ = distinct >= n - n / 14;
        let gain = distinct.saturating_sub(distinct_before);
        if all_differ || gain <= (distinct_before / 2).min(n / MIN_GAIN) {
            return current;
        }
        distinct_before = distinct;
    }
}

/// Puts acceptance in the lowest bit, so that no collision can join an accepting state to a
/// rejecting one. The exact refinement relies on that.
fn with_accepting_bit(hash: u32, accepts: bool) -> u32 {
    (hash & !1) | u32::from(accepts)
}

/// A lower bound on how many hashes differ: the bits that they set in a table of eight bits for
/// each hash.
fn estimate_distinct(hashes: &[u32]) -> usize {
    let mut table = vec![0u64; hashes.len() / 8 + 1];
    for &hash in hashes {
        // The high bits of the hash choose the word, and the low bits choose the bit. The lowest is
        // skipped, since it only tells acceptance.
        let word = (u64::from(hash) * table.len() as u64) >> 32;
        table[word as usize] |= 1 << ((hash >> 1) % 64);
    }
    table.iter().map(|word| word.count_ones() as usize).sum()
}
