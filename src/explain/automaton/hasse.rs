//! The partial order of a graph that has no Wheeler order, as a Hasse diagram with its chains.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::figure::view::{MOST_STATES, View};
use crate::figure::{Edge, Graph, Node, Point};
use crate::graph::PartialOrder;
use crate::limits::Limits;
use crate::numbers::counted;

/// The distance between two chains.
const ROW_HEIGHT: f64 = 62.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Partial {
    /// Absent if the order could not be found.
    pub width: Option<u64>,
    /// Absent if there are too many blocks to draw.
    pub hasse: Option<Rc<View>>,
    pub sentence: String,
}

impl Partial {
    pub(super) fn of(nfa: &Nfa, limits: &Limits) -> Self {
        Partial::found(nfa, limits).unwrap_or_else(|error| Partial {
            width: None,
            hasse: None,
            sentence: format!("The partial order was not found: {}.", error.cause),
        })
    }

    fn found(nfa: &Nfa, limits: &Limits) -> Result<Self> {
        let order = PartialOrder::of(nfa, limits)?;
        let width = order.width() as u64;
        let mut hasse = None;

        if order.blocks().len() <= MOST_STATES {
            hasse = Some(Rc::new(diagram(nfa, &order, &order.covers(limits)?)));
        }
        let chains = if hasse.is_some() {
            ", marked by letters"
        } else {
            ""
        };
        let mut sentence = match width {
            1 => "One chain holds all states, but a Wheeler order must keep the three rules too."
                .into(),
            _ => format!(
                "The states can be sorted in {}{chains}.",
                counted(width, "chain")
            ),
        };
        if order.blocks().len() < nfa.state_count() {
            sentence += " States that nothing tells apart share a node.";
        }
        Ok(Partial {
            width: Some(width),
            hasse,
            sentence,
        })
    }
}

/// Each chain is a row, and each block lies to the right of all that come before it. An order with
/// more chains than a chain has blocks is turned, and runs downwards.
fn diagram(nfa: &Nfa, order: &PartialOrder, covers: &[[u32; 2]]) -> View {
    let node = |block: &[State]| {
        let names: Vec<_> = block.iter().map(|&state| nfa.name(state)).collect();
        Node {
            label: names.join(", "),
            ..Node::default()
        }
    };
    let edge = |&[lesser, greater]: &[u32; 2]| Edge {
        from: lesser as usize,
        to: greater as usize,
        ..Edge::default()
    };
    let mut graph = Graph {
        nodes: order.blocks().map(node).collect(),
        edges: covers.iter().map(edge).collect(),
        ..Graph::default()
    };

    // No path has as many edges as there are nodes, so so many passes settle every depth.
    let mut depths = vec![0u32; graph.nodes.len()];
    for _ in 0..graph.nodes.len() {
        for edge in &graph.edges {
            depths[edge.to] = depths[edge.to].max(depths[edge.from] + 1);
        }
    }
    let lengths = graph.nodes.iter().map(|node| node.label.chars().count());
    let column_width = 48.0 + 11.0 * lengths.max().unwrap_or(0).clamp(2, 18) as f64;
    let is_turned = depths
        .iter()
        .all(|&depth| depth as usize + 1 < order.width());
    let mut positions = vec![Point::default(); graph.nodes.len()];
    for (row, chain) in order.chains().enumerate() {
        for &block in chain {
            let block = block as usize;
            graph.nodes[block].group = Some(row);
            let (depth, chain) = (f64::from(depths[block]), row as f64);
            let (x, y) = if is_turned {
                (chain, depth)
            } else {
                (depth, chain)
            };
            positions[block] = Point::new(x * column_width, y * ROW_HEIGHT);
        }
    }
    let states = vec![Vec::new(); graph.nodes.len()];
    View::new(graph, positions.into(), states)
}
