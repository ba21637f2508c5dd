//! What is to be drawn, and where.

use serde::{Deserialize, Serialize};

use super::Point;

/// What a highlight means. Each role has a stroke of its own, so colour is never the only cue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    #[default]
    Plain,
    /// One half of the offending cycle: thick and solid.
    U,
    /// The other half: thick and dashed.
    V,
    /// A pair on the cycle, or what both loops share: thick.
    Both,
    /// Trimmed or pruned: dotted.
    Faded,
    /// A cause of nondeterminism: dashes and dots.
    Conflict,
    /// Part of the reason why the graph has no Wheeler order: thick, in short dashes.
    Clash,
}

impl Role {
    pub fn class(self) -> &'static str {
        match self {
            Self::Plain => "role-plain",
            Self::U => "role-u",
            Self::V => "role-v",
            Self::Both => "role-both",
            Self::Faded => "role-faded",
            Self::Conflict => "role-conflict",
            Self::Clash => "role-clash",
        }
    }

    pub fn on_cycle(self) -> bool {
        matches!(self, Self::U | Self::V | Self::Both)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// At most one for each ordered pair of nodes. An edge that names a missing node is not drawn.
    pub edges: Vec<Edge>,
    pub tokens: Vec<Token>,
    /// How many letters the tokens have read. When the next frame has one more, a token that stays
    /// on its node goes round that node's loop.
    pub steps: usize,
    /// The alphabet's order, as `b < a`, if it is not the usual one. TikZ keeps it in a comment.
    pub order: Option<String>,
}

impl Graph {
    /// The edges that can be drawn, with their indices.
    pub(super) fn sound_edges(&self) -> impl Iterator<Item = (usize, &Edge)> {
        self.edges
            .iter()
            .enumerate()
            .filter(|(_, edge)| edge.from.max(edge.to) < self.nodes.len())
    }

    /// Adds an edge that stands for a path through nodes that are left out. Its label is that of the
    /// path's first edge, and an ellipsis.
    pub(super) fn add_shortcut(&mut self, from: usize, to: usize, first_label: &str, role: Role) {
        let label = format!("{}…", first_label.trim_end_matches('…'));
        let joins = |edge: &&mut Edge| (edge.from, edge.to) == (from, to);
        match self.edges.iter_mut().find(joins) {
            Some(edge) if edge.is_shortcut() => {}
            Some(edge) => {
                edge.label = format!("{}, {label}", edge.label);
                edge.role = if edge.role.on_cycle() {
                    edge.role
                } else {
                    role
                };
            }
            None => self.edges.push(Edge {
                from,
                to,
                label,
                role,
            }),
        }
    }

    /// For each node, the other nodes that an edge joins it to in either direction, in index order.
    pub fn neighbors(&self) -> Vec<Vec<usize>> {
        let mut neighbors = vec![Vec::new(); self.nodes.len()];
        for (_, edge) in self.sound_edges().filter(|(_, edge)| !edge.is_loop()) {
            neighbors[edge.from].push(edge.to);
            neighbors[edge.to].push(edge.from);
        }
        for list in &mut neighbors {
            list.sort_unstable();
            list.dedup();
        }
        neighbors
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub label: String,
    pub start: bool,
    pub accepting: bool,
    pub role: Role,
    /// A small caption beside the state.
    pub tag: Option<String>,
    /// What makes it the same node in the next frame, if its label does not.
    pub key: Option<String>,
    /// The keys of the last frame's nodes that were merged into this one. They glide into it.
    pub absorbs: Vec<String>,
    /// Its class in a partition. The states of one class share a fill and a badge.
    pub group: Option<usize>,
    /// Whether it is filled in, as the range of a search is.
    pub marked: bool,
}

impl Node {
    pub fn key(&self) -> &str {
        self.key.as_deref().unwrap_or(&self.label)
    }
}

/// A marker that stands on a node. From frame to frame, the nth token of a role walks to where the
/// next frame has it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Token {
    pub node: usize,
    pub role: Role,
    /// A letter or two, or nothing.
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub role: Role,
}

impl Edge {
    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    pub(super) fn is_shortcut(&self) -> bool {
        self.role.on_cycle() && self.label.ends_with('…')
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Placement {
    /// The centre of each node.
    pub positions: Vec<Point>,
    /// One for each edge; `None` or a missing entry is automatic. Links store these, so their
    /// meaning is fixed.
    ///
    /// An ordinary edge is a circular arc through both centres, and its bend is the distance of the
    /// arc's middle from the chord, positive to the left of travel: upwards, for an edge that runs
    /// to the right. The bend of a loop is its direction in radians, clockwise from the right: −π/2
    /// is on top.
    pub bends: Vec<Option<f64>>,
}

impl From<Vec<Point>> for Placement {
    fn from(positions: Vec<Point>) -> Self {
        Self {
            positions,
            bends: Vec::new(),
        }
    }
}
