//! A shaft and a filled head.

use serde::{Deserialize, Serialize};

use crate::figure::geometry::{Capsule, push_tenths};
use crate::figure::{Point, Role};

/// An arrow as plain paths: SVG markers cannot take the colour of their edge in every browser.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Arrow {
    /// A first point, then three for each cubic Bézier piece.
    pub(in crate::figure) shaft: Vec<Point>,
    /// The tip, a barb, the notch and the other barb.
    pub(in crate::figure) head: Vec<Point>,
}

impl Arrow {
    /// A straight arrow, such as the one that follows the pointer while a transition is drawn.
    pub fn straight(from: Point, to: Point) -> Self {
        Self::along(|t| from.towards(to, t), 1, Role::Plain)
    }

    /// Follows `path` from 0 to 1 in `pieces` cubic pieces.
    pub(super) fn along(path: impl Fn(f64) -> Point, pieces: usize, role: Role) -> Self {
        let (length, half_width) = if role.on_cycle() {
            (13.5, 5.8)
        } else {
            (11.0, 4.3)
        };
        let tip = path(1.0);
        // Stop inside the head, or a thick shaft would blunt the tip.
        let notch_depth = length * 0.78;
        let mut back = 0.05;
        for _ in 0..3 {
            back = (back * notch_depth / (tip - path(1.0 - back)).length().max(1e-6)).min(0.9);
        }
        let notch = path(1.0 - back);
        let forward = (tip - notch).unit();
        let (base, barb) = (tip - forward * length, forward.left() * half_width);

        let shaft = bezier_pieces(&path, 1.0 - back * 0.9, pieces);
        Self {
            shaft,
            head: vec![tip, base + barb, notch, base - barb],
        }
    }

    pub(in crate::figure) fn pieces(&self) -> usize {
        self.shaft.len() / 3
    }

    /// The point of the shaft at `t`, from 0 to 1.
    pub(in crate::figure) fn at(&self, t: f64) -> Point {
        let along = t * self.pieces() as f64;
        let piece = (along as usize).min(self.pieces().saturating_sub(1));
        match self.shaft[3 * piece..] {
            [a, b, c, d, ..] => on_bezier([a, b, c, d], along - piece as f64),
            _ => Point::default(),
        }
    }

    /// The same shaft in this many pieces.
    pub(in crate::figure) fn shaft_in(&self, pieces: usize) -> Vec<Point> {
        if pieces == self.pieces() {
            return self.shaft.clone();
        }
        bezier_pieces(&|t| self.at(t), 1.0, pieces)
    }

    /// SVG path data for the shaft, to be stroked.
    pub fn path(&self) -> String {
        path_data(&self.shaft, 'C')
    }

    /// SVG path data for the head, to be filled.
    pub fn head(&self) -> String {
        path_data(&self.head, 'L') + if self.head.is_empty() { "" } else { "Z" }
    }

    pub(super) fn head_body(&self) -> Option<Capsule> {
        self.head.get(2).map(|&notch| Capsule {
            a: notch,
            b: notch,
            radius: 5.5,
        })
    }
}

/// A curve that follows `path` from 0 to `end`.
fn bezier_pieces(path: &dyn Fn(f64) -> Point, end: f64, pieces: usize) -> Vec<Point> {
    let step = end / pieces as f64;
    let handle = |t: f64| velocity(path, t) * (step / 3.0);
    let mut points = vec![path(0.0)];
    for piece in 0..pieces {
        let (begin, end) = (piece as f64 * step, (piece + 1) as f64 * step);
        points.extend([
            path(begin) + handle(begin),
            path(end) - handle(end),
            path(end),
        ]);
    }
    points
}

pub(super) fn on_bezier([a, b, c, d]: [Point; 4], t: f64) -> Point {
    let inner = b.towards(c, t);
    let (first, second) = (a.towards(b, t), c.towards(d, t));
    first.towards(inner, t).towards(inner.towards(second, t), t)
}

pub(super) fn velocity(path: impl Fn(f64) -> Point, t: f64) -> Point {
    (path(t + 1e-4) - path(t - 1e-4)) * 5e3
}

fn path_data(points: &[Point], command: char) -> String {
    let mut data = String::new();
    for (index, point) in points.iter().enumerate() {
        data.push(match index {
            0 => 'M',
            1 => command,
            _ => ' ',
        });
        push_tenths(&mut data, point.x);
        data.push(',');
        push_tenths(&mut data, point.y);
    }
    data
}
