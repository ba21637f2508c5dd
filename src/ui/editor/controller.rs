//! The editor's own state, and the commands that pointer, keys and buttons share.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::prompt::{Prompt, PromptTarget};
use crate::diagram::{Figure, Point, Rect};
use crate::document::{Drawing, Edit, Selection};
use crate::format::show_label;
use crate::job::{Answer, Job, Reply};
use crate::ui::figure::Camera;
use crate::ui::runner::Runner;
use crate::ui::store::{Action, Handle};
use crate::ui::widgets::sentence;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Mode {
    #[default]
    Normal,
    /// Picking the two ends of a transition; the first may be picked already.
    Connect(Option<usize>),
    /// Each pick adds to the selection, and a drag on the canvas draws a box.
    Several,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Item {
    State(usize),
    Edge(usize),
}

#[derive(Clone, PartialEq)]
pub(super) enum Gesture {
    Pan,
    Marquee {
        to: Point,
    },
    /// Where each of the moving states was, the one under the pointer first.
    Move(Vec<(usize, Point)>),
    Link {
        from: usize,
        to: Point,
    },
    Bend(usize),
}

/// What the editor knows that the document does not.
#[derive(Clone, Default)]
pub(super) struct Canvas {
    pub selection: Selection,
    pub mode: Mode,
    pub prompt: Option<Prompt>,
    pub gesture: Option<Gesture>,
    /// Of the gesture: its number, where and on what it began, and whether it has gone far enough
    /// to be a drag.
    pub number: u32,
    pub origin: Point,
    pub pressed: Option<Item>,
    pub dragged: bool,
    /// When and where the last tap was, if a second would make it a double one.
    pub tap: Option<(f64, Point)>,
    /// A selector for what to focus after the next render.
    pub focus: Option<String>,
}

#[derive(Clone)]
pub(super) struct Controller {
    pub canvas: Rc<RefCell<Canvas>>,
    pub redraw: UseForceUpdateHandle,
    pub store: Handle,
    pub figure: Rc<Figure>,
    pub camera: Camera,
    pub runner: Runner,
}

impl From<Item> for Selection {
    fn from(item: Item) -> Self {
        let mut selection = Selection::default();
        match item {
            Item::State(state) => selection.states.insert(state),
            Item::Edge(edge) => selection.edges.insert(edge),
        };
        selection
    }
}

impl Canvas {
    pub fn has(&self, item: Item) -> bool {
        match item {
            Item::State(state) => self.selection.states.contains(&state),
            Item::Edge(edge) => self.selection.edges.contains(&edge),
        }
    }

    /// The selected item, if there is just one.
    pub fn only(&self) -> Option<Item> {
        let Selection { states, edges } = &self.selection;
        states
            .first()
            .map(|&state| Item::State(state))
            .or(edges.first().map(|&edge| Item::Edge(edge)))
            .filter(|_| self.selection.len() == 1)
    }

    pub fn focus_on(&mut self, item: Option<Item>) {
        self.focus = Some(match item {
            Some(Item::State(state)) => format!("[data-node='{state}']"),
            Some(Item::Edge(edge)) => format!("[data-edge='{edge}']"),
            None => "svg".into(),
        });
    }
}

impl Controller {
    /// A callback that runs a command on the canvas.
    pub fn on<E>(&self, command: impl Fn(&Controller, &mut Canvas, E) + 'static) -> Callback<E> {
        let editor = self.clone();
        Callback::from(move |event| {
            if let Some(mut canvas) = editor
                .canvas
                .try_borrow_mut()
                .ok()
                .filter(|_| editor.store.document().drawn)
            {
                command(&editor, &mut canvas, event);
                editor.redraw.force_update();
            }
        })
    }

    pub fn drawing(&self) -> &Drawing {
        &self.store.document().drawing
    }

    pub fn edit(&self, edit: Edit, gesture: Option<u32>) {
        self.store.dispatch(Action::Edit(edit, gesture));
    }

    pub fn keep_in_view(&self, rect: Rect) {
        let view = self.camera.visible();
        if Rect::around([view.min, view.max, rect.min, rect.max]) != view {
            self.camera.fit();
        }
    }

    pub fn add_state(&self, canvas: &mut Canvas, at: Option<Point>) {
        let place = at.unwrap_or_else(|| self.drawing().free_place(self.camera.visible().center()));
        if at.is_none() {
            self.keep_in_view(Rect::around([place]).grown(50.0));
        }
        let added = Item::State(self.drawing().states.len());
        self.edit(Edit::AddState(place), None);
        (canvas.selection, canvas.mode) = (added.into(), Mode::Normal);
        canvas.focus_on(Some(added));
    }

    /// A click, a tap or Enter on an item.
    pub fn pick(&self, canvas: &mut Canvas, item: Item, adding: bool) {
        match (canvas.mode, item) {
            (Mode::Connect(Some(from)), Item::State(to)) => self.ask_label(canvas, from, to),
            (Mode::Connect(None), Item::State(from)) => {
                (canvas.mode, canvas.selection) = (Mode::Connect(Some(from)), item.into())
            }
            _ if adding || canvas.mode == Mode::Several => {
                let (set, at) = match item {
                    Item::State(state) => (&mut canvas.selection.states, state),
                    Item::Edge(edge) => (&mut canvas.selection.edges, edge),
                };
                if !set.remove(&at) {
                    set.insert(at);
                }
            }
            _ => (canvas.mode, canvas.selection) = (Mode::Normal, item.into()),
        }
    }

    pub fn ask_label(&self, canvas: &mut Canvas, from: usize, to: usize) {
        let (drawing, nodes) = (self.drawing(), &self.figure.nodes);
        let Some((source, target)) = nodes.get(from).zip(nodes.get(to)) else {
            return;
        };
        let edge = drawing.edge(from, to);
        let fresh = if from == to {
            source.center - Point::new(0.0, 56.0)
        } else {
            (source.center + target.center) * 0.5
        };
        canvas.prompt = Some(Prompt {
            subject: PromptTarget::Label { from, to },
            label: format!(
                "Label from {} to {}",
                drawing.states[from].name, drawing.states[to].name
            ),
            text: edge
                .map(|edge| show_label(&drawing.edges[edge].symbols) + ",")
                .unwrap_or_default(),
            replace: false,
            at: edge.map_or(fresh, |edge| self.figure.edges[edge].label_at),
        });
        canvas.mode = Mode::Normal;
        canvas.selection = Selection {
            states: [from, to].into(),
            ..Selection::default()
        };
    }

    /// Opens a state's name or an edge's label for typing.
    pub fn retype(&self, canvas: &mut Canvas, item: Item) {
        match item {
            Item::State(state) => {
                canvas.prompt = self.drawing().states.get(state).map(|drawn| Prompt {
                    subject: PromptTarget::Name(state),
                    label: format!("Name of {}", drawn.name),
                    text: drawn.name.clone(),
                    replace: true,
                    at: drawn.at(),
                });
            }
            Item::Edge(edge) => {
                let Some(edge) = self.drawing().edges.get(edge) else {
                    return;
                };
                self.ask_label(canvas, edge.from, edge.to);
                canvas.prompt.iter_mut().for_each(|prompt| {
                    (prompt.text, prompt.replace) = (show_label(&edge.symbols), true)
                });
            }
        }
        canvas.selection = item.into();
    }

    /// Ends the prompt with what was typed, or with nothing. A fault is handed back, and the prompt
    /// stays.
    pub fn commit(&self, canvas: &mut Canvas, (typed, refuse): (Option<String>, Callback<String>)) {
        let Some(prompt) = &canvas.prompt else { return };
        let (edit, state) = match prompt.subject {
            PromptTarget::Name(state) => (typed.map(|name| Edit::Rename(state, name)), state),
            PromptTarget::Label { from, to } => (
                typed.map(|label| Edit::Label {
                    from,
                    to,
                    label: label.trim().trim_end_matches(',').into(),
                }),
                to,
            ),
        };
        if let Some(edit) = edit {
            match self.drawing().edited(&edit) {
                Ok(_) => self.edit(edit, None),
                Err(error) => return refuse.emit(sentence(&error.unplaced())),
            }
        }
        (canvas.prompt, canvas.selection) = (None, Selection::default());
        canvas.focus_on(Some(Item::State(state)));
    }

    pub fn delete(&self, canvas: &mut Canvas) {
        self.edit(Edit::Delete(std::mem::take(&mut canvas.selection)), None);
        canvas.mode = Mode::Normal;
        canvas.focus_on(None);
    }

    /// Bends an edge by a notch to the left or right of its travel.
    pub fn nudge(&self, edge: usize, notches: f64) {
        let Some((drawn, shape)) = self
            .drawing()
            .edges
            .get(edge)
            .zip(self.figure.edges.get(edge))
        else {
            return;
        };
        let notch = if drawn.from == drawn.to {
            -std::f64::consts::FRAC_PI_4
        } else {
            15.0
        };
        self.edit(Edit::Bend(edge, Some(shape.bend + notch * notches)), None);
    }

    pub fn tidy(&self) {
        let (editor, asked) = (self.clone(), self.store.document().source.clone());
        self.runner.run(
            Job::Tidy(self.drawing().clone()),
            Callback::from(move |reply| match reply {
                Reply::Done(Ok(Answer::Positions(positions))) => {
                    editor
                        .store
                        .dispatch(Action::Arrange(asked.clone(), positions));
                    editor.camera.fit();
                }
                Reply::Done(Err(error)) => editor.store.dispatch(Action::say(sentence(&error))),
                _ => {}
            }),
        );
    }
}
