//! A figure as a list of shapes. The page, SVG and TikZ paint these, and know nothing else of it.

use std::ops::Range;

use super::{Arrow, HUES, Point, Rect, Role, push_tenths, text};

/// A whole figure. Later items cover earlier ones.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shapes {
    pub items: Vec<Item>,
    /// Holds all the ink.
    pub bounds: Rect,
    /// How many letters its tokens have read.
    pub(super) steps: usize,
    /// As in [`super::Graph::order`].
    pub(super) order: Option<String>,
}

/// A thing that keeps its identity from frame to frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub key: Key,
    pub subject: Subject,
    pub shape: Shape,
    /// The names of the last frame's things that were merged into this one.
    pub(super) absorbs: Vec<Name>,
}

/// The hash of a name, so that frames are matched without comparing strings.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Name(u64);

impl Name {
    /// This is FNV-1a.
    pub(super) fn of(text: &str) -> Self {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Name(text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
    }
}

/// No two items of a figure have the same key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key {
    /// The part and the other things that set it apart, such as an edge's label.
    pub(super) kind: Name,
    /// Its own name twice, or those of the two things that it joins.
    pub(super) ends: [Name; 2],
    /// Counts the earlier items that are otherwise the same.
    pub(super) repeat: u64,
}

impl Key {
    pub fn number(self) -> u64 {
        let [from, to] = self.ends;
        (self.kind.0 ^ from.0.rotate_left(21) ^ to.0.rotate_left(42)).wrapping_add(self.repeat)
    }
}

/// What an item stands for. An index is into the model that the figure was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Decoration,
    Node(usize),
    Edge(usize, Course),
    /// A token, and the node that it stands on.
    Token(usize),
    Bar(usize),
    Column(usize),
    /// An edge from one column to another, or its letter.
    Between([usize; 2]),
}

/// How an edge runs, for a painter that draws edges between nodes by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Course {
    pub(super) from: usize,
    pub(super) to: usize,
    /// As in [`super::Placement::bends`].
    pub(super) bend: f64,
    /// How far along the label stands, and on which side.
    pub(super) label_fraction: f64,
    pub(super) label_on_left: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    /// What it is in its item, which on the page is its class. The first word is its identity.
    pub part: &'static str,
    pub form: Form,
    /// What [`Color::Ink`] and [`Color::Tint`] mean in it, if not what they mean in its group.
    pub tone: Option<Tone>,
    pub opacity: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// A rectangle with round corners, which may make it a stadium or a circle.
    Box {
        rect: Rect,
        radius: f64,
        fill: Color,
        stroke: Stroke,
    },
    Line([Point; 2], Stroke),
    Arrow(Arrow, Stroke),
    Text(Text),
    Group(Vec<Shape>),
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// Its centre, or the middle of its right end if it is set flush right.
    pub at: Point,
    pub text: String,
    pub size: f64,
    pub color: Color,
    pub is_bold: bool,
    pub is_flush_right: bool,
    /// Whether it names states, which TeX sets as mathematics.
    pub is_name: bool,
    /// In degrees, clockwise round `at`.
    pub angle: f64,
    /// The bytes of a superscript.
    pub raised: Range<usize>,
    /// What it would say if it were not cut short.
    pub whole: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    /// The lengths of dashes and gaps by turns, in stroke widths; none for a solid line.
    pub dashes: &'static [f64],
}

/// Each painter has its own values for these, as the page has a dark theme.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Color {
    /// Not seen, though it can be pointed at.
    Clear,
    Ink,
    Tint,
    Paper,
    Shade,
    Guide,
    Muted,
}

/// An ink with its tint.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Role(Role),
    /// Less than [`HUES`].
    Hue(usize),
}

impl Tone {
    pub const PLAIN: Tone = Tone::Role(Role::Plain);

    /// The tone of the nth label or class.
    pub fn nth(index: usize) -> Self {
        Tone::Hue(index % HUES)
    }
}

impl Stroke {
    pub const NONE: Stroke = Stroke::solid(Color::Clear, 0.0);

