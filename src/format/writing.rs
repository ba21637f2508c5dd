//! Views and rewrites of an automaton that several writers need.

use std::borrow::Cow;

use super::Format;
use super::source::quoted;
use crate::automaton::{Alphabet, EPSILON, Nfa, State, StateNames, Transition};
use crate::error::{Error, Result};

/// Visits each pair of joined states once, with the symbols between them in order. ε is the empty
/// string.
pub(crate) fn merged_edges(nfa: &Nfa, visit: &mut dyn FnMut(State, &[&str], State)) {
    let mut edges = nfa.transitions.clone();
    edges.sort_unstable_by_key(|edge| (edge.from, edge.to, edge.label));
    edges.dedup();
    let mut symbols = Vec::new();
    for parallel in edges.chunk_by(|a, b| (a.from, a.to) == (b.from, b.to)) {
        symbols.clear();
        symbols.extend(parallel.iter().map(|edge| nfa.label(edge.label)));
        visit(parallel[0].from, &symbols, parallel[0].to);
    }
}

/// The symbols that some transition reads, in the order in force.
pub(super) fn used_symbols(nfa: &Nfa) -> Vec<String> {
    let mut used = vec![false; nfa.alphabet.len()];
    for transition in nfa
        .transitions
        .iter()
        .filter(|transition| transition.label != EPSILON)
    {
        used[transition.label as usize] = true;
    }
    nfa.alphabet
        .names()
        .iter()
        .zip(used)
        .filter(|&(_, used)| used)
        .map(|(name, _)| name.clone())
        .collect()
}

/// Whether the transitions alone give the alphabet and its order.
pub(super) fn has_default_alphabet(nfa: &Nfa) -> bool {
    Alphabet::sorted(used_symbols(nfa)) == nfa.alphabet
}

/// The same language with at least one start.
pub(super) fn with_some_start(nfa: &Nfa) -> Cow<'_, Nfa> {
    if nfa.starts.is_empty() {
        Cow::Owned(with_new_start(nfa))
    } else {
        Cow::Borrowed(nfa)
    }
}

/// The same language with exactly one start.
pub(super) fn with_one_start(nfa: &Nfa) -> Cow<'_, Nfa> {
    if nfa.starts.len() == 1 {
        Cow::Borrowed(nfa)
    } else {
        Cow::Owned(with_new_start(nfa))
    }
}

/// The same language with one more state, the only start, which has an ε-move to each old start.
pub(super) fn with_new_start(nfa: &Nfa) -> Nfa {
    let mut nfa = nfa.clone();
    let from = nfa.state_count() as State;
    if let StateNames::Prefixed { .. } = nfa.names {
        nfa.names = StateNames::Given((0..from).map(|state| nfa.name(state)).collect());
    }
    if let StateNames::Given(names) = &mut nfa.names {
        let primes = names
            .iter()
            .filter_map(|name| name.strip_prefix("start"))
            .map(|rest| rest.len() + 1)
            .max();
        names.push(&format!("start{}", "'".repeat(primes.unwrap_or(0))));
    }
    nfa.accepting.push(false);
    let starts = std::mem::replace(&mut nfa.starts, vec![from]);
    nfa.transitions
        .extend(starts.into_iter().map(|to| Transition {
            from,
            label: EPSILON,
            to,
        }));
    nfa
}

/// Refuses an automaton with a symbol that `format` would turn into something else; `rule` says
/// which fit.
pub(super) fn check_symbols(
    nfa: &Nfa,
    format: Format,
    rule: &str,
    fits: fn(&str) -> bool,
) -> Result<()> {
    match used_symbols(nfa).iter().find(|name| !fits(name)) {
        None => Ok(()),
        Some(name) => Err(Error::new(format!(
            "the {} format cannot hold the symbol {}: {rule}",
            format.name(),
            quoted(name)
        ))
        .remedy("Rename the symbol, or choose DOT, JSON or text.")),
    }
}

/// Whether `name` stays one token in a line that is split at spaces.
pub(super) fn is_token(name: &str) -> bool {
    !name.contains(|c| c == ' ' || super::decode::is_fragile(c))
}
