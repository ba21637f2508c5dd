//! The arrays O, L, I and C written out, and a search step that shows the counts it used.
//!
//! This is the textbook form of [`super::Index`]. A step answers rank and select by scanning, so it
//! takes linear time, and is for automata that are small enough to draw.
//!
//! For the one word `aba`, the states in Wheeler order are ε, a, aba, ab:
//!
//! ```text
//! O = 01 01 1 01     L = a b a     I = 1 01 01 01     C = a: 0, b: 2
//! ```

use std::iter::repeat_n;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::arrivals::bits_for;
use crate::automaton::{EPSILON, Nfa, Rows, State, Symbol};

/// A Wheeler graph as the four arrays of Gagie, Manzini and Sirén.
///
/// ```
/// use wheeler::Nfa;
/// use wheeler::index::Arrays;
///
/// let nfa = Nfa::new("ε", ["ba"], [("ε", "b", "b"), ("b", "a", "ba")]);
/// let arrays = Arrays::of(&nfa, &[0, 2, 1]);
/// assert_eq!(arrays.out_degrees, [false, true, true, false, true]);
/// assert_eq!((arrays.labels, arrays.smaller), (vec![1, 0], vec![0, 1]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Arrays {
    /// O: for each state in order, `false` for each edge out of it, and then `true`.
    pub out_degrees: Vec<bool>,
    /// L: the label of each edge, in the order of O.
    pub labels: Vec<Symbol>,
    /// I: for each state in order, `false` for each edge into it, and then `true`.
    pub in_degrees: Vec<bool>,
    /// C: for each symbol, how many edges have a smaller label.
    pub smaller: Vec<usize>,
}

/// The counts by which one symbol leads from a range to the next.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    /// From O: the edges that leave states before the range.
    pub edges_before: usize,
    /// From O: the edges that leave states up to the end of the range.
    pub edges_to_end: usize,
    /// From L: how many of the first `edges_before` labels are the symbol.
    pub matches_before: usize,
    /// From L: how many of the first `edges_to_end` labels are the symbol.
    pub matches_to_end: usize,
    /// From C. For a symbol outside the alphabet it counts all edges.
    pub smaller: usize,
    /// Absent if no edge with the symbol leaves the range.
    pub arrival: Option<Arrival>,
}

/// Where the edges of one step arrive. Edges are numbered from 0, in the order of I.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arrival {
    /// `smaller + matches_before`.
    pub first_edge: usize,
    /// `smaller + matches_to_end - 1`.
    pub last_edge: usize,
    /// From I: the states from the target of the first edge to that of the last.
    pub range: Range<State>,
}

impl Arrays {
    /// The arrays of `nfa`, whose states `order` lists in a Wheeler order. A repeated edge counts
    /// once, and an ε-move not at all. It takes O(m log m + n) time.
    ///
    /// # Panics
    /// If `order` has a state that `nfa` has not.
    pub fn of(nfa: &Nfa, order: &[State]) -> Self {
        let mut edges = nfa.transitions.clone();
        edges.retain(|edge| edge.label != EPSILON);
        edges.sort_unstable();
        edges.dedup();
        let labels_out = edges.iter().map(|edge| (edge.from, edge.label));
        let labels_out = Rows::group(nfa.state_count(), labels_out);
        let mut in_degrees = vec![0; nfa.state_count()];
        let mut frequencies = vec![0; nfa.alphabet.len()];
        for edge in &edges {
            in_degrees[edge.to as usize] += 1;
            frequencies[edge.label as usize] += 1;
        }
        let mut smaller = Vec::new();
        let mut total = 0;
        for frequency in frequencies {
            smaller.push(total);
            total += frequency;
        }
        let rows = order.iter().map(|&state| &labels_out[state]);
        Arrays {
            out_degrees: unary(rows.clone().map(<[_]>::len)),
            labels: rows.flatten().copied().collect(),
            in_degrees: unary(order.iter().map(|&state| in_degrees[state as usize])),
            smaller,
        }
    }

    /// Reads `symbol` from the states of `range`.
    #[doc(hidden)]
    pub fn step(&self, range: Range<State>, symbol: Symbol) -> Counts {
        let edges_before = self.edges_leaving_before(range.start);
        let edges_to_end = self.edges_leaving_before(range.end);
        let matches_before = self.matches_among_first(edges_before, symbol);
        let matches_to_end = self.matches_among_first(edges_to_end, symbol);
        let smaller = match self.smaller.get(symbol as usize) {
            Some(&smaller) => smaller,
            None => self.labels.len(),
        };
        let arrival = (matches_before < matches_to_end).then(|| {
            let first_edge = smaller + matches_before;
            let last_edge = smaller + matches_to_end - 1;
            Arrival {
                first_edge,
                last_edge,
                range: self.target(first_edge)..self.target(last_edge) + 1,
            }
        });
        Counts {
            edges_before,
            edges_to_end,
            matches_before,
            matches_to_end,
            smaller,
            arrival,
        }
    }

    fn edges_leaving_before(&self, state: State) -> usize {
        degrees(&self.out_degrees).take(state as usize).sum()
    }

    fn matches_among_first(&self, edges: usize, symbol: Symbol) -> usize {
        let labels = self.labels[..edges].iter();
        labels.filter(|&&label| label == symbol).count()
    }

    fn target(&self, edge: usize) -> State {
        let mut state = 0;
        let mut arrived = 0;
        for degree in degrees(&self.in_degrees) {
            arrived += degree;
            if arrived > edge {
                break;
            }
            state += 1;
        }
        state
    }
}

fn unary(degrees: impl Iterator<Item = usize>) -> Vec<bool> {
    let mut bits = Vec::new();
    for degree in degrees {
        bits.extend(repeat_n(false, degree));
        bits.push(true);
    }
    bits
}

/// The inverse of [`unary`].
fn degrees(bits: &[bool]) -> impl Iterator<Item = usize> {
    bits.split_inclusive(|&bit| bit).map(|run| run.len() - 1)
}

/// The bits that the transitions of a DFA take, with each number as narrow as it can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlainSizes {
    /// O, L, I and C, with no rank or select directory. Only a Wheeler DFA can be kept so.
    pub arrays: u64,
    /// A source, a label and a target for each transition.
    pub edge_list: u64,
}

impl PlainSizes {
    pub fn new(states: usize, transitions: usize, symbols: usize) -> Self {
        let edges = transitions as u64;
        let degrees = states as u64 + edges;
        let labels = edges * bits_for(symbols);
        let smaller = symbols as u64 * bits_for(transitions + 1);
        PlainSizes {
            arrays: 2 * degrees + labels + smaller,
            edge_list: 2 * edges * bits_for(states) + labels,
        }
    }
}
