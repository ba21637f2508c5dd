//! An order of a graph's states, in two rows and against the three rules.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::State;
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
        words: "The start comes first, and no edge enters it.",
        formula: "start < u′",
    },
    Rule {
        words: "A smaller label enters an earlier state.",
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
        let nfa = picture.nfa();
        let violations = violations(&nfa, order);
        let mut faults = [None, None, None];
        for violation in &violations {
            faults[rule_of(violation)].get_or_insert_with(|| violation.explain(&nfa));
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
                drawn.emphasis = Emphasis::Strong;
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
