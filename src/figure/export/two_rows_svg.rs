//! The two-row picture in SVG.

use super::ink::{Hue, Ink, MUTED};
use super::svg::{arrow, document, escape, rectangle, text};
use crate::figure::two_rows::{Emphasis, TwoRows, TwoRowsFigure, WORD_FONT};
use crate::figure::{CHART_FONT, Point, Rect, Role};

const BOLD: &str = r#" font-weight="bold""#;

pub fn two_rows_svg(rows: &TwoRows, title: &str) -> String {
    let figure = TwoRowsFigure::printed(rows);
    let mut parts = Vec::new();
    for block in &figure.blocks {
        let Hue { color, tint } = Hue::of(block.label);
        parts.push(rectangle(
            block.area,
            &format!(r##"rx="9" fill="#{tint}""##),
        ));
        parts.push(text(
            block.text_at,
            CHART_FONT,
            color,
            BOLD,
            &escape(&block.text),
        ));
    }
    for shape in &figure.edges {
        let edge = rows.edges[shape.edge];
        let color = Hue::of(Some(edge.label)).color;
        let width = if edge.emphasis == Emphasis::Strong {
            3.2
        } else {
            1.7
        };
        let (shaft, head) = (shape.arrow.path(), shape.arrow.head());
        parts.push(format!(
            r##"<path d="{shaft}" fill="none" stroke="#{color}" stroke-width="{width}"/><path d="{head}" fill="#{color}"/>"##
        ));
    }
    for shape in &figure.edges {
        if let Some(at) = shape.letter_at {
            let color = Hue::of(Some(rows.edges[shape.edge].label)).color;
            parts.push(rectangle(
                Rect::around([at]).grown(8.0),
                r##"rx="8" fill="#fff""##,
            ));
            parts.push(text(at, CHART_FONT, color, BOLD, &escape(&shape.letter)));
        }
    }
    let clash = Ink::of(Role::Clash).color;
    for &at in &figure.crossings {
        let ring = format!(r##"rx="8" fill="none" stroke="#{clash}" stroke-width="2.5""##);
        parts.push(rectangle(Rect::around([at]).grown(8.0), &ring));
    }
    for (column, shape) in rows.columns.iter().zip(&figure.columns) {
        let Ink {
            color, tint, width, ..
        } = Ink::of(column.node.role);
        let outline = |rect: Rect, width: f64| {
            let radius = rect.height() / 2.0;
            let paint = format!(
                r##"rx="{radius}" fill="#{tint}" stroke="#{color}" stroke-width="{width}""##
            );
            rectangle(rect, &paint)
        };
        for rect in [shape.top, shape.bottom] {
            parts.push(outline(rect, width.min(2.5)));
            if column.node.accepting {
                parts.push(outline(rect.grown(-3.0), 1.1));
            }
            parts.push(text(
                rect.center(),
                figure.font,
                color,
                "",
                &escape(&shape.name),
            ));
        }
        parts.extend(
            shape
                .start_arrow
                .iter()
                .map(|start| arrow(start, Role::Plain)),
        );
        for (at, note) in shape.tag.iter().chain(&shape.words) {
            parts.push(text(*at, WORD_FONT, MUTED, "", &escape(note)));
        }
    }
    document(Rect::around([Point::default(), figure.size]), title, &parts)
}
