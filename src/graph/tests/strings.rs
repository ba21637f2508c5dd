use std::collections::BTreeSet;

use fastrand::Rng;

use super::random_fasta;
use crate::automaton::Nfa;
use crate::format::{ReadOptions, read};
use crate::graph::GraphKind;
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, wheeler_order};
use crate::limits::Limits;

const ALIGNMENT: &str = ">a\nGATTACA\n>b\nGAT-ACA\n>c\nCATTAGA";

fn graph(kind: GraphKind, text: &str) -> Nfa {
    kind.read(text, &ReadOptions::default()).unwrap().nfa
}

fn names(nfa: &Nfa) -> Vec<String> {
    (0..nfa.state_count() as u32)
        .map(|state| nfa.name(state).into())
        .collect()
}

fn is_wheeler(nfa: &Nfa) -> bool {
    let outcome = wheeler_order(nfa, DEFAULT_BUDGET, &Limits::default());
    matches!(outcome, Ok(Outcome::Wheeler(_)))
}

#[test]
fn one_alignment_has_five_graphs() {
    for (kind, expected) in [
        (GraphKind::Paths, (21, 20, true)),
        (GraphKind::Trie, (18, 17, true)),
        (GraphKind::DeBruijn { k: 2 }, (10, 13, true)),
        (GraphKind::Columns, (10, 12, false)),
        (GraphKind::Minimal, (13, 14, false)),
    ] {
        let nfa = graph(kind, ALIGNMENT);
        let found = (nfa.state_count(), nfa.transitions.len(), is_wheeler(&nfa));
        assert_eq!(found, expected, "{kind}");
    }
}

#[test]
fn tries_and_de_bruijn_graphs_have_the_edges_of_their_definition() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let text = random_fasta(&mut rng);
        let k = rng.u32(1..5);
        assert!(is_wheeler(&graph(GraphKind::Paths, &text)), "{text}");
        for (kind, k) in [(GraphKind::Trie, u32::MAX), (GraphKind::DeBruijn { k }, k)] {
            let name = |prefix: &str| match &prefix[prefix.len().saturating_sub(k as usize)..] {
                "" => "ε".to_owned(),
                word => word.to_owned(),
            };
            let mut edges = BTreeSet::new();
            let mut accepting = BTreeSet::new();
            for string in text.lines().skip(1).step_by(2) {
                for at in 0..string.len() {
                    edges.insert((name(&string[..at]), &string[at..=at], name(&string[..=at])));
                }
                accepting.insert(name(string));
            }

            let nfa = graph(kind, &text);
            let names = names(&nfa);
            let name = |state: u32| names[state as usize].clone();
            let found = nfa.transitions.iter();
            let mut found = Vec::from_iter(
                found.map(|edge| (name(edge.from), nfa.label(edge.label), name(edge.to))),
            );
            found.sort();
            assert_eq!(found, Vec::from_iter(edges), "{kind} {text}");
            let ends = (0..names.len() as u32).filter(|&state| nfa.is_accepting(state));
            assert_eq!(BTreeSet::from_iter(ends.map(name)), accepting);
            assert!(is_wheeler(&nfa), "{kind} {text}");
        }
    }
}

#[test]
fn names_are_readable_and_distinct() {
    let named = |kind, text| names(&graph(kind, text)).join(" ");
    assert_eq!(named(GraphKind::Paths, ">x y\nAC\n>z\nA"), "ε x:1 x:2 z:1");
    assert_eq!(named(GraphKind::Paths, ">x\nA\n>x\nA"), "ε 1:1 2:1");
    assert_eq!(named(GraphKind::Paths, "ab\n\ncd"), "ε 1:1 1:2 3:1 3:2");
    assert_eq!(named(GraphKind::Trie, "aba"), "ε a ab aba");
    assert_eq!(named(GraphKind::Trie, "εa\nb"), "ε 1:1 1:2 2:1");
    assert_eq!(named(GraphKind::Columns, "A-T\nACT"), "ε A1 T3 C2");
    let long = names(&graph(GraphKind::Trie, &format!(">x\n{}", "A".repeat(33))));
    assert_eq!(long[32..], ["A".repeat(32), "x:33".into()]);
}

#[test]
fn exactly_the_suiting_graphs_can_be_read() {
    for (text, expected) in [
        ("a*b", "minimal"),
        ("a U b", "minimal"),
        ("start: p\naccept: q\np a q", "given minimal"),
        ("S\t1\tAC", "given minimal"),
        ("cat\nhorse", "minimal paths trie de-bruijn"),
        ("banana", "minimal paths trie de-bruijn columns"),
        (ALIGNMENT, "minimal paths trie de-bruijn columns"),
    ] {
        let options = ReadOptions::default();
        let suiting = GraphKind::suiting(&read(text, &options).unwrap());
        assert_eq!(
            Vec::from_iter(suiting.iter().map(|kind| kind.name())).join(" "),
            expected
        );
        for kind in GraphKind::ALL {
            assert_eq!(
                kind.read(text, &options).is_ok(),
                suiting.contains(kind),
                "{kind} {text}"
            );
        }
    }
}
