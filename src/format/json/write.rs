//! Writes JSON with automata-lib's keys.

use crate::automaton::{EPSILON, Nfa, State};
use crate::format::decode::is_fragile;
use crate::format::writing::{has_default_alphabet, with_some_start};

/// automata-lib's keys. Targets are single for a DFA and lists for an NFA, as that library wants
/// them.
pub(crate) fn write(nfa: &Nfa) -> String {
    let nfa = &*with_some_start(nfa);
    let out = nfa.outgoing();
    let runs = |state: State| out[state].chunk_by(|a, b| a.label == b.label);
    let deterministic = out
        .ids()
        .flat_map(runs)
        .all(|run| run.len() == 1 && run[0].label != EPSILON);
    let name = |state: State| string(&nfa.name(state));
    let list = |items: &mut dyn Iterator<Item = String>| {
        format!("[{}]", items.collect::<Vec<_>>().join(", "))
    };

    let symbols = list(&mut nfa.alphabet.names().iter().map(|symbol| string(symbol)));
    let mut text = format!(
        "{{\n  \"states\": {},\n  \"input_symbols\": {symbols},\n",
        list(&mut out.ids().map(name))
    );
    if !has_default_alphabet(nfa) {
        text += &format!("  \"order\": {symbols},\n");
    }
    let row = |from| {
        let cells = runs(from).map(|run| {
            let targets = if deterministic {
                name(run[0].state)
            } else {
                list(&mut run.iter().map(|s| name(s.state)))
            };
            format!("{}: {targets}", string(nfa.label(run[0].label)))
        });
        format!(
            "    {}: {{{}}}",
            name(from),
            cells.collect::<Vec<_>>().join(", ")
        )
    };
    text += &format!(
        "  \"transitions\": {{\n{}\n  }},\n",
        out.ids().map(row).collect::<Vec<_>>().join(",\n")
    );
    text += &match nfa.starts[..] {
        [start] => format!("  \"initial_state\": {},\n", name(start)),
        _ => format!(
            "  \"initial_states\": {},\n",
            list(&mut nfa.starts.iter().copied().map(name))
        ),
    };
    let finals = list(
        &mut out
            .ids()
            .filter(|&state| nfa.accepting[state as usize])
            .map(name),
    );
    text + &format!("  \"final_states\": {finals}\n}}\n")
}

/// Escapes more than JSON demands, for the reader turns a raw no-break space into a plain one.
fn string(name: &str) -> String {
    let escaped = name.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if is_fragile(c) => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
