//! Every writer's output is detected, and reads back as the same language.

use crate::format::label::show_label;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::language;
use crate::automaton::{Alphabet, Nfa, NfaBuilder, State};
use crate::format::*;

#[rustfmt::skip]
const HOSTILE: &[&str] = &[
    "<script>", "a\"b", "50%", "\\input{x}", "#", "start:", "a b", " ", ",", "a,b", "ε", "λ", "eps", "<eps>", "&", "&amp;",
    "[0-9]", "a-z", "{q0,q1}", "=1+1", "-", "∅", "*", "@", ">", "->", "→q", "a/0", "a|b", "|", ";", "\n", "\t", "\r",
    "\u{a0}", "\u{feff}", "\u{1b}[2J", "\\N", "\\", "'", "\"", "accept", "start", "digraph", "node", "regex", "none", "é",
    "transitions", "initial_state", "007", "-1", "Infinity", "@0@", "(", "x:y", "]]>", "😀", "final", "δ", "state",
    "input", "to", "Input a", "p (start)", "$a$", "$", "ɛ", "1..3", "'a'", "a/0.5", "start0", "ENTRY", "a_b", "\\u0020", "type",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![
        3 => prop::sample::select(HOSTILE).prop_map(String::from),
        1 => prop::collection::vec(any::<char>(), 1..3).prop_map(String::from_iter),
    ]
}

fn names() -> impl Strategy<Value = Vec<String>> {
    let run = |names: &str| Just(names.split(' ').map(String::from).collect::<Vec<_>>());
    prop_oneof![3 => prop::collection::vec(name(), 1..5), 1 => run("a b c d e f"), 1 => run("0 1 2 10"), 1 => run("10 3 x")]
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
    let states = (0..nfa.state_count() as State).map(|s| {
        (
            nfa.name(s),
            nfa.starts.contains(&s),
            nfa.accepting[s as usize],
        )
    });
    let edges = nfa
        .transitions
        .iter()
        .map(|t| (nfa.name(t.from), nfa.label(t.label), nfa.name(t.to)));
    (
        states.collect::<BTreeSet<_>>(),
        edges.collect::<BTreeSet<_>>(),
        &nfa.alphabet,
    )
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn writers_round_trip(nfa in automaton()) {
        for format in Format::writable() {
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
            let (mut kept, back) = (nfa.alphabet.names().to_vec(), parsed.nfa.alphabet.names());
            kept.retain(|name| back.contains(name));
            if kept != back || kept.len() == nfa.alphabet.len() {
                prop_assert_eq!(order_is_lost(&nfa, format), kept != back, "{}", text);
            }
        }
    }

    #[test]
    fn a_sentinel_is_the_only_way_out_of_the_source(nfa in automaton()) {
        let text = write(&nfa, Format::EdgeList, &WriteOptions { sentinel: true, ..Default::default() }).unwrap();
        let back = read(&text, &ReadOptions::default()).unwrap().nfa;
        prop_assert_eq!(&back.starts, &[0]);
        let special = back.transitions.iter().filter(|t| t.from == 0 || t.to == 0 || back.label(t.label) == "0");
        prop_assert_eq!(special.map(|t| (t.from, t.label)).collect::<Vec<_>>(), [(0, 0)]);

        let mut renamed = Nfa { starts: vec![back.transitions[0].to], ..back.clone() };
        let name = |number: &String| number.parse::<u32>().unwrap().checked_sub(1).map_or("", |symbol| nfa.label(symbol));
        renamed.alphabet = Alphabet::new(back.alphabet.names().iter().map(|number| name(number).into()).collect());
        prop_assert_eq!(language(&renamed), language(&nfa));
    }

    #[test]
    fn labels_and_orders_round_trip(symbols in names()) {
        let symbols = Vec::from_iter(BTreeSet::from_iter(symbols));
        prop_assert_eq!(&parse_label(&show_label(&symbols)).unwrap(), &symbols);
        prop_assert_eq!(&parse_order(&show_order(&symbols)).unwrap(), &symbols);
    }
}

#[test]
fn positions_round_trip() {
    let options = WriteOptions {
        positions: vec![[50.0, 60.0], [200.0, 90.0]],
        sentinel: false,
    };
    for format in [Format::Jflap, Format::Dot] {
        let text = write(&Nfa::new("p", ["q"], [("p", "a", "q")]), format, &options).unwrap();
        assert_eq!(
            read(&text, &ReadOptions::default()).unwrap().positions,
            [Some([50.0, 60.0]), Some([200.0, 90.0])]
        );
    }
}

#[test]
fn an_automaton_without_states_is_written_as_the_empty_language() {
    for &format in Format::ALL {
        match write(
            &NfaBuilder::default().finish(),
            format,
            &WriteOptions::default(),
        ) {
            Ok(text) => assert_eq!(
                language(&read(&text, &ReadOptions::default()).unwrap().nfa),
                [],
                "{text}"
            ),
            Err(_) => assert!(!format.is_writable()),
        }
    }
}

fn written(text: &str, format: Format) -> crate::error::Result<String> {
    write(
        &super::parsed(text, &[]).nfa,
        format,
        &WriteOptions::default(),
    )
}

#[test]
fn an_edge_list_that_drops_its_only_letter_loses_the_order() {
    let text = "start: s\naccept: p\ns 10 p\ns 3 q\nq ε p\nu x u";
    assert!(order_is_lost(
        &super::parsed(text, &[]).nfa,
        Format::EdgeList
    ));
    let reached = super::parsed(&text.replace("u x u", "s x p"), &[]).nfa;
    assert!(!order_is_lost(&reached, Format::EdgeList));
}

#[test]
fn att_text_is_as_foma_and_hfst_read_it() {
    let text = "states: p q\nstart: q\naccept: p\np ε q\nq a p";
    assert_eq!(
        written(text, Format::Att).unwrap(),
        "0\t1\ta\ta\n1\t0\t@0@\t@0@\n1\n"
    );
    assert_eq!(
        written("start: p\np a p", Format::Att).unwrap(),
        "0\t0\ta\ta\n1\n"
    );
    assert!(written("start: p\np \"@P.X.A@\" p", Format::Att).is_err());
}

#[test]
fn jflap_gets_no_bracket_that_it_would_take_for_a_range() {
    let error = written("start: p\np \"[\" p", Format::Jflap).unwrap_err();
    assert!(error.to_string().contains("“[”"), "{error}");
}
