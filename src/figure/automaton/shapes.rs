//! A placed graph as shapes.

use super::{Arrow, Figure};
use crate::figure::shape::{Color, Course, Name, Shape, Shapes, Stroke, Subject, Text, Tone};
use crate::figure::state::{StateLook, badge, start_arrow};
use crate::figure::{EDGE_FONT, Graph, Point, Rect, Role, STATE_FONT, TAG_FONT, Token};

/// How far round a state, and how wide along an edge, the pointer still finds it.
const STATE_HALO: f64 = 6.0;
const EDGE_HALO: f64 = 16.0;

/// How far a token or a badge may stand out from its state.
const BADGE_REACH: f64 = 12.0;

const AREA_FONT: f64 = 24.0;

impl Figure {
    /// `graph` is the one that this figure was made from.
    pub fn shapes(&self, graph: &Graph) -> Shapes {
        let mut shapes = Shapes::within(self.bounds);
        shapes.steps = graph.steps;
        shapes.order = graph.order.clone();
        let mut tokens: Vec<&Token> = graph.tokens.iter().collect();
        tokens.retain(|token| token.node < graph.nodes.len());

        for (index, edge) in graph.sound_edges() {
            let placed = &self.edges[index];
            let course = Course {
                from: edge.from,
                to: edge.to,
                bend: placed.bend,
                label_fraction: placed.perch.fraction,
                label_on_left: placed.perch.on_left,
            };
            let ends = [edge.from, edge.to].map(|node| graph.nodes[node].key());
            shapes.add_between(
                "",
                ends,
                Subject::Edge(index, course),
                self.edge(graph, index),
            );
        }
        for (index, node) in graph.nodes.iter().enumerate() {
            // A plain token is shown by filling its node.
            let fills = |token: &&Token| token.node == index && token.role == Role::Plain;
            let shape = self.node(graph, index, node.marked || tokens.iter().any(fills));
            let item = shapes.add(node.key(), Subject::Node(index), shape);
            item.absorbs = node.absorbs.iter().map(|key| Name::of(key)).collect();
            if node.group.is_some() || !tokens.is_empty() {
                let reach = self.nodes[index].body().bounds().grown(BADGE_REACH);
                shapes.bounds = shapes.bounds.union(reach);
            }
        }
        for token in tokens.iter().filter(|token| token.role != Role::Plain) {
            let node = &self.nodes[token.node];
            let side = if token.role == Role::U { -1.0 } else { 1.0 };
            let at = node.center + Point::new(side * (node.half_width - 4.0), 3.0 - node.radius);
            let shape = badge("token", at, &token.label, Tone::Role(token.role));
            shapes.add(token.role.class(), Subject::Token(token.node), shape);
        }
        shapes
    }

    fn edge(&self, graph: &Graph, index: usize) -> Shape {
        let (edge, placed) = (&graph.edges[index], &self.edges[index]);
        let headless = Arrow {
            shaft: placed.arrow.shaft.clone(),
            head: Vec::new(),
        };
        let label = Text::new(placed.label_at, &placed.text, EDGE_FONT).cut_from(&edge.label);
        let shapes = vec![
            Shape::arrow("halo", &headless, Stroke::solid(Color::Clear, EDGE_HALO)),
            Shape::arrow("arrow", &placed.arrow, Stroke::of(edge.role)),
            label.bold(edge.role.on_cycle()).shape("label"),
        ];
        Shape::group("edge", Tone::Role(edge.role), shapes)
    }

    fn node(&self, graph: &Graph, index: usize, is_filled: bool) -> Shape {
        let (node, placed) = (&graph.nodes[index], &self.nodes[index]);
        let outline = placed.body().bounds();
        let mut satellites = Vec::from_iter(placed.start_arrow.as_ref().map(start_arrow));
        if let (Some(at), Some(whole)) = (placed.tag_at, &node.tag) {
            let tag = Text::new(at, &placed.tag, TAG_FONT).naming(whole);
            let tag = if node.role.on_cycle() {
                tag.bold(true)
            } else {
                tag.colored(Color::Muted)
            };
            satellites.push(tag.shape("tag"));
        }
        let halo = Shape::stadium(
            "halo",
            outline.grown(STATE_HALO),
            Color::Clear,
            Stroke::NONE,
        );
        let look = StateLook {
            node,
            outline,
            name: &placed.text,
            font: STATE_FONT,
            is_filled,
        };
        look.shape(Some(halo), satellites)
    }
}

impl Shapes {
    /// The figure in front of some titled areas.
    pub fn over_areas(self, areas: &[(String, Rect)]) -> Self {
        let mut all = Shapes {
            items: Vec::new(),
            ..self
        };
        for (title, rect) in areas {
            let at = Point::new(rect.center().x, rect.min.y + AREA_FONT + 2.0);
            let text = Text::new(at, title, AREA_FONT).colored(Color::Muted);
            let rim = Stroke::solid(Color::Guide, 2.0);
            let shapes = vec![
                Shape::rounded("ground", *rect, 14.0, Color::Shade, rim),
                text.bold(true).shape("area-title"),
            ];
            all.decorate(title, Shape::group("area", Tone::PLAIN, shapes));
            all.bounds = all.bounds.union(*rect);
        }
        all.items.extend(self.items);
        all
    }
}
