//! Makes an NFA's sets of states smaller, before it is determinised.
//!
//! In goes an NFA. Out comes one with the same states, starts and language. Two things crowd the
//! sets, and each has its remedy:
//!
//! - **States with the same past** are in a set together or not at all. In `.*(w1|…|wn)` a quarter
//!   of the branches begin alike over DNA. Two states that are entered by the same labels from the
//!   same states are merged, which turns the branches into a trie.
//! - **Chains of ε-moves** put all their later states in a set, as in `(a?){n}`. An ε-move is
//!   replaced by the moves of its target, less those that add nothing: a move on the same symbol
//!   already leads to a state that accepts all that their target does.
//!
//! It takes O(m log m) time, since the copies and the comparisons have budgets.

use rustc_hash::FxHashMap;

use super::{EPSILON, NONE, Nfa, Rows, State, Step};

/// For each state and transition, this many moves may be copied in place of ε-moves.
const COPIES: usize = 8;

/// One move may be compared with the others for this many steps. It also bounds the recursion.
const COMPARISONS: u32 = 64;

/// The transitions and accepting states of the new NFA.
pub(super) struct Slim {
    pub out: Rows<Step>,
    pub accepting: Vec<bool>,
}

impl Slim {
    /// `out` are the transitions of `nfa`. There is no result if neither remedy finds anything.
    pub fn of(nfa: &Nfa, out: &Rows<Step>) -> Option<Slim> {
        let leaders = leaders_by_past(&nfa.starts, out);
        let merged = Slim::merged(out, &nfa.accepting, &leaders);
        let has_merged = (0..).zip(&leaders).any(|(state, &leader)| state != leader);
        merged.pruned().or(has_merged.then_some(merged))
    }

    /// Each leader gets the moves of its followers, and nothing leads to a follower.
    fn merged(out: &Rows<Step>, accepting: &[bool], leaders: &[State]) -> Slim {
        let leader = |state: State| leaders[state as usize];
        let moves = out.entries().map(|(source, step)| {
            let state = leader(step.state);
            (leader(source), Step { state, ..*step })
        });
        let mut merged = Slim {
            out: Rows::default(),
            accepting: vec![false; out.len()],
        };
        for row in Rows::group(out.len(), moves).iter() {
            merged.out.push(sorted_and_distinct(row.to_vec()));
        }
        for state in out.ids().filter(|&state| accepting[state as usize]) {
            merged.accepting[leader(state) as usize] = true;
        }
        merged
    }

    /// Replaces ε-moves by their targets' moves. There is no result if that prunes none of them.
    fn pruned(&self) -> Option<Slim> {
        let forest = EpsilonForest::of(&self.out);
        let mut rows: Vec<Option<Vec<Step>>> = vec![None; self.out.len()];
        let mut accepting = self.accepting.clone();
        let mut copies_left = COPIES * (self.out.len() + self.out.items().len());
        let mut has_pruned = false;
        for &state in &forest.postorder {
            let mut row = Vec::new();
            for &own in &self.out[state] {
                // On a cycle of ε-moves a target has no new row yet, and the move stays.
                let copied = rows[own.state as usize].as_ref();
                let copied = copied.filter(|row| own.label == EPSILON && row.len() <= copies_left);
                let Some(copied) = copied else {
                    row.push(own);
                    continue;
                };
                copies_left -= copied.len();
                accepting[state as usize] |= accepting[own.state as usize];
                for &step in copied {
                    let mut comparisons = COMPARISONS;
                    if self.has_as_good_a_move(state, step, &forest, &mut comparisons) {
                        has_pruned = true;
                    } else {
                        row.push(step);
                    }
                }
            }
            rows[state as usize] = Some(sorted_and_distinct(row));
        }
        let mut out = Rows::default();
        for row in rows {
            out.push(row.unwrap_or_default());
        }
        has_pruned.then_some(Slim { out, accepting })
    }

    /// Whether `state` is known to read the symbol of `step`, and then to accept all that the target
    /// of `step` does.
    fn has_as_good_a_move(
        &self,
        state: State,
        step: Step,
        forest: &EpsilonForest,
        comparisons: &mut u32,
    ) -> bool {
        if step.label == EPSILON {
            return false;
        }
        let row = &self.out[state];
        let first = row.partition_point(|own| own.label < step.label);
        for own in row[first..]
            .iter()
            .take_while(|own| own.label == step.label)
        {
            if *comparisons == 0 {
                return false;
            }
            *comparisons -= 1;
            if self.accepts_all_of(own.state, step.state, forest, comparisons) {
                return true;
            }
        }
        false
    }

    /// Whether `greater` is known to accept every word that `lesser` does.
    fn accepts_all_of(
        &self,
        greater: State,
        lesser: State,
        forest: &EpsilonForest,
        comparisons: &mut u32,
    ) -> bool {
        if forest.leads(greater, lesser) {
            return true;
        }
        if self.accepting[lesser as usize] && !self.accepting[greater as usize] {
            return false;
        }
        let mut steps = self.out[lesser].iter();
        steps.all(|&step| self.has_as_good_a_move(greater, step, forest, comparisons))
    }
}

fn sorted_and_distinct(mut steps: Vec<Step>) -> Vec<Step> {
    steps.sort_unstable();
    steps.dedup();
    steps
}

