//! Packs the components into one picture.

use super::component::Component;
use crate::diagram::figure::cheapest;
use crate::diagram::{Figure, Point, Rect};

/// Half the space between components. Tags are not measured, and go here.
const MARGIN: f64 = 16.0;

/// Moves each component's drawing to its place. The first stays at the top left if it has a start; the others follow
/// from the tallest down, each at the highest place where it fits a strip of the best width.
pub(super) fn pack(components: &[Component], mut drawings: Vec<Vec<Point>>, aspect: f64) -> Vec<Vec<Point>> {
    if components.len() < 2 {
        return drawings;
    }
    let measure = |(part, points): (&Component, &Vec<Point>)| Figure::new(&part.graph, &points.clone().into()).bounds;
    let boxes: Vec<Rect> = components.iter().zip(&drawings).map(|pair| measure(pair).grown(MARGIN)).collect();
    let mut order: Vec<usize> = (0..boxes.len()).collect();
    order.sort_by_key(|&i| (!components[i].graph.nodes[0].start, std::cmp::Reverse(components[i].len())));

    let widest = boxes.iter().map(|rect| rect.width()).fold(0.0, f64::max);
    let ideal = (boxes.iter().map(|rect| rect.width() * rect.height()).sum::<f64>() * aspect).sqrt();
    let packings = (0..14).map(|step| {
        let (size, offsets) = shelve(&order, &boxes, widest.max(ideal * (0.8 + 0.07 * f64::from(step))));
        ((size.x / aspect).max(size.y) + 0.05 * (size.x / aspect + size.y), offsets)
    });
    for (points, offset) in drawings.iter_mut().zip(cheapest(packings, |_| 0.0).unwrap_or_default()) {
        points.iter_mut().for_each(|point| *point = *point + offset);
    }
    drawings
}

/// Fills shelves of the given width. Small boxes form shelves of their own beside a tall one. Returns the size of the
/// whole and how far to move each box.
fn shelve(order: &[usize], boxes: &[Rect], width: f64) -> (Point, Vec<Point>) {
    let mut offsets = vec![Point::default(); boxes.len()];
    let mut size = Point::default();
    // What is left of each shelf.
    let mut spaces: Vec<Rect> = Vec::new();
    for &index in order {
        let rect = boxes[index];
        let fits = |space: &Rect| space.width() >= rect.width() && space.height() >= rect.height();
        let corner = match spaces.iter().position(fits) {
            Some(slot) => {
                let space = spaces[slot];
                let bottom = space.min.y + rect.height();
                spaces[slot] =
                    Rect { min: space.min + Point::new(rect.width(), 0.0), max: Point::new(space.max.x, bottom) };
                if space.max.y - bottom > 2.0 * MARGIN {
                    spaces.insert(slot + 1, Rect { min: Point::new(space.min.x, bottom), max: space.max });
                }
                space.min
            }
            None => {
                spaces.push(Rect {
                    min: Point::new(rect.width(), size.y),
                    max: Point::new(width, size.y + rect.height()),
                });
                Point::new(0.0, size.y)
            }
        };
        offsets[index] = corner - rect.min;
        size = Point::new(size.x.max(corner.x + rect.width()), size.y.max(corner.y + rect.height()));
    }
    (size, offsets)
}
