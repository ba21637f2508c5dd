//! The last symbols of every infimum and supremum, packed so that they compare as integers.
//!
//! A *key* has the last symbol in its highest bits. Symbols count from 1, so the key of ε is 0.
//! Keys come from sweeps over the transitions, as shortest paths do in Bellman and Ford's method.
//! Each sweep fixes at least one more symbol, so there are at most 64.

use crate::automaton::{Dfa, NONE, State, preload};
use crate::threads;

/// Sweeps note changes by runs of this many states, so that the notes stay in the nearest cache.
const RUN: State = 64;

/// With fewer transitions, a thread for each end does not pay. Tests start one on small automata
/// too.
const TRANSITIONS_PER_THREAD: usize = if cfg!(test) { 1 << 7 } else { 1 << 15 };

/// One end of every state's interval.
pub(super) struct Suffixes {
    /// Each state under its key, by increasing key.
    pub sorted: Vec<(u64, State)>,
    /// As (source, target) and by source, the transitions that carry the last symbol of their
    /// target's string.
    pub arcs: Vec<(State, State)>,
}

/// The infima and the suprema of an automaton that is not empty, to `depth` symbols or as many as
/// fit.
pub(super) fn suffixes(dfa: &Dfa, depth: u32) -> [Suffixes; 2] {
    let bits = dfa.alphabet.len().max(1).ilog2() + 1;
    let mut last = vec![[NONE, 0]; dfa.state_count()];
    last[0] = [0, 0];
    for step in dfa.out.items() {
        let [least, greatest] = &mut last[step.state as usize];
        (*least, *greatest) = (
            (*least).min(step.label + 1),
            (*greatest).max(step.label + 1),
        );
    }
    // Each transition is written before it is known to be wanted, which spares a branch.
    let (mut arcs, mut counts) = ([0, 1].map(|_| vec![(0, 0); dfa.transition_count()]), [0; 2]);
    for batch in dfa.out.batches() {
        preload(
            dfa.out
                .run(batch.clone())
                .iter()
                .map(|step| last[step.state as usize][0]),
        );
        for from in batch {
            for step in &dfa.out[from] {
                for end in 0..2 {
                    arcs[end][counts[end]] = (from, step.state);
                    counts[end] += usize::from(last[step.state as usize][end] == step.label + 1);
                }
            }
        }
    }
    let kept = highest(depth.saturating_mul(bits));
    let mut ends = arcs.map(|arcs| Suffixes {
        arcs,
        sorted: Vec::new(),
    });
    let threads = threads::at_most((dfa.transition_count() / TRANSITIONS_PER_THREAD).min(2));
    threads::for_each(threads, ends.iter_mut().enumerate(), |(end, suffixes)| {
        // Suprema are complemented meanwhile, so that the least key is the best at both ends.
        let flip = if end == 0 { 0 } else { kept };
        let worst = |symbol: u32| match u64::from(symbol) << (64 - bits) {
            0 => flip,
            key => ((key ^ flip) | !highest(bits)) & kept,
        };
        let mut keys: Vec<u64> = last.iter().map(|symbols| worst(symbols[end])).collect();
        suffixes.arcs.truncate(counts[end]);
        settle(&mut keys, &suffixes.arcs, bits, kept);
        suffixes.sorted = keys.into_iter().map(|key| key ^ flip).zip(0..).collect();
        suffixes.sorted.sort_unstable_by_key(|&(key, _)| key);
    });
    ends
}

fn highest(bits: u32) -> u64 {
    u64::MAX << 64u32.saturating_sub(bits)
}

/// Offers each source's key to its target until no key falls. A symbol has `bits` bits, and a key
/// those of `kept`.
fn settle(keys: &mut [u64], arcs: &[(State, State)], bits: u32, kept: u64) {
    let runs: Vec<_> = arcs.chunk_by(|a, b| a.0 / RUN == b.0 / RUN).collect();
    // Whether a key of the run fell since its arcs were last followed.
    let mut stale = vec![true; keys.len().div_ceil(RUN as usize)];
    let mut busy = true;
    while std::mem::take(&mut busy) {
        for &arcs in &runs {
            if !std::mem::take(&mut stale[(arcs[0].0 / RUN) as usize]) {
                continue;
            }
            busy = true;
            preload(arcs.iter().map(|&(_, to)| keys[to as usize] as u32));
            for &(from, to) in arcs {
                let old = keys[to as usize];
                let offer = (old & highest(bits) | keys[from as usize] >> bits) & kept;
                keys[to as usize] = std::hint::select_unpredictable(offer < old, offer, old);
                stale[(to / RUN) as usize] |= offer < old;
            }
        }
    }
}
