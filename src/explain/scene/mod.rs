//! What the page shows of an analysis: graphs, the interval chart and captions, of a size that does
//! not grow with the automaton. It is plain data, made in a worker.

mod axis;
mod input;
mod lessons;
mod model;
#[cfg(test)]
mod tests;

pub use super::automaton::{Finding, Sorting, Splitting, as_given};
pub use axis::Axis;
pub use input::InputMarks;
pub use lessons::Pruning;
pub use model::{Model, Trace, split_word};

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::Alphabet;
use crate::explain::Summary;
use crate::figure::view::{View, minimal_view, square_view};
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
    /// Whether each state of the minimum DFA has the name of a state of the drawing.
    pub follows_drawing: bool,
    /// Whether the drawing is the minimum DFA, because the input has no states of its own.
    pub is_made_up: bool,
    pub minimal: Rc<View>,
    pub square: Rc<View>,
    pub axis: Rc<Axis>,
    /// Present if the minimum DFA is drawn whole.
    pub model: Option<Model>,
}

impl Scene {
    const LISTED_SYMBOLS: usize = 300;

    pub fn new(analysis: &Analysis) -> Self {
        let dfa = &analysis.dfa;
        let square_size = SquareSize::of(dfa, &analysis.intervals);
        let minimal = minimal_view(analysis);
        let alphabet = (dfa.alphabet.len() <= Self::LISTED_SYMBOLS).then(|| dfa.alphabet.clone());
        Scene {
            format: analysis.format,
            notes: analysis.notes.clone(),
            symbol_count: dfa.alphabet.len() as u64,
            summary: Summary::new(analysis),
            square_size,
            reduction: input::reduction(analysis),
            marks: InputMarks::new(analysis),
            follows_drawing: analysis.is_made_up || analysis.subsets.is_none(),
            is_made_up: analysis.is_made_up,
            square: square_view(analysis, square_size).into(),
            axis: Axis::new(analysis, &minimal).into(),
            model: (minimal.graph.nodes.len() == dfa.state_count() && alphabet.is_some())
                .then(|| Model::new(analysis)),
            alphabet,
            minimal: minimal.into(),
        }
    }
}
