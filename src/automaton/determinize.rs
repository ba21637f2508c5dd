//! The subset construction: from an NFA to an equivalent DFA.
//!
//! Each state of the DFA is a set of NFA states that is closed under ε-moves: those that some word
//! leads to. Sets are numbered as they are found, and expanded in that order.
//!
//! There can be 2^n sets, so the construction counts its states and its memory against the limits.
//! It also asks for memory in a way that can fail, so that a cap set by the operating system gives
//! an error too.
//!
//! A large NFA can also have few sets, but huge ones. When the construction meets such sets, it
//! tries again on the equivalent NFA that `slim` makes.
//!
//! See Rabin and Scott, *Finite Automata and Their Decision Problems* (1959).

use std::mem::take;

use super::slim::Slim;
use super::{BATCH, Dfa, EPSILON, IdTable, NONE, Nfa, Rows, State, Step, Symbol, preload};
use crate::error::Result;
use crate::limits::{Limits, check_available, fallible, out_of_memory};
use crate::numbers::counted;
use crate::progress::{self, Stage};

const JOB: &str = "determinising";

/// About what minimising and ranking a DFA take, for each of its states and transitions.
const LATER_BYTES_PER_STATE: u64 = 64;
const LATER_BYTES_PER_TRANSITION: u64 = 16;

/// Up to this many states, an NFA's sets are always written out in full.
const SMALL_NFA: usize = 1000;

/// The sets are *crowded* once they have cost this many bytes for each transition of the DFA so far,
/// and for each state and transition of the NFA.
const CROWDED_BYTES: u64 = 256;

/// Progress is reported after this many bytes.
const REPORT_EVERY: u64 = 1 << 25;

impl Nfa {
    /// An equivalent DFA. An automaton that is deterministic already keeps its states and their
    /// numbers, and takes O(n + m log σ) time. Any other can take time exponential in n.
    ///
    /// # Errors
    /// If the subset construction outgrows `limits`, or the memory that the system will give.
    ///
    /// ```
    /// use wheeler::{Limits, Nfa};
    ///
    /// // The words over a and b that end in a.
    /// let nfa = Nfa::new("s", ["t"], [("s", "a", "s"), ("s", "b", "s"), ("s", "a", "t")]);
    /// let dfa = nfa.determinize(&Limits::default())?;
    /// assert_eq!((dfa.state_count(), dfa.transition_count()), (2, 4));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn determinize(&self, limits: &Limits) -> Result<Dfa> {
        let (dfa, _) = self.determinize_with_subsets(limits)?;
        Ok(dfa)
    }

    /// Also gives the input states behind each new state, unless the input was deterministic. If
    /// they are too many to write out, every row is empty.
    pub(crate) fn determinize_with_subsets(
        &self,
        limits: &Limits,
    ) -> Result<(Dfa, Option<Rows<State>>)> {
        let out = self.outgoing();
        if self.starts.len() > 1 || first_conflict(&out).is_some() {
            let (dfa, sets) = self.subset_construction(&out, limits)?;
            // The later stages cannot refuse, so a result that leaves them no room is refused here.
            let later_bytes = LATER_BYTES_PER_STATE * dfa.state_count() as u64
                + LATER_BYTES_PER_TRANSITION * dfa.transition_count() as u64;
            check_available(later_bytes, JOB)?;
            return Ok((dfa, Some(sets)));
        }
        let dfa = Dfa {
            alphabet: self.alphabet.clone(),
            start: self.starts.first().copied(),
            accepting: self.accepting.clone(),
            out,
        };
        Ok((dfa, None))
    }

    fn subset_construction(&self, out: &Rows<Step>, limits: &Limits) -> Result<(Dfa, Rows<State>)> {
        let mut subsets = Subsets::new(self, out, &self.accepting, limits)?;
        while !subsets.is_complete() && !subsets.is_crowded() {
            subsets.expand_next()?;
        }
        // Pruning can make one set into several, so a refusal here is not the last word.
        if !subsets.is_complete()
            && let Some(slim) = Slim::of(self, out)
            && let Ok(dfa) = self.determinize_slim(&slim, limits)
        {
            let empty_sets = Rows::group(dfa.state_count(), std::iter::empty());
            return Ok((dfa, empty_sets));
        }
        subsets.complete()
    }

    pub(super) fn determinize_slim(&self, slim: &Slim, limits: &Limits) -> Result<Dfa> {
        let (dfa, _) = Subsets::new(self, &slim.out, &slim.accepting, limits)?.complete()?;
        Ok(dfa)
    }

    /// The first thing that makes this an NFA, as a clause.
    pub(crate) fn nondeterminism(&self) -> Option<String> {
        if self.starts.len() > 1 {
            return Some(format!("it has {} start states", self.starts.len()));
        }
        let conflict = first_conflict(&self.outgoing())?;
        let state = self.name(conflict.state);
        Some(match conflict.label {
            EPSILON => format!("{state} has an ε-move"),
            label => format!("{state} has several transitions on {}", self.label(label)),
        })
    }

    /// Each state's distinct transitions by increasing label, so with ε last.
    pub(crate) fn outgoing(&self) -> Rows<Step> {
        let steps = self.transitions.iter().map(|transition| {
            let step = Step {
                label: transition.label,
                state: transition.to,
            };
            (transition.from, step)
        });
        let mut out = Rows::group(self.state_count(), steps);
        let mut has_repeats = false;
        for state in out.ids() {
            let row = out.row_mut(state);
            row.sort_unstable();
            has_repeats |= row.windows(2).any(|pair| pair[0] == pair[1]);
        }
        if !has_repeats {
            return out;
        }
        let mut distinct = Rows::default();
        for row in out.iter() {
            distinct.push(row.chunk_by(Step::eq).map(|repeats| repeats[0]));
        }
        distinct
    }
}

