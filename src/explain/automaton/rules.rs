//! An order of a graph's states, in two rows and against the three rules.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, State, Symbol};
use crate::explain::set_apart;
use crate::figure::view::Picture;
use crate::figure::{Emphasis, TwoRows};
use crate::graph::sort::violations::{Violation, violations};

/// A rule of a Wheeler order.
pub struct Rule {
    pub words: &'static str,
    /// For edges u -a→ u′ and v -b→ v′.
    pub formula: &'static str,
}

pub const RULES: [Rule; 3] = [
    Rule {
        words: "The start comes first.",
        formula: "start < u′",
    },
    Rule {
        words: "Smaller labels enter earlier states.",
        formula: "a < b ⇒ u′ < v′",
    },
    Rule {
        words: "Edges with one label never cross.",
        formula: "a = b, u < v ⇒ u′ ≤ v′",
    },
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Board {
    pub title: String,
    pub rows: Rc<TwoRows>,
    /// For each of the [`RULES`], how this order breaks it, if it does.
    pub faults: [Option<String>; 3],
}

impl Board {
    /// The edges of the first fault stand out.
    pub fn new(title: &str, picture: &Picture, order: &[State]) -> Self {
        Board::blaming(title, picture, order, &[])
    }

    /// A fault of two labels that enter one of the `blamed` states comes first.
    pub fn blaming(title: &str, picture: &Picture, order: &[State], blamed: &[String]) -> Self {
        let nfa = picture.nfa();
        let mut violations = violations(&nfa, order);
        let is_blamed = |violation: &Violation| match violation {
            Violation::TwoLabels([edge, _]) => blamed.iter().any(|name| *name == nfa.name(edge.to)),
            _ => false,
        };
        if let Some(index) = violations.iter().position(is_blamed) {
            violations[..=index].rotate_right(1);
        }
        let mut faults = [None, None, None];
        for violation in &violations {
            faults[rule_of(violation)].get_or_insert_with(|| in_brief(violation, &nfa));
        }

        let at_fault = match violations.first() {
            Some(Violation::EnteredStart(edge)) => std::slice::from_ref(edge),
            Some(
                Violation::TwoLabels(edges)
                | Violation::LabelOrder(edges)
                | Violation::Crossing(edges),
            ) => edges,
            _ => &[],
        };
        let mut rows = picture.in_order(order);
        for (edge, drawn) in picture.edges.iter().zip(&mut rows.edges) {
            if at_fault.contains(edge) {
                drawn.emphasis = Emphasis::Clash;
            }
        }
        Board {
            title: title.into(),
            rows: rows.into(),
            faults,
        }
    }

    /// The rows with nothing standing out, to be marked in another way.
    pub fn plain_rows(&mut self) -> &mut TwoRows {
        let rows = Rc::make_mut(&mut self.rows);
        for edge in &mut rows.edges {
            edge.emphasis = Emphasis::Plain;
        }
        rows
    }
}

fn rule_of(violation: &Violation) -> usize {
    match violation {
        Violation::EnteredStart(_) | Violation::LateStart { .. } | Violation::LateSource { .. } => {
            0
        }
        Violation::TwoLabels(_) | Violation::LabelOrder(_) => 1,
        Violation::Crossing(_) => 2,
    }
}

/// A fault in a line, to stand under its rule.
fn in_brief(violation: &Violation, nfa: &Nfa) -> String {
    let state = |state: State| set_apart(&nfa.name(state));
    let label = |symbol: Symbol| set_apart(&nfa.alphabet.show(&[symbol]));
    match *violation {
        Violation::EnteredStart(edge) => format!(
            "{} enters the start, {}.",
            label(edge.label),
            state(edge.to)
        ),
        Violation::LateStart { start, after } => {
            format!("{} comes before the start, {}.", state(after), state(start))
        }
        Violation::LateSource { source, after } => format!(
            "No edge enters {}, yet it follows {}.",
            state(source),
            state(after)
        ),
        Violation::TwoLabels([first, second]) => {
            format!(
                "Both {} and {} enter {}.",
                label(first.label),
                label(second.label),
                state(first.to)
            )
        }
        Violation::LabelOrder([first, second]) => format!(
            "{} stands after {}, but its label {} is less than {}.",
            state(first.to),
            state(second.to),
            label(first.label),
            label(second.label)
        ),
        Violation::Crossing([first, second]) => format!(
            "The edges labelled {} from {} and {} cross.",
            label(first.label),
            state(first.from),
            state(second.from)
        ),
    }
}
