//! An automaton with positions.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::automaton::{Alphabet, Nfa, NfaBuilder};
use crate::error::{Error, Result};
use crate::explain::Subject;
use crate::figure::view::{MOST_STATES, View, is_drawable, place};
use crate::figure::{Edge, Graph, Node, Placement, Point, Role, layout, layout_around};
use crate::format::{display_label_in, merged_edges, write_text};

/// Its fields are those of saved files, so they may be added to but not changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// Names are distinct and not empty.
    pub states: Vec<DrawnState>,
    /// At most one for each ordered pair of states.
    pub edges: Vec<DrawnEdge>,
    /// The order that the text asks for; empty for the default.
    pub order: Vec<String>,
    /// Whether the text marks no start, so that its reader chose those that are drawn. Files leave
    /// this out.
    #[serde(default)]
    pub start_is_guessed: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DrawnState {
    pub name: String,
    pub x: i32,
    pub y: i32,
    pub start: bool,
    pub accepting: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DrawnEdge {
    pub from: usize,
    pub to: usize,
    /// At least one; ε is the empty string.
    pub symbols: Vec<String>,
    /// As in [`Placement::bends`], but for a loop in degrees.
    pub bend: Option<i32>,
}

impl DrawnState {
    pub fn at(&self) -> Point {
        Point::new(self.x.into(), self.y.into())
    }

    pub(super) fn move_to(&mut self, at: Point) {
        (self.x, self.y) = (at.x.round() as i32, at.y.round() as i32);
    }
}

impl DrawnEdge {
    /// Points the other way along the same arc.
    pub(super) fn turn_round(&mut self) {
        if self.from != self.to {
            (self.from, self.to) = (self.to, self.from);
            self.bend = self.bend.map(i32::saturating_neg);
        }
    }
}

impl Drawing {
    /// The states of a minimum DFA are called q0, q1, …, and those of no graph of strings are. So
    /// stored strings with such a drawing stand for that DFA.
    pub fn may_be_of_minimum_dfa(&self) -> bool {
        self.states.first().is_some_and(|state| state.name == "q0")
    }

    /// The shape of the canvas.
    pub const ASPECT: f64 = 1.15;

    /// A drawing of `nfa`, unless it is too large. `known` are the input's own positions.
    ///
    /// States keep the places that they have in `earlier`, matched by name, if few edges are new or
    /// if most of `earlier` is still there. Otherwise it is another automaton. If the names are
    /// `made_up`, or the input has positions of its own, one new edge is enough for a new layout.
    pub fn of(
        nfa: &Nfa,
        known: &[Option<[f64; 2]>],
        earlier: &Drawing,
        made_up: bool,
    ) -> Option<Self> {
        let mut drawing = Drawing::unplaced(nfa)?;
        let twin = |state: usize| {
            earlier
                .states
                .iter()
                .position(|other| other.name == drawing.states[state].name)
        };
        let twins: Vec<Option<usize>> = (0..drawing.states.len()).map(twin).collect();
        let twin_edge = |edge: &DrawnEdge| {
            Some(&earlier.edges[earlier.edge(twins[edge.from]?, twins[edge.to]?)?])
        };
        let novel = drawing
            .edges
            .iter()
            .filter(|edge| twin_edge(edge).is_none())
            .count();
        let (kept_states, kept_edges) =
            (twins.iter().flatten().count(), drawing.edges.len() - novel);
        let is_same_automaton = if made_up || known.iter().any(Option::is_some) {
            novel == 0
        } else {
            let is_extension = kept_states >= 2
                && 3 * kept_states >= 2 * earlier.states.len()
                && 3 * kept_edges >= 2 * earlier.edges.len();
            is_extension || novel <= (drawing.edges.len() / 2).max(4)
        };
        let positions = if is_same_automaton && kept_states > 0 {
            for edge in &mut drawing.edges {
                edge.bend = twin_edge(edge).and_then(|twin| twin.bend);
            }
            let kept: Vec<_> = twins
                .iter()
                .map(|twin| twin.map(|twin| earlier.states[twin].at()))
                .collect();
            layout_around(&drawing.graph(), &kept)
        } else {
            place(&drawing.graph(), known, Self::ASPECT)
        };
        for (state, at) in drawing.states.iter_mut().zip(positions) {
            state.move_to(at);
        }
        Some(drawing)
    }

    /// The input's own states, or else its minimum DFA, where `earlier` has them. `None` if that is
    /// too large to draw.
    pub fn of_subject(subject: &Subject, earlier: &Drawing) -> Option<Self> {
        let Subject {
            language,
            reading,
            positions,
            ..
        } = subject;
        if reading.is_made_up {
            if language.minimal_dfa().ok()?.state_count() > MOST_STATES {
                return None;
            }
            return Drawing::of(&language.minimal_nfa().ok()?, &[], earlier, true);
        }
        let mut drawing = Drawing::of(language.input(), positions, earlier, reading.has_choices())?;
        drawing.start_is_guessed = subject.start_is_guessed;
        Some(drawing)
    }

    fn unplaced(nfa: &Nfa) -> Option<Self> {
        let ends = nfa.transitions.iter().map(|edge| (edge.from, edge.to));
        if !is_drawable(nfa.state_count(), ends) {
            return None;
        }
        let state = |state| DrawnState {
            name: nfa.name(state).into_owned(),
            start: nfa.starts.contains(&state),
            accepting: nfa.accepting[state as usize],
            ..DrawnState::default()
        };
        let mut edges = Vec::new();
        merged_edges(nfa, &mut |from, symbols, to| {
            let symbols = symbols.iter().map(|&symbol| symbol.into()).collect();
            edges.push(DrawnEdge {
                from: from as usize,
                to: to as usize,
                symbols,
                bend: None,
            });
        });
        let names = nfa.alphabet.names();
        let has_default_order = Alphabet::sorted(names.to_vec()) == nfa.alphabet;
        let order = if has_default_order {
            Vec::new()
        } else {
            names.to_vec()
        };
        let states = (0..nfa.state_count() as u32).map(state).collect();
        Some(Drawing {
            states,
            edges,
            order,
            start_is_guessed: false,
        })
    }

    pub fn edge(&self, from: usize, to: usize) -> Option<usize> {
        self.edges
            .iter()
            .position(|edge| (edge.from, edge.to) == (from, to))
    }

    /// The name of a start state that was none in `earlier`.
    pub fn new_start(&self, earlier: &Drawing) -> Option<&str> {
        let was_start = |name: &str| earlier.states.iter().any(|it| it.start && it.name == name);
        let starts = self.states.iter().filter(|state| state.start);
        starts
            .map(|state| &*state.name)
            .find(|name| !was_start(name))
    }

    pub fn nfa(&self) -> Nfa {
        let mut builder = NfaBuilder::default();
        for drawn in &self.states {
            let state = builder.state(&drawn.name);
            if drawn.start {
                builder.start(state);
            }
            if drawn.accepting {
                builder.accept(state);
            }
        }
        for edge in &self.edges {
            for symbol in &edge.symbols {
                let label = builder.symbol(symbol);
                builder.transition(edge.from as u32, label, edge.to as u32);
            }
        }
        let mut nfa = builder.finish();
        nfa.prefer_order(&self.order);
        nfa
    }

    pub fn text(&self) -> String {
        if self.states.is_empty() {
            String::new()
        } else {
            write_text(&self.nfa())
        }
    }

    /// The graph, with the edges that cause nondeterminism marked.
    pub fn graph(&self) -> Graph {
        let mut seen = rustc_hash::FxHashMap::default();
        for edge in &self.edges {
            for symbol in &edge.symbols {
                *seen.entry((edge.from, symbol)).or_insert(0) += 1;
            }
        }
        let symbols: BTreeSet<&String> = seen.keys().map(|&(_, symbol)| symbol).collect();
        let symbols = symbols.into_iter().filter(|symbol| !symbol.is_empty());
        let alphabet = Alphabet::new(symbols.cloned().collect());
        let node = |state: &DrawnState| Node {
            label: state.name.clone(),
            start: state.start,
            accepting: state.accepting,
            ..Node::default()
        };
        let edge = |edge: &DrawnEdge| {
            let conflict = edge
                .symbols
                .iter()
                .any(|symbol| symbol.is_empty() || seen[&(edge.from, symbol)] > 1);
            let role = if conflict {
                Role::Conflict
            } else {
                Role::Plain
            };
            Edge {
                from: edge.from,
                to: edge.to,
                label: display_label_in(&edge.symbols, &alphabet),
                role,
            }
        };
        Graph {
            nodes: self.states.iter().map(node).collect(),
            edges: self.edges.iter().map(edge).collect(),
            ..Graph::default()
        }
    }

    /// With no highlights but those of [`Drawing::graph`].
    pub fn view(&self) -> View {
        View::new(self.graph(), self.placement(), Vec::new())
    }

    pub fn placement(&self) -> Placement {
        let bend = |edge: &DrawnEdge| {
            edge.bend.map(f64::from).map(|bend| {
                if edge.from == edge.to {
                    bend.to_radians()
                } else {
                    bend
                }
            })
        };
        Placement {
            positions: self.states.iter().map(DrawnState::at).collect(),
            bends: self.edges.iter().map(bend).collect(),
        }
    }

    pub fn tidy_positions(&self) -> Vec<Point> {
        layout(&self.graph(), Self::ASPECT)
    }

    /// Refuses what no edit could have made.
    pub(super) fn check(&self) -> Result<()> {
        if !is_drawable(
            self.states.len(),
            self.edges
                .iter()
                .map(|edge| (edge.from as u32, edge.to as u32)),
        ) {
            return Err(Error::new("the drawing is as large as one can be")
                .remedy("Go on in the Text tab."));
        }
        let named = |(at, state): (usize, &DrawnState)| {
            !state.name.is_empty()
                && self.states[..at]
                    .iter()
                    .all(|other| other.name != state.name)
        };
        let sound = |(at, edge): (usize, &DrawnEdge)| {
            let inside = edge.from.max(edge.to) < self.states.len();
            inside && !edge.symbols.is_empty() && self.edge(edge.from, edge.to) == Some(at)
        };
        if !(self.states.iter().enumerate().all(named) && self.edges.iter().enumerate().all(sound))
        {
            return Err(Error::new(
                "the drawing's states and edges do not fit together",
            ));
        }
        Ok(())
    }
}
