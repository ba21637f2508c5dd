//! The product of two counters, such as "an even number of a and a multiple of three of b".

use super::component::Component;
use super::cost::shrinkage;
use super::{PITCH, Scored};
use crate::figure::Point;

/// A grid in which one label of the root leads along the rows and the other down the columns, if
/// every link stays in a row or a column. The links that wrap round are not charged for their
/// crossings: the grid explains them.
pub(super) fn grid(component: &Component, aspect: f64) -> Option<Scored> {
    let moves = |node: usize| {
        component
            .graph
            .edges
            .iter()
            .filter(move |edge| edge.from == node && !edge.is_loop())
    };
    let walk = |from: usize, label: &str| {
        let mut line = vec![from];
        while let Some(edge) =
            moves(line[line.len() - 1]).find(|edge| edge.label == label && !line.contains(&edge.to))
        {
            line.push(edge.to);
        }
        line
    };
    let mut labels = [&moves(0).next()?.label, &moves(0).nth(1)?.label];
    labels.sort_by_key(|label| std::cmp::Reverse(walk(0, label).len()));
    let rows: Vec<Vec<usize>> = walk(0, labels[1])
        .into_iter()
        .map(|first| walk(first, labels[0]))
        .collect();
    if rows
        .iter()
        .any(|row| row.len() * rows.len() != component.len())
    {
        return None;
    }
    let place = |node| {
        let (row, column) = rows
            .iter()
            .enumerate()
            .find_map(|(y, row)| Some((y, row.iter().position(|&n| n == node)?)))?;
        Some(Point::new(column as f64 * PITCH.x, row as f64 * PITCH.y))
    };
    let points: Vec<Point> = (0..component.len()).map(place).collect::<Option<_>>()?;
    let is_aligned = component
        .links
        .iter()
        .map(|link| points[link.a] - points[link.b])
        .all(|d| d.x == 0.0 || d.y == 0.0);
    // Four states that never turn back are a diamond, which layers show better.
    let is_diamond = component.graph.edges.len() == 4;
    (is_aligned && !is_diamond).then(|| {
        (
            0.2 * component.links.len() as f64 + 0.6 * shrinkage(&points, aspect),
            points,
        )
    })
}
