//! Splits the states into classes such that both halves of any pair on a cycle share one.
//!
//! The halves of such a pair are entered by two transitions with the same label from a common
//! class, and are left by two such transitions too. So transitions are grouped by (source's class,
//! label, target's class), and states stay together only if groups link them both as sources and as
//! targets, and overlaps link their intervals.

use rustc_hash::FxHashMap;

use super::fold::Folded;
use super::loops::Loops;
use crate::automaton::{NONE, Rows, State, Step, Transition};
use crate::colex::Interval;

/// A round costs about as much as walking this many pairs for each transition.
const ROUND_COST: u64 = 4;

/// Refines the one class of `loops` for as long as a round removes more pairs than it costs. It can
/// need n rounds.
pub(super) fn split(loops: Loops) -> Loops {
    refine(loops, ROUND_COST)
}

#[cfg(test)]
pub(super) fn split_fully(loops: Loops) -> Loops {
    refine(loops, 0)
}

fn refine(loops: Loops, round_cost: u64) -> Loops {
    let folding = Folded::of(&loops.out);
    let (folded, image) = (folding.steps(), &folding.image);
    let mut hulls: Vec<Interval> = Vec::with_capacity(folded.len());
    for (&image, interval) in image.iter().zip(&loops.intervals) {
        match hulls.get_mut(image as usize) {
            Some(hull) => hull.sup = hull.sup.max(interval.sup),
            None => hulls.push(*interval),
        }
    }
    let mut classes = Classes::new(folded, &hulls);
    let mut budget = if folded.len() > 1 {
        loops.pair_work()
    } else {
        0
    };
    loop {
        let (before, cost) = (
            classes.pairs(),
            round_cost * (classes.transitions.len() + folded.len()) as u64,
        );
        classes.round();
        if before - classes.pairs() <= cost || budget < cost {
            return loops.regroup(
                |state| classes.class[image[state as usize] as usize],
                classes.sizes.len(),
            );
        }
        budget -= cost;
    }
}

struct Classes<'a> {
    /// By increasing infimum.
    intervals: &'a [Interval],
    /// `NONE` for a state that is ruled out.
    class: Vec<u32>,
    sizes: Vec<u64>,
    /// Those between states that have a class.
    transitions: Vec<Transition>,
}

impl<'a> Classes<'a> {
    fn new(steps: &Rows<Step>, intervals: &'a [Interval]) -> Self {
        let transitions = steps.entries().map(|(from, step)| Transition {
            from,
            label: step.label,
            to: step.state,
        });
        Classes {
            intervals,
            class: vec![0; steps.len()],
            sizes: vec![steps.len() as u64],
            transitions: transitions.collect(),
        }
    }

    fn pairs(&self) -> u64 {
        self.sizes
            .iter()
            .map(|size| size * size.saturating_sub(1) / 2)
            .sum()
    }

    fn round(&mut self) {
        let (mut sources, mut targets) = (
            UnionFind::new(self.class.len()),
            UnionFind::new(self.class.len()),
        );
        let mut groups = FxHashMap::default();
        for t in &self.transitions {
            let key = (
                self.class[t.from as usize],
                t.label,
                self.class[t.to as usize],
            );
            let first = groups.entry(key).or_insert((t.from, t.to));
            *first = (sources.unite(first.0, t.from), targets.unite(first.1, t.to));
        }

        // For each pair of components, the class being filled and how far its intervals reach.
        let mut filling = FxHashMap::default();
        let mut sizes = Vec::new();
        for (state, class) in (0..)
            .zip(&mut self.class)
            .filter(|(_, class)| **class != NONE)
        {
            let interval = self.intervals[state as usize];
            let (id, reach) = filling
                .entry((sources.root(state), targets.root(state)))
                .or_insert((0, 0));
            if *reach <= interval.inf {
                *id = sizes.len();
                sizes.push(0);
            }
            *reach = interval.sup.max(*reach);
            *class = *id as u32;
            sizes[*id] += 1;
        }

        self.sizes.clear();
        let keep = |size: u64| {
            self.sizes.extend((size > 1).then_some(size));
            if size > 1 {
                self.sizes.len() as u32 - 1
            } else {
                NONE
            }
        };
        let number: Vec<u32> = sizes.into_iter().map(keep).collect();
        self.class
            .iter_mut()
            .filter(|class| **class != NONE)
            .for_each(|class| *class = number[*class as usize]);
        self.transitions
            .retain(|t| self.class[t.from as usize] != NONE && self.class[t.to as usize] != NONE);
    }
}

/// Each state's parent, which is never greater than the state.
struct UnionFind(Vec<State>);

impl UnionFind {
    fn new(n: usize) -> Self {
        UnionFind((0..n as State).collect())
    }

    fn root(&mut self, mut state: State) -> State {
        while self.0[state as usize] != state {
            let grandparent = self.0[self.0[state as usize] as usize];
            self.0[state as usize] = grandparent;
            state = grandparent;
        }
        state
    }

    /// Joins two sets, and gives their root.
    fn unite(&mut self, a: State, b: State) -> State {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b) as usize] = a.min(b);
        a.min(b)
    }
}
