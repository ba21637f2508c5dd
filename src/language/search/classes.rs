//! Splits the states into classes, such that both halves of any pair on a cycle share one.
//!
//! In go the candidates, in one class. Out come smaller classes, without the states that ended up
//! alone. A pair on a cycle has a successor and a predecessor on that cycle, whose halves share a
//! class too. Two rules follow from that, and are applied in turns.
//!
//! **A round** groups the transitions by source class, label and target class. The halves of a pair
//! on a cycle are left by two transitions of one group, are entered by two of one group, and
//! overlap. So states stay together only if they are connected in each of these three ways. A round
//! takes O(m) time, but it carries a split only one step along the graph.
//!
//! **Propagation** carries it further. Take a small class B, and the states of a class C that have
//! a transition into B. If all their transitions go into B, then a partner of one of them must have
//! a transition into B too, so they form a class of their own. The same holds backwards. A new
//! class is used as B in turn if it is at most half of C, so this takes O(m log n) time. It
//! separates a ring of thousands of layers at once, where rounds would take one for each layer.
//!
//! `lookahead` makes the first split. Any stage of this is sound, so it stops when a turn removes
//! fewer pairs than it costs.

use rustc_hash::FxHashMap;

use super::candidates::Candidates;
use super::lookahead;
use super::shrink::Shrunk;
use super::walk::PAIR_COST;
use crate::automaton::{NONE, Rows, State, Step, Transition};
use crate::language::budget::{Budget, OutOfBudget};
use crate::language::colex::Interval;

/// A turn costs about as much as walking this many pairs for each state and transition.
const TURN_COST: u64 = 4;

pub(super) fn split(
    candidates: Candidates,
    budget: &mut Budget,
) -> Result<Candidates, OutOfBudget> {
    refine(candidates, TURN_COST, budget)
}

/// Goes on until nothing changes.
#[cfg(test)]
pub(super) fn split_fully(candidates: Candidates) -> Candidates {
    refine(candidates, 0, &mut Budget::unlimited()).unwrap()
}

fn refine(
    candidates: Candidates,
    turn_cost: u64,
    budget: &mut Budget,
) -> Result<Candidates, OutOfBudget> {
    // Dropping the transitions between components may have made new twins.
    let shrunk = Shrunk::of(&candidates.out);
    if shrunk.graph().len() < 2 {
        return Ok(Candidates::default());
    }
    let mut classes = Classes::new(shrunk.graph(), hulls(&candidates, &shrunk));
    // All turns together may cost as much as walking every pair would.
    let mut allowance = candidates.pair_count();
    let mut pairs_before = classes.pair_count();
    if let Some(class) = lookahead::classes(shrunk.graph()) {
        classes.start_from(class);
    }
    loop {
        let cost = turn_cost * (classes.transitions.len() + shrunk.graph().len()) as u64;
        budget.spend(PAIR_COST * cost)?;
        classes.round();
        classes.propagate();
        classes.drop_lone_states();
        if pairs_before - classes.pair_count() <= cost || allowance < cost {
            break;
        }
        allowance -= cost;
        pairs_before = classes.pair_count();
    }
    let class_of = |&image: &State| match image {
        NONE => NONE,
        _ => classes.class[image as usize],
    };
    let class: Vec<u32> = shrunk.image.iter().map(class_of).collect();
    Ok(candidates.regroup(&class, classes.sizes.len()))
}

/// For each state of `shrunk`, the least interval that holds those of its members. The candidates
/// are sorted by infimum, so these are too.
fn hulls(candidates: &Candidates, shrunk: &Shrunk) -> Vec<Interval> {
    let mut hulls: Vec<Interval> = Vec::with_capacity(shrunk.graph().len());
    for (&image, &interval) in shrunk.image.iter().zip(&candidates.intervals) {
        if image as usize == hulls.len() {
            hulls.push(interval);
        } else if image != NONE {
            let hull = &mut hulls[image as usize];
            hull.sup = hull.sup.max(interval.sup);
        }
    }
    hulls
}

struct Classes {
    /// By increasing infimum.
    intervals: Vec<Interval>,
    /// Each state's class, or `NONE` for a state that is ruled out.
    class: Vec<u32>,
    sizes: Vec<usize>,
    /// Those between states that have a class.
    transitions: Vec<Transition>,
}

impl Classes {
    fn new(graph: &Rows<Step>, intervals: Vec<Interval>) -> Self {
        let transition =
            |(from, step): (State, &Step)| Transition::from((from, step.label, step.state));
        Classes {
            intervals,
            class: vec![0; graph.len()],
            sizes: vec![graph.len()],
            transitions: graph.entries().map(transition).collect(),
        }
    }

    /// Takes the classes of `lookahead`.
    fn start_from(&mut self, class: Vec<u32>) {
        self.sizes = vec![0; 64];
        for &class in class.iter().filter(|&&class| class != NONE) {
            self.sizes[class as usize] += 1;
        }
        self.class = class;
        self.drop_lone_states();
    }

    fn pair_count(&self) -> u64 {
        self.sizes
            .iter()
            .map(|&size| size as u64 * (size as u64 - 1) / 2)
            .sum()
    }

