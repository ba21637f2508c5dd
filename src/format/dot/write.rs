//! Writes DOT that Graphviz draws as a textbook would, and that reads back whole.

use super::strings::quote;
use crate::automaton::{Nfa, State};
use crate::format::label::{show_exactly, show_label, show_order};
use crate::format::writing::{has_default_alphabet, merged_edges, with_some_start};

/// Nodes go by number and carry their names as labels, so that no name can be mistaken for syntax.
pub(crate) fn write(nfa: &Nfa, positions: &[[f64; 2]]) -> String {
    let nfa = &*with_some_start(nfa);
    let mut text = String::from("digraph {\n  rankdir=LR;\n");
    if !has_default_alphabet(nfa) {
        text += &format!("  alphabet={};\n", quote(&show_order(nfa.alphabet.names())));
    }
    if !nfa.accepting.contains(&true) {
        text += "  accepting=none;\n";
    }
    text += "  node [shape=circle];\n";
    for (state, &accepts) in nfa.accepting.iter().enumerate() {
        let shape = if accepts { ", shape=doublecircle" } else { "" };
        let position = positions
            .get(state)
            .map(|[x, y]| format!(", pos=\"{},{}\"", x.round() as i64, -y.round() as i64));
        let label = quote(&nfa.name(state as State));
        text += &format!(
            "  {state} [label={label}{shape}{}];\n",
            position.unwrap_or_default()
        );
    }
    for &start in &nfa.starts {
        let position = positions
            .get(start as usize)
            .map(|[x, y]| format!(", pos=\"{},{}\"", (x - 60.0) as i64, -y as i64));
        text += &format!(
            "  start{start} [shape=point{}];\n  start{start} -> {start};\n",
            position.unwrap_or_default()
        );
    }
    merged_edges(nfa, &mut |from, symbols, to| {
        text += &format!("  {from} -> {to} [label={}];\n", quote(&label(symbols)));
    });
    text + "}\n"
}

/// Punctuation goes in quotes, since in other people's labels it may be an operator.
fn label(symbols: &[&str]) -> String {
    let plain = |name: &str| name.chars().all(char::is_alphanumeric);
    if symbols.iter().all(|name| plain(name)) {
        return show_label(symbols);
    }
    symbols
        .iter()
        .map(|name| show_exactly(name))
        .collect::<Vec<_>>()
        .join(",")
}
