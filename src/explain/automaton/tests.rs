//! The frames tell the truth, and their textbook method agrees with the fast one.

use super::*;
use crate::explain::Subject;
use crate::explain::testing::{bare_graph, cases, subject, subject_of, told};
use crate::graph::GraphKind;

fn explanation(subject: &Subject) -> Explanation {
    Explanation::new(&subject.language, subject.sorting().unwrap(), &Limits::PAGE).unwrap()
}

fn names(board: &Board) -> Vec<&str> {
    board
        .rows
        .columns
        .iter()
        .map(|column| &*column.node.label)
        .collect()
}

#[test]
fn the_wheeler_order_keeps_the_blocks_of_every_round_and_the_rules_agree_with_the_answer() {
    for (input, case) in cases(include_str!("../../../tests/cases/graph.jsonl"), 3) {
        let subject = bare_graph(&input);
        let sorting = subject.sorting().unwrap();
        let Some(picture) = &sorting.picture else {
            continue;
        };
        let is_wheeler = case["wheeler_graph"] == true;
        let explanation = explanation(&subject);
        let answer = explanation
            .timeline
            .frames
            .last()
            .unwrap()
            .figures
            .as_ref()
            .unwrap();
        assert_eq!(
            answer.faults.iter().all(Option::is_none),
            is_wheeler,
            "{input}"
        );
        assert_eq!(explanation.partial.is_none(), is_wheeler, "{input}");
        assert!(explanation.timeline.track().is_sorted());
        if is_wheeler {
            for blocks in blocks::rounds(&picture.nfa()) {
                assert!(
                    sorting
                        .order
                        .iter()
                        .map(|&state| blocks[state as usize])
                        .is_sorted(),
                    "{input}"
                );
            }
        }
    }
}

#[test]
fn splitting_ends_on_the_minimum_wheeler_dfa() {
    let mut count = 0;
    for (input, case) in cases(include_str!("../../../tests/cases/dfa.jsonl"), 3) {
        let timeline = explanation(&subject(&input)).timeline;
        if let Some(last) = timeline.frames.iter().rfind(|frame| frame.stage == SPLIT) {
            let board = last.figures.as_ref().unwrap();
            assert_eq!(
                case["wheeler_dfa_states"],
                board.rows.columns.len(),
                "{input}"
            );
            assert_eq!(board.faults, [None, None, None], "{input}");
            count += 1;
        }
    }
    assert!(count > 10);
}

#[test]
fn each_split_has_its_reason() {
    let splits = |text: &str| told(&explanation(&subject(text)).timeline, "Split").join(" ");
    assert!(splits("a|b").contains(
        "State q1 splits in 2, because a and b lead to it, and they end in different letters."
    ));
    assert!(splits("a*").contains("because it is the start, and a leads back to it."));
    assert!(splits("(aa|ca)x|bay").contains("aa and ca lead to it, but ba lies between them"));
}

#[test]
fn the_rules_blame_the_state_that_the_verdict_does() {
    for order in ["a < b < c < f", "a < c < b < f"] {
        let text =
            format!("alphabet: {order}\nstart: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z");
        let subject = subject(&text);
        let sorting = subject.sorting().unwrap();
        let blamed = crate::explain::set_apart(&sorting.clash().unwrap().states[0]);
        let fault = sorting.board().unwrap().faults[1].clone().unwrap();
        assert!(fault.contains(&blamed), "{order}: {fault}");
    }
}

#[test]
fn a_round_says_which_edges_force_it() {
    let explanation = explanation(&subject("ba\naa"));
    assert_eq!(
        told(&explanation.timeline, "Refine")[0],
        "a enters a from ε, and ba from b. Since ε comes before b and the edges may not cross, a comes \
         before ba. Round 1 makes 5 blocks."
    );
    let answer = explanation.timeline.frames.last().unwrap();
    assert_eq!(
        names(answer.figures.as_ref().unwrap()),
        ["ε", "a", "aa", "ba", "b"]
    );
}

#[test]
fn a_pangenome_with_no_wheeler_order_has_a_hasse_diagram_of_its_chains() {
    let subject = subject_of("GATTACA\nGAT-ACA\nCATTAGA", GraphKind::Columns);
    let partial = explanation(&subject).partial.unwrap();
    let hasse = partial.hasse.unwrap();
    let chains = hasse
        .graph
        .nodes
        .iter()
        .filter_map(|node| node.group)
        .max()
        .unwrap()
        + 1;
    assert_eq!(
        (hasse.graph.nodes.len(), partial.width),
        (10, Some(chains as u64))
    );
    let x = |node: usize| hasse.placement.positions[node].x;
    assert!(
        hasse
            .graph
            .edges
            .iter()
            .all(|edge| x(edge.from) < x(edge.to))
    );
}

#[test]
fn a_graph_is_sorted_though_its_language_is_past_a_limit() {
    let mut text = String::from("start: s\naccept: 12\ns a,b s\ns a 0\n");
    for state in 0..12 {
        text += &format!("{state} a,b {}\n", state + 1);
    }
    let mut limits = Limits::PAGE;
    limits.states = 100;
    let parsed = crate::format::read(&text, &Default::default()).unwrap();
    let subject = Subject::new(parsed, None, &limits);
    assert!(subject.scene(&Default::default()).is_err());
    assert!(subject.sorting().unwrap().clash().is_some());
    assert_eq!(
        told(&explanation(&subject).timeline, "Answer"),
        ["This graph has no Wheeler order."]
    );
}
