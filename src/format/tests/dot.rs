use super::*;

/// A graph that starts in `p` and accepts in `q`.
fn graph(body: &str) -> String {
    format!("digraph {{ \"\" [shape=none]; \"\" -> p; q [peripheries=2]\n{body} }}")
}

#[test]
fn grammar() {
    check(
        Format::Dot,
        &[
            (
                &graph("p -> r -> q [label=a] // a chain\n# a line\n/* a block */"),
                "aa",
                "",
            ),
            (
                &graph("edge [label=a]; p -> {r s} -> q; edge [label=b]; q:n -> q:s:w"),
                "aab*",
                "",
            ),
            (
                &graph(
                    "{edge [label=b]} subgraph s {node [shape=doublecircle]; r} p -> r, t [label=a]",
                ),
                "a",
                "",
            ),
            (
                &graph("p -> r [label=b]; node [shape=doublecircle]; r -> s [label=c]"),
                "bc",
                "",
            ),
            (
                &graph("q -> p [dir=back][label=\"a,\" + \"b\\nc\"]"),
                "a|b|c",
                "",
            ),
            (
                &graph(
                    "p -> q [label=<<table><tr><td>a</td></tr><tr><td>&epsilon;</td></tr></table>>]",
                ),
                "a?",
                "",
            ),
            (
                &graph("p -> q [label=\"$\\epsilon$\"]; q -> q [label=\"[0-2]\"]"),
                "[012]*",
                "",
            ),
            (
                &graph("p -> r; r -> q [xlabel=a]; p -> q [style=invis]"),
                "a",
                "ε-move",
            ),
            (
                "DiGraph { a [root=true, shape=doublecircle]; a -> a [label=\"x:x\"] }",
                "x*",
                "",
            ),
            (
                "digraph { node [shape=plaintext]; a -> b [label=x] }",
                "x?",
                "no edge enters",
            ),
            (
                "digraph { 0 [style=bold]; 1 [shape=doublecircle]; 0 -> 1 -> 0 [label=x] }",
                "x(xx)*",
                "bold",
            ),
            (
                "strict digraph { a -> b [label=x]; a -> b [label=y] }",
                "x|y|",
                "All are kept",
            ),
            (
                "digraph { {i o} node [shape=circle] i [shape=point] o [shape=point] i -> a; a -> b [label=x]; b -> o }",
                "x",
                "nowhere",
            ),
        ],
    );
    check_with(
        Format::Dot,
        &[Reading::LabelWord],
        &[(&graph("p -> q [label=ab]"), "ab", "a word")],
    );
    check_with(
        Format::Dot,
        &[Reading::UnmarkedReject],
        &[("digraph { a -> b [label=x] }", "∅", "none accepts")],
    );
    assert_eq!(
        parsed(&graph("p -> q [label=\"S($end), f(x,y)\"]"), &[])
            .nfa
            .alphabet
            .names(),
        ["S($end)", "f(x,y)"]
    );
}

/// The second edge of each graph has attributes that the parser has seen, and may take a short cut.
#[test]
fn repeated_attributes_mean_what_they_would_at_first() {
    for (body, regex) in [
        ("p -> r [label=a]; \"r\"->\"q\"[label=a]\n", "aa"),
        ("p -> r [label=a] r -> q [label=a] /* */ [label=b]", "ab"),
        (
            "p -> r [label=a] r -> s [label=a][label=b] s -> q [label=a]",
            "aba",
        ),
        ("p -> r [label=a]; edge [dir=back]; q -> r [label=a];", "aa"),
        (
            "r -> p [label=a dir=back]; q -> r [label=a dir=back];",
            "aa",
        ),
        (
            "{ edge [label=b] p -> r [] } edge [label=a] { edge [label=b] r -> s [] } s -> q [];",
            "bba",
        ),
        (
            "p -> r [label=a]; node [shape=doublecircle]; r -> s [label=a];",
            "aa",
        ),
        ("p -> r [label=\"]\"]; r -> q [label=\"]\"];", "\\]\\]"),
    ] {
        check(Format::Dot, &[(&graph(body), regex, "")]);
    }
}

#[test]
fn laid_out_graphs_keep_names_and_positions() {
    let found = parsed(
        &graph("node [label=\"\\N!\"]; r [pos=\"27,1\\\n8\"]; q [pos=\"nan,1\"]"),
        &[],
    );
    assert_eq!(
        (&*found.nfa.name(2), &found.positions[..]),
        ("r!", &[None, None, Some([27.0, -18.0])][..])
    );
}

#[test]
fn refusals() {
    refuse(&[
        (
            &graph("p -> q [label=\"a / 0\"]"),
            "line 2, column 15: the label “a / 0” belongs to a Mealy machine",
        ),
        (&graph("p -> q [label=\"a,Z &rarr; AZ\"]"), "pushdown"),
        (&graph("p -> q [label=\"a -> b,R\"]"), "Turing"),
        (&graph("p -> q [label=\"a|b\"]"), "regular expression"),
        (&graph("p -> q"), "no edge has a label"),
        (&graph("p -> q [label=\"a]"), "never closed"),
        (&graph("p -> [label=a]"), "line 2, column 6"),
        (&graph("} digraph {"), "follows the end"),
        (
            "digraph { s [shape=record, label=\"s|1\"]; s -> s [label=a] }",
            "Moore",
        ),
        ("digraph { s -> s [label=a]; t -> t [label=b] }", "start"),
        ("digraph { s -> t", "ends where"),
        ("graph { a -- b }", "undirected"),
        (
            &graph("alphabet=a; p -> q [label=\"\u{8}\"]"),
            "leaves out “\\u{8}”",
        ),
    ]);
}

#[test]
fn plain_statements_mean_what_they_mean_token_by_token() {
    let statements = [
        "p",
        "q7",
        "\"r\"",
        "p [shape=doublecircle]",
        "q7 [shape=doublecircle]",
        "r [shape=circle]",
        "r [label=\"a]\"]",
        "q8 [shape=doublecircle] [shape=circle]",
        "node [shape=doublecircle]",
        "node [shape=circle]",
        "edge [label=c]",
        "p -> q7 [label=a]",
        "q7 -> r [label=a]",
        "r -> q8 [color=red]",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let chosen: Vec<&str> = (0..20)
            .map(|_| statements[rng.usize(..statements.len())])
            .collect();
        let read = |separator: &str| {
            let body = chosen.join(separator);
            super::parsed(&format!("digraph {{ s -> p [label=b]; {body} }}"), &[]).nfa
        };
        // A comment keeps a statement from being plain.
        assert_eq!(read("; "), read(" /**/; "), "{chosen:?}");
    }
}
