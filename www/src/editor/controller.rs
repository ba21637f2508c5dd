//! The commands that the pointer, the keys and the buttons share.

use std::cell::RefCell;
use std::f64::consts::FRAC_PI_4;
use std::rc::Rc;

use yew::prelude::*;

use super::canvas::Items;
use super::canvas::{Canvas, Item, Mode, Prompt, PromptTarget};
use super::prompt::Ending;
use crate::figure::Camera;
use crate::job::Tidy;
use crate::runner::Runner;
use crate::store::{Action, Dispatcher, Same, Work};
use crate::widgets::sentence;
use wheeler::internal::figure::{Figure, Point, Rect};
use wheeler::internal::format::show_label;
use wheeler::internal::lesson::document::{Drawing, Edit, Selection};

/// How far one press of a button bends an edge, in pixels, and turns a loop, in radians.
const BEND_NOTCH: f64 = 15.0;
const TURN_NOTCH: f64 = -FRAC_PI_4;

/// All that a command works with, as of the latest render.
#[derive(Clone)]
pub(super) struct Controller {
    pub canvas: Rc<RefCell<Canvas>>,
    pub redraw: UseForceUpdateHandle,
    pub store: Dispatcher,
    pub work: Same<Work>,
    pub figure: Rc<Figure>,
    pub camera: Camera,
    pub runner: Runner,
}

impl Controller {
    /// A callback that runs a command on the canvas, and then draws the editor again.
    pub fn on<E>(&self, command: impl Fn(&Controller, &mut Canvas, E) + 'static) -> Callback<E> {
        let editor = self.clone();
        Callback::from(move |event| {
            // A command that moves the focus raises an event inside itself, which is ignored.
            if editor.work.document.drawn
                && let Ok(mut canvas) = editor.canvas.try_borrow_mut()
            {
                command(&editor, &mut canvas, event);
                editor.redraw.force_update();
            }
        })
    }

    pub fn drawing(&self) -> &Drawing {
        &self.work.document.drawing
    }

    pub fn edit(&self, edit: Edit, gesture: Option<u32>) {
        self.store.dispatch(Action::EditDrawing { edit, gesture });
    }

    pub fn is_in_view(&self, rect: Rect) -> bool {
        let view = self.camera.visible();
        view.contains(rect.min) && view.contains(rect.max)
    }

    /// With no place given, it finds a free one.
    pub fn add_state(&self, canvas: &mut Canvas, at: Option<Point>) {
        let place = at.unwrap_or_else(|| {
            let view = self.camera.visible();
            let size = (view.max - view.min) * self.camera.scale();
            let free = self.drawing().free_place(size).unwrap_or(view.center());
            if !self.is_in_view(Rect::around([free]).grown(50.0)) {
                self.camera.fit();
            }
            free
        });
        let added = Item::State(self.drawing().states.len());
        self.edit(Edit::AddState(place), None);
        canvas.select(added.into());
        canvas.focus_on(Some(added));
    }

    /// A click, a tap or Enter on an item.
    pub fn pick(&self, canvas: &mut Canvas, item: Item, is_adding: bool) {
        match (canvas.mode, item) {
            (Mode::Connect { from: Some(from) }, Item::State(to)) => {
                self.ask_label(canvas, from, to)
            }
            (Mode::Connect { from: None }, Item::State(from)) => {
                canvas.mode = Mode::Connect { from: Some(from) };
                canvas.selection = item.into();
            }
            _ if is_adding || canvas.mode == Mode::Several => canvas.selection.toggle(item),
            _ => canvas.select(item.into()),
        }
    }

    /// Opens the label between two states, for more symbols to be added to it.
    pub fn ask_label(&self, canvas: &mut Canvas, from: usize, to: usize) {
        let drawing = self.drawing();
        let (Some(source), Some(target)) = (drawing.states.get(from), drawing.states.get(to))
        else {
            return;
        };
        canvas.prompt = Some(Prompt {
            target: PromptTarget::Label { from, to },
            label: format!("Label from {} to {}", source.name, target.name),
            text: match drawing.edge(from, to) {
                Some(edge) => show_label(&drawing.edges[edge].symbols) + ",",
                None => String::new(),
            },
            replaces: false,
        });
        canvas.select(Selection {
            states: [from, to].into(),
            ..Selection::default()
        });
    }

    /// Opens a state's name or an edge's label, to be typed over.
    pub fn retype(&self, canvas: &mut Canvas, item: Item) {
        match item {
            Item::State(state) => {
                canvas.prompt = self.drawing().states.get(state).map(|drawn| Prompt {
                    target: PromptTarget::Name { state },
                    label: format!("Name of {}", drawn.name),
                    text: drawn.name.clone(),
                    replaces: true,
                });
            }
            Item::Edge(edge) => {
                let Some(edge) = self.drawing().edges.get(edge) else {
                    return;
                };
                self.ask_label(canvas, edge.from, edge.to);
                if let Some(prompt) = &mut canvas.prompt {
                    prompt.text = show_label(&edge.symbols);
                    prompt.replaces = true;
                }
            }
        }
        canvas.selection = item.into();
    }

    /// Ends the prompt. If what was typed is refused, the prompt hears why, and stays.
    pub fn commit(&self, canvas: &mut Canvas, ending: Ending) {
        let Some(target) = canvas.prompt.as_ref().map(|prompt| prompt.target) else {
            return;
        };
        if let Some(typed) = ending.typed {
            let edit = match target {
                PromptTarget::Name { state } => Edit::Rename(state, typed),
                PromptTarget::Label { from, to } => {
                    let label = typed.trim().trim_end_matches(',').into();
                    Edit::Label { from, to, label }
                }
            };
            if let Err(error) = self.drawing().edited(&edit) {
                return ending.refuse.emit(sentence(&error.unplaced()));
            }
            if let Edit::Rename(..) = edit {
                // A longer name may push states out of view.
                self.camera.fit();
            }
            self.edit(edit, None);
        }
        canvas.prompt = None;
        canvas.selection = Selection::default();
        let (PromptTarget::Name { state } | PromptTarget::Label { to: state, .. }) = target;
        canvas.focus_on(Some(Item::State(state)));
    }

    pub fn delete(&self, canvas: &mut Canvas, doomed: Selection) {
        self.edit(Edit::Delete(doomed), None);
        canvas.select(Selection::default());
        canvas.focus_on(None);
    }

    /// Bends an edge to the left of its travel, or for negative `notches` to the right.
    pub fn nudge(&self, edge: usize, notches: f64) {
        let (Some(drawn), Some(shape)) =
            (self.drawing().edges.get(edge), self.figure.edges.get(edge))
        else {
            return;
        };
        let notch = if drawn.from == drawn.to {
            TURN_NOTCH
        } else {
            BEND_NOTCH
        };
        self.edit(Edit::Bend(edge, Some(shape.bend + notch * notches)), None);
    }

    pub fn tidy(&self) {
        let editor = self.clone();
        let listener = Callback::from(move |result| match result {
            Ok(positions) => {
                let input = editor.work.document.source.clone();
                editor
                    .store
                    .dispatch(Action::ApplyLayout { input, positions });
                editor.camera.reset();
            }
            Err(error) => editor.store.dispatch(Action::say(sentence(&error))),
        });
        self.runner.run(Tidy(self.drawing().clone()), listener);
    }
}
