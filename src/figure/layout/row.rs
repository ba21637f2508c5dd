//! All the states on one line.

use super::component::Component;
use super::cost::shrinkage;
use super::{PITCH, Scored};
use crate::figure::Point;

/// The states in one row, if each is joined to the next and the other edges fit above and below as
/// arcs that do not cross. A trap state that many of them lead to goes underneath, which leaves
/// only the upper side for arcs.
pub(super) fn with_arcs(component: &Component, aspect: f64) -> Option<Scored> {
    let (count, neighbors) = (component.len(), &component.neighbors);
    let is_sink = |node| {
        component
            .graph
            .edges
            .iter()
            .all(|edge| edge.from != node || edge.is_loop())
    };
    let trap = (1..count)
        .find(|&node| count >= 5 && neighbors[node].len() >= (count - 1).min(4) && is_sink(node));
    let length = count - usize::from(trap.is_some());
    let mut row = vec![0];
    while row.len() < length {
        let onward = component
            .graph
            .edges
            .iter()
            .filter(|edge| Some(&edge.from) == row.last())
            .map(|edge| edge.to);
        row.push(
            onward
                .filter(|&next| Some(next) != trap && !row.contains(&next))
                .min()?,
        );
    }
    let column = |node| row.iter().position(|&other| other == node);

    let mut sides = vec![Vec::<(usize, usize)>::new(); if trap.is_some() { 1 } else { 2 }];
    let mut cost = 0.0;
    for link in &component.links {
        let Some((a, b)) = column(link.a)
            .zip(column(link.b))
            .map(|(a, b)| (a.min(b), a.max(b)))
        else {
            cost += 0.4;
            continue;
        };
        // Neighbours in the row need no arc.
        if b - a <= 1 {
            continue;
        }
        let arc_count = if link.two_way { 2 } else { 1 };
        for _ in 0..arc_count {
            let clashes = |&(c, d): &(usize, usize)| {
                (a < c && c < b && b < d) || (c < a && a < d && d < b) || (a, b) == (c, d)
            };
            sides
                .iter_mut()
                .find(|arcs| !arcs.iter().any(clashes))?
                .push((a, b));
            // A plain cycle reads better as a ring.
            cost += 0.28 * (b - a) as f64
                + if component.links.len() == count && b - a + 1 == count {
                    2.0
                } else {
                    0.0
                };
        }
    }
    let width = (length - 1) as f64 * PITCH.x;
    let below = Point::new(width / 2.0, (width * 0.3).max(PITCH.y));
    let points: Vec<Point> = (0..count)
        .map(|node| column(node).map_or(below, |i| Point::new(i as f64 * PITCH.x, 0.0)))
        .collect();
    Some((
        cost + 0.15 * count as f64 + 1.2 * shrinkage(&points, aspect),
        points,
    ))
}
