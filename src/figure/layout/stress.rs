//! Drafts in which distances on the page follow distances in the graph.
//!
//! Stress is reduced by stochastic gradient descent: pairs of nodes are pulled towards their
//! distance in random order, by steps that shrink. It untangles a graph well, and knows nothing of
//! direction or alignment.

use std::collections::VecDeque;

use fastrand::Rng;

use super::component::Component;
use super::{PITCH, pick};
use crate::figure::Point;

const ROUNDS: i32 = 14;

pub(super) struct Stress {
    count: usize,
    /// Every pair of nodes, with the length of a shortest path between them.
    pairs: Vec<(usize, usize, f64)>,
}

impl Stress {
    pub(super) fn new(component: &Component) -> Self {
        let count = component.len();
        let mut pairs = Vec::new();
        for source in 0..count {
            let mut seen = vec![false; count];
            seen[source] = true;
            let mut queue = VecDeque::from([(source, 0.0)]);
            while let Some((node, distance)) = queue.pop_front() {
                if node > source {
                    pairs.push((source, node, distance));
                }
                for &next in &component.neighbors[node] {
                    if !seen[next] {
                        seen[next] = true;
                        queue.push_back((next, distance + 1.0));
                    }
                }
            }
        }
        Self { count, pairs }
    }

    /// A new draft each time, in which a link is about one pitch long.
    pub(super) fn draft(&mut self, rng: &mut Rng) -> Vec<Point> {
        for index in 1..self.pairs.len() {
            self.pairs.swap(index, pick(rng, index + 1));
        }
        let mut points: Vec<Point> = (0..self.count)
            .map(|_| Point::new(rng.f64(), rng.f64()))
            .collect();
        let first_step = self
            .pairs
            .iter()
            .map(|&(_, _, distance)| distance * distance)
            .fold(1.0, f64::max);
        for round in 0..ROUNDS {
            let step =
                first_step * (0.05 / first_step).powf(f64::from(round) / f64::from(ROUNDS - 1));
            for &(a, b, distance) in &self.pairs {
                let along = points[b] - points[a];
                let excess = 1.0 - distance / along.length().max(1e-6);
                let pull = along * (excess / 2.0 * (step / (distance * distance)).min(1.0));
                (points[a], points[b]) = (points[a] + pull, points[b] - pull);
            }
        }
        points.into_iter().map(|point| point * PITCH.x).collect()
    }
}
