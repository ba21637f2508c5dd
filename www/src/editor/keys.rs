//! Drawing by keyboard. A key acts on the selection, or on the focused item if that is not part of
//! it.

use yew::prelude::*;

use super::canvas::Items;
use super::canvas::{Canvas, Item, Mode};
use super::controller::Controller;
use crate::browser::{closest, index_at, typing_gesture};
use crate::figure::{arrow_direction, neighbour};
use wheeler::internal::figure::Point;
use wheeler::internal::lesson::document::{Edit, Selection};

/// How far an arrow key moves a state.
const STRIDE: f64 = 10.0;

impl Controller {
    pub fn key(&self, canvas: &mut Canvas, event: KeyboardEvent) {
        if closest(&event, "input").is_some() || event.alt_key() {
            return;
        }
        let focused = match index_at(&event, "data-node") {
            Some(state) => Some(Item::State(state)),
            None => index_at(&event, "data-edge").map(Item::Edge),
        };
        let aim = match focused {
            Some(item) if !canvas.selection.has(item) => item.into(),
            _ => canvas.selection.clone(),
        };
        let is_handled = if event.ctrl_key() || event.meta_key() {
            self.control_key(canvas, &event)
        } else if let Some(direction) = arrow_direction(&event).filter(|_| !event.shift_key()) {
            self.arrow_key(canvas, direction, focused, &aim)
        } else {
            self.plain_key(canvas, &event, focused, aim)
        };
        if is_handled || self.camera.key(&event) {
            event.prevent_default();
        }
    }

    /// This and the next two say whether the key meant anything.
    fn control_key(&self, canvas: &mut Canvas, event: &KeyboardEvent) -> bool {
        if !event.key().eq_ignore_ascii_case("a") {
            return false;
        }
        canvas
            .selection
            .states
            .extend(0..self.drawing().states.len());
        true
    }

    fn arrow_key(
        &self,
        canvas: &mut Canvas,
        direction: Point,
        focused: Option<Item>,
        aim: &Selection,
    ) -> bool {
        if canvas.is_connecting()
            && let Some(Item::State(state)) = focused
        {
            let next = neighbour(state, direction, self.drawing().states.len());
            canvas.focus_on(Some(Item::State(next)));
        } else if let Some(Item::Edge(edge)) = aim.only() {
            self.nudge(edge, -direction.x - direction.y);
        } else if !aim.states.is_empty() {
            let moved = |&state: &usize| {
                let drawn = self.drawing().states.get(state)?;
                Some((state, drawn.at() + direction * STRIDE))
            };
            self.camera.hold();
            let moves = aim.states.iter().filter_map(moved).collect();
            self.edit(Edit::Move(moves), Some(typing_gesture()));
        } else {
            return false;
        }
        true
    }

    fn plain_key(
        &self,
        canvas: &mut Canvas,
        event: &KeyboardEvent,
        focused: Option<Item>,
        aim: Selection,
    ) -> bool {
        let key = event.key().to_ascii_lowercase();
        if let Some(item) = focused {
            match (key.as_str(), item) {
                ("enter", Item::Edge(_)) => {
                    self.retype(canvas, item);
                    return true;
                }
                ("enter" | " ", _) => {
                    self.pick(canvas, item, event.shift_key());
                    return true;
                }
                _ => {}
            }
        }
        match (key.as_str(), aim.only()) {
            ("n", _) => self.add_state(canvas, None),
            ("a", _) => self.edit(Edit::ToggleAccepting(aim.states), None),
            ("s", Some(Item::State(state))) => self.edit(Edit::MakeStart(state), None),
            ("l", Some(Item::State(state))) => self.ask_label(canvas, state, state),
            ("t", Some(Item::State(from))) => {
                canvas.mode = Mode::Connect { from: Some(from) };
                canvas.selection = aim;
            }
            ("r" | "f2", Some(item)) => self.retype(canvas, item),
            ("delete" | "backspace", _) => self.delete(canvas, aim),
            ("escape", _) => {
                canvas.select(Selection::default());
                canvas.gesture = None;
            }
            _ => return false,
        }
        true
    }
}
