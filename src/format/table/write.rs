//! Writes a table as CSV.

use std::borrow::Cow;

use super::columns::is_reserved;
use super::grid::is_corner;
use crate::automaton::{EPSILON, Nfa, State, Symbol};
use crate::error::Result;
use crate::format::label::{in_quotes, show_exactly};
use crate::format::writing::with_some_start;
use crate::limits::Limits;

/// CSV. A name with punctuation is quoted inside its cell, so that it is neither a mark nor a
/// spreadsheet's formula.
pub(crate) fn write(nfa: &Nfa) -> Result<String> {
    let nfa = &*with_some_start(nfa);
    let mut columns: Vec<Symbol> = (0..nfa.alphabet.len() as Symbol).collect();
    if columns.is_empty()
        || nfa
            .transitions
            .iter()
            .any(|transition| transition.label == EPSILON)
    {
        columns.push(EPSILON);
    }
    Limits::PAGE.check_memory(
        nfa.state_count() as u64 * columns.len() as u64,
        "a table with so many cells",
    )?;
    let name = |state: State| match nfa.name(state) {
        name if name.chars().all(|c| c.is_alphanumeric() || c == '_') && !is_corner(&name) => name,
        name => in_quotes(&name).into(),
    };

    let mut text = String::from("state");
    for &symbol in &columns {
        let symbol = nfa.label(symbol);
        let heading = if is_reserved(symbol) {
            in_quotes(symbol).into()
        } else {
            show_exactly(symbol)
        };
        text.extend([",", &field(&heading)]);
    }
    let out = nfa.outgoing();
    let mut is_start = vec![false; nfa.state_count()];
    for &start in &nfa.starts {
        is_start[start as usize] = true;
    }
    for from in out.ids() {
        let start = if is_start[from as usize] { ">" } else { "" };
        let accepting = if nfa.accepting[from as usize] {
            "*"
        } else {
            ""
        };
        text.extend(["\n", &field(&format!("{start}{accepting}{}", name(from)))]);
        let mut runs = out[from].chunk_by(|a, b| a.label == b.label).peekable();
        for &symbol in &columns {
            let targets: Vec<_> = runs
                .next_if(|run| run[0].label == symbol)
                .unwrap_or_default()
                .iter()
                .map(|s| name(s.state))
                .collect();
            let cell = if targets.len() > 1 {
                format!("{{{}}}", targets.join(","))
            } else {
                targets.concat()
            };
            text.extend([",", &field(&cell)]);
        }
    }
    Ok(text + "\n")
}

fn field(text: &str) -> Cow<'_, str> {
    if text.contains([',', '"']) {
        format!("\"{}\"", text.replace('"', "\"\"")).into()
    } else {
        text.into()
    }
}
