//! A regex as a flat tree that knows its size, and its translation into an NFA.
//!
//! Each node is built between two given states, and adds no transition into the first or out of the
//! second. So the branches of a union share their ends, and only repetition and the empty word cost
//! ε-moves.

use std::ops::RangeInclusive;

use crate::automaton::{EPSILON, Nfa, NfaBuilder, State, StateNames, Symbol};

pub(super) type Id = usize;

pub(super) enum Node {
    Epsilon,
    /// Any one of these symbols; none makes the empty language.
    Class(Vec<RangeInclusive<char>>),
    Concat(Vec<Id>),
    Union(Vec<Id>),
    Repeat {
        body: Id,
        min: u64,
        max: Option<u64>,
    },
}

/// Upper bounds on what building a node adds. They saturate.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub states: u64,
    /// At least one for each node, so that it bounds the time too.
    pub transitions: u64,
}

impl Size {
    fn plus(self, copies: u64, other: Size) -> Size {
        Size {
            states: self
                .states
                .saturating_add(other.states.saturating_mul(copies)),
            transitions: self
                .transitions
                .saturating_add(other.transitions.saturating_mul(copies)),
        }
    }
}

#[derive(Default)]
pub(super) struct Tree(Vec<(Node, Size)>);

impl Tree {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn size(&self, id: Id) -> Size {
        self.0[id].1
    }

    pub fn add(&mut self, node: Node) -> Id {
        let size = |states, transitions| Size {
            states,
            transitions,
        };
        let sum = |parts: &[Id], own: Size| {
            parts
                .iter()
                .fold(own, |sum, &part| sum.plus(1, self.size(part)))
        };
        let size = match &node {
            Node::Concat(parts) | Node::Union(parts) if parts.len() == 1 => return parts[0],
            Node::Repeat {
                body,
                min: 1,
                max: Some(1),
            } => return *body,
            Node::Epsilon => size(0, 1),
            Node::Class(ranges) => size(
                0,
                ranges
                    .iter()
                    .map(|range| range.clone().count() as u64)
                    .sum::<u64>()
                    .max(1),
            ),
            Node::Concat(parts) => sum(parts, size(parts.len().saturating_sub(1) as u64, 1)),
            Node::Union(parts) => sum(parts, size(0, 0)),
            Node::Repeat { body, min, max } => {
                let copies = max.unwrap_or(*min).max(1);
                let own = size(
                    (copies - 1).saturating_add(if max.is_none() { 2 } else { 0 }),
                    copies.saturating_sub(*min),
                );
                own.plus(1, size(0, 3)).plus(copies, self.size(*body))
            }
        };
        self.0.push((node, size));
        self.0.len() - 1
    }

    /// Stacked `*`, `+` and `?` collapse into one, so a long run of them costs nothing.
    pub fn repeat(&mut self, body: Id, min: u64, max: Option<u64>) -> Id {
        let simple = |min: u64, max: Option<u64>| min <= 1 && max.is_none_or(|max| max == 1);
        if let Node::Repeat {
            body: inner,
            min: inner_min,
            max: inner_max,
        } = self.0[body].0
            && simple(min, max)
            && simple(inner_min, inner_max)
            && body + 1 == self.0.len()
        {
            self.0.pop();
            return self.add(Node::Repeat {
                body: inner,
                min: min.min(inner_min),
                max: max.and(inner_max),
            });
        }
        self.add(Node::Repeat { body, min, max })
    }

    /// The caller has checked the size of `root` against the limits.
    pub fn build(&self, root: Id) -> Nfa {
        let mut build = Build {
            builder: NfaBuilder::default(),
            states: 2,
            pending: vec![(root, 0, 1)],
        };
        while let Some((id, from, to)) = build.pending.pop() {
            build.node(&self.0[id].0, from, to);
        }
        let mut accepting = vec![false; build.states as usize];
        accepting[1] = true;
        Nfa {
            names: StateNames::Numbers,
            starts: vec![0],
            accepting,
            ..build.builder.finish()
        }
    }
}

struct Build {
    builder: NfaBuilder,
    states: State,
    /// Nodes still to be built, each with its two ends.
    pending: Vec<(Id, State, State)>,
}

impl Build {
    fn fresh(&mut self) -> State {
        self.states += 1;
        self.states - 1
    }

    fn skip(&mut self, from: State, to: State) {
        if from != to {
            self.builder.transition(from, EPSILON, to);
        }
    }

    /// Builds `id` from `from` to `to`, or else to a new state, and gives that end.
    fn step(&mut self, id: Id, from: State, to: Option<State>) -> State {
        let to = to.unwrap_or_else(|| self.fresh());
        self.pending.push((id, from, to));
        to
    }

    fn node(&mut self, node: &Node, mut from: State, to: State) {
        match *node {
            Node::Epsilon | Node::Repeat { max: Some(0), .. } => self.skip(from, to),
            Node::Class(ref ranges) => {
                for c in ranges.iter().cloned().flatten() {
                    let label: Symbol = self.builder.symbol(c.encode_utf8(&mut [0; 4]));
                    self.builder.transition(from, label, to);
                }
            }
            Node::Concat(ref parts) => {
                for (done, &part) in parts.iter().enumerate() {
                    from = self.step(part, from, (done + 1 == parts.len()).then_some(to));
                }
            }
            Node::Union(ref parts) => self
                .pending
                .extend(parts.iter().map(|&part| (part, from, to))),
            Node::Repeat {
                body,
                min,
                max: Some(max),
            } => {
                for done in 0..max {
                    if done >= min {
                        self.skip(from, to);
                    }
                    from = self.step(body, from, (done + 1 == max).then_some(to));
                }
            }
            Node::Repeat {
                body,
                min,
                max: None,
            } => {
                for _ in 1..min {
                    from = self.step(body, from, None);
                }
                let entry = self.fresh();
                let exit = self.step(body, entry, (min == 0).then_some(entry));
                self.skip(from, entry);
                self.skip(exit, entry);
                self.skip(exit, to);
            }
        }
    }
}
