//! A quick lower bound on the size of the minimum Wheeler DFA, which can spare building it.
//!
//! Sort the prefixes of the language co-lexicographically, and note the state of the minimum DFA
//! that each reaches. The Wheeler DFA has a state for each *run* of one such state among the
//! prefixes with one last symbol, and that has the transitions of its state.
//!
//! The prefixes that end in a word w are adjacent: w itself, and then those that end in aw, for each
//! symbol a in turn. Their runs depend only on the *map* that w makes from states to states. A
//! large Wheeler DFA often comes from few maps, so the runs are counted once for each map. Where
//! the count goes too deep, comes back to a map or runs out of steps, it leaves those prefixes out.
//! That cannot add a run. It takes O(m log m) time.

use rustc_hash::FxHashMap;

use crate::automaton::{Dfa, Rows, State, Step};

/// The longest word whose map is followed.
const DEEPEST: u32 = 64;

/// The steps that are allowed besides a few for each transition.
const STEPS: usize = 100_000;
const STEPS_PER_TRANSITION: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Size {
    pub states: u64,
    pub transitions: u64,
}

/// The minimum Wheeler DFA is no smaller than this. `dfa` is a trimmed minimum DFA.
pub(super) fn least_size(dfa: &Dfa) -> Size {
    let Some(start) = dfa.start else {
        return Size {
            states: 0,
            transitions: 0,
        };
    };
    let mut counter = Counter {
        dfa,
        incoming: dfa.incoming(),
        known: FxHashMap::default(),
        steps_left: STEPS + STEPS_PER_TRANSITION * dfa.transition_count(),
    };
    let identity: Map = dfa.out.ids().map(|state| (state, state)).collect();
    let mut size = counter.one_run(start).size;
    for map in counter.longer_maps(&identity) {
        if let Some(runs) = counter.runs(map, 1) {
            size.states = size.states.saturating_add(runs.size.states);
            size.transitions = size.transitions.saturating_add(runs.size.transitions);
        }
    }
    size
}

/// Each state from which a word can be read, in order, with the state that it leads to.
type Map = Vec<(State, State)>;

/// A sequence of runs that is not empty.
#[derive(Clone, Copy)]
struct Runs {
    first: State,
    last: State,
    size: Size,
}

struct Counter<'a> {
    dfa: &'a Dfa,
    incoming: Rows<Step>,
    /// A map that is still being counted has no runs yet.
    known: FxHashMap<Map, Option<Runs>>,
    steps_left: usize,
}

impl Counter<'_> {
    /// The runs of the prefixes that end in a word of `length` symbols, whose map is `map`.
    fn runs(&mut self, map: Map, length: u32) -> Option<Runs> {
        let (first_source, first_target) = map[0];
        if map.iter().all(|&(_, target)| target == first_target) {
            return Some(self.one_run(first_target));
        }
        if let Some(&runs) = self.known.get(&map) {
            return runs;
        }
        if length > DEEPEST || self.steps_left == 0 {
            return None;
        }
        self.known.insert(map.clone(), None);
        // The start is state 0, so it comes first if the word itself is a prefix.
        let mut runs = (Some(first_source) == self.dfa.start).then(|| self.one_run(first_target));
        for longer in self.longer_maps(&map) {
            runs = match (runs, self.runs(longer, length + 1)) {
                (Some(before), Some(after)) => Some(self.join(before, after)),
                (before, after) => before.or(after),
            };
        }
        self.known.insert(map, runs);
        runs
    }

    /// The maps of aw that are not empty, by increasing a, where `map` is that of w.
    fn longer_maps(&mut self, map: &Map) -> Vec<Map> {
        let mut entries = Vec::new();
        for &(middle, target) in map {
            let steps = self.incoming[middle].iter();
            entries.extend(steps.map(|step| (step.label, (step.state, target))));
        }
        self.steps_left = self.steps_left.saturating_sub(map.len() + entries.len());
        entries.sort_unstable();
        let by_label = entries.chunk_by(|a, b| a.0 == b.0);
        by_label
            .map(|entries| entries.iter().map(|entry| entry.1).collect())
            .collect()
    }

    fn one_run(&self, state: State) -> Runs {
        let transitions = self.dfa.out[state].len() as u64;
        Runs {
            first: state,
            last: state,
            size: Size {
                states: 1,
                transitions,
            },
        }
    }

    fn join(&self, before: Runs, after: Runs) -> Runs {
        let mut added = after.size;
        if before.last == after.first {
            added.states -= 1;
            added.transitions -= self.one_run(after.first).size.transitions;
        }
        Runs {
            first: before.first,
            last: after.last,
            size: Size {
                states: before.size.states.saturating_add(added.states),
                transitions: before.size.transitions.saturating_add(added.transitions),
            },
        }
    }
}
