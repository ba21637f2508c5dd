//! Seeded property tests of searching a graph and of locating, against following every path.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{Arrays, GraphSearcher, Locator, Strand, Tokenizer};
use crate::automaton::{Nfa, State, Symbol};
use crate::format::{Pairing, ReadOptions};
use crate::graph::sort::DEFAULT_BUDGET;
use crate::graph::tests::{random_fasta, random_graph};
use crate::graph::{GraphKind, PartialOrder};
use crate::limits::Limits;

fn path_ends(nfa: &Nfa, mut states: BTreeSet<State>, pattern: &[Symbol]) -> BTreeSet<State> {
    for &symbol in pattern {
        let edges = nfa.transitions.iter();
        let taken = edges.filter(|edge| edge.label == symbol && states.contains(&edge.from));
        states = taken.map(|edge| edge.to).collect();
    }
    states
}

fn check_searches(nfa: &Nfa, searcher: &GraphSearcher, rng: &mut Rng) {
    let chains: Vec<&[State]> = searcher.chains().collect();
    let symbols = nfa.alphabet.len() as u32;
    for _ in 0..8 {
        let outside = u32::from(rng.u8(..10) == 0);
        let pattern: Vec<Symbol> = (0..6).map(|_| rng.u32(..symbols + outside)).collect();
        assert_eq!(searcher.steps(&pattern).count(), pattern.len() + 1);
        for (length, ranges) in searcher.steps(&pattern).enumerate() {
            let prefix = &pattern[..length];
            let mut found = BTreeSet::new();
            for range in &ranges {
                let chain = chains[range.chain as usize];
                found.extend(
                    range
                        .positions
                        .clone()
                        .map(|position| chain[position as usize]),
                );
            }
            let all = (0..nfa.state_count() as State).collect();
            assert_eq!(found, path_ends(nfa, all, prefix), "{prefix:?} {nfa:?}");
            assert!(ranges.is_sorted_by(|a, b| a.chain < b.chain));
            assert_eq!(searcher.ranges(prefix), ranges);

            let reached = path_ends(nfa, nfa.starts.iter().copied().collect(), prefix);
            let is_word = reached.iter().any(|&state| nfa.is_accepting(state));
            assert_eq!(searcher.accepts(prefix), is_word, "{prefix:?} {nfa:?}");
        }
    }
}

#[test]
fn the_ranges_hold_exactly_the_ends_of_all_paths() {
    let mut rng = Rng::with_seed(1);
    let limits = Limits::default();
    let mut wheeler_graphs = 0;
    for _ in 0..1500 {
        let nfa = random_graph(&mut rng, 12);
        let searcher = GraphSearcher::new(&nfa, DEFAULT_BUDGET, &limits).unwrap();
        assert_eq!(
            searcher.chains().len(),
            PartialOrder::of(&nfa, &limits).unwrap().width()
        );
        check_searches(&nfa, &searcher, &mut rng);
        if searcher.is_wheeler() {
            wheeler_graphs += 1;
            let all = 0..nfa.state_count() as State;
            let arrival = Arrays::of(&nfa, searcher.order()).step(all, 0).arrival;
            let range = searcher.ranges(&[0]).pop().map(|range| range.positions);
            assert_eq!(arrival.map(|arrival| arrival.range), range);
        }
    }
    assert!((100..1400).contains(&wheeler_graphs), "{wheeler_graphs}");
}

#[test]
fn past_a_limit_each_state_is_a_chain() {
    let edges = [
        ("s", "a", "s"),
        ("s", "a", "t"),
        ("t", "b", "s"),
        ("t", "b", "u"),
    ];
    let nfa = Nfa::new("s", ["u"], edges);
    let no_room = Limits {
        memory_bytes: 1,
        ..Limits::default()
    };
    let searcher = GraphSearcher::new(&nfa, DEFAULT_BUDGET, &no_room).unwrap();
    assert!(searcher.past_limit().is_some());
    assert_eq!(searcher.chains().len(), 3);
    check_searches(&nfa, &searcher, &mut Rng::with_seed(1));
}

#[test]
fn matches_are_those_of_a_scan_and_ranges_those_of_the_paths() {
    let mut rng = Rng::with_seed(2);
    let limits = Limits::default();
    for _ in 0..300 {
        let text = random_fasta(&mut rng);
        let mut paths = GraphKind::Paths
            .read(&text, &ReadOptions::default())
            .unwrap();
        paths
            .nfa
            .prefer_order(&[rng.choice(["A", "T", "G"]).unwrap()]);
        let locator = Locator::new(&paths, &limits).unwrap();
        let searcher = GraphSearcher::new(&paths.nfa, DEFAULT_BUDGET, &limits).unwrap();
        for _ in 0..20 {
            let pattern: String = (0..rng.u8(..4))
                .map(|_| rng.choice(['A', 'T', 'T', 'C']).unwrap())
                .collect();
            let reverse = Pairing::Dna.reverse_complement(&pattern);
            let mut expected = Vec::new();
            for (sequence, string) in text.lines().skip(1).step_by(2).enumerate() {
                for start in 0..=string.len() {
                    for (strand, sought) in
                        [(Strand::Forward, &pattern), (Strand::Reverse, &reverse)]
                    {
                        if string[start..].starts_with(sought) {
                            expected.push((sequence, start, start + sought.len(), strand));
                        }
                    }
                }
            }
            let found = locator.locate(&pattern, true).into_iter();
            let found = Vec::from_iter(found.map(|at| (at.sequence, at.start, at.end, at.strand)));
            assert_eq!(found, expected, "{pattern} {text}");
            expected.retain(|found| found.3 == Strand::Forward);
            assert_eq!(locator.count(&pattern, false), expected.len());

            let symbols = Tokenizer::new(paths.nfa.alphabet()).symbols(&pattern);
            let found = locator.find(&symbols);
            let range = searcher.ranges(&symbols).pop().map(|range| range.positions);
            assert_eq!(
                (found.range, found.accepted),
                (range, searcher.accepts(&symbols))
            );
        }
    }
}

#[test]
fn places_count_characters_in_an_alphabet_of_any_size() {
    let many: String = ('\u{4e00}'..).take(300).collect();
    let locator = Locator::read(&format!("{many}é\né-é"), &ReadOptions::default()).unwrap();
    let places = locator
        .locate("é", false)
        .into_iter()
        .map(|at| (at.sequence, at.start));
    assert_eq!(Vec::from_iter(places), [(0, 300), (1, 0), (1, 2)]);
}
