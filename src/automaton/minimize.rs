//! Minimisation of a partial DFA in O(m log n) time, with no n × σ table.
//!
//! In goes any DFA. Out comes the DFA with the fewest states for its language, with no dead state.
//! After trimming, a missing transition differs from every present one, since each state leads to
//! acceptance.
//!
//! The method is Hopcroft's partition refinement. It starts from blocks that never separate
//! equivalent states; they come from `fingerprints`, which often leaves little to do. A block
//! serves as a *splitter*: for each symbol, the states that it takes into the splitter are
//! separated from those that it does not. When no splitter is left, the blocks are the classes of
//! equivalent states. Of the two parts of a split block only the smaller becomes a new splitter, so
//! each state is in O(log n) splitters.
//!
//! Valmari and Lehtinen give two changes for a partial DFA. Every initial block must be a splitter,
//! not all but one. And a splitter's transitions are bucketed by label, so that symbols that do not
//! enter it cost nothing.
//!
//! See Hopcroft, *An n log n Algorithm for Minimizing States in a Finite Automaton* (1971), and
//! Valmari and Lehtinen, *Efficient Minimization of DFAs with Partial Transition Functions* (2008).

use std::ops::Deref;

use super::partition::Partition;
use super::{Alphabet, Dfa, NONE, Nfa, Rows, State, Step, Symbol, fingerprints};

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
/// give equal values. The empty language has no states, and no start.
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
    ///
    /// ```
    /// // Two states for a*, and a trap.
    /// let transitions = [(0, 0, 1), (1, 0, 0), (0, 1, 2), (2, 1, 2)];
    /// let dfa = wheeler::Dfa::from_transitions(&["a", "b"], 3, 0, [0, 1], transitions)?;
    /// assert_eq!(dfa.minimize().state_count(), 1);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn minimize(&self) -> MinimalDfa {
        let (minimal, _) = self.minimize_with_fates();
        minimal
    }

    /// Also tells where each state went.
    pub(crate) fn minimize_with_fates(&self) -> (MinimalDfa, Vec<Fate>) {
        // The first step numbers the states breadth first, and the others keep that order. A dead
        // state leads to no live one, so it found none. And the first of several equivalent states
        // has the shortest word of them all.
        let reachable = self.breadth_first();
        let trimmed = reachable.dfa.without_dead_states();
        let leaders = trimmed.dfa.leaders(fingerprints::blocks(&trimmed.dfa));
        let merged = trimmed.dfa.quotient(leaders);

        // Composing these two first leaves one random read for each input state, not two.
        let mut kept_as = trimmed.number;
        for state in kept_as.iter_mut().filter(|state| **state != NONE) {
            *state = merged.number[*state as usize];
        }
        let fate = |reached_as: State| {
            if reached_as == NONE {
                return Fate::Unreachable;
            }
            match kept_as[reached_as as usize] {
                NONE => Fate::Dead,
                state => Fate::Kept(state),
            }
        };
        let fates = reachable.number.into_iter().map(fate).collect();
        (MinimalDfa(merged.dfa), fates)
    }

    /// The first state that is equivalent to each state of a trimmed DFA. The `initial` blocks
    /// separate accepting from rejecting states, and separate no equivalent states.
    fn leaders(&self, initial: Rows<State>) -> Vec<State> {
        // A state that is alone in its block cannot be split off. It takes part only as a splitter,
        // and only if an undecided state has a transition to it.
        let mut takes_part = vec![false; self.state_count()];
        for block in initial.iter().filter(|block| block.len() > 1) {
            for &state in block {
                takes_part[state as usize] = true;
            }
        }
        let mut undecided: Vec<State> = self.out.ids().collect();
        undecided.retain(|&state| takes_part[state as usize]);
        for &state in &undecided {
            for step in &self.out[state] {
                takes_part[step.state as usize] = true;
            }
        }
        let blocks = initial.iter().filter(|block| takes_part[block[0] as usize]);
        let mut partition = Partition::new(self.state_count(), blocks);
        drop(initial);

        refine(
            &mut partition,
            &self.incoming_from(&undecided),
            self.alphabet.len(),
        );

        let mut leaders: Vec<State> = self.out.ids().collect();
        let mut first_of_block = vec![NONE; partition.block_count() as usize];
        for state in undecided {
            let first = &mut first_of_block[partition.block_of(state) as usize];
            if *first == NONE {
                *first = state;
            }
            leaders[state as usize] = *first;
        }
        leaders
    }
}

/// Splits blocks until each symbol takes all states of a block into one block, or takes none.
fn refine(partition: &mut Partition, incoming: &Rows<Step>, symbol_count: usize) {
    let mut sources_by_label: Vec<Vec<State>> = vec![Vec::new(); symbol_count];
    let mut labels_in_use: Vec<Symbol> = Vec::new();
    // Taking the newest splitter first keeps splitters small, and the work far below the bound.
    let mut splitters: Vec<u32> = (0..partition.block_count()).collect();
    while let Some(splitter) = splitters.pop() {
        if partition.is_discrete() {
            return;
        }
        for &target in partition.members(splitter) {
            for step in &incoming[target] {
                let sources = &mut sources_by_label[step.label as usize];
                if sources.is_empty() {
                    labels_in_use.push(step.label);
                }
                sources.push(step.state);
            }
        }
        let first_new_block = partition.block_count();
        for label in labels_in_use.drain(..) {
            for source in sources_by_label[label as usize].drain(..) {
                partition.mark(source);
            }
            partition.split();
        }
        // `split` gave each new number to the smaller part of a block.
        splitters.extend(first_new_block..partition.block_count());
    }
}

impl MinimalDfa {
    /// The same automaton under another order, where symbol `a` moves to `position[a]`.
    pub(crate) fn reordered(&self, position: &[Symbol]) -> MinimalDfa {
        let mut names = vec![String::new(); position.len()];
        for (name, &at) in self.alphabet.names().iter().zip(position) {
            names[at as usize].clone_from(name);
        }
        let mut dfa = self.0.clone();
        dfa.alphabet = Alphabet::new(names);
        for state in dfa.out.ids() {
            let row = dfa.out.row_mut(state);
            for step in row.iter_mut() {
                step.label = position[step.label as usize];
            }
            row.sort_unstable();
        }
        MinimalDfa(dfa.breadth_first().dfa)
    }

    /// Whether the refinement tells all states apart with no head start, as it must when hashes
    /// collide.
    #[cfg(test)]
    pub(crate) fn refines_to_single_states(&self) -> bool {
        let mut initial = Rows::default();
        for accepts in [false, true] {
            if self.accepting.contains(&accepts) {
                initial.push(
                    self.out
                        .ids()
                        .filter(|&state| self.is_accepting(state) == accepts),
                );
            }
        }
        self.leaders(initial).into_iter().eq(self.out.ids())
    }
}
