//! Packs the components into one picture.

use std::cmp::Reverse;

use super::component::Component;
use crate::figure::automaton::{RADIUS, cheapest};
use crate::figure::{Figure, Point, Rect};

/// Half the space between components. Tags are not measured, and go here.
const MARGIN: f64 = 13.0;

/// Moves each component's drawing to its place. Those with a start come first and the others follow
/// from the tallest down, each at the highest place where it fits a strip of the best width.
pub(super) fn pack(
    components: &[Component],
    mut drawings: Vec<Vec<Point>>,
    aspect: f64,
) -> Vec<Vec<Point>> {
    if components.len() < 2 {
        return drawings;
    }
    let mut boxes = Vec::new();
    for (component, points) in components.iter().zip(&mut drawings) {
        let top_row = Rect::around(points.iter().copied()).min.y;
        for point in points.iter_mut() {
            point.y -= top_row;
        }
        boxes.push(
            Figure::new(&component.graph, &points.clone().into())
                .bounds
                .grown(MARGIN),
        );
    }
    let mut order: Vec<usize> = (0..boxes.len()).collect();
    order.sort_by_key(|&i| {
        (
            !components[i].graph.nodes[0].start,
            Reverse((boxes[i].height() as u32, components[i].len())),
        )
    });

    let widest = boxes.iter().map(|rect| rect.width()).fold(0.0, f64::max);
    let ideal = (boxes
        .iter()
        .map(|rect| rect.width() * rect.height())
        .sum::<f64>()
        * aspect)
        .sqrt();
    let packings = (0..14).map(|step| {
        let (size, offsets) = shelve(
            &order,
            &boxes,
            widest.max(ideal * (0.8 + 0.07 * f64::from(step))),
        );
        (
            (size.x / aspect).max(size.y) + 0.05 * (size.x / aspect + size.y),
            offsets,
        )
    });
    for (points, offset) in drawings
        .iter_mut()
        .zip(cheapest(packings, |_| 0.0).unwrap_or_default())
    {
        for point in points.iter_mut() {
            *point = *point + offset;
        }
    }
    drawings
}

/// What is left of a shelf.
#[derive(Clone, Copy)]
struct Shelf {
    space: Rect,
    /// The y of the top row of states, once the shelf holds something.
    row: Option<f64>,
}

/// Fills shelves of the given width with boxes whose top row of states is at y = 0. Small boxes
/// form shelves of their own beside a tall one. Returns the size of the whole and how far to move
/// each box.
fn shelve(order: &[usize], boxes: &[Rect], width: f64) -> (Point, Vec<Point>) {
    let mut offsets = vec![Point::default(); boxes.len()];
    let mut size = Point::default();
    let mut shelves = vec![Shelf {
        space: Rect {
            min: size,
            max: Point::new(width, f64::INFINITY),
        },
        row: None,
    }];
    for &index in order {
        let rect = boxes[index];
        let fits = |shelf: &Shelf| {
            shelf.space.width() >= rect.width() && shelf.space.height() >= rect.height()
        };
        let slot = shelves.iter().position(fits).unwrap_or(shelves.len() - 1);
        let Shelf { space, row } = shelves[slot];
        // States side by side share a row if they can.
        let y = row
            .unwrap_or(f64::MIN)
            .min(space.max.y - rect.max.y)
            .max(space.min.y - rect.min.y);
        offsets[index] = Point::new(space.min.x - rect.min.x, y);
        let corner = rect.max + offsets[index];
        size = Point::new(size.x.max(corner.x), size.y.max(corner.y));

        let splits = space.max.y - corner.y >= 2.0 * (RADIUS + MARGIN);
        let floor = if splits { corner.y } else { space.max.y };
        let beside = Rect {
            min: Point::new(corner.x, space.min.y),
            max: Point::new(space.max.x, floor),
        };
        shelves[slot] = Shelf {
            space: beside,
            row: Some(y),
        };
        if splits {
            shelves.insert(
                slot + 1,
                Shelf {
                    space: Rect {
                        min: Point::new(space.min.x, floor),
                        max: space.max,
                    },
                    row: None,
                },
            );
        }
    }
    (size, offsets)
}
