//! An input whose questions are answered on demand.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::Analysis;
use super::minimized::{Determinized, Given, Minimized};
use crate::automaton::{Dfa, MinimalDfa, Nfa};
use crate::error::{Error, Result};
use crate::format::{Note, Parsed};
use crate::language::colex::Intervals;
use crate::language::{Method, Verdict, build_wheeler_dfa};
use crate::limits::Limits;
use crate::progress::{self, Stage};

/// An automaton and its language. Each stage of the analysis runs when a question first needs it.
///
/// The stages are the minimum DFA, the intervals, the verdict and the Wheeler DFA. Each runs once,
/// and its result is kept, even if that is an error. A stage that fails leaves the input and the
/// earlier answers at hand. Clones are cheap and share their answers, also between threads.
///
/// ```
/// use wheeler::format::{ReadOptions, read};
/// use wheeler::{Language, Limits, Method};
///
/// let parsed = read("ac*|bc*f", &ReadOptions::default())?;
/// let language = Language::of_parsed(parsed, Method::Auto, &Limits::default());
/// assert_eq!(language.minimal_dfa()?.state_count(), 4); // This only minimises.
/// assert!(language.verdict()?.witness().is_some()); // This ranks and searches.
/// assert_eq!(language.intervals()?.width(), 2); // This is known already.
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone)]
pub struct Language(Arc<Stages>);

struct Stages {
    given: Arc<Given>,
    method: Method,
    minimized: OnceLock<Result<Arc<Minimized>>>,
    intervals: OnceLock<Arc<Intervals>>,
    verdict: OnceLock<Result<Verdict>>,
    wheeler_dfa: OnceLock<Result<Dfa>>,
}

/// The result in `cell`, which `stage` works out the first time.
fn once<T>(cell: &OnceLock<Result<T>>, stage: impl FnOnce() -> Result<T>) -> Result<&T> {
    cell.get_or_init(stage).as_ref().map_err(Error::clone)
}

impl Language {
    /// The language of `nfa`. `limits` hold for every question. O(1).
    pub fn new(nfa: Nfa, limits: &Limits) -> Self {
        Language::of_given(Given::of_nfa(nfa, limits), Method::Auto)
    }

    /// As [`new`](Language::new), for an input that has been read. It keeps the reader's notes, and
    /// searches by `method`.
    pub fn of_parsed(parsed: Parsed, method: Method, limits: &Limits) -> Self {
        Language::of_given(Given::new(parsed, limits), method)
    }

    /// As [`new`](Language::new), for a copy of an input whose start may have been guessed.
    #[doc(hidden)]
    pub fn of_copy(nfa: Nfa, start_is_guessed: bool, limits: &Limits) -> Self {
        let mut given = Given::of_nfa(nfa, limits);
        given.start_is_guessed = start_is_guessed;
        Language::of_given(given, Method::Auto)
    }

    #[doc(hidden)]
    pub fn start_is_guessed(&self) -> bool {
        self.0.given.start_is_guessed
    }

    pub(super) fn of_given(given: Given, method: Method) -> Self {
        Language(Arc::new(Stages {
            given: Arc::new(given),
            method,
            minimized: OnceLock::new(),
            intervals: OnceLock::new(),
            verdict: OnceLock::new(),
            wheeler_dfa: OnceLock::new(),
        }))
    }

    /// Minimises an input that the caller has determinised.
    pub(super) fn minimize(&self, determinized: Determinized) {
        let minimize = || Ok(Arc::new(Minimized::new(self.0.given.clone(), determinized)));
        self.0.minimized.get_or_init(minimize);
    }

    /// The automaton that was read. O(1).
    pub fn input(&self) -> &Nfa {
        &self.0.given.input
    }

    /// Whether the reader made the input's states up, as it does for a regex. O(1).
    pub fn has_made_up_states(&self) -> bool {
        self.0.given.is_made_up
    }

