//! Which states and transitions of the minimum DFA lie on the two halves of the offending cycle.

use crate::analysis::Analysis;
use crate::automaton::{State, Symbol};
use crate::diagram::Role;
use crate::recognize::Pair;

/// The highlight of something that has both roles.
pub(crate) fn combine(a: Role, b: Role) -> Role {
    match (a, b) {
        (Role::Plain, other) | (other, Role::Plain) => other,
        _ if a == b => a,
        _ => Role::Both,
    }
}

/// The cycle's steps. It is empty for a Wheeler language.
pub(crate) struct CycleSteps(pub Vec<(Pair, Symbol)>);

impl CycleSteps {
    /// Enough for any cycle of an automaton that is drawn whole.
    const LONGEST: usize = 10_000;

    pub fn of(analysis: &Analysis) -> Self {
        let steps = analysis
            .verdict
            .witness()
            .into_iter()
            .flat_map(|witness| witness.cycle().steps(&analysis.dfa));
        CycleSteps(steps.take(Self::LONGEST).collect())
    }

    fn role(&self, matches: impl Fn(State, Symbol) -> bool) -> Role {
        let halves = self
            .0
            .iter()
            .flat_map(|&((u, v), label)| [(u, label, Role::U), (v, label, Role::V)]);
        halves
            .filter(|&(state, label, _)| matches(state, label))
            .map(|half| half.2)
            .fold(Role::Plain, combine)
    }

    /// The witness's own two states keep their colours, even where the loops share them.
    pub fn end_role(&self, state: State) -> Option<Role> {
        match self.0.first()?.0 {
            (u, _) if u == state => Some(Role::U),
            (_, v) if v == state => Some(Role::V),
            _ => None,
        }
    }

    pub fn state(&self, state: State) -> Role {
        self.end_role(state)
            .unwrap_or_else(|| self.role(|other, _| other == state))
    }

    pub fn transition(&self, from: State, label: Symbol) -> Role {
        self.role(|state, other| (state, other) == (from, label))
    }
}
