mod graphs;
mod replay;

use fastrand::Rng;

use super::violations::Violation;
use super::*;
use crate::limits::Limit;
use graphs::{Draft, arbitrary, betweenness, graph, planted, random_triples};
use replay::{is_wheeler_order, replay, some_permutation_works};

fn outcome(nfa: &Nfa, budget: u64) -> Outcome {
    wheeler_order(nfa, budget, &Limits::default()).unwrap()
}

/// The conflict, if there is one. Either answer is checked.
fn checked(nfa: &Nfa) -> Option<Conflict> {
    match outcome(nfa, DEFAULT_BUDGET) {
        Outcome::Wheeler(order) => {
            assert!(is_wheeler_order(nfa, &order), "{order:?} for {nfa:?}");
            None
        }
        Outcome::NotWheeler(conflict) => {
            replay(nfa, &conflict);
            assert!(conflict.explain(nfa).ends_with('.'));
            Some(conflict)
        }
        Outcome::Unknown => panic!("undecided: {nfa:?}"),
    }
}

fn small_graph(rng: &mut Rng) -> Nfa {
    let states = rng.u32(1..=7);
    let draft = if rng.bool() {
        arbitrary(rng, states)
    } else {
        // One edge more often spoils a Wheeler graph in a way that is hard to see.
        let labels = rng.u32(1..=3);
        let mut draft = planted(rng, states, labels);
        if let Some(&[_, label, to]) = rng.choice(&draft.edges) {
            draft.edges.push([rng.u32(..states), label, to]);
        }
        draft
    };
    draft.shuffled(rng)
}

#[test]
fn small_graphs_agree_with_all_permutations() {
    let mut rng = Rng::with_seed(1);
    let mut kinds = Vec::new();
    for _ in 0..4000 {
        let nfa = small_graph(&mut rng);
        let states = (0..nfa.state_count() as State).collect();
        let exists = some_permutation_works(&nfa, &nfa.transitions, states);
        let kind = checked(&nfa).map(|conflict| conflict.kind());
        assert_eq!(kind.is_none(), exists, "{nfa:?}");
        if !kinds.contains(&kind) {
            kinds.push(kind);
        }
    }
    assert_eq!(kinds.len(), 6, "all answers but NoOrder occur: {kinds:?}");
}

#[test]
fn a_planted_order_is_always_found() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..400 {
        let (states, labels) = (rng.u32(1..80), rng.u32(1..=4));
        let nfa = planted(&mut rng, states, labels).shuffled(&mut rng);
        assert_eq!(checked(&nfa), None);
    }
}

#[test]
fn conflicts_in_larger_graphs_replay() {
    let mut rng = Rng::with_seed(3);
    let mut conflicts = 0;
    for _ in 0..1000 {
        let (states, labels) = (rng.u32(8..20), rng.u32(1..=4));
        let mut draft = planted(&mut rng, states, labels);
        let [from, ..] = *rng.choice(&draft.edges).unwrap();
        let [_, label, to] = *rng.choice(&draft.edges).unwrap();
        draft.edges.push([from, label, to]);
        conflicts += usize::from(checked(&draft.shuffled(&mut rng)).is_some());
    }
    assert!(conflicts > 200, "{conflicts}");
}

#[test]
fn tries_with_long_repeats_are_sorted_by_their_words() {
    let mut rng = Rng::with_seed(10);
    let (mut by_doubling, mut conflicts) = (0, 0);
    for round in 0..200 {
        // Long branches that are nearly all one label share long stretches of their words.
        let mut draft = Draft::default();
        draft.add_state();
        let rarity = rng.u32(2..100);
        while draft.states < 150 {
            let label = u32::from(rng.u32(..rarity) == 0);
            let back = if rng.u32(..20) == 0 {
                rng.u32(..draft.states)
            } else {
                0
            };
            let from = draft.states - 1 - back;
            if draft.edges.iter().all(|edge| edge[..2] != [from, label]) {
                let to = draft.add_state();
                draft.edges.push([from, label, to]);
            }
        }
        let is_trie = round % 2 == 0;
        if !is_trie {
            let [_, label, to] = *rng.choice(&draft.edges).unwrap();
            draft.edges.push([draft.states - 1, label, to]);
        }
        let nfa = draft.shuffled(&mut rng);
        let graph = Graph::new(&nfa, graph::entries(&nfa));
        if let Some(sorted) = doubling::sort_by_words(&graph).filter(|_| is_trie) {
            assert_eq!(sorted.order, refine::refine(&graph).order);
            by_doubling += 1;
        }
        let conflict = checked(&nfa);
        assert!(!is_trie || conflict.is_none());
        conflicts += usize::from(conflict.is_some());
    }
    assert!(
        by_doubling > 50 && conflicts > 50,
        "{by_doubling} and {conflicts}"
    );
}

