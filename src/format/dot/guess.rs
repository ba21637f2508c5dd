//! Chooses the starts and the accepting states of a drawing that does not mark them.

use super::graph::{Graph, NodeStyle, Shape};
use super::strings::shown;
use crate::automaton::{Nfa, Rows, State};
use crate::error::Result;
use crate::format::source::{Source, first_line, no_start, not_finite, quoted};
use crate::format::{Note, Reading};

/// The graph, and for each state of its automaton the node that draws it.
pub(super) struct Drawn<'a, 'g> {
    pub graph: &'g Graph<'a>,
    pub nodes: &'g [u32],
}

impl<'a> Drawn<'a, '_> {
    fn style(&self, state: State) -> &NodeStyle<'a> {
        self.graph.node_style(self.nodes[state as usize] as usize)
    }

    /// States inside the words on edges come after these.
    fn states(&self) -> std::ops::Range<State> {
        0..self.nodes.len() as State
    }

    /// The bold state, if there is exactly one.
    pub fn bold_state(&self) -> Option<State> {
        let mut bold = self.states().filter(|&state| self.style(state).is_bold());
        bold.next().filter(|_| bold.next().is_none())
    }

    /// The state whose name ends in the number 0, as `q0` does; else the tail of the first edge.
    /// The first node will not do, because accepting states are often declared first.
    pub fn first_state(&self, nfa: &Nfa) -> State {
        let is_letter = |c: char| c.is_alphabetic() || c == '_';
        let is_zero = |&state: &State| nfa.name(state).trim_start_matches(is_letter) == "0";
        let first_tail = nfa
            .transitions
            .first()
            .map_or(0, |transition| transition.from);
        self.states().find(is_zero).unwrap_or(first_tail)
    }

    /// Sets the starts, with a note. `is_automaton` tells that accepting states are marked.
    pub fn guess_starts(
        &self,
        source: &mut Source,
        nfa: &mut Nfa,
        is_automaton: bool,
    ) -> Result<()> {
        let missing = |source: &Source| {
            let remedy = "Add an arrow to it from a point: start [shape=point]; start -> q0.";
            source.locate(first_line(source.text), no_start(remedy))
        };
        if self.nodes.is_empty() {
            return Err(missing(source));
        }
        let (sources, first) = (self.sources(nfa), self.first_state(nfa));
        // Without double circles, bold may as well mark the state that accepts.
        let bold = self
            .bold_state()
            .filter(|_| is_automaton || sources.is_empty());
        let every_state = || (self.states().collect(), "every state".to_owned());
        let first_state = || {
            (
                vec![first],
                format!("the first state, {}", quoted(&nfa.name(first))),
            )
        };
        let (starts, place) = match (source.answer(Reading::StartSources), bold) {
            (Some(Reading::StartAll), _) => every_state(),
            (Some(Reading::StartFirst), _) => first_state(),
            (None, Some(bold)) => (vec![bold], "the bold state".into()),
            _ if sources.len() == 1 => (sources.clone(), "the state that no edge enters".into()),
            _ if sources.len() > 1 => (sources.clone(), "every state that no edge enters".into()),
            _ if is_automaton || reaches_all(nfa, first) => first_state(),
            // Wheeler graph tools write strict graphs, in which a path may begin anywhere.
            _ if self.graph.strict => every_state(),
            _ => {
                return Err(missing(source)
                    .or_reading(Reading::StartFirst)
                    .or_reading(Reading::StartAll));
            }
        };

        let mut note = Note::new(format!(
            "No start is marked, so the automaton starts in {place}."
        ));
        if !sources.is_empty() && starts != sources {
            note = note.or_reading(Reading::StartSources);
        }
        if starts != [first] {
            note = note.or_reading(Reading::StartFirst);
        }
        if !is_automaton && starts.len() < self.nodes.len() {
            note = note.or_reading(Reading::StartAll);
        }
        source.notes.push(note);
        source.start_is_guessed = true;
        nfa.starts = starts;
        Ok(())
    }

    /// The states that no edge enters.
    fn sources(&self, nfa: &Nfa) -> Vec<State> {
        let mut entered = vec![false; nfa.state_count()];
        for transition in &nfa.transitions {
            entered[transition.to as usize] = true;
        }
        self.states()
            .filter(|&state| !entered[state as usize])
            .collect()
    }

    /// Refuses a drawing whose states are labelled with outputs, as in `q0 / 1`.
    pub fn check_no_outputs(&self, source: &Source) -> Result<()> {
        for style in self.states().map(|state| self.style(state)) {
            let mark = if style.shape == Some(Shape::Record) {
                '|'
            } else {
                '/'
            };
            if let Some(label) = style.label.filter(|label| shown(label, "").contains(mark)) {
                let error = not_finite("a Moore machine, whose states have outputs");
                return Err(source.locate(label, error));
            }
        }
        Ok(())
    }

    /// Sets the accepting states, with a note.
    pub fn guess_accepting(&self, source: &mut Source, nfa: &mut Nfa) {
        let colored = self.colored_states(nfa);
        let mut readings = vec![Reading::UnmarkedAccept, Reading::UnmarkedReject];
        if !colored.is_empty() {
            readings.push(Reading::ColorAccept);
        }
        let asked = source.answer(Reading::UnmarkedAccept);
        let reading = asked.filter(|asked| readings.contains(asked));
        let reading = reading.unwrap_or(Reading::UnmarkedAccept);
        let (accepting, outcome) = match reading {
            Reading::UnmarkedReject => (Vec::new(), "none accepts"),
            Reading::ColorAccept => (colored, "the coloured states accept"),
            _ if colored.is_empty() => (self.states().collect(), "every state accepts"),
            _ => (
                self.states().collect(),
                "every state accepts, though colour may be meant to mark some",
            ),
        };
        for state in accepting {
            nfa.accepting[state as usize] = true;
        }
        let note = Note::new(format!("No state has a double circle, so {outcome}."));
        let others = readings.into_iter().filter(|&other| other != reading);
        source.notes.push(others.fold(note, Note::or_reading));
    }

    /// The states that stand out by colour, leaving aside a colour that marks only the start.
    fn colored_states(&self, nfa: &Nfa) -> Vec<State> {
        let color = |state: State| self.style(state).color();
        // The ordinary states have no colour, or failing that the colour of the first.
        let all_colored = self.states().all(|state| color(state).is_some());
        let ordinary = nfa
            .starts
            .first()
            .filter(|_| all_colored)
            .and_then(|&start| color(start));
        let mut colored: Vec<State> = self
            .states()
            .filter(|&state| color(state) != ordinary)
            .collect();
        if let [start] = nfa.starts[..] {
            let start_color = color(start);
            let is_own = colored
                .iter()
                .all(|&state| state == start || color(state) != start_color);
            if is_own && colored.len() > 1 {
                colored.retain(|&state| state != start);
            }
        }
        colored
    }
}

fn reaches_all(nfa: &Nfa, start: State) -> bool {
    let edges = nfa
        .transitions
        .iter()
        .map(|transition| (transition.from, transition.to));
    let successors = Rows::group(nfa.state_count(), edges);
    let mut reached = vec![false; nfa.state_count()];
    let mut stack = vec![start];
    while let Some(state) = stack.pop() {
        if !std::mem::replace(&mut reached[state as usize], true) {
            stack.extend(&successors[state]);
        }
    }
    !reached.contains(&false)
}
