//! Keeps a graph readable in a small panel: whole if it can be, and else the part that matters.
//!
//! [`Fitting::new`] tries layouts, which can take a fifth of a second, so the page runs it in a
//! worker. [`Fitting::apply`] is cheap, and one fitting serves all the frames that it can.

use serde::{Deserialize, Serialize};

use super::automaton::LARGEST_FONT;
use super::geometry::cross;
use super::layout::on_an_ellipse;
use super::view::{View, surroundings};
use super::{Edge, Figure, Graph, Node, Placement, Point, Rect, Role, Token, layout};
use crate::numbers::grouped;

/// No name is shown smaller than this many pixels.
pub const SMALLEST_TEXT: f64 = 11.2;

/// The pixels that a state takes with its share of the edges, at the least.
const AREA_OF_A_STATE: f64 = 2_800.0;

/// A larger graph is slow to lay out, and no clearer.
const MOST_TO_LAY_OUT: usize = 30;

/// A layout may be squeezed as long as every edge stays this long, states stay this far apart, and
/// each edge gains no more than this much clutter.
const SHORTEST_EDGE: f64 = 25.0;
const NARROWEST_GAP: f64 = 10.0;
const CLUTTER_OF_AN_EDGE: f64 = 0.3;

const WIDEST_STRETCH: f64 = 1.3;

/// A graph with no more states than this is worth seeing whole, even with twice the clutter.
const FEW_STATES: usize = 14;

/// An ellipse starts at about the size that fills the room when its names are at their smallest.
const ELLIPSE_TO_ROOM: f64 = 1.6;

/// The least scale at which the names of a figure can be read.
pub fn least_scale(figure: &Figure) -> f64 {
    SMALLEST_TEXT / figure.largest_font()
}

/// Whether the figure of `graph` can be read within `room`, and its edges followed.
pub fn is_legible(graph: &Graph, figure: &Figure, room: Point) -> bool {
    let size = Point::new(figure.bounds.width(), figure.bounds.height()) * least_scale(figure);
    size.x <= room.x && size.y <= room.y && !is_tangle(graph, figure)
}

/// A quick test that every view passes whose figure is legible.
pub fn may_be_legible(view: &View, room: Point) -> bool {
    let centers = &view.placement.positions;
    let bounds = Rect::around(centers.iter().map(|center| center.tamed()));
    let size = Point::new(bounds.width(), bounds.height()) * (SMALLEST_TEXT / LARGEST_FONT);
    size.x <= room.x && size.y <= room.y
}

/// Whether it has many states, and more than 18 crossings and one for every three edges.
fn is_tangle(graph: &Graph, figure: &Figure) -> bool {
    let mut links: Vec<[Point; 2]> = Vec::new();
    let mut crossings = 0;
    for (_, edge) in graph.sound_edges() {
        let [from, to] = [edge.from, edge.to].map(|node| figure.nodes[node].center);
        if !links.contains(&[to, from]) {
            crossings += links
                .iter()
                .filter(|[a, b]| cross(from, to, *a, *b))
                .count();
            links.push([from, to]);
        }
    }
    graph.nodes.len() > FEW_STATES && 3 * crossings > graph.edges.len().max(54)
}

/// The nodes to show, by their keys, and where they go.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fitting(Vec<(String, Point)>);

impl Fitting {
    /// As much of `view` as can be read in a panel: all of it in `room`, or else a part in
    /// `room_for_part`, which is what a caption leaves.
    pub fn new(view: &View, room: Point, room_for_part: Point) -> Self {
        let whole = &view.graph;
        // The arrangement that it came with may be the user's own.
        if let Some(positions) = squeezed(whole, view.placement.positions.clone(), room) {
            return Fitting::of(whole, positions);
        }
        let capacity = (room.x * room.y / AREA_OF_A_STATE) as usize;
        let mut count = capacity.clamp(2, MOST_TO_LAY_OUT).min(whole.nodes.len());
        loop {
            let is_whole = count == whole.nodes.len();
            let room = if is_whole { room } else { room_for_part };
            let part = part_of(whole, &nodes_that_matter(whole, count));
            let positions = layout(&part, room.x / room.y);
            let shown = part.nodes.len();
            let mut found = squeezed(&part, positions.clone(), room);
            if is_whole && shown <= FEW_STATES {
                let flatter = || layout(&part, 2.0 * room.x / room.y);
                let ellipse = || on_an_ellipse(&part, room * ELLIPSE_TO_ROOM);
                found = found
                    .or_else(|| squeezed(&part, flatter(), room))
                    .or_else(|| squeezed(&part, ellipse(), room));
            }
            match found {
                Some(positions) => return Fitting::of(&part, positions),
                None if shown <= 2 => return Fitting::of(&part, positions),
                None => count = (shown * 4 / 5).max(2),
            }
        }
    }

