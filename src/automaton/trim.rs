//! Renumbering breadth first, and dropping the states that no accepted word passes through.

use super::{BATCH, Dfa, NONE, Rows, State, Step, preload};

/// A sweep earns another if it settles this share of the states in doubt, which makes all sweeps
/// O(m).
const WORTHWHILE: usize = 4;

impl Dfa {
    /// The reachable part, numbered breadth first, and each state's new number or `NONE`.
    pub(super) fn breadth_first(&self) -> (Dfa, Vec<State>) {
        let mut number = vec![NONE; self.state_count()];
        // One spare place lets the loop write before it knows whether the state is new, and so do
        // without a branch.
        let (mut queue, mut found) = (vec![0; self.state_count() + 1], 0);
        if let Some(start) = self.start {
            (queue[0], number[start as usize], found) = (start, 0, 1);
        }
        let mut out = Rows::with_capacity(self.state_count(), self.transition_count());
        while out.len() < found {
            let (batch, copied) = (
                &queue[out.len()..found.min(out.len() + BATCH)],
                out.items().len(),
            );
            self.out.preload(batch);
            batch
                .iter()
                .for_each(|&state| out.push(self.out[state].iter().copied()));
            let steps = &mut out.items_mut()[copied..];
            preload(steps.iter().map(|step| number[step.state as usize]));
            for step in steps {
                let number = &mut number[step.state as usize];
                queue[found] = step.state;
                *number = (*number).min(found as State);
                step.state = *number;
                found += usize::from(*number == found as State);
            }
        }
        let accepting = queue[..found]
            .iter()
            .map(|&state| self.accepting[state as usize])
            .collect();
        (
            Dfa {
                alphabet: self.alphabet.clone(),
                start: self.start.map(|_| 0),
                accepting,
                out,
            },
            number,
        )
    }

    /// Which states lead to acceptance.
    pub(super) fn alive(&self) -> Vec<bool> {
        let mut alive = self.accepting.clone();
        // Sweeps from the far end settle most states, and spare the reversal of their transitions.
        let mut doubtful: Vec<State> = self
            .out
            .ids()
            .rev()
            .filter(|&state| !alive[state as usize])
            .collect();
        let size = |states: &[State]| {
            states
                .iter()
                .map(|&state| 1 + self.out[state].len())
                .sum::<usize>()
        };
        loop {
            let before = size(&doubtful);
            doubtful.retain(|&state| {
                alive[state as usize] = self.out[state]
                    .iter()
                    .fold(false, |any, step| any | alive[step.state as usize]);
                !alive[state as usize]
            });
            if before - size(&doubtful) <= before / WORTHWHILE {
                break;
            }
        }
        let incoming = self.incoming_from(&doubtful);
        let mut pending: Vec<State> = self
            .out
            .ids()
            .filter(|&q| !incoming[q].is_empty() && alive[q as usize])
            .collect();
        while let Some(state) = pending.pop() {
            let sources = incoming[state].iter().map(|step| step.state);
            pending.extend(
                sources.filter(|&source| !std::mem::replace(&mut alive[source as usize], true)),
            );
        }
        alive
    }

    /// Replaces each state by `leader(state)`, the first of its block, or drops it if that is
    /// `NONE`. Also gives each state's new number. Where blocks hold equivalent states, a
    /// breadth-first numbering stays one.
    pub(super) fn quotient(mut self, leader: impl Fn(State) -> State) -> (Dfa, Vec<State>) {
        let (kept, number) = number_blocks(self.out.ids().map(leader));
        if kept.len() < self.state_count() {
            self.out = self.out.renumbered(&kept, &number);
            self.accepting = kept
                .iter()
                .map(|&state| self.accepting[state as usize])
                .collect();
            self.start = kept.first().copied();
        }
        (self, number)
    }
}

/// Takes for each state an earlier one of its block, itself if it is the first, or `NONE` if it is
/// in no block. Gives the first states, and the number of each state's block.
pub(crate) fn number_blocks(
    leaders: impl ExactSizeIterator<Item = State>,
) -> (Vec<State>, Vec<State>) {
    let (mut firsts, mut number) = (
        Vec::with_capacity(leaders.len()),
        Vec::with_capacity(leaders.len()),
    );
    for (state, leader) in (0..).zip(leaders) {
        if leader == state {
            number.push(firsts.len() as State);
            firsts.push(state);
        } else {
            number.push(*number.get(leader as usize).unwrap_or(&NONE));
        }
    }
    (firsts, number)
}

impl Rows<Step> {
    /// The rows of `kept`, with each target replaced by its `number`. A step to `NONE` is dropped.
    pub fn renumbered(&self, kept: &[State], number: &[State]) -> Self {
        let mut out = Rows::with_capacity(
            kept.len(),
            kept.iter().map(|&state| self[state].len()).sum(),
        );
        for batch in kept.chunks(BATCH) {
            self.preload(batch);
            preload(
                batch
                    .iter()
                    .flat_map(|&state| &self[state])
                    .map(|step| number[step.state as usize]),
            );
            for &state in batch {
                let steps = self[state].iter().map(|step| Step {
                    state: number[step.state as usize],
                    ..*step
                });
                out.push(steps.filter(|step| step.state != NONE));
            }
        }
        out
    }
}
