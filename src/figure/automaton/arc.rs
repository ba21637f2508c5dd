//! The circular arc that carries an edge.

use crate::figure::Point;

/// Within this distance of the chord a dragged edge is straight.
const SNAP: f64 = 6.0;

/// An arc between two centres, in a frame whose origin is the middle of the chord. A bend of 0 is
/// the chord itself.
#[derive(Clone, Copy)]
pub(super) struct CircularArc {
    origin: Point,
    along: Point,
    pub half_chord: f64,
    pub bend: f64,
}

impl CircularArc {
    pub(super) fn new(from: Point, to: Point, bend: f64) -> Self {
        let chord = to - from;
        Self {
            origin: from.towards(to, 0.5),
            along: chord.unit(),
            half_chord: (chord.length() / 2.0).max(0.5),
            bend,
        }
    }

    fn local(&self, point: Point) -> Point {
        Point::new(
            (point - self.origin).dot(self.along),
            (point - self.origin).dot(self.along.left()),
        )
    }

    fn curvature(&self) -> f64 {
        2.0 * self.bend / (self.half_chord.powi(2) + self.bend.powi(2))
    }

    /// The angle through which the arc turns, with the sign of the bend.
    pub(super) fn turn(&self) -> f64 {
        4.0 * (self.bend / self.half_chord).atan()
    }

    /// The point a fraction `t` of the way along.
    pub(super) fn at(&self, t: f64) -> Point {
        if self.bend.abs() < 0.01 {
            return self.origin + self.along * ((2.0 * t - 1.0) * self.half_chord);
        }
        let (spoke, radius) = (
            Point::heading((t - 0.5) * self.turn()),
            1.0 / self.curvature(),
        );
        self.origin
            + self.along * (radius * spoke.y)
            + self.along.left() * (self.bend - radius * (1.0 - spoke.x))
    }

    /// The distance to a point. It is written in terms of curvature, which stays finite for a
    /// straight edge.
    pub(super) fn distance(&self, point: Point) -> f64 {
        let (local, curvature) = (self.local(point), self.curvature());
        let from_end = Point::new(local.x.abs() - self.half_chord, local.y);
        if from_end.dot(Point::new(
            1.0 - curvature * self.bend,
            -curvature * self.half_chord,
        )) > 0.0
        {
            return from_end.length();
        }
        let from_top = Point::new(local.x, local.y - self.bend);
        let from_center = from_top * curvature + Point::new(0.0, 1.0);
        (curvature * from_top.dot(from_top) + 2.0 * from_top.y).abs() / (1.0 + from_center.length())
    }
}

/// The bend that takes an edge between the centres `from` and `to` through `pointer`.
///
/// An edge snaps to straight, which is `Some(0.0)`, and a loop to the four sides. `None` means that
/// the pointer gives no answer: it is on a loop's centre, or on the line of the chord but beyond
/// its ends.
pub fn bend_through(from: Point, to: Point, pointer: Point, is_loop: bool) -> Option<f64> {
    use std::f64::consts::FRAC_PI_2;
    let (from, to, pointer) = (from.tamed(), to.tamed(), pointer.tamed());
    if is_loop {
        let angle = (pointer - from).angle();
        let side = (angle / FRAC_PI_2).round() * FRAC_PI_2;
        return ((pointer - from).length() >= 1.0).then_some(if (angle - side).abs() < 0.12 {
            side
        } else {
            angle
        });
    }
    let chord = CircularArc::new(from, to, 0.0);
    let (local, half) = (chord.local(pointer), chord.half_chord);
    if local.y.abs() < SNAP {
        return (local.x.abs() <= half).then_some(0.0);
    }
    let center = (local.dot(local) - half * half) / (2.0 * local.y);
    let bend = center + center.hypot(half).copysign(local.y);
    // Near either end the circle through the pointer grows without bound.
    let most = local.y.abs().max(half) * 1.5;
    Some(bend.clamp(-most, most))
}
