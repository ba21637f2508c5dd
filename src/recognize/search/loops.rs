//! The part of the DFA in which a cycle of pairs can still lie.

use std::ops::Range;

use super::fold::Folded;
use crate::automaton::{Dfa, NONE, Rows, State, Step};
use crate::colex::{End, Interval, Intervals};
use crate::recognize::graph::DepthFirst;
use crate::recognize::square::partners;
use crate::recognize::{Cycle, Pair};

/// Some states, renumbered by class and then by infimum. Both halves of any pair on a cycle share a
/// class.
pub(super) struct Loops {
    /// Row `c` holds the DFA's numbers for the states of class `c`.
    pub original: Rows<State>,
    pub class: Vec<u32>,
    pub intervals: Vec<Interval>,
    pub out: Rows<Step>,
}

impl Loops {
    /// The states and transitions that lie on cycles of the folded DFA, in one class.
    pub fn of(dfa: &Dfa, intervals: &Intervals, folded: &Folded) -> Self {
        let components = DepthFirst::of(folded.steps());
        let (mut members, mut cyclic) = (Rows::default(), Rows::default());
        if folded
            .steps()
            .ids()
            .filter(|&state| components.on_cycle(folded.steps(), state))
            .nth(1)
            .is_some()
        {
            let component: Vec<u32> = folded
                .image
                .iter()
                .map(|&state| components.component[state as usize])
                .collect();
            for (row, &own) in dfa.out.iter().zip(&component) {
                cyclic.push(
                    row.iter()
                        .copied()
                        .filter(|step| component[step.state as usize] == own),
                );
            }
            members.push(
                intervals
                    .sorted_by(End::Inf)
                    .into_iter()
                    .filter(|&state| !cyclic[state].is_empty()),
            );
        }
        Loops::among(members, &cyclic, intervals.as_slice())
    }

    /// Keeps the states to which `class` gives one of `classes` numbers; the others have `NONE`.
    /// The new classes refine the old.
    pub fn regroup(&self, class: impl Fn(State) -> u32 + Clone, classes: usize) -> Self {
        let kept = self
            .out
            .ids()
            .map(move |state| (class(state), state))
            .filter(|&(class, _)| class != NONE);
        let mut loops = Loops::among(Rows::group(classes, kept), &self.out, &self.intervals);
        for class in loops.original.ids() {
            loops
                .original
                .row_mut(class)
                .iter_mut()
                .for_each(|state| *state = self.original.items()[*state as usize]);
        }
        loops
    }

    fn among(members: Rows<State>, steps: &Rows<Step>, intervals: &[Interval]) -> Self {
        let mut number = vec![NONE; steps.len()];
        members
            .items()
            .iter()
            .zip(0..)
            .for_each(|(&state, at)| number[state as usize] = at);
        let out = steps.renumbered(members.items(), &number);
        Loops {
            class: members.entries().map(|(class, _)| class).collect(),
            intervals: members
                .items()
                .iter()
                .map(|&state| intervals[state as usize])
                .collect(),
            original: members,
            out,
        }
    }

    /// States and transitions together.
    pub fn size(&self) -> usize {
        self.out.len() + self.out.items().len()
    }

    pub fn members(&self, class: u32) -> Range<State> {
        let span = self.original.span(class);
        span.start as State..span.end as State
    }

    /// The later states of the same class that overlap `state`.
    pub fn later_partners(&self, state: State) -> Range<State> {
        let later = &self.intervals
            [state as usize + 1..self.members(self.class[state as usize]).end as usize];
        state + 1
            ..state
                + 1
                + partners(later, self.intervals[state as usize].sup, |other| other.inf).len()
                    as State
    }

    /// The number of pairs that are left, which is O(np): a measure of what an exhaustive walk
    /// would cost.
    pub fn pair_work(&self) -> u64 {
        self.out
            .ids()
            .map(|state| self.later_partners(state).len() as u64)
            .sum()
    }

    /// The cycle of the DFA through these pairs.
    pub fn cycle(&self, dfa: &Dfa, pairs: &[Pair]) -> Option<Cycle> {
        let original = |state: State| self.original.items()[state as usize];
        Cycle::through(
            dfa,
            &pairs
                .iter()
                .map(|&(u, v)| (original(u), original(v)))
                .collect::<Vec<_>>(),
        )
    }
}
