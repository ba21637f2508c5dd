//! The width of the language: the least co-lex width of any DFA for it.
//!
//! In go a minimum DFA and its verdict. Out come bounds on the width, and states that prove the
//! lower one.
//!
//! The width is the largest k such that k states of the minimum DFA, whose open intervals share a
//! point, lie on equally labelled cycles. Call such a set *entangled*. Among the sets of one size,
//! each symbol takes a set to its image, and the entangled sets are those on a cycle of that graph.
//!
//! The subsets of an entangled set are entangled too. So the candidates of size k + 1 are the
//! unions of two entangled sets of size k that differ only in their last state. That is exponential
//! in k, so the search has a budget. One step of it is about one state or transition looked at.
//!
//! The width is defined in Cotumaccio et al., *Co-lexicographically Ordering Automata and Regular
//! Languages, Part I* (2023). For the problem of finding it, see Becker et al., *On the Complexity
//! of Computing the Co-lexicographic Width of a Regular Language* (2024).

use rustc_hash::FxHashMap;

use super::budget::{Budget, OutOfBudget};
use super::graph::{DepthFirst, shortest_loop};
use super::orbits::{Arrow, Orbits};
use super::square::overlapping_pairs;
use super::witness::Witness;
use crate::automaton::{MinimalDfa, Rows, State, Step, Symbol};
use crate::language::colex::{End, Intervals, deepest};
use crate::limits::Limits;
use crate::progress::{self, Stage};

/// What one state of one candidate set can take in memory, with its share of the tables.
const BYTES_PER_STEP: u64 = 48;

/// Bounds on the width of a language: the least co-lex width of any DFA for it.
///
/// The bounds are equal unless the search ran out of budget. Each accessor takes O(1) time.
/// [`Analysis::language_width`](crate::Analysis::language_width) makes one, and has an example.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct LanguageWidth {
    pub(crate) states: Vec<State>,
    pub(crate) word: Vec<Symbol>,
    pub(crate) at_most: usize,
}

impl LanguageWidth {
    /// The width, if the bounds meet.
    pub fn exact(&self) -> Option<usize> {
        (self.at_least() == self.at_most).then_some(self.at_most)
    }

    /// The lower bound, which is the number of [`states`](Self::states).
    pub fn at_least(&self) -> usize {
        self.states.len()
    }

    /// The upper bound.
    pub fn at_most(&self) -> usize {
        self.at_most
    }

    /// The states of the minimum DFA that prove the lower bound. Their intervals share a point, and
    /// some power of [`word`](Self::word) loops on each. For a Wheeler language it is the start
    /// state alone, if there is one.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The word of which some power loops on each of the states. Empty for a Wheeler language.
    pub fn word(&self) -> &[Symbol] {
        &self.word
    }
}

/// `witness` is that of the verdict. Beyond one pass over the automaton, the search takes at most
/// `budget` steps.
pub(crate) fn language_width(
    dfa: &MinimalDfa,
    intervals: &Intervals,
    witness: Option<&Witness>,
    budget: u64,
    limits: &Limits,
) -> LanguageWidth {
    let Some(witness) = witness else {
        let states: Vec<State> = dfa.start.into_iter().collect();
        return LanguageWidth {
            at_most: states.len(),
            states,
            word: Vec::new(),
        };
    };
    let components = DepthFirst::of(&dfa.out);
    let mut cyclic = intervals.sorted_by(End::Inf);
    cyclic.retain(|&state| components.on_cycle(&dfa.out, state));
    let (u, v) = witness.cycle().states();
    let mut search = WidthSearch {
        dfa,
        intervals,
        budget: Budget::new(budget.min(limits.memory_bytes / BYTES_PER_STEP)),
        bounds: LanguageWidth {
            states: vec![u, v],
            word: witness.gamma().to_vec(),
            at_most: deepest(intervals, &cyclic).len(),
        },
    };
    for label in 0..dfa.alphabet.len() as Symbol {
        search.try_word(&[label]);
    }
    search.try_word(witness.gamma());
    // The bounds are true at every moment, so running out of budget only leaves them apart.
    let outcome = search.grow_sets(&cyclic);
    debug_assert!(outcome.is_err() || search.is_settled());
    search.bounds.states.sort_unstable();
    search.bounds
}

struct WidthSearch<'a> {
    dfa: &'a MinimalDfa,
    intervals: &'a Intervals,
    budget: Budget,
    bounds: LanguageWidth,
}

