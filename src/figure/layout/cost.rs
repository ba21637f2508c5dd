//! What makes a picture ugly, as a number. The unit is one link of twice the ideal length.

use super::component::{Component, Link};
use super::tangle::Tangle;
use super::{PITCH, Scored};
use crate::figure::{Point, Rect};

const CROSSING: f64 = 3.0;
/// A link straight through a state. The figure bends it round, which tends to cost a crossing or
/// two.
const BLOCKED: f64 = 5.0;
const COLLISION: f64 = 200.0;
/// A state to the left of the start, and one in its column.
const BEFORE_START: f64 = 10.0;
const BESIDE_START: f64 = 0.25;
/// Each row and each column in use.
const LINE: f64 = 0.22;
/// What a link of a regular arrangement pays in place of its slope, its direction and the lines in
/// use.
const REGULAR_LINK: f64 = 0.33;
/// The area of a panel. A picture that fits gains nothing by being smaller.
const PANEL_AREA: f64 = 520.0 * 312.0;

/// Positions for a component, which know their cost.
pub(super) struct Candidate<'a> {
    pub component: &'a Component,
    points: Vec<Point>,
    tangle: Tangle,
    aspect: f64,
}

/// Level links look best, then upright ones, then the simple diagonals.
fn slope(along: Point) -> f64 {
    let (x, y) = (along.x.abs() * PITCH.y, along.y.abs() * PITCH.x);
    if y == 0.0 {
        0.0
    } else if x == 0.0 {
        0.12
    } else if x == y || x == 2.0 * y {
        0.2
    } else if 2.0 * x == y {
        0.35
    } else {
        0.5
    }
}

fn excess_length(along: Point) -> f64 {
    let stretch = (along.length() / PITCH.x - 1.0).max(0.0);
    stretch * 0.7 + stretch.min(2.0).powi(2) * 0.3
}

/// How far a picture of `count` states must shrink to fit a panel, which every state pays for.
fn oversize(centers: Rect, count: usize, aspect: f64) -> f64 {
    let shrink = ((centers.width() + 90.0) / aspect).max(centers.height() + 90.0)
        / (PANEL_AREA / aspect).sqrt();
    (shrink - 1.0).max(0.0) * (2.0 + count as f64 * 0.7)
}

/// What it costs to fit these states into a panel.
pub(super) fn shrinkage(points: &[Point], aspect: f64) -> f64 {
    oversize(Rect::around(points.iter().copied()), points.len(), aspect)
}

impl<'a> Candidate<'a> {
    pub(super) fn new(component: &'a Component, points: Vec<Point>, aspect: f64) -> Self {
        Self {
            component,
            tangle: Tangle::new(&component.links, &points),
            points,
            aspect,
        }
    }

    pub(super) fn points(&self) -> &[Point] {
        &self.points
    }

    pub(super) fn put(&mut self, node: usize, point: Point) {
        self.points[node] = point;
        self.tangle.put(node, point, &self.component.incident[node]);
    }

    /// The bounds of all centres but one.
    pub(super) fn bounds_without(&self, node: usize) -> Rect {
        Rect::around(
            self.points[..node]
                .iter()
                .chain(&self.points[node + 1..])
                .copied(),
        )
    }

    /// All that changes when `node` moves, given the bounds of the `rest`. It gives up once the sum
    /// passes `enough`, as most trial moves soon do.
    pub(super) fn share(&self, node: usize, rest: Rect, enough: f64) -> f64 {
        let here = self.points[node];
        let mut sum = self.spacing(node);
        if sum < enough {
            sum += self.tension(node)
                + oversize(
                    rest.union(Rect::around([here])),
                    self.points.len(),
                    self.aspect,
                );
        }
        if sum < enough {
            let lines = self
                .company(here)
                .into_iter()
                .filter(|&nodes| nodes == 1.0)
                .count();
            sum += LINE * lines as f64 + BLOCKED * self.tangle.links_blocked(node);
        }
        for &(link, _) in &self.component.incident[node] {
            if sum < enough {
                sum += BLOCKED * self.tangle.states_in_way(link)
                    + CROSSING * self.tangle.crossings(link);
            }
        }
        sum
    }

