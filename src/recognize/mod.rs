//! The theorem at work: a language is not Wheeler exactly when the pruned square of its minimum DFA
//! has a cycle.

mod cycle;
mod graph;
mod language_width;
mod order_list;
mod orders;
mod search;
mod shortest;
mod square;
#[cfg(test)]
mod tests;
mod wheeler_dfa;
mod witness;

pub use cycle::Cycle;
pub(crate) use cycle::{Pair, pair_steps};
pub use language_width::LanguageWidth;
pub(crate) use language_width::language_width;
pub use orders::Orders;
pub(crate) use orders::{find_orders, search_orders};
pub use search::find_cycle;
pub(crate) use square::{SquareSize, overlapping_pairs};
pub(crate) use wheeler_dfa::build_wheeler_dfa;
pub use wheeler_dfa::wheeler_dfa;
pub use witness::{Side, Witness};

use crate::automaton::MinimalDfa;
use crate::colex::Intervals;
use crate::error::Result;
use crate::limits::Limits;

/// Up to this many states, the cycle is a shortest one and so are α and β.
const SHORTEST_UP_TO: usize = 100;

/// How to look for the cycle. Both take O(mp) time at worst, for m transitions and co-lex width p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// Rules out most pairs wholesale, and searches the rest without building the square.
    #[default]
    Auto,
    /// Builds the whole pruned square, as in Appendix B of the paper.
    Paper,
}

/// The answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The pruned square has no cycle; [`wheeler_dfa`] builds the certificate.
    Wheeler,
    /// Two states are entangled, as the witness shows.
    NotWheeler(Witness),
}

impl Verdict {
    /// Decides whether the language of `dfa` is Wheeler. `intervals` are those of `dfa`.
    ///
    /// # Errors
    /// If the search outgrows the memory limit.
    pub fn of(
        dfa: &MinimalDfa,
        intervals: &Intervals,
        method: Method,
        limits: &Limits,
    ) -> Result<Verdict> {
        let cycle = match method {
            Method::Auto => find_cycle(dfa, intervals, limits)?,
            Method::Paper => square::PrunedSquare::build(dfa, intervals, limits)?.cycle(dfa),
        };
        Ok(match cycle {
            None => Verdict::Wheeler,
            Some(cycle) if dfa.state_count() <= SHORTEST_UP_TO => {
                Verdict::NotWheeler(shortest::witness(dfa, intervals, cycle))
            }
            Some(cycle) => Verdict::NotWheeler(Witness::from_cycle(dfa, intervals, &cycle)),
        })
    }

    /// The proof that the language is not Wheeler, if it is not.
    pub fn witness(&self) -> Option<&Witness> {
        match self {
            Verdict::Wheeler => None,
            Verdict::NotWheeler(witness) => Some(witness),
        }
    }
}
