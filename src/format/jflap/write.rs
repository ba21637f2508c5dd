//! Writes the `.jff` form of JFLAP 7.

use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::format::Format;
use crate::format::decode::is_fragile;
use crate::format::scanner::is_epsilon;
use crate::format::source::is_long;
use crate::format::writing::{check_symbols, with_one_start};

/// Keeps states inside JFLAP's canvas, which has no negative coordinates.
const MARGIN: f64 = 40.0;

/// A `.jff` file as JFLAP 7 saves it. States without a position go on a grid.
pub(crate) fn write(nfa: &Nfa, positions: &[[f64; 2]]) -> Result<String> {
    let fits = |name: &str| {
        !is_long(name)
            && !is_epsilon(name)
            && !matches!(name, "∅" | "[")
            && !name.contains(is_fragile)
    };
    check_symbols(
        nfa,
        Format::Jflap,
        "a symbol is one printable character, other than ε, λ, ∅ and the [ that opens a range",
        fits,
    )?;
    let nfa = with_one_start(nfa);
    let shift = [0, 1].map(|axis| {
        positions
            .iter()
            .map(|point| MARGIN - point[axis])
            .fold(0.0, f64::max)
    });
    let columns = nfa.state_count().isqrt() + 1;

    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (state, &accepts) in nfa.accepting.iter().enumerate() {
        let [x, y] = match positions.get(state) {
            Some([x, y]) => [x + shift[0], y + shift[1]].map(|value| value.round() as i64),
            None if positions.is_empty() => {
                [state % columns, state / columns].map(|cell| 80 + 140 * cell as i64)
            }
            None => [MARGIN as i64; 2],
        };
        let initial = if nfa.starts[0] == state as State {
            "<initial/>"
        } else {
            ""
        };
        let last = if accepts { "<final/>" } else { "" };
        let name = escape(&nfa.name(state as State));
        text += &format!(
            "\t\t<state id=\"{state}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{last}</state>\n"
        );
    }
    // One symbol to a transition, because JFLAP itself takes “a,b” for a word of three symbols.
    let out = nfa.outgoing();
    for from in out.ids() {
        for step in &out[from] {
            let (to, read) = (step.state, escape(nfa.label(step.label)));
            text += &format!(
                "\t\t<transition><from>{from}</from><to>{to}</to><read>{read}</read></transition>\n"
            );
        }
    }
    Ok(text + "\t</automaton>\n</structure>\n")
}

fn escape(name: &str) -> String {
    let mut text = String::new();
    for c in name.chars() {
        match c {
            // XML has no way to write these. Only a state's name can have one, so the language
            // stays the same.
            '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}' => {
                text.extend(c.escape_unicode())
            }
            _ if "<>&\"".contains(c) || is_fragile(c) => text += &format!("&#{};", u32::from(c)),
            _ => text.push(c),
        }
    }
    text
}
