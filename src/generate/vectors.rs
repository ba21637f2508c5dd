//! The paper's reduction from Orthogonal Vectors, over 0 < 1 < #.
//!
//! Each vector becomes a cycle, and two cycles can read the same word exactly when their vectors
//! are orthogonal.

use rustc_hash::FxHashMap;

use crate::automaton::{Alphabet, Nfa, State, StateNames, Symbol, Transition};
use crate::error::{Error, Result};

const HASH: Symbol = 2;

/// The sets A and B of the paper's example.
pub fn paper_vectors() -> [Vec<Vec<bool>>; 2] {
    let sets = [["110", "100", "111", "011"], ["101", "101", "010", "111"]];
    sets.map(|set| {
        set.iter()
            .map(|bits| bits.bytes().map(|bit| bit == b'1').collect())
            .collect()
    })
}

/// Where a state lies in the construction. A `row` counts the vectors of A and then those of B.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    /// The tree that leads from the start to each vector. `path` is the bits read so far.
    Out { depth: u32, path: u32 },
    /// The states that make the intervals of A's and B's cycles overlap: a `branch` for the first
    /// bit, then the gate.
    Overlap { row: u32, branch: Option<u32> },
    /// The cycle of one vector.
    Cycle { row: u32, step: u32 },
    /// The tree that leads to the accepting state, and keeps all states apart. `path` is the bits
    /// still to read.
    In { depth: u32, path: u32 },
    /// A state inside a transition that the binary form spells out.
    Inside {
        start: State,
        end: State,
        label: Symbol,
        step: u32,
    },
}

pub(crate) struct Reduction {
    pub nfa: Nfa,
    /// One for each state.
    pub parts: Vec<Part>,
}

#[derive(Default)]
struct Builder {
    ids: FxHashMap<Part, State>,
    parts: Vec<Part>,
    transitions: Vec<Transition>,
    binary: bool,
}

impl Reduction {
    /// The language is not Wheeler exactly when some vector of `left` is orthogonal to one of
    /// `right`. The `binary` form spells 0, 1 and # as 00, 11 and 101.
    pub fn new(left: &[Vec<bool>], right: &[Vec<bool>], binary: bool) -> Result<Self> {
        check(left, right)?;
        let bits = left.len().max(right.len()).next_power_of_two().ilog2();
        let mut builder = Builder {
            binary,
            ..Builder::default()
        };
        builder.state(Part::Out { depth: 0, path: 0 });
        let vectors = (0..)
            .zip([left, right])
            .flat_map(|(side, set)| (0..).zip(set).map(move |entry| (side, entry)));
        for (row, (side, (index, vector))) in (0..).zip(vectors) {
            builder.vector(row, side, index, bits, vector);
        }
        let names = ["0", "1", "#"].into_iter().take(if binary { 2 } else { 3 });
        let nfa = Nfa {
            alphabet: Alphabet::new(names.map(String::from).collect()),
            names: StateNames::Numbers,
            starts: vec![0],
            accepting: builder
                .parts
                .iter()
                .map(|&part| part == Part::In { depth: 0, path: 0 })
                .collect(),
            transitions: builder.finish(),
        };
        Ok(Reduction {
            nfa,
            parts: builder.parts,
        })
    }
}

fn check(left: &[Vec<bool>], right: &[Vec<bool>]) -> Result<()> {
    let (Some(first), Some(_)) = (left.first(), right.first()) else {
        return Err(Error::new("a set has no vector").remedy("Give each set at least one."));
    };
    if left
        .iter()
        .chain(right)
        .any(|vector| vector.len() != first.len())
    {
        return Err(
            Error::new("the vectors differ in length").remedy("Give all the same number of bits.")
        );
    }
    let mut seen = FxHashMap::default();
    match (1..)
        .zip(left)
        .find_map(|(at, vector)| Some((seen.insert(vector, at)?, at)))
    {
        None => Ok(()),
        Some((earlier, later)) => Err(Error::new(format!(
            "vectors {earlier} and {later} of A are equal"
        ))
        .remedy("Change one: their two cycles would match each other.")),
    }
}

impl Builder {
    fn state(&mut self, part: Part) -> State {
        *self.ids.entry(part).or_insert_with(|| {
            self.parts.push(part);
            self.parts.len() as State - 1
        })
    }

    fn edge(&mut self, from: Part, label: Symbol, to: Part) {
        let (start, end) = (self.state(from), self.state(to));
        let mut from = start;
        let code: &[Symbol] = if self.binary {
            [&[0, 0][..], &[1, 1], &[1, 0, 1]][label as usize]
        } else {
            &[label]
        };
        for (step, &symbol) in (1..).zip(code) {
            let next = if step as usize == code.len() {
                end
            } else {
                self.state(Part::Inside {
                    start,
                    end,
                    label,
                    step,
                })
            };
            self.transitions.push(Transition {
                from,
                label: symbol,
                to: next,
            });
            from = next;
        }
    }

    fn vector(&mut self, row: u32, side: u32, index: u32, bits: u32, vector: &[bool]) {
        let down = side << bits | index;
        let out = |depth| Part::Out {
            depth,
            path: down >> (bits + 1 - depth),
        };
        for depth in 0..=bits {
            self.edge(out(depth), down >> (bits - depth) & 1, out(depth + 1));
        }

        let (gate, cycle) = (Part::Overlap { row, branch: None }, |step| Part::Cycle {
            row,
            step,
        });
        for &[first, second] in if side == 0 {
            &[[0, 0], [1, 1]][..]
        } else {
            &[[0, 1]]
        } {
            let branch = Part::Overlap {
                row,
                branch: Some(first),
            };
            self.edge(out(bits + 1), first, branch);
            self.edge(branch, second, gate);
        }
        self.edge(gate, 0, cycle(0));

        // A reads its own bits and then any index. B reads 0 where it has a 1, and then its own
        // index.
        let coordinates = vector.iter().map(|&bit| {
            if side == 0 {
                bit.into()..=bit.into()
            } else {
                0..=(!bit).into()
            }
        });
        let name = (0..bits).rev().map(|at| {
            if side == 0 {
                0..=1
            } else {
                index >> at & 1..=index >> at & 1
            }
        });
        let last = vector.len() as u32 + bits;
        for (step, labels) in (0..).zip(coordinates.chain(name)) {
            for label in labels {
                self.edge(cycle(step), label, cycle(step + 1));
            }
        }
        self.edge(cycle(last), HASH, cycle(0));

        let up = index << 1 | side;
        let inward = |depth: u32| Part::In {
            depth,
            path: up & ((1 << depth) - 1),
        };
        self.edge(cycle(last), 0, inward(bits + 1));
        for depth in (0..=bits).rev() {
            self.edge(inward(depth + 1), up >> depth & 1, inward(depth));
        }
    }

    /// The transitions, with those of the shared trees once each.
    fn finish(&mut self) -> Vec<Transition> {
        self.transitions.sort_unstable();
        self.transitions.dedup();
        std::mem::take(&mut self.transitions)
    }
}
