//! The work that the page hands to a worker, and the replies. A worker keeps nothing between jobs,
//! so it can be stopped and replaced at any moment.

mod bulk;
mod experiment;
mod run;
#[cfg(test)]
mod tests;
mod warm_up;
mod worker;

pub(crate) use experiment::{Measurement, Series, slope};
pub use worker::start_worker;
pub(crate) use worker::{Build, start_everyday_worker};

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::analysis::Stage;
use crate::automaton::State;
use crate::diagram::{Chart, Point};
use crate::document::{Document, Drawing, Input};
use crate::error::Error;
use crate::export::{Derived, Target, Written};
use crate::format::Note;
use crate::scene::{Scene, VectorsScene};
use crate::view::View;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Job {
    /// With a drawing to bring up to date, if the present one does not show the source.
    Analyze(Input, Option<Drawing>),
    /// Makes a document of the file that comes with the job.
    Import {
        name: String,
    },
    Tidy(Drawing),
    WheelerDfa(Input),
    Orders(Input),
    Width(Input),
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
pub(crate) struct Request {
    #[serde(with = "bulk")]
    pub job: Job,
    /// The job's `Blob`, if it has one.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub file: wasm_bindgen::JsValue,
}

/// What to export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Exported {
    Input(Document),
    Derived(Input, Derived),
    /// A graph as the page shows it, with its title.
    Figure(View, String),
    Chart(Chart),
}

impl Job {
    /// Inputs of more bytes are heavy.
    const LIGHT: usize = 20_000;

    fn source(&self) -> Option<&Input> {
        match self {
            Job::Analyze(source, _)
            | Job::WheelerDfa(source)
            | Job::Orders(source)
            | Job::Width(source) => Some(source),
            Job::Export {
                subject: Exported::Derived(source, _) | Exported::Input(Document { source, .. }),
                ..
            } => Some(source),
            _ => None,
        }
    }

    /// The large input that must come with the job.
    pub fn attachment(&self) -> Option<u32> {
        Some(self.source()?.attachment.as_ref()?.id)
    }

    /// Whether it needs the full worker, which is built for speed, given the size of the job's
    /// file.
    pub fn is_heavy(&self, file_bytes: usize) -> bool {
        !matches!(self, Job::Analyze(..) | Job::Import { .. } | Job::Tidy(_))
            || self.attachment().is_some()
            || file_bytes + self.source().map_or(0, |source| source.text.len()) > Self::LIGHT
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reply {
    Stage(Stage),
    /// `None` if the input is too large to draw.
    Drawn(#[serde(with = "bulk")] Option<Drawing>),
    Measured(#[serde(with = "bulk")] Measurement),
    /// The last reply to each job.
    Done(#[serde(with = "bulk")] Result<Answer, Error>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Answer {
    Scene(Box<Scene>),
    /// A large file has an attachment whose id is still to be set.
    Imported {
        document: Box<Document>,
        note: Option<Note>,
        fault: Option<Error>,
    },
    Positions(Vec<Point>),
    WheelerDfa {
        states: u64,
        transitions: u64,
        view: Option<Rc<View>>,
    },
    /// With a good order to apply, unless the present one is.
    Orders(String, Option<Vec<String>>),
    /// With the states that show it.
    Width(String, Vec<State>),
    Written(Written),
    Vectors(Box<VectorsScene>),
    Nothing,
}