    fn of(graph: &Graph, positions: Vec<Point>) -> Self {
        let keys = graph.nodes.iter().map(|node| node.key().into());
        Fitting(keys.zip(positions).collect())
    }

    fn position(&self, key: &str) -> Option<Point> {
        Some(self.0.iter().find(|(own, _)| own == key)?.1)
    }

    /// Whether `graph` still has most of the nodes that this places.
    pub fn is_mostly_within(&self, graph: &Graph) -> bool {
        let is_placed = |node: &&Node| self.position(node.key()).is_some();
        2 * graph.nodes.iter().filter(is_placed).count() > self.0.len()
    }

    /// Whether a fitting that was made for `earlier` will do for `graph`: that has no new node or
    /// edge, and what matters most in it is shown.
    pub fn serves(&self, earlier: &Graph, graph: &Graph) -> bool {
        let earlier_index = |node: &Node| {
            let mut nodes = earlier.nodes.iter();
            nodes.position(|other| other.key() == node.key())
        };
        let Some(twins) = graph
            .nodes
            .iter()
            .map(earlier_index)
            .collect::<Option<Vec<_>>>()
        else {
            return false;
        };
        let is_old = |(_, edge): (usize, &Edge)| {
            let ends = (twins[edge.from], twins[edge.to]);
            earlier
                .edges
                .iter()
                .any(|other| (other.from, other.to) == ends)
        };
        let is_shown = |node: &usize| self.position(graph.nodes[*node].key()).is_some();
        let shown = (0..graph.nodes.len()).filter(is_shown).count();
        graph.sound_edges().all(is_old)
            && seeds(graph).iter().take(self.0.len()).all(is_shown)
            && (shown == graph.nodes.len() || 2 * shown > self.0.len())
    }

    /// The nodes of `view` that this has a place for. `noun` is what they are, in the plural.
    pub fn apply(&self, view: &View, noun: &str) -> View {
        let placed = |(index, node): (usize, &Node)| Some((index, self.position(node.key())?));
        let (nodes, positions): (Vec<usize>, Vec<Point>) = view
            .graph
            .nodes
            .iter()
            .enumerate()
            .filter_map(placed)
            .unzip();
        let graph = part_of(&view.graph, &nodes);
        let states = |&node: &usize| view.states.get(node).cloned().unwrap_or_default();
        let caption = if nodes.len() < view.graph.nodes.len() {
            let total = view.total.max(view.graph.nodes.len() as u64);
            Some(part_caption(&graph, total, noun))
        } else {
            view.caption.clone()
        };
        View {
            graph,
            placement: positions.into(),
            states: nodes.iter().map(states).collect(),
            total: view.total,
            caption,
        }
    }
}

/// The positions, drawn together as far as `room` needs. `None` if that cannot be read.
fn squeezed(graph: &Graph, positions: Vec<Point>, room: Point) -> Option<Vec<Point>> {
    let mut placement = Placement::from(positions);
    let mut figure = Figure::new(graph, &placement);
    let tolerance = if graph.nodes.len() > FEW_STATES {
        1.0
    } else {
        2.0
    };
    let most_clutter = figure.clutter + tolerance * CLUTTER_OF_AN_EDGE * graph.edges.len() as f64;
    // Loops and labels move when the states do, so it can take a few rounds.
    for round in 0..5 {
        if is_legible(graph, &figure, room) {
            return Some(placement.positions);
        }
        if is_tangle(graph, &figure) {
            return None;
        }
        let centers = Rect::around(placement.positions.iter().copied());
        let spare = room * (0.99 / least_scale(&figure))
            - Point::new(figure.bounds.width(), figure.bounds.height());
        // Room to spare in one direction makes up for some of what the other lacks.
        let most = if round == 0 { WIDEST_STRETCH } else { 1.0 };
        let factor = |spare: f64, span: f64| (1.0 + spare / span.max(1.0)).min(most);
        let factor = Point::new(
            factor(spare.x, centers.width()),
            factor(spare.y, centers.height()),
        );
        if factor.x.min(factor.y) <= 0.0 {
            return None;
        }
        for position in &mut placement.positions {
            *position = Point::new(position.x * factor.x, position.y * factor.y);
        }
        figure = Figure::new(graph, &placement);
        if figure.clutter > most_clutter || is_cramped(graph, &figure) {
            return None;
        }
    }
    None
}

