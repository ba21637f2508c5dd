//! States round a ring.

use std::f64::consts::{PI, TAU};

use super::component::Component;
use super::cost::Candidate;
use super::{PITCH, Scored};
use crate::figure::{Graph, Point};

/// What a link across the ring costs, as it spoils the order.
const CHORD: f64 = 0.35;

/// A straight tail and then a clockwise ring, if some path through all the nodes closes on itself.
pub(super) fn ring(component: &Component, aspect: f64) -> Option<Scored> {
    let (path, tail) = lasso(component)?;
    let count = path.len() - tail;
    // A small ring is a regular polygon or a diamond. A large one is flattened to suit the panel.
    let stretch = if count == 4 {
        1.4
    } else {
        aspect.powf(((count as f64 - 6.0) / 4.0).clamp(0.0, 1.0))
    };
    let corners = ellipse(count, stretch);
    let side = (0..count)
        .map(|i| (corners[i] - corners[(i + 1) % count]).length())
        .fold(f64::INFINITY, f64::min);
    let chords = component.links.len() - path.len();
    // Chords need room for their labels.
    let pitch = if chords > 0 {
        PITCH.x + 8.0
    } else {
        PITCH.y + 4.0
    };
    let mut points = vec![Point::default(); path.len()];
    for (step, &node) in path.iter().enumerate() {
        points[node] = match step.checked_sub(tail) {
            Some(corner) => (corners[corner] - corners[0]) * (pitch / side),
            None => Point::new((step as f64 - tail as f64) * PITCH.x, 0.0),
        };
    }
    let (cost, points) = Candidate::new(component, points, aspect).scored_as_regular();
    Some((cost + CHORD * chords as f64, points))
}

/// All the nodes round an ellipse of this size, in the order of a depth-first walk from the start.
/// However many edges there are, none runs through a state.
pub(in crate::figure) fn on_an_ellipse(graph: &Graph, size: Point) -> Vec<Point> {
    let count = graph.nodes.len();
    let corners = ellipse(count, size.x / size.y);
    let mut points = vec![None; count];
    let mut stack: Vec<usize> = (0..count).rev().collect();
    stack.extend(graph.nodes.iter().position(|node| node.start));
    let mut placed = 0;
    while let Some(node) = stack.pop() {
        if points[node].is_none() {
            points[node] = Some(corners[placed] * (size.y / 2.0));
            placed += 1;
            let onward = graph.sound_edges().filter(|(_, edge)| edge.from == node);
            stack.extend(onward.map(|(_, edge)| edge.to));
        }
    }
    points.into_iter().flatten().collect()
}

/// Points evenly spaced along an ellipse, from its left end.
fn ellipse(count: usize, stretch: f64) -> Vec<Point> {
    let at = |angle: f64| Point::new(angle.cos() * stretch, angle.sin());
    let fine = count * 64;
    let outline: Vec<Point> = (0..=fine)
        .map(|i| at(PI + TAU * i as f64 / fine as f64))
        .collect();
    let mut walked = vec![0.0];
    for (index, pair) in outline.windows(2).enumerate() {
        walked.push(walked[index] + (pair[1] - pair[0]).length());
    }
    let corner = |i: usize| {
        walked.partition_point(|&length| length < walked[fine] * i as f64 / count as f64 - 1e-9)
    };
    (0..count).map(|i| outline[corner(i)]).collect()
}

/// A path from the root through every node, and the earliest place on it that its end is joined to.
/// The search backtracks for a bounded number of steps, and keeps the longest cycle that it sees.
fn lasso(component: &Component) -> Option<(Vec<usize>, usize)> {
    let (count, neighbors) = (component.len(), &component.neighbors);
    let (mut path, mut tried) = (vec![0], vec![0; count]);
    let mut best: Option<(Vec<usize>, usize)> = None;
    for _ in 0..2000 {
        let Some(&node) = path.last() else { break };
        if path.len() == count {
            let tail = path
                .iter()
                .position(|other| neighbors[node].contains(other))?;
            if count - tail >= 3 && best.as_ref().is_none_or(|(_, least)| tail < *least) {
                best = Some((path.clone(), tail));
            }
        }
        let next = neighbors[node].get(tried[node]);
        tried[node] += 1;
        match next {
            Some(next) if path.contains(next) => {}
            Some(&next) => path.push(next),
            None => {
                tried[node] = 0;
                path.pop();
            }
        }
    }
    best
}
