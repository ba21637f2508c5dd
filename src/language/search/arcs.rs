//! The graph of classes, and one step of the sieve along it.
//!
//! In goes a bit matrix of pairs for each class. Out comes, for one class, the matrix of the pairs
//! (u, v) that some symbol takes to a pair (u′, v′) that has a one.
//!
//! For one symbol, row u of the new matrix is row u′ of the old, and likewise for the columns. Rows
//! are cheap to copy. For the columns, the rows of 64 transitions are taken as a band and
//! transposed. Each column is then one word, which is moved along its transition, and the result is
//! transposed back. So t transitions from a class of k states to one of l take O(t(k + l)/64) time.
//!
//! Bands are independent work for threads. They only add ones, so their order does not matter.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::bits::{Band, Chunk, Matrix};
use super::candidates::Candidates;
use crate::automaton::{Rows, State, Step};
use crate::limits::Limits;

/// A thread is started only for this many operations, which take about a millisecond.
const WORK_FOR_A_THREAD: u64 = 1 << 20;

/// A transition, with its ends numbered within their classes.
#[derive(Clone, Copy)]
struct Move {
    from: u32,
    to: u32,
    /// Where each end's column lies in a band, which the innermost loop would otherwise compute.
    from_column: u32,
    to_column: u32,
}

pub(super) struct Arcs<'a> {
    candidates: &'a Candidates,
    /// It has an arc for each label and target class that several transitions share.
    pub graph: Rows<Step>,
    /// The transitions of each of those arcs.
    moves: Rows<Move>,
}

impl<'a> Arcs<'a> {
    /// `transitions` are those of the candidates, forwards or reversed. O(m log m) time.
    pub fn new(candidates: &'a Candidates, transitions: &Rows<Step>) -> Self {
        let mut graph = Rows::default();
        let mut moves = Rows::default();
        for class in candidates.classes() {
            let mut arcs = Vec::new();
            for same_arc in moves_from(candidates, transitions, class).chunk_by(|a, b| a.0 == b.0) {
                // A pair needs two transitions.
                if same_arc.len() > 1 {
                    arcs.push(same_arc[0].0);
                    moves.push(same_arc.iter().map(|&(_, one_move)| one_move));
                }
            }
            graph.push(arcs);
        }
        Arcs {
            candidates,
            graph,
            moves,
        }
    }

    /// Each arc that leaves `class`, as its target class and its transitions.
    fn leaving(&self, class: u32) -> impl Iterator<Item = (u32, &[Move])> {
        let with_index = self.graph[class].iter().zip(self.graph.span(class));
        with_index.map(|(arc, index)| (arc.state, &self.moves[index as u32]))
    }

    /// The machine words that [`Arcs::step`] handles.
    pub fn step_cost(&self, class: u32) -> u64 {
        let size = |class| self.candidates.members(class).len();
        let mut cost = Matrix::words(size(class));
        for (target, moves) in self.leaving(class) {
            let band = Band::words(size(target)) + moves.len() as u64 + Band::words(size(class));
            cost += moves.len().div_ceil(64) as u64 * band;
        }
        cost
    }

    /// The pairs of `class` that some symbol takes to a pair of `matrices`. They may be written over
    /// `spare`.
    pub fn step(&self, class: u32, matrices: &[Matrix], spare: Matrix, limits: &Limits) -> Matrix {
        let mut tasks = Vec::new();
        for (target, moves) in self.leaving(class) {
            tasks.extend(moves.chunks(64).map(|rows| Task {
                rows,
                columns: moves,
                old: &matrices[target as usize],
            }));
        }
        let mut matrix = spare.into_blank(self.candidates.members(class).len());
        let new_rows: Vec<SharedRow> = matrix.rows_mut().map(Mutex::new).collect();
        let next_task = AtomicUsize::new(0);
        run_on_threads(self.step_cost(class), limits, &|| {
            let mut bands = Default::default();
            while let Some(task) = tasks.get(next_task.fetch_add(1, Ordering::Relaxed)) {
                task.run(&mut bands, &new_rows);
            }
        });
        drop(new_rows);
        matrix
    }
}