    /// The automaton that is meant by "Is this a Wheeler graph?". It is the input, without a start
    /// that the reader only guessed. An input with made-up states stands for its minimum DFA.
    ///
    /// # Errors
    /// As [`minimal_dfa`](Language::minimal_dfa), and only if the states are made up.
    pub fn as_given(&self) -> Result<Cow<'_, Nfa>> {
        if self.has_made_up_states() {
            return Ok(Cow::Owned(self.minimal_nfa()?));
        }
        let mut nfa = Cow::Borrowed(self.input());
        if self.0.given.start_is_guessed {
            nfa.to_mut().starts.clear();
        }
        Ok(nfa)
    }

    /// [`as_given`](Language::as_given), which spares a copy of the input where it can.
    #[doc(hidden)]
    pub fn into_given(self) -> Result<Nfa> {
        if let Cow::Owned(nfa) = self.as_given()? {
            return Ok(nfa);
        }
        let given = self.0.given.clone();
        drop(self);
        Ok(Arc::try_unwrap(given).map_or_else(|shared| shared.input.clone(), |given| given.input))
    }

    /// What the user should know: each guess of the reader and, once the minimum DFA is known, any
    /// surprise on the way to it. O(1).
    pub fn notes(&self) -> &[Note] {
        match self.0.minimized.get() {
            Some(Ok(minimized)) => &minimized.notes,
            Some(Err(_)) | None => &self.0.given.reader_notes,
        }
    }

    /// The minimum DFA, with where its states came from.
    pub(crate) fn minimized(&self) -> Result<&Arc<Minimized>> {
        let given = &self.0.given;
        once(&self.0.minimized, || {
            let determinized = given.determinize()?;
            Ok(Arc::new(Minimized::new(given.clone(), determinized)))
        })
    }

    /// The trimmed minimum DFA. All other answers speak of its states.
    ///
    /// A DFA takes O(m log n) time. An NFA is determinised first, which can take exponential time.
    ///
    /// # Errors
    /// If the subset construction outgrows the limits. Every later question then fails too.
    pub fn minimal_dfa(&self) -> Result<&MinimalDfa> {
        Ok(&self.minimized()?.dfa)
    }

    /// The minimum DFA, ready to be written. Its states have the input's names where it has them.
    ///
    /// # Errors
    /// As [`minimal_dfa`](Language::minimal_dfa).
    pub fn minimal_nfa(&self) -> Result<Nfa> {
        Ok(self.minimized()?.named_dfa())
    }

    /// The co-lex interval of each state of the minimum DFA, in O(m log n) time.
    ///
    /// # Errors
    /// As [`minimal_dfa`](Language::minimal_dfa).
    pub fn intervals(&self) -> Result<&Intervals> {
        Ok(self.shared_intervals()?)
    }

    fn shared_intervals(&self) -> Result<&Arc<Intervals>> {
        let dfa = self.minimal_dfa()?;
        Ok(self.0.intervals.get_or_init(|| {
            progress::begin(Stage::Rank);
            Arc::new(Intervals::of(dfa))
        }))
    }

    /// Whether the language is Wheeler, with a witness if it is not. It takes O(mp) time at worst,
    /// for co-lex width p.
    ///
    /// # Errors
    /// If the subset construction or the search outgrows the limits.
    pub fn verdict(&self) -> Result<&Verdict> {
        once(&self.0.verdict, || {
            let minimized = self.minimized()?;
            // A finite language is Wheeler, so it need not be ranked for this.
            if self.0.intervals.get().is_none() && minimized.is_acyclic() {
                return Ok(Verdict::Wheeler);
            }
            let intervals = self.intervals()?;
            progress::begin(Stage::Search);
            Verdict::of(&minimized.dfa, intervals, self.0.method, &minimized.limits)
        })
    }

    /// The minimum Wheeler DFA, with its states numbered in Wheeler order.
    ///
    /// It takes O(k log k) time for an output of size k, which can be exponential in the size of
    /// the minimum DFA.
    ///
    /// # Errors
    /// If the language is not Wheeler, or a stage outgrows the limits.
    pub fn wheeler_dfa(&self) -> Result<&Dfa> {
        once(&self.0.wheeler_dfa, || {
            if self.verdict()?.witness().is_some() {
                let error = Error::new("the language is not Wheeler, so it has no Wheeler DFA");
                return Err(error.remedy("Try another order of the alphabet."));
            }
            progress::begin(Stage::WheelerDfa);
            build_wheeler_dfa(self.minimal_dfa()?, &self.0.given.limits)
        })
    }

    /// All stages up to the verdict, in a form that answers the further questions. It shares the
    /// stages' results with `self`.
    ///
    /// # Errors
    /// As [`verdict`](Language::verdict).
    pub fn analysis(&self) -> Result<Analysis> {
        Ok(Analysis {
            minimized: self.minimized()?.clone(),
            intervals: self.shared_intervals()?.clone(),
            verdict: self.verdict()?.clone(),
            language: self.clone(),
        })
    }
}
