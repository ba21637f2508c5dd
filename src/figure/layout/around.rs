//! Works with positions that the user or a file has chosen.

use std::collections::VecDeque;

use super::{PITCH, layout, square};
use crate::figure::automaton::{RADIUS, cheapest};
use crate::figure::geometry::{Capsule, cross};
use crate::figure::{Graph, NodeShape, Point, Rect};

/// The least distance between centres that leaves room for an arrow and a short label.
const ELBOW_ROOM: f64 = 76.0;

/// Keeps the known positions, and puts each other node in a free place near its neighbours.
pub fn layout_around(graph: &Graph, known: &[Option<Point>]) -> Vec<Point> {
    let count = graph.nodes.len();
    let mut points: Vec<_> = (0..count)
        .map(|node| known.get(node).copied().flatten().map(Point::tamed))
        .collect();
    if points.iter().all(Option::is_none) {
        return layout(graph, 1.5);
    }
    let neighbors = graph.neighbors();
    let bodies: Vec<Capsule> = graph
        .nodes
        .iter()
        .map(|node| NodeShape::new(node, Point::default()).body())
        .collect();
    // Nodes next to placed ones go first, so that each has something to be near.
    let mut queue: VecDeque<usize> = (0..count)
        .filter(|&node| points[node].is_some())
        .flat_map(|node| neighbors[node].clone())
        .collect();
    let mut rest = 0..count;
    while let Some(node) = queue.pop_front().or_else(|| rest.next()) {
        if points[node].is_none() {
            points[node] = free_place(graph, &bodies, &points, node, &neighbors[node]);
            queue.extend(&neighbors[node]);
        }
    }
    points.into_iter().map(Option::unwrap_or_default).collect()
}

fn free_place(
    graph: &Graph,
    bodies: &[Capsule],
    points: &[Option<Point>],
    node: usize,
    neighbors: &[usize],
) -> Option<Point> {
    let placed: Vec<Capsule> = bodies
        .iter()
        .zip(points)
        .filter_map(|(body, &point)| Some(body.moved(point?)))
        .collect();
    let friends: Vec<Point> = neighbors
        .iter()
        .filter_map(|&other| points[other])
        .collect();
    let lines: Vec<_> = graph
        .sound_edges()
        .filter_map(|(_, edge)| points[edge.from].zip(points[edge.to]))
        .collect();
    let bounds = Rect::around(placed.iter().map(|body| body.center()));
    let anchor = friends
        .first()
        .copied()
        .unwrap_or(Point::new(bounds.min.x, bounds.max.y));

    let is_free = |&point: &Point| {
        placed
            .iter()
            .all(|body| body.gap(bodies[node].moved(point)) >= 48.0)
    };
    let spots = (1..)
        .flat_map(|reach| square(anchor, PITCH * 0.5, reach))
        .filter(is_free)
        .take(60);
    let priced = spots.map(|spot| {
        let length: f64 = friends
            .iter()
            .chain([&anchor])
            .map(|&friend| (spot - friend).length() / PITCH.x)
            .sum();
        let offset = spot - anchor;
        let backwards = (offset.x < 0.0) != graph.nodes[node].start;
        let untidy = if offset.y == 0.0 {
            0.0
        } else if offset.x == 0.0 {
            0.4
        } else {
            0.6
        };
        (length + untidy + f64::from(backwards), spot)
    });
    cheapest(priced, |&mut spot| {
        let in_way = |point: Point, a, b| {
            point != a && point != b && point.distance_to_segment(a, b) < 2.0 * RADIUS
        };
        let mut faults = 2 * lines.iter().filter(|&&(a, b)| in_way(spot, a, b)).count();
        for &friend in &friends {
            faults += 2 * placed
                .iter()
                .filter(|body| in_way(body.center(), spot, friend))
                .count();
            faults += lines
                .iter()
                .filter(|&&(a, b)| cross(spot, friend, a, b))
                .count();
        }
        faults as f64 * 1.5
    })
}

/// Makes imported positions usable: scales them up if the states crowd, and parts those that still
/// collide.
pub fn spread(points: &mut [Point]) {
    for point in points.iter_mut() {
        *point = point.tamed();
    }
    let nearest = |&point: &Point| {
        points
            .iter()
            .map(|&other| (other - point).length())
            .filter(|&d| d > 1e-3)
            .reduce(f64::min)
    };
    let mut distances: Vec<f64> = points.iter().filter_map(nearest).collect();
    distances.sort_by(f64::total_cmp);
    // The median, so that one close pair does not blow up the whole drawing.
    if let Some(&typical) = distances
        .get(distances.len() / 2)
        .filter(|&&typical| typical < ELBOW_ROOM)
    {
        let corner = Rect::around(points.iter().copied()).min;
        for point in points.iter_mut() {
            *point = (corner + (*point - corner) * (PITCH.y / typical)).tamed();
        }
    }
    for index in 1..points.len() {
        let (earlier, home) = (&points[..index], points[index]);
        let is_clear = |spot: Point, others: &[Point], room| {
            others.iter().all(|&other| (other - spot).length() >= room)
        };
        if !is_clear(home, earlier, 2.0 * RADIUS + 8.0) {
            let mut spots = (1..).flat_map(|reach| square(home, PITCH, reach));
            points[index] = spots
                .find(|&spot| is_clear(spot, points, ELBOW_ROOM))
                .unwrap_or(home);
        }
    }
}
