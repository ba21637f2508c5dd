//! The minimum Wheeler DFA: the certificate that a language is Wheeler.
//!
//! Sort the language's prefixes co-lexicographically, and cut them into maximal *runs* with one
//! last symbol and one state of the minimum DFA. The runs are the states. The runs that end in `a`
//! are the `a`-successors of all runs, in order and with equal neighbours merged, so the list is a
//! least fixed point. Recomputing it in whole rounds is quadratic on a chain. Here each run is
//! expanded once, and its successors are spliced in between those of its neighbours.

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Unbounded};

use super::find_cycle;
use super::order_list::{OrderList, Tag};
use crate::automaton::{Dfa, MinimalDfa, NONE, Rows, State, Step, Symbol};
use crate::colex::Intervals;
use crate::error::{Error, Result};
use crate::limits::Limits;

const JOB: &str = "building the Wheeler DFA";

/// The minimum Wheeler DFA of a Wheeler language, with its states numbered in Wheeler order.
///
/// It first decides whether the language is Wheeler, as [`find_cycle`] does. Building then takes
/// O(k log k) time for an output of size k, which can be exponential in the size of `dfa`.
///
/// # Errors
/// If the language is not Wheeler, or the output outgrows `limits`. Only the second kind of error
/// has a [`limit`](Error::limit).
///
/// ```
/// use wheeler::{Dfa, Limits, wheeler_dfa};
///
/// // a|b needs a state for each last symbol.
/// let either = Dfa::from_transitions(&["a", "b"], 2, 0, [1], [(0, 0, 1), (0, 1, 1)])?;
/// assert_eq!(wheeler_dfa(&either.minimize(), &Limits::default())?.state_count(), 3);
///
/// let even = Dfa::from_transitions(&["a"], 2, 0, [0], [(0, 0, 1), (1, 0, 0)])?;
/// let error = wheeler_dfa(&even.minimize(), &Limits::default()).unwrap_err();
/// assert!(error.to_string().contains("not Wheeler"));
/// assert_eq!(error.limit(), None);
/// # Ok::<(), wheeler::Error>(())
/// ```
pub fn wheeler_dfa(dfa: &MinimalDfa, limits: &Limits) -> Result<Dfa> {
    if find_cycle(dfa, &Intervals::of(dfa), limits)?.is_some() {
        return Err(Error::new(
            "the language is not Wheeler, so it has no Wheeler DFA",
        ));
    }
    build_wheeler_dfa(dfa, limits)
}

/// [`wheeler_dfa`] for a caller who knows that the language is Wheeler. For any other language the
/// output grows until it meets a limit.
pub(crate) fn build_wheeler_dfa(dfa: &MinimalDfa, limits: &Limits) -> Result<Dfa> {
    if dfa.state_count() == 0 {
        return Ok(Dfa::clone(dfa));
    }
    Runs::new(dfa).run(limits)
}

/// What is known of the runs that end in one symbol. Both maps are keyed by the position of a
/// source run.
struct Letter {
    /// A place in the list that is no run, just before the runs of this symbol.
    head: u32,
    /// Each expanded run with a transition on the symbol, and the state that this leads to.
    sources: BTreeMap<Tag, State>,
    /// Each run that ends in the symbol, under its first source.
    runs: BTreeMap<Tag, u32>,
}

struct Runs<'a> {
    dfa: &'a Dfa,
    list: OrderList,
    /// Each place's state; `NONE` for a head.
    states: Vec<State>,
    letters: Vec<Letter>,
}

impl<'a> Runs<'a> {
    fn new(dfa: &'a Dfa) -> Self {
        let mut runs = Runs {
            dfa,
            list: OrderList::new(),
            states: vec![0],
            letters: Vec::new(),
        };
        for before in 0..dfa.alphabet.len() as u32 {
            let head = runs.insert(before, NONE);
            runs.letters.push(Letter {
                head,
                sources: BTreeMap::new(),
                runs: BTreeMap::new(),
            });
        }
        runs
    }

    fn run(mut self, limits: &Limits) -> Result<Dfa> {
        let (mut run, mut transitions) = (0, 0);
        while let Some(&state) = self.states.get(run as usize) {
            if state != NONE {
                self.dfa.out[state]
                    .iter()
                    .for_each(|&step| self.splice(run, step));
                transitions += self.dfa.out[state].len() as u64;
            }
            let size = (self.states.len() - self.letters.len()) as u64;
            limits.check_states(size, JOB)?;
            limits.check_memory(96 * size + 40 * transitions, JOB)?;
            run += 1;
        }
        Ok(self.finish())
    }

    fn insert(&mut self, before: u32, state: State) -> u32 {
        self.states.push(state);
        self.list.insert_after(before)
    }

    /// Places the successor of `source` by one transition.
    fn splice(&mut self, source: u32, Step { label, state }: Step) {
        let tag = self.list.tag(source).clone();
        let letter = &mut self.letters[label as usize];
        let left = letter
            .sources
            .range::<Tag, _>(..&tag)
            .next_back()
            .map(|(_, &state)| state);
        let right = letter
            .sources
            .range::<Tag, _>((Excluded(&tag), Unbounded))
            .next();
        let right = right.map(|(tag, &state)| (tag.clone(), state));
        letter.sources.insert(tag.clone(), state);
        if left == Some(state) {
            return;
        }
        if let Some((right_tag, _)) = right.as_ref().filter(|right| right.1 == state) {
            let joined = letter.runs.remove(right_tag);
            letter.runs.extend(joined.map(|run| (tag, run)));
            return;
        }
        let before = letter
            .runs
            .range::<Tag, _>(..&tag)
            .next_back()
            .map_or(letter.head, |(_, &run)| run);
        let run = self.insert(before, state);
        self.letters[label as usize].runs.insert(tag, run);
        // The new run lands inside an old one, and cuts it in two.
        if let Some((right_tag, right_state)) = right.filter(|right| Some(right.1) == left) {
            let rest = self.insert(run, right_state);
            self.letters[label as usize].runs.insert(right_tag, rest);
        }
    }

    /// One whole round over the finished list gives the transitions.
    fn finish(self) -> Dfa {
        // For each symbol, the number and state of the latest run that was entered.
        let mut latest: Vec<(State, State)> = Vec::new();
        let mut states = Vec::new();
        for place in self.list.in_order() {
            match self.states[place as usize] {
                NONE => latest.push((states.len() as State - 1, NONE)),
                state => states.push(state),
            }
        }
        let mut target = |label: Symbol, state: State| {
            let latest = &mut latest[label as usize];
            *latest = (latest.0 + State::from(latest.1 != state), state);
            latest.0
        };
        let mut out = Rows::default();
        for &state in &states {
            out.push(self.dfa.out[state].iter().map(|step| Step {
                state: target(step.label, step.state),
                ..*step
            }));
        }
        let accepting = states
            .iter()
            .map(|&state| self.dfa.is_accepting(state))
            .collect();
        Dfa {
            alphabet: self.dfa.alphabet.clone(),
            start: Some(0),
            accepting,
            out,
        }
    }
}
