//! The stages of an analysis as figures, of a size that does not grow with the automaton. The page
//! shows them, and the exports write them.

mod cycle_steps;
mod graph;
mod minimal;
mod picture;
mod square;

pub use cycle_steps::{CycleSteps, combine};
pub use graph::{LabelledArc, is_drawable, merged, surroundings};
pub use graph::{MOST_STATES, PANEL_ASPECT, View, place};
pub use minimal::{minimal_view, minimal_view_like};
pub use picture::Picture;
pub(crate) use picture::originals;
pub use picture::{MOST_COLUMNS, shortest_words};
pub use square::square_view;
