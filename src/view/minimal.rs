//! The minimum DFA, whole or around the cycle.

use super::cycle_steps::CycleSteps;
use super::{PANEL_ASPECT, View, is_drawable};
use super::{merged, surroundings};
use crate::analysis::Analysis;
use crate::automaton::State;
use crate::diagram::{Graph, Node};
use crate::numbers::grouped;
use crate::sorting::Arrange;

/// How many states stand for an automaton that is too large to draw.
const EXCERPT: usize = 14;

pub(crate) fn minimal_view(analysis: &Analysis) -> View {
    let (dfa, names, loops) = (&analysis.dfa, analysis.names(), CycleSteps::of(analysis));
    let (mut shown, caption): (Vec<State>, _) =
        if is_drawable(dfa.state_count(), dfa.transitions().map(|t| (t.from, t.to))) {
            (dfa.out.ids().collect(), None)
        } else {
            let seeds = loops
                .0
                .iter()
                .take(EXCERPT / 2)
                .flat_map(|&((u, v), _)| [u, v]);
            let seeds = seeds.chain(loops.0.is_empty().then_some(0));
            let shown = surroundings(seeds, EXCERPT, |state| {
                dfa.out[state].iter().map(|step| step.state)
            });
            let place = if loops.0.is_empty() {
                "nearest the start"
            } else {
                "on and around the two loops"
            };
            let total = grouped(dfa.state_count() as u64);
            let caption = format!(
                "Too large to draw. These are {} of {total} states, {place}.",
                shown.len()
            );
            (shown, Some(caption))
        };
    // Numbers follow the alphabet's order, and names do not, so this keeps the layout still when it
    // changes.
    shown.arrange_by_key(|&state| (state != 0, names.of(state).len(), names.of(state)));
    let node = |&state: &State| Node {
        label: names.of(state),
        start: state == 0,
        accepting: dfa.is_accepting(state),
        role: loops.state(state),
        tag: loops.ends(state).map(|(_, name)| name.into()),
    };
    let steps = shown
        .iter()
        .enumerate()
        .flat_map(|(at, &state)| dfa.out[state].iter().map(move |step| (at, state, step)));
    let arcs = steps.filter_map(|(from, state, step)| {
        let to = shown.iter().position(|&other| other == step.state)?;
        Some((
            from,
            to,
            dfa.alphabet.name(step.label),
            loops.transition(state, step.label),
        ))
    });
    let graph = Graph {
        nodes: shown.iter().map(node).collect(),
        edges: merged(arcs),
    };
    View::laid_out(
        graph,
        shown.iter().map(|&state| vec![state]).collect(),
        caption,
        PANEL_ASPECT,
    )
}
