//! Decides where the states go.
//!
//! Each connected component gets several first drafts: a tidy tree, folded rows, a ring, and stress layouts turned so
//! that they flow to the right. Simulated annealing on a lattice improves them, one cost function picks the winner,
//! and the components are packed in shelves. The lattice is what makes the result look drawn by hand: states share
//! rows and columns, and edges repeat a few slopes. The work is bounded by counting, so the result is deterministic.

mod anneal;
mod around;
mod component;
mod cost;
mod drafts;
mod pack;
mod row;
mod stress;
mod widen;

pub(crate) use around::{layout_around, spread};
use component::Component;
use cost::Judge;
pub(crate) use row::row_placement;

use super::figure::cheapest;
use super::{Graph, Point};

/// The distance between neighbouring states in a row and in a column. The lattice has half these steps.
const PITCH: Point = Point::new(108.0, 96.0);
/// Past this many nodes and links, a component is only folded into rows, which takes linear time.
const MOST_TO_SEARCH: usize = 1000;

/// Positions for the nodes, left to right from the start, in a picture whose width / height tends to `aspect`.
pub(crate) fn layout(graph: &Graph, aspect: f64) -> Vec<Point> {
    let aspect = if aspect.is_nan() { 1.0 } else { aspect.clamp(0.2, 8.0) };
    let components = Component::split(graph);
    let drawings: Vec<_> = components.iter().map(|part| arrange(part, aspect, graph.nodes.len())).collect();
    let mut positions = vec![Point::default(); graph.nodes.len()];
    for (component, points) in components.iter().zip(pack::pack(&components, drawings, aspect)) {
        for (&node, point) in component.members.iter().zip(points) {
            positions[node] = Point::new(point.x.round(), point.y.round());
        }
    }
    positions
}

/// Lays out one component of a graph that has `total` nodes.
fn arrange(component: &Component, aspect: f64, total: usize) -> Vec<Point> {
    let count = component.len();
    let points = if count <= 2 || count + component.links.len() > MOST_TO_SEARCH {
        drafts::folded(component, ((count as f64 * aspect).sqrt() as usize).max(2))
    } else {
        let judge = Judge::new(component, aspect);
        let mut finalists = anneal::improve(&judge, count as f64 / total as f64);
        finalists.extend(drafts::ring(component, aspect).map(|points| (judge.ring_score(&points), points)));
        cheapest(finalists, |_| 0.0).unwrap_or_default()
    };
    widen::widen(component, points)
}
