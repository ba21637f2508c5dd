//! The theorem at work: a language is not Wheeler exactly when the pruned square of its minimum DFA
//! has a cycle.
//!
//! `square` builds that square as the paper does, and `search` finds a cycle without building it.
//! `witness` turns a cycle into a proof, which `shortest` and `printable` make easier to read.
//! `wheeler_dfa` is the proof of the other verdict. `orders` and `language_width` answer further
//! questions. Throughout, p is the co-lex width of the minimum DFA.
//!
//! The theorem and "the paper" are Becker et al., *Optimal Wheeler Language Recognition* (2023).
//! `docs/algorithm.md` lists the references in full.

pub(crate) mod analysis;
pub(crate) mod ban;
mod budget;
pub(crate) mod colex;
mod cycle;
mod graph;
mod language_width;
mod orbits;
mod order_list;
mod orders;
mod printable;
pub(crate) mod report;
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
pub(crate) use orders::{find_orders, next_permutation};
pub use search::find_cycle;
pub(crate) use square::{SquareSize, overlapping_pairs};
pub(crate) use wheeler_dfa::build_wheeler_dfa;
pub(crate) use wheeler_dfa::check_wheeler_dfa_size;
pub use wheeler_dfa::wheeler_dfa;
pub use witness::{Side, Witness};

use crate::automaton::MinimalDfa;
use crate::error::Result;
use crate::language::colex::Intervals;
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
    /// Decides whether the language of `dfa` is Wheeler. `intervals` are those of `dfa`. It takes
    /// O(mp) time at worst.
    ///
    /// # Errors
    /// If the search outgrows the memory limit.
    ///
    /// # Panics
    /// May panic if `intervals` come from another automaton.
    ///
    /// ```
    /// use wheeler::{Dfa, Intervals, Limits, Method, Verdict};
    ///
    /// // ab*
    /// let dfa = Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(0, 0, 1), (1, 1, 1)])?.minimize();
    /// let verdict = Verdict::of(&dfa, &Intervals::of(&dfa), Method::Auto, &Limits::default())?;
    /// assert_eq!(verdict, Verdict::Wheeler);
    /// assert!(verdict.witness().is_none());
    /// # Ok::<(), wheeler::Error>(())
    /// ```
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
        let Some(cycle) = cycle else {
            return Ok(Verdict::Wheeler);
        };
        let witness = if dfa.state_count() <= SHORTEST_UP_TO {
            shortest::witness(dfa, intervals, &cycle)
        } else {
            Witness::from_cycle(dfa, intervals, &printable::cycle(dfa, cycle))
        };
        assert!(
            witness.cycle().is_valid(dfa, intervals),
            "the search found a false cycle"
        );
        Ok(Verdict::NotWheeler(printable::witness(dfa, witness)))
    }

    /// The proof that the language is not Wheeler, if it is not. O(1) time.
    pub fn witness(&self) -> Option<&Witness> {
        match self {
            Verdict::Wheeler => None,
            Verdict::NotWheeler(witness) => Some(witness),
        }
    }
}
