//! How far long work has come.
//!
//! The algorithms call [`begin`] and [`advance`] as they go. Both do nothing unless the thread is
//! inside [`Progress::watch`], so no function needs a parameter for it.

use std::fmt;

use scoped_tls_hkt::scoped_thread_local;
use serde::{Deserialize, Serialize};

scoped_thread_local!(static WATCHER: for<'a> Option<&'a (dyn Fn(Progress) + 'a)>);

/// What is being worked on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stage {
    /// Reading the input. It comes before the analysis, so the caller reports it.
    Read,
    /// The subset construction, if the input needs one.
    Determinize,
    /// Trimming and minimising.
    Minimize,
    /// Ranking the ends of the co-lex intervals.
    Rank,
    /// Looking for a cycle in the pruned square.
    Search,
    /// The verdict is known, and the caller goes on from it.
    Finish,
    /// Building the minimum Wheeler DFA.
    WheelerDfa,
    /// Finding the width of the language.
    LanguageWidth,
    /// Trying the orders of the alphabet.
    Orders,
    /// Building an index to search.
    Index,
    /// Writing the output.
    Write,
}

impl Stage {
    /// The name for people, as in "Minimising".
    pub fn title(self) -> &'static str {
        match self {
            Stage::Read => "Reading",
            Stage::Determinize => "Determinising",
            Stage::Minimize => "Minimising",
            Stage::Rank => "Ranking the intervals",
            Stage::Search => "Searching the square",
            Stage::Finish => "Finishing",
            Stage::WheelerDfa => "Building the Wheeler DFA",
            Stage::LanguageWidth => "Finding the width of the language",
            Stage::Index => "Indexing",
            Stage::Orders => "Trying orders of the alphabet",
            Stage::Write => "Writing",
        }
    }
}

/// A stage, and how far it has come. It prints as `Determinising: 65,536 states`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// What is being worked on.
    pub stage: Stage,
    /// How far it has come, in words. It is empty when the stage begins.
    pub detail: String,
    /// Whether a step of the stage has ended, and `detail` says what it achieved. This is for logs.
    pub ends_step: bool,
}

impl Progress {
    /// Runs `work`, and tells `watcher` when a stage begins on this thread, and at intervals while
    /// a long one lasts.
    ///
    /// ```
    /// use std::cell::RefCell;
    /// use wheeler::{Language, Limits, Nfa, Progress, Stage};
    ///
    /// let language = Language::new(Nfa::new("s", ["s"], [("s", "a", "s")]), &Limits::default());
    /// let stages = RefCell::new(Vec::new());
    /// let record = |progress: Progress| stages.borrow_mut().push(progress.stage);
    /// Progress::watch(&record, || language.minimal_dfa())?;
    /// assert_eq!(*stages.borrow(), [Stage::Determinize, Stage::Minimize]);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn watch<T>(watcher: &dyn Fn(Progress), work: impl FnOnce() -> T) -> T {
        WATCHER.set(Some(watcher), work)
    }

    pub(crate) fn beginning(stage: Stage) -> Self {
        Progress {
            stage,
            detail: String::new(),
            ends_step: false,
        }
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.stage.title())?;
        if !self.detail.is_empty() {
            write!(f, ": {}", self.detail)?;
        }
        Ok(())
    }
}

/// Reports that `stage` begins.
pub(crate) fn begin(stage: Stage) {
    report(|| Progress::beginning(stage));
}

/// Reports how far `stage` has come. `detail` is called only if somebody is watching.
pub(crate) fn advance(stage: Stage, detail: impl FnOnce() -> String) {
    report(|| Progress {
        stage,
        detail: detail(),
        ends_step: false,
    });
}

/// Reports what a step of `stage` has achieved.
pub(crate) fn end_step(stage: Stage, detail: impl FnOnce() -> String) {
    report(|| Progress {
        stage,
        detail: detail(),
        ends_step: true,
    });
}

/// Runs `work` unwatched, for a stage that calls on another one many times.
pub(crate) fn quietly<T>(work: impl FnOnce() -> T) -> T {
    WATCHER.set(None, work)
}

fn report(progress: impl FnOnce() -> Progress) {
    if WATCHER.is_set() {
        WATCHER.with(|watcher| {
            if let Some(watcher) = watcher {
                watcher(progress());
            }
        });
    }
}
