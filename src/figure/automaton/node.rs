//! The outline of a state.

use serde::{Deserialize, Serialize};

use super::Arrow;
use crate::figure::geometry::Capsule;
use crate::figure::{Node, Point, STATE_FONT, TAG_FONT, text};

pub(in crate::figure) const RADIUS: f64 = 21.0;
/// How far inside the rim the second ring of an accepting state lies.
pub const RING_GAP: f64 = 3.75;

/// A circle, or a stadium where `half_width` exceeds `radius`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NodeShape {
    pub center: Point,
    pub half_width: f64,
    pub radius: f64,
    pub text: String,
    /// The tag as it is painted; empty if there is none.
    pub tag: String,
    pub tag_at: Option<Point>,
    pub start_arrow: Option<Arrow>,
}

impl NodeShape {
    pub(in crate::figure) fn new(node: &Node, center: Point) -> Self {
        let text = text::fit(&node.label, STATE_FONT);
        let half_text = text::width(&text, STATE_FONT) / 2.0;
        // `q12` still fits a circle, and a stadium that is nearly a circle looks like a mistake.
        let half_width = if half_text <= RADIUS - 5.5 {
            RADIUS
        } else {
            (half_text + 10.0).max(RADIUS + 7.0).round()
        };
        let tag = node
            .tag
            .as_deref()
            .map(|tag| text::fit(tag, TAG_FONT))
            .unwrap_or_default();
        Self {
            center,
            half_width,
            radius: RADIUS,
            text,
            tag,
            tag_at: None,
            start_arrow: None,
        }
    }

    /// The distance from the rim; negative inside.
    pub fn distance(&self, point: Point) -> f64 {
        let body = self.body();
        point.distance_to_segment(body.a, body.b) - self.radius
    }

    pub(in crate::figure) fn body(&self) -> Capsule {
        Capsule::level(self.center, self.half_width, self.radius)
    }

    /// The point inside from which a loop, a start arrow or a tag radiates, so that it meets the
    /// rim squarely.
    pub(super) fn hub(&self, direction: Point) -> Point {
        self.center
            + Point::new(
                (self.half_width - self.radius) * (direction.x * 3.0).clamp(-1.0, 1.0),
                0.0,
            )
    }

    /// Where a path that starts inside at 0 and ends outside at 1 crosses the rim.
    pub(super) fn exit(&self, path: impl Fn(f64) -> Point) -> f64 {
        let (mut inside, mut outside) = (0.0, 1.0);
        for _ in 0..16 {
            let middle = (inside + outside) / 2.0;
            if self.distance(path(middle)) < 0.0 {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        outside
    }
}
