//! Merges states that have the very same transitions, again and again.
//!
//! Two such states meet after one step, so they are no pair of a cycle, and a cycle of pairs stays one in the folded
//! graph. An automaton that remembers only its last few symbols folds to a single state.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::automaton::{Rows, State, Step};

/// A round must remove this share of the transitions to earn another, which makes the whole O(m).
const WORTHWHILE: usize = 32;

/// The folded graph, and where each state went. States keep the order of their first members.
pub(super) fn fold(steps: &Rows<Step>) -> (Rows<Step>, Vec<State>) {
    let (mut folded, first) = round(steps);
    let (mut images, mut before) = (vec![first], steps.items().len());
    while before - folded.items().len() > before / WORTHWHILE {
        before = folded.items().len();
        let (next, image) = round(&folded);
        folded = next;
        images.push(image);
    }
    let composed = images.into_iter().rev().reduce(|later, mut image| {
        image.iter_mut().for_each(|state| *state = later[*state as usize]);
        image
    });
    (folded, composed.unwrap_or_default())
}

fn round(steps: &Rows<Step>) -> (Rows<Step>, Vec<State>) {
    let hash = |&state: &State| FxBuildHasher.hash_one(&steps[state]);
    let mut firsts = HashTable::with_capacity(steps.len());
    let (mut image, mut kept) = (Vec::with_capacity(steps.len()), Vec::new());
    for state in steps.ids() {
        let first = *firsts.entry(hash(&state), |&other| steps[other] == steps[state], hash).or_insert(state).get();
        image.push(if first == state { kept.len() as State } else { image[first as usize] });
        kept.extend((first == state).then_some(state));
    }
    let mut folded = Rows::default();
    for state in kept {
        folded.push(steps[state].iter().map(|step| Step { state: image[step.state as usize], ..*step }));
    }
    (folded, image)
}
