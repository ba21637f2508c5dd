//! All that `wheeler check` reports about a language: the verdict, and the answers asked for.

mod json;

use serde::Serialize;

use crate::automaton::Fate;
use crate::error::{Error, Result};
use crate::language::analysis::Analysis;
use crate::language::{LanguageWidth, Orders};

/// The ends of an interval are cut to this many symbols.
const LONGEST_END: usize = 200;

/// What a [`Report`] answers beyond the verdict. The default is nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Questions {
    /// Each state's co-lex interval, and the input states that were merged into it.
    pub intervals: bool,
    /// The number of states of the minimum Wheeler DFA.
    pub wheeler_dfa: bool,
    /// The least co-lex width of any DFA for the language.
    pub language_width: bool,
    /// Which orders of the alphabet make the language Wheeler.
    pub find_order: bool,
    /// The same, with a list of all the orders that do.
    pub list_orders: bool,
    /// The steps that the width and the orders may each take.
    pub budget: u64,
}

impl Default for Questions {
    fn default() -> Self {
        Questions {
            intervals: false,
            wheeler_dfa: false,
            language_width: false,
            find_order: false,
            list_orders: false,
            budget: Analysis::DEFAULT_BUDGET,
        }
    }
}

/// The answers about one language. It serialises as the JSON of `wheeler check`, but for the fields
/// that name the input and time the stages.
///
/// ```
/// use wheeler::{Analysis, Limits, Nfa, Questions, Report};
///
/// let nfa = Nfa::new("s", ["t"], [("s", "a", "t"), ("s", "b", "t")]);
/// let analysis = Analysis::new(nfa, &Limits::default())?;
/// let mut questions = Questions::default();
/// questions.wheeler_dfa = true;
/// let json = Report::new(&analysis, &questions).to_json();
/// assert!(json.contains(r#""wheeler":true"#) && json.contains(r#""wheeler_dfa_states":3"#));
/// # Ok::<(), wheeler::Error>(())
/// ```
pub struct Report<'a> {
    pub(crate) analysis: &'a Analysis,
    pub(crate) questions: Questions,
    // Each of these is `None` unless it was asked for.
    pub(crate) intervals: Option<Vec<IntervalRow>>,
    /// `Ok(None)` if the language is not Wheeler.
    pub(crate) wheeler_dfa_states: Option<Result<Option<usize>>>,
    pub(crate) language_width: Option<LanguageWidth>,
    pub(crate) orders: Option<Result<Orders>>,
}

#[derive(Serialize)]
pub(crate) struct IntervalRow {
    pub state: String,
    pub inf: String,
    pub sup: String,
    pub inf_rank: u32,
    pub sup_rank: u32,
    /// Empty if the input has no states of its own.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub merged: Vec<String>,
}

impl<'a> Report<'a> {
    /// Answers `questions`. One that meets a limit goes unanswered, and [`error`](Report::error)
    /// says so.
    pub fn new(analysis: &'a Analysis, questions: &Questions) -> Self {
        let Questions { budget, .. } = *questions;
        let wants_orders = questions.find_order || questions.list_orders;
        Report {
            analysis,
            questions: *questions,
            intervals: questions.intervals.then(|| interval_rows(analysis)),
            wheeler_dfa_states: questions.wheeler_dfa.then(|| wheeler_dfa_states(analysis)),
            language_width: (questions.language_width).then(|| analysis.language_width(budget)),
            orders: wants_orders.then(|| analysis.orders(budget)),
        }
    }

    /// The first limit that kept a question from being answered.
    pub fn error(&self) -> Option<&Error> {
        match (&self.wheeler_dfa_states, &self.orders) {
            (Some(Err(error)), _) | (_, Some(Err(error))) => Some(error),
            _ => None,
        }
    }

    /// The report as one line of JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is a string")
    }
}

fn wheeler_dfa_states(analysis: &Analysis) -> Result<Option<usize>> {
    if analysis.verdict().witness().is_some() {
        return Ok(None);
    }
    Ok(Some(analysis.language.wheeler_dfa()?.state_count()))
}

fn interval_rows(analysis: &Analysis) -> Vec<IntervalRow> {
    let names = analysis.state_names();
    let ends = analysis.interval_ends(LONGEST_END);
    let mut rows = Vec::new();
    for (state, (name, ends)) in (0..).zip(names.into_iter().zip(ends)) {
        let ranks = analysis.intervals()[state];
        rows.push(IntervalRow {
            state: name,
            inf: ends.inf,
            sup: ends.sup,
            inf_rank: ranks.inf,
            sup_rank: ranks.sup,
            merged: Vec::new(),
        });
    }
    for (state, fate) in (0..).zip(&analysis.fates) {
        if let &Fate::Kept(image) = fate {
            let name = analysis.name_before_minimizing(state);
            rows[image as usize].merged.extend(name);
        }
    }
    rows
}
