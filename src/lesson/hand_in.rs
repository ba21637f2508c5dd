//! A student's hand-in: the answers that were tried, and no claim about which were right.

use serde::{Deserialize, Serialize};

use super::Lesson;
use super::document::{Credit, Effort};
use super::exercise::Attempt;
use crate::error::{Error, Result};

const VERSION: u32 = 1;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct HandIn {
    wheeler_hand_in: u32,
    pub(super) name: String,
    /// Only for naming the lesson to someone who marks it against another.
    pub(super) title: String,
    pub(super) fingerprint: String,
    /// One for each exercise of the lesson, in order.
    pub(super) exercises: Vec<Work>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Work {
    pub tries: Vec<Attempt>,
    pub hints: usize,
    pub gave_up: bool,
}

#[derive(Deserialize)]
struct Version {
    wheeler_hand_in: u32,
}

impl HandIn {
    /// Every hand-in has this near its start.
    pub const SIGN: &str = "\"wheeler_hand_in\"";
    /// The most bytes that one may have.
    pub const LONGEST: usize = 2_000_000;

    /// `efforts` has one for each exercise of the lesson.
    pub fn new(lesson: &Lesson, name: &str, efforts: Vec<Effort>) -> Self {
        let work = |effort: Effort| Work {
            tries: effort.tries,
            hints: effort.hints,
            gave_up: effort.credit == Credit::GivenUp,
        };
        HandIn {
            wheeler_hand_in: VERSION,
            name: name.into(),
            title: lesson.title.clone(),
            fingerprint: lesson.fingerprint.clone(),
            exercises: efforts.into_iter().map(work).collect(),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is a string") + "\n"
    }

    pub fn read(json: &str) -> Result<Self> {
        if json.len() > Self::LONGEST || !json.contains(Self::SIGN) {
            return Err(Error::new("this is not a hand-in"));
        }
        let json = json.trim_start_matches('\u{feff}');
        let version: Version = serde_json::from_str(json).map_err(|_| damaged())?;
        if version.wheeler_hand_in != VERSION {
            return Err(Error::new(format!(
                "this hand-in has version {}, which this release cannot read",
                version.wheeler_hand_in
            )));
        }
        let hand_in: HandIn = serde_json::from_str(json).map_err(|_| damaged())?;
        if hand_in.name.trim().is_empty() {
            return Err(Error::new("this hand-in has no name"));
        }
        Ok(hand_in)
    }

    pub fn is_for(&self, lesson: &Lesson) -> bool {
        self.fingerprint == lesson.fingerprint
    }
}

pub(super) fn damaged() -> Error {
    Error::new("this hand-in is cut off or damaged").remedy("Ask for it again.")
}
