//! Chooses how far each ordinary edge bends.

use rustc_hash::FxHashMap;

use super::FigureBuilder;
use super::arc::CircularArc;
use super::canvas::{Part, cheapest};
use super::route::Route;
use crate::figure::geometry::Capsule;
use crate::figure::{Edge, NodeShape, Point};

/// An edge that passes closer to a state than this looks for a way round.
const TOO_CLOSE: f64 = 7.0;
/// The room that an edge on its way round would like to leave.
const ROOMY: f64 = 18.0;
/// The least distance between the middles of opposite edges.
const APART: f64 = 20.0;
/// The room that a loop and its label take.
const LOOP_ROOM: f64 = 54.0;
/// A figure with more edges than this weighs fewer detours for each, to keep up with the pointer.
const SMALL: usize = 40;

/// The free space between an arc and a state. Beyond `ROOMY` it may be an underestimate.
fn gap(arc: &CircularArc, node: &NodeShape) -> f64 {
    let (from_center, reach) = (arc.distance(node.center), node.half_width - node.radius);
    if reach == 0.0 || from_center > node.half_width + ROOMY {
        return from_center - node.half_width;
    }
    // A stadium counts as a row of circles.
    let (body, steps) = (node.body(), (reach / 7.0).ceil());
    let centers = (0..=steps as usize).map(|step| body.a.towards(body.b, step as f64 / steps));
    centers
        .map(|center| arc.distance(center))
        .fold(from_center, f64::min)
        - node.radius
}

