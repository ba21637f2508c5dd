//! Labelled graphs as rows of steps: looking a label up, hashing a row, sorting topologically, and
//! renumbering states.

use super::{BATCH, NONE, Rows, State, Symbol, preload};

/// A transition as seen from one end: its label, and the state at the other end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Step {
    pub label: Symbol,
    pub state: State,
}

/// A hash of `seed` and a sequence of steps, at one multiplication for each step.
pub(crate) fn hash_steps(seed: u32, steps: impl Iterator<Item = Step>) -> u32 {
    /// 2^64 divided by the golden ratio.
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(MULTIPLIER);
    let mut hash = mix(1, u64::from(seed));
    for step in steps {
        hash = mix(hash, u64::from(step.label) << 32 | u64::from(step.state));
    }
    // The high half of a product is the well-mixed one.
    (mix(hash, 0) >> 32) as u32
}

/// New numbers for states, of which some may be merged and some dropped.
pub(crate) struct Renumbering {
    /// For each new state, the old state that stands for it.
    pub kept: Vec<State>,
    /// For each old state, its new number, or `NONE` if it is dropped.
    pub number: Vec<State>,
}

impl Renumbering {
    /// Merges each state with its *leader*: an earlier state, or itself if it is the first of its
    /// block, or `NONE` to drop it. The states that remain keep their order.
    pub fn by_leaders(leaders: Vec<State>) -> Self {
        let mut kept = Vec::with_capacity(leaders.len());
        // Leaders come first, so each entry can be replaced in place.
        let mut number = leaders;
        for state in 0..number.len() {
            let leader = number[state];
            if leader as usize == state {
                number[state] = kept.len() as State;
                kept.push(leader);
            } else if leader != NONE {
                debug_assert!((leader as usize) < state);
                number[state] = number[leader as usize];
            }
        }
        Renumbering { kept, number }
    }

    /// Keeps the listed states of `0..state_count`, in the order of the list.
    pub fn keeping(kept: Vec<State>, state_count: usize) -> Self {
        let mut number = vec![NONE; state_count];
        for (new, &old) in (0..).zip(&kept) {
            number[old as usize] = new;
        }
        Renumbering { kept, number }
    }

    /// The graph on the new states. A step into a dropped state is left out.
    pub fn apply(&self, graph: &Rows<Step>) -> Rows<Step> {
        let step_count = self.kept.iter().map(|&state| graph[state].len()).sum();
        let mut renumbered = Rows::with_capacity(self.kept.len(), step_count);
        for batch in self.kept.chunks(BATCH) {
            graph.preload(batch);
            preload(
                batch
                    .iter()
                    .flat_map(|&state| &graph[state])
                    .map(|step| self.number[step.state as usize]),
            );
            for &state in batch {
                let steps = graph[state].iter().map(|step| Step {
                    label: step.label,
                    state: self.number[step.state as usize],
                });
                renumbered.push(steps.filter(|step| step.state != NONE));
            }
        }
        renumbered
    }
}

impl Rows<Step> {
    /// The step from `state` with this label, where rows are sorted by label.
    pub fn next(&self, state: State, label: Symbol) -> Option<State> {
        let row = &self[state];
        let at = row.binary_search_by_key(&label, |step| step.label).ok()?;
        Some(row[at].state)
    }

    /// The states that no cycle leads to, each before its successors, in O(n + m) time. So it lists
    /// every state exactly when the graph is acyclic.
    pub fn topological_order(&self) -> Vec<State> {
        let mut in_degree = vec![0u32; self.len()];
        for step in self.items() {
            in_degree[step.state as usize] += 1;
        }
        let mut order: Vec<State> = self.ids().collect();
        order.retain(|&state| in_degree[state as usize] == 0);
        let mut targets = Vec::new();
        let mut done = 0;
        while done < order.len() {
            let batch = &order[done..order.len().min(done + BATCH)];
            done += batch.len();
            self.preload(batch);
            for &state in batch {
                targets.extend(self[state].iter().map(|step| step.state));
            }
            preload(targets.iter().map(|&target| in_degree[target as usize]));
            for target in targets.drain(..) {
                in_degree[target as usize] -= 1;
                if in_degree[target as usize] == 0 {
                    order.push(target);
                }
            }
        }
        order
    }
}
