//! Graphviz DOT: tokens, then a graph with the attributes that matter, then its meaning as an
//! automaton.

mod graph;
mod guess;
mod lexer;
mod parser;
mod plain;
mod ragel;
mod read;
mod strings;
mod tools;
mod write;

pub(super) use lexer::opens_graph;
pub(super) use read::read;
pub(super) use write::write;
