//! Graphs that mark no start or no accepting state.

use super::*;
use crate::format::{WriteOptions, write};

#[test]
fn a_start_is_guessed_with_a_note() {
    let cycle = "digraph { q1 [shape=doublecircle]; q1 -> q0 -> q1 [label=a] }";
    let stray = "digraph { b [shape=doublecircle]; a -> b -> a [label=x]; c -> b [label=y] }";
    let apart = "digraph { a -> a [label=x]; b -> b [label=y] }";
    check(
        Format::Dot,
        &[
            (cycle, "a(aa)*", "the first state, “q0”"),
            (stray, "y(xx)*", "no edge enters"),
            (
                &stray.replace('}', "a [style=bold] }"),
                "x(xx)*",
                "the bold state",
            ),
            (
                "digraph { a -> b [label=x]; b -> a [label=y] }",
                "(xy)*x?",
                "wheeler sort",
            ),
            (
                "digraph { a -> c [label=x]; b -> c [label=y] }",
                "x|y|",
                "wheeler sort",
            ),
            (&format!("strict {apart}"), "x*|y*", "starts in every state"),
        ],
    );
    assert_eq!(offers(stray), ["start-first"]);
    check_with(
        Format::Dot,
        &[Reading::StartFirst],
        &[(stray, "x(xx)*", "“a”")],
    );
    assert_eq!(offers(apart), ["start-first", "start-all"]);
    check_with(
        Format::Dot,
        &[Reading::StartAll],
        &[(apart, "x*|y*", "every state")],
    );
}

#[test]
fn a_guess_adds_nothing_to_the_graph() {
    let found = parsed(
        "strict digraph { a -> c [ label = 0 ]; b -> c [ label = 10 ]; }",
        &[],
    );
    assert!(found.start_is_guessed);
    assert_eq!(
        (found.nfa.state_count(), found.nfa.transitions.len()),
        (3, 2)
    );
    assert_eq!(found.nfa.alphabet.names(), ["0", "10"]);
    assert!(!parsed("digraph { a [root=true]; a -> b [label=x] }", &[]).start_is_guessed);
}

#[test]
fn as_a_graph_no_format_needs_marks_or_guesses_them() {
    let options = ReadOptions {
        as_graph: true,
        ..ReadOptions::default()
    };
    for (text, starts) in [
        ("p a q\nq b p", 0),
        ("digraph { p -> q [label=a]; q -> p [label=b] }", 0),
        (
            "{\"transitions\": [[\"p\", \"a\", \"q\"], [\"q\", \"b\", \"p\"]]}",
            0,
        ),
        (
            "<structure><type>fa</type><state id='0'/><state id='1'/>\
             <transition><from>0</from><to>1</to><read>a</read></transition>\
             <transition><from>1</from><to>0</to><read>b</read></transition></structure>",
            0,
        ),
        ("state,a,b\np,q,-\nq,-,p", 0),
        ("from,label,to\np,a,q\nq,b,p", 0),
        (
            r#"\node[state] (p) {}; \node[state] (q) {}; \draw (p) edge["a"] (q) (q) edge["b"] (p);"#,
            0,
        ),
        // The format itself says that the first state is the start.
        ("0 1 a\n1 0 b", 1),
    ] {
        let Parsed {
            nfa,
            notes,
            start_is_guessed,
            ..
        } = read(text, &options).expect(text);
        assert_eq!(
            (nfa.starts.len(), nfa.transitions.len()),
            (starts, 2),
            "{text}"
        );
        assert_eq!(
            (nfa.accepting, notes, start_is_guessed),
            (vec![false; 2], vec![], false),
            "{text}"
        );
    }
}

#[test]
fn dot_is_written_as_the_wheeler_graph_toolkit_reads_it() {
    let nfa = parsed("start: p\naccept: q\np a,b q\nq 10 q", &[]).nfa;
    let text = write(&nfa, Format::Dot, &WriteOptions::default()).unwrap();
    let edges: Vec<&str> = text
        .lines()
        .map(str::trim)
        .filter(|line| line.contains("->"))
        .collect();
    assert_eq!(
        edges,
        [
            "start0 -> p;",
            "p -> q [label=a];",
            "p -> q [label=b];",
            "q -> q [label=10];"
        ]
    );
}