    fn round(&mut self) {
        let mut as_sources = UnionFind::new(self.class.len());
        let mut as_targets = UnionFind::new(self.class.len());
        let mut first_of_group = FxHashMap::default();
        for &transition in &self.transitions {
            let Transition { from, label, to } = transition;
            let group = (self.class[from as usize], label, self.class[to as usize]);
            let first = first_of_group.entry(group).or_insert(transition);
            as_sources.unite(first.from, from);
            as_targets.unite(first.to, to);
        }

        /// A class that is being filled, and the greatest supremum in it so far.
        #[derive(Default)]
        struct Filling {
            class: usize,
            reach: u32,
        }

        // States come by increasing infimum. One that overlaps nothing before it begins a class.
        let mut filling_by_roots: FxHashMap<(State, State), Filling> = FxHashMap::default();
        self.sizes.clear();
        for (state, class) in (0..).zip(&mut self.class) {
            if *class == NONE {
                continue;
            }
            let interval = self.intervals[state as usize];
            let roots = (as_sources.root(state), as_targets.root(state));
            let filling = filling_by_roots.entry(roots).or_default();
            if filling.reach <= interval.inf {
                filling.class = self.sizes.len();
                self.sizes.push(0);
            }
            filling.reach = filling.reach.max(interval.sup);
            *class = filling.class as u32;
            self.sizes[filling.class] += 1;
        }
    }

    fn propagate(&mut self) {
        let n = self.class.len();
        let classified = self.class.iter().copied().zip(0..);
        let members = Rows::group(
            self.sizes.len(),
            classified.filter(|&(class, _)| class != NONE),
        );
        // A splitter stays a union of classes when it is split itself, which is all that the rule
        // needs.
        let small = members
            .iter()
            .filter(|class| 2 * class.len() <= members.items().len());
        let mut splitters: Vec<Vec<State>> = small.map(<[State]>::to_vec).collect();
        if splitters.is_empty() {
            return;
        }
        let successors = Rows::group(n, self.transitions.iter().map(|t| (t.from, t.to)));
        let predecessors = Rows::group(n, self.transitions.iter().map(|t| (t.to, t.from)));

        // For each neighbour of the splitter, how many transitions join the two. 0 between uses.
        let mut joins = vec![0u32; n];
        let mut neighbours: Vec<State> = Vec::new();
        while let Some(splitter) = splitters.pop() {
            for (outwards, backwards) in
                [(&successors, &predecessors), (&predecessors, &successors)]
            {
                for &neighbour in splitter.iter().flat_map(|&state| &outwards[state]) {
                    if joins[neighbour as usize] == 0 {
                        neighbours.push(neighbour);
                    }
                    joins[neighbour as usize] += 1;
                }
                let is_tied =
                    |&state: &State| joins[state as usize] as usize == backwards[state].len();
                self.split_off(&mut neighbours, is_tied, &mut splitters);
                for neighbour in neighbours.drain(..) {
                    joins[neighbour as usize] = 0;
                }
            }
        }
    }

    /// Makes a new class of the `neighbours` in each class, provided that all of them are tied to
    /// the splitter alone.
    fn split_off(
        &mut self,
        neighbours: &mut [State],
        is_tied: impl Fn(&State) -> bool,
        splitters: &mut Vec<Vec<State>>,
    ) {
        neighbours.sort_unstable_by_key(|&state| self.class[state as usize]);
        let mut rest = &*neighbours;
        while let Some(&first) = rest.first() {
            let old_class = self.class[first as usize];
            let count = rest.partition_point(|&state| self.class[state as usize] == old_class);
            let part;
            (part, rest) = rest.split_at(count);
            let old_size = self.sizes[old_class as usize];
            if count == old_size || !part.iter().all(&is_tied) {
                continue;
            }
            for &state in part {
                self.class[state as usize] = self.sizes.len() as u32;
            }
            self.sizes[old_class as usize] -= count;
            self.sizes.push(count);
            if 2 * count <= old_size {
                splitters.push(part.to_vec());
            }
        }
    }

    /// Rules out the states that are alone in their class, and numbers the other classes anew.
    fn drop_lone_states(&mut self) {
        let mut number = Vec::with_capacity(self.sizes.len());
        for size in std::mem::take(&mut self.sizes) {
            if size > 1 {
                number.push(self.sizes.len() as u32);
                self.sizes.push(size);
            } else {
                number.push(NONE);
            }
        }
        for class in self.class.iter_mut().filter(|class| **class != NONE) {
            *class = number[*class as usize];
        }
        let is_left = |state: State| self.class[state as usize] != NONE;
        self.transitions
            .retain(|t| is_left(t.from) && is_left(t.to));
    }
}

struct UnionFind {
    /// A parent is never greater than its child.
    parents: Vec<State>,
}

impl UnionFind {
    fn new(n: usize) -> Self {
        UnionFind {
            parents: (0..n as State).collect(),
        }
    }

    fn root(&mut self, mut state: State) -> State {
        while self.parents[state as usize] != state {
            let grandparent = self.parents[self.parents[state as usize] as usize];
            self.parents[state as usize] = grandparent;
            state = grandparent;
        }
        state
    }

    fn unite(&mut self, a: State, b: State) {
        let a = self.root(a);
        let b = self.root(b);
        self.parents[a.max(b) as usize] = a.min(b);
    }
}
