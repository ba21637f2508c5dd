//! Drawing by mouse, pen and touch.
//!
//! A press decides what a drag would do, from what lies under the pointer. If the pointer is
//! released before it has gone far, the gesture is a tap instead.

use yew::prelude::*;

use super::canvas::Items;
use super::canvas::{Canvas, Drag, Gesture, Item, Mode, Moving, Tap};
use super::controller::Controller;
use crate::browser::{index_at, new_gesture};
use crate::widgets::when;
use wheeler::internal::figure::{Point, Rect, bend_through};
use wheeler::internal::lesson::document::{Edit, Selection};

/// In pixels on the screen: how far a press may wander and still be a tap, how far a state's rim
/// reaches outwards, and how near two states must come to snap into line.
const SLOP: f64 = 5.0;
const REACH: f64 = 10.0;
const SNAP: f64 = 7.0;

/// The share of a state's radius that counts as its rim.
const RIM: f64 = 0.28;

const DOUBLE_TAP_MS: f64 = 450.0;

const MAIN_BUTTON: i16 = 0;
const MENU_BUTTON: i16 = 2;

/// A state at or near a point.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub state: usize,
    is_on_rim: bool,
}

impl Controller {
    pub fn state_at(&self, at: Point) -> Option<Hit> {
        let distances = self.figure.nodes.iter().map(|node| node.distance(at));
        let (state, distance) = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        if distance * self.camera.scale() > REACH {
            return None;
        }
        let is_on_rim = distance > -RIM * self.figure.nodes[state].radius;
        Some(Hit { state, is_on_rim })
    }

    pub fn press(&self, canvas: &mut Canvas, event: PointerEvent) {
        // An open prompt ends as it loses the focus, and the press does no more than that.
        if canvas.prompt.is_some() {
            return canvas.focus_on(None);
        }
        canvas.gesture = None;
        if event.button() == MENU_BUTTON {
            return;
        }
        let is_pinch = self.camera.press(&event) > 1;
        if is_pinch {
            return;
        }
        self.camera.hold();

        let at = self.camera.to_figure(&event);
        let hit = self.state_at(at);
        let edge = index_at(&event, "data-edge").filter(|_| event.button() == MAIN_BUTTON);
        let drag = match (hit, edge) {
            _ if event.button() != MAIN_BUTTON => Drag::Pan,
            (Some(hit), _) if hit.is_on_rim || event.shift_key() || canvas.is_connecting() => {
                Drag::Link { from: hit.state }
            }
            (Some(hit), _) => Drag::Move(self.moving_with(hit.state, &canvas.selection)),
            (None, Some(edge)) => Drag::Bend { edge },
            (None, None) if event.shift_key() || canvas.mode == Mode::Several => Drag::Marquee,
            (None, None) => Drag::Pan,
        };
        let pressed = hit
            .map(|hit| Item::State(hit.state))
            .or(edge.map(Item::Edge));
        canvas.gesture = Some(Gesture {
            drag,
            number: new_gesture(),
            pressed,
            origin: at,
            pointer: at,
            is_drag: false,
        });
        canvas.focus_on(pressed);
    }

    /// A selected state takes the rest of the selection along.
    fn moving_with(&self, grabbed: usize, selection: &Selection) -> Vec<Moving> {
        let mut states = vec![grabbed];
        if selection.has(Item::State(grabbed)) {
            states.extend(selection.states.iter().filter(|&&other| other != grabbed));
        }
        let moving = |state: usize| {
            let origin = self.drawing().states.get(state)?.at();
            Some(Moving { state, origin })
        };
        states.into_iter().filter_map(moving).collect()
    }

    /// A pointer that only hovers changes nothing, and must not cost a redraw.
    pub fn on_move(&self) -> Callback<PointerEvent> {
        let is_down = |event: PointerEvent| (event.buttons() != 0).then_some(event);
        when(&self.on(Controller::drag), is_down)
    }

