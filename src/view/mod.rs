//! A graph with its layout, and the link from its nodes to the states of the minimum DFA.

mod cycle_steps;
mod minimal;
mod square;

pub(crate) use cycle_steps::{CycleSteps, combine};
pub(crate) use minimal::minimal_view;
pub(crate) use square::square_view;

use serde::{Deserialize, Serialize};

use crate::automaton::{Nfa, State};
use crate::diagram::{Edge, Graph, Node, Placement, Point, Role, layout, layout_around, spread};
use crate::format::display_label;
use crate::sorting::Arrange;

/// The shape of the panels that hold the minimum DFA and the square.
pub(crate) const PANEL_ASPECT: f64 = 1.6;

/// The largest automaton that is drawn whole.
pub(crate) const MOST_STATES: usize = 100;
const MOST_EDGES: usize = 320;

/// Whether an automaton is small enough to draw whole.
pub(crate) fn is_drawable(states: usize, arcs: impl Iterator<Item = (State, State)>) -> bool {
    states <= MOST_STATES && arcs.collect::<rustc_hash::FxHashSet<_>>().len() <= MOST_EDGES
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct View {
    pub graph: Graph,
    pub placement: Placement,
    /// For each node, the states of the minimum DFA that it stands for.
    pub states: Vec<Vec<State>>,
    /// What was left out, if anything.
    pub caption: Option<String>,
}

impl View {
    pub(crate) fn laid_out(
        graph: Graph,
        states: Vec<Vec<State>>,
        caption: Option<String>,
        aspect: f64,
    ) -> Self {
        View {
            placement: layout(&graph, aspect).into(),
            graph,
            states,
            caption,
        }
    }

    /// An automaton with no highlights, unless it is too large to draw.
    pub fn plain(nfa: &Nfa, place: impl FnOnce(&Graph) -> Placement) -> Option<Self> {
        is_drawable(
            nfa.state_count(),
            nfa.transitions.iter().map(|t| (t.from, t.to)),
        )
        .then(|| View::whole(nfa, place))
    }

    pub fn node_of(&self, state: State) -> Option<usize> {
        self.states.iter().position(|states| *states == [state])
    }

    /// The same without the cycle's highlights, for the steps that come before it is found.
    pub fn without_cycle(&self) -> View {
        let mut view = self.clone();
        for node in view
            .graph
            .nodes
            .iter_mut()
            .filter(|node| node.role.on_cycle())
        {
            node.role = Role::Plain;
            node.tag.take_if(|tag| !tag.starts_with('='));
        }
        view.graph
            .edges
            .iter_mut()
            .filter(|edge| edge.role.on_cycle())
            .for_each(|edge| edge.role = Role::Plain);
        view
    }

    pub(crate) fn whole(nfa: &Nfa, place: impl FnOnce(&Graph) -> Placement) -> Self {
        let node = |state: State| Node {
            label: nfa.name(state).into_owned(),
            start: nfa.starts.contains(&state),
            accepting: nfa.accepting[state as usize],
            ..Node::default()
        };
        let arcs = nfa.transitions.iter().map(|t| {
            (
                t.from as usize,
                t.to as usize,
                nfa.label(t.label),
                Role::Plain,
            )
        });
        let graph = Graph {
            nodes: (0..nfa.state_count() as State).map(node).collect(),
            edges: merged(arcs),
        };
        View {
            placement: place(&graph),
            states: vec![Vec::new(); graph.nodes.len()],
            graph,
            caption: None,
        }
    }
}

/// One edge for each pair of joined nodes, from `(from, to, symbol, role)`.
pub(crate) fn merged<'a>(arcs: impl Iterator<Item = (usize, usize, &'a str, Role)>) -> Vec<Edge> {
    let mut arcs: Vec<_> = arcs.collect();
    // Sorted by name, a label stays the same when the alphabet is reordered.
    arcs.arrange_by_key(|&(from, to, symbol, _)| (from, to, symbol.len(), symbol));
    let edge = |parallel: &[(usize, usize, &str, Role)]| {
        let mut symbols: Vec<&str> = parallel.iter().map(|arc| arc.2).collect();
        symbols.dedup();
        let role = parallel.iter().map(|arc| arc.3).fold(Role::Plain, combine);
        Edge {
            from: parallel[0].0,
            to: parallel[0].1,
            label: display_label(&symbols),
            role,
        }
    };
    arcs.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1))
        .map(edge)
        .collect()
}

/// The first `most` vertices that a breadth-first walk from `seeds` meets.
pub(crate) fn surroundings<V: Copy + PartialEq, I: Iterator<Item = V>>(
    seeds: impl Iterator<Item = V>,
    most: usize,
    successors: impl Fn(V) -> I,
) -> Vec<V> {
    let mut found = Vec::new();
    let add = |found: &mut Vec<V>, vertex| {
        if found.len() < most && !found.contains(&vertex) {
            found.push(vertex);
        }
    };
    seeds.for_each(|seed| add(&mut found, seed));
    for at in 0..most {
        let Some(&vertex) = found.get(at) else { break };
        successors(vertex).for_each(|next| add(&mut found, next));
    }
    found
}

/// Positions for a graph: the input's own as far as it has them.
pub(crate) fn place(graph: &Graph, known: &[Option<[f64; 2]>], aspect: f64) -> Vec<Point> {
    let mut given: Vec<Point> = known
        .iter()
        .flatten()
        .map(|&[x, y]| Point::new(x, y))
        .collect();
    if given.is_empty() {
        return layout(graph, aspect);
    }
    spread(&mut given);
    let mut given = given.into_iter();
    layout_around(
        graph,
        &known
            .iter()
            .map(|at| at.and_then(|_| given.next()))
            .collect::<Vec<_>>(),
    )
}
