//! The settings of reading and writing.

use super::{Format, Reading};
use crate::limits::Limits;

/// How to read an input. The default detects everything.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Overrides detection.
    pub format: Option<Format>,
    /// Helps detection where the content leaves a doubt.
    pub file_name: Option<String>,
    /// Answers to guesses. Among conflicting ones the last wins.
    pub readings: Vec<Reading>,
    /// How large the input and its expansion may be.
    pub limits: Limits,
    /// Reads a labelled graph. It needs no start and no accepting state, and none is guessed.
    pub as_graph: bool,
    /// What `.` and a negation draw on in a regex that has no `alphabet:` line.
    #[doc(hidden)]
    pub regex_alphabet: Option<Vec<String>>,
    /// Whether the caller chooses the graph. GFA then names its states, and a list of strings gets
    /// an automaton with its alphabet and no state, since the caller builds its own.
    pub(crate) graph_is_chosen: bool,
}

/// How to [`write`](super::write) an automaton.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// `[x, y]` for each state, in pixels with y down, or empty. JFLAP and DOT keep them.
    pub positions: Vec<[f64; 2]>,
    /// Makes an edge list that the paper's tool accepts: a DFA whose source has one transition.
    pub sentinel: bool,
}
