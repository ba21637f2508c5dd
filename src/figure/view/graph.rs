//! A graph with its layout, and the link from its nodes to the states of the minimum DFA.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::cycle_steps::combine;
use crate::automaton::{Alphabet, EPSILON, Nfa, State, Symbol};
use crate::figure::{
    Edge, Graph, Node, Placement, Point, Role, Token, layout, layout_around, spread,
};
use crate::format::{display_label_in, show_order};

/// The shape of the panels that hold the minimum DFA and the square.
pub const PANEL_ASPECT: f64 = 1.6;

/// The largest automaton that is drawn whole.
pub const MOST_STATES: usize = 100;
const MOST_EDGES: usize = 320;

/// Whether an automaton is small enough to draw whole. `ends` are those of its transitions.
pub fn is_drawable(states: usize, ends: impl Iterator<Item = (State, State)>) -> bool {
    states <= MOST_STATES && ends.collect::<FxHashSet<_>>().len() <= MOST_EDGES
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub graph: Graph,
    pub placement: Placement,
    /// For each node, the states of the minimum DFA that it stands for.
    pub states: Vec<Vec<State>>,
    /// How many nodes there would be if none were left out.
    pub total: u64,
    /// What was left out, if anything.
    pub caption: Option<String>,
}

impl View {
    pub fn new(graph: Graph, placement: Placement, states: Vec<Vec<State>>) -> Self {
        View {
            total: graph.nodes.len() as u64,
            graph,
            placement,
            states,
            caption: None,
        }
    }

    pub fn laid_out(graph: Graph, states: Vec<Vec<State>>, aspect: f64) -> Self {
        let placement = layout(&graph, aspect).into();
        View::new(graph, placement, states)
    }

    /// An automaton with no highlights, unless it is too large to draw.
    pub fn plain(nfa: &Nfa, place: impl FnOnce(&Graph) -> Placement) -> Option<Self> {
        let ends = nfa.transitions.iter().map(|edge| (edge.from, edge.to));
        is_drawable(nfa.state_count(), ends).then(|| View::whole(nfa, place))
    }

    pub fn whole(nfa: &Nfa, place: impl FnOnce(&Graph) -> Placement) -> Self {
        let node = |state: State| Node {
            label: nfa.name(state).into_owned(),
            start: nfa.starts.contains(&state),
            accepting: nfa.accepting[state as usize],
            ..Node::default()
        };
        let arcs = nfa.transitions.iter().map(|edge| LabelledArc {
            from: edge.from as usize,
            to: edge.to as usize,
            label: edge.label,
            role: Role::Plain,
        });
        let graph = Graph {
            nodes: (0..nfa.state_count() as State).map(node).collect(),
            edges: merged(arcs.collect(), &nfa.alphabet),
            order: unusual_order(&nfa.alphabet),
            ..Graph::default()
        };
        let placement = place(&graph);
        View::new(graph, placement, vec![Vec::new(); nfa.state_count()])
    }
}

impl View {
    /// The same without the cycle's highlights, for the steps that come before it is found.
    pub fn without_cycle(&self) -> View {
        let mut view = self.clone();
        let node_roles = view.graph.nodes.iter_mut().map(|node| &mut node.role);
        let edge_roles = view.graph.edges.iter_mut().map(|edge| &mut edge.role);
        for role in node_roles.chain(edge_roles) {
            if role.on_cycle() {
                *role = Role::Plain;
            }
        }
        view
    }

    /// The same graph where `model` has its states, so that the eye sees what became of each.
    /// `None` unless `model` has a state of each name.
    pub fn placed_like(&self, model: &View) -> Option<View> {
        let namesake = |node: &Node| {
            model
                .graph
                .nodes
                .iter()
                .position(|other| other.label == node.label)
        };
        let twins: Vec<usize> = self
            .graph
            .nodes
            .iter()
            .map(namesake)
            .collect::<Option<_>>()?;
        let bend = |edge: &Edge| {
            let is_twin =
                |other: &Edge| other.from == twins[edge.from] && other.to == twins[edge.to];
            let twin = model.graph.edges.iter().position(is_twin)?;
            *model.placement.bends.get(twin)?
        };
        let placement = Placement {
            positions: twins
                .iter()
                .map(|&twin| model.placement.positions[twin])
                .collect(),
            bends: self.graph.edges.iter().map(bend).collect(),
        };
        Some(View {
            placement,
            ..self.clone()
        })
    }
}

