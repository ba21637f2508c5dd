//! The stages of the pipeline, for progress reports and timings.

use serde::{Deserialize, Serialize};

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
        }
    }
}