    /// The cost of a picture on the lattice.
    pub(super) fn scored(self) -> Scored {
        let lines: f64 = self
            .points
            .iter()
            .flat_map(|&point| self.company(point))
            .map(f64::recip)
            .sum();
        let pairs: f64 = (0..self.points.len())
            .map(|node| self.tension(node) + self.spacing(node))
            .sum();
        (
            pairs / 2.0 + self.knots() + self.size() + LINE * lines + self.asymmetry(),
            self.points,
        )
    }

    /// The cost of a ring or of layers. Their order is plain to see without the lattice, and is
    /// worth some room.
    pub(super) fn scored_as_regular(self) -> Scored {
        let cost = |link: &Link| {
            // Opposite arcs crowd the sharp corners of a diamond.
            let kind = if link.two_way {
                2.0 * REGULAR_LINK
            } else {
                REGULAR_LINK
            };
            kind + 0.5 * excess_length(self.points[link.a] - self.points[link.b])
        };
        (
            self.component.links.iter().map(cost).sum::<f64>() + self.knots() + 0.6 * self.size(),
            self.points,
        )
    }

    fn knots(&self) -> f64 {
        let knots = |link| {
            BLOCKED * self.tangle.states_in_way(link) + CROSSING * self.tangle.crossings(link) / 2.0
        };
        (0..self.component.links.len()).map(knots).sum()
    }

    fn size(&self) -> f64 {
        shrinkage(&self.points, self.aspect)
    }

    /// The number of nodes in a point's column and in its row.
    fn company(&self, point: Point) -> [f64; 2] {
        [
            self.tangle.count(point, |x, _| x == 0.0),
            self.tangle.count(point, |_, y| y == 0.0),
        ]
    }

    /// The length, slope and direction of the links at a node.
    fn tension(&self, node: usize) -> f64 {
        let depths = &self.component.depths;
        let cost = |&(_, other): &(usize, usize)| {
            let along = self.points[other] - self.points[node];
            let descent = (depths[other] - depths[node]).signum();
            let against = if descent == 0 {
                0.0
            } else {
                (0.4 - along.x * f64::from(descent) / 135.0).clamp(0.0, 0.8)
            };
            excess_length(along) + slope(along) + against
        };
        self.component.incident[node].iter().map(cost).sum()
    }

    /// States that are too close to this one, or on the wrong side of the start.
    fn spacing(&self, node: usize) -> f64 {
        let (here, start) = (self.points[node], self.points[0]);
        let near = self
            .tangle
            .count(here, |x, y| x * x + y * y < (PITCH.y * PITCH.y) as f32)
            - 1.0;
        let (before, beside) = match node {
            _ if !self.component.graph.nodes[0].start => (0.0, 0.0),
            0 => (
                self.tangle.count(start, |x, _| x < 0.0),
                self.company(start)[0] - 1.0,
            ),
            _ => (f64::from(here.x < start.x), f64::from(here.x == start.x)),
        };
        near * COLLISION + before * BEFORE_START + beside * BESIDE_START
    }

    /// The states with no mirror image across the level axis or, failing that, the upright one.
    fn asymmetry(&self) -> f64 {
        let center = Rect::around(self.points.iter().copied()).center();
        let unmatched = |mirror: &dyn Fn(Point) -> Point| {
            self.points
                .iter()
                .filter(|&&p| !self.points.contains(&mirror(p)))
                .count()
        };
        let across = unmatched(&|p| Point::new(p.x, 2.0 * center.y - p.y));
        let along = unmatched(&|p| Point::new(2.0 * center.x - p.x, p.y));
        (across.min(along + 1) as f64).sqrt() * 0.5
    }
}
