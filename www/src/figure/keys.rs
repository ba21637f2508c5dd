//! The arrow keys in a figure.

use yew::prelude::*;

use crate::browser::{closest, focus_in, index_at};
use wheeler::internal::figure::Point;

/// The direction of an arrow key, as a unit vector.
pub(crate) fn arrow_direction(event: &KeyboardEvent) -> Option<Point> {
    match event.key().as_str() {
        "ArrowLeft" => Some(Point::new(-1.0, 0.0)),
        "ArrowRight" => Some(Point::new(1.0, 0.0)),
        "ArrowUp" => Some(Point::new(0.0, -1.0)),
        "ArrowDown" => Some(Point::new(0.0, 1.0)),
        _ => None,
    }
}

/// The next of `count` things for right and down, and the one before for left and up. It wraps.
pub(crate) fn neighbour(index: usize, direction: Point, count: usize) -> usize {
    if direction.x + direction.y > 0.0 {
        (index + 1) % count
    } else {
        (index + count - 1) % count
    }
}

pub(super) fn focus_node(event: &Event, node: usize) {
    focus_in(closest(event, "svg"), &format!("[data-node='{node}']"));
}

/// A figure is one tab stop, and plain arrows move among its `count` nodes. Whether the key did
/// that.
pub(super) fn rove(event: &KeyboardEvent, count: usize) -> bool {
    match (index_at(event, "data-node"), arrow_direction(event)) {
        (Some(node), Some(direction)) if !event.shift_key() => {
            focus_node(event, neighbour(node, direction, count));
            true
        }
        _ => false,
    }
}
