//! Trimming: dropping the states that no accepted word passes through, in O(n + m) time.
//!
//! A search forwards from the start drops the unreachable states, and numbers the others breadth
//! first. A search backwards from the accepting states then finds the dead ones.

use super::{BATCH, Dfa, NONE, Renumbering, Rows, State, Step, preload};

/// Sweep again only if the last sweep settled more than one in this many of the undecided states
/// and their transitions. So all sweeps together take O(n + m) time.
const MIN_SHRINK: usize = 4;

/// A DFA that was made from another by dropping, merging or renumbering states.
pub(crate) struct Derived {
    pub dfa: Dfa,
    /// For each state of the other DFA, its number in this one, or `NONE`.
    pub number: Vec<State>,
}

impl Dfa {
    /// The reachable part, numbered breadth first.
    pub(crate) fn breadth_first(&self) -> Derived {
        let mut number = vec![NONE; self.state_count()];
        // The old states in their new order. Those before `out.len()` have been expanded.
        let mut queue = Vec::with_capacity(self.state_count());
        if let Some(start) = self.start {
            number[start as usize] = 0;
            queue.push(start);
        }
        let mut out = Rows::with_capacity(self.state_count(), self.transition_count());
        while out.len() < queue.len() {
            // Copy the rows of a batch of states, and then renumber the targets in the copy.
            let batch = &queue[out.len()..queue.len().min(out.len() + BATCH)];
            let first_new_step = out.items().len();
            self.out.preload(batch);
            for &state in batch {
                out.push(self.out[state].iter().copied());
            }
            let new_steps = &mut out.items_mut()[first_new_step..];
            preload(new_steps.iter().map(|step| number[step.state as usize]));
            for step in new_steps {
                if number[step.state as usize] == NONE {
                    number[step.state as usize] = queue.len() as State;
                    queue.push(step.state);
                }
                step.state = number[step.state as usize];
            }
        }
        let dfa = Dfa {
            alphabet: self.alphabet.clone(),
            start: self.start.map(|_| 0),
            accepting: queue.iter().map(|&old| self.is_accepting(old)).collect(),
            out,
        };
        Derived { dfa, number }
    }

    /// Drops the states that lead to no accepting state. The DFA is numbered breadth first, and
    /// stays so.
    pub(super) fn without_dead_states(self) -> Derived {
        let alive = self.alive();
        let leader = |state: State| if alive[state as usize] { state } else { NONE };
        let leaders = self.out.ids().map(leader).collect();
        self.quotient(leaders)
    }

    /// Which states lead to an accepting state.
    fn alive(&self) -> Vec<bool> {
        let mut alive = self.accepting.clone();
        let mut undecided: Vec<State> = self.out.ids().rev().collect();
        undecided.retain(|&state| !alive[state as usize]);

        // A backward search needs the transitions reversed, which is slow. Sweeps from the last
        // state to the first settle most states without that.
        let size = |states: &[State]| -> usize {
            states.iter().map(|&state| 1 + self.out[state].len()).sum()
        };
        loop {
            let size_before = size(&undecided);
            undecided.retain(|&state| {
                let leads_on = self.out[state]
                    .iter()
                    .any(|step| alive[step.state as usize]);
                alive[state as usize] = leads_on;
                !leads_on
            });
            if size_before - size(&undecided) <= size_before / MIN_SHRINK {
                break;
            }
        }

        let incoming = self.incoming_from(&undecided);
        let mut pending: Vec<State> = self.out.ids().collect();
        pending.retain(|&state| !incoming[state].is_empty() && alive[state as usize]);
        while let Some(state) = pending.pop() {
            for &Step { state: source, .. } in &incoming[state] {
                if !alive[source as usize] {
                    alive[source as usize] = true;
                    pending.push(source);
                }
            }
        }
        alive
    }

    /// Merges each state with its leader, as [`Renumbering::by_leaders`] describes. The DFA is
    /// numbered breadth first. It stays so if only equivalent states are merged, and only dead ones
    /// dropped.
    pub(super) fn quotient(self, leaders: Vec<State>) -> Derived {
        let renumbering = Renumbering::by_leaders(leaders);
        let kept = &renumbering.kept;
        let dfa = if kept.len() == self.state_count() {
            self
        } else {
            Dfa {
                start: if kept.is_empty() { None } else { Some(0) },
                accepting: kept.iter().map(|&old| self.is_accepting(old)).collect(),
                out: renumbering.apply(&self.out),
                alphabet: self.alphabet,
            }
        };
        Derived {
            dfa,
            number: renumbering.number,
        }
    }
}
