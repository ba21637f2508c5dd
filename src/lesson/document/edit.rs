//! The changes that can be made to a drawing.

use std::collections::BTreeSet;

use super::drawing::{Drawing, DrawnEdge, DrawnState};
use crate::error::{Error, Result};
use crate::figure::{Point, Rect, make_room};
use crate::format::parse_label;

/// The least distance between the centres of a new state and the others.
const ELBOW_ROOM: f64 = 110.0;
/// The room that a state needs round its centre, with its start arrow.
const MARGIN: f64 = 50.0;

/// Indices into a drawing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub states: BTreeSet<usize>,
    pub edges: BTreeSet<usize>,
}

impl Selection {
    pub fn len(&self) -> usize {
        self.states.len() + self.edges.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddState(Point),
    Move(Vec<(usize, Point)>),
    /// New positions for all states, and automatic bends.
    Arrange(Vec<Point>),
    /// Makes them all accepting, or none if all are.
    ToggleAccepting(BTreeSet<usize>),
    MakeStart(usize),
    Rename(usize, String),
    /// Sets the label, as typed, between two states.
    Label {
        from: usize,
        to: usize,
        label: String,
    },
    /// In the units of [`crate::figure::Placement::bends`].
    Bend(usize, Option<f64>),
    Delete(Selection),
}

impl Drawing {
    pub fn edited(&self, edit: &Edit) -> Result<Drawing> {
        let mut next = self.clone();
        match edit {
            Edit::AddState(at) => next.add_state(*at),
            Edit::Move(moves) => {
                for &(state, at) in moves {
                    next.state(state)?.move_to(at);
                }
            }
            Edit::Arrange(positions) => {
                next.move_all(positions);
                for edge in &mut next.edges {
                    edge.bend = None;
                }
            }
            Edit::ToggleAccepting(states) => {
                let accepting = !self.all_accept(states);
                for &state in states {
                    next.state(state)?.accepting = accepting;
                }
            }
            Edit::MakeStart(start) => {
                for state in &mut next.states {
                    state.start = false;
                }
                next.state(*start)?.start = true;
            }
            Edit::Rename(state, name) => next.rename(*state, name.trim())?,
            Edit::Label { from, to, label } => next.label(*from, *to, parse_label(label)?),
            Edit::Bend(edge, bend) => {
                let edge = next.edges.get_mut(*edge).ok_or_else(gone)?;
                let is_loop = edge.from == edge.to;
                let stored = |bend: f64| if is_loop { bend.to_degrees() } else { bend };
                edge.bend = bend.map(|bend| stored(bend).round() as i32);
            }
            Edit::Delete(selection) => next.delete(selection),
        }
        next.check()?;
        Ok(next)
    }

    pub fn all_accept(&self, states: &BTreeSet<usize>) -> bool {
        states
            .iter()
            .all(|&state| self.states.get(state).is_some_and(|state| state.accepting))
    }

    /// A place for a new state, next to another. `view` is the size of the canvas. It is the
    /// place that lets the drawing be shown largest, and of those the nearest to the newest state.
    pub fn free_place(&self, view: Point) -> Option<Point> {
        let newest = self.states.last()?.at();
        let bounds = Rect::around(self.states.iter().map(DrawnState::at));
        let cost = |place: Point| {
            let needed = Rect::around([bounds.min, bounds.max, place]).grown(MARGIN);
            let shrinking = (needed.width() / view.x).max(needed.height() / view.y);
            (shrinking.max(1.0), (place - newest).length())
        };
        let is_free = |place: &Point| {
            let mut states = self.states.iter();
            states.all(|state| (state.at() - *place).length() >= ELBOW_ROOM)
        };
        let steps = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)]
            .map(|(x, y)| Point::new(x, y) * (ELBOW_ROOM + 10.0));
        let states = self.states.iter().rev();
        let places = states.flat_map(|state| steps.map(|step| state.at() + step));
        places.filter(is_free).reduce(|best, place| {
            if cost(place) < cost(best) {
                place
            } else {
                best
            }
        })
    }

    fn state(&mut self, state: usize) -> Result<&mut DrawnState> {
        self.states.get_mut(state).ok_or_else(gone)
    }

    fn move_all(&mut self, positions: &[Point]) {
        for (state, &at) in self.states.iter_mut().zip(positions) {
            state.move_to(at);
        }
    }

    fn add_state(&mut self, at: Point) {
        let mut names = (0..).map(|number| format!("q{number}"));
        let name = names
            .find(|name| self.states.iter().all(|state| state.name != *name))
            .unwrap_or_default();
        let mut state = DrawnState {
            name,
            start: self.states.is_empty(),
            ..DrawnState::default()
        };
        state.move_to(at);
        self.states.push(state);
    }

    fn rename(&mut self, state: usize, name: &str) -> Result<()> {
        if name.is_empty() {
            return Err(Error::new("a state needs a name"));
        }
        if self
            .states
            .iter()
            .enumerate()
            .any(|(at, other)| at != state && other.name == name)
        {
            return Err(Error::new(format!("another state is called “{name}”")));
        }
        self.state(state)?.name = name.into();
        let mut positions = self.placement().positions;
        make_room(&self.graph(), &mut positions, state);
        self.move_all(&positions);
        Ok(())
    }

    fn label(&mut self, from: usize, to: usize, symbols: Vec<String>) {
        match self.edge(from, to) {
            Some(edge) => self.edges[edge].symbols = symbols,
            None => self.edges.push(DrawnEdge {
                from,
                to,
                symbols,
                bend: None,
            }),
        }
    }

    fn delete(&mut self, doomed: &Selection) {
        let renumbered = |state: usize| state - doomed.states.range(..state).count();
        for (index, edge) in std::mem::take(&mut self.edges).into_iter().enumerate() {
            let loses_an_end =
                doomed.states.contains(&edge.from) || doomed.states.contains(&edge.to);
            if !loses_an_end && !doomed.edges.contains(&index) {
                self.edges.push(DrawnEdge {
                    from: renumbered(edge.from),
                    to: renumbered(edge.to),
                    ..edge
                });
            }
        }
        for (index, state) in std::mem::take(&mut self.states).into_iter().enumerate() {
            if !doomed.states.contains(&index) {
                self.states.push(state);
            }
        }
        let has_start = self.states.iter().any(|state| state.start);
        if !has_start && let Some(first) = self.states.first_mut() {
            first.start = true;
        }
    }
}

fn gone() -> Error {
    Error::new("that part of the drawing is gone")
}
