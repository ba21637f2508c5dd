//! Exercises on an automaton: what is asked, how an answer is marked, hints, and fresh practice.

mod hints;
mod mark;
mod practice;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use hints::Help;
pub use mark::{Attempt, Marking, mark};
pub use practice::Practice;

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ask {
    Verdict,
    Order,
    Sort,
    Draw,
}

impl Ask {
    pub const ALL: [Ask; 4] = [Ask::Verdict, Ask::Order, Ask::Sort, Ask::Draw];

    /// The value of `ask` in a link.
    pub fn name(self) -> &'static str {
        match self {
            Ask::Verdict => "verdict",
            Ask::Order => "order",
            Ask::Sort => "sort",
            Ask::Draw => "draw",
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
        }
    }

    pub fn instructions(self) -> &'static str {
        match self {
            Ask::Verdict => {
                "Decide whether this is a Wheeler language. If it is not, prove it with a witness."
            }
            Ask::Order => {
                "Reorder the alphabet until this is a Wheeler language, or say that no order works."
            }
            Ask::Sort => "Put the states in Wheeler order, or say that there is none.",
            Ask::Draw => {
                "Draw a Wheeler DFA that accepts the same words, or say that there is none."
            }
        }
    }
}
