//! Slow, plain answers that share no code with the algorithms they check.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::{Dfa, Nfa, Witness};

pub fn step(dfa: &Dfa, state: u32, label: u32) -> Option<u32> {
    dfa.out[state]
        .iter()
        .find(|step| step.label == label)
        .map(|step| step.state)
}

pub fn run(dfa: &Dfa, state: u32, word: &[u32]) -> Option<u32> {
    word.iter()
        .try_fold(state, |state, &label| step(dfa, state, label))
}

fn labels(dfa: &Dfa) -> std::ops::Range<u32> {
    0..dfa.alphabet.len() as u32
}

/// The number of co-lex runs, by whole rounds; `None` if it passes `limit`.
pub fn runs(dfa: &Dfa, limit: usize) -> Option<usize> {
    let Some(start) = dfa.start else {
        return Some(0);
    };
    let mut runs = vec![(None, start)];
    for _ in 0..limit {
        let mut next = vec![(None, start)];
        for label in labels(dfa) {
            next.extend(
                runs.iter()
                    .filter_map(|&(_, state)| Some((Some(label), step(dfa, state, label)?))),
            );
        }
        next.dedup();
        if next == runs || next.len() > limit {
            return (next == runs).then_some(runs.len());
        }
        runs = next;
    }
    None
}

/// Each state's infimum and supremum, backwards, cut at a length that tells all apart.
pub fn ends(dfa: &Dfa) -> Vec<[Vec<u32>; 2]> {
    let n = dfa.state_count();
    let end = |state: u32, sup: bool| {
        let (mut states, mut word) = (BTreeSet::from([state]), Vec::new());
        while word.len() < 4 * n && (sup || !states.contains(&0)) {
            let entering: Vec<_> = dfa
                .transitions()
                .filter(|t| states.contains(&t.to))
                .collect();
            let labels = entering.iter().map(|t| t.label);
            let Some(label) = (if sup { labels.max() } else { labels.min() }) else {
                break;
            };
            states = entering
                .iter()
                .filter(|t| t.label == label)
                .map(|t| t.from)
                .collect();
            word.push(label);
        }
        word
    };
    (0..n as u32)
        .map(|state| [end(state, false), end(state, true)])
        .collect()
}

pub fn same_language(nfa: &Nfa, dfa: &Dfa) -> bool {
    let successors = |set: &BTreeSet<u32>, label: u32| -> BTreeSet<u32> {
        nfa.transitions
            .iter()
            .filter(|t| t.label == label && set.contains(&t.from))
            .map(|t| t.to)
            .collect()
    };
    let close = |mut set: BTreeSet<u32>| loop {
        let more = successors(&set, u32::MAX);
        if more.is_subset(&set) {
            return set;
        }
        set.extend(more);
    };
    let (mut seen, mut todo) = (
        HashSet::new(),
        vec![(close(nfa.starts.iter().copied().collect()), dfa.start)],
    );
    while let Some((set, state)) = todo.pop() {
        if set.iter().any(|&q| nfa.accepting[q as usize])
            != state.is_some_and(|q| dfa.accepting[q as usize])
        {
            return false;
        }
        if seen.insert((set.clone(), state)) {
            todo.extend(labels(dfa).map(|a| {
                (
                    close(successors(&set, a)),
                    state.and_then(|q| step(dfa, q, a)),
                )
            }));
        }
    }
    true
}

/// How many different languages the states of a trimmed DFA accept, by Moore's rounds.
pub fn languages(dfa: &Dfa) -> usize {
    let (mut class, mut count): (Vec<usize>, _) = (
        dfa.accepting
            .iter()
            .map(|&accepts| accepts.into())
            .collect(),
        0,
    );
    loop {
        let mut numbers = HashMap::new();
        let number = |state: u32| {
            let next: Vec<_> = labels(dfa)
                .map(|a| step(dfa, state, a).map(|q| class[q as usize]))
                .collect();
            let fresh = numbers.len();
            *numbers
                .entry((class[state as usize], next))
                .or_insert(fresh)
        };
        class = dfa.out.ids().map(number).collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            return count;
        }
    }
}

/// Checks the definition: the words alternate between two states, and are strictly monotone.
pub fn check_witness(dfa: &Dfa, witness: &Witness) {
    let (alpha, beta, gamma) = (witness.alpha(), witness.beta(), witness.gamma());
    let (u, v) = (run(dfa, 0, alpha).unwrap(), run(dfa, 0, beta).unwrap());
    assert!(u != v && !gamma.is_empty());
    assert_eq!((run(dfa, u, gamma), run(dfa, v, gamma)), (Some(u), Some(v)));
    assert_eq!(witness.cycle().states(), (u, v));
    let backwards = |word: &[u32], turns| {
        word.iter()
            .chain(&gamma.repeat(turns))
            .rev()
            .copied()
            .collect::<Vec<_>>()
    };
    let rising = witness.side() == crate::Side::Below;
    let monotone = |power: usize| {
        let words: Vec<_> = (0..3)
            .flat_map(|round| [alpha, beta].map(|word| backwards(word, round * power)))
            .collect();
        words.windows(2).all(|pair| {
            if rising {
                pair[0] < pair[1]
            } else {
                pair[0] > pair[1]
            }
        })
    };
    assert!(
        monotone(witness.power()) && !monotone(witness.power() - 1),
        "{witness:?}"
    );
}

/// Checks the three axioms, for the order of the states' numbers.
pub fn check_wheeler_order(dfa: &Dfa) {
    assert!(dfa.start.is_none_or(|start| start == 0));
    for (s, t) in dfa
        .transitions()
        .flat_map(|s| dfa.transitions().map(move |t| (s, t)))
    {
        assert!(s.to != 0);
        assert!(s.label >= t.label || s.to < t.to);
        assert!(s.label != t.label || s.from >= t.from || s.to <= t.to);
    }
}

/// The length of a shortest word that loops on two states which `overlap`.
pub fn girth(dfa: &Dfa, overlap: impl Fn(u32, u32) -> bool) -> Option<usize> {
    let n = dfa.state_count() as u32;
    let pairs = (0..n)
        .flat_map(|u| (0..u).map(move |v| (u, v)))
        .filter(|&(u, v)| overlap(u, v));
    let length = |pair| {
        let mut layer = BTreeSet::from([pair]);
        (1..=(n * n) as usize).find(|_| {
            let moves = layer
                .iter()
                .flat_map(|&(u, v)| labels(dfa).map(move |a| step(dfa, u, a).zip(step(dfa, v, a))));
            layer = moves.flatten().collect();
            layer.contains(&pair)
        })
    };
    pairs.filter_map(length).min()
}
