//! Strikes out, in bulk, the pairs from which no endless walk begins.
//!
//! Each class has a bit matrix of its pairs. A pair stays if some symbol takes it to a pair that
//! stayed, and that is two row gathers with a transposition between them. A sweep does this for
//! each class after its successors. Only the *heads*, a set of classes that every cycle passes
//! through, keep their matrices from one sweep to the next.

use super::WORDS_PER_STEP;
use super::bits::{BLANK, Matrix, Tile, slot, transpose};
use super::loops::Loops;
use crate::automaton::{Rows, State, Step};
use crate::recognize::Pair;
use crate::recognize::graph::DepthFirst;
use crate::sorting::Arrange;
use crate::threads;

/// Below this many words, a matrix is not worth starting threads for. Tests start them on smaller
/// ones.
const WORDS_PER_THREAD: u64 = if cfg!(test) { 1 << 12 } else { 1 << 15 };

/// A transition, with its ends numbered within their classes.
#[derive(Clone, Copy)]
struct Move {
    from: u32,
    to: u32,
    from_slot: u32,
    to_slot: u32,
}

pub(super) struct Sieve<'a> {
    loops: &'a Loops,
    /// The graph of classes, with one arc for each label and target that two transitions or more
    /// share.
    arcs: Rows<Step>,
    /// The transitions of each of those arcs, by increasing source.
    moves: Rows<Move>,
    order: DepthFirst,
    /// For each class, the classes whose matrices are not needed after its own is made.
    spent: Rows<u32>,
}

impl<'a> Sieve<'a> {
    pub fn plan(loops: &'a Loops) -> Self {
        let local = |state: State| state - loops.members(loops.class[state as usize]).start;
        let (mut arcs, mut moves) = (Rows::default(), Rows::default());
        for class in loops.original.ids() {
            let steps = loops
                .members(class)
                .flat_map(|from| loops.out[from].iter().map(move |step| (from, step)));
            let mut steps: Vec<_> = steps
                .map(|(from, step)| {
                    (
                        Step {
                            state: loops.class[step.state as usize],
                            ..*step
                        },
                        local(from),
                        local(step.state),
                    )
                })
                .collect();
            steps.sort_unstable();
            arcs.push(
                steps
                    .chunk_by(|a, b| a.0 == b.0)
                    .filter(|same| same.len() > 1)
                    .map(|same| {
                        let slot = |local: u32| slot(local as usize);
                        moves.push(same.iter().map(|&(_, from, to)| Move {
                            from,
                            to,
                            from_slot: slot(from),
                            to_slot: slot(to),
                        }));
                        same[0].0
                    }),
            );
        }
        let order = DepthFirst::of(&arcs);
        let mut last_use: Vec<u32> = arcs.ids().collect();
        for &class in &order.postorder {
            arcs[class]
                .iter()
                .for_each(|arc| last_use[arc.state as usize] = class);
        }
        let passing = arcs.ids().filter(|&class| !order.feedback[class as usize]);
        let spent = Rows::group(
            arcs.len(),
            passing.map(|class| (last_use[class as usize], class)),
        );
        Sieve {
            loops,
            arcs,
            moves,
            order,
            spent,
        }
    }

    fn size(&self, class: u32) -> usize {
        self.loops.members(class).len()
    }

    fn heads(&self) -> impl Iterator<Item = u32> {
        self.arcs
            .ids()
            .filter(|&class| self.order.feedback[class as usize])
    }

    /// The machine words that one sweep handles.
    pub fn sweep_cost(&self) -> u64 {
        let strips = |class| self.size(class).div_ceil(64) as u64;
        let strip_words = |class| Matrix::words(self.size(class)) / strips(class).max(1);
        let gathers = self.arcs.entries().zip(self.moves.ids());
        let gathers = gathers.map(|((class, arc), id)| {
            strips(class) * (strip_words(arc.state) + self.moves[id].len() as u64)
        });
        gathers
            .chain(self.arcs.ids().map(|class| Matrix::words(self.size(class))))
            .sum()
    }

    pub fn peak_bytes(&self) -> u64 {
        let bytes = |class: u32| 8 * Matrix::words(self.size(class));
        let (mut held, mut peak) = (self.heads().map(bytes).sum::<u64>(), 0);
        for &class in &self.order.postorder {
            peak = peak.max(held + bytes(class));
            held += if self.order.feedback[class as usize] {
                0
            } else {
                bytes(class)
            };
            held -= self.spent[class].iter().copied().map(bytes).sum::<u64>();
        }
        peak
    }

