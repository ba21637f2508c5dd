//! The geometry of a chart.

use serde::{Deserialize, Serialize};

use super::axis::{Arrangement, LINE, keep_apart, place_pins};
use super::rows::{self, NAME_GAP, PADDING, Packing, RowShape};
use super::{Chart, Extent, PinShape, Tick, TickShape};
use crate::figure::geometry::tame;
use crate::figure::{Point, Role, STATE_FONT, text};

/// A chart ready to paint, as two strips of one width: the rows, and below them the axis. Each
/// strip has y = 0 at its own top, so that the page can pin the axis while the rows scroll. The
/// vectors are parallel to the chart's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChartFigure {
    pub width: f64,
    /// Whether some names or strings are left out.
    pub abridged: bool,

    pub rows_height: f64,
    pub rows: Vec<RowShape>,
    /// The left and right of the band where the U and V bars overlap. It runs through the rows down
    /// to the axis.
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

impl ChartFigure {
    /// Fills the given size, and grows past it rather than leave anything out.
    pub fn new(chart: &Chart, width: f64, height: f64) -> Self {
        let size = Point::new(tame(width), tame(height));
        let apart = Self::drafted(chart, size, Packing::Apart, false);
        // A chart that scrolls sideways keeps its names in a column, where they can stay in sight.
        if apart.height() <= size.y || apart.width > size.x {
            apart
        } else {
            Self::drafted(chart, size, Packing::Lanes, false)
        }
    }

    /// Shows every bar within the given size. If that takes leaving out strings, or names too, it
    /// keeps `note_height` free to say so.
    pub fn overview(chart: &Chart, width: f64, height: f64, note_height: f64) -> Self {
        let mut figure = Self::new(chart, width, height);
        let size = Point::new(tame(width), tame(height - note_height));
        let mut room = height;
        for packing in [Packing::Apart, Packing::Lanes, Packing::Thin] {
            if figure.width <= width && figure.height() <= room {
                break;
            }
            figure = Self::drafted(chart, size, packing, true);
            room = size.y;
        }
        figure
    }

    pub fn height(&self) -> f64 {
        self.rows_height + self.axis_height
    }

    fn drafted(
        chart: &Chart,
        Point {
            x: width,
            y: height,
        }: Point,
        packing: Packing,
        abridged: bool,
    ) -> Self {
        let widest_name = (width * 0.3).clamp(60.0, 190.0);
        let name =
            |label: &str| String::from_iter(text::cut(label.chars(), STATE_FONT, widest_name));
        let names: Vec<String> = chart.bars.iter().map(|bar| name(&bar.label)).collect();
        let left = rows::widest(&names)
            + if packing == Packing::Apart {
                2.0 * PADDING
            } else {
                NAME_GAP - PADDING
            };

        let mut texts: Vec<Tick> = chart.ticks.iter().map(Tick::fitted).collect();
        let widths: Vec<f64> = texts.iter().map(Tick::width).collect();
        let least_width = chart
            .marks
            .iter()
            .map(|mark| mark.room())
            .sum::<f64>()
            .max(width);
        let scale = if abridged {
            let scale = Scale::new(Arrangement::Sparse, &widths, left, least_width);
            let highlighted = chart.bars.iter().filter(|bar| bar.role.on_cycle());
            let wanted: Vec<usize> = highlighted.flat_map(|bar| [bar.from, bar.to]).collect();
            keep_apart(
                &mut texts,
                &wanted,
                &|tick| scale.x(tick as f64),
                scale.width,
            );
            scale
        } else {
            Scale::narrowest(&widths, left, least_width)
        };

        let axis_y = if chart.marks.is_empty() {
            2.0
        } else {
            LINE + 18.0
        };
        let placed = texts.into_iter().enumerate().map(|(index, text)| {
            scale
                .arrangement
                .place(index, Point::new(scale.x(index as f64), axis_y), text)
        });
        let (ticks, bottoms): (Vec<_>, Vec<_>) = placed.unzip();
        let axis_height = bottoms.into_iter().fold(axis_y + PADDING, f64::max).ceil() + 2.0;
        let pin_xs: Vec<f64> = chart
            .marks
            .iter()
            .map(|mark| scale.x(tame(mark.at)))
            .collect();

        let size = Point::new(scale.width, height - axis_height);
        let (mut rows, rows_height) = rows::place(
            &chart.bars,
            &names,
            packing,
            &|tick| scale.x(tick as f64),
            size,
        );
        for (bar, row) in chart.bars.iter().zip(&mut rows) {
            if let Extent::SoFar(from, to) = bar.extent {
                [row.from_x, row.to_x] = [from, to].map(|at| scale.x(tame(at)));
            }
        }
        let row_of = |role| {
            chart
                .bars
                .iter()
                .position(|bar| bar.role == role && bar.extent != Extent::Unreached)
                .map(|index| &rows[index])
        };
        let overlap = row_of(Role::U)
            .zip(row_of(Role::V))
            .map(|(u, v)| (u.from_x.max(v.from_x), u.to_x.min(v.to_x)));
        Self {
            width: scale.width,
            abridged,
            rows_height,
            rows,
            overlap: overlap.filter(|(left, right)| left < right),
            axis_height,
            axis_y,
            axis_span: (scale.x(f64::MIN), scale.x(f64::MAX) + Scale::ARROWHEAD),
            ticks,
            tick_angle: if scale.arrangement == Arrangement::Slanted {
                -45.0
            } else {
                0.0
            },
            pins: place_pins(&chart.marks, &pin_xs, scale.width),
        }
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
        let width = (first + last_tick * least_step + after)
            .ceil()
            .max(least_width);
        Self {
            arrangement,
            first,
            step: (width - first - after) / last_tick.max(1.0),
            last_tick,
            width,
        }
    }

    /// With every label.
    fn narrowest(widths: &[f64], left: f64, least_width: f64) -> Self {
        let scale_for = |arrangement| Scale::new(arrangement, widths, left, least_width);
        let one_line = scale_for(Arrangement::Lines(1));
        let two_lines = scale_for(Arrangement::Lines(2));
        let level = if two_lines.width < one_line.width {
            two_lines
        } else {
            one_line
        };
        // Level labels are easier to read, so they slant only if that saves scrolling.
        let slanted = scale_for(Arrangement::Slanted);
        if level.width <= slanted.width {
            level
        } else {
            slanted
        }
    }

    fn x(&self, at: f64) -> f64 {
        let inside = at.clamp(0.0, self.last_tick);
        self.first + inside * self.step + (at - inside).clamp(-0.75, 0.75) * Self::OVERRUN / 0.75
    }
}