/// For each state, one that the same words lead to. A start is its own leader.
fn leaders_by_past(starts: &[State], out: &Rows<Step>) -> Vec<State> {
    let reversed = out
        .entries()
        .map(|(state, step)| (step.state, Step { state, ..*step }));
    let incoming = Rows::group(out.len(), reversed);
    let mut leaders: Vec<State> = out.ids().collect();
    let mut is_queued = vec![false; out.len()];
    let mut queue = starts.to_vec();
    for &start in starts {
        is_queued[start as usize] = true;
    }
    // Breadth first, so that most predecessors have their leaders already.
    let mut first_with_past: FxHashMap<Vec<Step>, State> = FxHashMap::default();
    let mut done = 0;
    while let Some(&state) = queue.get(done) {
        if done >= starts.len() {
            let past = incoming[state].iter().map(|step| Step {
                state: leaders[step.state as usize],
                ..*step
            });
            let past = sorted_and_distinct(past.collect());
            leaders[state as usize] = *first_with_past.entry(past).or_insert(state);
        }
        done += 1;
        for step in &out[state] {
            if !std::mem::replace(&mut is_queued[step.state as usize], true) {
                queue.push(step.state);
            }
        }
    }
    leaders
}

/// A depth-first search along the ε-moves.
struct EpsilonForest {
    postorder: Vec<State>,
    /// Each state's index in `postorder`, and the first index of its subtree.
    last: Vec<u32>,
    first: Vec<u32>,
}

impl EpsilonForest {
    fn of(out: &Rows<Step>) -> Self {
        let targets = |state: State| {
            let row = &out[state];
            let first = row.partition_point(|step| step.label != EPSILON);
            row[first..].iter().map(|step| step.state)
        };
        let mut is_entered = vec![false; out.len()];
        for target in out.ids().flat_map(targets) {
            is_entered[target as usize] = true;
        }
        let mut forest = EpsilonForest {
            postorder: Vec::new(),
            last: vec![NONE; out.len()],
            first: vec![NONE; out.len()],
        };
        // A search from the head of a chain keeps the chain in one tree.
        let heads = out.ids().filter(|&state| !is_entered[state as usize]);
        for root in heads.chain(out.ids()) {
            let mut path = Vec::new();
            let mut next = Some(root);
            loop {
                if let Some(state) = next.filter(|&state| forest.first[state as usize] == NONE) {
                    forest.first[state as usize] = forest.postorder.len() as u32;
                    path.push((state, targets(state)));
                }
                let Some((state, targets_left)) = path.last_mut() else {
                    break;
                };
                next = targets_left.next();
                if next.is_none() {
                    forest.last[*state as usize] = forest.postorder.len() as u32;
                    forest.postorder.push(*state);
                    path.pop();
                }
            }
        }
        forest
    }

    /// Whether `to` lies in the subtree of `from`, so that ε-moves alone lead there.
    fn leads(&self, from: State, to: State) -> bool {
        let subtree = self.first[from as usize]..=self.last[from as usize];
        subtree.contains(&self.last[to as usize])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Alphabet, StateNames, Transition};
    use crate::format::{ReadOptions, read};
    use crate::limits::Limits;
    use crate::numbers::MB;

    #[test]
    fn slimming_keeps_the_language() {
        let limits = Limits::default();
        let mut rng = fastrand::Rng::with_seed(1);
        let mut slimmed = 0;
        for _ in 0..10_000 {
            let count = rng.u32(2..9);
            let transition = |_| Transition {
                from: rng.u32(..count),
                label: [0, 0, 1, EPSILON, EPSILON][rng.usize(..5)],
                to: rng.u32(..count),
            };
            let nfa = Nfa {
                transitions: (0..2 * count).map(transition).collect(),
                alphabet: Alphabet::new(vec!["a".into(), "b".into()]),
                names: StateNames::Numbers,
                starts: (0..rng.u32(1..3)).collect(),
                accepting: (0..count).map(|_| rng.u8(..3) == 0).collect(),
            };
            if let Some(slim) = Slim::of(&nfa, &nfa.outgoing()) {
                let found = nfa.determinize_slim(&slim, &limits).unwrap().minimize();
                assert_eq!(
                    found,
                    nfa.determinize(&limits).unwrap().minimize(),
                    "{nfa:?}"
                );
                slimmed += 1;
            }
        }
        assert!(slimmed > 2000, "{slimmed}");
    }

    /// The memory limit counts all the work of the subset construction.
    #[test]
    fn crowded_sets_take_linear_work() {
        let limits = Limits {
            memory_bytes: 16 * MB,
            ..Limits::default()
        };
        let minimal = |regex: &str| {
            let nfa = read(regex, &ReadOptions::default()).unwrap().nfa;
            nfa.determinize(&limits).unwrap().minimize()
        };
        assert_eq!(minimal("(a?){4000}"), minimal("a{0,4000}"));
        assert_eq!(minimal("((ab)?){4000}"), minimal("(ab){0,4000}"));
        assert_eq!(minimal("(a*b*){2000}").state_count(), 4000);

        let mut rng = fastrand::Rng::with_seed(1);
        let mut word = |_| String::from_iter((0..12).map(|_| ['A', 'C', 'G', 'T'][rng.usize(..4)]));
        let words: Vec<String> = (0..1000).map(&mut word).collect();
        let dfa = minimal(&format!("[ACGT]*({})", words.join("|")));
        for (at, other) in (1000..2000).map(word).enumerate() {
            for text in [other.clone(), other + &words[at]] {
                let symbols: Vec<_> = text
                    .chars()
                    .map(|c| "ACGT".find(c).unwrap() as u32)
                    .collect();
                let is_accepted = dfa.is_accepting(dfa.run(0, &symbols).unwrap());
                assert_eq!(is_accepted, words.iter().any(|word| text.ends_with(word)));
            }
        }
    }
}
