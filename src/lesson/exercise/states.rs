//! What exercises ask about the states of a small automaton. The methods are the plain ones that a
//! student would use.

use crate::automaton::{Nfa, State, StateNames, Symbol, Transition};
use crate::error::{Error, Result};
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, wheeler_order};
use crate::language::analysis::Analysis;
use crate::language::{Pair, pair_steps};
use crate::limits::Limits;

pub(super) fn all_states(nfa: &Nfa) -> std::ops::Range<State> {
    0..nfa.state_count() as State
}

pub(super) fn names(nfa: &Nfa, states: impl IntoIterator<Item = State>) -> Vec<String> {
    let name = |state| nfa.name(state).into_owned();
    states.into_iter().map(name).collect()
}

/// The place of each of `picked` among `names`.
pub(super) fn find_all(names: &[String], picked: &[String]) -> Result<Vec<State>> {
    let find = |name: &String| match names.iter().position(|other| other == name) {
        Some(place) => Ok(place as State),
        None => Err(Error::new(format!("the exercise has no “{name}”"))),
    };
    picked.iter().map(find).collect()
}

/// The states at which some path that spells `word` ends, in increasing order.
pub(super) fn reached(nfa: &Nfa, word: &[Symbol]) -> Vec<State> {
    let mut states: Vec<State> = all_states(nfa).collect();
    for &label in word {
        let edges = nfa.transitions.iter();
        let followed = edges.filter(|edge| edge.label == label && states.contains(&edge.from));
        states = followed.map(|edge| edge.to).collect();
        states.sort_unstable();
        states.dedup();
    }
    states
}

/// The same language, with one copy of `state` for each edge that enters it, and one more if it is
/// a start. Each copy keeps the edges that leave. `None` if that would make fewer than two copies.
pub(super) fn split(nfa: &Nfa, state: State) -> Option<Nfa> {
    let mut edges: Vec<Transition> = Vec::new();
    for edge in &nfa.transitions {
        if !edges.contains(edge) {
            edges.push(*edge);
        }
    }
    let is_start = nfa.starts.contains(&state);
    let count = edges.iter().filter(|edge| edge.to == state).count() + usize::from(is_start);
    if count < 2 {
        return None;
    }

    // The first copy keeps the state's number, and so stays the start if it was one.
    let mut copies = vec![state];
    copies.extend((nfa.state_count() as State..).take(count - 1));
    let mut names = names(nfa, all_states(nfa));
    names.resize(nfa.state_count() + count - 1, String::new());
    for (number, &copy) in (1..).zip(&copies) {
        let mut name = format!("{}{number}", nfa.name(state));
        while names.contains(&name) {
            name.push('′');
        }
        names[copy as usize] = name;
    }

    let mut transitions = Vec::new();
    let mut used = usize::from(is_start);
    for mut edge in edges {
        if edge.to == state {
            edge.to = copies[used];
            used += 1;
        }
        if edge.from == state {
            transitions.extend(copies.iter().map(|&from| Transition { from, ..edge }));
        } else {
            transitions.push(edge);
        }
    }
    let mut accepting = nfa.accepting.clone();
    accepting.resize(names.len(), nfa.is_accepting(state));
    Some(Nfa {
        alphabet: nfa.alphabet.clone(),
        names: StateNames::Given(names.iter().collect()),
        starts: nfa.starts.clone(),
        accepting,
        transitions,
    })
}

/// A state whose splitting lets the automaton be sorted.
pub(super) fn helpful_split(nfa: &Nfa) -> Result<Option<State>> {
    for state in all_states(nfa) {
        let Some(split) = split(nfa, state) else {
            continue;
        };
        match wheeler_order(&split, DEFAULT_BUDGET, &Limits::PAGE)? {
            Outcome::Wheeler(_) => return Ok(Some(state)),
            Outcome::NotWheeler(_) => {}
            Outcome::Unknown => return Err(search_too_long()),
        }
    }
    Ok(None)
}

pub(super) fn search_too_long() -> Error {
    Error::new("the search for an order took too long")
}

/// Whether one word that is not empty loops on both states of the minimum DFA.
pub(super) fn share_a_loop(analysis: &Analysis, pair: Pair) -> bool {
    let mut seen = rustc_hash::FxHashSet::default();
    let mut stack = vec![pair];
    while let Some(here) = stack.pop() {
        for (_, next) in pair_steps(&analysis.minimal_dfa().out, here) {
            if seen.insert(next) {
                stack.push(next);
            }
        }
    }
    seen.contains(&pair)
}
