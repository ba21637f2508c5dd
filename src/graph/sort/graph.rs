//! An automaton as a graph in which each state is entered by one label.

use crate::automaton::{EPSILON, Nfa, Rows, State, Symbol, Transition};
use crate::error::{Error, Result};

/// A transition that reads a symbol.
pub(crate) type Edge = Transition;

/// The transitions that are not ε-moves, with any repeats.
pub(super) fn edges(nfa: &Nfa) -> impl Iterator<Item = Edge> + Clone {
    let transitions = nfa.transitions.iter().copied();
    transitions.filter(|transition| transition.label != EPSILON)
}

pub(crate) fn refuse_epsilon(nfa: &Nfa) -> Result<()> {
    let Some(epsilon) = nfa.transitions.iter().find(|edge| edge.label == EPSILON) else {
        return Ok(());
    };
    let cause = format!(
        "the move from {} to {} reads ε, and a Wheeler order needs a symbol on every edge, \
         because it sorts states by the symbol that enters them",
        nfa.name(epsilon.from),
        nfa.name(epsilon.to)
    );
    Err(Error::new(cause).remedy("Remove the ε-moves, or ask about the minimum DFA."))
}

/// One integer that sorts as the pair `(major, minor)` does. Casting it to `u32` gives `minor`.
pub(super) fn by_two(major: u32, minor: u32) -> u64 {
    u64::from(major) << 32 | u64::from(minor)
}

/// How a state is entered. Every Wheeler order sorts the states by this first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry(u32);

impl Entry {
    pub const START: Entry = Entry(0);
    /// For a state that is no start, and that no edge enters.
    pub const SOURCE: Entry = Entry(1);

    pub fn by(label: Symbol) -> Self {
        Entry(label + 2)
    }

    pub fn label(self) -> Option<Symbol> {
        self.0.checked_sub(2)
    }

    /// Its place among all possible entries.
    pub fn rank(self) -> u32 {
        self.0
    }
}

/// Each state's entry: the least, if it has several.
pub(super) fn entries(nfa: &Nfa) -> Vec<Entry> {
    let mut entries = vec![Entry::SOURCE; nfa.state_count()];
    for edge in edges(nfa) {
        let entry = &mut entries[edge.to as usize];
        if *entry == Entry::SOURCE || Entry::by(edge.label) < *entry {
            *entry = Entry::by(edge.label);
        }
    }
    for &start in &nfa.starts {
        entries[start as usize] = Entry::START;
    }
    entries
}

/// The edges that agree with their target's entry. A target therefore tells an edge's label.
pub(super) struct Graph {
    pub entries: Vec<Entry>,
    /// In any order, and with any repeats.
    pub successors: Rows<State>,
}

impl Graph {
    pub fn new(nfa: &Nfa, entries: Vec<Entry>) -> Self {
        let agreeing = edges(nfa)
            .filter(|edge| entries[edge.to as usize] == Entry::by(edge.label))
            .map(|edge| (edge.from, edge.to));
        let successors = Rows::group(entries.len(), agreeing);
        Graph {
            entries,
            successors,
        }
    }

    pub fn state_count(&self) -> usize {
        self.entries.len()
    }

    /// One more than the greatest rank of an entry.
    pub fn entry_count(&self) -> usize {
        let greatest = self.entries.iter().max();
        greatest.map_or(0, |entry| entry.rank() as usize + 1)
    }

    pub fn entry(&self, state: State) -> Entry {
        self.entries[state as usize]
    }

    /// The edge from a state to one of its successors.
    pub fn edge(&self, from: State, to: State) -> Edge {
        let label = self.entry(to).label().expect("an edge enters it");
        Edge { from, label, to }
    }

    /// The edges that leave `states`.
    pub fn edges_from(&self, states: &[State]) -> Vec<Edge> {
        let mut edges = Vec::new();
        for &from in states {
            edges.extend(self.successors[from].iter().map(|&to| self.edge(from, to)));
        }
        edges
    }
}
