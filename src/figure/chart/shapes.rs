//! A chart as shapes, in the strips that the page pins while the rest scrolls.

use super::rows::{PADDING, RowShape};
use super::{Bar, Chart, ChartFigure, Extent, Tick, TickShape};
use crate::figure::shape::{Color, Shape, Shapes, Stroke, Subject, Text, Tone};
use crate::figure::{Arrow, CHART_FONT, Point, Rect, Role};

impl Chart {
    /// The whole chart, at a size that suits a page or a slide.
    pub fn printed(&self) -> Shapes {
        let width = (self.ticks.len() as f64 * 70.0 + 100.0).clamp(360.0, 760.0);
        let axis_height = ChartFigure::new(self, width, 1e5).axis_height;
        let height = axis_height + PADDING + 28.0 * self.bars.len() as f64;
        let figure = ChartFigure::new(self, width, height);
        let mut shapes = figure.row_shapes(self);
        shapes.stack(figure.axis_shapes(self));
        shapes
    }
}

impl Tick {
    /// As plain text.
    pub fn spoken(&self) -> String {
        if self.period.is_empty() {
            return self.tail.clone();
        }
        format!("{}^ω {}", self.period, self.tail).trim_end().into()
    }
}

impl ChartFigure {
    pub fn row_shapes(&self, chart: &Chart) -> Shapes {
        let mut shapes = self.strip(self.rows_height, self.rows_height, "rows");
        for (tick, placed) in self.labelled_ticks(chart) {
            let [top, bottom] = [0.0, self.rows_height].map(|y| Point::new(placed.x, y));
            let stroke = Stroke::solid(Color::Guide, 1.0);
            shapes.decorate(&tick.spoken(), Shape::line("guide", top, bottom, stroke));
        }
        for (index, (bar, row)) in chart.bars.iter().zip(&self.rows).enumerate() {
            shapes.add(&bar.label, Subject::Bar(index), bar_shape(bar, row));
        }
        shapes
    }

    /// The names alone, if they stand in one column.
    pub fn name_shapes(&self, chart: &Chart) -> Option<Shapes> {
        let right = self.rows.first()?.label_end.x;
        if self.rows.iter().any(|row| row.label_end.x != right) {
            return None;
        }
        let corner = Point::new(right + PADDING, self.rows_height);
        let mut shapes = Shapes::within(Rect::around([Point::default(), corner]));
        for (bar, row) in chart.bars.iter().zip(&self.rows) {
            let name = name(bar, row).shape("pinned");
            shapes.decorate(&bar.label, name.toned(Tone::Role(bar.role)));
        }
        Some(shapes)
    }

    pub fn axis_shapes(&self, chart: &Chart) -> Shapes {
        let mut shapes = self.strip(self.axis_height, self.axis_y, "axis");
        let on_axis = |x| Point::new(x, self.axis_y);
        let line = Arrow::straight(on_axis(self.axis_span.0), on_axis(self.axis_span.1));
        let line = Shape::arrow("line", &line, Stroke::of(Role::Plain));
        shapes.decorate("", line.toned(Tone::PLAIN));

        for (tick, placed) in self.labelled_ticks(chart) {
            let Tick { period, tail } = &placed.text;
            let omega = if period.is_empty() { "" } else { "ω" };
            let string = Text {
                angle: self.tick_angle,
                raised: period.len()..period.len() + omega.len(),
                whole: (placed.text != *tick).then(|| tick.spoken()),
                ..Text::new(placed.label_at, &[period, omega, tail].concat(), CHART_FONT)
            };
            let (foot, stroke) = (
                Point::new(placed.x, placed.foot_y),
                Stroke::solid(Color::Muted, 1.0),
            );
            let parts = vec![
                Shape::line("stem", on_axis(placed.x), foot, stroke),
                string.shape("string"),
            ];
            shapes.decorate(&tick.spoken(), Shape::group("tick", Tone::PLAIN, parts));
        }
        for (mark, pin) in chart.marks.iter().zip(&self.pins) {
            let stroke = Stroke::of(mark.role).with_width(1.5);
            let word = Text::new(pin.label_at, &pin.text, CHART_FONT).cut_from(&mark.label);
            let parts = vec![
                Shape::line("stem", on_axis(pin.x), pin.stem_top, stroke),
                Shape::circle("point", on_axis(pin.x), 3.0, Color::Ink, Stroke::NONE),
                word.bold(true).shape("string"),
            ];
            let shape = Shape::group("pin", Tone::Role(mark.role), parts);
            shapes.decorate(&[&mark.label, mark.role.class()].concat(), shape);
        }
        shapes
    }

    /// A tick with no room for its label is not drawn.
    fn labelled_ticks<'a>(
        &'a self,
        chart: &'a Chart,
    ) -> impl Iterator<Item = (&'a Tick, &'a TickShape)> {
        let ticks = chart.ticks.iter().zip(&self.ticks);
        ticks.filter(|(_, placed)| placed.foot_y > self.axis_y)
    }

    /// An empty strip, but for the band of the overlap down to `depth`.
    fn strip(&self, height: f64, depth: f64, name: &str) -> Shapes {
        let corner = Point::new(self.width, height);
        let mut shapes = Shapes::within(Rect::around([Point::default(), corner]));
        if let Some((left, right)) = self.overlap {
            let band = Rect::around([Point::new(left, 0.0), Point::new(right, depth)]);
            let band = Shape::rounded("overlap", band, 0.0, Color::Tint, Stroke::NONE);
            shapes.decorate(name, band.toned(Tone::Role(Role::Both)));
        }
        shapes
    }
}

fn name(bar: &Bar, row: &RowShape) -> Text {
    let text = Text::new(row.label_end, &row.text, row.font).naming(&bar.label);
    Text {
        is_flush_right: true,
        ..text.bold(bar.role.on_cycle())
    }
}

fn bar_shape(bar: &Bar, row: &RowShape) -> Shape {
    let band = Rect::around([
        Point::new(row.reach.0, row.y - row.height / 2.0),
        Point::new(row.reach.1, row.y + row.height / 2.0),
    ]);
    let is_thin = row.height < row.font;
    let [from, to] = [row.from_x, row.to_x].map(|x| Point::new(x, row.y));
    // A single word is a bar of no length with filled ends, so that it can grow.
    let (fill, rim) = if from == to {
        (Color::Ink, Stroke::NONE)
    } else {
        let width = if is_thin { 1.0 } else { 2.0 };
        (Color::Paper, Stroke::solid(Color::Ink, width))
    };
    let stroke = Stroke::of(bar.role).with_width(row.stroke(bar.role));
    let mut shapes = vec![
        Shape::rounded("halo", band, 6.0, Color::Clear, Stroke::NONE),
        name(bar, row).shape("name"),
    ];
    if bar.extent != Extent::Unreached {
        shapes.extend([
            Shape::line("span", from, to, stroke),
            Shape::circle("end", from, row.end_radius, fill, rim),
            Shape::circle("end", to, row.end_radius, fill, rim),
        ]);
    }
    let part = if is_thin { "bar thin" } else { "bar" };
    Shape::group(part, Tone::Role(bar.role), shapes)
}
