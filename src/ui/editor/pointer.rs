//! Drawing by mouse, pen and touch.

use yew::prelude::*;

use super::controller::{Canvas, Controller, Gesture, Item, Mode};
use crate::diagram::{Point, Rect, bend_through};
use crate::document::{Edit, Selection};
use crate::ui::browser::{index_at, new_gesture};

/// In pixels on the screen: how far a press may wander and still be a tap, how far the rim reaches
/// outwards, and how near two states must come to snap into line.
const SLOP: f64 = 5.0;
const REACH: f64 = 10.0;
const SNAP: f64 = 7.0;

/// The share of a state's radius that counts as its rim.
const RIM: f64 = 0.28;

const DOUBLE_TAP_MS: f64 = 450.0;

impl Controller {
    /// The state at or near a point, and whether the point is on its rim.
    pub fn node_at(&self, at: Point) -> Option<(usize, bool)> {
        let distances = self
            .figure
            .nodes
            .iter()
            .map(|node| node.distance(at))
            .enumerate();
        let (node, distance) = distances
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|near| near.1 * self.camera.scale() <= REACH)?;
        Some((node, distance > -RIM * self.figure.nodes[node].radius))
    }

    pub fn press(&self, canvas: &mut Canvas, event: PointerEvent) {
        // An open prompt ends as it loses the focus, and the press does no more than that.
        if canvas.prompt.is_some() {
            return canvas.focus_on(None);
        }
        canvas.gesture = None;
        if event.button() == 2 || self.camera.press(&event) > 1 {
            return;
        }
        self.camera.hold();
        let at = self.camera.to_figure(&event);
        let (node, edge) = (
            self.node_at(at),
            index_at(&event, "data-edge").filter(|_| event.button() == 0),
        );
        canvas.pressed = node
            .map(|(state, _)| Item::State(state))
            .or(edge.map(Item::Edge));
        canvas.gesture = Some(match (node, edge) {
            _ if event.button() != 0 => Gesture::Pan,
            (Some((from, rim)), _)
                if rim || event.shift_key() || matches!(canvas.mode, Mode::Connect(_)) =>
            {
                Gesture::Link { from, to: at }
            }
            (Some((state, _)), _) => {
                let others = canvas
                    .selection
                    .states
                    .iter()
                    .filter(|&&other| other != state && canvas.has(Item::State(state)));
                let moving = [&state]
                    .into_iter()
                    .chain(others)
                    .filter_map(|&state| Some((state, self.drawing().states.get(state)?.at())));
                Gesture::Move(moving.collect())
            }
            (None, Some(edge)) => Gesture::Bend(edge),
            _ if event.shift_key() || canvas.mode == Mode::Several => Gesture::Marquee { to: at },
            _ => Gesture::Pan,
        });
        (canvas.origin, canvas.dragged, canvas.number) = (at, false, new_gesture());
        canvas.focus_on(canvas.pressed);
    }

    pub fn drag(&self, canvas: &mut Canvas, event: PointerEvent) {
        let at = self.camera.to_figure(&event);
        canvas.dragged |=
            canvas.gesture.is_some() && (at - canvas.origin).length() * self.camera.scale() > SLOP;
        self.camera.drag(
            &event,
            canvas.dragged && canvas.gesture == Some(Gesture::Pan),
        );
        match canvas.gesture.as_mut().filter(|_| canvas.dragged) {
            Some(Gesture::Marquee { to } | Gesture::Link { to, .. }) => *to = at,
            Some(Gesture::Move(moving)) => {
                let Some(&(_, grabbed)) = moving.first() else {
                    return;
                };
                let shift = self.aligned(grabbed + at - canvas.origin, moving) - grabbed;
                self.edit(
                    Edit::Move(
                        moving
                            .iter()
                            .map(|&(state, from)| (state, from + shift))
                            .collect(),
                    ),
                    Some(canvas.number),
                );
            }
            Some(&mut Gesture::Bend(edge)) => {
                let Some(drawn) = self.drawing().edges.get(edge) else {
                    return;
                };
                let [from, to] =
                    [drawn.from, drawn.to].map(|state| self.drawing().states[state].at());
                if let Some(bend) = bend_through(from, to, at, drawn.from == drawn.to) {
                    self.edit(Edit::Bend(edge, Some(bend)), Some(canvas.number));
                }
            }
            Some(Gesture::Pan) | None => {}
        }
    }

    /// Pulls a point into line with the states that are not moving.
    fn aligned(&self, at: Point, moving: &[(usize, Point)]) -> Point {
        let still = self
            .drawing()
            .states
            .iter()
            .enumerate()
            .filter(|(state, _)| moving.iter().all(|moving| moving.0 != *state));
        let snap = |axis: fn(Point) -> f64| {
            let mut lines = still.clone().map(|(_, state)| axis(state.at()));
            lines
                .find(|line| (line - axis(at)).abs() * self.camera.scale() <= SNAP)
                .unwrap_or(axis(at))
        };
        Point::new(snap(|point| point.x), snap(|point| point.y))
    }

    pub fn release(&self, canvas: &mut Canvas, event: PointerEvent) {
        self.camera.release(&event);
        match canvas.gesture.take() {
            Some(_) if !canvas.dragged => self.tap(canvas, &event),
            Some(Gesture::Link { from, to }) => self
                .node_at(to)
                .into_iter()
                .for_each(|(to, _)| self.ask_label(canvas, from, to)),
            Some(Gesture::Marquee { to }) => {
                let area = Rect::around([canvas.origin, to]);
                let states = self.drawing().states.iter().enumerate();
                let inside = states
                    .filter(|(_, state)| Rect::around([area.min, area.max, state.at()]) == area);
                canvas
                    .selection
                    .states
                    .extend(inside.map(|(state, _)| state));
            }
            _ => {}
        }
    }

    pub fn abandon(&self, canvas: &mut Canvas, event: PointerEvent) {
        self.camera.release(&event);
        canvas.gesture = None;
    }

    /// Double taps are told here, because browsers differ on whether touch gives `dblclick`.
    fn tap(&self, canvas: &mut Canvas, event: &PointerEvent) {
        let (now, at) = (event.time_stamp(), canvas.origin);
        let soon = |&(then, there): &(f64, Point)| {
            now - then < DOUBLE_TAP_MS && (at - there).length() * self.camera.scale() < 4.0 * SLOP
        };
        let adding = event.shift_key() || event.ctrl_key() || event.meta_key();
        let plain = canvas.mode == Mode::Normal && !adding;
        let double = canvas.tap.take().filter(soon).is_some() && plain;
        canvas.tap = (plain && !double).then_some((now, at));
        match (canvas.pressed, double) {
            (None, true) => self.add_state(canvas, Some(self.aligned(at, &[]))),
            (Some(Item::State(state)), true) => {
                self.edit(Edit::ToggleAccepting([state].into()), None)
            }
            (Some(edge), true) => self.retype(canvas, edge),
            (Some(item), false) => self.pick(canvas, item, adding),
            (None, false) => (canvas.selection, canvas.mode) = (Selection::default(), Mode::Normal),
        }
    }
}
