//! What has been drawn so far, so that the next thing can keep clear of it.

use crate::figure::Rect;
use crate::figure::geometry::{Capsule, cross};

/// A part of the figure, with the index of its node or edge.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    State(usize),
    Start(usize),
    Tag(usize),
    Edge(usize),
    Head(usize),
    Label(usize),
}

struct Item {
    part: Part,
    bounds: Rect,
    body: Vec<Capsule>,
}

#[derive(Default)]
pub(super) struct Canvas {
    items: Vec<Item>,
}

fn bounds_of(body: &[Capsule]) -> Rect {
    body.iter()
        .map(|piece| piece.bounds())
        .reduce(Rect::union)
        .unwrap_or_default()
}

impl Canvas {
    pub(super) fn draw(&mut self, part: Part, body: Vec<Capsule>) {
        self.items.push(Item {
            part,
            bounds: bounds_of(&body),
            body,
        });
    }

    pub(super) fn erase(&mut self, part: Part) {
        self.items.retain(|item| item.part != part);
    }

    pub(super) fn bounds(&self) -> Rect {
        self.items
            .iter()
            .map(|item| item.bounds)
            .reduce(Rect::union)
            .unwrap_or_default()
    }

    /// How badly `shape` would be crowded by all but `owner`: 0 with `margin` to spare, about 1 for
    /// each thing it touches, and more for each it overlaps.
    pub(super) fn crowding(&self, shape: Capsule, margin: f64, owner: Part) -> f64 {
        let area = shape.bounds().grown(margin);
        let mut total = 0.0;
        for item in self
            .items
            .iter()
            .filter(|item| item.bounds.meets(area) && item.part != owner)
        {
            let pieces = item.body.iter().filter(|piece| piece.bounds().meets(area));
            let gap = pieces.map(|piece| piece.gap(shape)).fold(margin, f64::min);
            total += match item.part {
                // A label is meant to be near its own arrow.
                Part::Head(edge) if owner == Part::Edge(edge) => (-gap).max(0.0) * 0.3,
                // A line through a label leaves it legible; a state or another label does not.
                Part::Edge(_) => (1.0 - gap / margin).powi(2).min(2.0) + (-gap).max(0.0) * 0.2,
                _ => (1.0 - gap / margin).powi(2) + (-gap).max(0.0) * 0.5,
            };
        }
        total
    }

    /// How many times a line would cross the edges.
    pub(super) fn crossings(&self, line: &[Capsule]) -> usize {
        let area = bounds_of(line);
        let edges = self
            .items
            .iter()
            .filter(|item| matches!(item.part, Part::Edge(_)) && item.bounds.meets(area));
        let pieces = edges.flat_map(|item| &item.body);
        pieces
            .map(|piece| {
                line.iter()
                    .filter(|own| cross(own.a, own.b, piece.a, piece.b))
                    .count()
            })
            .sum()
    }
}

/// The choice with the least sum of its own price and its `trouble`, which is never negative. The
/// first wins a tie, and the trouble of a choice that cannot win is not computed.
pub(in crate::figure) fn cheapest<T>(
    choices: impl IntoIterator<Item = (f64, T)>,
    mut trouble: impl FnMut(&mut T) -> f64,
) -> Option<T> {
    let (mut least, mut best) = (f64::INFINITY, None);
    for (price, mut choice) in choices {
        if price < least {
            let cost = price + trouble(&mut choice);
            // Mirror images differ by rounding alone, which must not decide between them while a
            // state is dragged.
            if cost < least - 1e-6 {
                (least, best) = (cost, Some(choice));
            }
        }
    }
    best
}
