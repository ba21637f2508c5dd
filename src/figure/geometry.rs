//! Points, rectangles and capsules.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

/// Far beyond any drawing, yet small enough that squares of coordinates stay exact to a fraction of
/// a pixel.
const FARTHEST: f64 = 1e6;

/// A number that is safe to compute with, whatever a link or a file held.
pub(super) fn tame(value: f64) -> f64 {
    if value.is_nan() {
        0.0
    } else {
        value.clamp(-FARTHEST, FARTHEST)
    }
}

/// Writes a length to one decimal. A glide writes thousands for each frame, and the standard
/// formatting of fractions is too slow for that.
pub fn push_tenths(text: &mut String, value: f64) {
    let tenths = (tame(value) * 10.0).round() as i32;
    if tenths < 0 {
        text.push('-');
    }
    let tenths = tenths.unsigned_abs();
    for power in (0..=tenths.max(10).ilog10()).rev() {
        if power == 0 {
            text.push('.');
        }
        text.push(char::from(b'0' + (tenths / 10_u32.pow(power) % 10) as u8));
    }
}

/// A position or a displacement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The unit vector at `angle`.
    pub(super) fn heading(angle: f64) -> Self {
        Self::new(angle.cos(), angle.sin())
    }

    pub(super) fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub(super) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Scaled to length 1. The zero vector points right, so that coincident states still give a
    /// direction.
    pub(super) fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 {
            Self::new(1.0, 0.0)
        } else {
            self * (1.0 / length)
        }
    }

    /// A quarter turn to the left, as seen on the screen.
    pub(super) fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    pub(super) fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    pub(super) fn tamed(self) -> Self {
        Self::new(tame(self.x), tame(self.y))
    }

    pub(super) fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let (sum, count) = points
            .into_iter()
            .fold((Self::default(), 0.0), |(sum, count), p| {
                (sum + p, count + 1.0)
            });
        (count > 0.0).then(|| sum * (1.0 / count))
    }

    pub(super) fn distance_to_segment(self, a: Self, b: Self) -> f64 {
        let (along, offset) = (b - a, self - a);
        (offset - along * (offset.dot(along) / along.dot(along).max(1e-9)).clamp(0.0, 1.0)).length()
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// Whether the segments ab and cd cross. Segments that only touch do not.
pub(super) fn cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    let parts = |p: Point, q: Point, r: Point, s: Point| {
        let normal = (q - p).left();
        normal.dot(r - p) * normal.dot(s - p) < -1e-6
    };
    parts(a, b, c, d) & parts(c, d, a, b)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    /// The least rectangle that holds the points; for none, the origin.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let rects = points.into_iter().map(|p| Self { min: p, max: p });
        rects.reduce(Self::union).unwrap_or_default()
    }

    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    pub fn center(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Rect::around([point]))
    }

    pub fn grown(self, margin: f64) -> Self {
        let corner = Point::new(margin, margin);
        Self {
            min: self.min - corner,
            max: self.max + corner,
        }
    }

    pub fn towards(self, other: Self, fraction: f64) -> Self {
        Self {
            min: self.min.towards(other.min, fraction),
            max: self.max.towards(other.max, fraction),
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub(super) fn meets(self, other: Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }
}

/// The points within `radius` of a segment. States, labels and pieces of edges all have this shape,
/// so one distance function keeps everything clear of everything else.
#[derive(Clone, Copy, Debug)]
pub(super) struct Capsule {
    pub a: Point,
    pub b: Point,
    pub radius: f64,
}

impl Capsule {
    /// A horizontal capsule.
    pub(super) fn level(center: Point, half_width: f64, radius: f64) -> Self {
        let reach = Point::new((half_width - radius).max(0.0), 0.0);
        Self {
            a: center - reach,
            b: center + reach,
            radius,
        }
    }

    pub(super) fn center(self) -> Point {
        self.a.towards(self.b, 0.5)
    }

    pub(super) fn moved(self, by: Point) -> Self {
        Self {
            a: self.a + by,
            b: self.b + by,
            ..self
        }
    }

    /// How far the capsule extends from its centre along the unit vector `direction`.
    pub(super) fn reach(self, direction: Point) -> f64 {
        (self.b - self.a).dot(direction).abs() / 2.0 + self.radius
    }

    pub(super) fn bounds(self) -> Rect {
        Rect::around([self.a, self.b]).grown(self.radius)
    }

    /// The free space between two capsules; negative where they overlap.
    pub(super) fn gap(self, other: Self) -> f64 {
        let ends = |p: Self, q: Self| {
            p.a.distance_to_segment(q.a, q.b)
                .min(p.b.distance_to_segment(q.a, q.b))
        };
        let apart = if cross(self.a, self.b, other.a, other.b) {
            0.0
        } else {
            ends(self, other).min(ends(other, self))
        };
        apart - self.radius - other.radius
    }
}

/// Centres for things of the given sizes on a line, in the given order, without overlap and as near
/// to their wishes as least squares allows. Each thing is a wish and a size.
pub(super) fn line_up(things: &[(f64, f64)]) -> Vec<f64> {
    // With the sizes of the earlier things taken off, the centres only have to ascend. Pooling
    // adjacent violators gives the nearest ascending sequence; a pool is the mean of its wishes and
    // their number.
    let mut pools: Vec<(f64, usize)> = Vec::new();
    let (mut packed, mut total) = (Vec::new(), 0.0);
    for &(wish, size) in things {
        packed.push(total + size / 2.0);
        let (mut mean, mut count) = (wish - total - size / 2.0, 1);
        total += size;
        while let Some((earlier, members)) = pools.pop_if(|pool| pool.0 > mean) {
            mean = (earlier * members as f64 + mean * count as f64) / (members + count) as f64;
            count += members;
        }
        pools.push((mean, count));
    }
    let shifts = pools
        .into_iter()
        .flat_map(|(mean, count)| std::iter::repeat_n(mean, count));
    packed
        .into_iter()
        .zip(shifts)
        .map(|(center, shift)| center + shift)
        .collect()
}
