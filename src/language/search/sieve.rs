//! Strikes out, hundreds at a time, the pairs that lie on no endless walk.
//!
//! In go the candidates, in their classes. Out come the *survivors*: bit matrices for some of the
//! classes, such that every cycle has a pair in one, and no pair of a cycle has been struck out.
//!
//! Each class has a bit matrix, with a one for each pair that is still in doubt. A pair stays if
//! some symbol takes it to a pair that stayed, as a pair on a cycle always does. `arcs` makes that
//! step for a whole class.
//!
//! A *sweep* makes the matrix of each class after those of its successors. The graph of classes has
//! cycles, so this needs a start: the *heads* are classes that every cycle passes through. Their
//! matrices begin with all overlapping pairs, and only they are kept from one sweep to the next. On
//! a ring of layers, one sweep therefore follows every pair all the way round, with only a few
//! matrices in memory at once.
//!
//! A class that leads to itself gains only a symbol or two in a sweep. So it also takes the step
//! in reverse: a pair stays only if some pair that stayed leads to it. In a sparse automaton the two
//! directions strike out different pairs, and their shares of survivors multiply.

use std::mem::replace;

use super::arcs::Arcs;
use super::bits::Matrix;
use super::candidates::Candidates;
use crate::automaton::{Rows, State, Step};
use crate::language::budget::Budget;
use crate::language::cycle::Pair;
use crate::language::graph::DepthFirst;
use crate::limits::Limits;
use crate::numbers::counted;
use crate::progress::{self, Stage};

/// A guess at how many sweeps it takes to strike out nearly all pairs, if all lie in heads.
const TYPICAL_SWEEPS: u64 = 6;

/// What it costs to walk a survivor, in operations. Most of that is the wait for memory.
const SURVIVOR_COST: u64 = 128;

pub(super) struct Sieve<'a> {
    candidates: &'a Candidates,
    forwards: Arcs<'a>,
    /// The reverse of the arcs into each class that leads to itself.
    backwards: Arcs<'a>,
    /// The classes, each after its successors unless those are heads.
    sweep_order: Vec<u32>,
    is_head: Vec<bool>,
    /// For each class, the classes whose matrices are not needed after its own is made.
    freed_after: Rows<u32>,
}

impl<'a> Sieve<'a> {
    /// Prepares the sweeps in O(m log m) time, and makes no matrix yet.
    pub fn plan(candidates: &'a Candidates) -> Self {
        let forwards = Arcs::new(candidates, &candidates.out);
        let classes = &forwards.graph;
        let backwards = Arcs::new(candidates, &into_looping_classes(candidates, classes));

        let structure = DepthFirst::of(classes);
        let mut is_head = structure.feedback;
        // A step in reverse needs the matrices of the predecessors.
        for arc in backwards.graph.items() {
            is_head[arc.state as usize] = true;
        }
        let mut last_user: Vec<u32> = classes.ids().collect();
        for &class in &structure.postorder {
            for arc in &classes[class] {
                last_user[arc.state as usize] = class;
            }
        }
        let temporary = classes.ids().filter(|&class| !is_head[class as usize]);
        let freed_after = Rows::group(
            classes.len(),
            temporary.map(|class| (last_user[class as usize], class)),
        );
        Sieve {
            candidates,
            forwards,
            backwards,
            sweep_order: structure.postorder,
            is_head,
            freed_after,
        }
    }

    fn words(&self, class: u32) -> u64 {
        Matrix::words(self.candidates.members(class).len())
    }

    fn heads(&self) -> impl Iterator<Item = u32> {
        let classes = self.candidates.classes();
        classes.filter(|&class| self.is_head[class as usize])
    }

    /// The most states in any head.
    fn largest_head(&self) -> usize {
        let size = |class| self.candidates.members(class).len();
        self.heads().map(size).max().unwrap_or(0)
    }

