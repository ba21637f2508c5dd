//! A partial deterministic automaton.

use super::{Alphabet, Nfa, Rows, State, StateNames, Step, Symbol, Transition};
use crate::error::{Error, Result};
use crate::limits::Limits;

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
    /// Builds a DFA from integers. Its states are `0..state_count`, and a label is an index into
    /// `symbols`, which names the alphabet from least to greatest. A repeated transition counts
    /// once.
    ///
    /// It takes O(n + m log σ) time for n states and m transitions over σ symbols.
    ///
    /// # Errors
    /// If a state or a label is out of range, a state has two targets for one label, or a symbol's
    /// name is empty or repeated.
    ///
    /// ```
    /// use wheeler::Dfa;
    ///
    /// // ab*
    /// let dfa = Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(0, 0, 1), (1, 1, 1)])?;
    /// assert_eq!((dfa.state_count(), dfa.transition_count()), (2, 2));
    /// assert_eq!(dfa.start(), Some(0));
    /// assert!(dfa.is_accepting(1));
    ///
    /// let error = Dfa::from_transitions(&["a"], 2, 0, [1], [(0, 0, 7)]).unwrap_err();
    /// assert!(error.to_string().starts_with("the transition (0, 0, 7) names state 7"));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn from_transitions(
        symbols: &[impl AsRef<str>],
        state_count: usize,
        start: State,
        accepting: impl IntoIterator<Item = State>,
        transitions: impl IntoIterator<Item = impl Into<Transition>>,
    ) -> Result<Dfa> {
        let alphabet = Alphabet::listed(symbols)?;
        // No limit is set, so this refuses only what 32-bit state numbers cannot hold.
        let unlimited = Limits {
            states: u64::MAX,
            ..Limits::default()
        };
        unlimited.check_states(state_count as u64, "this automaton")?;
        let no_such_state = |subject: &str, state: State| {
            Error::new(format!(
                "{subject} names state {state}, but the state count is {state_count}"
            ))
            .remedy("Number the states from 0.")
        };

        if start as usize >= state_count {
            return Err(no_such_state("the start", start));
        }
        let mut is_accepting = vec![false; state_count];
        for state in accepting {
            if state as usize >= state_count {
                return Err(no_such_state("the list of accepting states", state));
            }
            is_accepting[state as usize] = true;
        }
        let transitions: Vec<Transition> = transitions.into_iter().map(Into::into).collect();
        for &Transition { from, label, to } in &transitions {
            let subject = || format!("the transition ({from}, {label}, {to})");
            if from.max(to) as usize >= state_count {
                return Err(no_such_state(&subject(), from.max(to)));
            }
            if label as usize >= alphabet.len() {
                let cause = format!("{} reads symbol {label}, which has no name", subject());
                return Err(Error::new(cause).remedy("Number the symbols from 0, and name each."));
            }
        }

        let nfa = Nfa {
            alphabet,
            names: StateNames::Numbers,
            starts: vec![start],
            accepting: is_accepting,
            transitions,
        };
        if let Some(cause) = nfa.nondeterminism() {
            return Err(Error::new(format!("this is no DFA: state {cause}"))
                .remedy("Build it with Nfa::new, and determinise it."));
        }
        nfa.determinize(&unlimited)
    }

    /// The symbols, in the order in force. O(1) time.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states. O(1) time.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of transitions. O(1) time.
    pub fn transition_count(&self) -> usize {
        self.out.items().len()
    }

    /// The start state. An automaton for the empty language may have none. O(1) time.
    pub fn start(&self) -> Option<State> {
        self.start
    }

    /// Whether `state` is an accepting state. O(1) time.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting.get(state as usize) == Some(&true)
    }

    /// Where `word` leads from `state`, unless a transition is missing. Each symbol takes
    /// O(log σ) time.
    ///
    /// ```
    /// let dfa = wheeler::Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(0, 0, 1), (1, 1, 1)])?;
    /// assert_eq!(dfa.run(0, &[0, 1, 1]), Some(1));
    /// assert_eq!(dfa.run(0, &[1]), None);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn run(&self, mut state: State, word: &[Symbol]) -> Option<State> {
        if state as usize >= self.state_count() {
            return None;
        }
        for &label in word {
            state = self.next(state, label)?;
        }
        Some(state)
    }

    /// All transitions, by increasing source and then label, in O(n + m) time.
    ///
    /// ```
    /// let dfa = wheeler::Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(1, 1, 1), (0, 0, 1)])?;
    /// let listed: Vec<_> = dfa.transitions().map(|t| (t.from, t.label, t.to)).collect();
    /// assert_eq!(listed, [(0, 0, 1), (1, 1, 1)]);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn transitions(&self) -> impl Iterator<Item = Transition> + Clone {
        self.out.entries().map(|(from, step)| Transition {
            from,
            label: step.label,
            to: step.state,
        })
    }

    pub(crate) fn next(&self, state: State, label: Symbol) -> Option<State> {
        self.out.next(state, label)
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

/// The same automaton, with its states named by their numbers, in O(n + m) time. This is the way to
/// write a DFA to a file.
///
/// ```
/// use wheeler::{Dfa, Nfa};
///
/// let dfa = Dfa::from_transitions(&["a"], 2, 0, [1], [(0, 0, 1)])?;
/// assert_eq!(Nfa::from(&dfa).state_name(1).as_deref(), Some("1"));
/// assert_eq!(Nfa::from(&dfa.minimize()).state_count(), 2);
/// # Ok::<(), wheeler::Error>(())
/// ```
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Nfa {
        dfa.to_nfa(StateNames::Numbers)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn building_from_integers_names_each_fault() {
        let cause = |symbols: &[&str], start, accepting, transitions: &[(u32, u32, u32)]| {
            let transitions = transitions.iter().copied();
            let built = Dfa::from_transitions(symbols, 2, start, [accepting], transitions);
            built.unwrap_err().cause
        };
        assert!(cause(&["a"], 2, 0, &[]).starts_with("the start names state 2"));
        assert!(cause(&["a"], 0, 5, &[]).contains("accepting states names state 5"));
        assert!(cause(&["a"], 0, 0, &[(3, 0, 0)]).contains("(3, 0, 0) names state 3"));
        assert!(cause(&["a"], 0, 0, &[(0, u32::MAX, 0)]).contains("has no name"));
        assert!(cause(&["a", "a"], 0, 0, &[]).contains("twice"));
        assert_eq!(
            cause(&["a"], 0, 0, &[(1, 0, 0), (1, 0, 1)]),
            "this is no DFA: state 1 has several transitions on a"
        );
        let too_many = Dfa::from_transitions(&["a"], usize::MAX, 0, [0], [(0, 0, 0)]);
        assert_eq!(too_many.unwrap_err().limit(), Some(crate::Limit::States));
    }

    #[test]
    fn a_repeated_transition_counts_once() {
        let dfa = Dfa::from_transitions(&["a"], 1, 0, [0], [(0, 0, 0), (0, 0, 0)]).unwrap();
        assert_eq!(dfa.transition_count(), 1);
    }
}
