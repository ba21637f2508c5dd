//! The paper's pipeline, run once, with what each step did to the user's states.

use crate::automaton::{Fate, MinimalDfa, Nfa, Rows, State};
use crate::colex::Intervals;
use crate::error::Result;
use crate::format::{Format, Note, Parsed};
use crate::limits::Limits;
use crate::numbers::counted;
use crate::recognize::{Method, Verdict};

/// What is being worked on.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    Read,
    Determinize,
    Minimize,
    Rank,
    Search,
    /// Whatever a front end does with the verdict.
    Finish,
}

impl Stage {
    pub fn title(self) -> &'static str {
        match self {
            Stage::Read => "Reading",
            Stage::Determinize => "Determinising",
            Stage::Minimize => "Minimising",
            Stage::Rank => "Ranking the intervals",
            Stage::Search => "Searching the square",
            Stage::Finish => "Finishing",
        }
    }
}

/// Inputs with more transitions give them up once they are determinised, to spare memory.
const KEPT_TRANSITIONS: usize = 100_000;

pub(crate) struct Analysis {
    /// A large one keeps its states only.
    pub input: Nfa,
    pub format: Format,
    pub notes: Vec<Note>,
    pub from_regex: bool,
    /// The input states behind each state of the subset construction, if one was needed.
    pub subsets: Option<Rows<State>>,
    /// For each state of the input, or of the subset construction.
    pub fates: Vec<Fate>,
    pub dfa: MinimalDfa,
    pub intervals: Intervals,
    pub verdict: Verdict,
}

impl Analysis {
    /// `progress` hears of each stage as it begins.
    pub fn new(
        parsed: Parsed,
        method: Method,
        limits: &Limits,
        progress: &mut dyn FnMut(Stage),
    ) -> Result<Self> {
        let Parsed {
            nfa: mut input,
            format,
            mut notes,
            from_regex,
            ..
        } = parsed;
        progress(Stage::Determinize);
        let (deterministic, subsets) = input.determinize_with_subsets(limits)?;
        if subsets.is_some() && !from_regex {
            let states = counted(deterministic.state_count() as u64, "state");
            let cause = input.nondeterminism().unwrap_or_default();
            notes.push(Note::new(format!(
                "This is an NFA: {cause}. Determinising it gave {states}."
            )));
        }
        if input.transitions.len() > KEPT_TRANSITIONS {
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
        Ok(Analysis {
            input,
            format,
            notes,
            from_regex,
            subsets,
            fates,
            dfa,
            intervals,
            verdict,
        })
    }

    /// The input states that a state of the deterministic automaton stands for.
    pub fn behind(&self, state: State) -> Vec<State> {
        self.subsets
            .as_ref()
            .map_or_else(|| vec![state], |subsets| subsets[state].to_vec())
    }
}