#[test]
fn betweenness_needs_the_search() {
    let mut rng = Rng::with_seed(4);
    let (mut orders, mut searched) = (0, 0);
    for _ in 0..250 {
        let count = rng.usize(3..7);
        let triples = random_triples(&mut rng, 5, count);
        match checked(&betweenness(5, &triples).shuffled(&mut rng)) {
            None => orders += 1,
            Some(conflict) => searched += usize::from(conflict.kind() == ConflictKind::NoOrder),
        }
    }
    assert!(orders > 10 && searched > 10, "{orders} and {searched}");
}

#[test]
fn a_failed_search_includes_the_edges_that_force_an_order() {
    let mut rng = Rng::with_seed(11);
    let mut with_root = 0;
    for _ in 0..150 {
        let mut draft = betweenness(5, &random_triples(&mut rng, 5, 2));
        let root = draft.add_state();
        draft.edges.extend((0..5).map(|tied| [root, 2, tied]));
        // The root comes first, so a state that shares a target with it is forced before another.
        for (label, [early, late, _]) in (3..).zip(random_triples(&mut rng, 5, 3)) {
            let (shared, other) = (draft.add_state(), draft.add_state());
            draft.edges.push([root, label, shared]);
            draft.edges.push([early, label, shared]);
            draft.edges.push([late, label, other]);
        }
        let nfa = draft.shuffled(&mut rng);
        let Some(conflict) = checked(&nfa) else {
            continue;
        };
        let is_root = |&state: &State| nfa.transitions.iter().all(|edge| edge.to != state);
        let has_root = conflict.states().iter().any(is_root);
        with_root += usize::from(conflict.kind() == ConflictKind::NoOrder && has_root);
    }
    assert!(with_root > 10, "{with_root}");
}

#[test]
fn a_failed_search_names_only_the_edges_that_it_needs() {
    // The first four triples go round in a circle. The last two do no harm.
    let triples = [
        [0, 1, 2],
        [1, 2, 3],
        [2, 3, 4],
        [3, 4, 0],
        [0, 5, 6],
        [5, 6, 7],
    ];
    let nfa = betweenness(8, &triples).shuffled(&mut Rng::with_seed(5));
    let Outcome::NotWheeler(conflict) = outcome(&nfa, DEFAULT_BUDGET) else {
        panic!("no order exists");
    };
    assert_eq!(conflict.kind(), ConflictKind::NoOrder);
    for dropped in 0..conflict.edges().len() {
        let mut rest = conflict.edges().to_vec();
        rest.remove(dropped);
        let states = conflict.states().to_vec();
        assert!(some_permutation_works(&nfa, &rest, states));
    }
    assert!(conflict.edges().iter().all(|edge| edge.label < 4));
}

#[test]
fn a_small_budget_gives_unknown_and_never_a_wrong_answer() {
    let mut rng = Rng::with_seed(6);
    let mut unknown = 0;
    for _ in 0..30 {
        let triples = random_triples(&mut rng, 5, 4);
        let nfa = betweenness(5, &triples).shuffled(&mut rng);
        for budget in [0, 300, 450, 600, 1000, u64::MAX] {
            match outcome(&nfa, budget) {
                Outcome::Wheeler(order) => assert!(is_wheeler_order(&nfa, &order)),
                Outcome::NotWheeler(conflict) => replay(&nfa, &conflict),
                Outcome::Unknown => {
                    assert_ne!(budget, u64::MAX);
                    unknown += 1;
                }
            }
        }
    }
    assert!(unknown > 30, "{unknown}");
}

