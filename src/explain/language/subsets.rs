//! The subset construction as a textbook does it, for automata that are small enough to draw.

use crate::automaton::{EPSILON, Nfa, State, StateNames, Symbol, Transition};

pub(super) struct Subsets {
    /// Its states are named after their sets, and numbered in the order in which they were found.
    pub dfa: Nfa,
    pub sets: Vec<Vec<State>>,
}

impl Subsets {
    /// `None` if there would be more than `most` sets.
    pub fn of(nfa: &Nfa, most: usize) -> Option<Self> {
        let mut sets = vec![closure(nfa, nfa.starts.clone())];
        let mut transitions = Vec::new();
        let mut from = 0;
        while from < sets.len() {
            for (label, set) in successors(nfa, &sets[from]) {
                let to = sets.iter().position(|known| *known == set);
                let to = to.unwrap_or(sets.len());
                if to == sets.len() {
                    sets.push(set);
                }
                transitions.push(Transition::from((from as State, label, to as State)));
            }
            if sets.len() > most {
                return None;
            }
            from += 1;
        }

        let name = |set: &Vec<State>| {
            let members: Vec<_> = set.iter().map(|&member| nfa.name(member)).collect();
            format!("{{{}}}", members.join(","))
        };
        let names: Vec<String> = sets.iter().map(name).collect();
        let accepts = |set: &Vec<State>| set.iter().any(|&member| nfa.is_accepting(member));
        let dfa = Nfa {
            alphabet: nfa.alphabet.clone(),
            names: StateNames::Given(names.iter().collect()),
            starts: vec![0],
            accepting: sets.iter().map(accepts).collect(),
            transitions,
        };
        Some(Subsets { dfa, sets })
    }
}

/// Each symbol that leaves `set`, with the set that it leads to.
fn successors(nfa: &Nfa, set: &[State]) -> Vec<(Symbol, Vec<State>)> {
    let mut steps: Vec<(Symbol, State)> = Vec::new();
    for edge in &nfa.transitions {
        if edge.label != EPSILON && set.contains(&edge.from) {
            steps.push((edge.label, edge.to));
        }
    }
    steps.sort_unstable();
    let successor = |alike: &[(Symbol, State)]| {
        let targets = alike.iter().map(|&(_, target)| target).collect();
        (alike[0].0, closure(nfa, targets))
    };
    steps.chunk_by(|a, b| a.0 == b.0).map(successor).collect()
}

/// `states` and all that ε-moves lead to, sorted.
fn closure(nfa: &Nfa, mut states: Vec<State>) -> Vec<State> {
    let mut expanded = 0;
    while expanded < states.len() {
        for edge in &nfa.transitions {
            if edge.label == EPSILON && edge.from == states[expanded] && !states.contains(&edge.to)
            {
                states.push(edge.to);
            }
        }
        expanded += 1;
    }
    states.sort_unstable();
    states.dedup();
    states
}
