//! Writes DOT that Graphviz draws as a textbook would, and that reads back whole.
//!
//! The Wheeler Graph Toolkit's recogniser sees only lines of the form `a -> b [label=x];`, without
//! quotes. So quotes are left out where DOT allows it, and each symbol has its own edge unless some
//! symbol needs quotes. The arrow to a start has no label, so that the recogniser passes over it.

use std::borrow::Cow;

use super::strings::quote;
use crate::automaton::{Nfa, State};
use crate::format::label::{show_exactly, show_label, show_order};
use crate::format::scanner::is_epsilon;
use crate::format::source::{is_number, is_one_of};
use crate::format::writing::{has_default_alphabet, merged_edges, used_symbols, with_some_start};

pub(crate) fn write(nfa: &Nfa, positions: &[[f64; 2]]) -> String {
    let nfa = &*with_some_start(nfa);
    let states = 0..nfa.state_count() as State;
    // The points that start arrows come from are called start0, start1 and so on.
    let is_id = |name: &str| is_bare(name) && !name.strip_prefix("start").is_some_and(is_number);
    let names_are_ids = states.clone().all(|state| is_id(&nfa.name(state)));
    let id = |state: State| {
        if names_are_ids {
            nfa.name(state)
        } else {
            state.to_string().into()
        }
    };
    let position = |state: State, shift: f64| {
        let [x, y] = positions.get(state as usize)?;
        Some(format!(
            "pos=\"{},{}\"",
            (x + shift).round() as i64,
            -y.round() as i64
        ))
    };

    let mut text = String::from("digraph {\n  rankdir=LR;\n");
    if !has_default_alphabet(nfa) {
        text += &format!("  alphabet={};\n", quote(&show_order(nfa.alphabet.names())));
    }
    if !nfa.accepting.contains(&true) {
        text += "  accepting=none;\n";
    }
    text += "  node [shape=circle];\n";
    for state in states {
        let label = (!names_are_ids).then(|| format!("label={}", quote(&nfa.name(state))));
        let shape = nfa.accepting[state as usize].then(|| "shape=doublecircle".into());
        text += &node(&id(state), [label, shape, position(state, 0.0)]);
    }
    for &start in &nfa.starts {
        let point = format!("start{start}");
        text += &node(&point, [Some("shape=point".into()), position(start, -60.0)]);
        text += &format!("  {point} -> {};\n", id(start));
    }

    let symbols_are_bare = used_symbols(nfa)
        .iter()
        .all(|name| is_bare(name) && !is_epsilon(name));
    merged_edges(nfa, &mut |from, symbols, to| {
        let mut edge = |label: &str| {
            text.extend(["  ", &id(from), " -> ", &id(to), " [label=", label, "];\n"])
        };
        if symbols_are_bare {
            for &symbol in symbols {
                edge(if symbol.is_empty() { "ε" } else { symbol });
            }
        } else {
            edge(&quote(&merged_label(symbols)));
        }
    });
    text + "}\n"
}

fn node<const N: usize>(id: &str, attributes: [Option<String>; N]) -> String {
    let given: Vec<String> = attributes.into_iter().flatten().collect();
    if given.is_empty() {
        format!("  {id};\n")
    } else {
        format!("  {id} [{}];\n", given.join(", "))
    }
}

/// Whether DOT takes `name` without quotes.
fn is_bare(name: &str) -> bool {
    const KEYWORDS: &[&str] = &["node", "edge", "graph", "digraph", "subgraph", "strict"];
    let is_word = name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    is_number(name) || (is_word && !is_one_of(name, KEYWORDS))
}

/// Punctuation goes in quotes, since in other people's labels it may be an operator.
fn merged_label(symbols: &[&str]) -> String {
    let plain = |name: &str| name.chars().all(char::is_alphanumeric);
    if symbols.iter().all(|name| plain(name)) {
        return show_label(symbols);
    }
    let shown: Vec<Cow<str>> = symbols.iter().map(|name| show_exactly(name)).collect();
    shown.join(",")
}
