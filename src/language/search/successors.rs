//! The successors of many sets of states at once: the inner loop of `sets`.
//!
//! For each set and each label that two of its states can read, the targets form a successor set.
//! Most sets are small and most labels are read by one state only, so the work is to skip those
//! quickly. With up to 64 symbols, a bit mask of each state's labels finds the shared ones without
//! reading any transition. With more, the transitions are sorted into a bucket for each label.

use std::ops::Range;

use super::bits::ones;
use crate::automaton::{Rows, State, Step, Symbol};

/// With up to this many symbols, the labels of a state fit in a mask.
const MASK_BITS: usize = 64;

/// About how many times longer a state of `graph` takes than it would with masks. Buckets read
/// each of its transitions.
pub(super) fn slowness(graph: &Rows<Step>) -> u64 {
    let steps = graph.items();
    if steps.iter().all(|step| (step.label as usize) < MASK_BITS) {
        return 1;
    }
    steps.len().div_ceil(2 * graph.len()) as u64
}

/// A state's transitions in brief.
#[derive(Clone, Copy)]
struct Summary {
    /// Bit `a` is set if the state reads the symbol `a`.
    labels: u64,
    /// The index of its first transition among all.
    first: u32,
}

impl Summary {
    fn reads(self, label: Symbol) -> bool {
        self.labels & (1 << label) != 0
    }

    /// The index of its transition on `label`, which it reads.
    fn transition(self, label: Symbol) -> u32 {
        let lesser_labels = self.labels & ((1 << label) - 1);
        self.first + lesser_labels.count_ones()
    }
}

pub(super) struct Successors<'a> {
    graph: &'a Rows<Step>,
    /// One for each state, if every label is below 64.
    summaries: Option<Vec<Summary>>,
    /// The target of each transition. Without the labels, more of them fit the cache.
    targets: Vec<State>,
    /// The targets on each label. All are empty between sets.
    buckets: Vec<Vec<State>>,
    /// All false between sets.
    in_set: Vec<bool>,
}

impl<'a> Successors<'a> {
    /// Every label of `graph` is below `label_count`.
    pub fn new(graph: &'a Rows<Step>, label_count: usize) -> Self {
        let summary = |state: State| Summary {
            labels: graph[state].iter().map(|step| 1u64 << step.label).sum(),
            first: graph.span(state).start as u32,
        };
        Successors {
            graph,
            summaries: (label_count <= MASK_BITS).then(|| graph.ids().map(summary).collect()),
            targets: graph.items().iter().map(|step| step.state).collect(),
            buckets: vec![Vec::new(); label_count],
            in_set: vec![false; graph.len()],
        }
    }

    /// The successors of the sets in `batch`, on the labels from `least` up. Those of fewer than
    /// two states are left out.
    pub fn of(&mut self, sets: &Rows<State>, batch: Range<u32>, least: Symbol) -> Rows<State> {
        let targets = match &self.summaries {
            Some(summaries) => self.targets_by_masks(summaries, sets, batch, least),
            None => self.targets_by_buckets(sets, batch, least),
        };
        self.without_repeats(&targets)
    }

    /// It reads memory at random only in two short loops over the whole batch. There the processor
    /// can wait for many reads at once.
    fn targets_by_masks(
        &self,
        summaries: &[Summary],
        sets: &Rows<State>,
        batch: Range<u32>,
        least: Symbol,
    ) -> Rows<State> {
        let states = sets.concatenated(batch.clone());
        let gathered: Vec<Summary> = states
            .iter()
            .map(|&state| summaries[state as usize])
            .collect();
        let mut rest = gathered.as_slice();

        let allowed = u64::MAX << least;
        let mut transitions = Rows::with_capacity(states.len(), 2 * states.len());
        for id in batch {
            let set;
            (set, rest) = rest.split_at(sets[id].len());
            // Most sets are pairs, which need no loop over their members.
            if let &[u, v] = set {
                for label in ones(u.labels & v.labels & allowed) {
                    transitions.push([u.transition(label), v.transition(label)]);
                }
                continue;
            }
            let mut read_once = 0;
            let mut read_twice = 0;
            for member in set {
                read_twice |= read_once & member.labels;
                read_once |= member.labels;
            }
            for label in ones(read_twice & allowed) {
                let readers = set.iter().filter(|member| member.reads(label));
                transitions.push(readers.map(|member| member.transition(label)));
            }
        }

        let mut targets = transitions;
        for item in targets.items_mut() {
            *item = self.targets[*item as usize];
        }
        targets
    }

    fn targets_by_buckets(
        &mut self,
        sets: &Rows<State>,
        batch: Range<u32>,
        least: Symbol,
    ) -> Rows<State> {
        let mut targets = Rows::default();
        let mut labels_in_use = Vec::new();
        for id in batch {
            for &state in &sets[id] {
                for step in self.graph[state].iter().filter(|step| step.label >= least) {
                    let bucket = &mut self.buckets[step.label as usize];
                    if bucket.is_empty() {
                        labels_in_use.push(step.label);
                    }
                    bucket.push(step.state);
                }
            }
            for label in labels_in_use.drain(..) {
                let bucket = &mut self.buckets[label as usize];
                if bucket.len() > 1 {
                    targets.push(bucket.iter().copied());
                }
                bucket.clear();
            }
        }
        targets
    }

    /// Two states may have one target. This drops the repeats, and then the sets of one state.
    fn without_repeats(&mut self, lists: &Rows<State>) -> Rows<State> {
        let mut sets = Rows::with_capacity(lists.len(), lists.items().len());
        for list in lists.iter() {
            if list.iter().all(|&state| state == list[0]) {
                continue;
            }
            if let &[u, v] = list {
                sets.push([u, v]);
                continue;
            }
            let is_new =
                |&state: &State| !std::mem::replace(&mut self.in_set[state as usize], true);
            sets.push(list.iter().copied().filter(is_new));
            for &state in list {
                self.in_set[state as usize] = false;
            }
        }
        sets
    }
}
