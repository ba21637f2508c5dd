//! What a given order violates: the axioms, checked one pair at a time.

use super::explain::{NO_CROSSING, Words};
use super::graph::{self, Edge, Entry};
use crate::automaton::{Nfa, State};

/// One way in which an order is not a Wheeler order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Violation {
    /// An edge enters a start. No order mends this.
    EnteredStart(Edge),
    /// Two labels enter one state, the lesser first. No order mends this.
    TwoLabels([Edge; 2]),
    /// A start comes after a state that is not a start. `after` is the first such state.
    LateStart { start: State, after: State },
    /// A state that no edge enters comes after an entered one. `after` is the first such state.
    LateSource { source: State, after: State },
    /// The first edge has the lesser label, but the later target.
    LabelOrder([Edge; 2]),
    /// The edges have one label, and the first has the earlier source but the later target.
    Crossing([Edge; 2]),
}

/// All that `order` violates, in the sequence in which [`Violation`] lists the kinds. The result is
/// empty exactly for a Wheeler order. `order` has each state once, and ε-moves are ignored.
///
/// It takes O(m² + n) time, so it is for graphs that are small enough to draw.
pub fn violations(nfa: &Nfa, order: &[State]) -> Vec<Violation> {
    debug_assert_eq!(order.len(), nfa.state_count());
    let mut positions = vec![0; order.len()];
    for (position, &state) in order.iter().enumerate() {
        positions[state as usize] = position;
    }
    let position = |state: State| positions[state as usize];
    let entries = graph::entries(nfa);
    let entry = |state: State| entries[state as usize];
    let mut edges: Vec<Edge> = graph::edges(nfa).collect();
    edges.sort_by_key(|edge| (edge.label, position(edge.from), position(edge.to)));
    edges.dedup();

    let mut found = Vec::new();
    let first_not_start = order.iter().find(|&&state| entry(state) > Entry::START);
    let first_entered = order.iter().find(|&&state| entry(state) > Entry::SOURCE);
    for &state in order {
        if entry(state) == Entry::START
            && let Some(&after) = first_not_start
            && position(after) < position(state)
        {
            found.push(Violation::LateStart {
                start: state,
                after,
            });
        }
        if entry(state) == Entry::SOURCE
            && let Some(&after) = first_entered
            && position(after) < position(state)
        {
            found.push(Violation::LateSource {
                source: state,
                after,
            });
        }
    }
    for (index, &first) in edges.iter().enumerate() {
        if entry(first.to) == Entry::START {
            found.push(Violation::EnteredStart(first));
        }
        for &second in &edges[index + 1..] {
            let targets_descend = position(first.to) > position(second.to);
            if first.label == second.label {
                if targets_descend {
                    found.push(Violation::Crossing([first, second]));
                }
            } else if first.to == second.to {
                found.push(Violation::TwoLabels([first, second]));
            } else if targets_descend {
                found.push(Violation::LabelOrder([first, second]));
            }
        }
    }
    found.sort_by_key(Violation::precedence);
    found
}

impl Violation {
    fn precedence(&self) -> u8 {
        match self {
            Violation::EnteredStart(_) => 0,
            Violation::TwoLabels(_) => 1,
            Violation::LateStart { .. } => 2,
            Violation::LateSource { .. } => 3,
            Violation::LabelOrder(_) => 4,
            Violation::Crossing(_) => 5,
        }
    }

    /// One or two sentences, with the names and labels of `nfa`.
    pub fn explain(&self, nfa: &Nfa) -> String {
        let words = Words(nfa);
        match *self {
            Violation::EnteredStart(edge) => words.entered_start(edge),
            Violation::TwoLabels(edges) => words.two_labels(edges),
            Violation::LateStart { start, after } => format!(
                "State {} is a start, so it must come before {}.",
                words.state(start),
                words.state(after)
            ),
            Violation::LateSource { source, after } => format!(
                "No edge enters {}, so it must come before {}.",
                words.state(source),
                words.state(after)
            ),
            Violation::LabelOrder([first, second]) => format!(
                "State {u} must come before {v}, because {a} enters {u}, {b} enters {v}, and \
                 {a} < {b}.",
                u = words.state(first.to),
                v = words.state(second.to),
                a = words.label(first.label),
                b = words.label(second.label),
            ),
            Violation::Crossing([first, second]) => format!(
                "{NO_CROSSING}, but {} and {} do: {} comes before {}, and {} after {}.",
                words.edge(first),
                words.edge(second),
                words.state(first.from),
                words.state(second.from),
                words.state(first.to),
                words.state(second.to),
            ),
        }
    }
}
