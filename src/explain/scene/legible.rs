//! Keeps a graph readable in a small panel: whole if it fits, and else the part that matters.

use std::rc::Rc;

use crate::figure::view::{View, surroundings};
use crate::figure::{Edge, Figure, Graph, Placement, Point, Role, layout};
use crate::numbers::grouped;

/// No name is shown smaller than this many pixels.
pub const SMALLEST_TEXT: f64 = 11.2;

/// The area that a state takes in a layout with its share of the edges, at the least.
const AREA_OF_A_STATE: f64 = 15_000.0;

/// A larger excerpt is slow to lay out, and no clearer.
const LARGEST_EXCERPT: usize = 24;

/// A panel that has grown by less than this factor keeps its excerpt.
const GROWTH_WORTH_A_LAYOUT: f64 = 1.15;

/// The least scale at which the names of a figure can be read.
pub fn least_scale(figure: &Figure) -> f64 {
    SMALLEST_TEXT / figure.largest_font()
}

/// Whether the whole figure can be read within `room`.
pub fn is_legible(figure: &Figure, room: Point) -> bool {
    let scale = least_scale(figure);
    figure.bounds.width() * scale <= room.x && figure.bounds.height() * scale <= room.y
}

/// The largest part of a view that can be read within some room, laid out for that shape. It begins
/// with the highlighted states, or with the start.
pub struct Excerpt {
    pub view: Rc<View>,
    pub figure: Rc<Figure>,
    /// The room that it was laid out for, and how many nodes the whole view had.
    room: Point,
    whole_nodes: usize,
}

impl Excerpt {
    /// `noun` is what the nodes are, in the plural. The layouts can block the page for a fifth of
    /// a second, so that of an `earlier` excerpt is kept as long as it serves.
    pub fn new(whole: &View, room: Point, noun: &str, earlier: Option<&Excerpt>) -> Self {
        let capacity = room.x * room.y / (AREA_OF_A_STATE * 0.3);
        let mut count = (capacity as usize).clamp(2, LARGEST_EXCERPT);
        if let Some(kept) = earlier.and_then(|earlier| earlier.kept_for(whole, room, noun)) {
            if is_legible(&kept.figure, room) {
                return kept;
            }
            count = count.min(kept.view.graph.nodes.len());
        }
        loop {
            let mut part = part_of(whole, count, noun);
            let shown = part.graph.nodes.len();
            part.placement = layout(&part.graph, room.x / room.y).into();
            let excerpt = Excerpt::placed(part, room, whole);
            if shown <= 2 || is_legible(&excerpt.figure, room) {
                return excerpt;
            }
            count = shown * 4 / 5;
        }
    }

    fn placed(part: View, room: Point, whole: &View) -> Self {
        Excerpt {
            figure: Figure::new(&part.graph, &part.placement).into(),
            view: part.into(),
            room,
            whole_nodes: whole.graph.nodes.len(),
        }
    }

    /// This layout on the same part of `whole`, unless that has other edges or much more `room`.
    fn kept_for(&self, whole: &View, room: Point, noun: &str) -> Option<Self> {
        let most = self.room * GROWTH_WORTH_A_LAYOUT;
        if room.x > most.x || room.y > most.y || whole.graph.nodes.len() != self.whole_nodes {
            return None;
        }
        let old = &self.view.graph;
        let mut part = part_of(whole, old.nodes.len(), noun);
        let ends = |edge: &Edge| (edge.from, edge.to);
        let has_same_edges = part
            .graph
            .edges
            .iter()
            .map(ends)
            .eq(old.edges.iter().map(ends));
        if part.graph.nodes.len() != old.nodes.len() || !has_same_edges {
            return None;
        }
        part.placement = self.view.placement.clone();
        Some(Excerpt::placed(part, self.room, whole))
    }
}

fn caption(view: &View, shown: usize, noun: &str) -> Option<String> {
    if shown == view.graph.nodes.len() {
        return view.caption.clone();
    }
    let has_role = |test: fn(Role) -> bool| view.graph.nodes.iter().any(|node| test(node.role));
    let place = if has_role(Role::on_cycle) {
        ", near the cycle"
    } else if has_role(is_highlighted) {
        ", near the conflict"
    } else if view.graph.nodes.iter().any(|node| node.start) {
        ", near the start"
    } else {
        ""
    };
    let total = grouped(view.total);
    Some(format!(
        "Too large to draw: {shown} of {total} {noun}{place}."
    ))
}

fn is_highlighted(role: Role) -> bool {
    role.on_cycle() || role == Role::Clash
}

/// Up to `count` nodes round the cycle, the conflict or the start, in the order of their indices.
fn nodes_near_highlights(graph: &Graph, count: usize) -> Vec<usize> {
    let all = 0..graph.nodes.len();
    if count >= all.len() {
        return all.collect();
    }
    let first_with = |role: Role| graph.nodes.iter().position(|node| node.role == role);
    let roles = [Role::U, Role::V, Role::Both, Role::Clash];
    let mut seeds: Vec<usize> = roles.into_iter().filter_map(first_with).collect();
    if seeds.is_empty() {
        seeds.push(graph.nodes.iter().position(|node| node.start).unwrap_or(0));
    }
    // Follow the highlighted edges first, so that what is shown of a cycle hangs together.
    let along_highlights = |node: usize| {
        let onward = move |edge: &&Edge| edge.from == node && is_highlighted(edge.role);
        graph.edges.iter().filter(onward).map(|edge| edge.to)
    };
    let core = surroundings(seeds.into_iter(), count, along_highlights);
    let neighbors = graph.neighbors();
    let mut nodes = surroundings(core.into_iter(), count, |node| {
        neighbors[node].iter().copied()
    });
    nodes.sort_unstable();
    nodes
}

/// Up to `count` nodes of `view` with the edges between them, not yet laid out.
fn part_of(view: &View, count: usize, noun: &str) -> View {
    let nodes = nodes_near_highlights(&view.graph, count);
    let renumbered = |edge: &Edge| {
        Some(Edge {
            from: nodes.binary_search(&edge.from).ok()?,
            to: nodes.binary_search(&edge.to).ok()?,
            ..edge.clone()
        })
    };
    let graph = Graph {
        nodes: nodes
            .iter()
            .map(|&node| view.graph.nodes[node].clone())
            .collect(),
        edges: view.graph.edges.iter().filter_map(renumbered).collect(),
        ..Graph::default()
    };
    let states = |&node: &usize| view.states.get(node).cloned().unwrap_or_default();
    View {
        graph,
        placement: Placement::default(),
        states: nodes.iter().map(states).collect(),
        total: view.total,
        caption: caption(view, nodes.len(), noun),
    }
}