impl WidthSearch<'_> {
    fn is_settled(&self) -> bool {
        self.bounds.exact().is_some()
    }

    /// Raises the lower bound by the states on which some power of `word` loops, if the budget
    /// allows.
    fn try_word(&mut self, word: &[Symbol]) {
        let n = self.dfa.state_count();
        if self.budget.spend(n as u64 * word.len() as u64).is_err() {
            return;
        }
        let mut function = Vec::new();
        for from in self.dfa.out.ids() {
            if let Some(to) = self.dfa.run(from, word) {
                function.push(Arrow { from, to });
            }
        }
        let orbits = Orbits::new(n).of(&mut function);
        self.raise_lower_bound(&deepest(self.intervals, orbits.items()), word);
    }

    fn raise_lower_bound(&mut self, entangled: &[State], word: &[Symbol]) {
        if entangled.len() > self.bounds.at_least() {
            self.bounds.states = entangled.to_vec();
            self.bounds.word = word.to_vec();
        }
    }

    /// Goes up one size at a time, until the bounds meet. `cyclic` lists the states that lie on
    /// cycles, by increasing infimum.
    fn grow_sets(&mut self, cyclic: &[State]) -> Result<(), OutOfBudget> {
        if self.is_settled() {
            return Ok(());
        }
        // Each candidate is sorted.
        let mut candidates = Rows::default();
        for (u, v) in overlapping_pairs(self.intervals, cyclic) {
            self.budget.spend(2)?;
            candidates.push([u.min(v), u.max(v)]);
        }
        let mut size = 2;
        loop {
            progress::advance(Stage::LanguageWidth, || {
                let (least, most) = (self.bounds.at_least(), self.bounds.at_most);
                format!("from {least} to {most}, trying sets of {size} states")
            });
            let sets = self.entangled(&candidates)?;
            // A *family* is the sets that differ only in their last state. An entangled set with j
            // more states has j + 1 subsets in one family, which bounds the width.
            let families: Vec<_> = sets
                .chunk_by(|a, b| a[..size - 1] == b[..size - 1])
                .collect();
            let largest_family = families
                .iter()
                .map(|family| family.len())
                .max()
                .unwrap_or(0);
            self.bounds.at_most = self.bounds.at_most.min(size - 1 + largest_family);
            if self.is_settled() {
                return Ok(());
            }
            assert!(
                self.bounds.at_least() < self.bounds.at_most,
                "the bounds have crossed"
            );

            let mut larger = Rows::default();
            for family in families {
                self.add_unions(family, &mut larger)?;
            }
            candidates = larger;
            size += 1;
        }
    }

    /// Adds the union of each two sets of `family` whose last states overlap. Intervals that
    /// overlap two by two share a point.
    fn add_unions(
        &mut self,
        family: &[&[State]],
        unions: &mut Rows<State>,
    ) -> Result<(), OutOfBudget> {
        let size = family[0].len();
        for (at, set) in family.iter().enumerate() {
            self.budget
                .spend((family.len() - at) as u64 * (size as u64 + 1))?;
            let own_last = self.intervals[set[size - 1]];
            for other in &family[at + 1..] {
                let last = other[size - 1];
                if self.intervals[last].overlaps(own_last) {
                    unions.push(set.iter().copied().chain([last]));
                }
            }
        }
        Ok(())
    }

    /// The candidates that lie on a cycle of sets, in lexicographic order. If there is one, the
    /// lower bound rises to their size.
    fn entangled<'s>(
        &mut self,
        candidates: &'s Rows<State>,
    ) -> Result<Vec<&'s [State]>, OutOfBudget> {
        let graph = self.graph_of_images(candidates)?;
        let components = DepthFirst::of(&graph);
        let mut cyclic: Vec<u32> = graph.ids().collect();
        cyclic.retain(|&id| components.on_cycle(&graph, id));
        if let Some(&id) = cyclic.first() {
            let word = shortest_loop(&graph, id, usize::MAX).expect("the set lies on a cycle");
            self.raise_lower_bound(&candidates[id], &word);
            self.try_word(&word);
        }
        let mut sets: Vec<&[State]> = cyclic.into_iter().map(|id| &candidates[id]).collect();
        sets.sort_unstable();
        Ok(sets)
    }

    /// The graph in which a symbol takes a candidate to its image, if that is a candidate too.
    fn graph_of_images(&mut self, candidates: &Rows<State>) -> Result<Rows<Step>, OutOfBudget> {
        let id_of: FxHashMap<&[State], u32> = candidates.iter().zip(0..).collect();
        let mut graph = Rows::default();
        let mut row = Vec::new();
        let mut image = Vec::new();
        for set in candidates.iter() {
            let steps = &self.dfa.out[set[0]];
            self.budget.spend(set.len() as u64 * steps.len() as u64)?;
            for &Step { label, .. } in steps {
                // If some state cannot read the label, the image is too short to be a candidate.
                image.clear();
                image.extend(set.iter().map_while(|&state| self.dfa.next(state, label)));
                image.sort_unstable();
                if let Some(&state) = id_of.get(&image[..]) {
                    row.push(Step { label, state });
                }
            }
            graph.push(row.drain(..));
        }
        Ok(graph)
    }
}
