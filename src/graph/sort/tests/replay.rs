//! The axioms as they are written, and a checker for each proof. They share no code with the
//! algorithm.

use super::super::conflict::{Chain, Forced, Proof};
use super::super::{Conflict, Edge};
use crate::automaton::{Nfa, State};

/// -2 for a start, -1 for another state that nothing enters, and each entering label.
fn entering(nfa: &Nfa, state: State) -> Vec<i64> {
    let edges = nfa.transitions.iter().filter(|edge| edge.to == state);
    let mut labels: Vec<i64> = edges.map(|edge| edge.label.into()).collect();
    if nfa.starts.contains(&state) {
        labels.push(-2);
    } else if labels.is_empty() {
        labels.push(-1);
    }
    labels
}

/// Whether the states of `prefix` break an axiom if they come first, in this order, and all others
/// later. Only `edges` are checked for crossings.
fn breaks_axiom(entering: &[Vec<i64>], edges: &[Edge], prefix: &[State], rest: &[State]) -> bool {
    let mut place = vec![usize::MAX; entering.len()];
    for (at, &state) in prefix.iter().enumerate() {
        place[state as usize] = at;
    }
    let place = |state: State| place[state as usize];
    let labels_descend = prefix.iter().enumerate().any(|(at, &u)| {
        let greatest = entering[u as usize].iter().max();
        let mut later = prefix[at..].iter().chain(rest);
        later.any(|&v| entering[v as usize].iter().min() < greatest)
    });
    let cross = |e: &Edge, f: &Edge| {
        e.label == f.label && place(e.from) < place(f.from) && place(e.to) > place(f.to)
    };
    labels_descend || edges.iter().any(|e| edges.iter().any(|f| cross(e, f)))
}

fn all_entering(nfa: &Nfa) -> Vec<Vec<i64>> {
    let states = 0..nfa.state_count() as State;
    states.map(|state| entering(nfa, state)).collect()
}

pub fn is_wheeler_order(nfa: &Nfa, order: &[State]) -> bool {
    let mut sorted = order.to_vec();
    sorted.sort_unstable();
    sorted.into_iter().eq(0..nfa.state_count() as State)
        && !breaks_axiom(&all_entering(nfa), &nfa.transitions, order, &[])
}

/// Goes through all permutations of `states`, but gives up a prefix once it breaks an axiom.
pub fn some_permutation_works(nfa: &Nfa, edges: &[Edge], mut states: Vec<State>) -> bool {
    fn extend(entering: &[Vec<i64>], edges: &[Edge], states: &mut [State], placed: usize) -> bool {
        if breaks_axiom(entering, edges, &states[..placed], &states[placed..]) {
            return false;
        }
        placed == states.len()
            || (placed..states.len()).any(|next| {
                states.swap(placed, next);
                let works = extend(entering, edges, states, placed + 1);
                states.swap(placed, next);
                works
            })
    }
    extend(&all_entering(nfa), edges, &mut states, 0)
}

/// Panics unless the conflict proves that `nfa` has no Wheeler order.
pub fn replay(nfa: &Nfa, conflict: &Conflict) {
    let all = &nfa.transitions;
    assert!(conflict.edges().iter().all(|edge| all.contains(edge)));
    let listed = |edge: &Edge| assert!(conflict.edges().contains(edge));
    match &*conflict.proof {
        Proof::TwoLabels([e, f]) => {
            assert_eq!(conflict.edges(), [*e, *f]);
            assert!(e.to == f.to && e.label < f.label);
        }
        Proof::EnteredStart(edge) => {
            listed(edge);
            assert!(nfa.starts.contains(&edge.to));
        }
        Proof::Crossing {
            edges: [e, f],
            sources,
            targets,
        } => {
            assert_eq!(conflict.edges()[..2], [*e, *f]);
            assert_eq!(e.label, f.label);
            assert_eq!(replay_forced(nfa, conflict, sources), [e.from, f.from]);
            assert_eq!(replay_forced(nfa, conflict, targets), [f.to, e.to]);
        }
        Proof::Reversal(chain) => {
            let [u, v] = chain.first;
            assert_eq!(conflict.states()[..2], [u, v]);
            assert_eq!(replay_chain(conflict, chain), [v, u]);
        }
        Proof::Rotation { cycle, period } => {
            assert!(*period < cycle.len() && cycle.len() % period == 0);
            for (at, edge) in cycle.iter().enumerate() {
                listed(edge);
                assert_eq!(edge.to, cycle[(at + 1) % cycle.len()].from);
                assert_eq!(edge.label, cycle[at % period].label);
                assert!(cycle[..at].iter().all(|other| other.from != edge.from));
            }
        }
        Proof::NoOrder(_) => {
            let states = conflict.states().to_vec();
            let is_inside = |edge: &Edge| states.contains(&edge.from) && states.contains(&edge.to);
            assert!(conflict.edges().iter().all(is_inside));
            assert!(!some_permutation_works(nfa, conflict.edges(), states));
        }
    }
}

fn replay_forced(nfa: &Nfa, conflict: &Conflict, forced: &Forced) -> [State; 2] {
    let [u, v] = forced.chain.first;
    assert!(entering(nfa, u)[0] < entering(nfa, v)[0]);
    for (state, edge) in [u, v].into_iter().zip(forced.entering) {
        assert_eq!(edge.is_some(), entering(nfa, state)[0] >= 0);
        assert!(edge.is_none_or(|edge| edge.to == state));
    }
    replay_chain(conflict, &forced.chain)
}

fn replay_chain(conflict: &Conflict, chain: &Chain) -> [State; 2] {
    let mut pair = chain.first;
    for link in &chain.links {
        let [e, f] = link.edges;
        assert!(conflict.edges().contains(&e) && conflict.edges().contains(&f));
        assert!(e.label == f.label && e.from != f.from && e.to != f.to);
        let (sources, targets) = ([e.from, f.from], [e.to, f.to]);
        assert_eq!(pair, if link.is_forward { sources } else { targets });
        pair = if link.is_forward { targets } else { sources };
    }
    pair
}
