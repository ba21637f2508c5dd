//! States in rows that run right and left by turns.

use super::component::Component;
use super::cost::Candidate;
use super::{PITCH, Scored, best};
use crate::figure::Point;

/// The nodes in depth-first order, in rows of `columns`. A `lane` of that many nodes, the last ones
/// and then the first, runs up the left side, so that a long cycle closes without a crossing.
pub(super) fn folded(component: &Component, columns: usize, lane: usize) -> Vec<Point> {
    let count = component.len();
    let cell = |step: usize| {
        let from_end = (count - step) % count;
        if from_end < lane {
            return (0, from_end);
        }
        // A lane takes the first node and the first column.
        let taken = lane.min(1);
        let (row, offset) = ((step - taken) / columns, (step - taken) % columns);
        let column = if row % 2 == 0 {
            offset
        } else {
            columns - 1 - offset
        };
        (taken + column, row)
    };
    let mut points = vec![None; count];
    let (mut stack, mut placed) = (vec![0], 0);
    while let Some(node) = stack.pop() {
        if points[node].is_none() {
            let (column, row) = cell(placed);
            points[node] = Some(Point::new(column as f64 * PITCH.x, row as f64 * PITCH.y));
            placed += 1;
            stack.extend(component.neighbors[node].iter().rev());
        }
    }
    points.into_iter().flatten().collect()
}

pub(super) fn best_fold(component: &Component, aspect: f64) -> Scored {
    let count = component.len();
    let open = (1..=count.isqrt() + 1).map(|rows| (count.div_ceil(rows), 0));
    let closed = (4..=count.isqrt())
        .step_by(2)
        .map(|rows| (count.div_ceil(rows) - 1, rows));
    best(open.chain(closed).map(|(columns, lane)| {
        Candidate::new(component, folded(component, columns, lane), aspect).scored()
    }))
}
