//! Pictures drawn with TikZ's `automata` library. Nothing is run: the text is split into tokens,
//! its paths give nodes and the lines between them, and those give the automaton.

mod lexer;
mod macros;
mod options;
mod picture;
mod read;
mod waypoints;

pub(super) use read::{opens, read};