    /// Sweeps until nothing changes, a walk would be cheaper, or `budget` words are spent.
    pub fn run(self, budget: u64) -> Survivors<'a> {
        let mut matrices: Vec<Matrix> = self.arcs.ids().map(|_| Matrix::default()).collect();
        self.heads()
            .for_each(|class| matrices[class as usize] = self.overlaps(class));
        let (cost, mut before) = (self.sweep_cost().max(1), u64::MAX);
        for _ in 0..budget / cost {
            for &class in &self.order.postorder {
                let mut matrix = self.step_back(class, &matrices);
                if self.order.feedback[class as usize] {
                    matrix.intersect(&matrices[class as usize]);
                }
                matrices[class as usize] = matrix;
                self.spent[class]
                    .iter()
                    .for_each(|&spent| matrices[spent as usize] = Matrix::default());
            }
            let left: u64 = matrices.iter().map(Matrix::count).sum();
            if left == before || left * WORDS_PER_STEP < cost / 64 {
                break;
            }
            before = left;
        }
        Survivors {
            loops: self.loops,
            matrices,
        }
    }

    /// The pairs of distinct states of a class whose intervals overlap.
    fn overlaps(&self, class: u32) -> Matrix {
        let members = self.loops.members(class);
        let intervals = &self.loops.intervals[members.start as usize..members.end as usize];
        let mut closing: Vec<usize> = (0..intervals.len()).collect();
        closing.arrange_by_key(|&at| intervals[at].sup);
        let mut closing = closing.into_iter().peekable();
        let mut unclosed = vec![u64::MAX; intervals.len().div_ceil(64)];
        let mut matrix = Matrix::blank(intervals.len());
        for (row, state) in members.clone().enumerate() {
            while let Some(closed) =
                closing.next_if(|&other| intervals[other].sup <= intervals[row].inf)
            {
                unclosed[closed / 64] &= !(1 << (closed % 64));
            }
            let opened = (self.loops.later_partners(state).end - members.start) as usize;
            for (at, word) in matrix.row_mut(row).enumerate().take(opened.div_ceil(64)) {
                let diagonal = if at == row / 64 { 1 << (row % 64) } else { 0 };
                *word =
                    unclosed[at] & (u64::MAX >> (64 * (at + 1)).saturating_sub(opened)) & !diagonal;
            }
        }
        matrix
    }

    /// The pairs of `class` that some symbol takes to a pair of `matrices`.
    fn step_back(&self, class: u32, matrices: &[Matrix]) -> Matrix {
        let mut matrix = Matrix::blank(self.size(class));
        let across = matrix.across.max(1);
        let fill = |first_strip: usize, tiles: &mut [Tile]| {
            let mut scratch = Vec::new();
            for (strip, tiles) in (first_strip..).zip(tiles.chunks_mut(across)) {
                for (arc, id) in self.arcs[class].iter().zip(self.arcs.span(class)) {
                    gather(
                        &self.moves[id as u32],
                        strip as u32,
                        &matrices[arc.state as usize],
                        &mut scratch,
                        tiles,
                    );
                }
                transpose(tiles);
            }
        };
        let threads =
            threads::at_most((Matrix::words(self.size(class)) / WORDS_PER_THREAD) as usize);
        let strips = self.size(class).div_ceil(64).div_ceil(threads).max(1);
        let shares = matrix.tiles.chunks_mut(strips * across).enumerate();
        threads::for_each(threads, shares, |(share, tiles)| {
            fill(share * strips, tiles)
        });
        matrix
    }
}

/// Adds to a transposed strip the pairs that `moves` take to a pair of `next`.
fn gather(moves: &[Move], strip: u32, next: &Matrix, scratch: &mut Vec<Tile>, tiles: &mut [Tile]) {
    let [first, past] =
        [strip, strip + 1].map(|strip| moves.partition_point(|step| step.from < 64 * strip));
    if first == past {
        return;
    }
    scratch.clear();
    scratch.resize(next.across, BLANK);
    for step in &moves[first..past] {
        for (tile, chunk) in scratch.iter_mut().zip(next.row(step.to as usize)) {
            tile[step.from as usize % 64] = *chunk;
        }
    }
    transpose(scratch);
    let (columns, words) = (
        scratch.as_flattened().as_flattened(),
        tiles.as_flattened_mut().as_flattened_mut(),
    );
    for step in moves {
        words[step.from_slot as usize] |= columns[step.to_slot as usize];
    }
}

/// Pairs of the head classes, among which lies a pair of every cycle.
pub(super) struct Survivors<'a> {
    loops: &'a Loops,
    /// Empty for a class that is no head.
    matrices: Vec<Matrix>,
}

impl Survivors<'_> {
    /// Which states can be in a surviving pair.
    pub fn states(&self) -> Vec<bool> {
        self.loops
            .class
            .iter()
            .map(|&class| !self.matrices[class as usize].tiles.is_empty())
            .collect()
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        let heads = (0..)
            .zip(&self.matrices)
            .filter(|(_, matrix)| !matrix.tiles.is_empty());
        heads.flat_map(|(class, matrix)| {
            let members = self.loops.members(class);
            members.clone().enumerate().flat_map(move |(row, u)| {
                matrix
                    .ones(row)
                    .take_while(move |&column| column < row)
                    .map(move |column| (members.start + column as State, u))
            })
        })
    }
}
