//! A finite language, with one word on each line.

use super::source::Source;
use super::trie::trie;
use crate::automaton::Nfa;
use crate::error::Result;

const JOB: &str = "the word list";

/// A line that is only `ε` is the empty word. Its other spellings are words in a dictionary.
pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut words = Vec::new();
    for line in source.text.lines().map(str::trim_ascii) {
        // Without the space, `#` may begin a word: it is the usual sentinel.
        if line.is_empty() || line.starts_with("# ") {
            continue;
        }
        words.push(if line == "ε" { "" } else { line });
        source.check_growth(&words, JOB)?;
    }
    if words.is_empty() {
        let cause = "the word list is empty but for comments";
        return Err(source.error(source.end(), cause, "Write one word on each line."));
    }
    trie(source, words, JOB)
}
