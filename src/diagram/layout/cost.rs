//! What makes a picture ugly, as a number. The unit is roughly one edge of twice the ideal length.

use super::PITCH;
use super::component::{Component, Link};
use crate::diagram::geometry::cross;
use crate::diagram::{Point, Rect};

const CROSSING: f64 = 2.5;
/// An edge straight through a state. The figure bends it round, which is no worse than a crossing or two.
const BLOCKED: f64 = 4.0;
/// An edge nearer than this to the centre of a state is in its way.
const CLEARANCE: f64 = 47.0;
const COLLISION: f64 = 40.0;
/// A state to the left of the start.
const BEFORE_START: f64 = 6.0;
/// Each row and each column in use.
const LINE: f64 = 0.22;
/// The area of a panel. A picture that fits gains nothing by being smaller.
const PANEL_AREA: f64 = 560.0 * 336.0;

pub(super) struct Judge<'a> {
    pub component: &'a Component,
    /// The links at each node, with that node as `a`.
    incident: Vec<Vec<Link>>,
    pub aspect: f64,
}

/// Whether two coordinates are in the same row or column.
fn level(a: f64, b: f64) -> bool {
    (a - b).abs() < 1.0
}

/// Level edges look best, then upright ones, then the simple diagonals.
fn slope(along: Point) -> f64 {
    let (x, y) = (along.x.abs() / PITCH.x, along.y.abs() / PITCH.y);
    match () {
        _ if y < 0.01 => 0.0,
        _ if x < 0.01 => 0.1,
        _ if (x - y).abs() < 0.01 || (x - 2.0 * y).abs() < 0.01 => 0.2,
        _ if (2.0 * x - y).abs() < 0.01 => 0.35,
        _ => 0.5,
    }
}

fn obstruction(point: Point, a: Point, b: Point, two_way: bool) -> f64 {
    let clearance = if two_way { CLEARANCE + 18.0 } else { CLEARANCE };
    let (along, offset) = (b - a, point - a);
    let (ahead, aside, square) = (offset.dot(along), offset.dot(along.left()), along.dot(along));
    if (ahead <= 0.0) | (ahead >= square) | (aside * aside >= clearance * clearance * square) {
        return 0.0;
    }
    let blocked = ((clearance - aside.abs() / square.sqrt()) / 22.0).min(1.0) * BLOCKED;
    if two_way { 2.0 * blocked } else { blocked }
}

impl<'a> Judge<'a> {
    pub(super) fn new(component: &'a Component, aspect: f64) -> Self {
        let mut incident = vec![Vec::new(); component.len()];
        for &link in &component.links {
            incident[link.a].push(link);
            incident[link.b].push(Link { a: link.b, b: link.a, ..link });
        }
        Self { component, incident, aspect }
    }

    /// All that changes when `node` moves. It gives up once the sum passes `enough`, as most trial moves soon do.
    pub(super) fn share(&self, points: &[Point], node: usize, enough: f64) -> f64 {
        let mut sum = self.tension(points, node);
        if sum < enough {
            sum += self.spacing(points, node);
        }
        if sum < enough {
            let lonely =
                |axis: fn(&Point) -> f64| points.iter().filter(|p| level(axis(p), axis(&points[node]))).count() == 1;
            sum += self.size(points) + LINE * f64::from(u8::from(lonely(|p| p.x)) + u8::from(lonely(|p| p.y)));
        }
        for link in &self.incident[node] {
            if sum >= enough {
                return sum;
            }
            sum += self.obstacles(points, link) + self.crossings(points, link);
        }
        let links = self.component.links.iter();
        sum + links.map(|link| obstruction(points[node], points[link.a], points[link.b], link.two_way)).sum::<f64>()
    }

    /// The cost of a whole picture on the lattice.
    pub(super) fn score(&self, points: &[Point]) -> f64 {
        let first_in_line = |axis: fn(&Point) -> f64| {
            (0..points.len()).filter(|&i| !points[..i].iter().any(|p| level(axis(p), axis(&points[i])))).count()
        };
        let lines = first_in_line(|p| p.x) + first_in_line(|p| p.y);
        self.substance(points) + LINE * lines as f64 + self.asymmetry(points)
    }

