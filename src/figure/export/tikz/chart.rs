//! The interval chart in TikZ.

use super::tex::escape;
use super::{Ink, PT, Paper, document, number};
use crate::figure::export::printed;
use crate::figure::{Chart, Point, Rect, Role, Tick};

pub fn chart_tikz(chart: &Chart) -> String {
    let figure = printed(chart);
    let floor = figure.rows_height + figure.axis_y;
    let paper = Paper::new(
        Point::new(0.0, floor),
        Rect {
            min: Point::default(),
            max: Point::new(figure.width, floor),
        },
    );
    let at = |x, y| paper.at(Point::new(x, y));
    let in_strip = |point: Point| at(point.x, figure.rows_height + point.y);
    let mut lines = Vec::new();
    if let Some((left, right)) = figure.overlap {
        lines.push(format!(
            r"\fill[both tint] {} rectangle {};",
            at(left, 0.0),
            at(right, floor)
        ));
    }
    lines.push(format!(
        r"\draw[->] {} -- {};",
        at(figure.axis_span.0, floor),
        at(figure.axis_span.1, floor)
    ));
    for tick in &figure.ticks {
        lines.push(format!(
            r"\draw[guide] {} -- {};",
            at(tick.x, 0.0),
            at(tick.x, figure.rows_height + 2.0)
        ));
        let foot = in_strip(Point::new(tick.x, tick.foot_y));
        let label = string(&tick.text);
        lines.push(format!(
            r"\draw[thin] {} -- {foot} node[string] {{{label}}};",
            at(tick.x, floor)
        ));
    }
    for (bar, row) in chart.bars.iter().zip(&figure.rows) {
        let role = Ink::of(bar.role).name;
        let from = at(row.from_x, row.y);
        let to = at(row.to_x, row.y);
        let name = format!(
            "{} node[row name] {{{}}}",
            paper.at(row.label_end),
            escape(&row.text)
        );
        let width = number(row.stroke(bar.role) * PT);
        lines.push(if row.from_x == row.to_x {
            format!(r"\path[{role}] {name} {from} node[closed end] {{}};")
        } else {
            format!(
                r"\draw[{role}, line width={width}pt] {name} {from} node[open end] {{}} -- {to} node[open end] {{}};"
            )
        });
    }
    for (mark, pin) in chart.marks.iter().zip(&figure.pins) {
        let role = Ink::of(mark.role).name;
        let foot = at(pin.x, floor);
        let top = in_strip(pin.stem_top);
        lines.push(format!(
            r"\draw[{role}, semithick] {foot} node[pin head] {{}} -- {top} node[word] {{{}}};",
            escape(&pin.text)
        ));
    }
    let hang = if figure.tick_angle == 0.0 {
        "below"
    } else {
        "rotate=45, anchor=east, xshift=-1pt"
    };
    let styles = [
        "guide/.style={draw=guide, thin}".into(),
        format!("string/.style={{{hang}, inner sep=1.5pt, text height=2ex, text depth=0.4ex}}"),
        "word/.style={above, inner sep=1pt, text depth=0.4ex}".into(),
        "row name/.style={left, inner sep=0pt}".into(),
        format!(
            "closed end/.style={{circle, draw, fill, solid, line width=1.2pt, inner sep=0pt, minimum size={}pt}}",
            number(2.0 * figure.rows.first().map_or(0.0, |row| row.end_radius) * PT)
        ),
        "open end/.style={closed end, fill=white}".into(),
        "pin head/.style={closed end, minimum size=3pt}".into(),
    ];
    let roles = chart
        .bars
        .iter()
        .map(|bar| bar.role)
        .chain(chart.marks.iter().map(|mark| mark.role));
    document(
        roles.chain(figure.overlap.map(|_| Role::Both)).collect(),
        &styles,
        &lines,
    )
}

fn string(tick: &Tick) -> String {
    let omega = if tick.period.is_empty() {
        ""
    } else {
        r"$^\omega$"
    };
    format!("{}{omega}{}", escape(&tick.period), escape(&tick.tail))
}