    fn drag(&self, canvas: &mut Canvas, event: PointerEvent) {
        if let Some(gesture) = &mut canvas.gesture {
            gesture.pointer = self.camera.to_figure(&event);
            let travelled = (gesture.pointer - gesture.origin).length() * self.camera.scale();
            gesture.is_drag |= travelled > SLOP;
        }
        let is_pan = canvas
            .drag()
            .is_some_and(|gesture| gesture.drag == Drag::Pan);
        self.camera.drag(&event, is_pan);

        let Some(gesture) = canvas.drag() else {
            return;
        };
        let edit = match &gesture.drag {
            Drag::Move(moving) => self.moved(moving, gesture.pointer - gesture.origin),
            Drag::Bend { edge } => self.bent(*edge, gesture.pointer),
            Drag::Pan | Drag::Marquee | Drag::Link { .. } => None,
        };
        if let Some(edit) = edit {
            self.edit(edit, Some(gesture.number));
        }
    }

    fn moved(&self, moving: &[Moving], travel: Point) -> Option<Edit> {
        let grabbed = moving.first()?.origin;
        let shift = self.aligned(grabbed + travel, moving) - grabbed;
        let moves = moving.iter().map(|one| (one.state, one.origin + shift));
        Some(Edit::Move(moves.collect()))
    }

    fn bent(&self, edge: usize, through: Point) -> Option<Edit> {
        let drawn = self.drawing().edges.get(edge)?;
        let [from, to] = [drawn.from, drawn.to].map(|state| self.drawing().states[state].at());
        let bend = bend_through(from, to, through, drawn.from == drawn.to)?;
        Some(Edit::Bend(edge, Some(bend)))
    }

    /// Pulls a point into line with the states that are not moving.
    fn aligned(&self, at: Point, moving: &[Moving]) -> Point {
        let is_near = |a: f64, b: f64| (a - b).abs() * self.camera.scale() <= SNAP;
        let mut aligned = at;
        // In reverse, so that the earliest state has the last word.
        for (index, state) in self.drawing().states.iter().enumerate().rev() {
            if moving.iter().any(|one| one.state == index) {
                continue;
            }
            if is_near(state.at().x, at.x) {
                aligned.x = state.at().x;
            }
            if is_near(state.at().y, at.y) {
                aligned.y = state.at().y;
            }
        }
        aligned
    }

    pub fn release(&self, canvas: &mut Canvas, event: PointerEvent) {
        self.camera.release(&event);
        let Some(gesture) = canvas.gesture.take() else {
            return;
        };
        match gesture.drag {
            _ if !gesture.is_drag && event.button() == MAIN_BUTTON => {
                self.tap(canvas, &gesture, &event)
            }
            _ if !gesture.is_drag => {}
            Drag::Link { from } => {
                if let Some(hit) = self.state_at(gesture.pointer) {
                    self.ask_label(canvas, from, hit.state);
                }
            }
            Drag::Marquee => {
                let area = Rect::around([gesture.origin, gesture.pointer]);
                for (index, state) in self.drawing().states.iter().enumerate() {
                    if area.contains(state.at()) {
                        canvas.selection.states.insert(index);
                    }
                }
            }
            Drag::Pan | Drag::Move(_) | Drag::Bend { .. } => {}
        }
    }

    pub fn abandon(&self, canvas: &mut Canvas, event: PointerEvent) {
        self.camera.release(&event);
        canvas.gesture = None;
    }

    /// Double taps are detected here, because browsers differ on whether touch gives `dblclick`.
    fn tap(&self, canvas: &mut Canvas, gesture: &Gesture, event: &PointerEvent) {
        let tap = Tap {
            time_ms: event.time_stamp(),
            at: gesture.origin,
        };
        let is_adding = event.shift_key() || event.ctrl_key() || event.meta_key();
        let can_double = canvas.mode == Mode::Normal && !is_adding;
        let follows = |earlier: Tap| {
            let distance = (tap.at - earlier.at).length() * self.camera.scale();
            tap.time_ms - earlier.time_ms < DOUBLE_TAP_MS && distance < 4.0 * SLOP
        };
        let is_double = canvas.last_tap.take().is_some_and(follows) && can_double;
        if can_double && !is_double {
            canvas.last_tap = Some(tap);
        }

        match gesture.pressed {
            None if is_double => self.add_state(canvas, Some(self.aligned(tap.at, &[]))),
            Some(Item::State(state)) if is_double => {
                self.edit(Edit::ToggleAccepting([state].into()), None)
            }
            Some(edge) if is_double => self.retype(canvas, edge),
            Some(item) => self.pick(canvas, item, is_adding),
            None => canvas.select(Selection::default()),
        }
    }
}
