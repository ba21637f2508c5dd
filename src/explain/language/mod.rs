//! The timeline of the Language tab: the paper's method, on the user's automaton.
//!
//! The frames come from textbook methods that work round by round, and the tests hold them to the
//! fast ones. An automaton that is too large for them gets one frame for each stage.

mod classes;
mod cycle;
mod growing;
mod minimising;
mod pairs;
mod subsets;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::scene::{Axis, Scene};
use super::{Timeline, brief, set_apart};
use crate::automaton::{State, Symbol};
use crate::figure::Role;
use crate::figure::view::View;
use crate::language::analysis::{Analysis, Names};

/// A link's `step` counts these from 1.
pub const STAGES: [&str; 5] = ["Minimise", "Intervals", "Square", "Prune", "Cycle"];
const MINIMISE: usize = 0;
const INTERVALS: usize = 1;
const SQUARE: usize = 2;
const PRUNE: usize = 3;
/// From this stage on, the frames give the answer away.
pub const CYCLE: usize = 4;

pub const MINIMUM_DFA: &str = "Minimum DFA";
pub const PRUNED_SQUARE: &str = "Pruned square";

/// The three views in one frame. One that has nothing to show yet is absent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Views {
    pub dfa: Option<Titled>,
    pub square: Option<Titled>,
    pub intervals: Option<Rc<Axis>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Titled {
    pub title: String,
    pub view: Rc<View>,
}

impl Titled {
    fn some(title: &str, view: impl Into<Rc<View>>) -> Option<Self> {
        Some(Titled {
            title: title.into(),
            view: view.into(),
        })
    }
}

impl Views {
    /// What the last frame shows.
    pub fn of_answer(scene: &Scene) -> Self {
        Views {
            dfa: Titled::some(MINIMUM_DFA, scene.minimal.clone()),
            square: Titled::some(PRUNED_SQUARE, scene.square.clone()),
            intervals: Some(scene.axis.clone()),
        }
    }
}

/// `scene` is that of `analysis`. States keep the places that they have in `drawing`.
pub fn timeline(analysis: &Analysis, scene: &Scene, drawing: &View) -> Timeline<Views> {
    let mut axis = Axis::clone(&scene.axis);
    for bar in &mut axis.chart.bars {
        bar.role = Role::Plain;
    }
    let mut story = Story {
        analysis,
        scene,
        names: analysis.names(),
        plain_dfa: scene.minimal.without_cycle(),
        plain_axis: axis,
        timeline: Timeline::new(&STAGES),
    };
    story.minimise(drawing);
    if scene.summary.states > 0 {
        story.grow_bars();
        story.pair_and_prune();
    }
    story.look_for_a_cycle();
    story.timeline
}

/// A timeline in the making.
struct Story<'a> {
    analysis: &'a Analysis,
    scene: &'a Scene,
    names: Names<'a>,
    /// These two are the scene's, before the cycle is known.
    plain_dfa: View,
    plain_axis: Axis,
    timeline: Timeline<Views>,
}

impl Story<'_> {
    /// A state of the minimum DFA, for a sentence.
    fn state(&self, state: State) -> String {
        set_apart(&self.names.of(state))
    }

    fn word(&self, word: &[Symbol]) -> String {
        set_apart(&brief(word, self.analysis.minimal_dfa().alphabet()))
    }

    /// Whether the figures show every state of the minimum DFA.
    fn is_whole(&self) -> bool {
        self.plain_axis.states.len() == self.analysis.minimal_dfa().state_count()
    }
}

/// Fades the nodes that `goes` picks, with their edges.
fn fade(view: &mut View, goes: impl Fn(usize) -> bool) {
    for (index, node) in view.graph.nodes.iter_mut().enumerate() {
        if goes(index) {
            node.role = Role::Faded;
        }
    }
    for edge in &mut view.graph.edges {
        if goes(edge.from) || goes(edge.to) {
            edge.role = Role::Faded;
        }
    }
}
