//! The first stage: from the input to its minimum DFA, with the way back to the input's states.

use std::ops::Deref;
use std::sync::Arc;

use super::trimming;
use crate::automaton::{Dfa, Fate, MinimalDfa, Nfa, Rows, State};
use crate::error::Result;
use crate::format::{Format, Note, Parsed};
use crate::limits::Limits;
use crate::numbers::counted;
use crate::progress::{self, Stage};

/// An input, with what its reader knows about it.
pub struct Given {
    pub(crate) input: Nfa,
    pub(crate) format: Format,
    pub(crate) reader_notes: Vec<Note>,
    /// Whether the input's states are made up, so that the user would not recognise them.
    pub(crate) is_made_up: bool,
    /// Whether the input marks no start, so that the reader chose one.
    pub(crate) start_is_guessed: bool,
    /// They hold for every question.
    pub(crate) limits: Limits,
}

/// The input as a DFA, which is still to be minimised.
pub(super) struct Determinized {
    dfa: Dfa,
    subsets: Option<Rows<State>>,
    note: Option<Note>,
}

/// The minimum DFA, and where its states came from. It has the fields of [`Given`] too.
pub struct Minimized {
    given: Arc<Given>,
    /// The reader's notes, and then any surprise in determinising and trimming.
    pub(crate) notes: Vec<Note>,
    /// The input states behind each state of the subset construction, if one was needed.
    pub(crate) subsets: Option<Rows<State>>,
    /// What minimising did to each state of the input, or of the subset construction.
    pub(crate) fates: Vec<Fate>,
    pub(crate) dfa: MinimalDfa,
}

impl Given {
    pub(super) fn new(parsed: Parsed, limits: &Limits) -> Self {
        Given {
            input: parsed.nfa,
            format: parsed.format,
            reader_notes: parsed.notes,
            is_made_up: parsed.is_made_up,
            start_is_guessed: parsed.start_is_guessed,
            limits: *limits,
        }
    }

    /// An automaton that no reader has made.
    pub(super) fn of_nfa(input: Nfa, limits: &Limits) -> Self {
        Given {
            input,
            format: Format::Text,
            reader_notes: Vec::new(),
            is_made_up: false,
            start_is_guessed: false,
            limits: *limits,
        }
    }

    pub(super) fn determinize(&self) -> Result<Determinized> {
        progress::begin(Stage::Determinize);
        let (dfa, subsets) = self.input.determinize_with_subsets(&self.limits)?;
        let mut note = None;
        if subsets.is_some() && !self.is_made_up {
            let states = counted(dfa.state_count() as u64, "state");
            let cause = self.input.nondeterminism().unwrap_or_default();
            note = Some(Note::new(format!(
                "This is an NFA: {cause}. Determinising it gave {states}."
            )));
        }
        Ok(Determinized { dfa, subsets, note })
    }
}

impl Minimized {
    pub(super) fn new(given: Arc<Given>, determinized: Determinized) -> Self {
        progress::begin(Stage::Minimize);
        let (dfa, fates) = determinized.dfa.minimize_with_fates();
        let mut minimized = Minimized {
            notes: given.reader_notes.clone(),
            given,
            subsets: determinized.subsets,
            fates,
            dfa,
        };
        minimized.notes.extend(determinized.note);
        let warning = trimming::warning(&minimized);
        minimized.notes.extend(warning.map(Note::new));
        minimized
    }

    /// The input states that a state of the deterministic automaton stands for.
    pub(crate) fn behind(&self, state: State) -> Vec<State> {
        match &self.subsets {
            Some(subsets) => subsets[state].to_vec(),
            None => vec![state],
        }
    }

    /// Whether the sets were so large that the subset construction did not write them out.
    pub(super) fn has_lost_subsets(&self) -> bool {
        let are_empty = |subsets: &Rows<State>| subsets.items().is_empty();
        self.subsets.as_ref().is_some_and(are_empty)
    }

    /// The DFA is trimmed, so the language is finite exactly when the DFA has no cycle.
    pub(super) fn is_acyclic(&self) -> bool {
        self.dfa.out.topological_order().len() == self.dfa.state_count()
    }
}

impl Deref for Minimized {
    type Target = Given;

    fn deref(&self) -> &Given {
        &self.given
    }
}
