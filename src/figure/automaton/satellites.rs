//! Start arrows, loops and tags, which each take the freest side of their state.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::canvas::{Part, cheapest};
use super::labels::text_body;
use super::route::Route;
use super::{Arrow, FigureBuilder};
use crate::figure::geometry::Capsule;
use crate::figure::{EDGE_FONT, Point, TAG_FONT};

const START_LENGTH: f64 = 30.0;

/// Directions round a state, each with a price that is 0 at `best` and low at the four sides.
fn directions(best: f64) -> impl Iterator<Item = (f64, f64)> {
    [
        0, 12, 6, -6, 3, -3, 9, -9, 2, -2, 4, -4, 8, -8, 10, -10, 1, -1, 5, -5, 7, -7, 11, -11,
    ]
    .into_iter()
    .map(move |step| {
        let price = match step {
            0 => 0.0,
            12 => 0.08,
            _ if step % 6 == 0 => 0.12,
            _ if step % 3 == 0 => 0.25,
            _ => 0.35,
        };
        (
            price,
            (best + f64::from(step) * TAU / 24.0 + PI).rem_euclid(TAU) - PI,
        )
    })
}

impl FigureBuilder<'_> {
    pub(super) fn place_start_arrow(&mut self, index: usize) {
        let node = &self.nodes[index];
        let choices = directions(PI).map(|(price, angle)| {
            let outward = Point::heading(angle);
            let tip = node.hub(outward) + outward * node.radius;
            // An arrow from the right reads as pointing the wrong way.
            (
                price + (outward.x + 1.0) * 0.3,
                Capsule {
                    a: tip + outward * START_LENGTH,
                    b: tip,
                    radius: 3.0,
                },
            )
        });
        if let Some(body) = cheapest(choices, |&mut body| {
            self.canvas.crowding(body, 7.0, Part::State(index))
        }) {
            self.nodes[index].start_arrow = Some(Arrow::straight(body.a, body.b));
            self.canvas.draw(Part::Start(index), vec![body]);
        }
    }

    pub(super) fn place_loop(&mut self, index: usize) {
        let owner = self.graph.edges[index].from;
        let node = &self.nodes[owner];
        let label = text_body(&self.texts[index], EDGE_FONT);
        let trouble = |&mut angle: &mut f64| {
            let outward = Point::heading(angle);
            let rim = node.hub(outward) + outward * node.radius;
            let bulb = Capsule {
                a: rim + outward * 9.0,
                b: rim + outward * 17.0,
                radius: 12.0,
            };
            let label = label.moved(rim + outward * (31.0 + label.reach(outward)));
            let crowding = |body, margin| self.canvas.crowding(body, margin, Part::State(owner));
            // The label is far from its state, so it is easily taken for another's.
            crowding(bulb, 9.0) + crowding(label, 9.0) * 0.4 + crowding(label, 30.0) * 0.45
        };
        let angle = self
            .given_bend(index)
            .or_else(|| cheapest(directions(-FRAC_PI_2), trouble));
        self.draw_edge(index, Route::around(node, angle.unwrap_or_default()));
    }

    pub(super) fn place_tag(&mut self, index: usize) {
        self.canvas.erase(Part::Tag(index));
        let node = &self.nodes[index];
        let tag = text_body(&node.tag, TAG_FONT);
        let choices = [4.0, 12.0, 22.0, 34.0].into_iter().flat_map(|gap| {
            directions(FRAC_PI_2).map(move |(price, angle)| {
                let outward = Point::heading(angle);
                // The tag slides along until its nearer end is what faces the state.
                let slide = Point::new(tag.b.x * (outward.x * 2.0).clamp(-1.0, 1.0), 0.0);
                let center = node.hub(outward) + outward * (node.radius + gap + tag.radius) + slide;
                (price * 0.5 + gap * 0.04, tag.moved(center))
            })
        });
        if let Some(body) = cheapest(choices, |&mut body| {
            self.canvas.crowding(body, 8.0, Part::State(index))
        }) {
            self.nodes[index].tag_at = Some(body.center());
            self.canvas.draw(Part::Tag(index), vec![body]);
        }
    }
}
