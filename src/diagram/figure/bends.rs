//! Chooses how far each ordinary edge bends.

use rustc_hash::FxHashMap;

use super::Sketch;
use super::arc::Arc;
use super::canvas::{Part, cheapest};
use super::route::Route;
use crate::diagram::Edge;
use crate::diagram::geometry::Capsule;

/// An edge that passes closer to a state than this looks for a way round.
const TOO_CLOSE: f64 = 7.0;
/// The room that an edge on its way round would like to leave.
const ROOMY: f64 = 18.0;
/// The least distance between the middles of opposite edges.
const APART: f64 = 20.0;

impl Sketch<'_> {
    /// Routes the edges that have a free path first, and then the others among them, shortest first, so that long
    /// detours nest round short ones.
    pub(super) fn route_edges(&mut self) {
        let edges = || self.graph.sound_edges().filter(|(_, edge)| !edge.is_loop());
        let indices: FxHashMap<_, _> = edges().map(|(index, edge)| ((edge.from, edge.to), index)).collect();
        let mut blocked = Vec::new();
        for (index, edge) in edges() {
            let opposite = indices.get(&(edge.to, edge.from)).copied();
            let half_chord = self.arc(edge, 0.0).half_chord;
            let natural = if opposite.is_some() { (half_chord * 0.27).clamp(14.0, 24.0) } else { 0.0 };
            let is_free = || {
                let clash =
                    opposite.and_then(|other| self.given_bend(other)).is_some_and(|b| (b + natural).abs() < APART);
                !clash && self.gaps(edge, natural).all(|gap| gap >= TOO_CLOSE)
            };
            match self.given_bend(index).or_else(|| is_free().then_some(natural)) {
                Some(bend) => self.draw_edge(index, self.route(edge, bend)),
                None => blocked.push((half_chord.round() as u32, index, opposite)),
            }
        }
        blocked.sort_unstable();
        for (_, index, opposite) in blocked {
            let edge = &self.graph.edges[index];
            let opposite_bend = opposite.and_then(|other| self.routes[other]).map(|route| route.bend());
            self.draw_edge(index, self.route(edge, self.detour(index, opposite_bend)));
        }
    }

    fn arc(&self, edge: &Edge, bend: f64) -> Arc {
        Arc::new(self.nodes[edge.from].center, self.nodes[edge.to].center, bend)
    }

    fn route(&self, edge: &Edge, bend: f64) -> Route {
        Route::between(&self.nodes[edge.from], &self.nodes[edge.to], bend)
    }

    /// The free space between an edge and each state that it does not join.
    fn gaps(&self, edge: &Edge, bend: f64) -> impl Iterator<Item = f64> {
        let arc = self.arc(edge, bend);
        let others = self.nodes.iter().enumerate().filter(|&(node, _)| node != edge.from && node != edge.to);
        others.map(move |(_, node)| {
            let (body, reach) = (node.body(), node.half_width - node.radius);
            let from_center = arc.distance(node.center);
            if reach == 0.0 || from_center > node.half_width + ROOMY {
                return from_center - node.half_width;
            }
            // A stadium counts as a row of circles.
            let steps = (reach / 7.0).ceil();
            let centers = (0..=steps as usize).map(|step| body.a.towards(body.b, step as f64 / steps));
            centers.map(|center| arc.distance(center)).fold(from_center, f64::min) - node.radius
        })
    }

    fn detour(&self, index: usize, opposite_bend: Option<f64>) -> f64 {
        let edge = &self.graph.edges[index];
        let step = (self.arc(edge, 0.0).half_chord / 16.0).clamp(6.0, 12.0);
        let bends = (0..=22).flat_map(|rung| [1.0, -1.0].map(|side| side * step * f64::from(rung))).skip(1);
        let mut choices: Vec<(f64, f64)> = bends
            .filter(|bend| opposite_bend.is_none_or(|other| (bend + other).abs() >= APART))
            .map(|bend| {
                let squeeze = |gap: f64| (1.0 - gap / ROOMY).powi(2) * 4.0 + (4.0 - gap).max(0.0) * 3.0;
                let crowding: f64 = self.gaps(edge, bend).filter(|&gap| gap < ROOMY).map(squeeze).sum();
                // Bending left puts forward edges above a row of states and backward edges below it.
                (crowding + bend.abs() / 40.0 + if bend < 0.0 { 0.2 } else { 0.0 }, bend)
            })
            .collect();
        choices.sort_by(|a, b| a.0.total_cmp(&b.0));
        choices.truncate(8);
        let trouble = |&bend: &f64| {
            let route = self.route(edge, bend);
            // Running alongside another edge, or ending on its head, is harder to read than crossing it.
            let probe = |t| Capsule::level(route.at(t), 0.0, 0.0);
            let alongside = [0.25, 0.5, 0.75, 0.97].map(|t| self.canvas.crowding(probe(t), 14.0, Part::State(edge.to)));
            self.canvas.crossings(&route.body()) as f64 * 0.7 + alongside.iter().sum::<f64>() * 0.6
        };
        cheapest(choices, trouble).unwrap_or_default()
    }
}
