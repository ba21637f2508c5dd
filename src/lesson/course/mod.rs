//! The course: its chapters as content, and how each chapter's task is marked. There is no DOM
//! here.

mod chapters;
mod tasks;
#[cfg(test)]
mod tests;

pub use chapters::CHAPTERS;
pub use tasks::{
    Specimen, mark_next_word, mark_pair, mark_reached, mark_sorted_words, split_state,
};

/// In all of its texts, `backticks` set a word or a state's name.
#[derive(Debug, PartialEq)]
pub struct Chapter {
    pub title: &'static str,
    pub paragraphs: &'static [&'static str],
    /// What the reader is to do.
    pub instruction: &'static str,
    pub task: Task,
    /// Shown once the task is done.
    pub conclusion: &'static str,
}

/// A thing to do. Automata are in the project's text format, and no answer is written here: each is
/// worked out from the automaton.
#[derive(Debug, PartialEq)]
pub enum Task {
    SortWords {
        words: &'static [&'static str],
    },
    SortStates {
        automaton: &'static str,
    },
    /// Pick the states at which each longer prefix of the pattern ends.
    Search {
        automaton: &'static str,
        pattern: &'static str,
    },
    /// Pick the state whose splitting lets the automaton be sorted.
    Split {
        automaton: &'static str,
    },
    /// Pick these words in co-lex order, after the `given` ones.
    ContinueChain {
        automaton: &'static str,
        given: &'static [&'static str],
        words: &'static [&'static str],
    },
    /// Pick two states that make a cycle of the pruned square.
    FindPair {
        automaton: &'static str,
    },
    OrderAlphabet {
        automaton: &'static str,
    },
}
