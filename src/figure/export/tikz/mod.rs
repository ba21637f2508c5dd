//! TikZ that is meant to be edited, and to be put on a slide.
//!
//! It loads no library and defines nothing outside its own group, so a document can hold any number
//! of pictures. Nodes and the edges between them are written as `automata` says; all else is paths.

mod automata;
mod tex;

use super::number;
use super::palette::Swatch;
use crate::figure::shape::{Color, Form, Shape, Shapes, Stroke, Subject, Text, Tone};
use crate::figure::text::printable;
use crate::figure::{Arrow, Point, STATE_FONT};

/// Centimetres and points to a pixel, such that a label of 16 px is set in 10 pt.
const CM: f64 = 0.022;
const PT: f64 = 0.625;
/// TeX cannot measure much more than 5 m, so a wider picture is scaled down to this many pixels.
const LARGEST: f64 = 9000.0;

/// A picture in the making.
struct Painter {
    /// The point that is (0, 0), and the centimetres to a pixel.
    origin: Point,
    scale: f64,
    swatches: Vec<Swatch>,
    styles: Vec<String>,
    lines: Vec<String>,
}

impl Shapes {
    pub fn tikz(&self) -> String {
        let outlines = automata::outlines(self);
        let longest_side = self.bounds.width().max(self.bounds.height());
        let mut painter = Painter {
            origin: outlines
                .first()
                .map_or(Point::default(), |first| first.center()),
            scale: CM * (LARGEST / longest_side).min(1.0),
            swatches: Vec::new(),
            styles: vec![r"font=\sffamily\fontsize{10}{10}\selectfont".into()],
            lines: Vec::new(),
        };
        // An edge names its nodes, so it must come after them.
        for item in &self.items {
            match item.subject {
                Subject::Node(index) => painter.state(index, &item.shape),
                Subject::Edge(..) => {}
                _ => painter.paint(&item.shape, Tone::PLAIN, 1.0),
            }
        }
        for item in &self.items {
            if let Subject::Edge(_, course) = item.subject {
                painter.transition(course, &item.shape, &outlines);
            }
        }
        let picture = painter.finish(self.order.as_deref());
        include_str!("frame.tex").replace("PICTURE", &picture)
    }
}

impl Painter {
    fn finish(self, order: Option<&str>) -> String {
        let body = self.lines.join("\n  ");
        let mut picture = String::new();
        if let Some(order) = order {
            let order: String = order.chars().map(printable).collect();
            picture += &format!("% alphabet: {order}\n");
        }
        picture += tex::definitions(&body).as_str();
        for Swatch { name, hex } in &self.swatches {
            let hex = hex.to_uppercase();
            picture += &format!("\\definecolor{{{name}}}{{HTML}}{{{hex}}}%\n");
        }
        let styles = self.styles.join(",\n  ");
        format!("{picture}\\begin{{tikzpicture}}[\n  {styles},\n]\n  {body}\n\\end{{tikzpicture}}")
    }

    /// A position in centimetres, with y up.
    fn at(&self, point: Point) -> String {
        let offset = (point - self.origin) * self.scale;
        format!("({}, {})", number(offset.x), number(-offset.y))
    }

    /// The name of a colour, which the picture then defines.
    fn color(&mut self, color: Color, tone: Tone) -> Option<String> {
        let swatch = Swatch::of(color, tone)?;
        if !self.swatches.contains(&swatch) {
            self.swatches.push(swatch.clone());
        }
        Some(swatch.name)
    }

    fn pen(&mut self, stroke: Stroke, tone: Tone) -> Option<String> {
        let color = self.color(stroke.color, tone)?;
        Some(format!("draw={color}, {}", line_style(stroke)))
    }

    fn paint(&mut self, shape: &Shape, tone: Tone, opacity: f64) {
        let (tone, opacity) = (shape.tone.unwrap_or(tone), opacity * shape.opacity);
        match &shape.form {
            &Form::Box {
                rect,
                radius,
                fill,
                stroke,
            } => {
                let fill = self.color(fill, tone).map(|fill| format!("fill={fill}"));
                let mut options = Vec::from_iter(fill.into_iter().chain(self.pen(stroke, tone)));
                if options.is_empty() {
                    return;
                }
                let length = number(radius * self.scale);
                let path = if rect.width().max(rect.height()) <= 2.0 * radius + 0.01 {
                    format!("{} circle[radius={length}]", self.at(rect.center()))
                } else {
                    options.push(format!("rounded corners={length}cm"));
                    format!("{} rectangle {}", self.at(rect.min), self.at(rect.max))
                };
                self.statement("path", options, opacity, &path);
            }
            &Form::Line([from, to], stroke) => {
                if let Some(pen) = self.pen(stroke, tone).filter(|_| from != to) {
                    let path = format!("{} -- {}", self.at(from), self.at(to));
                    self.statement("path", vec![pen], opacity, &path);
                }
            }
            Form::Arrow(arrow, stroke) => self.arrow(arrow, *stroke, tone, opacity),
            Form::Text(text) => self.text(text, tone, opacity),
            Form::Group(members) => {
                for member in members {
                    self.paint(member, tone, opacity);
                }
            }
        }
    }

    fn arrow(&mut self, arrow: &Arrow, stroke: Stroke, tone: Tone, opacity: f64) {
        let (Some(color), Some(pen)) = (self.color(stroke.color, tone), self.pen(stroke, tone))
        else {
            return;
        };
        let mut shaft = String::new();
        for (index, &point) in arrow.shaft.iter().enumerate() {
            shaft += match index % 3 {
                _ if index == 0 => "",
                1 => " .. controls ",
                2 => " and ",
                _ => " .. ",
            };
            shaft += &self.at(point);
        }
        self.statement("path", vec![pen], opacity, &shaft);
        let corners: Vec<String> = arrow.head.iter().map(|&point| self.at(point)).collect();
        let head = corners.join(" -- ") + " -- cycle";
        self.statement("fill", vec![color], opacity, &head);
    }

    fn text(&mut self, text: &Text, tone: Tone, opacity: f64) {
        let Some(color) = self
            .color(text.color, tone)
            .filter(|_| !text.text.is_empty())
        else {
            return;
        };
        let mut options = vec![format!("text={color}, inner sep=0pt")];
        if text.is_flush_right {
            options.push("anchor=east".into());
        }
        if text.size != STATE_FONT {
            options.push(format!("scale={}", number(text.size / STATE_FONT)));
        }
        if text.angle != 0.0 {
            options.push(format!("rotate={}", -text.angle));
        }
        let weight = if text.is_bold { r"\bfseries " } else { "" };
        let rest = format!("at {} {{{weight}{}}}", self.at(text.at), tex::set(text));
        self.statement("node", options, opacity, &rest);
    }

    fn statement(&mut self, command: &str, mut options: Vec<String>, opacity: f64, rest: &str) {
        if opacity < 1.0 {
            options.push(format!("opacity={}", number(opacity)));
        }
        self.lines
            .push(format!("\\{command}{} {rest};", list(&options)));
    }
}

fn line_style(stroke: Stroke) -> String {
    let points = |widths: f64| number(widths * stroke.width * PT);
    let mut style = format!("line width={}pt", points(1.0));
    for (index, pair) in stroke.dashes.chunks(2).enumerate() {
        style += if index == 0 { ", dash pattern=" } else { " " };
        style += &format!("on {}pt off {}pt", points(pair[0]), points(pair[1]));
    }
    style
}

fn list(options: &[String]) -> String {
    if options.is_empty() {
        String::new()
    } else {
        format!("[{}]", options.join(", "))
    }
}
