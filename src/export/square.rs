//! The whole pruned square as an automaton.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::{Nfa, State, StateNames, Transition};
use crate::error::Result;
use crate::language::analysis::Analysis;
use crate::language::colex::End;
use crate::language::{Pair, SquareSize, overlapping_pairs, pair_steps};

const JOB: &str = "writing the pruned square";

/// What one transition counts for against the memory limit.
const BYTES_PER_TRANSITION: u64 = 64;

/// The square's own start, (s, s), is always pruned, so every pair counts as a start.
pub(super) fn square_nfa(analysis: &Analysis) -> Result<Nfa> {
    let (dfa, intervals) = (&analysis.dfa, &analysis.intervals);
    let size = SquareSize::of(dfa, intervals);
    analysis.limits.check_states(size.states, JOB)?;
    analysis
        .limits
        .check_memory(BYTES_PER_TRANSITION * size.transitions, JOB)?;

    let by_infimum = intervals.sorted_by(End::Inf);
    let pairs: Vec<Pair> = overlapping_pairs(intervals, &by_infimum)
        .flat_map(|(u, v)| [(u, v), (v, u)])
        .collect();
    let numbers: FxHashMap<Pair, State> = pairs.iter().copied().zip(0..).collect();
    let mut transitions = Vec::new();
    for (from, &pair) in (0..).zip(&pairs) {
        for (label, next) in pair_steps(&dfa.out, pair) {
            if let Some(&to) = numbers.get(&next) {
                transitions.push(Transition { from, label, to });
            }
        }
    }

    let names = analysis.names();
    let name = |&pair: &Pair| format!("({})", names.of_pair(pair));
    let pair_names: Vec<String> = pairs.iter().map(name).collect();
    // Names with commas in them can make two pairs look alike.
    let are_distinct = pair_names.iter().collect::<FxHashSet<_>>().len() == pairs.len();
    let both_accept = |&(u, v): &Pair| dfa.is_accepting(u) && dfa.is_accepting(v);
    Ok(Nfa {
        alphabet: dfa.alphabet.clone(),
        names: if are_distinct {
            StateNames::Given(pair_names.iter().collect())
        } else {
            StateNames::Numbers
        },
        starts: (0..pairs.len() as State).collect(),
        accepting: pairs.iter().map(both_accept).collect(),
        transitions,
    })
}
