//! The store's fields, and what follows from them.

use std::rc::Rc;

use super::arrival::{Arrival, Exercise};
use super::work::{Risk, Work};
use wheeler::Error;
use wheeler::Stage;
use wheeler::internal::explain::Summary;
use wheeler::internal::explain::scene::{Scene, Sorting, Trace, split_word};
use wheeler::internal::lesson::document::{Document, History, Input, Transform};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Status {
    Blank,
    Working(Stage),
    /// The scene has come.
    Ready,
    Failed(Error),
    Cancelled,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tab {
    Draw,
    Text,
}

/// What can open over the first screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Screen {
    Examples,
    Open,
    Share,
    Export,
    Help,
    /// A chapter of the course from 0, or else where the reader left off.
    Course(Option<usize>),
    Practice,
    /// A step of the walkthrough, from 0.
    Steps(usize),
    Witness,
    Prefixes,
    Sorting,
    Search,
    Beyond,
    Vectors,
    Experiment,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Toast {
    pub text: String,
    /// A refused file's text, which the user may want to mend.
    pub offer: Option<Rc<Document>>,
}

/// How far the worker has come with one input.
#[derive(Clone)]
pub(super) struct Progress {
    pub input: Input,
    pub status: Status,
    pub is_undrawable: bool,
    /// The verdict, if it came ahead of the scene.
    pub early_verdict: Option<Summary>,
    pub has_sorting: bool,
    pub wheeler_dfa_states: Option<u64>,
}

impl Progress {
    pub fn new(input: Input, status: Status) -> Self {
        Progress {
            input,
            status,
            is_undrawable: false,
            early_verdict: None,
            has_sorting: false,
            wheeler_dfa_states: None,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Store {
    pub history: History<Work>,
    /// Counts the changes, so that handles compare in O(1).
    pub(super) version: u32,
    /// Counts the documents opened. The editor starts afresh for each.
    pub openings: u32,
    /// Counts the openings, undos and redos. After each, indices into the drawing mean other
    /// things.
    pub replacements: u32,
    /// Counts the requests to analyse the same input again.
    pub retries: u32,

    pub(super) progress: Option<Progress>,
    /// The latest results. They stay while new ones are on their way, so that nothing flickers.
    pub scene: Option<Rc<Scene>>,
    pub sorting: Option<Rc<Sorting>>,

    pub refusal: Option<Error>,
    /// The name of the file that is being opened.
    pub importing: Option<String>,
    /// The transform that a worker is busy with.
    pub transforming: Option<Transform>,
    pub tab: Tab,
    pub screen: Option<Screen>,
    pub toast: Option<Toast>,
    /// How the user could lose work, for as long as they could.
    pub risk: Option<Risk>,
    pub embed: bool,
    pub exercise: Option<Exercise>,
    /// The word being tried.
    pub word: String,
    /// How many of its symbols are read; `None` is all.
    pub(super) symbols_read: Option<usize>,
    pub pattern: String,
    /// Makes the names of this page's slots differ from any other's.
    pub(super) nonce: String,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        self.version == other.version
    }
}

impl Store {
    pub fn new(arrival: Arrival, nonce: String) -> Self {
        Store {
            history: History::new(arrival.work),
            version: 0,
            openings: 0,
            replacements: 0,
            retries: 0,
            progress: None,
            scene: None,
            sorting: None,
            refusal: arrival.refusal,
            importing: None,
            transforming: None,
            tab: Tab::Draw,
            screen: arrival.screen,
            toast: None,
            risk: None,
            embed: arrival.embed,
            exercise: arrival.exercise,
            word: String::new(),
            symbols_read: None,
            pattern: arrival.pattern,
            nonce,
        }
    }

    pub fn work(&self) -> &Work {
        self.history.present()
    }

    pub fn document(&self) -> &Document {
        &self.work().document
    }

    pub fn input(&self) -> &Input {
        &self.document().source
    }

    /// The progress on the present input, unless something else has the page's attention.
    fn current_progress(&self) -> Option<&Progress> {
        if self.refusal.is_some() || self.importing.is_some() {
            return None;
        }
        self.progress
            .as_ref()
            .filter(|progress| progress.input == *self.input())
    }

    /// How the analysis of the present document stands.
    pub fn status(&self) -> Status {
        if let Some(refusal) = &self.refusal {
            return Status::Failed(refusal.clone());
        }
        if self.importing.is_none() && self.input().is_blank() {
            return Status::Blank;
        }
        match self.current_progress() {
            Some(progress) => progress.status.clone(),
            None => Status::Working(Stage::Read),
        }
    }

    /// The scene, if it is that of the present document.
    pub fn current(&self) -> Option<&Rc<Scene>> {
        self.scene
            .as_ref()
            .filter(|_| self.status() == Status::Ready)
    }

    /// The verdict on the present document, as soon as it is known.
    pub fn verdict(&self) -> Option<&Summary> {
        match self.status() {
            Status::Ready => Some(&self.scene.as_ref()?.summary),
            Status::Working(_) => self.current_progress()?.early_verdict.as_ref(),
            _ => None,
        }
    }

    /// Whether the present automaton is itself Wheeler, once that is known.
    pub fn current_sorting(&self) -> Option<&Rc<Sorting>> {
        let is_current = self.current().is_some() && self.current_progress()?.has_sorting;
        self.sorting.as_ref().filter(|_| is_current)
    }

    pub fn wheeler_dfa_states(&self) -> Option<u64> {
        self.current_progress()?.wheeler_dfa_states
    }

    /// Whether the scene is that of an earlier document, with no new one on its way.
    pub fn is_stale(&self) -> bool {
        !matches!(self.status(), Status::Ready | Status::Working(_))
    }

    pub fn is_undrawable(&self) -> bool {
        self.current_progress()
            .is_some_and(|progress| progress.is_undrawable)
    }

    /// The word being tried, if there is one and a model to try it on.
    pub fn trace(&self) -> Option<Result<Trace, Error>> {
        if self.word.is_empty() {
            return None;
        }
        let model = self.current()?.model.as_ref()?;
        Some(split_word(&model.alphabet, &self.word).map(|word| Trace {
            read: self.symbols_read.unwrap_or(word.len()).min(word.len()),
            word,
        }))
    }
}