fn is_cramped(graph: &Graph, figure: &Figure) -> bool {
    let gap = |a: usize, b: usize| figure.nodes[a].body().gap(figure.nodes[b].body());
    let is_short = |edge: &Edge| !edge.is_loop() && gap(edge.from, edge.to) < SHORTEST_EDGE;
    graph.sound_edges().any(|(_, edge)| is_short(edge))
        || (0..figure.nodes.len()).any(|a| (0..a).any(|b| gap(a, b) < NARROWEST_GAP))
}

/// What a picture of only `part` of `total` nodes says of itself.
pub fn part_caption(part: &Graph, total: u64, noun: &str) -> String {
    let has = |test: fn(&Node) -> bool| part.nodes.iter().any(test);
    let place = if part.edges.iter().any(Edge::is_shortcut) {
        "; “…” skips some of the cycle"
    } else if has(|node| node.role.on_cycle()) {
        ", with the cycle"
    } else if has(|node| node.role == Role::Clash) {
        ", near the conflict"
    } else if has(|node| node.start) {
        ", near the start"
    } else {
        ""
    };
    let (shown, total) = (part.nodes.len(), grouped(total));
    format!("Part shown: {shown} of {total} {noun}{place}.")
}

fn is_highlighted(role: Role) -> bool {
    role.on_cycle() || role == Role::Clash
}

/// The nodes that must be shown: those with tokens, the first of each highlight, or else the start.
fn seeds(graph: &Graph) -> Vec<usize> {
    let tokens = graph.tokens.iter().map(|token| token.node);
    let mut seeds: Vec<usize> = tokens.filter(|&node| node < graph.nodes.len()).collect();
    for role in [Role::U, Role::V, Role::Both, Role::Clash] {
        let has_token = seeds.iter().any(|&node| graph.nodes[node].role == role);
        if !has_token {
            seeds.extend(graph.nodes.iter().position(|node| node.role == role));
        }
    }
    seeds.extend(graph.nodes.iter().position(|node| node.marked));
    if seeds.is_empty() && !graph.nodes.is_empty() {
        seeds.push(graph.nodes.iter().position(|node| node.start).unwrap_or(0));
    }
    seeds
}

/// `count` nodes round the seeds, in the order of their indices.
fn nodes_that_matter(graph: &Graph, count: usize) -> Vec<usize> {
    // Follow the highlighted edges first, so that what is shown of a cycle hangs together.
    let along_highlights = |node: usize| {
        let edges = graph.sound_edges().map(|(_, edge)| edge);
        let onward = edges.filter(move |edge| edge.from == node && is_highlighted(edge.role));
        onward.map(|edge| edge.to)
    };
    let mut nodes = surroundings(seeds(graph).into_iter(), count, along_highlights);
    let neighbors = graph.neighbors();
    let mut strangers = 0..graph.nodes.len();
    loop {
        nodes = surroundings(nodes.into_iter(), count, |node| {
            neighbors[node].iter().copied()
        });
        match strangers.find(|node| !nodes.contains(node)) {
            Some(stranger) if nodes.len() < count => nodes.push(stranger),
            _ => break,
        }
    }
    (0..graph.nodes.len())
        .filter(|node| nodes.contains(node))
        .collect()
}

/// These nodes with the edges between them. Where the cycle leaves them, a shortcut leads to where
/// it comes back, so that it stays closed.
fn part_of(whole: &Graph, nodes: &[usize]) -> Graph {
    let renumbered = |node: usize| nodes.iter().position(|&shown| shown == node);
    let mut part = Graph {
        nodes: nodes
            .iter()
            .map(|&node| whole.nodes[node].clone())
            .collect(),
        steps: whole.steps,
        ..Graph::default()
    };
    for token in &whole.tokens {
        let moved = |node| Token {
            node,
            ..token.clone()
        };
        part.tokens.extend(renumbered(token.node).map(moved));
    }
    let mut exits = Vec::new();
    for edge in &whole.edges {
        match (renumbered(edge.from), renumbered(edge.to)) {
            (Some(from), Some(to)) => part.edges.push(Edge {
                from,
                to,
                ..edge.clone()
            }),
            (Some(from), None) if edge.role.on_cycle() => exits.push((from, edge)),
            _ => {}
        }
    }
    let onward = |node: usize| {
        let edges = whole.edges.iter();
        let on_cycle = edges.filter(move |edge| edge.from == node && edge.role.on_cycle());
        on_cycle.map(|edge| edge.to)
    };
    for (from, exit) in exits {
        let ahead = surroundings([exit.to].into_iter(), whole.nodes.len(), onward);
        if let Some(to) = ahead.into_iter().find_map(renumbered) {
            part.add_shortcut(from, to, &exit.label, exit.role);
        }
    }
    part
}
