//! The store's fields, and what follows from them.

use std::rc::Rc;

use super::arrival::{Arrival, Exercise};
use super::results::{Explanations, Progress};
use super::work::{Risk, Work};
use crate::job::Files;
use wheeler::Error;
use wheeler::State;
use wheeler::internal::explain::Reading;
use wheeler::internal::explain::automaton::Sorting;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::lesson::Place;
use wheeler::internal::lesson::document::{Document, History, Input, Transform, Viewpoint};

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
    Marks,
    Practice,
    Vectors,
    Experiment,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Toast {
    pub text: String,
    /// A refused file's text, which the user may want to mend.
    pub offer: Option<Rc<Document>>,
}

#[derive(Clone)]
pub(crate) struct Store {
    pub history: History<Work>,
    /// Counts the actions, which makes each new name of a slot differ from the last.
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
    pub reading: Option<Reading>,
    pub explanations: Explanations,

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
    /// The open lesson, which takes the place of the document on screen.
    pub lesson: Option<Place>,
    /// The hand-ins that were dropped last.
    pub hand_ins: Files,
    pub viewpoint: Viewpoint,
    /// Whether the answers are hidden from a room.
    pub is_concealed: bool,
    /// An order that the user has dragged the states of this sorting into.
    pub(super) dragged: Option<(Rc<Sorting>, Vec<State>)>,
    /// Makes the names of this page's slots differ from any other's.
    pub(super) nonce: String,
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
            reading: None,
            explanations: Explanations::default(),
            refusal: arrival.refusal,
            importing: None,
            transforming: None,
            tab: Tab::Draw,
            screen: None,
            toast: None,
            risk: None,
            embed: arrival.embed,
            exercise: arrival.exercise,
            lesson: arrival.lesson,
            hand_ins: Files::default(),
            viewpoint: arrival.viewpoint,
            is_concealed: false,
            dragged: None,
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
}
