//! How far a student has come, in an exercise and in the course. It is kept apart from the saved
//! work, which it can therefore never overwrite.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Storage;
use crate::automaton::State;
use crate::lesson::exercise::{Attempt, Marking};

const VERSION: u32 = 1;

/// The key of an exercise is this and the fragment of its link.
const EXERCISE_PREFIX: &str = "wheeler-playground/exercise/";
const COURSE: &str = "wheeler-playground/course";
const STUDENT: &str = "wheeler-playground/student";

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    progress: T,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    #[default]
    Open,
    Wrong,
    Solved,
    GivenUp,
}

/// What an exercise has earned. The first way that it ends is final.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Credit {
    #[default]
    Open,
    Solved,
    GivenUp,
}

/// What a hand-in reports. It stops growing when the exercise first ends, and outlasts starting
/// again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Effort {
    pub credit: Credit,
    pub tries: Vec<Attempt>,
    pub hints: usize,
}

/// A student's answer as it stands. Each kind of exercise uses some of the fields.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Worksheet {
    pub standing: Standing,
    /// What the latest marking said.
    pub reason: String,
    pub hints_shown: usize,
    /// α, β and γ, once the student has said "not Wheeler".
    pub witness: Option<[String; 3]>,
    pub alphabet_order: Vec<String>,
    pub state_order: Vec<State>,
    /// The student's own drawing, as a saved file.
    pub drawing: String,
    pub says_wheeler: bool,
    /// The evidence for that: the states that the sorted words lead to.
    pub runs: Vec<String>,
    /// The words or states that are picked, or put in order.
    pub row: Vec<String>,
    /// The states of a search after each letter.
    pub steps: Vec<Vec<String>>,
    pub effort: Effort,
}

impl Worksheet {
    pub fn is_finished(&self) -> bool {
        matches!(self.standing, Standing::Solved | Standing::GivenUp)
    }

    /// The answer has changed, so what was said about it no longer holds.
    pub fn reopen(&mut self) {
        if self.standing != Standing::GivenUp {
            self.standing = Standing::Open;
        }
        self.reason.clear();
    }

    pub fn take_marking(&mut self, attempt: Attempt, marking: Marking) {
        let effort = &mut self.effort;
        if effort.credit == Credit::Open {
            // A double click is one try.
            if effort.tries.last() != Some(&attempt) {
                effort.tries.push(attempt);
            }
            if marking.is_right {
                effort.credit = Credit::Solved;
            }
        }
        self.standing = match (marking.is_right, effort.credit) {
            (false, _) => Standing::Wrong,
            (true, Credit::GivenUp) => Standing::GivenUp,
            (true, _) => Standing::Solved,
        };
        self.reason = marking.reason;
    }

    pub fn take_hint(&mut self) {
        self.hints_shown += 1;
        if self.effort.credit == Credit::Open {
            self.effort.hints = self.effort.hints.max(self.hints_shown);
        }
    }

    pub fn give_up(&mut self) {
        self.standing = Standing::GivenUp;
        self.reason.clear();
        if self.effort.credit == Credit::Open {
            self.effort.credit = Credit::GivenUp;
        }
    }

    pub fn start_again(&mut self) {
        *self = Worksheet {
            effort: std::mem::take(&mut self.effort),
            ..Worksheet::default()
        };
    }

    pub fn load(storage: &impl Storage, fragment: &str) -> Option<Self> {
        let mut sheet: Worksheet = load(storage, &format!("{EXERCISE_PREFIX}{fragment}"))?;
        // A sheet may be stored without an effort. Its answer must be checked once more to earn
        // credit, since a hand-in needs the try.
        if sheet.effort == Effort::default() {
            sheet.effort.hints = sheet.hints_shown;
            if sheet.standing == Standing::GivenUp {
                sheet.effort.credit = Credit::GivenUp;
            }
        }
        Some(sheet)
    }

    /// Whether it worked.
    pub fn save(&self, storage: &impl Storage, fragment: &str) -> bool {
        save(storage, &format!("{EXERCISE_PREFIX}{fragment}"), self)
    }
}

/// The chapters of the course that are done, from 0. `None` if the course was never opened.
pub fn finished_chapters(storage: &impl Storage) -> Option<Vec<usize>> {
    load(storage, COURSE)
}

/// Adds to the chapters that are done, among which may be some from another tab.
pub fn add_finished_chapters(storage: &impl Storage, chapters: &[usize]) {
    let mut finished = finished_chapters(storage).unwrap_or_default();
    for chapter in chapters {
        if !finished.contains(chapter) {
            finished.push(*chapter);
        }
    }
    save(storage, COURSE, finished);
}

/// The name that the student gave, or an empty one.
pub fn student_name(storage: &impl Storage) -> String {
    load(storage, STUDENT).unwrap_or_default()
}

pub fn save_student_name(storage: &impl Storage, name: &str) {
    save(storage, STUDENT, name);
}

fn load<T: DeserializeOwned>(storage: &impl Storage, key: &str) -> Option<T> {
    let stored: Versioned<T> = serde_json::from_str(&storage.get(key)?).ok()?;
    (stored.version == VERSION).then_some(stored.progress)
}

fn save(storage: &impl Storage, key: &str, progress: impl Serialize) -> bool {
    let stored = Versioned {
        version: VERSION,
        progress,
    };
    storage.set(
        key,
        &serde_json::to_string(&stored).expect("every key is a string"),
    )
}
