//! Every writer's output is detected, and reads back as the same language.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::automaton::{Nfa, NfaBuilder, State};
use crate::format::*;

#[rustfmt::skip]
const HOSTILE: &[&str] = &[
    "<script>", "a\"b", "50%", "\\input{x}", "#", "start:", "a b", " ", ",", "a,b", "ε", "λ", "eps", "<eps>", "&", "&amp;",
    "[0-9]", "a-z", "{q0,q1}", "=1+1", "-", "∅", "*", "@", ">", "->", "→q", "a/0", "a|b", "|", ";", "\n", "\t", "\r",
    "\u{a0}", "\u{feff}", "\u{1b}[2J", "\\N", "\\", "'", "\"", "accept", "start", "digraph", "node", "regex", "none", "é",
    "transitions", "initial_state", "007", "-1", "Infinity", "@0@", "(", "x:y", "]]>", "😀", "final", "δ", "state",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![
        3 => prop::sample::select(HOSTILE).prop_map(String::from),
        1 => prop::collection::vec(any::<char>(), 1..3).prop_map(String::from_iter),
    ]
}

fn names() -> impl Strategy<Value = Vec<String>> {
    let run = |names: &str| Just(names.split(' ').map(String::from).collect::<Vec<_>>());
    prop_oneof![3 => prop::collection::vec(name(), 1..5), 1 => run("a b c d e f"), 1 => run("0 1 2 10")]
}

prop_compose! {
    fn automaton()(
        states in names(),
        symbols in names(),
        starts in prop::collection::vec(0..60_usize, 1..3),
        finals in prop::collection::vec(0..60_usize, 0..3),
        edges in prop::collection::vec((0..60_usize, 0..70_usize, 0..60_usize), 0..12),
        reversed: bool,
    ) -> Nfa {
        let mut builder = NfaBuilder::default();
        let ids: Vec<State> = states.iter().map(|name| builder.state(name)).collect();
        let state = |pick: usize| ids[pick % ids.len()];
        starts.into_iter().for_each(|pick| builder.start(state(pick)));
        finals.into_iter().for_each(|pick| builder.accept(state(pick)));
        for (from, pick, to) in edges {
            let label = builder.symbol(if pick < 60 { &symbols[pick % symbols.len()] } else { "" });
            builder.transition(state(from), label, state(to));
        }
        let mut nfa = builder.finish();
        if reversed {
            nfa.set_order(&nfa.alphabet.names().iter().rev().cloned().collect::<Vec<_>>()).unwrap();
        }
        nfa
    }
}

/// Everything about an automaton but the numbers of its states.
fn drawing(nfa: &Nfa) -> impl PartialEq + std::fmt::Debug + '_ {
    let states =
        (0..nfa.state_count() as State).map(|s| (nfa.name(s), nfa.starts.contains(&s), nfa.accepting[s as usize]));
    let edges = nfa.transitions.iter().map(|t| (nfa.name(t.from), nfa.label(t.label), nfa.name(t.to)));
    (states.collect::<BTreeSet<_>>(), edges.collect::<BTreeSet<_>>(), &nfa.alphabet)
}

/// The minimum DFA, numbered in an order that depends on the language alone.
pub(super) fn language(nfa: &Nfa) -> Vec<(bool, BTreeMap<String, usize>)> {
    let minimal = nfa.determinize(&Default::default()).unwrap().minimize();
    let mut queue = Vec::from_iter(minimal.start);
    let mut rows = Vec::new();
    while let Some(&state) = queue.get(rows.len()) {
        let steps: BTreeMap<_, _> =
            minimal.out[state].iter().map(|s| (nfa.label(s.label).to_owned(), s.state)).collect();
        let number = |(symbol, target)| {
            if !queue.contains(&target) {
                queue.push(target);
            }
            (symbol, queue.iter().position(|&known| known == target).unwrap())
        };
        rows.push((minimal.accepting[state as usize], steps.into_iter().map(number).collect()));
    }
    rows
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn writers_round_trip(nfa in automaton()) {
        for format in [Format::Text, Format::EdgeList] {
            let text = match write(&nfa, format, &WriteOptions::default()) {
                Ok(text) => text,
                Err(error) => {
                    prop_assert!(matches!(format, Format::EdgeList | Format::Jflap | Format::Att), "{error}");
                    continue;
                }
            };
            let parsed = read_bytes(text.as_bytes(), &ReadOptions::default());
            let parsed = parsed.map_err(|error| TestCaseError::fail(format!("{error}\n{text}")))?;
            prop_assert_eq!(parsed.format, format, "{}", text);
            prop_assert_eq!(language(&parsed.nfa), language(&nfa), "{}", text);
            if matches!(format, Format::Text | Format::Dot | Format::Json) {
                prop_assert_eq!(drawing(&parsed.nfa), drawing(&nfa), "{}", text);
            }
            if parsed.nfa.alphabet.len() == nfa.alphabet.len() {
                prop_assert_eq!(order_is_lost(&nfa, format), parsed.nfa.alphabet != nfa.alphabet, "{}", text);
            }
        }
    }

    #[test]
    fn labels_and_orders_round_trip(symbols in names()) {
        let symbols = Vec::from_iter(BTreeSet::from_iter(symbols));
        prop_assert_eq!(&parse_label(&show_label(&symbols)).unwrap(), &symbols);
        prop_assert_eq!(&parse_order(&show_order(&symbols)).unwrap(), &symbols);
    }
}
