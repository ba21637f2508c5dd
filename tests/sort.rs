//! `wheeler sort`, as a script sees it.

#![cfg(feature = "cli")]

mod support;

use std::collections::HashMap;

use serde_json::{Value, json};
use support::{Run, wheeler};

fn sort(args: &[&str], stdin: &str) -> Run {
    wheeler(&[&["sort"], args].concat(), stdin)
}

/// DOT for edges such as `s a t`, between commas.
fn dot(edges: &str) -> String {
    let line = |edge: &str| {
        let parts: Vec<&str> = edge.split_whitespace().collect();
        format!("{} -> {} [label={}];\n", parts[0], parts[2], parts[1])
    };
    let lines: String = edges.split(',').map(line).collect();
    format!("digraph {{\n{lines}}}\n")
}

fn cases() -> Vec<Value> {
    let lines = include_str!("cases/graph.jsonl").lines();
    lines
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// Checks the axioms on a case, whose lines are `u -> v [label=a];`.
fn assert_wheeler_order(dot: &str, order: &[Value]) {
    let names = order.iter().map(|name| name.as_str().unwrap());
    let place: HashMap<&str, usize> = names.zip(0..).collect();
    let mut edges = Vec::new();
    for line in dot.lines().filter(|line| line.contains("->")) {
        let parts: Vec<&str> = line.split([' ', '=', ']']).collect();
        let label: u32 = parts[4].parse().unwrap();
        edges.push((label, place[parts[0]], place[parts[2]]));
    }
    edges.sort_unstable();
    for two in edges.windows(2) {
        let [(a, _, u), (b, _, v)] = [two[0], two[1]];
        assert!(u < v || (u == v && a == b), "{dot}");
    }
    let mut entered: Vec<usize> = edges.iter().map(|&(_, _, to)| to).collect();
    entered.dedup();
    assert_eq!(entered[0] + entered.len(), order.len(), "{dot}");
}

#[test]
fn every_case_has_its_expected_answer() {
    let cases = cases();
    assert_eq!(cases.len(), 300);
    let mut args = vec!["--json".to_owned()];
    for (number, case) in cases.iter().enumerate() {
        let path = format!("{}/graph-{number}.dot", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, case["input"].as_str().unwrap()).unwrap();
        args.push(path);
    }
    let run = sort(&args.iter().map(String::as_str).collect::<Vec<_>>(), "");
    assert_eq!((run.status, run.out.lines().count()), (1, 300));
    for (case, line) in cases.iter().zip(run.out.lines()) {
        let report: Value = serde_json::from_str(line).unwrap();
        assert_eq!(report["wheeler_graph"], case["wheeler_graph"], "{case}");
        assert_eq!(report["conflict"].is_null(), case["wheeler_graph"]);
        if case["wheeler_graph"] == true {
            let order = report["order"].as_array().unwrap();
            assert_wheeler_order(case["input"].as_str().unwrap(), order);
        }
    }
}

#[test]
fn a_wheeler_graph_comes_with_its_order_and_arrays() {
    let graph = dot("c x d, a y c, a x b, a x b, b x d");
    let run = sort(&["--arrays"], &graph);
    assert_eq!((run.status, run.err.as_str()), (0, ""));
    assert_eq!(
        run.out,
        "a Wheeler graph\n  Order: a < b < d < c\n  I: 10100101\n  O: 00101101\n  L: xyxx\n  C: x: 0, y: 3\n  \
         Read as dot, with 4 states.\n"
    );
    assert_eq!(
        sort(&["--arrays", "--json"], &graph).json().remove(0),
        json!({
            "input": "-", "format": "dot", "wheeler_graph": true, "alphabet": ["x", "y"],
            "states": 4, "order": ["a", "b", "d", "c"], "conflict": null, "notes": [],
            "I": "10100101", "O": "00101101", "L": "xyxx", "C": [0, 3],
        })
    );
}

#[test]
fn numbered_states_go_by_their_numbers() {
    let path: String = (0..120).map(|at| format!("{at} 0 {}\n", at + 1)).collect();
    let edge_list = format!("121 120 0 1\n{path}120\n");
    let names: Vec<String> = (0..=120).map(|number| number.to_string()).collect();
    assert_eq!(
        sort(&["--json"], &edge_list).json().remove(0)["order"],
        json!(names)
    );
    let line = format!("  Order: {}\n", names.join(" < "));
    assert!(sort(&[], &edge_list).out.contains(&line));
}

#[test]
fn a_conflict_names_its_kind_states_and_edges() {
    let run = sort(&["--json", "--arrays"], &dot("s b t, s a t"));
    let report = run.json().remove(0);
    assert_eq!(run.status, 1);
    assert_eq!((&report["order"], report.get("I")), (&Value::Null, None));
    assert_eq!(
        report["conflict"],
        json!({
            "kind": "two_labels",
            "states": ["t"],
            "edges": [{"from": "s", "label": "a", "to": "t"}, {"from": "s", "label": "b", "to": "t"}],
            "explanation": "State t is entered by both a and b. All states entered by a must come \
                before all states entered by b, so t would have to come before itself.",
        })
    );
}

#[test]
fn each_kind_of_conflict_is_explained() {
    let conflict = |edges| sort(&["--json"], &dot(edges)).json().remove(0)["conflict"].take();
    for (edges, kind, explanation) in [
        (
            "s a x, s b y, x c p, y c q, p d u, q d v, p d v, q d u",
            "crossing",
            "Edges with the same label may not cross, but p –d→ v and q –d→ u have to. State p \
             must come before q, because a path labelled “ac” leads to p, one labelled “bc” leads \
             to q, and the first word is the smaller when both are read from the end. Yet state u \
             must come before v, because a path labelled “acd” leads to u, one labelled “bcd” \
             leads to v, and the first word is the smaller when both are read from the end.",
        ),
        (
            "s a x, s a y, s b u, x b u, y b v, s c w, y c w, x c z",
            "crossing",
            "Edges with the same label may not cross, but x –c→ z and y –c→ w have to. State x \
             must come before y: we need s before y, because no edge enters s, and then s –b→ u \
             and y –b→ v put u before v; then x –b→ u and y –b→ v put x before y. Yet state w \
             must come before z, because a path labelled “c” leads from s (which no edge enters) \
             to w, one labelled “ac” leads to z, and the first word is the smaller when both are \
             read from the end.",
        ),
        (
            "s a x, s a y, t a x, t a y",
            "reversal",
            "Neither s nor t can come before the other. Edges with the same label may not cross, so \
             their sources are in the same order as their targets. If we put s before t, then \
             s –a→ y and t –a→ x put y before x; then t –a→ y and s –a→ x put t before s. That is \
             the opposite of what we began with, and t before s fails in the same way.",
        ),
        (
            "x a y, y a z, z a x",
            "rotation",
            "The word “a” leads round a cycle, from each of the states x, y and z to the next, and \
             from the last back to x. Edges with the same label may not cross, so reading a word \
             keeps states in their order. Whichever of these states comes first would therefore \
             have to lead to itself, and none does on this cycle.",
        ),
    ] {
        let conflict = conflict(edges);
        assert_eq!(conflict["kind"], kind);
        assert_eq!(conflict["explanation"], explanation);
    }
}

#[test]
fn only_a_marked_start_must_not_be_entered() {
    let cycle = "digraph { x -> y [label=a]; y -> x [label=b]; }";
    assert_eq!(
        sort(&["--json"], cycle).json().remove(0)["order"],
        json!(["y", "x"])
    );
    let marked = cycle.replace('{', "{ start [shape=point]; start -> x;");
    let report = sort(&["--json"], &marked).json().remove(0);
    assert_eq!(report["conflict"]["kind"], "entered_start");
    assert_eq!(report["conflict"]["states"], json!(["x"]));
}

#[test]
fn a_regex_stands_for_its_minimum_dfa() {
    let run = sort(&["--regex", "ab|ab"], "");
    assert_eq!(run.status, 0);
    assert!(run.out.contains("Order: q0 < q1 < q2\n"), "{}", run.out);
    assert!(run.out.contains("its minimum DFA of 3 states"));
    // The language is Wheeler, but its minimum DFA is not.
    assert_eq!(sort(&["--regex", "a[ab]c|b[ab]d"], "").status, 1);
}

#[test]
fn the_answer_follows_the_order_of_the_alphabet() {
    let graph = dot("s a x, s b y, s c z, x d p, z d p, y d q");
    assert_eq!(sort(&[], &graph).status, 1);
    assert_eq!(sort(&["--order", "a,c,b,d"], &graph).status, 0);
}

#[test]
fn an_epsilon_move_is_refused_with_the_reason() {
    let run = sort(&["--json"], &dot("s a t, t ε u"));
    assert_eq!(run.status, 2);
    assert!(run.err.contains("from t to u reads ε"), "{}", run.err);
    assert!(run.json().remove(0)["error"].is_string());
}

#[test]
fn a_spent_budget_is_unknown() {
    let cases = cases();
    let is_hard = |case: &&Value| case["stage"] == "pairs" && case["wheeler_graph"] == false;
    let hard = cases.iter().find(is_hard).unwrap();
    let run = sort(
        &["--json", "--budget", "1"],
        hard["input"].as_str().unwrap(),
    );
    assert_eq!(run.status, 2);
    assert!(run.err.contains("the budget of 1 step ran out. --budget"));
    for field in ["wheeler_graph", "order", "conflict"] {
        assert_eq!(run.json().remove(0).get(field), Some(&Value::Null));
    }
}
