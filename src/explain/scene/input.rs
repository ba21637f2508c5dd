//! What the analysis says about the user's own states.

use serde::{Deserialize, Serialize};

use crate::automaton::{EPSILON, Fate, State};
use crate::figure::view::{CycleSteps, MOST_STATES, combine};
use crate::figure::{Graph, Role};
use crate::language::analysis::{Analysis, Trimming};
use crate::numbers::counted;

/// Highlights for a drawing of the input, by the names of its states. A regex is drawn as its
/// minimum DFA.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct InputMarks {
    states: Vec<StateMark>,
    /// The transitions on the two loops.
    edges: Vec<EdgeMark>,
}

/// Its ends are indices into [`InputMarks::states`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct EdgeMark {
    from: usize,
    to: usize,
    role: Role,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct StateMark {
    name: String,
    /// The states of the minimum DFA that it went into: several for a state of an NFA.
    images: Vec<State>,
    role: Role,
    tag: Option<String>,
}

impl InputMarks {
    pub(super) fn new(analysis: &Analysis) -> Self {
        let count = if analysis.is_made_up {
            analysis.dfa.state_count()
        } else {
            analysis.input.state_count()
        };
        // A drawing that has no accepting state yet is unfinished, and greying all of it would not
        // help.
        if count > MOST_STATES || !analysis.input.accepting.contains(&true) {
            InputMarks::default()
        } else {
            InputMarks::of_any_size(analysis)
        }
    }

    pub(crate) fn of_any_size(analysis: &Analysis) -> Self {
        let minimal = analysis.is_made_up.then(|| analysis.minimal_nfa());
        let input = minimal.as_ref().unwrap_or(&analysis.input);
        let loops = CycleSteps::of(analysis);
        let names = analysis.names();
        let deterministic = analysis.is_made_up || analysis.subsets.is_none();
        let mark = |(state, images): (State, Vec<State>)| {
            let name = input.name(state).into_owned();
            let (role, tag) = match (&images[..], deterministic) {
                ([], false) => (Role::Faded, Some("trimmed".into())),
                ([], true) if analysis.fates[state as usize] == Fate::Dead => {
                    (Role::Faded, Some("dead".into()))
                }
                ([], true) => (Role::Faded, Some("unreachable".into())),
                (&[image], true) if names.of(image) != name => (
                    loops.state(image),
                    Some(format!("merges with {}", names.of(image))),
                ),
                (&[image], true) => (loops.state(image), None),
                _ => (
                    images
                        .iter()
                        .map(|&image| loops.state(image))
                        .fold(Role::Plain, combine),
                    None,
                ),
            };
            StateMark {
                name,
                images,
                role,
                tag,
            }
        };
        let states: Vec<StateMark> = (0..)
            .zip(images(analysis, input.state_count()))
            .map(mark)
            .collect();

        let mut edges = Vec::new();
        for t in input.transitions.iter().filter(|t| t.label != EPSILON) {
            let (from, to) = (t.from as usize, t.to as usize);
            for &image in &states[from].images {
                let next = analysis.dfa.next(image, t.label);
                if !next.is_some_and(|next| states[to].images.contains(&next)) {
                    continue;
                }
                let role = loops.transition(image, t.label);
                if role != Role::Plain {
                    edges.push(EdgeMark { from, to, role });
                }
            }
        }
        InputMarks { states, edges }
    }

    /// Highlights a graph of the input, and gives the states of the minimum DFA behind each node.
    /// An edge that is marked as nondeterministic stays so.
    pub fn apply(&self, graph: &mut Graph) -> Vec<Vec<State>> {
        let marks: Vec<_> = graph
            .nodes
            .iter()
            .map(|node| self.states.iter().position(|mark| mark.name == node.label))
            .collect();
        for edge in graph
            .edges
            .iter_mut()
            .filter(|edge| edge.role == Role::Plain)
        {
            let Some((from, to)) = marks[edge.from].zip(marks[edge.to]) else {
                continue;
            };
            let on_loops = self
                .edges
                .iter()
                .filter(|other| other.from == from && other.to == to);
            let faded = [from, to]
                .iter()
                .any(|&end| self.states[end].role == Role::Faded);
            edge.role = if faded {
                Role::Faded
            } else {
                on_loops.map(|other| other.role).fold(Role::Plain, combine)
            };
        }
        let mut images = Vec::new();
        for (node, mark) in graph.nodes.iter_mut().zip(marks) {
            let mark = mark.map(|at| self.states[at].clone()).unwrap_or_default();
            node.role = mark.role;
            node.tag = mark.tag;
            images.push(mark.images);
        }
        images
    }
}

/// For each of the `count` input states, the states of the minimum DFA that it went into.
fn images(analysis: &Analysis, count: usize) -> Vec<Vec<State>> {
    if analysis.is_made_up {
        return (0..count as State).map(|state| vec![state]).collect();
    }
    let mut images = vec![Vec::new(); count];
    for (state, &fate) in (0..).zip(&analysis.fates) {
        let Fate::Kept(image) = fate else { continue };
        for member in analysis.behind(state) {
            // A small NFA can have a huge minimum DFA, of which no view shows more than this.
            let list: &mut Vec<State> = &mut images[member as usize];
            if list.len() < MOST_STATES && !list.contains(&image) {
                list.push(image);
            }
        }
    }
    images
}

/// What trimming and merging did.
pub(super) fn reduction(analysis: &Analysis) -> String {
    if analysis.is_made_up {
        return String::new();
    }
    if !analysis.input.accepting.contains(&true) {
        return "No state is accepting.".into();
    }
    let Trimming {
        mut unreachable,
        dead,
    } = Trimming::of(analysis);
    let merged = (analysis.fates.len() - analysis.dfa.state_count()) as u64 - unreachable - dead;
    let mut sentences = Vec::new();
    if let Some(subsets) = &analysis.subsets {
        let mut is_reached = vec![false; analysis.input.state_count()];
        for &member in subsets.items() {
            is_reached[member as usize] = true;
        }
        unreachable = is_reached.iter().filter(|&&is_reached| !is_reached).count() as u64;
    }
    if unreachable > 0 {
        let states = counted(unreachable, "state");
        sentences.push(format!("Trimmed {states} that no word reaches."));
    }
    if dead > 0 {
        let states = counted(dead, "dead state");
        sentences.push(format!("Trimmed {states} from which no word is accepted."));
    }
    if merged > 0 {
        let states = counted(merged, "state");
        sentences.push(format!(
            "Dropped {states} by merging those that accept the same words."
        ));
    }
    sentences.join(" ")
}
