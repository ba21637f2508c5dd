//! Proofs that an automaton has no Wheeler order.
//!
//! Most rest on one rule. Take two edges with one label that share neither source nor target. They
//! may not cross, so their sources are in the same order as their targets.

use rustc_hash::FxHashSet;

use super::graph::{self, Edge, Entry};
use crate::automaton::{Nfa, State, Transition};

/// Two states, and the claim that the first comes before the second.
pub(super) type Pair = [State; 2];

/// One use of the rule, which carries an order from one pair of states to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Link {
    pub edges: [Edge; 2],
    /// Whether it goes from the sources to the targets, or back.
    pub is_forward: bool,
}

impl Link {
    pub fn forward(edges: [Edge; 2]) -> Self {
        Link {
            edges,
            is_forward: true,
        }
    }

    pub fn premise(self) -> Pair {
        self.converse().conclusion()
    }

    pub fn conclusion(self) -> Pair {
        self.edges
            .map(|edge| if self.is_forward { edge.to } else { edge.from })
    }

    /// The link from the conclusion to the premise.
    pub fn converse(self) -> Self {
        Link {
            is_forward: !self.is_forward,
            ..self
        }
    }

    /// The same link between the reverses of the two pairs.
    pub fn mirrored(self) -> Self {
        Link {
            edges: [self.edges[1], self.edges[0]],
            ..self
        }
    }
}

/// Links end to end: if `first` is in order, so is each link's conclusion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Chain {
    pub first: Pair,
    pub links: Vec<Link>,
}

impl Chain {
    pub fn conclusion(&self) -> Pair {
        self.links
            .last()
            .map_or(self.first, |link| link.conclusion())
    }

    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        self.links.iter().flat_map(|link| link.edges)
    }
}

/// A chain whose first pair is ordered by its entries, so that its conclusion holds in every
/// Wheeler order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Forced {
    /// An edge into each state of the first pair, if it has one.
    pub entering: [Option<Edge>; 2],
    pub chain: Chain,
}

impl Forced {
    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        self.entering
            .into_iter()
            .flatten()
            .chain(self.chain.edges())
    }
}

/// The evidence for each [`ConflictKind`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Proof {
    /// The edge with the lesser label is first.
    TwoLabels([Edge; 2]),
    EnteredStart(Edge),
    /// The first edge has the earlier source and the later target.
    Crossing {
        edges: [Edge; 2],
        sources: Forced,
        targets: Forced,
    },
    /// The chain's conclusion is the reverse of its first pair.
    Reversal(Chain),
    /// The cycle repeats no state, and its labels repeat after `period` edges, a proper divisor of
    /// its length.
    Rotation {
        cycle: Vec<Edge>,
        period: usize,
    },
    /// Some two of the edges cross in every order that sorts their ends by entry.
    NoOrder(Vec<Edge>),
}

impl Proof {
    /// An edge that disagrees with its target's entry.
    pub fn of_second_label(nfa: &Nfa, entries: &[Entry]) -> Option<Proof> {
        let agrees = |edge: &Edge| entries[edge.to as usize] == Entry::by(edge.label);
        let second = graph::edges(nfa).find(|edge| !agrees(edge))?;
        match graph::edges(nfa).find(|edge| edge.to == second.to && agrees(edge)) {
            Some(first) => Some(Proof::TwoLabels([first, second])),
            None => Some(Proof::EnteredStart(second)),
        }
    }

    /// The edges that it uses, with repeats.
    pub fn edges(&self) -> Vec<Edge> {
        match self {
            Proof::TwoLabels(edges) => edges.to_vec(),
            Proof::EnteredStart(edge) => vec![*edge],
            Proof::Crossing {
                edges,
                sources,
                targets,
            } => {
                let reasons = sources.edges().chain(targets.edges());
                edges.iter().copied().chain(reasons).collect()
            }
            Proof::Reversal(chain) => chain.edges().collect(),
            Proof::Rotation { cycle, .. } => cycle.clone(),
            Proof::NoOrder(edges) => edges.clone(),
        }
    }

    /// The states that cannot be placed, with repeats.
    fn states(&self) -> Vec<State> {
        let ends = |edges: &[Edge]| edges.iter().flat_map(|edge| [edge.from, edge.to]).collect();
        match self {
            Proof::TwoLabels([edge, _]) | Proof::EnteredStart(edge) => vec![edge.to],
            Proof::Crossing { edges, .. } => ends(edges),
            Proof::Reversal(chain) => {
                let pairs = chain.links.iter().map(|link| link.premise());
                pairs.flatten().collect()
            }
            Proof::Rotation { cycle, period } => {
                let laps = cycle.iter().step_by(*period);
                laps.map(|edge| edge.from).collect()
            }
            Proof::NoOrder(edges) => ends(edges),
        }
    }
}

/// The sorts of [`Conflict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ConflictKind {
    /// Two edges with different labels enter one state.
    TwoLabels,
    /// An edge enters a start.
    EnteredStart,
    /// The first two edges must cross. The others force the order of their ends.
    Crossing,
    /// Whichever of the first two states comes first, the edges put the other first.
    Reversal,
    /// The edges form a cycle, on which one word leads from each of the states to the next.
    Rotation,
    /// Some two of the edges cross in every order that sorts the states by entering label.
    NoOrder,
}

/// Why an automaton is not a Wheeler graph. The [module](super) has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub(super) proof: Box<Proof>,
    states: Vec<State>,
    edges: Vec<Edge>,
}

impl Conflict {
    pub(super) fn new(proof: Proof) -> Self {
        let (mut states, mut edges) = (proof.states(), proof.edges());
        let mut seen = FxHashSet::default();
        states.retain(|&state| seen.insert(state));
        let mut seen = FxHashSet::default();
        edges.retain(|&edge| seen.insert(edge));
        Conflict {
            proof: Box::new(proof),
            states,
            edges,
        }
    }

    /// What sort of conflict it is.
    pub fn kind(&self) -> ConflictKind {
        match *self.proof {
            Proof::TwoLabels(_) => ConflictKind::TwoLabels,
            Proof::EnteredStart(_) => ConflictKind::EnteredStart,
            Proof::Crossing { .. } => ConflictKind::Crossing,
            Proof::Reversal(_) => ConflictKind::Reversal,
            Proof::Rotation { .. } => ConflictKind::Rotation,
            Proof::NoOrder(_) => ConflictKind::NoOrder,
        }
    }

    /// The states that cannot be placed, each once.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// All the edges that the proof uses, each once.
    pub fn edges(&self) -> &[Transition] {
        &self.edges
    }
}
