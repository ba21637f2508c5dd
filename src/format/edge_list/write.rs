//! Writes an edge list, with a sentinel on request.

use crate::automaton::{EPSILON, Nfa, State};
use crate::error::Result;
use crate::format::Format;
use crate::format::writing::{check_symbols, is_token};
use crate::limits::Limits;

/// With `sentinel`, a new source 0 has one transition, on 0, and the other labels are 1, 2, … in
/// alphabet order.
pub(crate) fn write(nfa: &Nfa, sentinel: bool) -> Result<String> {
    if !sentinel {
        check_symbols(nfa, Format::EdgeList, "a label has no spaces", is_token)?;
    }
    // The format has one source and no ε, and the paper's tool takes only a DFA.
    let has_epsilon = nfa.transitions.iter().any(|t| t.label == EPSILON);
    let needs_dfa = sentinel || nfa.starts.len() != 1 || has_epsilon;
    let (start, mut accepting, out) = if needs_dfa {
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
