//! Trimming and minimisation of a partial DFA in O(m log n), with no n × σ table.
//!
//! This is Hopcroft's refinement with whole blocks as splitters. As Valmari and Lehtinen observed, a partial DFA
//! needs every first block as a splitter, not all but one, and a splitter's transitions can be bucketed by label in
//! time proportional to their number.

use std::ops::Deref;

use super::partition::Partition;
use super::{Dfa, NONE, Rows, State, Step, Symbol};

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
/// States are numbered breadth first from the start, 0, so equal languages over equal alphabets give equal values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimalDfa(Dfa);

impl Deref for MinimalDfa {
    type Target = Dfa;

    fn deref(&self) -> &Dfa {
        &self.0
    }
}

impl Dfa {
    /// The trimmed minimum DFA, in O(m log n) time.
    pub fn minimize(&self) -> MinimalDfa {
        self.minimize_with_fates().0
    }

    /// Also tells where each state went.
    pub(crate) fn minimize_with_fates(&self) -> (MinimalDfa, Vec<Fate>) {
        let n = self.state_count();
        let reachable = flood(&self.out, self.start);
        let from_reachable = self.transitions().filter(|t| reachable[t.from as usize]);
        let incoming = Rows::group(n, from_reachable.map(|t| (t.to, Step { label: t.label, state: t.from })));
        let useful = flood(&incoming, self.out.ids().filter(|&q| reachable[q as usize] && self.accepting[q as usize]));

        let kept = self.out.ids().filter(|&q| useful[q as usize]);
        let mut blocks = Partition::new(n, &Rows::group(2, kept.map(|q| (self.accepting[q as usize].into(), q))));
        refine(&mut blocks, &incoming, self.alphabet.len());
        drop(incoming);

        let block_of = |q: State| if useful[q as usize] { blocks.block_of(q) } else { NONE };
        let (minimal, number) = self.quotient(&self.out.ids().map(block_of).collect::<Vec<_>>(), blocks.len());
        let fate = |q: State| match block_of(q) {
            NONE if reachable[q as usize] => Fate::Dead,
            NONE => Fate::Unreachable,
            block => Fate::Kept(number[block as usize]),
        };
        (MinimalDfa(minimal), self.out.ids().map(fate).collect())
    }

    /// The automaton on the blocks, numbered breadth first, and each block's number.
    fn quotient(&self, block_of: &[u32], blocks: usize) -> (Dfa, Vec<State>) {
        let mut number = vec![NONE; blocks];
        let mut queue: Vec<State> = self.start.into_iter().filter(|&q| block_of[q as usize] != NONE).collect();
        queue.iter().for_each(|&start| number[block_of[start as usize] as usize] = 0);
        let mut out = Rows::default();
        while let Some(&state) = queue.get(out.len()) {
            out.push(self.out[state].iter().filter_map(|step| {
                let number = number.get_mut(block_of[step.state as usize] as usize)?;
                if *number == NONE {
                    *number = queue.len() as State;
                    queue.push(step.state);
                }
                Some(Step { label: step.label, state: *number })
            }));
        }
        let accepting = queue.iter().map(|&q| self.accepting[q as usize]).collect();
        (Dfa { alphabet: self.alphabet.clone(), start: queue.first().map(|_| 0), accepting, out }, number)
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
            row.iter_mut().for_each(|step| step.label = position[step.label as usize]);
            row.sort_unstable();
        }
        MinimalDfa(dfa.quotient(&dfa.out.ids().collect::<Vec<_>>(), dfa.state_count()).0)
    }
}

/// Which states the steps lead to from `sources`.
fn flood(steps: &Rows<Step>, sources: impl IntoIterator<Item = State>) -> Vec<bool> {
    let mut seen = vec![false; steps.len()];
    let mut queue: Vec<State> = sources.into_iter().collect();
    queue.iter().for_each(|&q| seen[q as usize] = true);
    let mut done = 0;
    while let Some(&state) = queue.get(done) {
        done += 1;
        let targets = steps[state].iter().map(|step| step.state);
        queue.extend(targets.filter(|&q| !std::mem::replace(&mut seen[q as usize], true)));
    }
    seen
}

fn refine(blocks: &mut Partition, incoming: &Rows<Step>, symbols: usize) {
    let size: usize = (0..blocks.len() as u32).map(|block| blocks.members(block).len()).sum();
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
            sources[label as usize].drain(..).for_each(|q| blocks.mark(q));
            blocks.split();
        }
        waiting.extend(known..blocks.len() as u32);
    }
}
