//! Writes an edge list, with a sentinel on request.

use crate::automaton::{EPSILON, Nfa, State};
use crate::error::Result;
use crate::format::Format;
use crate::format::writing::{check_symbols, is_token, used_symbols};
use crate::limits::Limits;

/// With `sentinel`, a new source 0 has one transition, on 0, and the other labels are 1, 2, … in
/// alphabet order.
pub(crate) fn write(nfa: &Nfa, sentinel: bool) -> Result<String> {
    if !sentinel {
        check_symbols(nfa, Format::EdgeList, "a label has no spaces", is_token)?;
    }
    // The paper's tool takes only a DFA.
    let (start, mut accepting, out) = if sentinel || needs_dfa(nfa) {
        let dfa = nfa.determinize(&Limits::default())?;
        (dfa.start, dfa.accepting, dfa.out)
    } else {
        (Some(nfa.starts[0]), nfa.accepting.clone(), nfa.outgoing())
    };
    let start = match start {
        Some(start) => start,
        // The DFA is empty, but the header must name a source.
        None => {
            accepting.push(false);
            accepting.len() as State - 1
        }
    };

    let shift = State::from(sentinel);
    let mut lines = if sentinel {
        format!("0 0 {}\n", start + 1)
    } else {
        String::new()
    };
    let mut transitions = u64::from(shift);
    for from in out.ids() {
        for step in &out[from] {
            let (from, to) = (from + shift, step.state + shift);
            lines += &if sentinel {
                format!("{from} {} {to}\n", step.label + 1)
            } else {
                format!("{from} {} {to}\n", nfa.label(step.label))
            };
            transitions += 1;
        }
    }
    let mut finals = 0;
    for (state, _) in (shift..).zip(&accepting).filter(|&(_, &accepts)| accepts) {
        lines += &format!("{state}\n");
        finals += 1;
    }
    let source = if sentinel { 0 } else { start };
    lines.insert_str(
        0,
        &format!(
            "{} {transitions} {source} {finals}\n",
            accepting.len() + shift as usize
        ),
    );
    Ok(lines)
}

/// The format has one source and no ε.
fn needs_dfa(nfa: &Nfa) -> bool {
    nfa.starts.len() != 1 || nfa.transitions.iter().any(|t| t.label == EPSILON)
}

/// The symbols in the list without a sentinel, in the order in force. Determinising drops those
/// that no word reaches.
pub(crate) fn written_symbols(nfa: &Nfa) -> Vec<String> {
    if needs_dfa(nfa)
        && let Ok(dfa) = nfa.determinize(&Limits::default())
    {
        let mut is_used = vec![false; nfa.alphabet.len()];
        for step in dfa.out.items() {
            is_used[step.label as usize] = true;
        }
        let names = nfa.alphabet.names().iter().zip(is_used);
        return names
            .filter(|&(_, is_used)| is_used)
            .map(|(name, _)| name.clone())
            .collect();
    }
    used_symbols(nfa)
}
