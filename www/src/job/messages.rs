//! What the page and a worker say to each other.

use serde::{Deserialize, Serialize};

use super::bulk;
use super::experiment::Measurement;
use wheeler::Error;
use wheeler::Stage;
use wheeler::State;
use wheeler::internal::explain::Summary;
use wheeler::internal::explain::scene::{Scene, Search, Sorting, Splitting, VectorsScene};
use wheeler::internal::export::{Derived, Target, Written};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Chart, Point, TwoRows};
use wheeler::internal::format::Note;
use wheeler::internal::lesson::document::{Document, Drawing, Input};
use wheeler::internal::lesson::exercise::{Ask, Attempt, Help, Marking};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Analyze {
        input: Input,
        /// A drawing to bring up to date, if the present one does not show the input.
        redraw: Option<Drawing>,
    },
    /// Makes a document of the file that comes with the job. A large file is attached under `id`.
    Import {
        name: String,
        id: String,
    },
    Tidy(Drawing),
    WheelerDfa(Input),
    Orders(Input),
    Width(Input),
    Search {
        input: Input,
        pattern: String,
    },
    Mark(Input, Attempt),
    Help(Input, Ask),
    Export {
        subject: Exported,
        target: Target,
        sentinel: bool,
    },
    Vectors {
        sets: [Vec<Vec<bool>>; 2],
        binary: bool,
    },
    Experiment,
}

/// What the page posts to a worker.
#[derive(Serialize, Deserialize)]
pub struct Request {
    #[serde(with = "bulk")]
    pub job: Job,
    /// The job's `Blob`, if it has one.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub file: wasm_bindgen::JsValue,
}

/// What to export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Input(Document),
    Derived(Input, Derived),
    /// A graph as the page shows it, with its title.
    Figure(View, String),
    Chart(Chart),
    TwoRows(TwoRows),
}

impl Job {
    /// Inputs of more bytes are heavy.
    const LIGHT: usize = 20_000;

    fn input(&self) -> Option<&Input> {
        match self {
            Job::Analyze { input, .. }
            | Job::WheelerDfa(input)
            | Job::Orders(input)
            | Job::Width(input)
            | Job::Search { input, .. }
            | Job::Mark(input, _)
            | Job::Help(input, _) => Some(input),
            Job::Export { subject, .. } => match subject {
                Exported::Input(document) => Some(&document.source),
                Exported::Derived(input, _) => Some(input),
                _ => None,
            },
            _ => None,
        }
    }

    /// The id of the large input that must come with the job.
    pub fn attachment(&self) -> Option<&str> {
        Some(&self.input()?.attachment.as_ref()?.id)
    }

    /// Whether it needs the full worker, which has every reader and is built for speed.
    pub fn is_heavy(&self) -> bool {
        match self {
            Job::Analyze { input, .. } => input.text.len() > Self::LIGHT || !input.is_everyday(),
            Job::Tidy(_) => false,
            _ => true,
        }
    }
}

/// An analysis sends each of its results as soon as it has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Stage(Stage),
    /// The verdict alone. It is sent only where the scene may be slow to follow.
    Verdict(#[serde(with = "bulk")] Summary),
    /// `None` if the input is too large to draw.
    Drawn(#[serde(with = "bulk")] Option<Drawing>),
    Scene(#[serde(with = "bulk")] Box<Scene>),
    Sorting(#[serde(with = "bulk")] Box<Sorting>),
    Measured(#[serde(with = "bulk")] Measurement),
    /// The last reply to each job.
    Done(#[serde(with = "bulk")] Result<Answer, Error>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Analyzed {
        /// Counted for a finite language only, and only if that is quick.
        wheeler_dfa_states: Option<u64>,
    },
    Imported {
        document: Box<Document>,
        note: Option<Note>,
        /// Why the document's text cannot be read, if it cannot.
        fault: Option<Error>,
    },
    Positions(Vec<Point>),
    WheelerDfa(Box<Splitting>),
    Orders {
        finding: String,
        /// An order that works, unless the present one does.
        better: Option<Vec<String>>,
    },
    Width {
        finding: String,
        /// The states that show it.
        states: Vec<State>,
    },
    Search(Box<Search>),
    Marking(Marking),
    Help(Help),
    Written(Written),
    Vectors(Box<VectorsScene>),
    Nothing,
}
