//! Drawing by keyboard. A key acts on the selection, or on the focused item if that is not part of it.

use yew::prelude::*;

use super::controller::{Controller, Item, Mode, Session};
use crate::document::{Edit, Selection};
use crate::ui::browser::{closest, index_at, typing_gesture};
use crate::ui::figure::Camera;

/// How far an arrow key moves a state.
const STRIDE: f64 = 10.0;

impl Controller {
    pub fn key(&self, session: &mut Session, event: KeyboardEvent) {
        if closest(&event, "input").is_none() && !event.alt_key() && self.command(session, &event) {
            event.prevent_default();
        }
    }

    /// Whether the key meant anything.
    fn command(&self, session: &mut Session, event: &KeyboardEvent) -> bool {
        let focused = index_at(event, "data-node").map(Item::State).or(index_at(event, "data-edge").map(Item::Edge));
        let mut aimed = session.clone();
        aimed.selection =
            focused.filter(|&item| !session.has(item)).map_or_else(|| session.selection.clone(), Selection::from);
        let (only, states) = (aimed.only(), aimed.selection.states.clone());
        let key = event.key().to_ascii_lowercase();
        if event.ctrl_key() || event.meta_key() {
            session.selection.states.extend((0..self.drawing().states.len()).filter(|_| key == "a"));
            return key == "a";
        }
        match (key.as_str(), only, focused, Camera::arrow(event)) {
            ("n", ..) => self.add_state(session, None),
            ("t", Some(Item::State(from)), ..) => {
                (session.mode, session.selection) = (Mode::Connect(Some(from)), aimed.selection)
            }
            ("l", Some(Item::State(state)), ..) => self.ask_label(session, state, state),
            ("s", Some(Item::State(state)), ..) => self.edit(Edit::MakeStart(state), None),
            ("a", ..) => self.edit(Edit::ToggleAccepting(states), None),
            ("r" | "f2", Some(item), ..) | ("enter", _, Some(item @ Item::Edge(_)), _) => self.retype(session, item),
            ("enter" | " ", _, Some(item), _) => self.pick(session, item, event.shift_key()),
            ("delete" | "backspace", ..) => {
                session.selection = aimed.selection;
                self.delete(session);
            }
            ("escape", ..) => (session.mode, session.selection, session.gesture) = Default::default(),
            (_, _, Some(Item::State(state)), Some(direction)) if matches!(session.mode, Mode::Connect(_)) => {
                let count = self.drawing().states.len();
                session.focus_on(Some(Item::State(
                    (state + if direction.x + direction.y > 0.0 { 1 } else { count - 1 }) % count,
                )));
            }
            (_, Some(Item::Edge(edge)), _, Some(direction)) if !event.shift_key() => {
                self.nudge(edge, -direction.x - direction.y)
            }
            (.., Some(direction)) if !states.is_empty() && !event.shift_key() => {
                let moved = states
                    .iter()
                    .filter_map(|&state| Some((state, self.drawing().states.get(state)?.at() + direction * STRIDE)));
                self.camera.hold();
                self.edit(Edit::Move(moved.collect()), Some(typing_gesture()));
            }
            _ => return self.camera.key(event),
        }
        true
    }
}
