//! The paper's pipeline: determinise, minimise, rank the intervals, and search the pruned square.
//!
//! [`Language`] runs each stage on demand, and keeps its result. [`Analysis`] is a `Language` that
//! has come as far as the verdict, so its answers cannot fail.

mod lazy;
mod minimized;
mod names;
mod questions;
#[cfg(test)]
mod tests;
mod trimming;

use std::ops::Deref;
use std::sync::Arc;

pub use lazy::Language;
use minimized::Given;
pub(crate) use minimized::Minimized;
pub(crate) use names::Names;
pub use questions::IntervalEnds;
pub(crate) use trimming::Trimming;

use crate::automaton::{MinimalDfa, Nfa};
use crate::error::Result;
use crate::format::{Note, Parsed};
use crate::language::colex::Intervals;
use crate::language::{Method, Verdict};
use crate::limits::Limits;
pub use crate::progress::Stage;

/// An input with more transitions gives them up once it is determinised, to spare memory.
const KEPT_TRANSITIONS: usize = 100_000;

/// A language's minimum DFA, its co-lex intervals and the verdict. It answers further questions on
/// request. To pay for only some of the stages, use a [`Language`].
///
/// ```
/// use wheeler::format::{ReadOptions, read};
/// use wheeler::{Analysis, Limits};
///
/// let nfa = read("ac*|bc*f", &ReadOptions::default())?.nfa;
/// let analysis = Analysis::new(nfa, &Limits::default())?;
/// assert!(analysis.verdict().witness().is_some());
/// assert_eq!(analysis.minimal_dfa().state_count(), 4);
/// assert_eq!(analysis.intervals().width(), 2);
/// # Ok::<(), wheeler::Error>(())
/// ```
pub struct Analysis {
    /// Unless this came from [`Language::analysis`], a large input has kept its states only.
    pub(crate) language: Language,
    minimized: Arc<Minimized>,
    pub(crate) intervals: Arc<Intervals>,
    pub(crate) verdict: Verdict,
}

/// Gives the crate the input and the minimum DFA as fields.
#[doc(hidden)]
impl Deref for Analysis {
    type Target = Minimized;

    fn deref(&self) -> &Minimized {
        &self.minimized
    }
}

impl Analysis {
    /// Decides whether the language of `nfa` is Wheeler.
    ///
    /// A DFA with n states, m transitions and co-lex width p takes O(mp + m log n) time at worst.
    /// An NFA is determinised first, which can take exponential time.
    ///
    /// # Errors
    /// If the subset construction or the search outgrows `limits`.
    pub fn new(nfa: Nfa, limits: &Limits) -> Result<Self> {
        let given = Given::of_nfa(nfa, limits);
        Analysis::run(given, Method::Auto, &mut |_| {})
    }

    /// As [`new`](Analysis::new), for an input that has been read. It keeps the reader's notes,
    /// searches by `method`, and tells `progress` of each stage as it begins.
    ///
    /// ```
    /// use wheeler::format::{ReadOptions, read};
    /// use wheeler::{Analysis, Limits, Method, Stage, Verdict};
    ///
    /// let parsed = read("a*b", &ReadOptions::default())?;
    /// let mut stages = Vec::new();
    /// let mut record = |stage| stages.push(stage);
    /// let analysis = Analysis::of_parsed(parsed, Method::Paper, &Limits::default(), &mut record)?;
    /// assert_eq!(*analysis.verdict(), Verdict::Wheeler);
    /// assert_eq!(stages.last(), Some(&Stage::Finish));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`new`](Analysis::new).
    pub fn of_parsed(
        parsed: Parsed,
        method: Method,
        limits: &Limits,
        progress: &mut dyn FnMut(Stage),
    ) -> Result<Self> {
        Analysis::run(Given::new(parsed, limits), method, progress)
    }

    fn run(mut given: Given, method: Method, progress: &mut dyn FnMut(Stage)) -> Result<Self> {
        progress(Stage::Determinize);
        let determinized = given.determinize()?;
        if given.input.transitions.len() > KEPT_TRANSITIONS {
            given.input.transitions = Vec::new();
        }
        let language = Language::of_given(given, method);
        progress(Stage::Minimize);
        language.minimize(determinized);
        progress(Stage::Rank);
        language.intervals()?;
        progress(Stage::Search);
        let analysis = language.analysis()?;
        progress(Stage::Finish);
        Ok(analysis)
    }

    /// Whether the language is Wheeler, with a witness if it is not. O(1).
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// The trimmed minimum DFA. All other answers speak of its states. O(1).
    pub fn minimal_dfa(&self) -> &MinimalDfa {
        &self.dfa
    }

    /// The co-lex interval of each state of the minimum DFA. O(1).
    pub fn intervals(&self) -> &Intervals {
        &self.intervals
    }

    /// What the user should know: each guess of the reader, and any surprise in the input. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// Whether the reader made the input's states up, as it does for a regex. O(1).
    pub fn has_made_up_states(&self) -> bool {
        self.is_made_up
    }
}
