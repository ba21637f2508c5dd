//! What to call the states of the minimum DFA.

use rustc_hash::FxHashSet;

use super::{Analysis, Minimized};
use crate::automaton::{Alphabet, Fate, NONE, Nfa, Rows, State, StateNames};
use crate::language::Pair;

/// A set of states with a longer name than this does not fit in a figure.
const LONGEST_SET: usize = 12;

/// The names of all sets together may be this long.
const ROOM_FOR_SETS: usize = 64;

/// Names the states of the minimum DFA after the user's own, where that is possible.
pub enum Names<'a> {
    /// Each state is called after the first input state that was merged into it.
    Inherited { input: &'a Nfa, first: Vec<State> },
    /// Each state is called after its set in the subset construction, as in `{0,1}`.
    Sets(Vec<String>),
    Numbered {
        prefix: &'static str,
        numbers: Vec<State>,
    },
}

impl Names<'_> {
    pub fn of(&self, state: State) -> String {
        match self {
            Names::Inherited { input, first } => input.name(first[state as usize]).into_owned(),
            Names::Sets(names) => names[state as usize].clone(),
            Names::Numbered { prefix, numbers } => format!("{prefix}{}", numbers[state as usize]),
        }
    }

    pub fn of_pair(&self, (u, v): Pair) -> String {
        format!("{}, {}", self.of(u), self.of(v))
    }
}

impl Analysis {
    /// A name for each state of the minimum DFA: the input's own where it has them. O(n).
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let nfa = Nfa::new("s", ["x", "y"], [("s", "a", "x"), ("s", "b", "y")]);
    /// assert_eq!(Analysis::new(nfa, &Limits::default())?.state_names(), ["s", "x"]);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn state_names(&self) -> Vec<String> {
        self.all_names()
    }

    /// The minimum DFA under its [`state_names`](Analysis::state_names), ready to be written. O(m).
    ///
    /// ```
    /// # use wheeler::{Analysis, Limits, Nfa};
    /// let nfa = Nfa::new("s", ["x", "y"], [("s", "a", "x"), ("s", "b", "y")]);
    /// let merged = Nfa::new("s", ["x"], [("s", "a", "x"), ("s", "b", "x")]);
    /// assert_eq!(Analysis::new(nfa, &Limits::default())?.minimal_nfa(), merged);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn minimal_nfa(&self) -> Nfa {
        self.named_dfa()
    }
}

impl Minimized {
    fn all_names(&self) -> Vec<String> {
        let names = self.names();
        self.dfa.out.ids().map(|state| names.of(state)).collect()
    }

    pub(super) fn named_dfa(&self) -> Nfa {
        let names = StateNames::Given(self.all_names().iter().collect());
        self.dfa.to_nfa(names)
    }

    /// The same names as [`Analysis::state_names`], each made when it is asked for.
    pub fn names(&self) -> Names<'_> {
        if self.is_made_up {
            return self.numbered("q");
        }
        let first = self.first_members();
        let Some(subsets) = &self.subsets else {
            let input = &self.input;
            return Names::Inherited { input, first };
        };
        if self.has_lost_subsets() {
            return self.numbered("D");
        }
        match self.set_names(subsets, &first) {
            Some(names) => Names::Sets(names),
            None => self.numbered("D"),
        }
    }

    /// What the user would call a state of the input, or a set of the subset construction. There is
    /// no such name if the states are made up, or the sets were not kept.
    pub(crate) fn name_before_minimizing(&self, state: State) -> Option<String> {
        if self.is_made_up || self.has_lost_subsets() {
            return None;
        }
        let Some(subsets) = &self.subsets else {
            return Some(self.input.name(state).into_owned());
        };
        let members = subsets[state].iter();
        let members: Vec<_> = members.map(|&member| self.input.name(member)).collect();
        Some(format!("{{{}}}", members.join(",")))
    }

    /// For each state of the minimum DFA, the first deterministic state that was merged into it.
    fn first_members(&self) -> Vec<State> {
        let mut first = vec![NONE; self.dfa.state_count()];
        for (state, fate) in (0..).zip(&self.fates) {
            if let &Fate::Kept(image) = fate {
                first[image as usize] = state.min(first[image as usize]);
            }
        }
        first
    }

    /// Names such as `{0,1}`, unless they are too long or two of them look the same.
    fn set_names(&self, subsets: &Rows<State>, first: &[State]) -> Option<Vec<String>> {
        let mut names = Vec::new();
        let mut seen = FxHashSet::default();
        let mut total_length = 0;
        for &state in first {
            let members = subsets[state].iter().take(LONGEST_SET);
            let members: Vec<_> = members.map(|&member| self.input.name(member)).collect();
            let name = format!("{{{}}}", members.join(","));
            let length = name.chars().count();
            total_length += length;
            if length > LONGEST_SET || total_length > ROOM_FOR_SETS || !seen.insert(name.clone()) {
                return None;
            }
            names.push(name);
        }
        Some(names)
    }

    /// Numbers the states breadth first in the default order of the symbols, so that a state keeps
    /// its name when the user changes the order.
    fn numbered(&self, prefix: &'static str) -> Names<'_> {
        let dfa = &self.dfa;
        let mut numbers: Vec<State> = dfa.out.ids().collect();
        let default_order = Alphabet::sorted(dfa.alphabet.names().to_vec());
        if default_order != dfa.alphabet {
            let position = dfa
                .alphabet
                .positions_in(default_order.names())
                .expect("both orders have the same symbols");
            let twin = dfa.reordered(&position);
            // Each state is first entered from one with a lower number, whose twin is known by
            // then.
            for transition in dfa.transitions() {
                let from = numbers[transition.from as usize];
                numbers[transition.to as usize] = twin
                    .next(from, position[transition.label as usize])
                    .expect("the twin has the same transitions");
            }
        }
        Names::Numbered { prefix, numbers }
    }
}
