//! How a state looks, in a graph and in the two rows.

use super::shape::{Color, Shape, Stroke, Text, Tone};
use super::{Node, Point, RING_GAP, Rect, Role};

/// The thickest rim, whatever the role.
const THICKEST_RIM: f64 = 2.5;

pub(super) struct StateLook<'a> {
    pub node: &'a Node,
    pub outline: Rect,
    /// The name as it fits.
    pub name: &'a str,
    pub font: f64,
    pub is_filled: bool,
}

impl StateLook<'_> {
    /// The state as a group, between the shapes that go `under` it and `over` it.
    pub(super) fn shape(&self, under: Option<Shape>, over: Vec<Shape>) -> Shape {
        let (node, outline) = (self.node, self.outline);
        let mut shapes = Vec::from_iter(under);
        let mut rim = Stroke::of(node.role);
        rim.width = rim.width.min(THICKEST_RIM);
        let (mut fill, mut writing) = (Color::Tint, Color::Ink);
        if self.is_filled {
            (fill, writing, rim.dashes) = (Color::Ink, Color::Paper, &[]);
        } else if let Some(group) = node.group {
            let class = Shape::stadium("class", outline, Color::Tint, Stroke::NONE);
            shapes.push(class.toned(Tone::nth(group)));
            fill = Color::Clear;
        }
        shapes.push(Shape::stadium("body", outline, fill, rim));
        if node.accepting {
            let ring = outline.grown(-RING_GAP.min(outline.height() / 10.0));
            let stroke = Stroke::solid(writing, 1.3);
            shapes.push(Shape::stadium("ring", ring, Color::Clear, stroke));
        }
        let name = Text::new(outline.center(), self.name, self.font).naming(&node.label);
        shapes.push(name.colored(writing).bold(self.is_filled).shape("name"));
        if let Some(group) = node.group {
            let corner = outline.max - Point::new(3.0, 3.0);
            shapes.push(badge(
                "badge",
                corner,
                &class_letters(group),
                Tone::nth(group),
            ));
        }
        shapes.extend(over);
        let part = if self.is_filled {
            "node occupied"
        } else {
            "node"
        };
        Shape::group(part, Tone::Role(node.role), shapes)
    }
}

pub(super) fn start_arrow(arrow: &super::Arrow) -> Shape {
    Shape::arrow("start", arrow, Stroke::of(Role::Plain)).toned(Tone::PLAIN)
}

/// A small disc with a letter or two in it.
pub(super) fn badge(part: &'static str, at: Point, letters: &str, tone: Tone) -> Shape {
    let reach = Point::new(
        if letters.chars().count() > 1 {
            14.0
        } else {
            10.5
        },
        10.5,
    );
    let outline = Rect::around([at - reach, at + reach]);
    let rim = Stroke::solid(Color::Paper, 1.5);
    let text = Text::new(at, letters, 13.0).colored(Color::Paper);
    let shapes = vec![
        Shape::stadium("disc", outline, Color::Ink, rim),
        text.bold(true).shape("mark"),
    ];
    Shape::group(part, tone, shapes)
}

/// The name on the badge of the nth class: A to Z, and then AA, AB and so on.
pub fn class_letters(group: usize) -> String {
    let mut letters = String::new();
    let mut rest = group + 1;
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    letters
}
