//! Merges states that have the very same transitions, again and again.
//!
//! Two such states meet after one step, so they are no pair of a cycle, and a cycle of pairs stays
//! one in the folded graph. An automaton that remembers only its last few symbols folds to a single
//! state.

use crate::automaton::{BATCH, NONE, Rows, State, Step, mix, number_blocks, preload};

/// A round must remove this share of the transitions to be applied, which makes the whole O(m).
const WORTHWHILE: usize = 32;

pub(super) struct Folded<'a> {
    original: &'a Rows<Step>,
    /// Absent if nothing was merged.
    smaller: Option<Rows<Step>>,
    /// Where each state went. States keep the order of their first members.
    pub image: Vec<State>,
}

impl<'a> Folded<'a> {
    pub fn of(original: &'a Rows<Step>) -> Self {
        let (mut folded, mut images) = (
            Folded {
                original,
                smaller: None,
                image: Vec::new(),
            },
            Vec::new(),
        );
        loop {
            let steps = folded.steps();
            let leaders = leaders(steps);
            let removed = steps
                .ids()
                .filter(|&q| leaders[q as usize] != q)
                .map(|q| steps[q].len());
            if removed.sum::<usize>() <= steps.items().len() / WORTHWHILE {
                folded.image = steps.ids().collect();
                break;
            }
            let (kept, image) = number_blocks(steps.ids().map(|state| leaders[state as usize]));
            folded.smaller = Some(steps.renumbered(&kept, &image));
            images.push(image);
        }
        for mut image in images.into_iter().rev() {
            image
                .iter_mut()
                .for_each(|state| *state = folded.image[*state as usize]);
            folded.image = image;
        }
        folded
    }

    pub fn steps(&self) -> &Rows<Step> {
        self.smaller.as_ref().unwrap_or(self.original)
    }
}

/// For each state, an earlier one to merge it with, or else itself.
///
/// States are taken from the last backwards, and each sees the merges of its later successors. So
/// where states are numbered breadth first, one round does the work of many.
fn leaders(steps: &Rows<Step>) -> Vec<State> {
    let mut table = Table(vec![(0, NONE); 2 * steps.len()]);
    let mut twins: Vec<u32> = steps.iter().map(|row| hash(row.iter().copied())).collect();
    for (batch, first) in twins.chunks_mut(BATCH).zip((0..).step_by(BATCH)) {
        table.preload(batch);
        (first..)
            .zip(batch)
            .for_each(|(state, hash)| *hash = table.first_or(*hash, state));
    }
    let mut leaders: Vec<State> = steps.ids().collect();
    let (mut hashes, mut guesses) = (Vec::new(), Vec::new());
    for batch in steps.batches().rev() {
        // The merges within the batch may prove these guesses wrong, but they serve to warm the
        // cache.
        hashes.clear();
        hashes.extend(
            batch
                .clone()
                .filter_map(|state| changed_hash(&steps[state], &leaders)),
        );
        table.preload(&hashes);
        guesses.clear();
        guesses.extend(hashes.iter().filter_map(|&hash| table.first(hash)));
        guesses.extend(batch.clone().map(|state| twins[state as usize]));
        steps.preload(&guesses);
        for state in batch.rev() {
            let (row, twin) = (&steps[state], twins[state as usize]);
            if twin < state && steps[twin] == *row {
                leaders[state as usize] = twin;
            } else if let Some(other) =
                changed_hash(row, &leaders).and_then(|hash| table.first(hash))
                && other < state
                && merged(row, &leaders).eq(steps[other].iter().copied())
            {
                leaders[state as usize] = other;
            }
        }
    }
    leaders
}

fn merged(row: &[Step], leaders: &[State]) -> impl Iterator<Item = Step> {
    row.iter().map(|step| Step {
        state: leaders[step.state as usize],
        ..*step
    })
}

/// The hash of a row after the merges, if they changed it.
fn changed_hash(row: &[Step], leaders: &[State]) -> Option<u32> {
    let changed = row.iter().fold(false, |changed, step| {
        changed | (leaders[step.state as usize] != step.state)
    });
    changed.then(|| hash(merged(row, leaders)))
}

fn hash(row: impl Iterator<Item = Step>) -> u32 {
    (mix(
        row.fold(1, |hash, step| {
            mix(hash, u64::from(step.label) << 32 | u64::from(step.state))
        }),
        0,
    ) >> 32) as u32
}

/// The first state with each hash, by linear probing. Unlike a library's table, its slots can be
/// preloaded. It is at most half full. Two rows with one hash only miss a merge.
struct Table(Vec<(u32, State)>);

impl Table {
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.0.len() as u64) >> 32) as usize
    }

    fn preload(&self, hashes: &[u32]) {
        preload(hashes.iter().map(|&hash| self.0[self.home(hash)].0));
    }

    fn slot(&self, hash: u32) -> usize {
        let mut at = self.home(hash);
        while self.0[at].1 != NONE && self.0[at].0 != hash {
            at = if at + 1 == self.0.len() { 0 } else { at + 1 };
        }
        at
    }

    fn first(&self, hash: u32) -> Option<State> {
        Some(self.0[self.slot(hash)].1).filter(|&state| state != NONE)
    }

    fn first_or(&mut self, hash: u32, state: State) -> State {
        let at = self.slot(hash);
        self.0[at] = (hash, self.0[at].1.min(state));
        self.0[at].1
    }
}
