//! The edges between the two rows: their arrows, their letters and their crossings.

use super::TwoRows;
use crate::figure::{Arrow, Point, text};

pub(super) const LETTER_FONT: f64 = 15.0;

/// Of the edges between two states, this many are drawn, side by side.
const MOST_PARALLEL: usize = 3;
const PARALLEL_GAP: f64 = 8.0;

/// Where along its edge a letter may stand, the best place first.
const LETTER_PLACES: [f64; 8] = [0.3, 0.2, 0.42, 0.55, 0.12, 0.66, 0.76, 0.48];

/// A letter this far from all other ink is clear enough.
const CLEAR: f64 = 13.0;

/// No more crossings than this get a ring.
const MOST_CROSSINGS: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct RowEdgeShape {
    /// Its index in [`TwoRows::edges`].
    pub edge: usize,
    pub from: Point,
    pub to: Point,
    pub arrow: Arrow,
    pub letter: String,
    /// Absent where the edges are too dense. The block of the target still names the label.
    pub letter_at: Option<Point>,
}

/// `xs` are the middles of the columns. The edges run from height `top` down to `bottom`.
pub(super) fn route(rows: &TwoRows, xs: &[f64], top: f64, bottom: f64) -> Vec<RowEdgeShape> {
    let mut order: Vec<usize> = (0..rows.edges.len()).collect();
    let ends = |edge: usize| (rows.edges[edge].from, rows.edges[edge].to);
    // An edge that matters must be among the few of its bundle that are drawn.
    order.sort_by_key(|&edge| (ends(edge), !rows.edges[edge].stands_out()));

    let mut shapes = Vec::new();
    for bundle in order.chunk_by(|&a, &b| ends(a) == ends(b)) {
        let drawn = &bundle[..bundle.len().min(MOST_PARALLEL)];
        for (place, &index) in drawn.iter().enumerate() {
            let edge = &rows.edges[index];
            let shift = (place as f64 - (drawn.len() - 1) as f64 / 2.0) * PARALLEL_GAP;
            let from = Point::new(xs[edge.from] + shift, top);
            let to = Point::new(xs[edge.to] + shift, bottom);
            let mut letter = text::fit(&rows.labels[edge.label], LETTER_FONT);
            if place + 1 == drawn.len() && bundle.len() > drawn.len() {
                letter += ",…";
            }
            shapes.push(RowEdgeShape {
                edge: index,
                from,
                to,
                arrow: Arrow::straight(from, to),
                letter,
                letter_at: None,
            });
        }
    }
    shapes
}

impl TwoRows {
    /// How many of its crossings get a ring.
    pub fn ring_count(&self) -> usize {
        let xs: Vec<f64> = (0..self.columns.len())
            .map(|column| column as f64)
            .collect();
        crossings(self, &route(self, &xs, 0.0, 1.0)).len()
    }
}

/// Where two edges with one label cross. Those of edges that stand out come first.
pub(super) fn crossings(rows: &TwoRows, shapes: &[RowEdgeShape]) -> Vec<Point> {
    let (mut urgent, mut others) = (Vec::new(), Vec::new());
    for (index, first) in shapes.iter().enumerate() {
        for second in &shapes[..index] {
            let (a, b) = (&rows.edges[first.edge], &rows.edges[second.edge]);
            if !a.crosses(b) {
                continue;
            }
            let gap_at_top = (first.from.x - second.from.x).abs();
            let gap_at_bottom = (first.to.x - second.to.x).abs();
            let fraction = gap_at_top / (gap_at_top + gap_at_bottom);
            let points = if a.stands_out() && b.stands_out() {
                &mut urgent
            } else {
                &mut others
            };
            points.push(first.from.towards(first.to, fraction));
        }
    }
    urgent.append(&mut others);
    urgent.truncate(MOST_CROSSINGS);
    urgent
}

/// Puts each letter on its edge, as clear of the other edges and letters as it can be.
pub(super) fn place_letters(shapes: &mut [RowEdgeShape], crossings: &[Point]) {
    let mut taken = crossings.to_vec();
    for index in 0..shapes.len() {
        let own = &shapes[index];
        let room = CLEAR + text::width(&own.letter, LETTER_FONT) / 2.0;
        let mut best = None;
        let mut best_clearance = CLEAR / 4.0;
        for fraction in LETTER_PLACES {
            let at = own.from.towards(own.to, fraction);
            if taken.iter().any(|&other| (other - at).length() < room) {
                continue;
            }
            let others = shapes.iter().filter(|other| other.edge != own.edge);
            let clearance = others
                .map(|other| at.distance_to_segment(other.from, other.to))
                .fold(CLEAR, f64::min);
            if clearance > best_clearance {
                best = Some(at);
                best_clearance = clearance;
            }
        }
        shapes[index].letter_at = best;
        taken.extend(best);
    }
}
