use std::collections::BTreeSet;

use fastrand::Rng;

use super::random_graph;
use crate::automaton::{Nfa, NfaBuilder, State};
use crate::graph::PartialOrder;
use crate::limits::{Limit, Limits};

/// The (label, source) pairs that enter each state. Starts have the label -2, other sources -1.
fn entries(nfa: &Nfa) -> Vec<Vec<(i64, Option<State>)>> {
    let mut entries = vec![Vec::new(); nfa.state_count()];
    for edge in &nfa.transitions {
        entries[edge.to as usize].push((edge.label.into(), Some(edge.from)));
    }
    for &start in &nfa.starts {
        entries[start as usize].push((-2, None));
    }
    for entry in entries.iter_mut().filter(|entry| entry.is_empty()) {
        entry.push((-1, None));
    }
    entries
}

/// The (label, block) pairs that enter each state.
fn signatures(nfa: &Nfa, block_of: &[usize]) -> Vec<BTreeSet<(i64, Option<usize>)>> {
    let by_block =
        |(label, from): (i64, Option<State>)| (label, from.map(|from| block_of[from as usize]));
    let entries = entries(nfa).into_iter();
    entries
        .map(|entry| entry.into_iter().map(by_block).collect())
        .collect()
}

/// Each state's block, named by its first state, from splitting in whole rounds.
fn blocks_by_rounds(nfa: &Nfa) -> Vec<usize> {
    let mut block_of = vec![0; nfa.state_count()];
    loop {
        let signatures = signatures(nfa, &block_of);
        let first_equal = |own| signatures.iter().position(|other| other == own).unwrap();
        let next: Vec<usize> = signatures.iter().map(first_equal).collect();
        if next == block_of {
            return block_of;
        }
        block_of = next;
    }
}

fn order_by_rounds(nfa: &Nfa, block_of: &[usize]) -> BTreeSet<[usize; 2]> {
    let signatures = signatures(nfa, block_of);
    let pairs = block_of
        .iter()
        .flat_map(|&u| block_of.iter().map(move |&v| [u, v]));
    let mut order: BTreeSet<[usize; 2]> = pairs.filter(|[u, v]| u != v).collect();
    loop {
        let before = order.clone();
        order.retain(|&[u, v]| {
            signatures[u].iter().all(|&(a, from_u)| {
                signatures[v]
                    .iter()
                    .all(|&(b, from_v)| match (from_u, from_v) {
                        (Some(x), Some(y)) if a == b => x == y || before.contains(&[x, y]),
                        _ => a <= b,
                    })
            })
        });
        if order == before {
            return order;
        }
    }
}

/// The blocks less a maximum matching, which is found by plain augmenting paths.
fn width_by_matching(blocks: &[usize], order: &BTreeSet<[usize; 2]>) -> usize {
    fn augment(
        u: usize,
        order: &BTreeSet<[usize; 2]>,
        partners: &mut [Option<usize>],
        seen: &mut BTreeSet<usize>,
    ) -> bool {
        for &[_, v] in order.range([u, 0]..[u + 1, 0]) {
            if seen.insert(v)
                && partners[v].is_none_or(|other| augment(other, order, partners, seen))
            {
                partners[v] = Some(u);
                return true;
            }
        }
        false
    }
    let mut partners = vec![None; blocks.iter().max().unwrap() + 1];
    let is_unmatched = |&&u: &&usize| !augment(u, order, &mut partners, &mut BTreeSet::new());
    blocks.iter().filter(is_unmatched).count()
}

#[test]
fn blocks_covers_and_chains_are_those_of_the_definition() {
    let mut rng = Rng::with_seed(1);
    let limits = Limits::default();
    for case in 0..1500 {
        let nfa = random_graph(&mut rng, if case % 100 == 0 { 140 } else { 12 });
        let found = PartialOrder::of(&nfa, &limits).unwrap();
        let block_of = blocks_by_rounds(&nfa);
        let firsts: Vec<usize> = found.blocks().map(|block| block[0] as usize).collect();
        for (block, &first) in found.blocks().zip(&firsts) {
            let members = (0..).zip(&block_of).filter(|&(_, &its)| its == first);
            assert_eq!(
                block,
                Vec::from_iter(members.map(|(state, _)| state)),
                "{nfa:?}"
            );
        }
        assert_eq!(found.blocks().flatten().count(), nfa.state_count());

        let order = order_by_rounds(&nfa, &block_of);
        let is_before = |u: u32, v: u32| order.contains(&[firsts[u as usize], firsts[v as usize]]);
        let blocks = 0..firsts.len() as u32;
        let pairs = blocks
            .clone()
            .flat_map(|u| blocks.clone().map(move |v| [u, v]));
        let has_between = |u, v| blocks.clone().any(|x| is_before(u, x) && is_before(x, v));
        let covers = Vec::from_iter(pairs.filter(|&[u, v]| is_before(u, v) && !has_between(u, v)));
        assert_eq!(found.covers(&limits).unwrap(), covers, "{nfa:?}");
        assert!(covers.iter().all(|[u, v]| u < v));

        let mut chained = Vec::from_iter(found.chains().flatten().copied());
        chained.sort_unstable();
        assert_eq!(chained, Vec::from_iter(blocks));
        assert!(
            found
                .chains()
                .all(|chain| chain.is_sorted_by(|&u, &v| is_before(u, v)))
        );
        assert_eq!(found.width(), width_by_matching(&firsts, &order), "{nfa:?}");
    }
}

/// A path of `a`-edges, which is an NFA if its start `has_loop`.
fn path(states: usize, has_loop: bool) -> Nfa {
    let mut builder = NfaBuilder::default();
    let a = builder.symbol("a");
    let mut state = builder.state("0");
    builder.start(state);
    if has_loop {
        builder.transition(state, a, state);
    }
    for number in 1..states {
        let next = builder.state(&number.to_string());
        builder.transition(state, a, next);
        state = next;
    }
    builder.finish()
}

#[test]
fn only_an_nfa_is_limited_in_its_blocks() {
    let (limits, states) = (Limits::default(), PartialOrder::MOST_BLOCKS + 1);
    assert_eq!(
        PartialOrder::of(&path(states, false), &limits)
            .unwrap()
            .width(),
        1
    );
    let error = PartialOrder::of(&path(states, true), &limits).unwrap_err();
    assert!(error.cause.contains("limited to 10,000 blocks"), "{error}");
}

#[test]
fn too_many_covers_are_refused_and_the_chains_stay() {
    let limits = Limits {
        states: 3,
        ..Limits::default()
    };
    let order = PartialOrder::of(&path(5, false), &limits).unwrap();
    assert_eq!(
        order.covers(&limits).unwrap_err().limit(),
        Some(Limit::States)
    );
    assert_eq!(order.width(), 1);
}

#[test]
fn a_graph_without_states_has_width_zero() {
    let order = PartialOrder::of(&NfaBuilder::default().finish(), &Limits::default()).unwrap();
    assert_eq!((order.width(), order.blocks().len()), (0, 0));
}
