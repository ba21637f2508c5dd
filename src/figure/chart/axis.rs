//! The labels of the axis: ticks below it and pins above.

use serde::{Deserialize, Serialize};

use super::{Mark, Tick};
use crate::figure::geometry::line_up;
use crate::figure::{CHART_FONT, Point, SUPERSCRIPT_FONT, text};

/// The least space between labels on one line.
pub(super) const SPACE: f64 = 10.0;
/// The height of a line of labels.
pub(super) const LINE: f64 = 19.0;
/// The least distance between ticks whose labels slant.
pub(super) const SLANTED_STEP: f64 = 23.0;
pub(super) const TICK_LENGTH: f64 = 5.0;
const LONGEST: f64 = 120.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TickShape {
    pub x: f64,
    /// The tick is a line from the axis down to here.
    pub foot_y: f64,
    /// The centre of the label, about which it turns by `ChartFigure::tick_angle`.
    pub label_at: Point,
    /// The string as it is painted, cut from the front if it is long.
    pub text: Tick,
}

/// A dot on the axis at `x`, with a line up to `stem_top` and a label above that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PinShape {
    pub x: f64,
    pub stem_top: Point,
    pub label_at: Point,
    pub text: String,
}

impl Tick {
    pub(super) fn fitted(&self) -> Self {
        let tail = text::fit_end(&self.tail, CHART_FONT, LONGEST);
        let room = LONGEST - text::width(&tail, CHART_FONT);
        if self.period.is_empty() || tail.starts_with('…') {
            return Self {
                period: String::new(),
                tail,
            };
        }
        let period = text::fit_end(&self.period, CHART_FONT, room.max(50.0));
        let lost_bracket = self.period.starts_with('(') && period.starts_with('…');
        Self {
            period: if lost_bracket {
                format!("({period}")
            } else {
                period
            },
            tail,
        }
    }

    pub(in crate::figure) fn width(&self) -> f64 {
        let omega = if self.period.is_empty() {
            0.0
        } else {
            text::width("ω", SUPERSCRIPT_FONT)
        };
        text::width(&self.period, CHART_FONT) + omega + text::width(&self.tail, CHART_FONT)
    }
}

impl Mark {
    pub(super) fn text(&self) -> String {
        text::fit_end(&self.label, CHART_FONT, LONGEST)
    }

    /// The width of the label with its share of the space on both sides.
    pub(super) fn room(&self) -> f64 {
        text::width(&self.text(), CHART_FONT) + SPACE
    }
}

/// How the tick labels keep apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrangement {
    /// Level, taking turns among this many lines.
    Lines(usize),
    Slanted,
    /// On one line, where only those that [`keep_apart`] leaves are shown.
    Sparse,
}

impl Arrangement {
    /// The least distance between ticks that labels of these widths need.
    pub(super) fn step(self, widths: &[f64]) -> f64 {
        let lines = match self {
            Self::Lines(lines) => lines,
            Self::Slanted => return SLANTED_STEP,
            Self::Sparse => return 0.0,
        };
        let same_line = widths
            .windows(lines + 1)
            .map(|run| ((run[0] + run[lines]) / 2.0 + SPACE) / lines as f64);
        // A tick that reaches down to the second line passes between two labels on the first.
        let beside_tick = widths.iter().step_by(lines).map(|width| width / 2.0 + 3.0);
        same_line.chain(beside_tick).fold(14.0, f64::max)
    }

    /// How far a label extends to the left and to the right of its tick.
    pub(super) fn overhang(self, width: f64) -> (f64, f64) {
        match self {
            Self::Lines(_) => (width / 2.0, width / 2.0),
            Self::Slanted => (width * std::f64::consts::FRAC_1_SQRT_2 + 6.0, 8.0),
            Self::Sparse => (0.0, 0.0),
        }
    }

    /// Places the label of the tick with this index, which meets the axis at `top`. Also returns
    /// its lowest y.
    pub(super) fn place(self, index: usize, top: Point, text: Tick) -> (TickShape, f64) {
        let (foot_y, label_at, depth) = match self {
            Self::Lines(lines) => {
                let foot_y = top.y + TICK_LENGTH + (index % lines) as f64 * LINE;
                (
                    foot_y,
                    Point::new(top.x, foot_y + LINE / 2.0 + 2.0),
                    LINE / 2.0,
                )
            }
            Self::Sparse if text == Tick::default() => (top.y, top, 0.0),
            Self::Sparse => return Self::Lines(1).place(index, top, text),
            Self::Slanted => {
                let half = text.width() / 2.0 * std::f64::consts::FRAC_1_SQRT_2;
                (
                    top.y + TICK_LENGTH,
                    top + Point::new(1.0 - half, TICK_LENGTH + 7.0 + half),
                    half + 7.0,
                )
            }
        };
        (
            TickShape {
                x: top.x,
                foot_y,
                label_at,
                text,
            },
            label_at.y + depth,
        )
    }
}

/// Empties the labels that would touch another on one line, or leave the `width`. Those of the
/// `wanted` ticks are placed first, and then the shortest.
pub(super) fn keep_apart(
    texts: &mut [Tick],
    wanted: &[usize],
    x: &dyn Fn(usize) -> f64,
    width: f64,
) {
    let mut order: Vec<usize> = (0..texts.len()).collect();
    let widths: Vec<f64> = texts.iter().map(Tick::width).collect();
    order.sort_by_key(|tick| (!wanted.contains(tick), widths[*tick] as u32));
    let mut taken = vec![(f64::MIN, -SPACE), (width + SPACE, f64::MAX)];
    for tick in order {
        let half = widths[tick] / 2.0;
        let (left, right) = (x(tick) - half, x(tick) + half);
        if taken
            .iter()
            .all(|other| other.1 + SPACE < left || right + SPACE < other.0)
        {
            taken.push((left, right));
        } else {
            texts[tick] = Tick::default();
        }
    }
}

/// Pins at the given positions. Their labels share one line, in the order of the pins and as near
/// to them as they can be, so no stem crosses a label or another stem.
pub(super) fn place_pins(marks: &[Mark], xs: &[f64], width: f64) -> Vec<PinShape> {
    let mut order: Vec<usize> = (0..marks.len()).collect();
    order.sort_by(|&a, &b| xs[a].total_cmp(&xs[b]));
    let things: Vec<(f64, f64)> = order
        .iter()
        .map(|&index| (xs[index], marks[index].room()))
        .collect();
    let (mut before, mut after) = (0.0, things.iter().map(|thing| thing.1).sum::<f64>());
    let mut centers = vec![0.0; marks.len()];
    for ((&index, &(_, room)), center) in order.iter().zip(&things).zip(line_up(&things)) {
        centers[index] = center
            .min(width - after + room / 2.0)
            .max(before + room / 2.0);
        (before, after) = (before + room, after - room);
    }
    let pin = |((mark, &x), center): ((&Mark, &f64), f64)| {
        let label_at = Point::new(center, LINE / 2.0 + 1.0);
        PinShape {
            x,
            stem_top: Point::new(center, LINE + 1.0),
            label_at,
            text: mark.text(),
        }
    };
    marks.iter().zip(xs).zip(centers).map(pin).collect()
}
