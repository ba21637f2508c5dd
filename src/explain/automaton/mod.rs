//! The Automaton tab: whether the graph, as the user gave it, has a Wheeler order.
//!
//! [`Sorting`] is the answer, which comes with the verdict. [`Explanation`] is the rest.

mod blocks;
mod hasse;
mod refining;
mod rules;
mod sorting;
mod splitting;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use hasse::Partial;
pub use rules::{Board, RULES};
pub use sorting::{Clash, Finding, Sorting};
pub use splitting::Splitting;

use super::Timeline;
use crate::error::Result;
use crate::language::analysis::Language;
use crate::limits::Limits;
use crate::numbers::counted;

const STAGES: [&str; 5] = ["Labels", "Refine", "Conflict", "Split", "Answer"];
const LABELS: usize = 0;
const REFINE: usize = 1;
/// From this stage on, the frames give the answer away.
pub const CONFLICT: usize = 2;
const SPLIT: usize = 3;
const ANSWER: usize = 4;

/// The title of the picture of the user's own graph.
pub const TWO_ROWS: &str = "Two rows";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    /// A graph that is too large to draw has the last frame alone, with no board.
    pub timeline: Timeline<Option<Board>>,
    /// What order there is, for a graph with no Wheeler order.
    pub partial: Option<Partial>,
    /// Present if the graph has no Wheeler order, and its language has a Wheeler DFA.
    pub splitting: Option<Splitting>,
}

impl Explanation {
    /// `sorting` is that of the graph that `language` was given as.
    pub fn new(language: &Language, sorting: &Sorting, limits: &Limits) -> Result<Self> {
        let graph = language.as_given()?;
        let mut timeline = Timeline::new(&STAGES);
        if let Some(picture) = &sorting.picture {
            refining::add_frames(&mut timeline, picture, sorting);
        }

        let (mut partial, mut splitting) = (None, None);
        let conclusion = match &sorting.finding {
            Finding::Wheeler if graph.state_count() == 0 => {
                "There is no state to put in order.".into()
            }
            Finding::Wheeler => format!(
                "This order of the {} keeps all three rules, so it is a Wheeler order.",
                counted(graph.state_count() as u64, "state")
            ),
            Finding::Unknown(cause) => format!("No order was found, and no conflict: {cause}."),
            Finding::NotWheeler(_) => {
                partial = Some(Partial::of(&graph, limits));
                match language.analysis() {
                    Ok(analysis) if analysis.verdict().witness().is_none() => {
                        let split = Splitting::with_frames(&analysis, &mut timeline);
                        let size = split.size_in_words();
                        splitting = Some(split);
                        format!(
                            "This graph has no Wheeler order, but its language is Wheeler. {size}"
                        )
                    }
                    Ok(_) => "No graph for this language has a Wheeler order.".into(),
                    Err(_) => "This graph has no Wheeler order.".into(),
                }
            }
        };
        timeline.push(ANSWER, conclusion, sorting.board());
        Ok(Explanation {
            timeline,
            partial,
            splitting,
        })
    }
}