    /// The directions in which a sweep steps from `class`.
    fn directions(&self, class: u32) -> impl Iterator<Item = &Arcs<'a>> {
        let leads_to_itself = !self.backwards.graph[class].is_empty();
        std::iter::once(&self.forwards).chain(leads_to_itself.then_some(&self.backwards))
    }

    /// The machine words in the matrices of the heads, which are filled before the first sweep.
    pub fn setup_cost(&self) -> u64 {
        self.heads().map(|class| self.words(class)).sum()
    }

    /// The machine words that one sweep handles.
    pub fn sweep_cost(&self) -> u64 {
        let step_costs = |class| {
            self.directions(class)
                .map(move |arcs| arcs.step_cost(class))
        };
        self.candidates.classes().flat_map(step_costs).sum()
    }

    /// About how many symbols a sweep follows a pair for, until it is in a head again.
    fn sweep_depth(&self) -> u64 {
        let all_words: u64 = self
            .candidates
            .classes()
            .map(|class| self.words(class))
            .sum();
        (all_words / self.setup_cost().max(1)).max(1)
    }

    /// A guess at the cost of all sweeps.
    pub fn expected_cost(&self) -> u64 {
        self.sweep_cost() * TYPICAL_SWEEPS.div_ceil(self.sweep_depth())
    }

    /// The most memory that the matrices take at once.
    pub fn peak_bytes(&self) -> u64 {
        let scratch = Matrix::words(self.largest_head());
        let mut held = self.setup_cost() + scratch;
        let mut peak = held;
        for &class in &self.sweep_order {
            if !self.is_head[class as usize] {
                held += self.words(class);
                peak = peak.max(held);
            }
            for &freed in &self.freed_after[class] {
                held -= self.words(freed);
            }
        }
        8 * peak
    }

    /// Sweeps until that costs more than walking the pairs that it removes, or the budget is spent.
    pub fn run(self, limits: &Limits, budget: &mut Budget) -> Survivors<'a> {
        let classes = self.candidates.classes();
        let mut matrices: Vec<Matrix> = classes.map(|_| Matrix::default()).collect();
        for head in self.heads() {
            matrices[head as usize] = self.overlapping_pairs(head);
        }
        let count_pairs = |matrices: &[Matrix]| -> u64 {
            matrices.iter().map(Matrix::count_below_diagonal).sum()
        };
        let sweep_cost = self.sweep_cost();
        // A sweep costs as much as walking this many pairs of the heads.
        let break_even = sweep_cost / (SURVIVOR_COST * self.sweep_depth());
        let mut pairs = count_pairs(&matrices);
        let mut sweeps = 0;
        let mut scratch = Matrix::blank(self.largest_head());
        while budget.spend(sweep_cost).is_ok() {
            progress::advance(Stage::Search, || {
                format!("sieving, {} left", counted(pairs, "pair"))
            });
            self.sweep(&mut matrices, &mut scratch, limits);
            sweeps += 1;
            let before = replace(&mut pairs, count_pairs(&matrices));
            if pairs.min(before - pairs) <= break_even {
                break;
            }
        }
        progress::end_step(Stage::Search, || {
            let (pairs, sweeps) = (counted(pairs, "pair"), counted(sweeps, "sweep"));
            format!("Sieve: {pairs} left to start from, after {sweeps}")
        });
        Survivors {
            candidates: self.candidates,
            matrices,
        }
    }

    fn sweep(&self, matrices: &mut [Matrix], scratch: &mut Matrix, limits: &Limits) {
        for &class in &self.sweep_order {
            if self.is_head[class as usize] {
                for arcs in self.directions(class) {
                    arcs.narrow(class, matrices, scratch, limits);
                }
            } else {
                matrices[class as usize] = self.forwards.step(class, matrices, limits);
            }
            for &freed in &self.freed_after[class] {
                matrices[freed as usize] = Matrix::default();
            }
        }
    }

    /// The pairs of distinct states of a class whose intervals overlap.
    fn overlapping_pairs(&self, class: u32) -> Matrix {
        let members = self.candidates.members(class);
        let intervals = &self.candidates.intervals[members.start as usize..members.end as usize];
        let mut by_supremum: Vec<usize> = (0..intervals.len()).collect();
        by_supremum.sort_unstable_by_key(|&column| intervals[column].sup);
        let mut by_supremum = by_supremum.into_iter().peekable();

        // Rows come by increasing infimum. A row overlaps the columns that have not closed before
        // it opens, among those that open before it closes. The latter are a prefix of the columns.
        let mut not_closed = vec![u64::MAX; intervals.len().div_ceil(64)];
        let mut matrix = Matrix::blank(intervals.len());
        for (row, state) in members.clone().enumerate() {
            let has_closed = |&column: &usize| intervals[column].sup <= intervals[row].inf;
            while let Some(column) = by_supremum.next_if(has_closed) {
                not_closed[column / 64] &= !(1 << (column % 64));
            }
            let prefix = (self.candidates.later_partners(state).end - members.start) as usize;
            for (at, word) in matrix.row_mut(row)[..prefix.div_ceil(64)]
                .iter_mut()
                .enumerate()
            {
                let bits_past_prefix = (64 * (at + 1)).saturating_sub(prefix);
                let diagonal = if at == row / 64 { 1 << (row % 64) } else { 0 };
                *word = not_closed[at] & (u64::MAX >> bits_past_prefix) & !diagonal;
            }
        }
        matrix
    }
}