    pub const fn solid(color: Color, width: f64) -> Self {
        Stroke {
            color,
            width,
            dashes: &[],
        }
    }

    /// Each role has a stroke of its own, so colour is never the only cue.
    pub fn of(role: Role) -> Self {
        let (width, dashes): (_, &[_]) = match role {
            Role::Plain => (1.5, &[]),
            Role::U | Role::Both => (3.0, &[]),
            Role::V => (3.0, &[2.4, 1.2]),
            Role::Faded => (1.4, &[1.1, 2.2]),
            Role::Conflict => (2.2, &[4.0, 1.3, 1.0, 1.3]),
            Role::Clash => (3.0, &[1.6, 0.7]),
        };
        Stroke {
            color: Color::Ink,
            width,
            dashes,
        }
    }

    /// The value of SVG's `stroke-dasharray`, unless the line is solid.
    pub fn dash_array(self) -> Option<String> {
        let mut lengths = String::new();
        for dash in self.dashes {
            push_tenths(&mut lengths, dash * self.width);
            lengths.push(' ');
        }
        lengths.pop().map(|_| lengths)
    }

    pub(super) fn with_width(self, width: f64) -> Self {
        Stroke { width, ..self }
    }
}

impl Text {
    pub(super) fn new(at: Point, text: &str, size: f64) -> Self {
        Text {
            at,
            text: text.into(),
            size,
            color: Color::Ink,
            is_bold: false,
            is_flush_right: false,
            is_name: false,
            angle: 0.0,
            raised: 0..0,
            whole: None,
        }
    }

    pub(super) fn bold(self, is_bold: bool) -> Self {
        Text { is_bold, ..self }
    }

    pub(super) fn colored(self, color: Color) -> Self {
        Text { color, ..self }
    }

    /// Keeps `whole`, if the text is less than that.
    pub(super) fn cut_from(self, whole: &str) -> Self {
        let is_cut = !self.text.chars().eq(whole.chars().map(text::printable));
        Text {
            whole: is_cut.then(|| whole.into()),
            ..self
        }
    }

    pub(super) fn naming(self, name: &str) -> Self {
        Text {
            is_name: true,
            ..self.cut_from(name)
        }
    }

    pub(super) fn shape(self, part: &'static str) -> Shape {
        Shape::new(part, Form::Text(self))
    }

    /// What stands before the superscript, in it, and after it.
    pub fn pieces(&self) -> [&str; 3] {
        let Range { start, end } = self.raised;
        [
            &self.text[..start],
            &self.text[start..end],
            &self.text[end..],
        ]
    }
}

impl Shape {
    pub fn new(part: &'static str, form: Form) -> Self {
        Shape {
            part,
            form,
            tone: None,
            opacity: 1.0,
        }
    }

    pub(super) fn group(part: &'static str, tone: Tone, shapes: Vec<Shape>) -> Self {
        Shape::new(part, Form::Group(shapes)).toned(tone)
    }

    pub fn rounded(
        part: &'static str,
        rect: Rect,
        radius: f64,
        fill: Color,
        stroke: Stroke,
    ) -> Self {
        let form = Form::Box {
            rect,
            radius,
            fill,
            stroke,
        };
        Shape::new(part, form)
    }

    pub(super) fn stadium(part: &'static str, rect: Rect, fill: Color, stroke: Stroke) -> Self {
        Shape::rounded(part, rect, rect.height() / 2.0, fill, stroke)
    }

    pub(super) fn circle(
        part: &'static str,
        center: Point,
        radius: f64,
        fill: Color,
        stroke: Stroke,
    ) -> Self {
        Shape::stadium(part, Rect::around([center]).grown(radius), fill, stroke)
    }

    pub(super) fn line(part: &'static str, from: Point, to: Point, stroke: Stroke) -> Self {
        Shape::new(part, Form::Line([from, to], stroke))
    }

    pub fn arrow(part: &'static str, arrow: &Arrow, stroke: Stroke) -> Self {
        Shape::new(part, Form::Arrow(arrow.clone(), stroke))
    }