    /// The cost of a ring, which is orderly without the lattice and is excused its slopes.
    pub(super) fn ring_score(&self, points: &[Point]) -> f64 {
        let slopes: f64 = self.component.links.iter().map(|link| slope(points[link.a] - points[link.b])).sum();
        self.substance(points) - slopes
    }

    fn substance(&self, points: &[Point]) -> f64 {
        let pairs = (0..points.len()).map(|node| self.tension(points, node) + self.spacing(points, node));
        let links = self.component.links.iter();
        let tangles = links.map(|link| self.obstacles(points, link) + self.crossings(points, link) / 2.0);
        pairs.sum::<f64>() / 2.0 + tangles.sum::<f64>() + self.size(points)
    }

    /// The length, slope and direction of the links at a node.
    fn tension(&self, points: &[Point], node: usize) -> f64 {
        let depths = &self.component.depths;
        let cost = |link: &Link| {
            let along = points[link.b] - points[node];
            let stretch = (along.length() / PITCH.x - 1.0).max(0.0);
            let length = stretch * 0.7 + stretch.min(2.0).powi(2) * 0.3;
            let descent = (depths[link.b] - depths[node]).signum();
            let against = if descent == 0 { 0.0 } else { (0.4 - along.x * f64::from(descent) / 135.0).clamp(0.0, 0.7) };
            length + slope(along) + against
        };
        self.incident[node].iter().map(cost).sum()
    }

    /// States that are too close to this one, or on the wrong side of the start.
    fn spacing(&self, points: &[Point], node: usize) -> f64 {
        let here = points[node];
        let near =
            points.iter().filter(|&&other| (other - here).dot(other - here) < (PITCH.y - 4.0).powi(2)).count() - 1;
        let before = |point: &Point| match point.x - points[0].x {
            ahead if ahead < -1.0 => BEFORE_START,
            ahead if ahead < 1.0 => 0.15,
            _ => 0.0,
        };
        let misplaced = match node {
            _ if !self.component.graph.nodes[0].start => 0.0,
            0 => points[1..].iter().map(before).sum(),
            _ => before(&here),
        };
        near as f64 * COLLISION + misplaced
    }

    fn obstacles(&self, points: &[Point], link: &Link) -> f64 {
        points.iter().map(|&point| obstruction(point, points[link.a], points[link.b], link.two_way)).sum()
    }

    fn crossings(&self, points: &[Point], link: &Link) -> f64 {
        let (a, b) = (points[link.a], points[link.b]);
        let weight =
            |other: &Link| u32::from(cross(a, b, points[other.a], points[other.b])) * (2 + u32::from(other.two_way));
        let crossed: u32 = self.component.links.iter().map(weight).sum();
        f64::from(crossed * (2 + u32::from(link.two_way))) * CROSSING / 4.0
    }

    /// How far the picture must shrink to fit a panel, which every state pays for.
    fn size(&self, points: &[Point]) -> f64 {
        let bounds = Rect::around(points.iter().copied()).grown(45.0);
        let height = (PANEL_AREA / self.aspect).sqrt();
        let shrink = (bounds.width() / self.aspect).max(bounds.height()) / height;
        (shrink - 1.0).max(0.0) * (2.0 + points.len() as f64 * 0.5)
    }

    /// The states with no mirror image across the level axis or, failing that, the upright one.
    fn asymmetry(&self, points: &[Point]) -> f64 {
        let center = Rect::around(points.iter().copied()).center();
        let unmatched = |mirror: &dyn Fn(Point) -> Point| {
            points
                .iter()
                .filter(|&&p| !points.iter().any(|&q| level(q.x, mirror(p).x) && level(q.y, mirror(p).y)))
                .count()
        };
        let across = unmatched(&|p| Point::new(p.x, 2.0 * center.y - p.y));
        let along = unmatched(&|p| Point::new(2.0 * center.x - p.x, p.y));
        (across.min(along + 1) as f64).sqrt() * 0.4
    }
}
