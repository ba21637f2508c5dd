//! A regex as a flat tree that knows the size of its automaton before that is built.

use super::charset::CharSet;
use crate::error::Result;
use crate::format::source::Source;

/// The subject of a message about a limit.
const JOB: &str = "expanding the regex";

/// Each `.` has 255 transitions, so a low limit on states must not bound these few.
const TRANSITIONS_ALWAYS_ALLOWED: u64 = 1 << 18;

/// A node's position in its tree. Children come before their parents.
pub(super) type Id = usize;

pub(crate) enum Node {
    Epsilon,
    /// Any one of these symbols; none makes the empty language.
    Class(CharSet),
    Assert(Assertion),
    Concat(Vec<Id>),
    Union(Vec<Id>),
    Repeat(Id, Count),
}

/// A condition on a place in the word, which reads nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Assertion {
    /// `\A`, and `^` without the flag `m`.
    #[default]
    Start,
    /// `^` with the flag `m`.
    LineStart,
    /// `\Z` and `\z`.
    End,
    /// `$` without the flag `m`: at the end, or before a line break that ends the word.
    LastLineEnd,
    /// `$` with the flag `m`.
    LineEnd,
    /// `\b`.
    Boundary,
    /// `\B`.
    NoBoundary,
}

/// How often something is repeated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Count {
    pub min: u64,
    pub max: Option<u64>,
}

impl Count {
    pub const STAR: Count = Count { min: 0, max: None };
    pub const PLUS: Count = Count { min: 1, max: None };
    pub const OPTIONAL: Count = Count {
        min: 0,
        max: Some(1),
    };
    const ONCE: Count = Count {
        min: 1,
        max: Some(1),
    };

    fn is_simple(self) -> bool {
        [Self::STAR, Self::PLUS, Self::OPTIONAL].contains(&self)
    }
}

/// Upper bounds on what building a node adds. They saturate.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub states: u64,
    /// At least one for each node, so that it bounds the time too.
    pub transitions: u64,
}

impl Size {
    /// Refuses an automaton of this size if it is past the limits.
    pub fn check(self, source: &Source) -> Result<()> {
        source.options.limits.check_states(self.states, JOB)?;
        if self.transitions > TRANSITIONS_ALWAYS_ALLOWED {
            source.check_transitions(self.transitions, JOB)?;
        }
        Ok(())
    }

    fn add(&mut self, copies: u64, other: Size) {
        let sum = |own: u64, each: u64| own.saturating_add(each.saturating_mul(copies));
        self.states = sum(self.states, other.states);
        self.transitions = sum(self.transitions, other.transitions);
    }
}

#[derive(Default)]
pub(super) struct Tree {
    nodes: Vec<Node>,
    /// One for each node.
    sizes: Vec<Size>,
}

impl Tree {
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn node(&self, id: Id) -> &Node {
        &self.nodes[id]
    }

    pub fn size(&self, id: Id) -> Size {
        self.sizes[id]
    }

    /// Adds `node`, unless it only wraps another.
    pub fn add(&mut self, node: Node) -> Id {
        match &node {
            Node::Concat(parts) | Node::Union(parts) if parts.len() == 1 => parts[0],
            Node::Repeat(body, Count::ONCE) => *body,
            _ => {
                self.sizes.push(self.measure(&node));
                self.nodes.push(node);
                self.nodes.len() - 1
            }
        }
    }

    /// Stacked `*`, `+` and `?` collapse into one, so a long run of them costs nothing.
    pub fn repeat(&mut self, body: Id, count: Count) -> Id {
        if let Node::Repeat(inner_body, inner) = self.nodes[body]
            && count.is_simple()
            && inner.is_simple()
            && body + 1 == self.len()
        {
            self.nodes.pop();
            self.sizes.pop();
            let both = if count == inner { count } else { Count::STAR };
            return self.add(Node::Repeat(inner_body, both));
        }
        self.add(Node::Repeat(body, count))
    }

    fn measure(&self, node: &Node) -> Size {
        let mut size = Size::default();
        match node {
            Node::Epsilon | Node::Assert(_) => size.transitions = 1,
            Node::Class(members) => size.transitions = members.len().max(1) as u64,
            Node::Concat(parts) => {
                size.states = parts.len().saturating_sub(1) as u64;
                size.transitions = 1;
                for &part in parts {
                    size.add(1, self.size(part));
                }
            }
            Node::Union(parts) => {
                for &part in parts {
                    size.add(1, self.size(part));
                }
            }
            Node::Repeat(body, count) => {
                let copies = count.max.unwrap_or(count.min).max(1);
                let loop_states = if count.max.is_none() { 2 } else { 0 };
                size.states = (copies - 1).saturating_add(loop_states);
                // An ε-move past each optional copy, and up to three round a loop.
                size.transitions = copies.saturating_sub(count.min).saturating_add(3);
                size.add(copies, self.size(*body));
            }
        }
        size
    }
}
