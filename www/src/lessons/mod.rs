//! The lessons on the present automaton, and the parts that the course shares with them.

mod arrays;
mod beyond;
mod pair_table;
mod parts;
mod prefixes;
mod proof;
mod search;
mod sorting;
mod walkthrough;
mod witness;

pub(super) use beyond::Beyond;
pub(super) use parts::{graph_figure, paging_buttons, search_picture};
pub(super) use prefixes::Prefixes;
pub(super) use proof::WheelerProof;
pub(super) use search::SearchLesson;
pub(super) use sorting::SortingLesson;
pub(super) use walkthrough::Walkthrough;
pub(super) use witness::Witness;
