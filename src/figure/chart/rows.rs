//! Puts the bars on lines.

use serde::{Deserialize, Serialize};

use super::Bar;
use crate::figure::{Point, Rect, Role, STATE_FONT, text};

pub(super) const PADDING: f64 = 8.0;

/// The least and the greatest height of a line with names, and the least of one without.
const LOWEST_NAMED: f64 = 13.0;
const TALLEST_NAMED: f64 = 38.0;
const THINNEST: f64 = 2.0;

const SMALLEST_FONT: f64 = 12.0;

/// From the end of a name to the centre of its bar's left end, where they stand together.
pub(super) const NAME_GAP: f64 = 10.0;

/// How the bars share the height, from the roomiest way to the tightest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Packing {
    /// A line for each, with the names in a column.
    Apart,
    /// Bars that do not overlap share a line, each after its name.
    Lanes,
    /// As lanes, but the highlighted bars come first, and the other lines are thin. A bar on a thin
    /// line has its name only where there is a free place for it.
    Thin,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowShape {
    pub y: f64,
    pub height: f64,
    /// The centres of the bar's ends. They are equal for a dot.
    pub from_x: f64,
    pub to_x: f64,
    /// The radius of the bar's hollow ends, or of its dot.
    pub end_radius: f64,
    /// The left and right of the part of the line that is this bar's.
    pub reach: (f64, f64),
    /// The font size of the name.
    pub font: f64,
    /// The right end of the name, at half its height: the names are set flush right.
    pub label_end: Point,
    /// Empty if there is no room for the name.
    pub text: String,
}

impl RowShape {
    /// The stroke width of the bar.
    pub fn stroke(&self, role: Role) -> f64 {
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
        let label_end = Point::new(name_end, 0.0);
        let text = if thin { String::new() } else { name.clone() };
        placed.push((
            RowShape {
                y: 0.0,
                height: 0.0,
                from_x,
                to_x,
                end_radius: 0.0,
                reach,
                font: SMALLEST_FONT,
                label_end,
                text,
            },
            thin,
            line as f64,
        ));
    }

    let [named, unnamed] = lines.map(|ends| ends.len() as f64);
    let room = size.y - PADDING;
    let tall = if unnamed > 0.0 {
        LOWEST_NAMED + 4.0
    } else {
        (room / named.max(1.0))
            .floor()
            .clamp(LOWEST_NAMED, TALLEST_NAMED)
    };
    let low = ((room - named * tall) / unnamed.max(1.0) - 0.01).clamp(THINNEST, LOWEST_NAMED);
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
            font: (height - 4.0).clamp(SMALLEST_FONT, STATE_FONT),
            label_end: Point::new(row.label_end.x, y),
            ..row
        }
    };
    let mut rows: Vec<RowShape> = placed.into_iter().map(shape).collect();
    name_where_free(&mut rows, names, size.x);
    (rows, named * tall + unnamed * low + PADDING)
}

/// Gives each bar that has no name yet its name, if there is a free place at one of its ends.
fn name_where_free(rows: &mut [RowShape], names: &[String], width: f64) {
    let area = |left: f64, right: f64, y: f64, height: f64| {
        Rect::around([
            Point::new(left, y - height / 2.0),
            Point::new(right, y + height / 2.0),
        ])
    };
    let ink = |row: &RowShape| area(row.reach.0, row.reach.1, row.y, row.height - 1.0);
    let mut taken: Vec<Rect> = rows.iter().map(ink).collect();
    for (row, name) in rows.iter_mut().zip(names) {
        if !row.text.is_empty() {
            continue;
        }
        let length = text::width(name, SMALLEST_FONT);
        let before = row.reach.0 - 3.0;
        let after = row.reach.1 + 3.0 + length;
        for right in [before, after] {
            let place = area(right - length, right, row.y, SMALLEST_FONT - 1.0);
            let is_inside = place.min.x >= 0.0 && place.max.x <= width;
            if is_inside && !taken.iter().any(|other| other.meets(place)) {
                row.label_end = Point::new(right, row.y);
                row.text = name.clone();
                taken.push(place);
                break;
            }
        }
    }
}
