//! The two-row picture of an ordered graph.
//!
//! The states are drawn twice, in two rows in the same order, and each edge runs straight from the
//! top row to the bottom one. The order is a Wheeler order exactly when each label's targets lie
//! together, in the order of the labels, and no two edges with one label cross.

mod edges;
mod figure;
mod shapes;

use serde::{Deserialize, Serialize};

pub use figure::TwoRowsFigure;

use super::Node;

/// How many colours the labels take in turn. The style sheet has a `hue-…` class for each.
pub const HUES: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TwoRows {
    /// The states, from left to right.
    pub columns: Vec<Column>,
    pub edges: Vec<RowEdge>,
    /// The names of the labels, least first.
    pub labels: Vec<String>,
    /// The column at which each chain begins, if the order is cut into several chains.
    pub chains: Vec<usize>,
    /// The column at which each block of a refinement begins.
    pub groups: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub node: Node,
    /// A few of the words that reach the state.
    pub words: Vec<String>,
    /// Whether the state is filled in on the bottom row. [`Node::marked`] fills it in on the top row.
    pub marked_below: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowEdge {
    /// These two are columns.
    pub from: usize,
    pub to: usize,
    pub label: usize,
    pub emphasis: Emphasis,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Emphasis {
    Faint,
    #[default]
    Plain,
    Strong,
    /// Part of the reason why the graph has no Wheeler order: thick, red and in short dashes.
    Clash,
}

impl RowEdge {
    pub fn stands_out(&self) -> bool {
        matches!(self.emphasis, Emphasis::Strong | Emphasis::Clash)
    }

    /// Whether the two edges have one label, and arrive in the reverse of the order that they leave
    /// in.
    pub fn crosses(&self, other: &RowEdge) -> bool {
        let swapped = (self.from < other.from && self.to > other.to)
            || (self.from > other.from && self.to < other.to);
        self.label == other.label && swapped
    }
}