/// A state with an ε-move, or with several transitions on one label.
struct Conflict {
    state: State,
    label: Symbol,
}

fn first_conflict(out: &Rows<Step>) -> Option<Conflict> {
    for state in out.ids() {
        for same_label in out[state].chunk_by(|a, b| a.label == b.label) {
            let label = same_label[0].label;
            if same_label.len() > 1 || label == EPSILON {
                return Some(Conflict { state, label });
            }
        }
    }
    None
}

/// The sets found so far.
struct Subsets<'a> {
    out: &'a Rows<Step>,
    accepting: &'a [bool],
    limits: &'a Limits,
    /// It has a row for each set that has been expanded.
    dfa: Dfa,
    /// Room for the moves of the set being expanded, and for its row.
    moves: Vec<Step>,
    row: Vec<Step>,
    /// Each row is sorted, and closed under ε-moves.
    sets: Rows<State>,
    table: IdTable,
    /// For each NFA state, the number of its ε-closure, or [`NONE`] until that is needed. Large
    /// NFAs are mostly deterministic, and this spares nearly all their look-ups in `table`.
    closure_ids: Vec<State>,
    /// The set being closed and looked up.
    current: Vec<State>,
    /// Which NFA states are in `current`. All false between calls of `close`.
    in_current: Vec<bool>,
    /// Bytes written so far, kept or not. Counting both makes the memory limit bound the time too.
    bytes_written: u64,
}

impl<'a> Subsets<'a> {
    /// Finds the first set. `nfa` gives the alphabet and the starts.
    fn new(
        nfa: &Nfa,
        out: &'a Rows<Step>,
        accepting: &'a [bool],
        limits: &'a Limits,
    ) -> Result<Self> {
        let mut subsets = Subsets {
            out,
            accepting,
            limits,
            dfa: Dfa {
                alphabet: nfa.alphabet.clone(),
                start: Some(0),
                accepting: Vec::new(),
                out: Rows::default(),
            },
            moves: Vec::new(),
            row: Vec::new(),
            sets: Rows::default(),
            table: IdTable::new(),
            closure_ids: vec![NONE; nfa.state_count()],
            current: Vec::new(),
            in_current: vec![false; nfa.state_count()],
            bytes_written: 0,
        };
        subsets.id_of(nfa.starts.iter().copied())?;
        Ok(subsets)
    }

    fn is_complete(&self) -> bool {
        self.dfa.state_count() == self.sets.len()
    }

    fn is_crowded(&self) -> bool {
        let size = self.dfa.transition_count() + self.out.len() + self.out.items().len();
        self.out.len() > SMALL_NFA && self.bytes_written > CROWDED_BYTES * size as u64
    }

    /// Finds every set that a word leads to, and the transitions between them.
    fn complete(mut self) -> Result<(Dfa, Rows<State>)> {
        while !self.is_complete() {
            self.expand_next()?;
        }
        Ok((self.dfa, self.sets))
    }

