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
//!
//! A matrix that is kept is *narrowed* in place, in a few rounds from its first row to its last. A
//! round already sees what the earlier ones struck out, so one step does the work of nearly two.
//! The rounds are the same on any number of threads.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::bits::{Band, Chunk, Matrix};
use super::candidates::Candidates;
use crate::automaton::{Rows, State, Step};
use crate::limits::Limits;

/// A thread is started only for this many operations, which take about half a millisecond.
const WORK_FOR_A_THREAD: u64 = 1 << 18;

/// A matrix is narrowed in at most this many rounds. More would strike out little more.
const ROUNDS: usize = 16;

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

    /// The bands of the arcs that leave `class`, in the order of their first rows. So bands that add
    /// to the same rows come together, while those rows are in the cache.
    fn tasks(&self, class: u32) -> Vec<Task<'_>> {
        let mut tasks = Vec::new();
        for (arc, index) in self.graph[class].iter().zip(self.graph.span(class)) {
            let columns = &self.moves[index as u32];
            tasks.extend(columns.chunks(64).map(|rows| Task {
                rows,
                columns,
                target: arc.state,
                cost: Band::words(self.size(arc.state))
                    + columns.len() as u64
                    + Band::words(self.size(class)),
            }));
        }
        tasks.sort_by_key(Task::first_row);
        tasks
    }

    fn size(&self, class: u32) -> usize {
        self.candidates.members(class).len()
    }

    /// The machine words that [`Arcs::step`] or [`Arcs::narrow`] handles.
    pub fn step_cost(&self, class: u32) -> u64 {
        Matrix::words(self.size(class)) + cost_of(&self.tasks(class))
    }

    /// The pairs of `class` that some symbol takes to a pair of `matrices`.
    pub fn step(&self, class: u32, matrices: &[Matrix], limits: &Limits) -> Matrix {
        let mut matrix = Matrix::blank(self.size(class));
        run_all(&self.tasks(class), matrices, &mut matrix, limits);
        matrix
    }

    /// Strikes out of the matrix of `class` the pairs that no symbol takes to a pair of `matrices`.
    /// `scratch` is room to work in, and is blank before and after.
    pub fn narrow(
        &self,
        class: u32,
        matrices: &mut [Matrix],
        scratch: &mut Matrix,
        limits: &Limits,
    ) {
        let size = self.size(class);
        scratch.resize_blank(size);
        let tasks = self.tasks(class);
        let mut narrowed = 0;
        for round in tasks.chunks(tasks.len().div_ceil(ROUNDS).max(1)) {
            // No band that is still to come adds to an earlier row.
            let complete = round[0].first_row();
            matrices[class as usize].intersect_and_clear(scratch, narrowed..complete);
            narrowed = complete;
            run_all(round, matrices, scratch, limits);
        }
        matrices[class as usize].intersect_and_clear(scratch, narrowed..size);
    }
}

fn cost_of(tasks: &[Task]) -> u64 {
    tasks.iter().map(|task| task.cost).sum()
}

/// Adds the pairs of each task to `new`.
fn run_all(tasks: &[Task], matrices: &[Matrix], new: &mut Matrix, limits: &Limits) {
    let new_rows: Vec<SharedRow> = new.rows_mut().map(Mutex::new).collect();
    let next_task = AtomicUsize::new(0);
    run_on_threads(cost_of(tasks), limits, &|| {
        let mut bands = Default::default();
        while let Some(task) = tasks.get(next_task.fetch_add(1, Ordering::Relaxed)) {
            task.run(&matrices[task.target as usize], &mut bands, &new_rows);
        }
    });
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
    /// The class that the arc leads to.
    target: u32,
    /// The machine words that it handles.
    cost: u64,
}

impl Task<'_> {
    /// The least row that it adds to.
    fn first_row(&self) -> usize {
        self.rows[0].from as usize
    }

    /// Adds the band's pairs to `new_rows`, with the widest vectors that the processor has. `matrix`
    /// is that of the target, and `bands` are room to work in.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn run(&self, matrix: &Matrix, bands: &mut [Band; 2], new_rows: &[SharedRow]) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.add_pairs_with_avx2(matrix, bands, new_rows) };
        }
        self.add_pairs(matrix, bands, new_rows);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn add_pairs_with_avx2(&self, matrix: &Matrix, bands: &mut [Band; 2], new_rows: &[SharedRow]) {
        self.add_pairs(matrix, bands, new_rows);
    }

    #[inline(always)]
    fn add_pairs(&self, matrix: &Matrix, [old, new]: &mut [Band; 2], new_rows: &[SharedRow]) {
        old.load(matrix, self.rows.iter().map(|one| one.to));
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

    fn one_class_of(states: u32) -> Candidates {
        let limits = Limits::default();
        let nfa = Family::Random.generate(states, 1, &limits).unwrap();
        let dfa = nfa.determinize(&limits).unwrap().minimize();
        let intervals = Intervals::all_overlapping(dfa.state_count());
        Candidates::on_cycles(&dfa, &intervals, &Shrunk::of(&dfa.out))
    }

    fn on_threads(threads: usize) -> Limits {
        Limits {
            threads,
            ..Limits::default()
        }
    }

    #[test]
    fn a_step_on_any_number_of_threads_finds_the_predecessors_of_each_pair() {
        let candidates = one_class_of(5000);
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
        for threads in [1, 2] {
            let new = arcs.step(0, &old, &on_threads(threads));
            let found = (0..size).flat_map(|u| new.ones(u).map(move |v| (u, v)));
            assert!(found.eq(expected.iter().copied()), "{threads} threads");
        }
    }

    #[test]
    fn narrowing_on_any_number_of_threads_strikes_out_the_same_dead_ends() {
        let candidates = one_class_of(12_000);
        let size = candidates.out.len();
        let arcs = Arcs::new(&candidates, &candidates.out);
        assert!(cost_of(&arcs.tasks(0)) >= 2 * WORK_FOR_A_THREAD * ROUNDS as u64);
        let random_matrix = || {
            let mut rng = fastrand::Rng::with_seed(1);
            let mut matrix = Matrix::blank(size);
            for row in 0..size {
                matrix.row_mut(row)[..size / 64].fill_with(|| rng.u64(..) & rng.u64(..));
            }
            [matrix]
        };
        let mut scratch = Matrix::default();
        let [new, on_two_threads] = [1, 2].map(|threads| {
            let mut matrices = random_matrix();
            arcs.narrow(0, &mut matrices, &mut scratch, &on_threads(threads));
            assert!((0..size).all(|row| scratch.ones(row).next().is_none()));
            matrices
        });

        let old = random_matrix();
        let leads_to_old = arcs.step(0, &old, &Limits::default());
        let leads_to_new = arcs.step(0, &new, &Limits::default());
        let mut beats_one_step = false;
        for row in 0..size {
            assert_eq!(new[0].row(row), on_two_threads[0].row(row));
            let [old, new, leads_to_old, leads_to_new] =
                [&old[0], &new[0], &leads_to_old, &leads_to_new]
                    .map(|matrix| matrix.row(row).as_flattened());
            for at in 0..old.len() {
                let (least, most) = (old[at] & leads_to_new[at], old[at] & leads_to_old[at]);
                assert_eq!(least & !new[at], 0, "a pair with a successor went");
                assert_eq!(new[at] & !most, 0, "a dead end stayed");
                beats_one_step |= new[at] != most;
            }
        }
        assert!(beats_one_step);
    }
}
