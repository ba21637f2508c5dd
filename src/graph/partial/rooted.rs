//! A graph with a root, so that starts and sources need no case of their own.

use crate::automaton::{Nfa, Rows, Step, Symbol};

pub(super) const ROOT: u32 = 0;

/// The labels of the root's edges. No edge has the label 0, so the root can count as entered by it.
const INTO_START: Symbol = 1;
const INTO_SOURCE: Symbol = 2;
const FIRST_SYMBOL: Symbol = 3;

/// Node 0 is the root, and an edge enters every other node.
pub(super) struct Rooted {
    /// Each node's edges, by label and then target, without repeats.
    pub out: Rows<Step>,
    pub label_count: usize,
}

impl Rooted {
    /// State s becomes node s + 1. `nfa` has no ε-move.
    pub fn new(nfa: &Nfa) -> Self {
        let mut is_source = vec![true; nfa.state_count()];
        let targets = nfa.transitions.iter().map(|edge| edge.to);
        for state in targets.chain(nfa.starts.iter().copied()) {
            is_source[state as usize] = false;
        }
        let sources = (0..nfa.state_count() as u32).filter(|&state| is_source[state as usize]);

        let step = |label, state: u32| Step {
            label,
            state: state + 1,
        };
        let into_starts = nfa.starts.iter().map(|&to| (ROOT, step(INTO_START, to)));
        let into_sources = sources.map(|to| (ROOT, step(INTO_SOURCE, to)));
        let edges = nfa.transitions.iter();
        let edges = edges.map(|edge| (edge.from + 1, step(edge.label + FIRST_SYMBOL, edge.to)));
        Rooted {
            out: tidy_rows(
                nfa.state_count() + 1,
                into_starts.chain(into_sources).chain(edges),
            ),
            label_count: nfa.alphabet.len() + FIRST_SYMBOL as usize,
        }
    }

    /// The graph in which each node is replaced by its entry in `blocks`, which numbers the blocks
    /// without gaps and keeps the root at 0.
    pub fn quotient(&self, blocks: &[u32]) -> Rooted {
        let count = blocks.iter().max().map_or(0, |&last| last as usize + 1);
        let edges = self.out.entries().map(|(from, &step)| {
            let state = blocks[step.state as usize];
            (blocks[from as usize], Step { state, ..step })
        });
        Rooted {
            out: tidy_rows(count, edges),
            label_count: self.label_count,
        }
    }

    /// Whether no node has two edges with one label, and the root leads to every node.
    pub fn is_reachable_dfa(&self) -> bool {
        let mut is_reached = vec![false; self.out.len()];
        let mut reached = vec![ROOT];
        let mut visited = 0;
        while let Some(&node) = reached.get(visited) {
            visited += 1;
            let steps = &self.out[node];
            if steps.windows(2).any(|two| two[0].label == two[1].label) {
                return false;
            }
            for step in steps {
                if !std::mem::replace(&mut is_reached[step.state as usize], true) {
                    reached.push(step.state);
                }
            }
        }
        reached.len() == self.out.len()
    }
}

fn tidy_rows(nodes: usize, edges: impl Iterator<Item = (u32, Step)> + Clone) -> Rows<Step> {
    let mut untidy = Rows::group(nodes, edges);
    let mut rows = Rows::with_capacity(nodes, untidy.items().len());
    for node in untidy.ids() {
        let row = untidy.row_mut(node);
        row.sort_unstable_by_key(|step| (step.label, step.state));
        rows.push(row.chunk_by(|a, b| a == b).map(|equal| equal[0]));
    }
    rows
}
