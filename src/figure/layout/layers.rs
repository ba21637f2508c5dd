//! States in columns, by their distance from the start.

use super::PITCH;
use super::component::Component;
use crate::figure::Point;
use crate::figure::geometry::line_up;

/// The distance between the states of a tall column, where no loop needs room between them.
const TIGHT: f64 = 62.0;

/// Layers for a graph whose every link joins one column to the next, as in a trie.
pub(super) fn if_graded(component: &Component) -> Option<Vec<Point>> {
    let (depths, edges) = (&component.depths, &component.graph.edges);
    let is_roomy =
        edges.iter().any(|edge| edge.is_loop()) || component.links.iter().any(|link| link.two_way);
    let is_tall = columns(component).iter().any(|column| column.len() > 3);
    let is_graded = component
        .links
        .iter()
        .all(|link| depths[link.a].abs_diff(depths[link.b]) == 1);
    // A state that leads into the start would stand to its left.
    let starts_left = !component.graph.nodes[0].start || depths.iter().all(|&depth| depth >= 0);
    (is_graded && starts_left).then(|| {
        layered(
            component,
            if is_tall && !is_roomy {
                TIGHT
            } else {
                PITCH.y + 8.0
            },
        )
    })
}

fn columns(component: &Component) -> Vec<Vec<usize>> {
    let mut order: Vec<usize> = (0..component.len()).collect();
    order.sort_by_key(|&node| component.depths[node]);
    order
        .chunk_by(|&a, &b| component.depths[a] == component.depths[b])
        .map(Vec::from)
        .collect()
}

/// Sweeps to the right, placing each state level with its neighbours on the left, then back from
/// the tallest column, so that a parent stands midway between its children.
pub(super) fn layered(component: &Component, gap: f64) -> Vec<Point> {
    let mut columns = columns(component);
    let mut points = vec![Point::default(); component.len()];
    let tallest = (0..columns.len())
        .max_by_key(|&index| columns[index].len())
        .unwrap_or_default();
    let sweeps = (0..columns.len())
        .map(|index| (index, -1))
        .chain((0..tallest).rev().map(|index| (index, 1)));
    for (index, side) in sweeps {
        let wish = |&node: &usize| {
            let guides = component.neighbors[node]
                .iter()
                .filter(|&&other| component.depths[other] == component.depths[node] + side);
            (
                Point::mean(guides.map(|&other| points[other]))
                    .unwrap_or(points[node])
                    .y,
                node,
            )
        };
        let mut wishes: Vec<(f64, usize)> = columns[index].iter().map(wish).collect();
        if side < 0 {
            wishes.sort_by(|a, b| a.0.total_cmp(&b.0));
        }
        columns[index] = wishes.iter().map(|wish| wish.1).collect();
        let things: Vec<_> = wishes.iter().map(|wish| (wish.0, gap)).collect();
        for (&node, y) in columns[index].iter().zip(line_up(&things)) {
            points[node].y = y;
        }
    }
    // Steep links would graze the states above and below their ends, so a wide fan gets a wide gap.
    let mut x = 0.0;
    for column in &columns {
        for &node in column {
            points[node].x = x;
        }
        let links = column.iter().flat_map(|&node| {
            component.neighbors[node]
                .iter()
                .map(move |&other| (node, other))
        });
        let onward =
            links.filter(|&(node, other)| component.depths[other] > component.depths[node]);
        x += onward
            .map(|(a, b)| (points[a].y - points[b].y).abs() * 0.9)
            .fold(PITCH.x - 8.0, f64::max)
            .min(2.5 * PITCH.x);
    }
    points
}