#[test]
fn the_memory_limit_bounds_the_pairs() {
    let mut rng = Rng::with_seed(7);
    let triples = random_triples(&mut rng, 30, 60);
    let limits = Limits {
        memory_bytes: 1000,
        ..Limits::default()
    };
    let nfa = betweenness(30, &triples).shuffled(&mut rng);
    let error = wheeler_order(&nfa, DEFAULT_BUDGET, &limits).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Memory));
}

#[test]
fn large_plain_shapes_need_no_budget() {
    const STATES: u32 = 5000;
    let mut rng = Rng::with_seed(8);
    let shape = |edge: &mut dyn FnMut(u32) -> [u32; 3]| Draft {
        states: STATES,
        starts: Vec::new(),
        edges: (1..STATES).map(edge).collect(),
    };
    let shapes = [
        ("star", shape(&mut |at| [0, 0, at])),
        ("funnel", shape(&mut |at| [at, 0, 0])),
        ("path", shape(&mut |at| [at - 1, 0, at])),
        ("tree", shape(&mut |at| [rng.u32(..at), rng.u32(..2), at])),
        ("comb", shape(&mut |at| [(at - 1) / 2 * 2, 0, at])),
        (
            "zigzag",
            shape(&mut |at| [at / 2 * 2, 0, (at - 1) / 2 * 2 + 1]),
        ),
        ("loops", shape(&mut |at| [at, 0, at])),
    ];
    for (name, draft) in shapes {
        let found = outcome(&draft.shuffled(&mut rng), 0);
        assert!(matches!(found, Outcome::Wheeler(_)), "{name}");
    }
    let ring = shape(&mut |at| [at, 0, at % (STATES - 1) + 1]).shuffled(&mut rng);
    let Outcome::NotWheeler(conflict) = outcome(&ring, 0) else {
        panic!("a ring has no order");
    };
    assert_eq!(conflict.kind(), ConflictKind::Rotation);
    assert!(conflict.explain(&ring).contains("and 4,987 more"));
}

#[test]
fn a_start_comes_before_other_sources() {
    let edges = "s a x, s a y, t a y, u a x";
    assert_eq!(checked(&graph(&[], edges)), None);
    assert!(checked(&graph(&["s"], edges)).is_some());
    assert_eq!(checked(&graph(&["s", "t"], edges)), None);
    assert_eq!(outcome(&graph(&[], ""), 0), Outcome::Wheeler(Vec::new()));
}

#[test]
fn an_epsilon_move_is_refused() {
    let nfa = Nfa::new("s", ["t"], [("s", "", "t")]);
    let error = wheeler_order(&nfa, DEFAULT_BUDGET, &Limits::default()).unwrap_err();
    assert!(error.to_string().contains("from s to t reads ε"));
}

#[test]
fn violations_are_empty_exactly_for_a_wheeler_order() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..2000 {
        let nfa = small_graph(&mut rng);
        let mut order = best_effort_order(&nfa);
        assert_eq!(is_wheeler_order(&nfa, &order), checked(&nfa).is_none());
        for _ in 0..3 {
            let found = violations(&nfa, &order);
            assert_eq!(found.is_empty(), is_wheeler_order(&nfa, &order));
            let other = rng.usize(..order.len());
            order.swap(0, other);
        }
    }
}

#[test]
fn the_best_effort_order_shows_only_the_real_conflict() {
    let nfa = graph(
        &["s"],
        "s a x, s a z, s a y, x c p, y c p, y c q, z c q, p d t, q e t",
    );
    let found = violations(&nfa, &best_effort_order(&nfa));
    assert!(matches!(found[..], [Violation::TwoLabels(_)]), "{found:?}");
}

#[test]
fn violations_are_explained() {
    let nfa = graph(&["s"], "s a x, t a y, x b z");
    let [s, x, t, y, z] = [0, 1, 2, 3, 4];
    let explained = |order: [State; 5]| violations(&nfa, &order)[0].explain(&nfa);
    assert_eq!(
        explained([t, s, y, x, z]),
        "State s is a start, so it must come before t."
    );
    assert_eq!(
        explained([s, x, t, y, z]),
        "No edge enters t, so it must come before x."
    );
    assert_eq!(
        explained([s, t, x, z, y]),
        "State y must come before z, because a enters y, b enters z, and a < b."
    );
    assert_eq!(
        explained([s, t, y, x, z]),
        "Edges with the same label may not cross, but s –a→ x and t –a→ y do: s comes before t, \
         and x after y."
    );
}
