//! The part of the DFA in which a cycle of pairs can still lie.
//!
//! Each half of such a cycle is a cycle of the DFA, so it stays inside one strongly connected
//! component. All other states and transitions are dropped. What is left is sorted into *classes*,
//! at first one, such that both halves of any pair on a cycle share a class.

use std::ops::Range;

use super::shrink::Shrunk;
use crate::automaton::{Dfa, NONE, Renumbering, Rows, State, Step};
use crate::language::colex::{End, Interval, Intervals};
use crate::language::cycle::{Cycle, Pair};
use crate::language::graph::DepthFirst;
use crate::language::square::partners;

/// The states that are left, renumbered by class and then by infimum. So a class is a range of
/// states, and the later states that overlap a state are a range too.
#[derive(Default)]
pub(super) struct Candidates {
    /// Row `c` holds the DFA's numbers for the states of class `c`.
    original: Rows<State>,
    pub class: Vec<u32>,
    pub intervals: Vec<Interval>,
    pub out: Rows<Step>,
}

impl Candidates {
    /// The states and transitions of `dfa` that may lie on a cycle, in one class.
    ///
    /// The components are found in the smaller graph of `shrunk`. A state's *image* is the state
    /// that it became there. The image of a cycle is a cycle, so a transition is kept if the images
    /// of its ends share a component.
    pub fn on_cycles(dfa: &Dfa, intervals: &Intervals, shrunk: &Shrunk) -> Self {
        let graph = shrunk.graph();
        let structure = DepthFirst::of(graph);
        let cyclic = graph
            .ids()
            .filter(|&state| structure.on_cycle(graph, state));
        // The two halves of a pair on a cycle have distinct images, so one is too few.
        if cyclic.take(2).count() < 2 {
            return Candidates::default();
        }
        let component_of = |&image: &State| match image {
            NONE => NONE,
            _ => structure.component[image as usize],
        };
        let component: Vec<u32> = shrunk.image.iter().map(component_of).collect();
        let mut inner_steps = Rows::default();
        for (row, &own) in dfa.out.iter().zip(&component) {
            let stays_inside = |step: &Step| own != NONE && component[step.state as usize] == own;
            inner_steps.push(row.iter().copied().filter(stays_inside));
        }
        let by_infimum = intervals.sorted_by(End::Inf).into_iter();
        let mut one_class = Rows::default();
        one_class.push(by_infimum.filter(|&state| !inner_steps[state].is_empty()));
        Candidates::among(one_class, &inner_steps, intervals.as_slice())
    }

    /// Splits the classes further. `class` gives each state a number below `class_count`, or `NONE`
    /// to drop it.
    pub fn regroup(&self, class: &[u32], class_count: usize) -> Self {
        let classified = class.iter().copied().zip(self.out.ids());
        let members = Rows::group(class_count, classified.filter(|&(class, _)| class != NONE));
        let mut regrouped = Candidates::among(members, &self.out, &self.intervals);
        for state in regrouped.original.items_mut() {
            *state = self.original.items()[*state as usize];
        }
        regrouped
    }

    /// The part of `graph` on `members`, which has a row for each class, by increasing infimum.
    fn among(members: Rows<State>, graph: &Rows<Step>, intervals: &[Interval]) -> Self {
        let renumbering = Renumbering::keeping(members.items().to_vec(), graph.len());
        Candidates {
            class: members.entries().map(|(class, _)| class).collect(),
            intervals: renumbering
                .kept
                .iter()
                .map(|&old| intervals[old as usize])
                .collect(),
            out: renumbering.apply(graph),
            original: members,
        }
    }

    /// States and transitions together.
    pub fn size(&self) -> u64 {
        (self.out.len() + self.out.items().len()) as u64
    }

    pub fn classes(&self) -> Range<u32> {
        self.original.ids()
    }

    pub fn members(&self, class: u32) -> Range<State> {
        let span = self.original.span(class);
        span.start as State..span.end as State
    }

    pub fn same_class(&self, u: State, v: State) -> bool {
        self.class[u as usize] == self.class[v as usize]
    }

    /// The later states of the same class that overlap `state`.
    pub fn later_partners(&self, state: State) -> Range<State> {
        let first = state + 1;
        let class_end = self.members(self.class[state as usize]).end;
        let later = &self.intervals[first as usize..class_end as usize];
        let count = partners(later, self.intervals[state as usize].sup, |other| other.inf).len();
        first..first + count as State
    }

    /// The number of overlapping pairs within classes, which is O(np).
    pub fn pair_count(&self) -> u64 {
        self.out
            .ids()
            .map(|state| self.later_partners(state).len() as u64)
            .sum()
    }

    /// The overlapping pairs within classes that have a half among the `marked` states, with the
    /// lesser state first. No time is spent on the other pairs.
    pub fn pairs_touching(&self, marked: &[bool]) -> impl Iterator<Item = Pair> {
        let mut marked_states: Vec<State> = self.out.ids().collect();
        marked_states.retain(|&state| marked[state as usize]);
        self.out.ids().flat_map(move |u| {
            let partners = self.later_partners(u);
            let chosen: Vec<State> = if marked[u as usize] {
                partners.collect()
            } else {
                let first = marked_states.partition_point(|&v| v < partners.start);
                let past = marked_states.partition_point(|&v| v < partners.end);
                marked_states[first..past].to_vec()
            };
            chosen.into_iter().map(move |v| (u, v))
        })
    }

    /// The cycle of the DFA through these pairs.
    pub fn cycle(&self, dfa: &Dfa, pairs: &[Pair]) -> Cycle {
        let original = |state: State| self.original.items()[state as usize];
        let pairs: Vec<Pair> = pairs
            .iter()
            .map(|&(u, v)| (original(u), original(v)))
            .collect();
        Cycle::through(dfa, &pairs)
    }
}