/// Runs `work` on this thread, and on as many more as its `cost` deserves.
fn run_on_threads(cost: u64, limits: &Limits, work: &(dyn Fn() + Sync)) {
    let deserved = (cost / WORK_FOR_A_THREAD) as usize;
    if cfg!(target_family = "wasm") || deserved < 2 {
        return work();
    }
    std::thread::scope(|scope| {
        for _ in 1..deserved.min(limits.thread_count()) {
            // Where the system refuses a thread, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}

/// The transitions that leave `class`, each with its arc of the graph of classes, sorted by arc and
/// then by source.
fn moves_from(candidates: &Candidates, transitions: &Rows<Step>, class: u32) -> Vec<(Step, Move)> {
    let class_of = |state: State| candidates.class[state as usize];
    let place = |state: State| {
        let members = candidates.members(class_of(state));
        let number = state - members.start;
        (number, Band::column_index(number, members.len()))
    };
    let mut moves = Vec::new();
    for source in candidates.members(class) {
        for step in &transitions[source] {
            let arc = Step {
                label: step.label,
                state: class_of(step.state),
            };
            let (from, from_column) = place(source);
            let (to, to_column) = place(step.state);
            let one_move = Move {
                from,
                to,
                from_column,
                to_column,
            };
            moves.push((arc, one_move));
        }
    }
    moves.sort_by_key(|&(arc, _)| arc);
    moves
}

type SharedRow<'a> = Mutex<&'a mut [Chunk]>;

/// One band of one arc.
struct Task<'a> {
    /// Up to 64 of the arc's transitions.
    rows: &'a [Move],
    /// All of them.
    columns: &'a [Move],
    /// The matrix of the arc's target.
    old: &'a Matrix,
}

impl Task<'_> {
    /// Adds the band's pairs to `new_rows`, with the widest vectors that the processor has. `bands`
    /// are room to work in.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn run(&self, bands: &mut [Band; 2], new_rows: &[SharedRow]) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.add_pairs_with_avx2(bands, new_rows) };
        }
        self.add_pairs(bands, new_rows);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn add_pairs_with_avx2(&self, bands: &mut [Band; 2], new_rows: &[SharedRow]) {
        self.add_pairs(bands, new_rows);
    }

    #[inline(always)]
    fn add_pairs(&self, [old, new]: &mut [Band; 2], new_rows: &[SharedRow]) {
        old.load(self.old, self.rows.iter().map(|one| one.to));
        old.transpose();
        new.reset(new_rows.len());
        let (old_columns, new_columns) = (old.columns(), new.columns());
        for one in self.columns {
            new_columns[one.from_column as usize] |= old_columns[one.to_column as usize];
        }
        new.transpose();
        for (row, one) in self.rows.iter().enumerate() {
            let mut target = new_rows[one.from as usize].lock().expect("no task panics");
            new.add_row_to(row, &mut target);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::super::shrink::Shrunk;
    use super::*;
    use crate::generate::Family;
    use crate::language::colex::Intervals;

    #[test]
    fn a_step_on_any_number_of_threads_finds_the_predecessors_of_each_pair() {
        let mut limits = Limits::default();
        let nfa = Family::Random.generate(5000, 1, &limits).unwrap();
        let dfa = nfa.determinize(&limits).unwrap().minimize();
        let intervals = Intervals::all_overlapping(dfa.state_count());
        let candidates = Candidates::on_cycles(&dfa, &intervals, &Shrunk::of(&dfa.out));
        let size = candidates.out.len();
        let mut incoming = vec![Vec::new(); size];
        for (source, step) in candidates.out.entries() {
            incoming[step.state as usize].push((step.label, source as usize));
        }

        let mut rng = fastrand::Rng::with_seed(1);
        let mut old = [Matrix::blank(size)];
        let mut expected = BTreeSet::new();
        for _ in 0..20_000 {
            let (row, column) = (rng.usize(..size), rng.usize(..size));
            old[0].row_mut(row)[column / 64] |= 1 << (column % 64);
            for &(label, u) in &incoming[row] {
                let alike = incoming[column].iter().filter(|other| other.0 == label);
                expected.extend(alike.map(|&(_, v)| (u, v)));
            }
        }

        let arcs = Arcs::new(&candidates, &candidates.out);
        assert!(arcs.step_cost(0) >= 2 * WORK_FOR_A_THREAD);
        let mut new = Matrix::default();
        for threads in [1, 2] {
            limits.threads = threads;
            new = arcs.step(0, &old, new, &limits);
            let found = (0..size).flat_map(|u| new.ones(u).map(move |v| (u, v)));
            assert!(found.eq(expected.iter().copied()), "{threads} threads");
            // The next step must clear what it reuses.
            new.row_mut(0).fill(u64::MAX);
        }
    }
}