impl Token {
    /// A token on the node that stands for a state of the minimum DFA, if `view` has one.
    pub fn on(view: &View, state: State, role: Role, label: &str) -> Option<Token> {
        let node = view.states.iter().position(|states| *states == [state])?;
        let label = label.into();
        Some(Token { node, role, label })
    }
}

/// The value of [`Graph::order`].
pub(super) fn unusual_order(alphabet: &Alphabet) -> Option<String> {
    let names = alphabet.names();
    (Alphabet::sorted(names.to_vec()).names() != names).then(|| show_order(names))
}

/// A transition between two nodes of a view.
pub struct LabelledArc {
    pub from: usize,
    pub to: usize,
    pub label: Symbol,
    pub role: Role,
}

/// The transitions that lead from one of the `shown` vertices to another. `steps` gives the labels
/// and targets of a vertex's transitions, and `role` the highlight of one by its source and label.
pub(super) fn arcs_among<V: Copy + PartialEq, I: Iterator<Item = (Symbol, V)>>(
    shown: &[V],
    steps: impl Fn(V) -> I,
    role: impl Fn(V, Symbol) -> Role,
) -> Vec<LabelledArc> {
    let mut arcs = Vec::new();
    for (from, &source) in shown.iter().enumerate() {
        for (label, target) in steps(source) {
            if let Some(to) = shown.iter().position(|&other| other == target) {
                arcs.push(LabelledArc {
                    from,
                    to,
                    label,
                    role: role(source, label),
                });
            }
        }
    }
    arcs
}

/// One edge for each pair of joined nodes.
pub fn merged(mut arcs: Vec<LabelledArc>, alphabet: &Alphabet) -> Vec<Edge> {
    let name = |arc: &LabelledArc| {
        if arc.label == EPSILON {
            ""
        } else {
            alphabet.name(arc.label)
        }
    };
    // Sorted by name, a label stays the same when the alphabet is reordered.
    arcs.sort_by_key(|arc| (arc.from, arc.to, name(arc).len(), name(arc)));
    let edge = |parallel: &[LabelledArc]| {
        let mut symbols: Vec<&str> = parallel.iter().map(name).collect();
        symbols.dedup();
        Edge {
            from: parallel[0].from,
            to: parallel[0].to,
            label: display_label_in(&symbols, alphabet),
            role: parallel
                .iter()
                .map(|arc| arc.role)
                .fold(Role::Plain, combine),
        }
    };
    arcs.chunk_by(|a, b| a.from == b.from && a.to == b.to)
        .map(edge)
        .collect()
}

/// The first `most` vertices that a breadth-first walk from `seeds` meets.
pub fn surroundings<V: Copy + PartialEq, I: Iterator<Item = V>>(
    seeds: impl Iterator<Item = V>,
    most: usize,
    successors: impl Fn(V) -> I,
) -> Vec<V> {
    let add = |found: &mut Vec<V>, vertex: V| {
        if found.len() < most && !found.contains(&vertex) {
            found.push(vertex);
        }
    };
    let mut found = Vec::new();
    for seed in seeds {
        add(&mut found, seed);
    }
    let mut expanded = 0;
    while expanded < found.len() {
        for next in successors(found[expanded]) {
            add(&mut found, next);
        }
        expanded += 1;
    }
    found
}

/// Positions for a graph: the input's own as far as it has them.
pub fn place(graph: &Graph, known: &[Option<[f64; 2]>], aspect: f64) -> Vec<Point> {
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
    let kept: Vec<Option<Point>> = known
        .iter()
        .map(|at| at.and_then(|_| given.next()))
        .collect();
    layout_around(graph, &kept)
}
