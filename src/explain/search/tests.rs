//! A search is about the user's own graph, and agrees with following every path.

use super::*;
use crate::explain::testing::{bare_graph, cases, subject, subject_of, told};

const READS: &str = "GATTACA\nGATACA\nCATTAGA";

fn search(subject: &Subject, pattern: &str) -> Search {
    subject.search_engine().unwrap().search(pattern.into())
}

fn reached(search: &Search) -> Vec<&str> {
    let columns = &search.searched.rows.as_ref().unwrap().columns;
    let step = &search.timeline.frames.last().unwrap().figures;
    step.after
        .iter()
        .map(|&place| &*columns[place].node.label)
        .collect()
}

#[test]
fn each_frame_marks_the_targets_of_the_edges_that_it_follows() {
    for (input, _) in cases(include_str!("../../../tests/cases/graph.jsonl"), 9) {
        for pattern in ["0 0 1", "1 0", "2 1 1"] {
            let search = search(&bare_graph(&input), pattern);
            let Some(rows) = &search.searched.rows else {
                continue;
            };
            for frame in &search.timeline.frames[1..] {
                let drawn = frame.figures.drawn_on(rows);
                let followed = drawn
                    .edges
                    .iter()
                    .filter(|edge| edge.emphasis == crate::figure::Emphasis::Strong);
                let mut targets: Vec<usize> = followed.map(|edge| edge.to).collect();
                targets.sort_unstable();
                targets.dedup();
                assert_eq!(targets, frame.figures.after, "{input}");
            }
        }
    }
}

#[test]
fn strings_are_searched_as_their_trie_and_say_how_often_and_where() {
    let search = search(&subject(READS), "AT");
    assert_eq!(reached(&search), ["CAT", "GAT"]);
    assert_eq!(
        told(&search.timeline, "T"),
        ["The edges labelled T lead to 2 states, in one range: CAT to GAT."]
    );
    let matches = search.matches.unwrap();
    assert_eq!((matches.count, &*matches.excerpts[0].places), (3, "at 2"));
    assert_eq!(
        matches.excerpts[0].runs,
        [
            ("G".into(), false),
            ("AT".into(), true),
            ("TACA".into(), false)
        ]
    );
}

#[test]
fn the_graph_of_paths_shows_the_bwt() {
    let search = search(&subject_of("ananab", GraphKind::Paths), "");
    let next_letters: String = search
        .searched
        .prefixes
        .iter()
        .map(|(_, next)| next.as_str())
        .collect();
    assert_eq!(next_letters, "annb$aa");
}

#[test]
fn a_de_bruijn_graph_may_have_what_no_string_has() {
    let search = search(&subject_of(READS, GraphKind::DeBruijn { k: 2 }), "GATTAG");
    assert!(search.occurs);
    assert!(
        search
            .matches
            .unwrap()
            .summary
            .contains("the graph joins pieces")
    );
}

#[test]
fn a_path_through_a_trap_is_shown_but_is_no_occurrence() {
    let subject = subject("start: s\naccept: t\ns b t\ns a trap\ntrap a trap\n");
    let search = search(&subject, "aa");
    assert_eq!((reached(&search), search.occurs), (vec!["trap"], false));
}

#[test]
fn a_word_is_cut_so_that_it_fits_and_no_character_is_dropped() {
    assert!(!search(&subject("^[0-9]+$"), "3.14").accepted);
    let symbols = subject("start: s\naccept: u\ns a t\nt bc u\ns ab v\nv d u\n");
    assert!(search(&symbols, "abc").accepted);
}

#[test]
fn a_read_is_found_on_either_strand() {
    let subject = subject(">one\nAACCGT\n");
    let found = |pattern| {
        let search = search(&subject, pattern);
        (
            search.occurs,
            search.outcome.contains("other strand"),
            search.matches.unwrap().count,
        )
    };
    assert_eq!(
        [found("acc"), found("GGT"), found("TTT")],
        [(true, false, 1), (true, true, 1), (false, false, 0)]
    );
}

#[test]
fn an_automaton_with_an_epsilon_move_or_no_edge_can_be_searched() {
    let search = search(&subject("start: s\naccept: t\ns ε p\np a t\n"), "a");
    assert!(search.accepted && search.searched.description.starts_with("An ε-move"));
    for text in ["∅", "start: s\naccept: s\n"] {
        let search = self::search(&subject(text), "a");
        assert!(!search.occurs && search.searched.sizes.is_empty());
    }
}

#[test]
fn a_letter_outside_the_alphabet_is_named() {
    assert_eq!(
        search(&subject(READS), "TaC").outcome,
        "It is rejected, and occurs nowhere: “a” is not in the alphabet."
    );
}
