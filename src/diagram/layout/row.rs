//! All the states on one line.

use super::widen::shaft_for;
use crate::diagram::{Graph, NodeShape, Placement, Point};

/// The nodes on one line in index order, with forward arcs above it and backward arcs below.
pub(crate) fn row_placement(graph: &Graph) -> Placement {
    let count = graph.nodes.len();
    let mut gaps = vec![52.0_f64; count];
    // Whether an edge runs from each node to the one before it.
    let mut returns = vec![false; count];
    for (_, edge) in graph.sound_edges().filter(|(_, edge)| edge.from.abs_diff(edge.to) == 1) {
        let later = edge.from.max(edge.to);
        gaps[later] = gaps[later].max(shaft_for(edge));
        returns[later] |= edge.from == later;
    }
    let mut positions = Vec::with_capacity(count);
    let mut right = 0.0;
    for (node, gap) in graph.nodes.iter().zip(gaps) {
        let half_width = NodeShape::new(node, Point::default()).half_width;
        positions.push(Point::new(right + gap + half_width, 0.0));
        right += gap + 2.0 * half_width;
    }
    let mut bends = vec![None; graph.edges.len()];
    for (index, edge) in graph.sound_edges().filter(|(_, edge)| !edge.is_loop()) {
        let chord = (positions[edge.to] - positions[edge.from]).length();
        bends[index] = Some(match edge.from.abs_diff(edge.to) {
            1 if returns[edge.from.max(edge.to)] => 14.0,
            1 => 0.0,
            // Longer arcs leave at steeper angles, so arcs that nest never touch.
            span => chord * (0.36 - 0.24 / span as f64),
        });
    }
    Placement { positions, bends }
}