    pub(super) fn toned(self, tone: Tone) -> Self {
        Shape {
            tone: Some(tone),
            ..self
        }
    }

    /// The first word of its part.
    pub(super) fn identity(&self) -> &'static str {
        self.part.split(' ').next().unwrap_or_default()
    }

    /// The shapes in it, if it is a group.
    pub fn members(&self) -> &[Shape] {
        match &self.form {
            Form::Group(members) => members,
            _ => &[],
        }
    }

    pub(super) fn member(&self, identity: &str) -> Option<&Form> {
        let mut members = self.members().iter();
        Some(&members.find(|shape| shape.identity() == identity)?.form)
    }

    /// The whole of the first text in it that is cut short.
    pub fn whole_text(&self) -> Option<&str> {
        match &self.form {
            Form::Text(text) => text.whole.as_deref(),
            _ => self.members().iter().find_map(Shape::whole_text),
        }
    }

    pub(super) fn shift(&mut self, by: Point) {
        match &mut self.form {
            Form::Box { rect, .. } => *rect = Rect::around([rect.min + by, rect.max + by]),
            Form::Line(ends, _) => *ends = ends.map(|end| end + by),
            Form::Arrow(arrow, _) => {
                for point in arrow.shaft.iter_mut().chain(&mut arrow.head) {
                    *point = *point + by;
                }
            }
            Form::Text(text) => text.at = text.at + by,
            Form::Group(members) => {
                for member in members {
                    member.shift(by);
                }
            }
        }
    }
}

const NOTE_FONT: f64 = 14.0;
const NOTE_LINE: f64 = 19.0;
const NARROWEST_NOTE: f64 = 320.0;

impl Shapes {
    pub(super) fn within(bounds: Rect) -> Self {
        Shapes {
            bounds,
            ..Shapes::default()
        }
    }

    /// Adds a thing that is known by its part and its name.
    pub(super) fn add(&mut self, name: &str, subject: Subject, shape: Shape) -> &mut Item {
        self.add_between("", [name, name], subject, shape)
    }

    /// Adds a thing that is known by its part, its `label` and the two things that it joins.
    pub(super) fn add_between(
        &mut self,
        label: &str,
        ends: [&str; 2],
        subject: Subject,
        shape: Shape,
    ) -> &mut Item {
        let (kind, ends) = (
            Name::of(&[shape.identity(), label].concat()),
            ends.map(Name::of),
        );
        let is_same = |item: &&Item| item.key.ends == ends && item.key.kind == kind;
        let repeat = self.items.iter().filter(is_same).count() as u64;
        let index = self.items.len();
        self.items.push(Item {
            key: Key { kind, ends, repeat },
            subject,
            shape,
            absorbs: Vec::new(),
        });
        &mut self.items[index]
    }

    pub(super) fn decorate(&mut self, name: &str, shape: Shape) {
        self.add(name, Subject::Decoration, shape);
    }

    /// Puts `other` directly under this figure.
    pub(super) fn stack(&mut self, other: Shapes) {
        let drop = Point::new(0.0, self.bounds.max.y - other.bounds.min.y);
        for mut item in other.items {
            item.shape.shift(drop);
            self.items.push(item);
        }
        self.bounds = Rect::around([self.bounds.min, self.bounds.max, other.bounds.max + drop]);
    }

    /// The figure with a remark under it, such as that it shows only a part.
    pub fn with_note(mut self, note: Option<&str>) -> Self {
        let room = self.bounds.width().max(NARROWEST_NOTE);
        for line in text::wrap(note.unwrap_or_default(), NOTE_FONT, room) {
            let at = Point::new(self.bounds.center().x, self.bounds.max.y + NOTE_LINE * 0.7);
            let half = Point::new(text::width(&line, NOTE_FONT) / 2.0, NOTE_LINE * 0.3);
            self.bounds = self.bounds.union(Rect::around([at - half, at + half]));
            let text = Text::new(at, &line, NOTE_FONT).colored(Color::Muted);
            self.decorate("", text.shape("note"));
        }
        self
    }
}
