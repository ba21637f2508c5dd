//! A DOT graph, reduced to the attributes that say something about an automaton.

use std::ops::Range;

use super::lexer::Token;
use super::strings::value;
use crate::format::source::is_one_of;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub strict: bool,
    pub nodes: Vec<(Token<'a>, NodeStyle<'a>)>,
    /// Every mention of a node, in order, so that a subgraph is a range of them.
    pub mentions: Vec<u32>,
    pub bundles: Vec<Bundle<'a>>,
    /// The project's own `alphabet="a < b"`.
    pub order: Option<Token<'a>>,
    /// The project's own `accepting=none`.
    pub none_accepts: bool,
}

/// The edges from each of some mentions to each of others. They stay folded until their number has
/// been checked.
pub(super) struct Bundle<'a> {
    pub tails: Range<usize>,
    pub heads: Range<usize>,
    pub arrow: Token<'a>,
    pub style: EdgeStyle<'a>,
}

impl Graph<'_> {
    /// The edges of `bundle` in the direction of their arrowheads.
    pub fn edges(&self, bundle: &Bundle) -> impl Iterator<Item = (usize, usize)> {
        let (tails, heads) = (
            &self.mentions[bundle.tails.clone()],
            &self.mentions[bundle.heads.clone()],
        );
        let (forward, back) = (
            bundle.style.direction != Direction::Back,
            bundle.style.direction >= Direction::Back,
        );
        let sides = [
            forward.then_some((tails, heads)),
            back.then_some((heads, tails)),
        ];
        let sides = sides.into_iter().flatten();
        sides.flat_map(|(from, to)| {
            from.iter()
                .flat_map(move |&a| to.iter().map(move |&b| (a as usize, b as usize)))
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Plain,
    Double,
    /// A dot, or no outline.
    Blank,
    Record,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stroke {
    Plain,
    Bold,
    Invisible,
}

/// Each field is empty until an attribute sets it.
#[derive(Clone, Copy, Default)]
pub(super) struct NodeStyle<'a> {
    pub label: Option<Token<'a>>,
    pub position: Option<Token<'a>>,
    pub shape: Option<Shape>,
    pub stroke: Option<Stroke>,
    /// Holds nothing if it was reset to the shape's own number, as in the output of `dot`.
    outlines: Option<Option<u8>>,
    root: Option<bool>,
}

impl<'a> NodeStyle<'a> {
    pub fn of(attributes: &[(String, Token<'a>)]) -> Self {
        let mut style = NodeStyle::default();
        for &(ref key, token) in attributes {
            let text = || value(token).trim().to_ascii_lowercase();
            match &**key {
                "label" => style.label = Some(token),
                "pos" => style.position = Some(token),
                "peripheries" => style.outlines = Some(text().parse().ok()),
                "root" | "initial" => style.root = Some(is_one_of(&text(), &["true", "yes", "1"])),
                "style" if text().contains("invis") => style.stroke = Some(Stroke::Invisible),
                "style" => {
                    style.stroke = Some(if text().contains("bold") {
                        Stroke::Bold
                    } else {
                        Stroke::Plain
                    })
                }
                "shape" => {
                    style.shape = Some(match &*text() {
                        "doublecircle" | "doubleoctagon" => Shape::Double,
                        "point" | "none" | "plaintext" | "plain" => Shape::Blank,
                        "record" | "mrecord" => Shape::Record,
                        _ => Shape::Plain,
                    });
                }
                _ => {}
            }
        }
        style
    }

    pub fn update(&mut self, given: Self) {
        *self = NodeStyle {
            label: given.label.or(self.label),
            position: given.position.or(self.position),
            shape: given.shape.or(self.shape),
            stroke: given.stroke.or(self.stroke),
            outlines: given.outlines.or(self.outlines),
            root: given.root.or(self.root),
        };
    }

    pub fn make_root(&mut self) {
        self.root = Some(true);
    }

    pub fn is_root(&self) -> bool {
        self.root == Some(true)
    }

    pub fn accepts(&self) -> bool {
        self.outlines
            .flatten()
            .map_or(self.shape == Some(Shape::Double), |outlines| outlines > 1)
    }

    /// Whether the node is drawn as something less than a state.
    pub fn is_blank(&self) -> bool {
        self.stroke == Some(Stroke::Invisible) || self.shape == Some(Shape::Blank)
    }
}

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Direction {
    #[default]
    Forward,
    None,
    Back,
    Both,
}

#[derive(Clone, Copy, Default)]
pub(super) struct EdgeStyle<'a> {
    /// Never an empty string.
    pub label: Option<Token<'a>>,
    /// Whether `label` is the main one, which wins over those beside the edge.
    main_label: bool,
    pub direction: Direction,
    pub invisible: bool,
}

impl<'a> EdgeStyle<'a> {
    pub fn set(&mut self, key: &str, token: Token<'a>) {
        let text = value(token);
        let given = !text.trim().is_empty();
        match key {
            "label" if given || self.main_label => {
                (self.label, self.main_label) = (given.then_some(token), given)
            }
            "xlabel" | "taillabel" | "headlabel" if given && !self.main_label => {
                self.label = Some(token)
            }
            "style" => self.invisible = text.to_ascii_lowercase().contains("invis"),
            "dir" => {
                self.direction = match &*text.to_ascii_lowercase() {
                    "back" => Direction::Back,
                    "both" => Direction::Both,
                    "none" => Direction::None,
                    _ => Direction::Forward,
                }
            }
            _ => {}
        }
    }
}
