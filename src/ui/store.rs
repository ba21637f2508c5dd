//! All of the page's state, and the one reducer that changes it.

use std::rc::Rc;

use yew::prelude::*;

use crate::diagram::Point;
use crate::document::{Document, Edit, Example, History, Source};
use crate::error::Error;
use crate::format::Choice;
use crate::job::{Answer, Reply};
use crate::report::Stage;
use crate::scene::{Scene, Trace};

pub(super) type Handle = UseReducerHandle<Store>;

/// Where a document can be found again.
#[derive(Clone, PartialEq)]
pub(super) enum Home {
    /// A fragment, which may be empty. The document has not been edited since, and needs no saving.
    Link(String),
    /// A slot of the browser's storage.
    Slot(String),
}

#[derive(Clone, PartialEq)]
pub(super) struct Work {
    pub document: Document,
    pub home: Home,
    /// The example that the document still is.
    pub example: Option<&'static Example>,
}

/// A document to open, and how.
#[derive(Clone)]
pub(super) struct Arrival {
    pub work: Work,
    pub screen: Option<Screen>,
    pub embed: bool,
    /// Why the link that was asked for could not be opened.
    pub refusal: Option<Error>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Status {
    Blank,
    Working(Stage),
    Ready,
    Failed(Error),
    Cancelled,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tab {
    Draw,
    Text,
}

/// What can open over the first screen.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Screen {
    Examples,
    Open,
    Share,
    Export,
    Help,
    /// A step of the walkthrough, from 0.
    Steps(usize),
    Witness,
    Prefixes,
    Beyond,
    Vectors,
    Experiment,
}

#[derive(Clone, PartialEq)]
pub(super) struct Toast {
    pub text: String,
    /// A refused file's text, which the user may want to mend.
    pub offer: Option<Rc<Document>>,
}

#[derive(Clone)]
pub(super) struct Store {
    pub history: History<Work>,
    /// Counts the changes, so that handles compare in O(1).
    version: u32,
    /// Counts the documents opened, and the times that another took the present one's place in any way.
    pub loads: u32,
    pub epoch: u32,
    /// Counts the requests to analyse the same source again.
    pub attempt: u32,
    /// The source that `status` and `undrawable` speak of.
    checked: Option<Source>,
    status: Status,
    undrawable: bool,
    /// The latest result, which is stale unless the status is ready.
    pub scene: Option<Rc<Scene>>,
    pub refusal: Option<Error>,
    /// The name of the file that is being opened.
    pub importing: Option<String>,
    pub tab: Tab,
    pub screen: Option<Screen>,
    pub toast: Option<Toast>,
    pub embed: bool,
    /// The word being tried, and how many of its symbols are read; `None` is all.
    pub word: (String, Option<usize>),
    /// Makes the names of this page's slots differ from any other's.
    session: String,
}

pub(super) enum Action {
    Arrive(Arrival),
    /// Opens a document that exists nowhere else yet.
    Load(Document),
    /// These three carry the gesture that they are part of.
    Edit(Edit, Option<u32>),
    Type(String, u32),
    Reorder(Vec<String>, Option<u32>),
    /// A tidy layout, for as long as the source is the one that it was made for.
    Arrange(Source, Vec<Point>),
    Describe {
        title: String,
        note: String,
        gesture: u32,
    },
    ReadAs(Option<Choice>),
    Undo,
    Redo,
    Heard(Source, Reply),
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
        Action::Toast(Some(Toast { text: text.into(), offer: None }))
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        self.version == other.version
    }
}

impl Store {
    pub fn new(Arrival { work, screen, embed, refusal }: Arrival, session: String) -> Self {
        Store {
            history: History::new(work),
            version: 0,
            loads: 0,
            epoch: 0,
            attempt: 0,
            checked: None,
            status: Status::Blank,
            undrawable: false,
            scene: None,
            refusal,
            importing: None,
            tab: Tab::Draw,
            screen,
            toast: None,
            embed,
            word: Default::default(),
            session,
        }
    }

    pub fn work(&self) -> &Work {
        self.history.present()
    }

    pub fn document(&self) -> &Document {
        &self.work().document
    }

    fn is_checked(&self) -> bool {
        self.checked.as_ref() == Some(&self.document().source)
    }

    /// How the analysis of the present document stands.
    pub fn status(&self) -> Status {
        match &self.refusal {
            Some(refusal) => Status::Failed(refusal.clone()),
            None if self.importing.is_some() => Status::Working(Stage::Read),
            None if self.document().source.is_blank() => Status::Blank,
            None if self.is_checked() => self.status.clone(),
            None => Status::Working(Stage::Read),
        }
    }

    /// The scene, if it is that of the present document.
    pub fn current(&self) -> Option<&Rc<Scene>> {
        self.scene.as_ref().filter(|_| self.status() == Status::Ready)
    }

