//! GFA 1, the format of pangenome and assembly graphs: lines become a graph of segments, the graph
//! gets starts and ends, and its walks become an automaton.

mod ends;
mod graph;
mod parse;
mod read;

pub(super) use parse::opens;
pub(super) use read::read;
