//! The lists and reasons that `wheeler check` gives on request.
#![cfg(feature = "cli")]

mod support;

use serde_json::{Value, json};
use support::{Run, wheeler};
use wheeler::format::{ReadOptions, read};
use wheeler::{Analysis, Limits, Method, Questions, Report};

fn check(flags: &[&str], input: &str) -> Run {
    wheeler(&[&["check"], flags].concat(), input)
}

fn report(flags: &[&str], input: &str) -> Value {
    check(&[flags, &["--json"]].concat(), input)
        .json()
        .remove(0)
}

#[test]
fn the_library_gives_the_commands_report() {
    let parsed = read("ac*|bc*f", &ReadOptions::default()).unwrap();
    let analysis = Analysis::of_parsed(parsed, Method::Auto, &Limits::default(), &mut |_| {});
    let mut questions = Questions::default();
    questions.list_orders = true;
    let own = Report::new(&analysis.unwrap(), &questions).to_json();
    let mut commands = report(&["--list-orders"], "ac*|bc*f");
    commands.as_object_mut().unwrap().remove("input");
    assert_eq!(serde_json::from_str::<Value>(&own).unwrap(), commands);
}

#[test]
fn the_listed_orders_are_the_good_ones() {
    let listed = report(&["--list-orders"], "ac*|bc*f");
    let orders: Vec<Vec<String>> = serde_json::from_value(listed["orders"].clone()).unwrap();
    let orders: Vec<String> = orders.iter().map(|order| order.concat()).collect();
    let c_between_a_and_b = [
        "acbf", "acfb", "afcb", "bcaf", "bcfa", "bfca", "facb", "fbca",
    ];
    assert_eq!(orders, c_between_a_and_b);

    let orders = |regex| report(&["--list-orders", "--regex", regex], "")["orders"].clone();
    assert_eq!(orders("ab*"), json!([["a", "b"], ["b", "a"]]));
    assert_eq!(orders("(aa)*"), json!([]));
    assert_eq!(orders("abcdefghi"), Value::Null);
    assert!(
        check(&["--list-orders"], "ac*|bc*f")
            .out
            .contains("\n    f < b < c < a\n")
    );
}

#[test]
fn no_order_works_for_a_reason() {
    let reason = |regex| check(&["--find-order", "--regex", regex], "").out;
    assert!(reason("(aa)*").contains("both are suffixes of it."));
    assert!(reason("b(aa)*").contains("by having b where it has a."));
    let three_loops = reason("ad*x|bd*y|cd*z");
    for pair in ["a and b", "a and c", "b and c"] {
        let swapped = format!("{} and {}", &pair[6..], &pair[..1]);
        let is_named = |pair: &str| three_loops.contains(&format!("d lies between {pair}"));
        assert!(is_named(pair) || is_named(&swapped), "{three_loops}");
    }
}

#[test]
fn intervals_name_the_states_that_were_merged() {
    let dfa = "start: s\naccept: x y\ns a x\ns b y";
    let rows = &report(&["--intervals"], dfa)["intervals"];
    assert_eq!(rows[0]["merged"], json!(["s"]));
    assert_eq!(rows[1]["merged"], json!(["x", "y"]));
    assert!(check(&["--intervals"], dfa).out.contains("; merges x, y\n"));

    let nfa = "start: s\naccept: x y\ns a x\ns a y\ns b y";
    let rows = &report(&["--intervals"], nfa)["intervals"];
    assert_eq!(rows[1]["merged"], json!(["{x,y}", "{y}"]));
}

#[test]
fn verbose_logs_each_stage_and_leaves_the_answer_alone() {
    let Run { out, err: log, .. } = check(&["-v"], "ac*|bc*f");
    assert_eq!(out, check(&[], "ac*|bc*f").out);
    for expected in ["Reading", "Minimising", "Shrink: ", "Searching the square"] {
        assert!(log.contains(expected), "{log}");
    }
}