    /// Whether the scene is that of an earlier document, with no new one on its way.
    pub fn is_stale(&self) -> bool {
        !matches!(self.status(), Status::Ready | Status::Working(_))
    }

    pub fn is_undrawable(&self) -> bool {
        self.undrawable && self.is_checked()
    }

    /// The word being tried, if there is one and a model to try it on.
    pub fn trace(&self) -> Option<Result<Trace, Error>> {
        let model = self.current()?.model.as_ref().filter(|_| !self.word.0.is_empty())?;
        Some(
            model
                .word(&self.word.0)
                .map(|word| Trace { read: self.word.1.unwrap_or(word.len()).min(word.len()), word }),
        )
    }

    fn new_slot(&self) -> Home {
        Home::Slot(format!("{}-{}", self.session, self.version))
    }

    fn change(&mut self, document: Document, gesture: Option<u32>) {
        let Work { document: before, home, example } = self.work();
        if document != *before {
            let home = if let Home::Slot(_) = home { home.clone() } else { self.new_slot() };
            let example = example.filter(|_| document.source == before.source);
            self.history.record(Work { document, home, example }, gesture);
        }
        self.refusal = None;
    }

    fn open(&mut self, work: Work) {
        self.history.record(work, None);
        (self.loads, self.epoch) = (self.loads + 1, self.epoch + 1);
        (self.screen, self.toast, self.refusal, self.importing, self.word) =
            (None, None, None, None, Default::default());
    }

    fn hear(&mut self, source: Source, reply: Reply) {
        if !self.is_checked() {
            (self.checked, self.status, self.undrawable) = (Some(source), Status::Working(Stage::Read), false);
        }
        match reply {
            // A repeat that only fetches the drawing leaves the result standing.
            Reply::Stage(_) if self.status == Status::Ready => {}
            Reply::Stage(stage) => self.status = Status::Working(stage),
            Reply::Drawn(None) => self.undrawable = true,
            Reply::Drawn(Some(drawing)) if !self.document().drawn => {
                let document = Document { drawing, drawn: true, ..self.document().clone() };
                self.history.amend(Work { document, ..self.work().clone() });
            }
            Reply::Done(Ok(Answer::Scene(scene))) => (self.status, self.scene) = (Status::Ready, Some(scene.into())),
            Reply::Done(Err(error)) => self.status = Status::Failed(error),
            _ => {}
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Arrive(Arrival { work, screen, embed, refusal }) => {
                self.open(work);
                (self.screen, self.embed, self.refusal) = (screen, embed, refusal);
            }
            Action::Load(document) => self.open(Work { document, home: self.new_slot(), example: None }),
            Action::Edit(_, _) if !self.document().drawn => {}
            Action::Edit(edit, gesture) => match self.document().edited(&edit) {
                Ok(document) => self.change(document, gesture),
                Err(error) => self.apply(Action::say(super::widgets::sentence(&error))),
            },
            Action::Arrange(source, positions) if source == self.document().source => {
                self.apply(Action::Edit(Edit::Arrange(positions), None))
            }
            // A step and a slot of its own, so that what it displaces is still kept.
            Action::Type(text, _) if self.document().is_displaced_by(&text) => {
                self.history.record(
                    Work { document: self.document().typed(&text), home: self.new_slot(), example: None },
                    None,
                );
                self.refusal = None;
            }
            Action::Type(text, gesture) => self.change(self.document().typed(&text), Some(gesture)),
            Action::Reorder(order, gesture) => self.change(self.document().reordered(order), gesture),
            Action::Describe { title, note, gesture } => {
                self.change(Document { title, note, ..self.document().clone() }, Some(gesture));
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
            Action::Heard(source, reply) if source == self.document().source => self.hear(source, reply),
            Action::Heard(..) | Action::Arrange(..) => {}
            Action::Cancel if self.importing.is_some() => self.importing = None,
            Action::Cancel => (self.checked, self.status) = (Some(self.document().source.clone()), Status::Cancelled),
            Action::Retry => (self.checked, self.refusal, self.attempt) = (None, None, self.attempt + 1),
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
        let mut next = Store { version: self.version + 1, ..(*self).clone() };
        next.apply(action);
        next.into()
    }
}

#[hook]
pub(super) fn use_store() -> Handle {
    use_context::<Handle>().expect("the app provides the store")
}

/// A callback that dispatches what `action` makes.
pub(super) fn send<E>(store: &Handle, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
    let store = store.dispatcher();
    Callback::from(move |event| store.dispatch(action(event)))
}

pub(super) fn show<E>(store: &Handle, screen: Screen) -> Callback<E> {
    send(store, move |_| Action::Show(Some(screen)))
}
