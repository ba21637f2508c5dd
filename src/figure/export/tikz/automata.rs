//! Nodes and edges in the words of TikZ's `automata` library, which people know how to edit and the
//! project's reader reads back. The few styles that they need are defined in the picture.

use std::f64::consts::FRAC_PI_2;

use super::{CM, Painter, line_style, list, number, tex};
use crate::figure::automaton::{LOOP_STANCE, RADIUS};
use crate::figure::export::palette::tone_name;
use crate::figure::shape::{Color, Course, Form, Shape, Shapes, Stroke, Subject, Tone};
use crate::figure::{Arrow, Point, Rect, Role};

const STYLES: [&str; 7] = [
    "auto, >=stealth, pin distance=0.66cm",
    "every pin/.style={inner sep=0pt}",
    "every pin edge/.style={<-, solid, plain}",
    "every edge/.append style={inner sep=2.5pt}",
    "every loop/.style={->, min distance=1.05cm}",
    "wide/.style={rectangle, rounded corners=0.36cm}",
    "accepting/.style={double, double distance=1.4pt, outer sep=1.6pt}",
];

/// The outline of each node.
pub(super) fn outlines(shapes: &Shapes) -> Vec<Rect> {
    let mut outlines = Vec::new();
    for item in &shapes.items {
        if let (Subject::Node(_), Some(Form::Box { rect, .. })) =
            (item.subject, item.shape.member("body"))
        {
            outlines.push(*rect);
        }
    }
    outlines
}

impl Painter {
    fn define(&mut self, style: String) {
        if !self.styles.contains(&style) {
            self.styles.push(style);
        }
    }

    /// The name of the style of a role, which the picture then defines.
    fn role_style(&mut self, role: Role) -> String {
        let (name, tone) = (tone_name(Tone::Role(role)), Tone::Role(role));
        let ink = self.color(Color::Ink, tone).unwrap_or_default();
        let line = line_style(Stroke::of(role));
        self.define(format!("{name}/.style={{color={ink}, {line}}}"));
        name
    }

    /// The style that a group has, unless it is plain.
    fn highlight(&mut self, shape: &Shape) -> Option<String> {
        match shape.tone {
            Some(Tone::Role(role)) if role != Role::Plain => Some(self.role_style(role)),
            _ => None,
        }
    }

    fn define_automata(&mut self) {
        let plain = self.role_style(Role::Plain);
        self.define(plain);
        let size = number(2.0 * RADIUS * CM);
        self.define(format!(
            "state/.style={{circle, draw, minimum size={size}cm, inner sep=0pt}}"
        ));
        for style in STYLES {
            self.define(style.into());
        }
    }

    pub(super) fn state(&mut self, index: usize, shape: &Shape) {
        self.define_automata();
        let tone = shape.tone.unwrap_or(Tone::PLAIN);
        let mut options = vec!["state".to_owned()];
        options.extend(self.highlight(shape));
        let (mut center, mut name) = (Point::default(), String::new());
        let mut others = Vec::new();
        for member in shape.members() {
            let tone = member.tone.unwrap_or(tone);
            match (member.identity(), &member.form) {
                (part @ ("class" | "body"), &Form::Box { rect, fill, .. }) => {
                    center = rect.center();
                    if part == "body" && rect.width() > rect.height() + 1.0 {
                        let width = number(rect.width() * CM);
                        options.push(format!("wide, minimum width={width}cm"));
                    }
                    if (fill, tone) != (Color::Tint, Tone::PLAIN) {
                        options.extend(self.color(fill, tone).map(|fill| format!("fill={fill}")));
                    }
                }
                ("ring", _) => options.push("accepting".into()),
                ("name", Form::Text(text)) => {
                    name = tex::set(text);
                    if text.color != Color::Ink {
                        let color = self.color(text.color, tone);
                        options.extend(color.map(|color| format!("text={color}")));
                    }
                }
                ("start", Form::Arrow(arrow, _)) => options.extend(self.initial(arrow)),
                _ => others.push(member),
            }
        }
        let rest = format!("(s{index}) at {} {{{name}}}", self.at(center));
        self.statement("node", options, 1.0, &rest);
        for member in others {
            self.paint(member, tone, 1.0);
        }
    }

