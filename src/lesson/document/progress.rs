//! How far a student has come, in an exercise and in the course. It is kept apart from the saved
//! work, which it can therefore never overwrite.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Storage;
use crate::automaton::State;

const VERSION: u32 = 1;

/// The key of an exercise is this and the fragment of its link.
const EXERCISE_PREFIX: &str = "wheeler-playground/exercise/";
const COURSE: &str = "wheeler-playground/course";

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
}

impl Worksheet {
    pub fn is_finished(&self) -> bool {
        matches!(self.standing, Standing::Solved | Standing::GivenUp)
    }

    pub fn load(storage: &impl Storage, fragment: &str) -> Self {
        load(storage, &format!("{EXERCISE_PREFIX}{fragment}")).unwrap_or_default()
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

pub fn save_finished_chapters(storage: &impl Storage, chapters: &[usize]) {
    save(storage, COURSE, chapters);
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
