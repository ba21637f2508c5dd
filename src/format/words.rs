//! A finite language, with one word on each line.

use std::sync::Arc;

use super::sequences::Sequences;
use super::source::Source;
use crate::automaton::Nfa;
use crate::error::Result;

const JOB: &str = "the word list";

/// A line that is only `ε` is the empty word. Its other spellings are words in a dictionary.
pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut words = Sequences::default();
    for (number, line) in (1..).zip(source.text.lines().map(str::trim_ascii)) {
        // Without the space, `#` may begin a word: it is the usual sentinel.
        if line.is_empty() || line.starts_with("# ") {
            continue;
        }
        if line.len() as u64 > Sequences::most_letters(source) {
            let letters = line.chars().count() as u64;
            source.options.limits.check_states(letters, JOB)?;
        }
        words.push_word(number, if line == "ε" { "" } else { line });
        words.check_growth(source, JOB)?;
    }
    if words.get(0).is_none() {
        let cause = "the word list is empty but for comments";
        return Err(source.error(source.end(), cause, "Write one word on each line."));
    }
    words.finish(source, JOB)
}

/// A regex that only spells a word, such as `banana`, is also a list of that one word. `nfa` is its
/// automaton, which has fewer symbols on its edges if some letters were operators.
pub(super) fn single_word(regex: &str, nfa: &Nfa) -> Option<Arc<Sequences>> {
    let word = regex.trim_ascii();
    if !word.chars().all(char::is_alphanumeric) {
        return None;
    }
    let symbols = nfa.transitions().filter_map(|(_, symbol, _)| symbol);
    if symbols.count() != word.chars().count() {
        return None;
    }
    let mut words = Sequences::default();
    words.push_word(1, word);
    Some(Arc::new(words))
}