/// The reverse of each transition into a class that has an arc to itself in the graph of `classes`.
fn into_looping_classes(candidates: &Candidates, classes: &Rows<Step>) -> Rows<Step> {
    let has_loop = |class: u32| classes[class].iter().any(|arc| arc.state == class);
    let is_looping: Vec<bool> = classes.ids().map(has_loop).collect();
    let reversed = candidates.out.entries().filter_map(|(state, step)| {
        let class = candidates.class[step.state as usize];
        is_looping[class as usize].then_some((step.state, Step { state, ..*step }))
    });
    Rows::group(candidates.out.len(), reversed)
}

/// The pairs of the head classes that are still in doubt. A pair has its lesser state first.
///
/// Narrowing may strike out (u, v) before (v, u). Either rules the pair out, and only the bit below
/// the diagonal is read.
pub(super) struct Survivors<'a> {
    candidates: &'a Candidates,
    /// Empty for a class that is no head.
    matrices: Vec<Matrix>,
}

impl Survivors<'_> {
    pub fn bytes(&self) -> u64 {
        self.matrices.iter().map(Matrix::bytes).sum()
    }

    /// Which states lie in a head.
    pub fn states(&self) -> Vec<bool> {
        let is_head = |&class: &u32| !self.matrices[class as usize].is_empty();
        self.candidates.class.iter().map(is_head).collect()
    }

    /// The class, row and column of a pair of one class, if that is a head.
    fn place(&self, (lesser, greater): Pair) -> Option<(usize, usize, usize)> {
        let class = self.candidates.class[greater as usize];
        if self.matrices[class as usize].is_empty() {
            return None;
        }
        let first = self.candidates.members(class).start;
        Some((
            class as usize,
            (greater - first) as usize,
            (lesser - first) as usize,
        ))
    }

    pub fn is_struck_out(&self, pair: Pair) -> bool {
        let place = self.place(pair);
        place.is_some_and(|(class, row, column)| !self.matrices[class].get(row, column))
    }

    /// Returns whether it could: a pair outside the heads has no bit.
    pub fn strike_out(&mut self, pair: Pair) -> bool {
        let Some((class, row, column)) = self.place(pair) else {
            return false;
        };
        self.matrices[class].clear(row, column);
        true
    }

    /// The survivors whose greater state is `state`.
    pub fn with_lesser_partners(&self, state: State) -> Vec<Pair> {
        let Some((class, row, _)) = self.place((state, state)) else {
            return Vec::new();
        };
        let first = state - row as State;
        let columns = self.matrices[class]
            .ones(row)
            .take_while(|&column| column < row);
        columns
            .map(|column| (first + column as State, state))
            .collect()
    }
}
