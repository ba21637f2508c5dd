//! The minimum DFA, whole or around the cycle.

use super::cycle_steps::CycleSteps;
use super::graph::{
    PANEL_ASPECT, View, arcs_among, is_drawable, merged, surroundings, unusual_order,
};
use crate::automaton::State;
use crate::figure::{Graph, Node, Placement, Role, layout, part_caption};
use crate::language::analysis::Analysis;

/// How many states stand for an automaton that is too large to draw.
const EXCERPT: usize = 14;

pub fn minimal_view(analysis: &Analysis) -> View {
    minimal_view_like(analysis, &View::default())
}

/// With its states where `drawing` has them, if it has them all. That saves the layout.
pub fn minimal_view_like(analysis: &Analysis, drawing: &View) -> View {
    let dfa = &analysis.dfa;
    let names = analysis.names();
    let cycle = CycleSteps::of(analysis);
    let mut shown = shown_states(analysis, &cycle);
    // Numbers follow the alphabet's order, and names do not, so this keeps the layout still when it
    // changes.
    shown.sort_by_key(|&state| (state != 0, names.of(state).len(), names.of(state)));

    let node = |&state: &State| Node {
        label: names.of(state),
        start: state == 0,
        accepting: dfa.is_accepting(state),
        role: cycle.state(state),
        ..Node::default()
    };
    let steps = |state: State| dfa.out[state].iter().map(|step| (step.label, step.state));
    let arcs = arcs_among(&shown, steps, |state, label| cycle.transition(state, label));
    let mut graph = Graph {
        nodes: shown.iter().map(node).collect(),
        edges: merged(arcs, &dfa.alphabet),
        order: unusual_order(&dfa.alphabet),
        ..Graph::default()
    };
    let node_of = |state: State| shown.iter().position(|&other| other == state);
    cycle.close(&mut graph, &dfa.alphabet, Role::U, |(u, _)| node_of(u));
    cycle.close(&mut graph, &dfa.alphabet, Role::V, |(_, v)| node_of(v));

    let total = dfa.state_count() as u64;
    let caption = part_caption(&graph, total, "states");
    let states = shown.iter().map(|&state| vec![state]).collect();
    let view = View {
        caption: (shown.len() < dfa.state_count()).then_some(caption),
        total,
        ..View::new(graph, Placement::default(), states)
    };
    view.placed_like(drawing).unwrap_or_else(|| View {
        placement: layout(&view.graph, PANEL_ASPECT).into(),
        ..view
    })
}

fn shown_states(analysis: &Analysis, cycle: &CycleSteps) -> Vec<State> {
    let dfa = &analysis.dfa;
    let ends = dfa.transitions().map(|edge| (edge.from, edge.to));
    if is_drawable(dfa.state_count(), ends) {
        return dfa.out.ids().collect();
    }
    let on_cycle = cycle.pairs().take(EXCERPT / 2);
    let mut seeds: Vec<State> = on_cycle.flat_map(|(u, v)| [u, v]).collect();
    if seeds.is_empty() {
        seeds.push(0);
    }
    let successors = |state: State| dfa.out[state].iter().map(|step| step.state);
    surroundings(seeds.into_iter(), EXCERPT, successors)
}
