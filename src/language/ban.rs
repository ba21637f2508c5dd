//! What a witness says about the other orders of the alphabet.
//!
//! The side of γ^ω on which a word lies depends on one comparison of two symbols. So a witness
//! stays a witness in every order in which its two comparisons, for α and for β, agree. That is a
//! *ban*. For `ac*|bc*f` the witness is α = a, β = b, γ = c, which bans every order that does not
//! put c between a and b.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::witness::{Witness, departure};
use crate::automaton::Symbol;

/// What decides the side of γ^ω on which a word lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Comparison {
    /// The word is a suffix of γ^ω, so it lies below in every order.
    Suffix,
    /// At the last place where they differ, the word has `own` and γ^ω has `expected`.
    Symbols { own: Symbol, expected: Symbol },
}

impl Comparison {
    /// How the word compares with γ^ω. Symbols that are not placed yet have the position `NONE`, so
    /// they come after all placed ones. If neither symbol is placed, the result is `Equal`.
    fn under(self, position: &[u32]) -> Ordering {
        match self {
            Comparison::Suffix => Ordering::Less,
            Comparison::Symbols { own, expected } => {
                position[own as usize].cmp(&position[expected as usize])
            }
        }
    }
}

/// Forbids the orders in which α and β lie on the same side of γ^ω.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Ban {
    pub alpha: Comparison,
    pub beta: Comparison,
}

impl Ban {
    /// `witness` was found under `order`, so its symbols are positions in that.
    pub fn new(witness: &Witness, order: &[Symbol]) -> Self {
        let comparison = |word: &[Symbol]| match departure(word, witness.gamma()) {
            None => Comparison::Suffix,
            Some(departure) => Comparison::Symbols {
                own: order[word[departure.at] as usize],
                expected: order[departure.expected as usize],
            },
        };
        Ban {
            alpha: comparison(witness.alpha()),
            beta: comparison(witness.beta()),
        }
    }

    /// Whether it forbids every order that begins with the symbols placed so far.
    pub fn forbids(&self, position: &[u32]) -> bool {
        let side = self.alpha.under(position);
        side.is_ne() && side == self.beta.under(position)
    }
}
