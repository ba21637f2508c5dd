//! SVG that needs no style sheet, so that editors and converters all show the same picture.

use super::ink::{GUIDE, Ink, MUTED};
use super::{number, printed};
use crate::figure::text::printable;
use crate::figure::{
    Arrow, CHART_FONT, Chart, ChartFigure, EDGE_FONT, Figure, Graph, NodeShape, Placement, Point,
    RING_GAP, Rect, Role, STATE_FONT, SUPERSCRIPT_FONT, SUPERSCRIPT_RISE, TAG_FONT, Tick,
};

pub fn graph_svg(graph: &Graph, placement: &Placement, title: &str) -> String {
    let figure = Figure::new(graph, placement);
    let mut parts = Vec::new();
    for (index, edge) in graph.sound_edges() {
        parts.push(arrow(&figure.edges[index].arrow, edge.role));
    }
    for (node, shape) in graph.nodes.iter().zip(&figure.nodes) {
        let ink = Ink::of(node.role);
        parts.extend(
            shape
                .start_arrow
                .as_ref()
                .map(|start| arrow(start, Role::Plain)),
        );
        parts.push(outline(
            shape,
            0.0,
            &format!(
                r##"fill="#{}" {}"##,
                ink.tint,
                stroke(&ink, ink.width.min(2.5))
            ),
        ));
        if node.accepting {
            parts.push(outline(
                shape,
                RING_GAP,
                &format!(
                    r##"fill="none" stroke="#{}" stroke-width="1.3""##,
                    ink.color
                ),
            ));
        }
        parts.push(text(
            shape.center,
            STATE_FONT,
            ink.color,
            "",
            &escape(&shape.text),
        ));
        let (color, weight) = if node.role.on_cycle() {
            (ink.color, r#" font-weight="bold""#)
        } else {
            (MUTED, "")
        };
        parts.extend(
            shape
                .tag_at
                .map(|at| text(at, TAG_FONT, color, weight, &escape(&shape.tag))),
        );
    }
    for (index, edge) in graph.sound_edges() {
        let shape = &figure.edges[index];
        parts.push(text(
            shape.label_at,
            EDGE_FONT,
            Ink::of(edge.role).color,
            "",
            &escape(&shape.text),
        ));
    }
    document(figure.bounds, title, &parts)
}

pub fn chart_svg(chart: &Chart, title: &str) -> String {
    let figure = printed(chart);
    let mut parts = Vec::new();
    let floor = figure.rows_height + figure.axis_y;
    if let Some((left, right)) = figure.overlap {
        let band = Rect {
            min: Point::new(left, 0.0),
            max: Point::new(right, floor),
        };
        parts.push(rectangle(
            band,
            &format!(r##"fill="#{}""##, Ink::of(Role::Both).tint),
        ));
    }
    for tick in &figure.ticks {
        let guide = format!(r##"stroke="#{GUIDE}""##);
        parts.push(line(
            Point::new(tick.x, 0.0),
            Point::new(tick.x, figure.rows_height + 2.0),
            &guide,
        ));
    }
    for (bar, row) in chart.bars.iter().zip(&figure.rows) {
        let ink = Ink::of(bar.role);
        parts.push(text(
            row.label_end,
            row.font,
            ink.color,
            r#" text-anchor="end""#,
            &escape(&row.text),
        ));
        let ends = [row.from_x, row.to_x].map(|x| Point::new(x, row.y));
        if row.from_x == row.to_x {
            parts.push(dot(ends[0], row.end_radius, ink.color, ink.color));
        } else {
            parts.push(line(ends[0], ends[1], &stroke(&ink, row.stroke(bar.role))));
            parts.extend(ends.map(|end| dot(end, row.end_radius, "fff", ink.color)));
        }
    }
    parts.push(format!(
        r#"<g transform="translate(0 {})">"#,
        number(figure.rows_height)
    ));
    parts.extend(axis(chart, &figure));
    parts.push("</g>".into());
    let size = Point::new(figure.width, figure.height());
    document(
        Rect {
            min: Point::default(),
            max: size,
        },
        title,
        &parts,
    )
}

fn axis(chart: &Chart, figure: &ChartFigure) -> Vec<String> {
    let plain = Ink::of(Role::Plain);
    let on_axis = |x| Point::new(x, figure.axis_y);
    let mut parts = vec![arrow(
        &Arrow::straight(on_axis(figure.axis_span.0), on_axis(figure.axis_span.1)),
        Role::Plain,
    )];
    for tick in &figure.ticks {
        parts.push(line(
            on_axis(tick.x),
            Point::new(tick.x, tick.foot_y),
            &stroke(&plain, 1.0),
        ));
        let (at, angle) = (tick.label_at, figure.tick_angle);
        let turn = format!(
            r#" transform="rotate({angle} {} {})""#,
            number(at.x),
            number(at.y)
        );
        parts.push(text(
            at,
            CHART_FONT,
            plain.color,
            if angle == 0.0 { "" } else { &turn },
            &string(&tick.text),
        ));
    }
    for (mark, pin) in chart.marks.iter().zip(&figure.pins) {
        let ink = Ink::of(mark.role);
        parts.push(line(on_axis(pin.x), pin.stem_top, &stroke(&ink, 1.2)));
        parts.push(dot(on_axis(pin.x), 2.5, ink.color, ink.color));
        parts.push(text(
            pin.label_at,
            CHART_FONT,
            ink.color,
            "",
            &escape(&pin.text),
        ));
    }
    parts
}

fn string(tick: &Tick) -> String {
    let (period, tail) = (escape(&tick.period), escape(&tick.tail));
    if period.is_empty() {
        return tail;
    }
    let omega =
        format!(r#"<tspan dy="-{SUPERSCRIPT_RISE}" font-size="{SUPERSCRIPT_FONT}">ω</tspan>"#);
    format!(r#"{period}{omega}<tspan dy="{SUPERSCRIPT_RISE}">{tail}</tspan>"#)
}

pub(super) fn document(bounds: Rect, title: &str, parts: &[String]) -> String {
    let min = Point::new(bounds.min.x.floor(), bounds.min.y.floor());
    let page = Rect {
        min,
        max: Point::new(bounds.max.x.ceil(), bounds.max.y.ceil()),
    }
    .grown(8.0);
    let (x, y, width, height) = (page.min.x, page.min.y, page.width(), page.height());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{x} {y} {width} {height}\" role=\"img\" text-anchor=\"middle\" \
         font-family=\"system-ui, Helvetica, Arial, sans-serif\">\n<title>{}</title>\n{}\n{}\n</svg>\n",
        escape(title),
        rectangle(page, r##"fill="#fff""##),
        parts.join("\n")
    )
}

fn stroke(ink: &Ink, width: f64) -> String {
    let pattern = ink.pattern(width, |dash, gap| format!("{dash} {gap}"));
    let dashes = pattern.map(|pattern| format!(r#" stroke-dasharray="{pattern}""#));
    format!(
        r##"stroke="#{}" stroke-width="{}"{}"##,
        ink.color,
        number(width),
        dashes.unwrap_or_default()
    )
}

pub(super) fn arrow(arrow: &Arrow, role: Role) -> String {
    let ink = Ink::of(role);
    let (shaft, head, paint) = (arrow.path(), arrow.head(), stroke(&ink, ink.width));
    format!(
        r##"<path d="{shaft}" fill="none" {paint}/><path d="{head}" fill="#{}"/>"##,
        ink.color
    )
}

fn outline(shape: &NodeShape, inset: f64, paint: &str) -> String {
    rectangle(
        shape.body().bounds().grown(-inset),
        &format!(r#"rx="{}" {paint}"#, shape.radius - inset),
    )
}

pub(super) fn rectangle(rect: Rect, paint: &str) -> String {
    let [x, y, width, height] = [rect.min.x, rect.min.y, rect.width(), rect.height()].map(number);
    format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#)
}

fn line(from: Point, to: Point, paint: &str) -> String {
    let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(number);
    format!(r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {paint}/>"#)
}

fn dot(center: Point, radius: f64, fill: &str, rim: &str) -> String {
    let [x, y, radius] = [center.x, center.y, radius].map(number);
    format!(
        r##"<circle cx="{x}" cy="{y}" r="{radius}" fill="#{fill}" stroke="#{rim}" stroke-width="2"/>"##
    )
}

/// The baseline is given outright, because many converters ignore `dominant-baseline`.
pub(super) fn text(
    center: Point,
    font: f64,
    color: &str,
    attributes: &str,
    markup: &str,
) -> String {
    let [x, y] = [center.x, center.y + font * 0.31].map(number);
    format!(
        r##"<text x="{x}" y="{y}" font-size="{font}" fill="#{color}"{attributes}>{markup}</text>"##
    )
}

pub(super) fn escape(text: &str) -> String {
    String::from_iter(text.chars().map(printable))
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
