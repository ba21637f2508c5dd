//! What can happen to the store.

use std::rc::Rc;

use yew::prelude::*;

use super::{Arrival, Home, Screen, Status, Store, Tab, Toast, Work};
use crate::analysis::Stage;
use crate::diagram::Point;
use crate::document::{Document, Edit, Input};
use crate::format::Choice;
use crate::job::{Answer, Reply};
use crate::ui::widgets::sentence;

pub(in crate::ui) enum Action {
    Arrive(Arrival),
    /// Opens a document that exists nowhere else yet.
    Load(Document),
    /// These three carry the gesture that they are part of.
    Edit(Edit, Option<u32>),
    Type(String, u32),
    Reorder(Vec<String>, Option<u32>),
    /// A tidy layout, for as long as the source is the one that it was made for.
    Arrange(Input, Vec<Point>),
    Describe {
        title: String,
        note: String,
        gesture: u32,
    },
    ReadAs(Option<Choice>),
    Undo,
    Redo,
    Heard(Input, Reply),
    Cancel,
    Retry,
    Importing(Option<String>),
    Tab(Tab),
    Show(Option<Screen>),
    Toast(Option<Toast>),
    Try(String, Option<usize>),
}

impl Action {
    pub fn say(text: impl Into<String>) -> Self {
        Action::Toast(Some(Toast {
            text: text.into(),
            offer: None,
        }))
    }
}

impl Store {
    fn new_slot(&self) -> Home {
        Home::Slot(format!("{}-{}", self.nonce, self.version))
    }

    fn change(&mut self, document: Document, gesture: Option<u32>) {
        let Work {
            document: before,
            home,
            example,
        } = self.work();
        if document != *before {
            let home = if let Home::Slot(_) = home {
                home.clone()
            } else {
                self.new_slot()
            };
            let example = example.filter(|_| document.source == before.source);
            self.history.record(
                Work {
                    document,
                    home,
                    example,
                },
                gesture,
            );
        }
        self.refusal = None;
    }

    fn open(&mut self, work: Work) {
        self.history.record(work, None);
        (self.loads, self.epoch) = (self.loads + 1, self.epoch + 1);
        (
            self.screen,
            self.toast,
            self.refusal,
            self.importing,
            self.word,
        ) = (None, None, None, None, Default::default());
    }

    fn hear(&mut self, source: Input, reply: Reply) {
        if !self.is_checked() {
            (self.checked, self.status, self.undrawable) =
                (Some(source), Status::Working(Stage::Read), false);
        }
        match reply {
            // A repeat that only fetches the drawing leaves the result standing.
            Reply::Stage(_) if self.status == Status::Ready => {}
            Reply::Stage(stage) => self.status = Status::Working(stage),
            Reply::Drawn(None) => self.undrawable = true,
            Reply::Drawn(Some(drawing)) if !self.document().drawn => {
                let document = Document {
                    drawing,
                    drawn: true,
                    ..self.document().clone()
                };
                self.history.amend(Work {
                    document,
                    ..self.work().clone()
                });
            }
            Reply::Done(Ok(Answer::Scene(scene))) => {
                (self.status, self.scene) = (Status::Ready, Some(scene.into()))
            }
            Reply::Done(Err(error)) => self.status = Status::Failed(error),
            _ => {}
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Arrive(Arrival {
                work,
                screen,
                embed,
                refusal,
            }) => {
                self.open(work);
                (self.screen, self.embed, self.refusal) = (screen, embed, refusal);
            }
            Action::Load(document) => self.open(Work {
                document,
                home: self.new_slot(),
                example: None,
            }),
            Action::Edit(_, _) if !self.document().drawn => {}
            Action::Edit(edit, gesture) => match self.document().edited(&edit) {
                Ok(document) => self.change(document, gesture),
                Err(error) => self.apply(Action::say(sentence(&error))),
            },
            Action::Arrange(source, positions) if source == self.document().source => {
                self.apply(Action::Edit(Edit::Arrange(positions), None))
            }
            // A step and a slot of its own, so that what it displaces is still kept.
            Action::Type(text, _) if self.document().is_displaced_by(&text) => {
                self.history.record(
                    Work {
                        document: self.document().typed(&text),
                        home: self.new_slot(),
                        example: None,
                    },
                    None,
                );
                self.refusal = None;
            }
            Action::Type(text, gesture) => self.change(self.document().typed(&text), Some(gesture)),
            Action::Reorder(order, gesture) => {
                self.change(self.document().reordered(order), gesture)
            }
            Action::Describe {
                title,
                note,
                gesture,
            } => {
                self.change(
                    Document {
                        title,
                        note,
                        ..self.document().clone()
                    },
                    Some(gesture),
                );
            }
            Action::ReadAs(choice) => self.change(self.document().read_as(choice), None),
            Action::Undo | Action::Redo => {
                if let Action::Undo = action {
                    self.history.undo()
                } else {
                    self.history.redo()
                }
                (self.epoch, self.refusal) = (self.epoch + 1, None);
            }
            Action::Heard(source, reply) if source == self.document().source => {
                self.hear(source, reply)
            }
            Action::Heard(..) | Action::Arrange(..) => {}
            Action::Cancel if self.importing.is_some() => self.importing = None,
            Action::Cancel => {
                (self.checked, self.status) =
                    (Some(self.document().source.clone()), Status::Cancelled)
            }
            Action::Retry => {
                (self.checked, self.refusal, self.attempt) = (None, None, self.attempt + 1)
            }
            Action::Importing(name) => (self.importing, self.screen) = (name, None),
            Action::Tab(tab) => self.tab = tab,
            Action::Show(screen) => self.screen = screen,
            Action::Toast(toast) => self.toast = toast,
            Action::Try(word, read) => self.word = (word, read),
        }
    }
}

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Store {
            version: self.version + 1,
            ..(*self).clone()
        };
        next.apply(action);
        next.into()
    }
}
