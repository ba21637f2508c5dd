//! All the geometry of a placed graph.
//!
//! Parts are drawn one by one, the least movable first, and each takes the cheapest of a few fixed
//! choices given what is already there. Nothing is random and nothing depends on an earlier figure,
//! so a drawing always looks the same.

mod arc;
mod arrow;
mod bends;
mod canvas;
mod labels;
mod node;
mod route;
mod satellites;
mod shapes;

use serde::{Deserialize, Serialize};

pub use arc::bend_through;
pub use arrow::Arrow;
pub(super) use canvas::cheapest;
use canvas::{Canvas, Part};
use labels::{Label, Perch};
pub(super) use node::RADIUS;
pub use node::{NodeShape, RING_GAP};
pub(super) use route::LOOP_STANCE;
use route::Route;

use super::geometry::tame;
use super::{EDGE_FONT, Graph, Placement, Point, Rect, text};

/// A figure that is shown small may set its text this large before labels begin to collide.
pub(super) const LARGEST_FONT: f64 = 20.0;

/// A graph ready to paint. `nodes` and `edges` are parallel to the graph's, and text positions are
/// centres.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub nodes: Vec<NodeShape>,
    pub edges: Vec<EdgeShape>,
    /// Holds all the ink.
    pub bounds: Rect,
    /// How crowded the labels are, at about 1 for each thing that one touches.
    pub(super) clutter: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EdgeShape {
    pub arrow: Arrow,
    pub label_at: Point,
    pub text: String,
    /// The point halfway along, where a handle belongs.
    pub middle: Point,
    /// The bend in force, whether given or chosen.
    pub bend: f64,
    pub(super) perch: Perch,
}

impl Figure {
    pub fn new(graph: &Graph, placement: &Placement) -> Self {
        let mut builder = FigureBuilder::new(graph, placement);
        builder.route_edges();
        for index in (0..graph.nodes.len()).filter(|&index| graph.nodes[index].start) {
            builder.place_start_arrow(index);
        }
        for (index, _) in graph.sound_edges().filter(|(_, edge)| edge.is_loop()) {
            builder.place_loop(index);
            builder.place_label(index);
        }
        // In the second round the early labels make way for the late ones.
        for _ in 0..2 {
            for index in 0..graph.edges.len() {
                builder.place_label(index);
            }
            for index in (0..graph.nodes.len()).filter(|&index| graph.nodes[index].tag.is_some()) {
                builder.place_tag(index);
            }
        }
        builder.finish()
    }

    /// The largest font in which every name still fits its state.
    pub fn largest_font(&self) -> f64 {
        let fitting =
            |node: &NodeShape| (2.0 * node.half_width - 5.0) / text::width(&node.text, 1.0);
        self.nodes.iter().map(fitting).fold(LARGEST_FONT, f64::min)
    }
}

/// A figure in the making. The vectors after `canvas` have one entry for each edge.
struct FigureBuilder<'a> {
    graph: &'a Graph,
    bends: &'a [Option<f64>],
    neighbors: Vec<Vec<usize>>,
    nodes: Vec<NodeShape>,
    canvas: Canvas,
    texts: Vec<String>,
    routes: Vec<Option<Route>>,
    arrows: Vec<Arrow>,
    labels: Vec<Label>,
}

impl<'a> FigureBuilder<'a> {
    fn new(graph: &'a Graph, placement: &'a Placement) -> Self {
        let centers = placement
            .positions
            .iter()
            .map(|point| point.tamed())
            .chain(std::iter::repeat(Point::default()));
        let nodes: Vec<_> = graph
            .nodes
            .iter()
            .zip(centers)
            .map(|(node, center)| NodeShape::new(node, center))
            .collect();
        let mut canvas = Canvas::default();
        for (index, node) in nodes.iter().enumerate() {
            canvas.draw(Part::State(index), vec![node.body()]);
        }
        let count = graph.edges.len();
        Self {
            graph,
            bends: &placement.bends,
            neighbors: graph.neighbors(),
            nodes,
            canvas,
            texts: graph
                .edges
                .iter()
                .map(|edge| text::fit(&edge.label, EDGE_FONT))
                .collect(),
            routes: vec![None; count],
            arrows: vec![Arrow::default(); count],
            labels: vec![Label::default(); count],
        }
    }

    fn given_bend(&self, index: usize) -> Option<f64> {
        self.bends
            .get(index)
            .copied()
            .flatten()
            .filter(|bend| bend.is_finite())
            .map(tame)
    }

    fn draw_edge(&mut self, index: usize, route: Route) {
        self.arrows[index] = route.arrow(self.graph.edges[index].role);
        self.canvas.draw(Part::Edge(index), route.body());
        self.canvas.draw(
            Part::Head(index),
            self.arrows[index].head_body().into_iter().collect(),
        );
        self.routes[index] = Some(route);
    }

    fn finish(self) -> Figure {
        let clutter = self.labels.iter().map(|label| label.crowding).sum();
        let mut edges = Vec::new();
        for (index, (arrow, text)) in self.arrows.into_iter().zip(self.texts).enumerate() {
            let label = self.labels[index];
            edges.push(match self.routes[index] {
                Some(route) => EdgeShape {
                    arrow,
                    label_at: label.at,
                    text,
                    middle: route.at(0.5),
                    bend: route.bend(),
                    perch: label.perch,
                },
                None => EdgeShape::default(),
            });
        }
        // The margin covers thick strokes, descenders and the bulge of an arc beyond its straight
        // pieces.
        Figure {
            nodes: self.nodes,
            edges,
            bounds: self.canvas.bounds().grown(4.0),
            clutter,
        }
    }
}
