//! The visible course of an edge, from rim to rim.

use super::arc::CircularArc;
use super::arrow::on_bezier;
use super::{Arrow, NodeShape};
use crate::figure::geometry::Capsule;
use crate::figure::{Point, Role};

/// A loop's feet stand this many radians to either side of its direction.
pub(in crate::figure) const LOOP_STANCE: f64 = 0.42;
/// The direction and length of the Bézier handles that rise from the feet.
const LOOP_FLARE: f64 = 0.56;
const LOOP_HANDLE: f64 = 47.0;

#[derive(Clone, Copy)]
pub(super) enum Route {
    /// The part of an arc between two fractions of its length.
    CircularArc(CircularArc, f64, f64),
    /// A cubic Bézier curve that runs clockwise, and its direction from the state.
    Loop([Point; 4], f64),
}

impl Route {
    pub(super) fn between(from: &NodeShape, to: &NodeShape, bend: f64) -> Self {
        let arc = CircularArc::new(from.center, to.center, bend);
        let (begin, end) = (from.exit(|t| arc.at(t)), 1.0 - to.exit(|t| arc.at(1.0 - t)));
        // States that overlap leave no room, but the edge must still point the right way.
        if begin < end {
            Self::CircularArc(arc, begin, end)
        } else {
            Self::CircularArc(arc, 0.4, 0.6)
        }
    }

    pub(super) fn around(node: &NodeShape, angle: f64) -> Self {
        let hub = node.hub(Point::heading(angle));
        let leg = |side: f64| {
            let outside = hub + Point::heading(angle + side * LOOP_STANCE) * (3.0 * node.radius);
            let foot = hub.towards(outside, node.exit(|t| hub.towards(outside, t)));
            (
                foot,
                foot + Point::heading(angle + side * LOOP_FLARE) * LOOP_HANDLE,
            )
        };
        let (first_foot, first_handle) = leg(-1.0);
        let (last_foot, last_handle) = leg(1.0);
        Self::Loop([first_foot, first_handle, last_handle, last_foot], angle)
    }

    pub(super) fn bend(&self) -> f64 {
        match self {
            Self::CircularArc(arc, ..) => arc.bend,
            Self::Loop(_, angle) => *angle,
        }
    }

    pub(super) fn at(&self, t: f64) -> Point {
        match *self {
            Self::CircularArc(arc, begin, end) => arc.at(begin + (end - begin) * t),
            Self::Loop(points, _) => on_bezier(points, t),
        }
    }

    pub(super) fn arrow(&self, role: Role) -> Arrow {
        let pieces = match self {
            Self::CircularArc(arc, ..) => 1 + (arc.turn().abs() / 0.7) as usize,
            Self::Loop(..) => 1,
        };
        Arrow::along(|t| self.at(t), pieces, role)
    }

    /// Straight pieces that stay within about two pixels of the route.
    pub(super) fn body(&self) -> Vec<Capsule> {
        let count = match self {
            Self::CircularArc(arc, ..) => (1 + (arc.bend.abs() * 0.5).sqrt() as usize).min(40),
            Self::Loop(..) => 6,
        };
        let points: Vec<Point> = (0..=count)
            .map(|i| self.at(i as f64 / count as f64))
            .collect();
        points
            .windows(2)
            .map(|pair| Capsule {
                a: pair[0],
                b: pair[1],
                radius: 1.0,
            })
            .collect()
    }
}
