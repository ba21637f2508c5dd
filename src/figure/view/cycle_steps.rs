//! Which states and transitions of the minimum DFA lie on the two halves of the offending cycle.

use crate::automaton::{Alphabet, State, Symbol};
use crate::figure::{Graph, Role};
use crate::format::display_label;
use crate::language::Pair;
use crate::language::analysis::Analysis;

/// The highlight of something that has both roles.
pub fn combine(a: Role, b: Role) -> Role {
    match (a, b) {
        (Role::Plain, other) | (other, Role::Plain) => other,
        _ if a == b => a,
        _ => Role::Both,
    }
}

/// Each pair on the cycle, with the symbol that leaves it. It is empty for a Wheeler language.
pub struct CycleSteps(Vec<(Pair, Symbol)>);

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

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> + Clone {
        self.0.iter().map(|&(pair, _)| pair)
    }

    /// Whether the cycle leaves `pair` by `label`.
    pub fn has_step(&self, pair: Pair, label: Symbol) -> bool {
        self.0.contains(&(pair, label))
    }

    /// Closes the cycle in a `graph` that leaves out some of it. `node` gives the node that stands for
    /// a pair of the cycle, if one does.
    pub(super) fn close(
        &self,
        graph: &mut Graph,
        alphabet: &Alphabet,
        role: Role,
        node: impl Fn(Pair) -> Option<usize>,
    ) {
        let nodes: Vec<Option<usize>> = self.pairs().map(node).collect();
        for (step, &(_, label)) in self.0.iter().enumerate() {
            let mut ahead = nodes[step + 1..].iter().chain(&nodes[..=step]).copied();
            if let (Some(from), Some(None)) = (nodes[step], ahead.next())
                && let Some(to) = ahead.flatten().next()
            {
                graph.add_shortcut(from, to, &display_label(&[alphabet.name(label)]), role);
            }
        }
    }

    /// Which halves of the cycle take a step whose source and label match.
    fn role(&self, matches: impl Fn(State, Symbol) -> bool) -> Role {
        let mut role = Role::Plain;
        for &((u, v), label) in &self.0 {
            if matches(u, label) {
                role = combine(role, Role::U);
            }
            if matches(v, label) {
                role = combine(role, Role::V);
            }
        }
        role
    }

    /// The witness's own two states keep their colours, even where the loops share them.
    pub fn end_role(&self, state: State) -> Option<Role> {
        match self.pairs().next()? {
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
