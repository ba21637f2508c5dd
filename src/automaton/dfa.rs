//! A partial deterministic automaton.

use super::{Alphabet, Nfa, Rows, State, StateNames, Symbol, Transition};

/// A transition as seen from one end: its label, and the state at the other end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Step {
    pub label: Symbol,
    pub state: State,
}

/// A deterministic automaton. A missing transition rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    /// Absent only where the language is empty.
    pub(crate) start: Option<State>,
    pub(crate) accepting: Vec<bool>,
    /// Each state's transitions, by increasing label.
    pub(crate) out: Rows<Step>,
}

impl Dfa {
    /// The symbols, in the order in force.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of transitions.
    pub fn transition_count(&self) -> usize {
        self.out.items().len()
    }

    /// The start state. An automaton for the empty language may have none.
    pub fn start(&self) -> Option<State> {
        self.start
    }

    /// Whether `state` is an accepting state.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting.get(state as usize) == Some(&true)
    }

    /// Where `word` leads from `state`, unless a transition is missing.
    pub fn run(&self, state: State, word: &[Symbol]) -> Option<State> {
        let state = self.out.ids().contains(&state).then_some(state)?;
        word.iter()
            .try_fold(state, |state, &label| self.next(state, label))
    }

    pub(crate) fn next(&self, state: State, label: Symbol) -> Option<State> {
        self.out.next(state, label)
    }

    pub(crate) fn transitions(&self) -> impl Iterator<Item = Transition> + Clone {
        self.out.entries().map(|(from, step)| Transition {
            from,
            label: step.label,
            to: step.state,
        })
    }

    /// Each state's incoming transitions, by increasing source.
    pub(crate) fn incoming(&self) -> Rows<Step> {
        self.incoming_from(&self.out.ids().collect::<Vec<_>>())
    }

    /// The same for the transitions that leave `sources`, in their order.
    pub(super) fn incoming_from(&self, sources: &[State]) -> Rows<Step> {
        let reversed = |&state: &State| {
            self.out[state]
                .iter()
                .map(move |step| (step.state, Step { state, ..*step }))
        };
        Rows::group(self.state_count(), sources.iter().flat_map(reversed))
    }

    pub(crate) fn to_nfa(&self, names: StateNames) -> Nfa {
        Nfa {
            alphabet: self.alphabet.clone(),
            names,
            starts: self.start.into_iter().collect(),
            accepting: self.accepting.clone(),
            transitions: self.transitions().collect(),
        }
    }
}

impl Rows<Step> {
    /// The step from `state` with this label, where rows are sorted by label.
    pub fn next(&self, state: State, label: Symbol) -> Option<State> {
        let row = &self[state];
        row.binary_search_by_key(&label, |step| step.label)
            .ok()
            .map(|at| row[at].state)
    }
}
