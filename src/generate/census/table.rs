//! The partial transition tables in which every state can be reached, each listed once.
//!
//! A table is read row by row. Its states are numbered breadth first exactly when each state first
//! appears after the one before it, and before its own row begins. So each cell has a range of
//! values that depends only on the cells before it, and the tables are counted off like an
//! odometer, in O(nk) time each.

use std::ops::Range;

use crate::automaton::{Alphabet, Dfa, Rows, State, Step, Symbol};

/// Each table has 2^n sets of accepting states to go through.
pub(super) const MOST_STATES: usize = 20;

/// The tables of a batch differ only in so many last cells.
const CELLS_IN_BATCH: usize = 4;

#[derive(Clone)]
pub(super) struct Table {
    states: usize,
    letters: usize,
    /// The targets, row by row.
    cells: Vec<Option<u8>>,
}

impl Table {
    pub fn first(states: usize, letters: usize) -> Table {
        let mut table = Table {
            states,
            letters,
            cells: vec![None; states * letters],
        };
        table.reset_from(0);
        table
    }

    pub fn states(&self) -> usize {
        self.states
    }

    pub fn letters(&self) -> usize {
        self.letters
    }

    /// Where each letter leads from `state`.
    pub fn row(&self, state: usize) -> &[Option<u8>] {
        &self.cells[state * self.letters..][..self.letters]
    }

    /// Where two states go by each letter that both can read.
    pub fn steps_of_pair(&self, p: usize, q: usize) -> impl Iterator<Item = (usize, usize)> {
        let cells = self.row(p).iter().zip(self.row(q));
        cells.filter_map(|(&p, &q)| Some((usize::from(p?), usize::from(q?))))
    }

    pub fn is_complete(&self) -> bool {
        self.cells.iter().all(Option::is_some)
    }

    /// Moves on to the next table, if there is one.
    pub fn advance(&mut self) -> bool {
        self.advance_within(0..self.cells.len())
    }

    /// Moves on to the next table of this batch, if there is one.
    pub fn advance_in_batch(&mut self) -> bool {
        self.advance_within(self.cells_shared_by_batch()..self.cells.len())
    }

    /// The first table of the next batch.
    pub fn next_batch(&self) -> Option<Table> {
        let mut next = self.clone();
        let has_next = next.advance_within(0..self.cells_shared_by_batch());
        has_next.then_some(next)
    }

    fn cells_shared_by_batch(&self) -> usize {
        // Over one letter only the last cell varies, so each table is a batch of its own.
        match self.letters {
            1 => self.cells.len(),
            _ => self.cells.len().saturating_sub(CELLS_IN_BATCH),
        }
    }

    /// Raises the last cell in `range` that can be raised, and resets all cells after it.
    fn advance_within(&mut self, range: Range<usize>) -> bool {
        for at in range.rev() {
            let raised = self.cells[at].map_or(0, |target| target + 1);
            if usize::from(raised) < self.states && raised <= self.seen_before(at) {
                self.cells[at] = Some(raised);
                self.reset_from(at + 1);
                return true;
            }
        }
        false
    }

    /// How many states have appeared before a cell, the start included.
    fn seen_before(&self, at: usize) -> u8 {
        let greatest = self.cells[..at].iter().flatten().max();
        greatest.map_or(1, |state| state + 1)
    }

    /// Empties the cells from `first` on, but for those that are a state's last chance to appear.
    fn reset_from(&mut self, first: usize) {
        self.cells[first..].fill(None);
        for unseen in usize::from(self.seen_before(first))..self.states {
            self.cells[unseen * self.letters - 1] = Some(unseen as u8);
        }
    }

    /// `accepting` has a bit for each state.
    pub fn to_dfa(&self, alphabet: &Alphabet, accepting: u64) -> Dfa {
        let mut out = Rows::with_capacity(self.states, self.cells.len());
        for row in self.cells.chunks(self.letters) {
            out.push((0..).zip(row).filter_map(|(label, &target): (Symbol, _)| {
                let state = State::from(target?);
                Some(Step { label, state })
            }));
        }
        let accepts = |state| accepting >> state & 1 == 1;
        Dfa {
            alphabet: alphabet.clone(),
            start: Some(0),
            accepting: (0..self.states).map(accepts).collect(),
            out,
        }
    }
}

/// How many tables there are.
pub(super) fn count(states: usize, letters: usize) -> f64 {
    // The ways to fill the cells so far, by the number of states that have appeared.
    let mut ways = vec![0.0; states + 1];
    ways[1] = 1.0;
    for row in 0..states {
        ways[row] = 0.0;
        for _ in 0..letters {
            for seen in (1..=states).rev() {
                // The cell is empty, or names a state that has appeared, or names the next one.
                ways[seen] = ways[seen] * (seen + 1) as f64 + ways[seen - 1];
            }
        }
    }
    ways[states]
}
