//! All of the page's state. Only the reducer changes it.

mod reduce;

use std::rc::Rc;

pub(super) use reduce::Action;
use yew::prelude::*;

use crate::analysis::Stage;
use crate::document::{Document, Example, History, Input};
use crate::error::Error;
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
    /// Counts the documents opened, and the times that another took the present one's place in any
    /// way.
    pub loads: u32,
    pub epoch: u32,
    /// Counts the requests to analyse the same source again.
    pub attempt: u32,
    /// The source that `status` and `undrawable` speak of.
    checked: Option<Input>,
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
    nonce: String,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        self.version == other.version
    }
}

impl Store {
    pub fn new(
        Arrival {
            work,
            screen,
            embed,
            refusal,
        }: Arrival,
        nonce: String,
    ) -> Self {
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
            nonce,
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
        self.scene
            .as_ref()
            .filter(|_| self.status() == Status::Ready)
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
        let model = self
            .current()?
            .model
            .as_ref()
            .filter(|_| !self.word.0.is_empty())?;
        Some(model.word(&self.word.0).map(|word| Trace {
            read: self.word.1.unwrap_or(word.len()).min(word.len()),
            word,
        }))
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