    /// Makes the transitions of the first set that has none yet.
    fn expand_next(&mut self) -> Result<()> {
        let id = self.dfa.state_count();
        if id.is_multiple_of(BATCH) {
            self.preload_from(id);
        }
        let (mut moves, mut row) = (take(&mut self.moves), take(&mut self.row));
        let mut accepts = false;
        moves.clear();
        for &member in &self.sets[id as State] {
            accepts |= self.accepting[member as usize];
            let steps = self.out[member].iter();
            moves.extend(steps.take_while(|step| step.label != EPSILON));
        }
        // A stable sort leaves the targets of each label in the order of their sources.
        moves.sort_by_key(|step| step.label);
        let reports_before = self.bytes_written / REPORT_EVERY;
        self.fill_row(&moves, &mut row)?;
        if self.bytes_written / REPORT_EVERY > reports_before {
            progress::advance(Stage::Determinize, || {
                counted(self.sets.len() as u64, "state")
            });
        }

        self.dfa
            .out
            .try_push(&row)
            .map_err(|_| out_of_memory(JOB))?;
        fallible(|| self.dfa.accepting.try_reserve(1)).map_err(|_| out_of_memory(JOB))?;
        self.dfa.accepting.push(accepts);
        (self.moves, self.row) = (moves, row);
        Ok(())
    }

    /// Brings into the cache what expanding the next few sets will read, if they are small.
    fn preload_from(&self, first: usize) {
        let past = self.sets.len().min(first + BATCH);
        let members = self.sets.concatenated(first as State..past as State);
        if members.len() > 2 * BATCH {
            return;
        }
        self.out.preload(members);
        let steps = members.iter().flat_map(|&member| &self.out[member]);
        preload(steps.map(|step| self.closure_ids[step.state as usize]));
    }

    /// Makes the transitions of one set from the moves of its members, which are sorted by label.
    fn fill_row(&mut self, moves: &[Step], row: &mut Vec<Step>) -> Result<()> {
        let target = |step: &Step| step.state;
        row.clear();
        let mut previous: &[Step] = &[];
        let mut id = 0;
        for same_label in moves.chunk_by(|a, b| a.label == b.label) {
            self.charge(size_of::<Step>() + size_of::<State>() * same_label.len())?;
            // The symbols of a class such as [a-z] have the same targets, so one look-up serves
            // all.
            let targets = same_label.iter().map(target);
            if let [only] = same_label {
                id = self.id_of_closure(only.state)?;
            } else if !targets.clone().eq(previous.iter().map(target)) {
                id = self.id_of(targets)?;
            }
            previous = same_label;
            row.push(Step {
                label: same_label[0].label,
                state: id,
            });
        }
        Ok(())
    }

    /// As [`Subsets::id_of`], for one state.
    fn id_of_closure(&mut self, state: State) -> Result<State> {
        if self.closure_ids[state as usize] == NONE {
            self.closure_ids[state as usize] = self.id_of(std::iter::once(state))?;
        }
        Ok(self.closure_ids[state as usize])
    }

    /// The number of the ε-closure of `states`, which is a new number if that set is new.
    fn id_of(&mut self, states: impl Iterator<Item = State>) -> Result<State> {
        let moves_followed = self.close(states);
        self.charge(size_of::<State>() * moves_followed)?;

        let hash = IdTable::hash(&self.current[..]);
        if let Some(id) = self
            .table
            .find(hash, |id| self.sets[id] == self.current[..])
        {
            return Ok(id);
        }

        let id = self.sets.len() as State;
        self.limits.check_states(u64::from(id) + 1, JOB)?;
        self.sets
            .try_push(&self.current)
            .map_err(|_| out_of_memory(JOB))?;
        self.table
            .try_insert(hash, id)
            .map_err(|_| out_of_memory(JOB))?;
        Ok(id)
    }

    /// Sets `current` to the sorted ε-closure of `states`. Returns how many ε-moves it followed.
    fn close(&mut self, states: impl Iterator<Item = State>) -> usize {
        self.current.clear();
        for state in states {
            self.add(state);
        }
        let mut moves_followed = 0;
        let mut done = 0;
        while let Some(&state) = self.current.get(done) {
            done += 1;
            let backwards = self.out[state].iter().rev();
            for step in backwards.take_while(|step| step.label == EPSILON) {
                moves_followed += 1;
                self.add(step.state);
            }
        }
        for &state in &self.current {
            self.in_current[state as usize] = false;
        }
        self.current.sort_unstable();
        moves_followed
    }

    fn add(&mut self, state: State) {
        if !self.in_current[state as usize] {
            self.in_current[state as usize] = true;
            self.current.push(state);
        }
    }

    fn charge(&mut self, bytes: usize) -> Result<()> {
        // A growing vector holds up to twice what it uses.
        self.bytes_written += 2 * bytes as u64;
        self.limits.check_memory(self.bytes_written, JOB)
    }
}
