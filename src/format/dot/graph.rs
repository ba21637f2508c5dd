//! A DOT graph, reduced to the attributes that say something about an automaton.

use super::lexer::Token;
use super::strings::value;
use crate::automaton::Strings;
use crate::format::source::is_one_of;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub name: Token<'a>,
    pub strict: bool,
    /// For each node, in the order of first mention, an index into `node_styles`.
    pub nodes: Vec<u32>,
    /// Nodes that look the same mostly share one.
    pub node_styles: Vec<NodeStyle<'a>>,
    /// The ID of each node, without its quotes.
    pub ids: Strings,
    /// Each in the direction of its arrowhead.
    pub edges: Vec<Edge>,
    /// Edges that look the same share one, so that each label is interpreted once.
    pub edge_styles: Vec<SharedStyle<'a>>,
    /// The project's own `alphabet="a < b"`.
    pub order: Option<Token<'a>>,
    /// The project's own `accepting=none`.
    pub none_accepts: bool,
}

impl<'a> Graph<'a> {
    pub fn style(&self, edge: &Edge) -> &EdgeStyle<'a> {
        &self.edge_styles[edge.style as usize].style
    }

    pub fn node_style(&self, node: usize) -> &NodeStyle<'a> {
        &self.node_styles[self.nodes[node] as usize]
    }

    /// The style of each node in turn.
    pub fn styles_of_nodes(&self) -> impl Iterator<Item = &NodeStyle<'a>> {
        (0..self.nodes.len()).map(|node| self.node_style(node))
    }

    /// Applies the attributes that are `given` to `node`.
    pub fn restyle(&mut self, node: usize, given: NodeStyle<'a>) {
        let mut style = *self.node_style(node);
        style.update(given);
        self.nodes[node] = self.add_node_style(style);
    }

    /// The index of `style` in `node_styles`, where it is added unless it is among the latest.
    pub fn add_node_style(&mut self, style: NodeStyle<'a>) -> u32 {
        const SEARCHED: usize = 4;
        let count = self.node_styles.len();
        for index in (count.saturating_sub(SEARCHED)..count).rev() {
            if self.node_styles[index] == style {
                return index as u32;
            }
        }
        self.node_styles.push(style);
        count as u32
    }

    /// The labels of the edges. Few of them repeat.
    pub fn labels(&self) -> impl Iterator<Item = Token<'a>> {
        self.edge_styles
            .iter()
            .filter_map(|shared| shared.style.label)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub from: u32,
    pub to: u32,
    /// An index into [`Graph::edge_styles`].
    pub style: u32,
}

pub(super) struct SharedStyle<'a> {
    pub style: EdgeStyle<'a>,
    /// The arrow of the first edge that has this style.
    pub first_arrow: Token<'a>,
}

/// One `key=value` in brackets.
#[derive(Clone, Copy)]
pub(super) struct Attribute<'a> {
    pub key: Token<'a>,
    pub value: Token<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Plain,
    Double,
    /// A dot, or no outline.
    Blank,
    Record,
}

/// What the attribute `style` says. `initial`, `accepting` and `final` are for TikZ, to which
/// dot2tex passes them on.
#[derive(Clone, Copy, Default, PartialEq)]
struct StyleWords {
    bold: bool,
    invisible: bool,
    filled: bool,
    initial: bool,
    accepting: bool,
}

/// Each field is empty until an attribute sets it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct NodeStyle<'a> {
    pub label: Option<Token<'a>>,
    pub position: Option<Token<'a>>,
    pub shape: Option<Shape>,
    color: Option<Token<'a>>,
    words: Option<StyleWords>,
    /// Holds nothing if it was reset to the shape's own number, as in the output of `dot`.
    outlines: Option<Option<u8>>,
    root: Option<bool>,
}

