//! Regular expressions as programmers write them.

use super::source::Source;
use crate::automaton::Nfa;
use crate::error::Result;

pub(super) fn claims(_source: &Source) -> bool {
    false
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    super::regex::read(source)
}
