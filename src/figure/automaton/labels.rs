//! Puts each edge's label beside it.

use serde::{Deserialize, Serialize};

use super::FigureBuilder;
use super::arrow::velocity;
use super::canvas::{Part, cheapest};
use super::route::Route;
use crate::figure::geometry::Capsule;
use crate::figure::{EDGE_FONT, Point, text};

/// The space between an edge and its label.
const GAP: f64 = 3.5;
/// Other things should be farther from a label than its own edge is, or the reader cannot tell
/// whose it is.
const MARGIN: f64 = 10.0;

/// Where along its edge a label sits, for formats that attach labels to edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(in crate::figure) struct Perch {
    pub fraction: f64,
    pub on_left: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Label {
    pub at: Point,
    pub perch: Perch,
    pub crowding: f64,
}

/// The room that a line of text takes, centred on the origin.
pub(super) fn text_body(text: &str, font: f64) -> Capsule {
    // The extra width covers the corners of the first and last letter.
    Capsule::level(
        Point::default(),
        text::width(text, font) / 2.0 + font * 0.15,
        font * 0.48,
    )
}

impl FigureBuilder<'_> {
    pub(super) fn place_label(&mut self, index: usize) {
        let Some(route) = self.routes[index] else {
            return;
        };
        self.canvas.erase(Part::Label(index));
        let label = text_body(&self.texts[index], EDGE_FONT);
        let (prefers_left, is_loop) = (
            self.prefers_left(index, &route),
            matches!(route, Route::Loop(..)),
        );
        // Inside a slight curve lies the opposite edge, and a label between the two could belong to
        // either.
        let other_side = if (1.0..25.0).contains(&route.bend().abs()) {
            0.5
        } else {
            0.12
        };
        let shifts = [
            0.0, -0.08, 0.08, -0.16, 0.16, -0.24, 0.24, -0.32, 0.32, -0.39,
        ];
        let perches = shifts.into_iter().flat_map(|shift: f64| {
            let sides = [(0.0, prefers_left), (other_side, !prefers_left)]
                .into_iter()
                .take(if is_loop { 1 } else { 2 });
            sides.map(move |(price, on_left)| {
                (
                    price + shift.abs() * 0.9,
                    Perch {
                        fraction: 0.5 + shift,
                        on_left,
                    },
                )
            })
        });
        let body_at = |perch: &Perch| {
            let side = if perch.on_left { 1.0 } else { -1.0 };
            let outward = velocity(|t| route.at(t), perch.fraction).unit().left() * side;
            label.moved(route.at(perch.fraction) + outward * (GAP + label.reach(outward)))
        };
        let trouble = |perch: &Perch| {
            self.canvas
                .crowding(body_at(perch), MARGIN, Part::Edge(index))
        };
        let perch = cheapest(perches, |perch| trouble(perch)).unwrap_or_default();
        self.labels[index] = Label {
            at: body_at(&perch).center(),
            perch,
            crowding: trouble(&perch),
        };
        if !self.texts[index].is_empty() {
            self.canvas.draw(Part::Label(index), vec![body_at(&perch)]);
        }
    }

    /// Outside a curve, above a level edge, and otherwise away from the nearby states, which keeps
    /// forks symmetric.
    fn prefers_left(&self, index: usize, route: &Route) -> bool {
        match route {
            Route::Loop(..) => true,
            Route::CircularArc(arc, ..) if arc.bend != 0.0 => arc.bend > 0.0,
            Route::CircularArc(..) => {
                let edge = &self.graph.edges[index];
                let left = (route.at(1.0) - route.at(0.0)).unit().left();
                let nearby = self.neighbors[edge.from]
                    .iter()
                    .chain(&self.neighbors[edge.to]);
                let inward =
                    Point::mean(nearby.map(|&node| self.nodes[node].center - route.at(0.5)));
                let lean = inward.unwrap_or_default().dot(left);
                if left.x.abs() > 0.2 && lean.abs() > 4.0 {
                    lean < 0.0
                } else {
                    left.y < left.x * 0.2
                }
            }
        }
    }
}
