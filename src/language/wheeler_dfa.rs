//! The minimum Wheeler DFA: the certificate that a language is Wheeler.
//!
//! In goes the minimum DFA of a Wheeler language. Sort the language's prefixes
//! co-lexicographically, and cut them into maximal *runs* with one last symbol and one state of the
//! minimum DFA. The runs are the states of the Wheeler DFA. For `a|b` they are ε, a and b.
//!
//! The runs that end in `a` are the `a`-successors of all runs, in the same order and with equal
//! neighbours merged. So the list of runs is the least fixed point of that rule. Recomputing it in
//! whole rounds is quadratic on a chain. Here each run is *expanded* once: each of its successors
//! either joins a neighbouring run, or is inserted into the list as a new one. That takes O(log k)
//! time for each transition of an output of size k.
//!
//! For the minimum Wheeler DFA, see Alanko et al., *Regular Languages Meet Prefix Sorting* (2019).

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Unbounded};

use super::order_list::{OrderList, Tag};
use super::search::find_cycle;
use crate::automaton::{Dfa, MinimalDfa, NONE, Rows, State, Step};
use crate::error::{Error, Result};
use crate::language::colex::Intervals;
use crate::limits::{Limits, check_available};
use crate::numbers::counted;
use crate::progress::{self, Stage};

const JOB: &str = "building the Wheeler DFA";

/// Progress is reported after this many runs.
const REPORT_EVERY: u32 = 1 << 16;

/// What a run and a transition take in memory, with their share of the maps.
const BYTES_PER_RUN: u64 = 96;
const BYTES_PER_TRANSITION: u64 = 40;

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
    let mut runs = Runs::new(dfa);
    runs.expand_all(limits)?;
    Ok(runs.into_dfa())
}

/// The bytes that building a Wheeler DFA of this size takes, unless it is past `limits`.
pub(crate) fn check_wheeler_dfa_size(
    states: u64,
    transitions: u64,
    limits: &Limits,
) -> Result<u64> {
    limits.check_states(states, JOB)?;
    let bytes = BYTES_PER_TRANSITION
        .saturating_mul(transitions)
        .saturating_add(BYTES_PER_RUN * states);
    limits.check_memory(bytes, JOB)?;
    Ok(bytes)
}

/// What is known of the runs that end in one symbol. A *source* is an expanded run that has a
/// transition on the symbol. Both maps are ordered by the position of a source in the list.
struct Letter {
    /// A place in the list that is no run, just before the runs of this symbol.
    head: u32,
    /// Each source, and the state that the symbol takes it to.
    sources: BTreeMap<Tag, State>,
    /// Each run that ends in the symbol, under its first source.
    runs: BTreeMap<Tag, u32>,
}

struct Runs<'a> {
    dfa: &'a Dfa,
    /// The runs and heads in co-lex order. Place 0 is the run of ε.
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
        let mut last_place = 0;
        for _ in dfa.alphabet.names() {
            last_place = runs.insert_after(last_place, NONE);
            runs.letters.push(Letter {
                head: last_place,
                sources: BTreeMap::new(),
                runs: BTreeMap::new(),
            });
        }
        runs
    }

    /// Expands the runs in the order in which they were made, until none is left.
    fn expand_all(&mut self, limits: &Limits) -> Result<()> {
        let mut transition_count = 0;
        let mut bytes_available = 0;
        let mut place = 0;
        while let Some(&state) = self.states.get(place as usize) {
            if state != NONE {
                for &step in &self.dfa.out[state] {
                    self.place_successor(place, step);
                    transition_count += 1;
                }
            }
            place += 1;

            let run_count = (self.states.len() - self.letters.len()) as u64;
            let bytes = check_wheeler_dfa_size(run_count, transition_count, limits)?;
            if place % REPORT_EVERY == 0 {
                progress::advance(Stage::WheelerDfa, || counted(run_count, "state"));
            }
            if bytes > bytes_available {
                // Growing by a quarter may make the vectors double, so ask for more than that.
                check_available(bytes, JOB)?;
                bytes_available = bytes + bytes / 4;
            }
        }
        Ok(())
    }

    fn insert_after(&mut self, before: u32, state: State) -> u32 {
        self.states.push(state);
        self.list.insert_after(before)
    }

    /// Finds or makes the run that one transition takes the run `source` to.
    fn place_successor(&mut self, source: u32, Step { label, state }: Step) {
        let tag = self.list.tag(source).clone();
        let letter = &mut self.letters[label as usize];
        // The successor lies between those of the nearest sources on the left and on the right.
        let left = letter.sources.range::<Tag, _>(..&tag).next_back();
        let left_state = left.map(|(_, &state)| state);
        let right = letter
            .sources
            .range::<Tag, _>((Excluded(&tag), Unbounded))
            .next();
        let right = right.map(|(tag, &state)| (tag.clone(), state));
        letter.sources.insert(tag.clone(), state);

        if left_state == Some(state) {
            // It joins the run on its left.
            return;
        }
        if let Some((right_tag, right_state)) = &right
            && *right_state == state
        {
            // It joins the run on its right, and becomes that run's first source.
            let run = letter
                .runs
                .remove(right_tag)
                .expect("a change of state begins a run");
            letter.runs.insert(tag, run);
            return;
        }

        let before = match letter.runs.range::<Tag, _>(..&tag).next_back() {
            Some((_, &run)) => run,
            None => letter.head,
        };
        let run = self.insert_after(before, state);
        self.letters[label as usize].runs.insert(tag, run);
        if let Some((right_tag, right_state)) = right
            && left_state == Some(right_state)
        {
            // The new run has landed inside an old one, and cuts it in two.
            let rest = self.insert_after(run, right_state);
            self.letters[label as usize].runs.insert(right_tag, rest);
        }
    }

    /// Numbers the runs in order. One whole round of the rule then gives the transitions.
    fn into_dfa(self) -> Dfa {
        /// The latest run that a symbol has entered during the round.
        struct Latest {
            number: State,
            state: State,
        }

        let mut states = Vec::new();
        let mut latest_by_label = Vec::new();
        for place in self.list.in_order() {
            match self.states[place as usize] {
                NONE => latest_by_label.push(Latest {
                    number: states.len() as State - 1,
                    state: NONE,
                }),
                state => states.push(state),
            }
        }

        let mut out = Rows::default();
        for &state in &states {
            out.push(self.dfa.out[state].iter().map(|step| {
                let latest = &mut latest_by_label[step.label as usize];
                if latest.state != step.state {
                    latest.number += 1;
                    latest.state = step.state;
                }
                debug_assert_eq!(states[latest.number as usize], step.state);
                Step {
                    label: step.label,
                    state: latest.number,
                }
            }));
        }
        Dfa {
            alphabet: self.dfa.alphabet.clone(),
            start: Some(0),
            accepting: states
                .iter()
                .map(|&state| self.dfa.is_accepting(state))
                .collect(),
            out,
        }
    }
}
