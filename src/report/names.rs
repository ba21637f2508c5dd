//! What to call the states of the minimum DFA, and the derived automata under those names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Analysis;
use crate::automaton::{Alphabet, Fate, NONE, Nfa, State, StateNames, Transition};
use crate::colex::End;
use crate::error::Result;
use crate::limits::Limits;
use crate::recognize::{Pair, SquareSize, overlapping_pairs, pair_steps};

/// A set of states with a longer name than this does not fit in a figure.
const LONGEST_SET: usize = 12;

/// The names of all sets together may be this long.
const ROOM_FOR_SETS: usize = 64;

/// Names the states of the minimum DFA after the user's own, where that is possible.
pub(crate) enum Names<'a> {
    /// For each state, the first input state that went there.
    Inherited(&'a Nfa, Vec<State>),
    Sets(Vec<String>),
    /// A prefix, and each state's number.
    Numbered(&'static str, Vec<State>),
}

impl Names<'_> {
    pub fn of(&self, state: State) -> String {
        match self {
            Names::Inherited(input, first) => input.name(first[state as usize]).into_owned(),
            Names::Sets(names) => names[state as usize].clone(),
            Names::Numbered(prefix, numbers) => format!("{prefix}{}", numbers[state as usize]),
        }
    }

    pub fn of_pair(&self, (u, v): Pair) -> String {
        format!("{}, {}", self.of(u), self.of(v))
    }
}

impl Analysis {
    pub fn names(&self) -> Names<'_> {
        if self.from_regex {
            return self.numbered("q");
        }
        let mut first = vec![NONE; self.dfa.state_count()];
        for (state, fate) in (0..).zip(&self.fates) {
            if let &Fate::Kept(image) = fate {
                first[image as usize] = state.min(first[image as usize]);
            }
        }
        let Some(subsets) = &self.subsets else {
            return Names::Inherited(&self.input, first);
        };
        let mut seen = FxHashSet::default();
        let set = |state: State| {
            let members: Vec<_> = subsets[state]
                .iter()
                .take(LONGEST_SET)
                .map(|&q| self.input.name(q))
                .collect();
            let name = format!("{{{}}}", members.join(","));
            (name.chars().count() <= LONGEST_SET && seen.insert(name.clone())).then_some(name)
        };
        let names: Option<Vec<String>> = first.into_iter().map(set).collect();
        names
            .filter(|names| names.concat().chars().count() <= ROOM_FOR_SETS)
            .map_or_else(|| self.numbered("D"), Names::Sets)
    }

    /// Breadth first in the default order of the symbols, so that a state keeps its name when the
    /// order changes.
    fn numbered(&self, prefix: &'static str) -> Names<'_> {
        let (dfa, usual) = (
            &self.dfa,
            Alphabet::sorted(self.dfa.alphabet.names().to_vec()),
        );
        let mut numbers: Vec<State> = dfa.out.ids().collect();
        if let Some(position) = dfa
            .alphabet
            .positions_in(usual.names())
            .ok()
            .filter(|_| usual != dfa.alphabet)
        {
            let twin = dfa.reordered(&position);
            // Each state is first entered from one with a lower number, whose twin is known by
            // then.
            for t in dfa.transitions() {
                numbers[t.to as usize] = twin
                    .next(numbers[t.from as usize], position[t.label as usize])
                    .unwrap_or(t.to);
            }
        }
        Names::Numbered(prefix, numbers)
    }

    pub fn minimal_nfa(&self) -> Nfa {
        let names = self.names();
        self.dfa.to_nfa(StateNames::Given(
            self.dfa.out.ids().map(|state| names.of(state)).collect(),
        ))
    }

    /// The whole pruned square. Its start (s, s) is always pruned, so every pair counts as a start.
    pub fn square_nfa(&self, limits: &Limits) -> Result<Nfa> {
        const JOB: &str = "writing the pruned square";
        let size = SquareSize::of(&self.dfa, &self.intervals);
        limits.check_states(size.states, JOB)?;
        limits.check_memory(64 * size.transitions, JOB)?;
        let (names, sorted) = (self.names(), self.intervals.sorted_by(End::Inf));
        let pairs: Vec<Pair> = overlapping_pairs(&self.intervals, &sorted)
            .flat_map(|(u, v)| [(u, v), (v, u)])
            .collect();
        let numbers: FxHashMap<Pair, State> = pairs.iter().copied().zip(0..).collect();
        let steps = (0..).zip(&pairs).flat_map(|(from, &pair)| {
            pair_steps(&self.dfa.out, pair).map(move |step| (from, step))
        });
        let labels: Vec<String> = pairs
            .iter()
            .map(|&pair| format!("({})", names.of_pair(pair)))
            .collect();
        let distinct = labels.iter().collect::<FxHashSet<_>>().len() == labels.len();
        Ok(Nfa {
            alphabet: self.dfa.alphabet.clone(),
            names: if distinct {
                StateNames::Given(labels)
            } else {
                StateNames::Numbers
            },
            starts: (0..pairs.len() as State).collect(),
            accepting: pairs
                .iter()
                .map(|&(u, v)| self.dfa.is_accepting(u) && self.dfa.is_accepting(v))
                .collect(),
            transitions: steps
                .filter_map(|(from, (label, to))| {
                    Some(Transition {
                        from,
                        label,
                        to: *numbers.get(&to)?,
                    })
                })
                .collect(),
        })
    }
}