impl FigureBuilder<'_> {
    /// Routes the edges that have a free path first, and then the others among them, shortest
    /// first, so that long detours nest round short ones.
    pub(super) fn route_edges(&mut self) {
        let edges = || self.graph.sound_edges().filter(|(_, edge)| !edge.is_loop());
        let indices: FxHashMap<_, _> = edges()
            .map(|(index, edge)| ((edge.from, edge.to), index))
            .collect();
        let mut blocked = Vec::new();
        for (index, edge) in edges() {
            let opposite = indices.get(&(edge.to, edge.from)).copied();
            let half_chord = self.arc(edge, 0.0).half_chord;
            let natural = if opposite.is_some() {
                (half_chord * 0.25).clamp(13.0, 22.0)
            } else {
                0.0
            };
            let arc = self.arc(edge, natural);
            let is_free = || {
                let clash = opposite
                    .and_then(|other| self.given_bend(other))
                    .is_some_and(|b| (b + natural).abs() < APART);
                !clash
                    && self
                        .bystanders(edge)
                        .all(|node| gap(&arc, node) >= TOO_CLOSE)
            };
            match self
                .given_bend(index)
                .or_else(|| is_free().then_some(natural))
            {
                Some(bend) => self.draw_edge(index, self.route(edge, bend)),
                None => blocked.push((half_chord.round() as u32, index, opposite)),
            }
        }
        blocked.sort_unstable();
        let looped: Vec<usize> = self
            .graph
            .sound_edges()
            .filter(|(_, edge)| edge.is_loop())
            .map(|(_, edge)| edge.from)
            .collect();
        for (_, index, opposite) in blocked {
            let edge = &self.graph.edges[index];
            let opposite_bend = opposite
                .and_then(|other| self.routes[other])
                .map(|route| route.bend());
            self.draw_edge(
                index,
                self.route(edge, self.detour(edge, opposite_bend, &looped)),
            );
        }
    }

    fn arc(&self, edge: &Edge, bend: f64) -> CircularArc {
        CircularArc::new(
            self.nodes[edge.from].center,
            self.nodes[edge.to].center,
            bend,
        )
    }

    fn route(&self, edge: &Edge, bend: f64) -> Route {
        Route::between(&self.nodes[edge.from], &self.nodes[edge.to], bend)
    }

    /// The states that an edge does not join.
    fn bystanders(&self, edge: &Edge) -> impl Iterator<Item = &NodeShape> {
        self.nodes
            .iter()
            .enumerate()
            .filter(|&(node, _)| node != edge.from && node != edge.to)
            .map(|(_, shape)| shape)
    }

    fn detour(&self, edge: &Edge, opposite_bend: Option<f64>, looped: &[usize]) -> f64 {
        let chord = self.arc(edge, 0.0);
        // An arc strays from its chord by no more than its bend, so a small bend need not look at
        // distant states.
        let mut nearest: Vec<_> = self
            .bystanders(edge)
            .map(|node| (gap(&chord, node), node))
            .collect();
        nearest.sort_by(|a, b| a.0.total_cmp(&b.0));
        let price = |bend: f64| {
            let arc = self.arc(edge, bend);
            let gaps = nearest
                .iter()
                .take_while(|&&(from_chord, _)| from_chord < bend.abs() + ROOMY)
                .map(|&(_, node)| gap(&arc, node));
            let squeeze = |gap: f64| (1.0 - gap / ROOMY).powi(2) * 4.0 + (4.0 - gap).max(0.0) * 3.0;
            let crowding: f64 = gaps.filter(|&gap| gap < ROOMY).map(squeeze).sum();
            // Bending left puts forward edges above a row of states and backward edges below it.
            crowding + bend.abs() / 40.0 + if bend < 0.0 { 0.2 } else { 0.0 }
        };
        let step = (chord.half_chord / 16.0).clamp(6.0, 12.0);
        let bends = (0..=22)
            .flat_map(|rung| [1.0, -1.0].map(|side| side * step * f64::from(rung)))
            .skip(1);
        let bends =
            bends.filter(|bend| opposite_bend.is_none_or(|other| (bend + other).abs() >= APART));
        let mut choices: Vec<(f64, f64)> = bends.map(|bend| (price(bend), bend)).collect();
        choices.sort_by(|a, b| a.0.total_cmp(&b.0));
        choices.truncate(if self.graph.edges.len() <= SMALL {
            24
        } else {
            5
        });
        cheapest(choices, |&mut bend| self.trouble(edge, bend, looped)).unwrap_or_default()
    }

    /// What a detour would do to the edges already drawn, and to the loops and start arrows still
    /// to come.
    fn trouble(&self, edge: &Edge, bend: f64, looped: &[usize]) -> f64 {
        let (arc, route) = (self.arc(edge, bend), self.route(edge, bend));
        // Running alongside another edge, or ending on its head, is harder to read than crossing
        // it. Along the middle there must be room for a label between the two.
        let probe = |(t, margin)| {
            self.canvas.crowding(
                Capsule::level(route.at(t), 0.0, 0.0),
                margin,
                Part::State(edge.to),
            )
        };
        let alongside: f64 = [(0.27, 36.0), (0.5, 26.0), (0.73, 36.0), (0.97, 16.0)]
            .map(probe)
            .iter()
            .sum();
        let far_side = (route.at(0.0) - route.at(1.0)).unit().left() * (bend.signum() * LOOP_ROOM);
        let shuts_in = |&&node: &&usize| {
            let shape = &self.nodes[node];
            let refuge = Capsule::level(shape.center + far_side, 0.0, 14.0);
            node != edge.from
                && node != edge.to
                && gap(&arc, shape) < LOOP_ROOM
                && self.canvas.crowding(refuge, 6.0, Part::State(node)) > 0.5
        };
        let starts = self
            .graph
            .nodes
            .iter()
            .zip(&self.nodes)
            .filter(|(node, _)| node.start);
        let bars_entry = starts.filter(|(_, shape)| {
            arc.distance(shape.center - Point::new(shape.half_width + 26.0, 0.0)) < 28.0
        });
        let obstructed = looped.iter().filter(shuts_in).count() + bars_entry.count();
        self.canvas.crossings(&route.body()) as f64 + 0.9 * alongside + 2.0 * obstructed as f64
    }
}
