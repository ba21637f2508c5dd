//! Whether the automaton itself, as the user gave it, is a Wheeler automaton.

use serde::{Deserialize, Serialize};

use super::{Board, TWO_ROWS};
use crate::automaton::{Nfa, State};
use crate::figure::view::Picture;
use crate::figure::{Emphasis, Graph, Role, TwoRows};
use crate::graph::sort::{
    Conflict, ConflictKind, DEFAULT_BUDGET, Edge, Outcome, best_effort_order, wheeler_order,
};

/// How many states and edges of a conflict are marked.
const MARKED: usize = 400;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sorting {
    pub finding: Finding,
    /// Absent if the automaton is too large, or has an ε-move.
    pub picture: Option<Picture>,
    /// For the picture: a Wheeler order, or the nearest to one.
    pub order: Vec<State>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Wheeler,
    NotWheeler(Clash),
    /// With the reason, as a clause.
    Unknown(String),
}

/// A conflict in the user's own names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clash {
    /// The whole reason, in a few sentences.
    pub explanation: String,
    pub states: Vec<String>,
    edges: Vec<NamedEdge>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct NamedEdge {
    from: String,
    to: String,
    numbered: Edge,
}

impl Sorting {
    pub fn of(nfa: &Nfa, limits: &crate::Limits) -> Self {
        let picture = Picture::of(nfa);
        let mut order = Vec::new();
        let finding = match wheeler_order(nfa, DEFAULT_BUDGET, limits) {
            Ok(Outcome::Wheeler(sorted)) => {
                order = sorted;
                Finding::Wheeler
            }
            Ok(Outcome::NotWheeler(conflict)) => Finding::NotWheeler(Clash::new(&conflict, nfa)),
            Ok(Outcome::Unknown) => {
                Finding::Unknown("the search for an order took too long".into())
            }
            Err(error) => Finding::Unknown(error.cause),
        };
        if picture.is_none() {
            order = Vec::new();
        } else if finding != Finding::Wheeler {
            order = best_effort_order(nfa);
        }
        Sorting {
            finding,
            picture,
            order,
        }
    }

    /// The graph in its order, with the conflict marked if there is one.
    pub fn board(&self) -> Option<Board> {
        let picture = self.picture.as_ref()?;
        let blamed = self.clash().map_or(&[][..], |clash| &clash.states);
        let mut board = Board::blaming(TWO_ROWS, picture, &self.order, blamed);
        // In the best order the conflict is what matters, and not whichever fault comes first.
        if let Some(clash) = self.clash() {
            clash.mark_rows(picture, board.plain_rows());
        }
        Some(board)
    }

    pub fn clash(&self) -> Option<&Clash> {
        match &self.finding {
            Finding::NotWheeler(clash) => Some(clash),
            _ => None,
        }
    }
}

impl Clash {
    fn new(conflict: &Conflict, nfa: &Nfa) -> Self {
        let name = |state: State| nfa.name(state).into_owned();
        let named = |&edge: &Edge| NamedEdge {
            from: name(edge.from),
            to: name(edge.to),
            numbered: edge,
        };
        let states: Vec<String> = conflict
            .states()
            .iter()
            .take(MARKED)
            .map(|&q| name(q))
            .collect();
        // The other edges of a crossing only say why its ends are in that order.
        let marked = if conflict.kind() == ConflictKind::Crossing {
            2
        } else {
            MARKED
        };
        let edges = conflict.edges();
        Clash {
            explanation: conflict.explain(nfa),
            states,
            edges: edges.iter().take(marked).map(named).collect(),
        }
    }

    /// Marks the conflict in a drawing, over any other highlight.
    pub fn mark(&self, graph: &mut Graph) {
        for edge in &mut graph.edges {
            let (from, to) = (&graph.nodes[edge.from].label, &graph.nodes[edge.to].label);
            if self
                .edges
                .iter()
                .any(|own| own.from == *from && own.to == *to)
            {
                edge.role = Role::Clash;
            }
        }
        for node in &mut graph.nodes {
            if self.states.contains(&node.label) {
                node.role = Role::Clash;
            }
        }
    }

    /// Marks the conflict in some order of `picture`.
    pub fn mark_rows(&self, picture: &Picture, rows: &mut TwoRows) {
        for (edge, drawn) in picture.edges.iter().zip(&mut rows.edges) {
            if self.edges.iter().any(|own| own.numbered == *edge) {
                drawn.emphasis = Emphasis::Clash;
            }
        }
        for column in &mut rows.columns {
            if self.states.contains(&column.node.label) {
                column.node.role = Role::Clash;
            }
        }
    }
}
