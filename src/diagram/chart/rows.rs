//! Puts the bars on lines.

use serde::{Deserialize, Serialize};

use super::Bar;
use crate::diagram::{Point, Role, STATE_FONT, TAG_FONT, text};

pub(super) const PADDING: f64 = 8.0;

/// The least and the greatest height of a line with names, and the least of one without.
const NAMED: (f64, f64) = (15.0, 38.0);
const THINNEST: f64 = 2.0;

/// From the end of a name to the centre of its bar's left end, where they stand together.
pub(super) const NAME_GAP: f64 = 10.0;

/// How the bars share the height, from the roomiest way to the tightest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Packing {
    /// A line for each, with the names in a column.
    Apart,
    /// Bars that do not overlap share a line, each after its name.
    Lanes,
    /// As lanes, but only the highlighted bars have names. They come first, and the other lines are
    /// thin.
    Thin,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RowShape {
    pub y: f64,
    pub height: f64,
    /// The centres of the bar's ends. They are equal for a dot.
    pub from_x: f64,
    pub to_x: f64,
    /// The radius of the bar's hollow ends, or of its dot.
    pub end_radius: f64,
    /// The left and right of the part of the line that is this bar's.
    pub reach: (f64, f64),
    /// The right end of the name, at half its height: the names are set flush right.
    pub label_end: Point,
    /// Empty if there is no room for the name.
    pub text: String,
}

impl RowShape {
    /// The font size of the name.
    pub(crate) fn font(&self) -> f64 {
        (self.height - 4.0).clamp(TAG_FONT, STATE_FONT)
    }

    /// The stroke width of the bar.
    pub(crate) fn stroke(&self, role: Role) -> f64 {
        (self.end_radius * if role.on_cycle() { 0.9 } else { 0.5 }).max(1.0)
    }
}

pub(super) fn widest(names: &[String]) -> f64 {
    names
        .iter()
        .map(|name| text::width(name, STATE_FONT))
        .fold(0.0, f64::max)
}

/// The bars' shapes in about the given size, and the height that they take. `x` gives the place of
/// a tick.
pub(super) fn place(
    bars: &[Bar],
    names: &[String],
    packing: Packing,
    x: &dyn Fn(usize) -> f64,
    size: Point,
) -> (Vec<RowShape>, f64) {
    let names_end = PADDING + widest(names);
    // Of the lines with names and of those without: where each is taken up to.
    let mut lines = [Vec::new(), Vec::new()];
    let mut placed = Vec::new();
    for (bar, name) in bars.iter().zip(names) {
        let [from_x, to_x] = [bar.from.min(bar.to), bar.from.max(bar.to)].map(x);
        let thin = packing == Packing::Thin && !bar.role.on_cycle();
        let (name_end, reach) = match packing {
            Packing::Apart => (names_end, (2.0, size.x - 2.0)),
            _ if thin => (from_x, (from_x - 3.0, to_x + 3.0)),
            _ => (
                from_x - NAME_GAP,
                (
                    from_x - NAME_GAP - text::width(name, STATE_FONT) - 4.0,
                    to_x + NAME_GAP,
                ),
            ),
        };
        let ends: &mut Vec<f64> = &mut lines[usize::from(thin)];
        let line = ends
            .iter()
            .position(|&end| packing != Packing::Apart && end <= reach.0)
            .unwrap_or(ends.len());
        ends.resize(ends.len().max(line + 1), 0.0);
        ends[line] = reach.1;
        let (label_end, text) = (
            Point::new(name_end, 0.0),
            if thin { String::new() } else { name.clone() },
        );
        placed.push((
            RowShape {
                y: 0.0,
                height: 0.0,
                from_x,
                to_x,
                end_radius: 0.0,
                reach,
                label_end,
                text,
            },
            thin,
            line as f64,
        ));
    }

    let ([named, unnamed], room) = (lines.map(|ends| ends.len() as f64), size.y - PADDING);
    let tall = if unnamed > 0.0 {
        NAMED.0 + 3.0
    } else {
        (room / named.max(1.0)).floor().clamp(NAMED.0, NAMED.1)
    };
    let low = ((room - named * tall) / unnamed.max(1.0) - 0.01).clamp(THINNEST, NAMED.0);
    let shape = |(row, thin, line): (RowShape, bool, f64)| {
        let (top, height) = if thin {
            (named * tall, low)
        } else {
            (0.0, tall)
        };
        let y = PADDING / 2.0 + top + (line + 0.5) * height;
        // The ends of a bar that is one tick long stay apart.
        let end_radius = (height / 4.5)
            .clamp(4.0, 6.0)
            .min(height / 2.0 - 0.5)
            .min(((x(1) - x(0)) / 3.0).max(2.5));
        RowShape {
            y,
            height,
            end_radius,
            label_end: Point::new(row.label_end.x, y),
            ..row
        }
    };
    (
        placed.into_iter().map(shape).collect(),
        named * tall + unnamed * low + PADDING,
    )
}
