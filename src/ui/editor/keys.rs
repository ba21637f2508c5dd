//! Drawing by keyboard. A key acts on the selection, or on the focused item if that is not part of
//! it.

use yew::prelude::*;

use super::controller::{Canvas, Controller, Item, Mode};
use crate::document::{Edit, Selection};
use crate::ui::browser::{closest, index_at, typing_gesture};
use crate::ui::figure::Camera;

/// How far an arrow key moves a state.
const STRIDE: f64 = 10.0;

impl Controller {
    pub fn key(&self, canvas: &mut Canvas, event: KeyboardEvent) {
        if closest(&event, "input").is_none() && !event.alt_key() && self.command(canvas, &event) {
            event.prevent_default();
        }
    }

    /// Whether the key meant anything.
    fn command(&self, canvas: &mut Canvas, event: &KeyboardEvent) -> bool {
        let focused =
            index_at(event, "data-node")
                .map(Item::State)
                .or(index_at(event, "data-edge").map(Item::Edge));
        let mut aimed = canvas.clone();
        aimed.selection = focused
            .filter(|&item| !canvas.has(item))
            .map_or_else(|| canvas.selection.clone(), Selection::from);
        let (only, states) = (aimed.only(), aimed.selection.states.clone());
        let key = event.key().to_ascii_lowercase();
        if event.ctrl_key() || event.meta_key() {
            canvas
                .selection
                .states
                .extend((0..self.drawing().states.len()).filter(|_| key == "a"));
            return key == "a";
        }
        match (key.as_str(), only, focused, Camera::arrow(event)) {
            ("n", ..) => self.add_state(canvas, None),
            ("t", Some(Item::State(from)), ..) => {
                (canvas.mode, canvas.selection) = (Mode::Connect(Some(from)), aimed.selection)
            }
            ("l", Some(Item::State(state)), ..) => self.ask_label(canvas, state, state),
            ("s", Some(Item::State(state)), ..) => self.edit(Edit::MakeStart(state), None),
            ("a", ..) => self.edit(Edit::ToggleAccepting(states), None),
            ("r" | "f2", Some(item), ..) | ("enter", _, Some(item @ Item::Edge(_)), _) => {
                self.retype(canvas, item)
            }
            ("enter" | " ", _, Some(item), _) => self.pick(canvas, item, event.shift_key()),
            ("delete" | "backspace", ..) => {
                canvas.selection = aimed.selection;
                self.delete(canvas);
            }
            ("escape", ..) => (canvas.mode, canvas.selection, canvas.gesture) = Default::default(),
            (_, _, Some(Item::State(state)), Some(direction))
                if matches!(canvas.mode, Mode::Connect(_)) =>
            {
                let count = self.drawing().states.len();
                canvas.focus_on(Some(Item::State(
                    (state
                        + if direction.x + direction.y > 0.0 {
                            1
                        } else {
                            count - 1
                        })
                        % count,
                )));
            }
            (_, Some(Item::Edge(edge)), _, Some(direction)) if !event.shift_key() => {
                self.nudge(edge, -direction.x - direction.y)
            }
            (.., Some(direction)) if !states.is_empty() && !event.shift_key() => {
                let moved = states.iter().filter_map(|&state| {
                    Some((
                        state,
                        self.drawing().states.get(state)?.at() + direction * STRIDE,
                    ))
                });
                self.camera.hold();
                self.edit(Edit::Move(moved.collect()), Some(typing_gesture()));
            }
            _ => return self.camera.key(event),
        }
        true
    }
}
