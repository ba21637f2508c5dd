//! Makes room for what the search leaves out: wide states, long labels and crowds of edges.

use super::component::Component;
use super::{PITCH, Scored, best};
use crate::figure::automaton::RADIUS;
use crate::figure::{EDGE_FONT, Edge, Figure, Graph, NodeShape, Point, text};

/// The length of shaft that an edge needs to carry its label.
pub(super) fn shaft_for(edge: &Edge) -> f64 {
    text::width(&text::fit(&edge.label, EDGE_FONT), EDGE_FONT) + 30.0
}

/// Past this many edges it takes too long to draw a picture several times, and its density decides
/// the scale.
const MOST_TO_REDRAW: usize = 36;

/// The picture at the least scale that leaves its labels room. Its cost is that of the scale and
/// any clutter left.
pub(super) fn widen(component: &Component, points: &[Point]) -> Scored {
    let graph = &component.graph;
    let edges = graph.edges.len() as f64;
    if graph.edges.len() > MOST_TO_REDRAW {
        return (
            0.0,
            scaled(
                graph,
                points,
                (0.5 + 0.3 * edges / points.len() as f64).clamp(1.0, 1.8),
            ),
        );
    }
    let mut least = (f64::INFINITY, Vec::new());
    for scale in [1.0, 1.15, 1.3, 1.55, 1.8] {
        let price = (scale - 1.0) * (0.5 + 0.15 * edges);
        if price < least.0 {
            let placement = scaled(graph, points, scale).into();
            least = best([
                least,
                (
                    price + Figure::new(graph, &placement).clutter,
                    placement.positions,
                ),
            ]);
        }
    }
    least
}

/// Scales a picture, then moves columns to the right until everything fits between them.
fn scaled(graph: &Graph, points: &[Point], scale: f64) -> Vec<Point> {
    let count = points.len();
    let extras: Vec<f64> = graph
        .nodes
        .iter()
        .map(|node| NodeShape::new(node, Point::default()).half_width - RADIUS)
        .collect();
    // The same stretch for all keeps straight lines straight, so it takes care of the typical
    // state.
    let stretch = 1.0 + 2.0 * extras.iter().sum::<f64>() / count as f64 / PITCH.x;
    let mut points: Vec<Point> = points
        .iter()
        .map(|p| Point::new(p.x * stretch, p.y) * scale)
        .collect();

    let mut shafts = vec![Vec::new(); count];
    for edge in &graph.edges {
        shafts[edge.from].push((edge.to, shaft_for(edge)));
        shafts[edge.to].push((edge.from, shaft_for(edge)));
    }
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let columns: Vec<&[usize]> = order
        .chunk_by(|&a, &b| points[b].x - points[a].x < 1.0)
        .collect();
    let (mut done, mut shift) = (0, 0.0_f64);
    for column in columns {
        for &node in column {
            for &other in order[..done]
                .iter()
                .filter(|&&other| (points[other].y - points[node].y).abs() < 70.0)
            {
                let labels = shafts[node]
                    .iter()
                    .filter(|shaft| shaft.0 == other)
                    .map(|shaft| shaft.1);
                let gap = labels.fold(44.0, f64::max) + 2.0 * RADIUS + extras[node] + extras[other];
                shift = shift.max(points[other].x + gap - points[node].x);
            }
        }
        for &node in column {
            points[node].x += shift;
        }
        done += column.len();
    }
    points
}
