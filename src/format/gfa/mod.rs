//! GFA 1, the format of pangenome and assembly graphs: lines become a graph of segments, and the
//! graph an automaton.

mod parse;
mod read;

pub(super) use parse::opens;
pub(super) use read::read;
