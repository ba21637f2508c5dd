//! Searches any language: through the index where there is one, and else by sets of states.

use std::ops::Range;

use super::estimate::least_size;
use super::sets::Sets;
use super::succinct::Index;
use crate::automaton::{MinimalDfa, State, Symbol};
use crate::error::Error;
use crate::language::{Verdict, build_wheeler_dfa, check_wheeler_dfa_size};
use crate::limits::Limits;

/// What a search found.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Found {
    /// Whether the pattern lies inside some word of the language.
    pub occurs: bool,
    /// Whether the pattern is a whole word of the language.
    pub accepted: bool,
    /// The states of the minimum Wheeler DFA at which the pattern ends. It is `None` if the pattern
    /// does not occur, or if there is no index.
    pub range: Option<Range<State>>,
}

/// Finds patterns in any regular language. Build it once, and ask it many times.
///
/// ```
/// use wheeler::format::{ReadOptions, read};
/// use wheeler::index::Searcher;
/// use wheeler::{Intervals, Limits, Method, Verdict};
///
/// let limits = Limits::default();
/// let nfa = read("ac*|bc*f", &ReadOptions::default())?.nfa;
/// let minimal = nfa.determinize(&limits)?.minimize();
/// let verdict = Verdict::of(&minimal, &Intervals::of(&minimal), Method::Auto, &limits)?;
///
/// // The language is not Wheeler. That is why there is no index, and not a limit.
/// let searcher = Searcher::new(&minimal, &verdict, &limits);
/// assert!(searcher.index().is_none() && searcher.past_limit().is_none());
///
/// let [a, c, f] = [0, 2, 3];
/// assert!(searcher.find(&[c, c, f]).occurs);
/// assert!(!searcher.find(&[a, c, f]).occurs);
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Searcher {
    engine: Engine,
    past_limit: Option<Error>,
}

#[derive(Clone, Debug)]
enum Engine {
    Index(Box<Index>),
    Sets(Sets),
}

impl Searcher {
    /// Builds the [`Index`] if the language is Wheeler and its Wheeler DFA is within `limits`.
    /// Otherwise it keeps a copy of `dfa`. `verdict` is that of `dfa`.
    ///
    /// It takes O(k log k) time for a Wheeler DFA of size k, and linear time if there is none.
    pub fn new(dfa: &MinimalDfa, verdict: &Verdict, limits: &Limits) -> Self {
        if *verdict == Verdict::Wheeler {
            Searcher::of_wheeler(dfa, u64::MAX, limits)
        } else {
            Searcher::without_index(dfa, None)
        }
    }

    /// As [`Searcher::new`] for a Wheeler language. It also does without an index if a quick count
    /// shows that one would have more than `most_transitions`.
    pub(crate) fn of_wheeler(dfa: &MinimalDfa, most_transitions: u64, limits: &Limits) -> Self {
        let least = least_size(dfa);
        if let Err(error) = check_wheeler_dfa_size(least.states, least.transitions, limits) {
            return Searcher::without_index(dfa, Some(error));
        }
        if least.transitions > most_transitions {
            return Searcher::without_index(dfa, None);
        }
        match build_wheeler_dfa(dfa, limits) {
            Ok(sorted) => Searcher {
                engine: Engine::Index(Box::new(Index::of_sorted(&sorted))),
                past_limit: None,
            },
            Err(error) => Searcher::without_index(dfa, Some(error)),
        }
    }

    pub(crate) fn without_index(dfa: &MinimalDfa, past_limit: Option<Error>) -> Self {
        Searcher {
            engine: Engine::Sets(Sets::new(dfa)),
            past_limit,
        }
    }

    /// The index, if the searches use one.
    pub fn index(&self) -> Option<&Index> {
        match &self.engine {
            Engine::Index(index) => Some(index),
            Engine::Sets(_) => None,
        }
    }

    /// Why there is no index, if the language is Wheeler all the same.
    pub fn past_limit(&self) -> Option<&Error> {
        self.past_limit.as_ref()
    }

    /// Looks for `pattern`. A symbol outside the alphabet does not occur.
    ///
    /// With an index, a symbol costs O(log σ) rank and select queries, for an alphabet of size σ.
    /// Without one it costs O(log σ) time for each state at which the pattern so far can end.
    pub fn find(&self, pattern: &[Symbol]) -> Found {
        match &self.engine {
            Engine::Index(index) => {
                let range = index.range(pattern);
                Found {
                    occurs: range.is_some(),
                    accepted: range.is_some() && index.accepts(pattern),
                    range,
                }
            }
            Engine::Sets(sets) => {
                let accepted = sets.accepts(pattern);
                Found {
                    occurs: accepted || sets.occurs(pattern),
                    accepted,
                    range: None,
                }
            }
        }
    }
}
