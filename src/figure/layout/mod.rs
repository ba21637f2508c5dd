//! Decides where the states go.
//!
//! Each connected component is tried in the arrangements that textbooks use: one row with arcs,
//! layers, a ring, a grid. These compete, by one measure of ugliness, with a search that takes any
//! graph: stress layouts and other drafts, improved by simulated annealing on a lattice. The
//! lattice makes the result look drawn by hand, as states share rows and columns and edges repeat a
//! few slopes. The components are then packed on shelves.
//!
//! The work is bounded by counting and the random numbers are seeded, so the result is
//! deterministic. It is not continuous: one more edge can change the whole picture.

mod anneal;
mod around;
mod component;
mod cost;
mod folded;
mod grid;
mod lattice;
mod layers;
mod make_room;
mod pack;
mod ring;
mod row;
mod stress;
mod tangle;
mod widen;

pub use around::{layout_around, spread};
use component::Component;
use cost::{Candidate, shrinkage};
pub use make_room::make_room;
pub(super) use ring::on_an_ellipse;
use widen::widen;

use super::automaton::cheapest;
use super::{Graph, Point};

/// The distance between neighbouring states in a row and in a column. The lattice has half these
/// steps.
const PITCH: Point = Point::new(108.0, 96.0);
/// Past this many nodes and links, a component is only folded into rows, which takes linear time.
const MOST_TO_SEARCH: usize = 1000;

/// The cost of a picture, and its positions.
type Scored = (f64, Vec<Point>);

/// Positions for the nodes, left to right from the start, in a picture whose width / height tends
/// to `aspect`.
pub fn layout(graph: &Graph, aspect: f64) -> Vec<Point> {
    let aspect = if aspect.is_nan() {
        1.0
    } else {
        aspect.clamp(0.2, 8.0)
    };
    let components = Component::split(graph);
    let drawings: Vec<_> = components
        .iter()
        .map(|part| arrange(part, aspect, graph.nodes.len()))
        .collect();
    let mut positions = vec![Point::default(); graph.nodes.len()];
    for (component, points) in components
        .iter()
        .zip(pack::pack(&components, drawings, aspect))
    {
        for (&node, point) in component.members.iter().zip(points) {
            positions[node] = Point::new(point.x.round(), point.y.round());
        }
    }
    positions
}

/// Lays out one component of a graph that has `total` nodes.
fn arrange(component: &Component, aspect: f64, total: usize) -> Vec<Point> {
    let count = component.len();
    if count + component.links.len() > MOST_TO_SEARCH || count <= 2 {
        let columns = ((count as f64 * aspect).sqrt() as usize).max(2);
        let (_, points) = widen(component, &folded::folded(component, columns, 0));
        return points;
    }
    let mut finalists = Vec::from_iter(row::with_arcs(component, aspect));
    if component.neighbors[0].len() == 1 && component.neighbors.iter().all(|list| list.len() <= 2) {
        // The search would find a shorter way to fold a chain, but not a clearer one.
        finalists.push(folded::best_fold(component, aspect));
    } else {
        finalists.extend(grid::grid(component, aspect));
        finalists.extend(ring::ring(component, aspect));
        finalists.extend(
            layers::if_graded(component)
                .map(|points| Candidate::new(component, points, aspect).scored_as_regular()),
        );
        finalists.extend(lattice::search(
            component,
            aspect,
            count as f64 / total as f64,
        ));
    }
    // Only the finished figure shows whether the loops and labels have room.
    finalists.sort_by(|a, b| a.0.total_cmp(&b.0));
    let winner = cheapest(finalists, |points| {
        let (trouble, widened) = widen(component, points);
        let growth = (shrinkage(&widened, aspect) - shrinkage(points, aspect)).max(0.0);
        *points = widened;
        2.0 * trouble + 0.5 * growth
    });
    winner.unwrap_or_default()
}

fn best(pictures: impl IntoIterator<Item = Scored>) -> Scored {
    pictures
        .into_iter()
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .unwrap_or_default()
}

/// The points of a lattice with steps `pitch` that lie `reach` steps from `center`, those to its
/// right first.
fn square(center: Point, pitch: Point, reach: i32) -> impl Iterator<Item = Point> {
    let sides =
        (1 - reach..=reach).flat_map(move |i| [(reach, i), (-i, reach), (i, -reach), (-reach, -i)]);
    sides.map(move |(x, y)| center + Point::new(f64::from(x) * pitch.x, f64::from(y) * pitch.y))
}

/// A number below `count`, the same on 32-bit and 64-bit targets.
fn pick(rng: &mut fastrand::Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

/// The point of the lattice in column `x` and row `y`.
fn on_lattice(x: i32, y: i32) -> Point {
    Point::new(f64::from(x) * PITCH.x / 2.0, f64::from(y) * PITCH.y / 2.0)
}
