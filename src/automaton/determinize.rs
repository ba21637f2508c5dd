//! The subset construction.
//!
//! It takes exponential time on some inputs, so it counts its states, its memory and its steps
//! against the limits.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::{Dfa, EPSILON, Nfa, Rows, State, Step, Symbol};
use crate::error::Result;
use crate::limits::Limits;

const JOB: &str = "determinising";

impl Nfa {
    /// An equivalent DFA. An automaton that is deterministic already keeps its states and their
    /// numbers.
    ///
    /// # Errors
    /// If the subset construction outgrows `limits`.
    pub fn determinize(&self, limits: &Limits) -> Result<Dfa> {
        Ok(self.determinize_with_subsets(limits)?.0)
    }

    /// Also gives the input states behind each new state, unless the input was deterministic.
    pub(crate) fn determinize_with_subsets(
        &self,
        limits: &Limits,
    ) -> Result<(Dfa, Option<Rows<State>>)> {
        let out = self.outgoing();
        if self.starts.len() <= 1
            && out
                .ids()
                .all(|state| conflicts(&out[state]).next().is_none())
        {
            let start = self.starts.first().copied();
            return Ok((
                Dfa {
                    alphabet: self.alphabet.clone(),
                    start,
                    accepting: self.accepting.clone(),
                    out,
                },
                None,
            ));
        }
        let (dfa, subsets) = Subsets::new(self, &out, limits).run()?;
        Ok((dfa, Some(subsets)))
    }

    /// The first thing that makes this an NFA, as a clause.
    pub(crate) fn nondeterminism(&self) -> Option<String> {
        if self.starts.len() > 1 {
            return Some(format!("it has {} start states", self.starts.len()));
        }
        let out = self.outgoing();
        let (state, label) = out
            .ids()
            .find_map(|state| Some((state, conflicts(&out[state]).next()?)))?;
        Some(match label {
            EPSILON => format!("{} has an ε-move", self.name(state)),
            _ => format!(
                "{} has several transitions on {}",
                self.name(state),
                self.label(label)
            ),
        })
    }

    /// Each state's distinct transitions by increasing label, so with ε last.
    pub(crate) fn outgoing(&self) -> Rows<Step> {
        let steps = self.transitions.iter().map(|t| {
            (
                t.from,
                Step {
                    label: t.label,
                    state: t.to,
                },
            )
        });
        let mut out = Rows::group(self.state_count(), steps);
        let mut repeats = false;
        for state in out.ids() {
            let row = out.row_mut(state);
            row.sort_unstable();
            repeats |= row.windows(2).any(|pair| pair[0] == pair[1]);
        }
        if !repeats {
            return out;
        }
        let mut distinct = Rows::default();
        out.ids()
            .for_each(|state| distinct.push(out[state].chunk_by(Step::eq).map(|same| same[0])));
        distinct
    }
}

/// The labels in a state's sorted transitions that a DFA could not have.
fn conflicts(row: &[Step]) -> impl Iterator<Item = Symbol> {
    row.chunk_by(|a, b| a.label == b.label)
        .filter(|same| same.len() > 1 || same[0].label == EPSILON)
        .map(|same| same[0].label)
}

struct Subsets<'a> {
    nfa: &'a Nfa,
    out: &'a Rows<Step>,
    limits: &'a Limits,
    /// Each row is sorted and closed under ε-moves.
    sets: Rows<State>,
    /// Each set's number, with its hash, so that growing the table reads no set.
    ids: HashTable<(State, u32)>,
    /// All false between calls of `intern`.
    member: Vec<bool>,
    /// Bytes written so far, kept or not. Counting both makes the memory limit bound the time too.
    written: u64,
}

impl<'a> Subsets<'a> {
    fn new(nfa: &'a Nfa, out: &'a Rows<Step>, limits: &'a Limits) -> Self {
        let member = vec![false; nfa.state_count()];
        Subsets {
            nfa,
            out,
            limits,
            sets: Rows::default(),
            ids: HashTable::new(),
            member,
            written: 0,
        }
    }

    fn run(mut self) -> Result<(Dfa, Rows<State>)> {
        let (mut out, mut accepting) = (Rows::default(), Vec::new());
        let (mut moves, mut row, mut set) = (Vec::new(), Vec::new(), self.nfa.starts.clone());
        self.intern(&mut set)?;
        while out.len() < self.sets.len() {
            let members = &self.sets[out.len() as State];
            accepting.push(
                members
                    .iter()
                    .any(|&state| self.nfa.accepting[state as usize]),
            );
            moves.clear();
            for &state in members {
                moves.extend(
                    self.out[state]
                        .iter()
                        .take_while(|step| step.label != EPSILON),
                );
            }
            moves.sort_unstable_by_key(|step: &Step| step.label);
            for same in moves.chunk_by(|a, b| a.label == b.label) {
                set.clear();
                set.extend(same.iter().map(|step| step.state));
                row.push(Step {
                    label: same[0].label,
                    state: self.intern(&mut set)?,
                });
            }
            out.push(row.drain(..));
        }
        Ok((
            Dfa {
                alphabet: self.nfa.alphabet.clone(),
                start: Some(0),
                accepting,
                out,
            },
            self.sets,
        ))
    }

    /// The number of the ε-closure of `set`.
    fn intern(&mut self, set: &mut Vec<State>) -> Result<State> {
        let mut looked_at = set.len();
        set.retain(|&state| !std::mem::replace(&mut self.member[state as usize], true));
        let mut done = 0;
        while let Some(&state) = set.get(done) {
            done += 1;
            for step in self.out[state]
                .iter()
                .rev()
                .take_while(|step| step.label == EPSILON)
            {
                looked_at += 1;
                if !std::mem::replace(&mut self.member[step.state as usize], true) {
                    set.push(step.state);
                }
            }
        }
        set.iter()
            .for_each(|&state| self.member[state as usize] = false);
        set.sort_unstable();
        // A growing vector holds up to twice what it uses.
        self.written += 2 * (size_of::<Step>() + size_of::<State>() * looked_at) as u64;
        self.limits.check_memory(self.written, JOB)?;

        let sets = &mut self.sets;
        let hash = FxBuildHasher.hash_one(&set[..]) as u32;
        let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        if let Some(&(id, _)) = self.ids.find(spread(hash), |&(id, other)| {
            other == hash && sets[id] == set[..]
        }) {
            return Ok(id);
        }
        let id = sets.len() as State;
        self.limits.check_states(u64::from(id) + 1, JOB)?;
        sets.push(set.iter().copied());
        self.ids
            .insert_unique(spread(hash), (id, hash), |entry| spread(entry.1));
        Ok(id)
    }
}
