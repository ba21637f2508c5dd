//! Trimming and minimisation of a partial DFA in O(m log n), with no n × σ table.
//!
//! This is Hopcroft's refinement with whole blocks as splitters. As Valmari and Lehtinen observed,
//! a partial DFA needs every first block as a splitter, not all but one, and a splitter's
//! transitions can be bucketed by label in time proportional to their number. The first blocks come
//! from `fingerprints`, which often leaves little to do.

use std::ops::Deref;

use super::partition::Partition;
use super::{Dfa, NONE, Nfa, Rows, State, Step, Symbol, fingerprints};

/// What minimisation did with a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Fate {
    /// It is, or was merged into, this state of the minimum DFA.
    Kept(State),
    /// No word leads to it.
    Unreachable,
    /// No word leads from it to acceptance.
    Dead,
}

/// The trimmed minimum DFA of a language: it has no unreachable state and no dead one.
///
/// States are numbered breadth first from the start, 0, so equal languages over equal alphabets
/// give equal values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimalDfa(Dfa);

impl Deref for MinimalDfa {
    type Target = Dfa;

    fn deref(&self) -> &Dfa {
        &self.0
    }
}

/// The same automaton, with its states named by their numbers, in O(n + m) time.
impl From<&MinimalDfa> for Nfa {
    fn from(minimal: &MinimalDfa) -> Nfa {
        Nfa::from(&minimal.0)
    }
}

impl Dfa {
    /// The trimmed minimum DFA, in O(m log n) time.
    pub fn minimize(&self) -> MinimalDfa {
        self.minimize_with_fates().0
    }

    /// Also tells where each state went.
    pub(crate) fn minimize_with_fates(&self) -> (MinimalDfa, Vec<Fate>) {
        let (reachable, reached_as) = self.breadth_first();
        let alive = reachable.alive();
        let (trimmed, trimmed_as) =
            reachable.quotient(|state| if alive[state as usize] { state } else { NONE });
        let leaders = trimmed.leaders(fingerprints::blocks(&trimmed));
        let (minimal, merged_as) = trimmed.quotient(|state| leaders[state as usize]);
        let fates_of_reached: Vec<State> = trimmed_as
            .iter()
            .map(|&q| *merged_as.get(q as usize).unwrap_or(&NONE))
            .collect();
        let fate = |&state: &State| match fates_of_reached.get(state as usize) {
            None => Fate::Unreachable,
            Some(&NONE) => Fate::Dead,
            Some(&state) => Fate::Kept(state),
        };
        (MinimalDfa(minimal), reached_as.iter().map(fate).collect())
    }

    /// The first state equivalent to each state of a trimmed DFA. `first` parts the accepting
    /// states from the others, and no two equivalent states.
    fn leaders(&self, first: Rows<State>) -> Vec<State> {
        // A state that is alone in its block cannot be split off, so its transitions play no part.
        let mut shared = vec![false; self.state_count()];
        first
            .iter()
            .filter(|block| block.len() > 1)
            .flatten()
            .for_each(|&state| shared[state as usize] = true);
        let sharing: Vec<State> = self
            .out
            .ids()
            .filter(|&state| shared[state as usize])
            .collect();
        sharing
            .iter()
            .flat_map(|&state| &self.out[state])
            .for_each(|step| shared[step.state as usize] = true);
        let mut blocks = Partition::new(
            self.state_count(),
            first.iter().filter(|block| shared[block[0] as usize]),
        );
        drop(first);
        refine(
            &mut blocks,
            &self.incoming_from(&sharing),
            self.alphabet.len(),
        );

        let (mut leaders, mut of_block): (Vec<State>, _) =
            (self.out.ids().collect(), vec![NONE; blocks.len()]);
        for state in sharing {
            let leader = &mut of_block[blocks.block_of(state) as usize];
            *leader = state.min(*leader);
            leaders[state as usize] = *leader;
        }
        leaders
    }
}

impl MinimalDfa {
    /// The same automaton under another order, where symbol `a` moves to `position[a]`.
    pub(crate) fn reordered(&self, position: &[Symbol]) -> MinimalDfa {
        let mut dfa = self.0.clone();
        let mut names = vec![String::new(); position.len()];
        for (name, &at) in self.alphabet.names().iter().zip(position) {
            names[at as usize].clone_from(name);
        }
        dfa.alphabet = super::Alphabet::new(names);
        for state in dfa.out.ids() {
            let row = dfa.out.row_mut(state);
            row.iter_mut()
                .for_each(|step| step.label = position[step.label as usize]);
            row.sort_unstable();
        }
        MinimalDfa(dfa.breadth_first().0)
    }
}

fn refine(blocks: &mut Partition, incoming: &Rows<Step>, symbols: usize) {
    let size: usize = (0..blocks.len() as u32)
        .map(|block| blocks.members(block).len())
        .sum();
    let mut sources: Vec<Vec<State>> = vec![Vec::new(); symbols];
    let mut labels: Vec<Symbol> = Vec::new();
    // Taking the newest splitter first keeps splitters small, and the work far below the bound.
    let mut waiting: Vec<u32> = (0..blocks.len() as u32).collect();
    while let Some(splitter) = waiting.pop().filter(|_| blocks.len() < size) {
        for step in blocks.members(splitter).iter().flat_map(|&q| &incoming[q]) {
            let bucket = &mut sources[step.label as usize];
            if bucket.is_empty() {
                labels.push(step.label);
            }
            bucket.push(step.state);
        }
        let known = blocks.len() as u32;
        for label in labels.drain(..) {
            sources[label as usize]
                .drain(..)
                .for_each(|q| blocks.mark(q));
            blocks.split();
        }
        waiting.extend(known..blocks.len() as u32);
    }
}

#[cfg(test)]
impl MinimalDfa {
    /// Whether the refinement tells all states apart with no head start, as it must when hashes
    /// collide.
    pub(crate) fn refines_to_single_states(&self) -> bool {
        let by_acceptance = Rows::group(
            2,
            self.out
                .ids()
                .map(|state| (self.is_accepting(state).into(), state)),
        );
        let mut first = Rows::default();
        by_acceptance
            .iter()
            .filter(|block| !block.is_empty())
            .for_each(|block| first.push(block.iter().copied()));
        self.leaders(first).into_iter().eq(self.out.ids())
    }
}
