//! Strikes out, 64 at a time, the pairs from which no endless walk begins.
//!
//! In go the candidates, in their classes. Out come the *survivors*, among which is a pair of every
//! cycle.
//!
//! Each class has a bit matrix, with a one for each pair that is still in doubt. A pair (u, v)
//! stays if some symbol takes it to a pair (u′, v′) that stayed, as a pair on a cycle always does.
//! For one symbol, row u of the new matrix is row u′ of the old, and likewise for the columns. So a
//! step is two rounds of copying rows, with a transposition between them.
//!
//! A *sweep* makes the matrix of each class after those of its successors. The graph of classes has
//! cycles, so this needs a start: the *heads* are classes that every cycle passes through. Their
//! matrices begin with all overlapping pairs, and only they are kept from one sweep to the next. On
//! a ring of layers, one sweep therefore follows every pair all the way round, with only a few
//! matrices in memory at once. A sweep takes O(k(k + l)/64) time for each label that leads from a
//! class of k states to one of l.

use super::bits::{self, BLANK, Matrix, Tile, column_word, transpose};
use super::candidates::Candidates;
use super::walk::PAIR_COST;
use crate::automaton::{Rows, State, Step};
use crate::language::budget::Budget;
use crate::language::cycle::Pair;
use crate::language::graph::DepthFirst;

/// A guess at how many symbols it takes for nearly all pairs to be struck out.
const TYPICAL_DEPTH: u64 = 16;

/// A transition, with its ends numbered within their classes.
#[derive(Clone, Copy)]
struct Move {
    from: u32,
    to: u32,
    /// The `column_word` of each end, which the innermost loop would otherwise have to compute.
    from_word: u32,
    to_word: u32,
}

pub(super) struct Sieve<'a> {
    candidates: &'a Candidates,
    /// The graph of classes. It has an arc for each label and target class that several transitions
    /// share.
    arcs: Rows<Step>,
    /// The transitions of each of those arcs, by increasing source.
    moves: Rows<Move>,
    /// The classes, each after its successors unless those are heads.
    sweep_order: Vec<u32>,
    is_head: Vec<bool>,
    /// For each class, the classes whose matrices are not needed after its own is made.
    freed_after: Rows<u32>,
}

impl<'a> Sieve<'a> {
    /// Prepares the sweeps in O(m log m) time, and makes no matrix yet.
    pub fn plan(candidates: &'a Candidates) -> Self {
        let mut arcs = Rows::default();
        let mut moves = Rows::default();
        for class in candidates.classes() {
            let mut class_arcs = Vec::new();
            for same_arc in moves_from(candidates, class).chunk_by(|a, b| a.0 == b.0) {
                // A pair needs two transitions.
                if same_arc.len() > 1 {
                    class_arcs.push(same_arc[0].0);
                    moves.push(same_arc.iter().map(|&(_, one_move)| one_move));
                }
            }
            arcs.push(class_arcs);
        }

        let structure = DepthFirst::of(&arcs);
        let mut last_user: Vec<u32> = arcs.ids().collect();
        for &class in &structure.postorder {
            for arc in &arcs[class] {
                last_user[arc.state as usize] = class;
            }
        }
        let temporary = arcs
            .ids()
            .filter(|&class| !structure.feedback[class as usize]);
        let freed_after = Rows::group(
            arcs.len(),
            temporary.map(|class| (last_user[class as usize], class)),
        );
        Sieve {
            candidates,
            arcs,
            moves,
            sweep_order: structure.postorder,
            is_head: structure.feedback,
            freed_after,
        }
    }

    fn size(&self, class: u32) -> usize {
        self.candidates.members(class).len()
    }

    fn words(&self, class: u32) -> u64 {
        Matrix::words(self.size(class))
    }

    fn heads(&self) -> impl Iterator<Item = u32> {
        self.arcs
            .ids()
            .filter(|&class| self.is_head[class as usize])
    }

    /// Each arc that leaves `class`, as its target class and its transitions.
    fn arcs_from(&self, class: u32) -> impl Iterator<Item = (u32, &[Move])> {
        let with_index = self.arcs[class].iter().zip(self.arcs.span(class));
        with_index.map(|(arc, index)| (arc.state, &self.moves[index as u32]))
    }

    /// The machine words in the matrices of the heads, which are filled before the first sweep.
    pub fn setup_cost(&self) -> u64 {
        self.heads().map(|class| self.words(class)).sum()
    }

    /// The machine words that one sweep handles.
    pub fn sweep_cost(&self) -> u64 {
        let mut cost = 0;
        for class in self.arcs.ids() {
            cost += self.words(class);
            let strips = self.size(class).div_ceil(64) as u64;
            for (target, moves) in self.arcs_from(class) {
                cost += strips * (Matrix::strip_words(self.size(target)) + moves.len() as u64);
            }
        }
        cost
    }

    /// A guess at the cost of all sweeps. A sweep follows a pair until it is in a head again, so
    /// the more of the pairs lie in heads, the more sweeps it takes.
    pub fn expected_cost(&self) -> u64 {
        let all_words: u64 = self.arcs.ids().map(|class| self.words(class)).sum();
        let sweeps = TYPICAL_DEPTH * self.setup_cost() / all_words.max(1);
        self.sweep_cost() * sweeps.max(1)
    }

    /// The most memory that the matrices take at once.
    pub fn peak_bytes(&self) -> u64 {
        let mut held = self.setup_cost();
        let mut peak = held;
        for &class in &self.sweep_order {
            peak = peak.max(held + self.words(class));
            // A head's new matrix replaces its old one.
            if !self.is_head[class as usize] {
                held += self.words(class);
            }
            for &freed in &self.freed_after[class] {
                held -= self.words(freed);
            }
        }
        8 * peak
    }

