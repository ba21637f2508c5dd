//! The questions that come after the verdict. Each is worked out when it is asked.

use super::Analysis;
use crate::automaton::Dfa;
use crate::error::Result;
use crate::language::colex::{End, Endpoints};
use crate::language::{LanguageWidth, Orders, find_orders, language_width};
use crate::progress::{self, Stage};

/// The two ends of a state's interval, as text.
///
/// An end is a word such as `ab`, or a string that is endless to the left such as `(c)^ω a`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IntervalEnds {
    /// The infimum of the words that reach the state.
    pub inf: String,
    /// Their supremum.
    pub sup: String,
}

impl Analysis {
    /// A budget for [`orders`](Analysis::orders) or [`language_width`](Analysis::language_width)
    /// that is spent in a few seconds.
    pub const DEFAULT_BUDGET: u64 = 20_000_000;

    /// The minimum Wheeler DFA, with its states numbered in Wheeler order.
    ///
    /// It takes O(k log k) time for an output of size k, which can be exponential in the size of
    /// the minimum DFA.
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let nfa = Nfa::new("s", ["t"], [("s", "a", "t"), ("s", "b", "t")]);
    /// let analysis = Analysis::new(nfa, &Limits::default())?;
    /// assert_eq!(analysis.wheeler_dfa()?.state_count(), 3);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the language is not Wheeler, or the output outgrows the limits.
    pub fn wheeler_dfa(&self) -> Result<Dfa> {
        self.language.wheeler_dfa().cloned()
    }

    /// Which orders of the alphabet make the language Wheeler.
    ///
    /// The problem is NP-hard, so the search stops after about `budget` steps.
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let even_length = Nfa::new("even", ["even"], [("even", "a", "odd"), ("odd", "a", "even")]);
    /// let analysis = Analysis::new(even_length, &Limits::default())?;
    /// let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
    /// assert_eq!(orders.any_works(), Some(false));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a search outgrows the memory limit.
    pub fn orders(&self, budget: u64) -> Result<Orders> {
        progress::begin(Stage::Orders);
        find_orders(&self.dfa, self.verdict.witness(), budget, &self.limits)
    }

    /// The least co-lex width of any DFA for the language.
    ///
    /// The time is exponential in the width, so after about `budget` steps it gives bounds.
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let even_length = Nfa::new("even", ["even"], [("even", "a", "odd"), ("odd", "a", "even")]);
    /// let analysis = Analysis::new(even_length, &Limits::default())?;
    /// assert_eq!(analysis.language_width(Analysis::DEFAULT_BUDGET).exact(), Some(2));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn language_width(&self, budget: u64) -> LanguageWidth {
        progress::begin(Stage::LanguageWidth);
        let witness = self.verdict.witness();
        language_width(&self.dfa, &self.intervals, witness, budget, &self.limits)
    }

    /// The ends of each state's interval, cut to their last `longest` symbols.
    ///
    /// It takes O(m + n · `longest`) time.
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let nfa = Nfa::new("s", ["x"], [("s", "a", "x"), ("x", "c", "x")]);
    /// let ends = Analysis::new(nfa, &Limits::default())?.interval_ends(20);
    /// assert_eq!((&*ends[1].inf, &*ends[1].sup), ("a", "c^ω"));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn interval_ends(&self, longest: usize) -> Vec<IntervalEnds> {
        let endpoints = Endpoints::of(&self.dfa, &self.intervals);
        let show = |state, end| {
            endpoints
                .string(state, end, longest)
                .show(&self.dfa.alphabet)
        };
        let ends = |state| IntervalEnds {
            inf: show(state, End::Inf),
            sup: show(state, End::Sup),
        };
        self.dfa.out.ids().map(ends).collect()
    }

    /// Whether the language has finitely many words. Such a language is always Wheeler. O(m).
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let nfa = Nfa::new("s", ["t"], [("s", "a", "t")]);
    /// assert!(Analysis::new(nfa, &Limits::default())?.is_finite());
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn is_finite(&self) -> bool {
        self.verdict.witness().is_none() && self.is_acyclic()
    }
}
