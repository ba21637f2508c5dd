//! Exercises on an automaton: what is asked, what the student is shown, how an answer is marked,
//! hints, and fresh practice.

mod hints;
mod link;
mod mark;
mod practice;
mod problem;
mod states;
mod task;
#[cfg(test)]
mod tests;
mod words;

use serde::{Deserialize, Serialize};

pub use hints::Help;
pub use mark::{Attempt, Marking};
pub use practice::Practice;
pub use problem::Problem;
pub use task::{Task, Word};

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ask {
    Verdict,
    Order,
    Sort,
    Draw,
    Words,
    Search,
    Split,
    Chain,
    Pair,
}

impl Ask {
    pub const ALL: [Ask; 9] = [
        Ask::Verdict,
        Ask::Order,
        Ask::Sort,
        Ask::Draw,
        Ask::Words,
        Ask::Search,
        Ask::Split,
        Ask::Chain,
        Ask::Pair,
    ];

    /// The value of `ask` in a link.
    pub fn name(self) -> &'static str {
        match self {
            Ask::Verdict => "verdict",
            Ask::Order => "order",
            Ask::Sort => "sort",
            Ask::Draw => "draw",
            Ask::Words => "words",
            Ask::Search => "search",
            Ask::Split => "split",
            Ask::Chain => "chain",
            Ask::Pair => "pair",
        }
    }

    pub fn named(name: &str) -> Option<Ask> {
        Ask::ALL.into_iter().find(|ask| ask.name() == name)
    }

    pub fn title(self) -> &'static str {
        match self {
            Ask::Verdict => "Is this language Wheeler?",
            Ask::Order => "Find an order of the alphabet",
            Ask::Sort => "Sort the states",
            Ask::Draw => "Draw a Wheeler DFA",
            Ask::Words => "Sort the words",
            Ask::Search => "Search by hand",
            Ask::Split => "Split a state",
            Ask::Chain => "Continue the sorted row",
            Ask::Pair => "Find a cycle of the pruned square",
        }
    }
}
