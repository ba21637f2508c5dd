//! Pushes states apart after one of them has grown.

use crate::figure::automaton::RADIUS;
use crate::figure::{Graph, NodeShape, Point};

/// The least gap beside a state that still shows an arrow and a short label.
const GAP: f64 = 56.0;

/// Moves all states to the left of `grown` further left, and those to its right further right, as
/// far as is needed to keep a gap beside it. The drawing keeps its shape.
pub fn make_room(graph: &Graph, positions: &mut [Point], grown: usize) {
    let center = positions[grown];
    let half_width = |node: usize| NodeShape::new(&graph.nodes[node], center).half_width;
    let growth = half_width(grown) - RADIUS;
    for side in [-1.0, 1.0] {
        let ahead = |point: Point| (point.x - center.x) * side;
        let mut shift: f64 = 0.0;
        for (node, &point) in positions.iter().enumerate() {
            if ahead(point) > RADIUS && (point.y - center.y).abs() < 2.0 * RADIUS + GAP {
                shift = shift.max(half_width(grown) + GAP + half_width(node) - ahead(point));
            }
        }
        for point in positions.iter_mut().filter(|point| ahead(**point) > RADIUS) {
            point.x += side * shift.min(growth);
        }
    }
}