impl<'a> NodeStyle<'a> {
    pub fn of(attributes: &[Attribute<'a>]) -> Self {
        let mut style = NodeStyle::default();
        for &Attribute { key, value: token } in attributes {
            let text = || value(token).trim().to_ascii_lowercase();
            match &*lower_case(key) {
                "label" => style.label = Some(token),
                "pos" => style.position = Some(token),
                "fillcolor" => style.color = Some(token),
                "color" => style.color = style.color.or(Some(token)),
                "peripheries" => style.outlines = Some(text().parse().ok()),
                "root" | "initial" | "is_start" => {
                    style.root = Some(is_one_of(&text(), &["true", "yes", "1"]));
                }
                "style" => {
                    let text = text();
                    style.words = Some(StyleWords {
                        bold: text.contains("bold"),
                        invisible: text.contains("invis"),
                        filled: text.contains("filled"),
                        initial: text.contains("initial"),
                        accepting: text.contains("accepting") || text.contains("final"),
                    });
                }
                "shape" => style.shape = Some(Shape::named(&value(token))),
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
            color: given.color.or(self.color),
            words: given.words.or(self.words),
            outlines: given.outlines.or(self.outlines),
            root: given.root.or(self.root),
        };
    }

    pub fn text_length(&self) -> usize {
        let texts = [self.label, self.position, self.color];
        texts.into_iter().flatten().map(str::len).sum()
    }

    fn words(&self) -> StyleWords {
        self.words.unwrap_or_default()
    }

    pub fn root() -> Self {
        NodeStyle {
            root: Some(true),
            ..NodeStyle::default()
        }
    }

    pub fn is_root(&self) -> bool {
        self.root == Some(true) || self.words().initial
    }

    pub fn is_bold(&self) -> bool {
        self.words().bold
    }

    pub fn accepts(&self) -> bool {
        match self.outlines.flatten() {
            Some(outlines) => outlines > 1,
            None => self.shape == Some(Shape::Double) || self.words().accepting,
        }
    }

    /// Whether the node is drawn as something less than a state.
    pub fn is_blank(&self) -> bool {
        self.words().invisible || self.shape == Some(Shape::Blank)
    }

    /// The name of the node's colour, unless it is black on white.
    pub fn color(&self) -> Option<String> {
        let Some(token) = self.color else {
            return self.words().filled.then(|| "lightgrey".into());
        };
        let name = value(token).to_ascii_lowercase();
        (!is_one_of(&name, &["", "black", "white", "#000000", "#ffffff"])).then_some(name)
    }
}

impl Shape {
    fn named(name: &str) -> Shape {
        match name.trim() {
            name if is_one_of(name, &["doublecircle", "doubleoctagon"]) => Shape::Double,
            name if is_one_of(name, &["point", "none", "plaintext", "plain"]) => Shape::Blank,
            name if is_one_of(name, &["record", "mrecord"]) => Shape::Record,
            _ => Shape::Plain,
        }
    }
}

fn lower_case(key: Token<'_>) -> std::borrow::Cow<'_, str> {
    if key.bytes().all(|byte| byte.is_ascii_lowercase()) {
        key.into()
    } else {
        value(key).to_ascii_lowercase().into()
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Direction {
    #[default]
    Forward,
    None,
    Back,
    Both,
}

/// Which attribute gave an edge its label. A greater one wins.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Hash)]
enum LabelRank {
    #[default]
    Beside,
    Main,
    /// dot2tex prints `texlbl` in place of the label.
    Tex,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct EdgeStyle<'a> {
    /// Never an empty string.
    pub label: Option<Token<'a>>,
    label_rank: LabelRank,
    dir: Direction,
    lacks_head: bool,
    lacks_tail: bool,
    pub invisible: bool,
    /// The label has only spaces, which is how foma and HFST write the symbol for a space.
    pub spaces: bool,
}

impl<'a> EdgeStyle<'a> {
    /// Applies `attribute`, and tells whether it is one that matters.
    pub fn set(&mut self, attribute: Attribute<'a>) -> bool {
        let (token, text) = (attribute.value, value(attribute.value));
        let label = Some(token).filter(|_| !text.trim_ascii().is_empty());
        match &*lower_case(attribute.key) {
            "label" => {
                self.spaces = text == "  ";
                self.set_label(label, LabelRank::Main);
            }
            "texlbl" => self.set_label(label, LabelRank::Tex),
            "xlabel" | "taillabel" | "headlabel" if label.is_some() => {
                self.set_label(label, LabelRank::Beside);
            }
            "style" => self.invisible = text.to_ascii_lowercase().contains("invis"),
            "arrowhead" => self.lacks_head = text.eq_ignore_ascii_case("none"),
            "arrowtail" => self.lacks_tail = text.eq_ignore_ascii_case("none"),
            "dir" => {
                self.dir = match &*text.to_ascii_lowercase() {
                    "back" => Direction::Back,
                    "both" => Direction::Both,
                    "none" => Direction::None,
                    _ => Direction::Forward,
                }
            }
            _ => return false,
        }
        true
    }

    fn set_label(&mut self, label: Option<Token<'a>>, rank: LabelRank) {
        if label.is_some() && rank >= self.label_rank {
            (self.label, self.label_rank) = (label, rank);
        } else if rank == self.label_rank {
            (self.label, self.label_rank) = (None, LabelRank::Beside);
        }
    }

    /// Where the arrowheads point that are drawn.
    pub fn direction(&self) -> Direction {
        match (self.dir, self.lacks_head, self.lacks_tail) {
            (Direction::Both, true, true) | (Direction::Forward, true, _) => Direction::None,
            (Direction::Both, true, false) => Direction::Back,
            (Direction::Both, false, true) => Direction::Forward,
            (dir, ..) => dir,
        }
    }
}
