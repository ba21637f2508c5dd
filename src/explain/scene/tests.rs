//! What the views show, and what they admit to leaving out.

use super::*;
use crate::figure::{Graph, Role};
use crate::format::{ReadOptions, read};
use crate::language::Method;
use crate::limits::Limits;

fn analysis(text: &str) -> Analysis {
    Analysis::of_parsed(
        read(text, &ReadOptions::default()).unwrap(),
        Method::Auto,
        &Limits::PAGE,
        &mut |_| {},
    )
    .unwrap()
}

fn scene(text: &str) -> Scene {
    Scene::new(&analysis(text))
}

type Marked<'a> = Vec<(&'a str, Role)>;

fn highlighted(graph: &Graph) -> (Marked<'_>, Marked<'_>) {
    let nodes = graph.nodes.iter().map(|node| (&*node.label, node.role));
    let edges = graph.edges.iter().map(|edge| (&*edge.label, edge.role));
    (
        nodes.filter(|node| node.1 != Role::Plain).collect(),
        edges.filter(|edge| edge.1 != Role::Plain).collect(),
    )
}

#[test]
fn the_running_example_shows_its_cycle_in_each_view() {
    let scene = scene("ac*|bc*f");
    assert_eq!(
        highlighted(&scene.minimal.graph),
        (
            vec![("q1", Role::U), ("q2", Role::V)],
            vec![("c", Role::U), ("c", Role::V)]
        )
    );
    assert_eq!(
        highlighted(&scene.square.graph),
        (vec![("q1, q2", Role::Both)], vec![("c", Role::Both)])
    );
    let ticks: Vec<String> = scene
        .axis
        .chart
        .ticks
        .iter()
        .map(|tick| format!("{}/{}", tick.period, tick.tail))
        .collect();
    assert_eq!(ticks, ["/ε", "/a", "/b", "c/", "/bf", "c/f"]);
    // The words ε, a, acc, bf and ff.
    let words: [&[_]; 5] = [&[], &[0], &[0, 2, 2], &[1, 3], &[3, 3]];
    assert_eq!(
        words.map(|word| scene.axis.position(word)),
        [0.0, 1.0, 2.5, 4.0, 5.5]
    );
}

#[test]
fn the_users_states_are_marked_with_their_fates() {
    let analysis = analysis("start: s\naccept: p q\ns a p\ns b q\ns c trap\nlost a s\n");
    let mut graph = View::whole(&analysis.input, |_| Default::default()).graph;
    InputMarks::new(&analysis).apply(&mut graph);
    let tags: Vec<_> = graph
        .nodes
        .iter()
        .filter_map(|node| Some((&*node.label, node.tag.as_deref()?)))
        .collect();
    assert_eq!(
        tags,
        [
            ("q", "merges with p"),
            ("trap", "dead"),
            ("lost", "unreachable")
        ]
    );
}

#[test]
fn the_samples_are_the_shortest_words() {
    assert_eq!(scene("ab*|cc").samples[..4], ["a", "ab", "cc", "abb"]);
    assert_eq!(scene("[a-z]{30}").samples.len(), MOST_SAMPLES);
    assert!(scene("∅").samples.is_empty());
}

#[test]
fn large_automata_are_summarised() {
    let scene = scene("(a{500})*");
    assert_eq!(scene.square_size.states, 500 * 499);
    assert!(
        scene
            .minimal
            .caption
            .as_ref()
            .unwrap()
            .contains("of 500 states")
            && scene.axis.caption.is_some()
    );
    assert!(
        scene
            .square
            .caption
            .as_ref()
            .unwrap()
            .contains("of 249,500 pairs; “…” skips some of the cycle")
    );
    assert!(
        scene
            .square
            .graph
            .nodes
            .iter()
            .all(|node| node.role == Role::Both)
    );
}

#[test]
fn every_case_has_a_consistent_scene() {
    for line in include_str!("../../../tests/cases/dfa.jsonl")
        .lines()
        .step_by(6)
    {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let scene = scene(case["input"].as_str().unwrap());
        let drawn = scene.square.graph.nodes.len() as u64;
        assert_eq!(
            scene.square.caption.is_some(),
            drawn < scene.square_size.states,
            "{line}"
        );
        for graph in [&scene.minimal.graph, &scene.square.graph] {
            assert_eq!(highlighted(graph).1.is_empty(), case["wheeler"], "{line}");
        }
    }
}

#[test]
fn the_proof_names_the_loop_that_is_repeated_and_runs_along_the_axis() {
    let proof = scene("ba*|ca*d").summary.proof.unwrap();
    assert_eq!(proof.chain(), "… ≺ baa ≺ caa ≺ ba ≺ ca ≺ b ≺ c");
    // One turn of b does not take c past dbb.
    let proof = scene("cb*|dbbb*e").summary.proof.unwrap();
    assert_eq!((&*proof.gamma, &*proof.sequence[2]), ("bb", "cbb"));
}

#[test]
fn the_two_row_picture_rings_each_crossing_and_exports_names_as_text() {
    use crate::figure::{Point, TwoRowsFigure};
    let nfa = crate::Nfa::new("<s>", [], [("<s>", "a", "50%"), ("50%", "a", "z")]);
    let picture = crate::figure::view::Picture::of(&nfa).unwrap();
    let crossings = |order: [u32; 3]| {
        TwoRowsFigure::new(&picture.in_order(&order), Point::new(400.0, 300.0)).crossings
    };
    assert_eq!(
        [[0, 1, 2], [0, 2, 1]].map(|order| crossings(order).len()),
        [0, 1]
    );
    let rows = picture.in_order(&[0, 2, 1]);
    let svg = rows.printed().svg("title");
    let texts: Vec<String> = roxmltree::Document::parse(&svg)
        .unwrap()
        .descendants()
        .filter_map(|node| node.text().map(String::from))
        .collect();
    assert!(texts.contains(&"<s>".into()) && texts.contains(&"aa".into()));
    assert!(rows.printed().tikz().contains(r"{50\%}"));
}
