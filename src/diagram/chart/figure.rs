//! The geometry of a chart.

use serde::{Deserialize, Serialize};

use super::axis::{Arrangement, LINE, place_pins};
use super::{Chart, PinShape, Tick, TickShape};
use crate::diagram::geometry::tame;
use crate::diagram::{Point, Role, STATE_FONT, TAG_FONT, text};

const ROW_HEIGHTS: (f64, f64) = (15.0, 38.0);
const PADDING: f64 = 8.0;

/// A chart ready to paint, as two strips of one width: the rows, and below them the axis. Each strip has y = 0 at its
/// own top, so that the page can pin the axis while the rows scroll. The vectors are parallel to the chart's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ChartFigure {
    pub width: f64,

    pub rows_height: f64,
    pub rows: Vec<RowShape>,
    pub row_height: f64,
    /// The font size of the rows' names.
    pub row_font: f64,
    /// The radius of a bar's hollow ends, and of a dot.
    pub end_radius: f64,
    /// The left and right of the band where the U and V bars overlap. It runs through the rows down to the axis.
    pub overlap: Option<(f64, f64)>,

    pub axis_height: f64,
    pub axis_y: f64,
    /// The left and right end of the axis, with room at the right for an arrowhead.
    pub axis_span: (f64, f64),
    pub ticks: Vec<TickShape>,
    /// In degrees, as for SVG's `rotate`: 0 or −45.
    pub tick_angle: f64,
    pub pins: Vec<PinShape>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RowShape {
    pub y: f64,
    /// The centres of the bar's ends. They are equal for a dot.
    pub from_x: f64,
    pub to_x: f64,
    /// The right end of the name, at half its height: the names are set flush right.
    pub label_end: Point,
    pub text: String,
}

impl ChartFigure {
    /// Fills the given size, and grows past it rather than become illegible.
    pub(crate) fn new(chart: &Chart, width: f64, height: f64) -> Self {
        let (width, height) = (tame(width), tame(height));
        let widest_name = (width * 0.3).clamp(60.0, 190.0);
        let name = |label: &str| String::from_iter(text::cut(label.chars(), STATE_FONT, widest_name));
        let names: Vec<String> = chart.bars.iter().map(|bar| name(&bar.label)).collect();
        let names_end = PADDING + names.iter().map(|name| text::width(name, STATE_FONT)).fold(0.0, f64::max);

        let texts: Vec<Tick> = chart.ticks.iter().map(Tick::fitted).collect();
        let widths: Vec<f64> = texts.iter().map(Tick::width).collect();
        let least_width = chart.marks.iter().map(|mark| mark.room()).sum::<f64>().max(width);
        let scale_for = |arrangement| Scale::new(arrangement, &widths, names_end + PADDING, least_width);
        let level = [1, 2].map(Arrangement::Lines).map(scale_for).into_iter();
        // Level labels are easier to read, so they slant only if that saves scrolling.
        let scale = level.fold(scale_for(Arrangement::Slanted), |best, scale| {
            let replaces = if best.arrangement == Arrangement::Slanted {
                scale.width <= best.width
            } else {
                scale.width < best.width
            };
            if replaces { scale } else { best }
        });

        let axis_y = if chart.marks.is_empty() { 2.0 } else { LINE + 18.0 };
        let placed = texts
            .into_iter()
            .enumerate()
            .map(|(index, text)| scale.arrangement.place(index, Point::new(scale.x(index as f64), axis_y), text));
        let (ticks, bottoms): (Vec<_>, Vec<_>) = placed.unzip();
        let axis_height = bottoms.into_iter().fold(axis_y + PADDING, f64::max).ceil() + 2.0;
        let pin_xs: Vec<f64> = chart.marks.iter().map(|mark| scale.x(tame(mark.at))).collect();

        let free_height = (height - axis_height - PADDING) / chart.bars.len().max(1) as f64;
        let row_height = free_height.floor().clamp(ROW_HEIGHTS.0, ROW_HEIGHTS.1);
        let rows = chart.bars.iter().zip(names).enumerate().map(|(index, (bar, text))| {
            let y = PADDING / 2.0 + (index as f64 + 0.5) * row_height;
            let [from_x, to_x] = [bar.from.min(bar.to), bar.from.max(bar.to)].map(|tick| scale.x(tick as f64));
            RowShape { y, from_x, to_x, label_end: Point::new(names_end, y), text }
        });
        let rows: Vec<RowShape> = rows.collect();
        let row_of = |role| chart.bars.iter().position(|bar| bar.role == role).map(|index| &rows[index]);
        let overlap = row_of(Role::U).zip(row_of(Role::V)).map(|(u, v)| (u.from_x.max(v.from_x), u.to_x.min(v.to_x)));
        Self {
            width: scale.width,
            rows_height: rows.len() as f64 * row_height + PADDING,
            rows,
            row_height,
            row_font: (row_height - 4.0).clamp(TAG_FONT, STATE_FONT),
            end_radius: (row_height / 4.5).clamp(4.0, 6.0),
            overlap: overlap.filter(|(left, right)| left < right),
            axis_height,
            axis_y,
            axis_span: (scale.x(f64::MIN), scale.x(f64::MAX) + Scale::ARROWHEAD),
            ticks,
            tick_angle: if scale.arrangement == Arrangement::Slanted { -45.0 } else { 0.0 },
            pins: place_pins(&chart.marks, &pin_xs, scale.width),
        }
    }

    /// The stroke width of a bar.
    pub(crate) fn bar_stroke(&self, role: Role) -> f64 {
        self.end_radius * if role.on_cycle() { 0.9 } else { 0.5 }
    }
}

/// The map from tick positions to x.
struct Scale {
    arrangement: Arrangement,
    /// The x of tick 0, and the distance between ticks.
    first: f64,
    step: f64,
    last_tick: f64,
    width: f64,
}

impl Scale {
    /// The axis runs this far past its outer ticks, for the words that fall there.
    const OVERRUN: f64 = 18.0;
    const ARROWHEAD: f64 = 14.0;

    fn new(arrangement: Arrangement, widths: &[f64], left: f64, least_width: f64) -> Self {
        let least_step = arrangement.step(widths);
        let last_tick = widths.len().saturating_sub(1) as f64;
        let (mut first, mut after) = (left + Self::OVERRUN, Self::ARROWHEAD + Self::OVERRUN + 2.0);
        for (index, &width) in widths.iter().enumerate() {
            let overhang = arrangement.overhang(width);
            first = first.max(2.0 + overhang.0 - index as f64 * least_step);
            after = after.max(2.0 + overhang.1 - (last_tick - index as f64) * least_step);
        }
        let width = (first + last_tick * least_step + after).ceil().max(least_width);
        Self { arrangement, first, step: (width - first - after) / last_tick.max(1.0), last_tick, width }
    }

    fn x(&self, at: f64) -> f64 {
        let inside = at.clamp(0.0, self.last_tick);
        self.first + inside * self.step + (at - inside).clamp(-0.75, 0.75) * Self::OVERRUN / 0.75
    }
}
