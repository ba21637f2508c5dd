//! The paper's pipeline: determinise, minimise, rank the intervals, and search the pruned square.
//!
//! [`Analysis`] runs it once and keeps the results. The command and the page get every answer
//! about a language from it.

mod names;
mod questions;
mod stage;
#[cfg(test)]
mod tests;
mod trimming;

pub(crate) use names::Names;
pub use questions::IntervalEnds;
pub use stage::Stage;
pub(crate) use trimming::Trimming;

use crate::automaton::{Fate, MinimalDfa, Nfa, Rows, State};
use crate::error::Result;
use crate::format::{Format, Note, Parsed};
use crate::language::colex::Intervals;
use crate::language::{Method, Verdict};
use crate::limits::Limits;
use crate::numbers::counted;

/// An input with more transitions gives them up once it is determinised, to spare memory.
const KEPT_TRANSITIONS: usize = 100_000;

/// A language's minimum DFA, its co-lex intervals and the verdict. It answers further questions on
/// request.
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
    /// A large input keeps its states only.
    pub(crate) input: Nfa,
    pub(crate) format: Format,
    pub(crate) notes: Vec<Note>,
    /// Whether the input's states are made up, so that the user would not recognise them.
    pub(crate) is_made_up: bool,
    /// Whether the input marks no start, so that the reader chose one.
    pub(crate) start_is_guessed: bool,
    /// The input states behind each state of the subset construction, if one was needed.
    pub(crate) subsets: Option<Rows<State>>,
    /// What minimising did to each state of the input, or of the subset construction.
    pub(crate) fates: Vec<Fate>,
    pub(crate) dfa: MinimalDfa,
    pub(crate) intervals: Intervals,
    pub(crate) verdict: Verdict,
    /// They also hold for the further questions.
    pub(crate) limits: Limits,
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
        let parsed = Parsed {
            nfa,
            format: Format::Text,
            notes: Vec::new(),
            positions: Vec::new(),
            is_made_up: false,
            start_is_guessed: false,
        };
        Analysis::of_parsed(parsed, Method::Auto, limits, &mut |_| {})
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
        Analysis::run(parsed, method, limits, progress, KEPT_TRANSITIONS)
    }

    /// As [`Analysis::of_parsed`], but an input of any size keeps its transitions.
    #[doc(hidden)]
    pub fn keeping_input(
        parsed: Parsed,
        method: Method,
        limits: &Limits,
        progress: &mut dyn FnMut(Stage),
    ) -> Result<Self> {
        Analysis::run(parsed, method, limits, progress, usize::MAX)
    }

    fn run(
        parsed: Parsed,
        method: Method,
        limits: &Limits,
        progress: &mut dyn FnMut(Stage),
        kept_transitions: usize,
    ) -> Result<Self> {
        let mut input = parsed.nfa;
        let mut notes = parsed.notes;

        progress(Stage::Determinize);
        let (deterministic, subsets) = input.determinize_with_subsets(limits)?;
        if subsets.is_some() && !parsed.is_made_up {
            let states = counted(deterministic.state_count() as u64, "state");
            let cause = input.nondeterminism().unwrap_or_default();
            notes.push(Note::new(format!(
                "This is an NFA: {cause}. Determinising it gave {states}."
            )));
        }
        if input.transitions.len() > kept_transitions {
            input.transitions = Vec::new();
        }

        progress(Stage::Minimize);
        let (dfa, fates) = deterministic.minimize_with_fates();
        drop(deterministic);

        progress(Stage::Rank);
        let intervals = Intervals::of(&dfa);

        progress(Stage::Search);
        let verdict = Verdict::of(&dfa, &intervals, method, limits)?;

        progress(Stage::Finish);
        let mut analysis = Analysis {
            input,
            format: parsed.format,
            notes,
            is_made_up: parsed.is_made_up,
            start_is_guessed: parsed.start_is_guessed,
            subsets,
            fates,
            dfa,
            intervals,
            verdict,
            limits: *limits,
        };
        if let Some(warning) = trimming::warning(&analysis) {
            analysis.notes.push(Note::new(warning));
        }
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

    /// The input states that a state of the deterministic automaton stands for.
    pub(crate) fn behind(&self, state: State) -> Vec<State> {
        match &self.subsets {
            Some(subsets) => subsets[state].to_vec(),
            None => vec![state],
        }
    }
}
