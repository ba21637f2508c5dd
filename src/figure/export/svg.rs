//! SVG that needs no style sheet, so that editors and converters all show the same picture.

use super::number;
use super::palette::Swatch;
use crate::figure::shape::{Color, Form, Shape, Shapes, Stroke, Text, Tone};
use crate::figure::text::printable;
use crate::figure::{Point, Rect, SUPERSCRIPT_FONT, SUPERSCRIPT_RISE};

impl Shapes {
    pub fn svg(&self, title: &str) -> String {
        let Rect { min, max } = self.bounds;
        let corners = [
            Point::new(min.x.floor(), min.y.floor()),
            Point::new(max.x.ceil(), max.y.ceil()),
        ];
        let page = Rect::around(corners).grown(8.0);
        let (x, y, width, height) = (page.min.x, page.min.y, page.width(), page.height());
        let mut lines = vec![
            format!(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
                 viewBox=\"{x} {y} {width} {height}\" role=\"img\" text-anchor=\"middle\" \
                 font-family=\"system-ui, Helvetica, Arial, sans-serif\">"
            ),
            format!("<title>{}</title>", escape(title)),
        ];
        let paper = Shape::rounded("", page, 0.0, Color::Paper, Stroke::NONE);
        let shapes = self.items.iter().map(|item| &item.shape);
        for shape in [&paper].into_iter().chain(shapes) {
            lines.extend(paint(shape, Tone::PLAIN));
        }
        lines.join("\n") + "\n</svg>\n"
    }
}

/// `None` for a shape that is not seen.
fn paint(shape: &Shape, tone: Tone) -> Option<String> {
    let tone = shape.tone.unwrap_or(tone);
    let markup = match &shape.form {
        &Form::Box {
            rect,
            radius,
            fill,
            stroke,
        } => {
            let (fill, stroke) = (color(fill, tone), pen(stroke, tone));
            if fill.is_none() && stroke.is_none() {
                return None;
            }
            let [x, y, width, height, radius] =
                [rect.min.x, rect.min.y, rect.width(), rect.height(), radius].map(number);
            format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" fill="{}"{}/>"#,
                fill.as_deref().unwrap_or("none"),
                stroke.unwrap_or_default()
            )
        }
        Form::Line([from, to], stroke) => {
            let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(number);
            let pen = pen(*stroke, tone)?;
            format!(r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"{pen}/>"#)
        }
        Form::Arrow(arrow, stroke) => format!(
            r#"<path d="{}" fill="none"{}/><path d="{}" fill="{}"/>"#,
            arrow.path(),
            pen(*stroke, tone)?,
            arrow.head(),
            color(stroke.color, tone)?
        ),
        Form::Text(text) => writing(text, tone)?,
        Form::Group(members) => {
            let painted = members.iter().filter_map(|member| paint(member, tone));
            format!("<g>{}</g>", painted.collect::<String>())
        }
    };
    if shape.opacity < 1.0 {
        let opacity = number(shape.opacity);
        return Some(format!(r#"<g opacity="{opacity}">{markup}</g>"#));
    }
    Some(markup)
}

fn color(color: Color, tone: Tone) -> Option<String> {
    Some(format!("#{}", Swatch::of(color, tone)?.hex))
}

fn pen(stroke: Stroke, tone: Tone) -> Option<String> {
    let (color, width) = (color(stroke.color, tone)?, number(stroke.width));
    let mut attributes = format!(r#" stroke="{color}" stroke-width="{width}""#);
    if let Some(lengths) = stroke.dash_array() {
        attributes += &format!(r#" stroke-dasharray="{lengths}""#);
    }
    Some(attributes)
}

fn writing(text: &Text, tone: Tone) -> Option<String> {
    if text.text.is_empty() {
        return None;
    }
    let [x, y, size] = [text.at.x, text.at.y, text.size].map(number);
    // The baseline is given outright, because many converters ignore `dominant-baseline`.
    let baseline = number(y + size * 0.31);
    let fill = color(text.color, tone)?;
    let mut markup = format!(r#"<text x="{x}" y="{baseline}" font-size="{size}" fill="{fill}""#);
    if text.is_bold {
        markup += r#" font-weight="bold""#;
    }
    if text.is_flush_right {
        markup += r#" text-anchor="end""#;
    }
    if text.angle != 0.0 {
        markup += &format!(r#" transform="rotate({} {x} {y})""#, text.angle);
    }
    let [before, raised, after] = text.pieces().map(escape);
    if raised.is_empty() {
        return Some(format!("{markup}>{before}{after}</text>"));
    }
    Some(format!(
        "{markup}>{before}<tspan dy=\"-{SUPERSCRIPT_RISE}\" font-size=\"{SUPERSCRIPT_FONT}\">{raised}</tspan>\
         <tspan dy=\"{SUPERSCRIPT_RISE}\">{after}</tspan></text>"
    ))
}

fn escape(text: &str) -> String {
    String::from_iter(text.chars().map(printable))
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
