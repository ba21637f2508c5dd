//! What the page shows first of an analysis: the three views and their captions, of a size that does
//! not grow with the automaton. It is plain data, made in a worker.

mod axis;
mod input;
mod samples;
#[cfg(test)]
mod tests;

pub use axis::Axis;
pub use input::InputMarks;
pub use samples::MOST_SAMPLES;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::Alphabet;
use crate::explain::Summary;
use crate::figure::view::{View, minimal_view_like, square_view};
use crate::format::{Format, Note};
use crate::language::SquareSize;
use crate::language::analysis::Analysis;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub format: Format,
    pub notes: Vec<Note>,
    /// Absent if there are too many symbols to list.
    pub alphabet: Option<Alphabet>,
    pub symbol_count: u64,
    pub summary: Summary,
    pub square_size: SquareSize,
    /// What trimming and merging did, as sentences.
    pub reduction: String,
    pub marks: InputMarks,
    pub minimal: Rc<View>,
    pub square: Rc<View>,
    pub axis: Rc<Axis>,
    /// The shortest words, if the minimum DFA is drawn whole.
    pub samples: Vec<String>,
}

impl Scene {
    const LISTED_SYMBOLS: usize = 300;

    pub fn new(analysis: &Analysis) -> Self {
        Scene::like(analysis, &View::default())
    }

    /// The minimum DFA has its states where `drawing` has them, if it has them all.
    pub fn like(analysis: &Analysis, drawing: &View) -> Self {
        let dfa = &analysis.dfa;
        let square_size = SquareSize::of(dfa, &analysis.intervals);
        let minimal = minimal_view_like(analysis, drawing);
        let alphabet = (dfa.alphabet.len() <= Self::LISTED_SYMBOLS).then(|| dfa.alphabet.clone());
        let is_whole = minimal.graph.nodes.len() == dfa.state_count();
        Scene {
            format: analysis.format,
            notes: analysis.notes.clone(),
            symbol_count: dfa.alphabet.len() as u64,
            summary: Summary::new(analysis),
            square_size,
            reduction: input::reduction(analysis),
            marks: InputMarks::new(analysis),
            square: square_view(analysis, square_size).into(),
            axis: Axis::new(analysis, &minimal).into(),
            samples: if is_whole {
                samples::samples(dfa)
            } else {
                Vec::new()
            },
            alphabet,
            minimal: minimal.into(),
        }
    }
}