    fn initial(&mut self, arrow: &Arrow) -> Option<String> {
        let angle = (*arrow.shaft.first()? - *arrow.head.first()?).angle();
        let Some(side) = side(angle) else {
            return Some(format!("pin={{[pin edge={{<-}}]{}:}}", degrees(angle)));
        };
        let name = match side {
            "left" => "initial".into(),
            _ => format!("initial {side}"),
        };
        self.define(format!("{name}/.style={{pin={side}:}}"));
        Some(name)
    }

    pub(super) fn transition(&mut self, course: Course, shape: &Shape, outlines: &[Rect]) {
        let Course { from, to, .. } = course;
        let mut options = Vec::new();
        if from == to {
            options.push(loop_course(course.bend));
        } else if let Some(Form::Arrow(arrow, _)) = shape.member("arrow") {
            let ends = [from, to].map(|node| outlines[node].center());
            options.extend(arc_course(ends, arrow, course.bend));
        }
        options.extend(self.highlight(shape));

        let mut perch = Vec::new();
        if course.label_fraction != 0.5 {
            perch.push(format!("pos={}", number(course.label_fraction)));
        }
        if !course.label_on_left {
            perch.push("swap".into());
        }
        let label = match shape.member("label") {
            Some(Form::Text(text)) if !text.text.is_empty() => {
                format!(" node{} {{{}}}", list(&perch), tex::set(text))
            }
            _ => String::new(),
        };
        let rest = format!("(s{from}) edge{}{label} (s{to})", list(&options));
        self.statement("path", vec!["->".into()], 1.0, &rest);
    }
}

/// TikZ's angle for one of ours: in degrees, anticlockwise.
fn degrees(angle: f64) -> f64 {
    (-angle.to_degrees()).round().rem_euclid(360.0) + 0.0
}

/// The name of the side that an angle points to, if it points to one.
fn side(angle: f64) -> Option<&'static str> {
    let quarters = angle / FRAC_PI_2;
    ((quarters - quarters.round()).abs() < 0.02)
        .then(|| ["right", "below", "left", "above"][quarters.round().rem_euclid(4.0) as usize])
}

fn loop_course(angle: f64) -> String {
    let feet = || {
        format!(
            "out={}, in={}, loop",
            degrees(angle - LOOP_STANCE),
            degrees(angle + LOOP_STANCE)
        )
    };
    side(angle).map_or_else(feet, |side| format!("loop {side}"))
}

/// TikZ bends an edge as one Bézier curve that leaves each rim squarely. This one has the ends and
/// middle of our arc.
fn arc_course([from, to]: [Point; 2], arrow: &Arrow, bend: f64) -> Option<String> {
    let (begin, end) = (*arrow.shaft.first()?, *arrow.head.first()?);
    let along = (to - from).unit();
    let rise = |spoke: Point| spoke.dot(along.left()).abs();
    let angle = (rise(begin - from).atan2((begin - from).dot(along))
        + rise(end - to).atan2((to - end).dot(along)))
        / 2.0;
    if angle < 0.01 || (end - begin).length() < 1.0 {
        return None;
    }
    // At looseness 1 the handles are 0.3915 of the distance between the ends, and the middle rises
    // by ¾ of theirs.
    let natural = 0.75 * 0.3915 * (end - begin).length() * angle.sin();
    let looseness =
        ((bend.abs() - (rise(begin - from) + rise(end - to)) / 2.0) / natural).clamp(0.3, 12.0);
    let bend = format!(
        "bend {}={}",
        if bend > 0.0 { "left" } else { "right" },
        angle.to_degrees().round()
    );
    Some(if (looseness - 1.0).abs() < 0.1 {
        bend
    } else {
        format!("{bend}, looseness={}", number(looseness))
    })
}
