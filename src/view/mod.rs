//! The stages of an analysis as figures, of a size that does not grow with the automaton. The page
//! shows them, and the exports write them.

mod cycle_steps;
mod graph;
mod minimal;
mod picture;
mod square;

#[cfg(feature = "worker")]
pub(crate) use cycle_steps::{CycleSteps, combine};
#[cfg(feature = "worker")]
pub(crate) use graph::{LabelledArc, is_drawable, merged, surroundings};
pub(crate) use graph::{MOST_STATES, PANEL_ASPECT, View, place};
pub(crate) use minimal::minimal_view;
pub(crate) use picture::Picture;
#[cfg(feature = "worker")]
pub(crate) use picture::{MOST_COLUMNS, originals, shortest_words};
pub(crate) use square::square_view;