    /// Sweeps until nothing changes, a walk would be much cheaper, or the budget is spent.
    pub fn run(self, budget: &mut Budget) -> Survivors<'a> {
        let mut matrices: Vec<Matrix> = self.arcs.ids().map(|_| Matrix::default()).collect();
        for head in self.heads() {
            matrices[head as usize] = self.overlapping_pairs(head);
        }
        let sweep_cost = self.sweep_cost();
        let mut pairs_before = u64::MAX;
        while budget.spend(sweep_cost).is_ok() {
            self.sweep(&mut matrices);
            let pairs: u64 = matrices.iter().map(Matrix::count_ones).sum();
            // Stop if 64 visits for each survivor would cost less than another sweep.
            if pairs == pairs_before || pairs * PAIR_COST < sweep_cost / 64 {
                break;
            }
            pairs_before = pairs;
        }
        Survivors {
            candidates: self.candidates,
            matrices,
        }
    }

    fn sweep(&self, matrices: &mut [Matrix]) {
        for &class in &self.sweep_order {
            let mut matrix = self.step_back(class, matrices);
            if self.is_head[class as usize] {
                matrix.intersect(&matrices[class as usize]);
            }
            matrices[class as usize] = matrix;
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
            for (at, word) in matrix.row_mut(row).enumerate().take(prefix.div_ceil(64)) {
                let bits_past_prefix = (64 * (at + 1)).saturating_sub(prefix);
                let diagonal = if at == row / 64 { 1 << (row % 64) } else { 0 };
                *word = not_closed[at] & (u64::MAX >> bits_past_prefix) & !diagonal;
            }
        }
        matrix
    }

    /// The pairs of `class` that some symbol takes to a pair of `matrices`.
    fn step_back(&self, class: u32, matrices: &[Matrix]) -> Matrix {
        let mut matrix = Matrix::blank(self.size(class));
        let mut scratch = Vec::new();
        for strip in 0..self.size(class).div_ceil(64) {
            let tiles = matrix.strip_mut(strip);
            for (target, moves) in self.arcs_from(class) {
                add_pairs(
                    tiles,
                    strip as u32,
                    moves,
                    &matrices[target as usize],
                    &mut scratch,
                );
            }
            transpose(tiles);
        }
        matrix
    }
}

/// The transitions that leave `class`, each with its arc of the graph of classes, sorted by arc and
/// then by source.
fn moves_from(candidates: &Candidates, class: u32) -> Vec<(Step, Move)> {
    let class_of = |state: State| candidates.class[state as usize];
    let within_class = |state: State| state - candidates.members(class_of(state)).start;
    let mut moves = Vec::new();
    for source in candidates.members(class) {
        for step in &candidates.out[source] {
            let arc = Step {
                label: step.label,
                state: class_of(step.state),
            };
            let from = within_class(source);
            let to = within_class(step.state);
            let one_move = Move {
                from,
                to,
                from_word: column_word(from),
                to_word: column_word(to),
            };
            moves.push((arc, one_move));
        }
    }
    moves.sort_by_key(|&(arc, _)| arc);
    moves
}

/// Adds to one strip the pairs that `moves` take to a pair of `next`. The strip's `tiles` are in
/// transposed form.
fn add_pairs(
    tiles: &mut [Tile],
    strip: u32,
    moves: &[Move],
    next: &Matrix,
    scratch: &mut Vec<Tile>,
) {
    let first = moves.partition_point(|one| one.from < 64 * strip);
    let past = moves.partition_point(|one| one.from < 64 * (strip + 1));
    if first == past {
        return;
    }
    // Row u of the scratch strip becomes row u′ of `next`.
    scratch.clear();
    scratch.resize(next.tiles_per_strip(), BLANK);
    for one in &moves[first..past] {
        for (tile, chunk) in scratch.iter_mut().zip(next.row(one.to as usize)) {
            tile[one.from as usize % 64] = *chunk;
        }
    }
    // Column v of the result gains column v′ of the scratch strip.
    transpose(scratch);
    let scratch_columns = bits::words(scratch);
    let columns = bits::words_mut(tiles);
    for one in moves {
        columns[one.from_word as usize] |= scratch_columns[one.to_word as usize];
    }
}

/// Pairs of the head classes, among which is a pair of every cycle.
pub(super) struct Survivors<'a> {
    candidates: &'a Candidates,
    /// Empty for a class that is no head.
    matrices: Vec<Matrix>,
}

impl Survivors<'_> {
    /// Which states lie in a head.
    pub fn states(&self) -> Vec<bool> {
        let is_head = |&class: &u32| !self.matrices[class as usize].is_empty();
        self.candidates.class.iter().map(is_head).collect()
    }

    /// Each surviving pair once, with the lesser state first.
    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.candidates
            .out
            .ids()
            .flat_map(|state| self.with_lesser_partners(state))
    }

    fn with_lesser_partners(&self, state: State) -> Vec<Pair> {
        let class = self.candidates.class[state as usize];
        let matrix = &self.matrices[class as usize];
        if matrix.is_empty() {
            return Vec::new();
        }
        let first = self.candidates.members(class).start;
        let partners = matrix
            .ones((state - first) as usize)
            .map(|column| first + column as State);
        partners
            .take_while(|&partner| partner < state)
            .map(|partner| (partner, state))
            .collect()
    }
}
