//! Regular arrangements: a tree, folded rows and a ring.

use std::f64::consts::{PI, TAU};

use super::PITCH;
use super::component::Component;
use crate::diagram::Point;

/// The breadth-first tree, with a row for each leaf and each parent midway between its children.
pub(super) fn tree(component: &Component) -> Vec<Point> {
    let (count, parents) = (component.len(), &component.parents);
    let mut leaves = vec![0.0_f64; count];
    for node in (1..count).rev() {
        leaves[node] = leaves[node].max(1.0);
        leaves[parents[node]] += leaves[node];
    }
    let mut next_row = vec![0.0; count];
    let mut points = vec![Point::new(0.0, leaves[0] / 2.0 * PITCH.y)];
    for node in 1..count {
        let top = next_row[parents[node]];
        next_row[node] = top;
        next_row[parents[node]] += leaves[node];
        points.push(Point::new(f64::from(component.depths[node]) * PITCH.x, (top + leaves[node] / 2.0) * PITCH.y));
    }
    points
}

/// The nodes in depth-first order, in rows that run right and left by turns.
pub(super) fn folded(component: &Component, columns: usize) -> Vec<Point> {
    let mut points = vec![None; component.len()];
    let (mut stack, mut placed) = (vec![0], 0);
    while let Some(node) = stack.pop() {
        if points[node].is_none() {
            let (row, offset) = (placed / columns, placed % columns);
            let column = if row % 2 == 0 { offset } else { columns - 1 - offset };
            points[node] = Some(Point::new(column as f64 * PITCH.x, row as f64 * PITCH.y));
            placed += 1;
            stack.extend(component.neighbors[node].iter().rev());
        }
    }
    points.into_iter().flatten().collect()
}

/// A straight tail and then a clockwise ring, if some path through all the nodes closes on itself.
pub(super) fn ring(component: &Component, aspect: f64) -> Option<Vec<Point>> {
    let (path, tail) = lasso(component)?;
    let count = path.len() - tail;
    // A small ring is a regular polygon. A large one is flattened, as it would waste the sides of the panel.
    let stretch = aspect.powf(((count as f64 - 6.0) / 4.0).clamp(0.0, 1.0));
    let corners = ellipse(count, stretch);
    let side = (0..count).map(|i| (corners[i] - corners[(i + 1) % count]).length()).fold(f64::INFINITY, f64::min);
    let mut points = vec![Point::default(); path.len()];
    for (step, &node) in path.iter().enumerate() {
        points[node] = match step.checked_sub(tail) {
            Some(corner) => (corners[corner] - corners[0]) * ((PITCH.y + 4.0) / side),
            None => Point::new((step as f64 - tail as f64) * PITCH.x, 0.0),
        };
    }
    Some(points)
}

/// Points evenly spaced along an ellipse, from its left end.
fn ellipse(count: usize, stretch: f64) -> Vec<Point> {
    let at = |angle: f64| Point::new(angle.cos() * stretch, angle.sin());
    let fine = count * 64;
    let outline: Vec<Point> = (0..=fine).map(|i| at(PI + TAU * i as f64 / fine as f64)).collect();
    let mut walked = vec![0.0];
    for (index, pair) in outline.windows(2).enumerate() {
        walked.push(walked[index] + (pair[1] - pair[0]).length());
    }
    let corner = |i: usize| walked.partition_point(|&length| length < walked[fine] * i as f64 / count as f64 - 1e-9);
    (0..count).map(|i| outline[corner(i)]).collect()
}

/// A path from the root through every node, and the earliest place on it that its end is joined to. The search
/// backtracks for a bounded number of steps, and keeps the longest cycle that it sees.
fn lasso(component: &Component) -> Option<(Vec<usize>, usize)> {
    let (count, neighbors) = (component.len(), &component.neighbors);
    let (mut path, mut tried) = (vec![0], vec![0; count]);
    let mut best: Option<(Vec<usize>, usize)> = None;
    for _ in 0..4000 {
        let Some(&node) = path.last() else { break };
        if path.len() == count {
            let tail = path.iter().position(|other| neighbors[node].contains(other))?;
            if count - tail >= 5 && best.as_ref().is_none_or(|(_, least)| tail < *least) {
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
