//! DOT as programs print it. The graphs are cut down from what each printed for a small machine.

use super::*;

fn symbols(text: &str) -> Vec<String> {
    parsed(text, &[]).nfa.alphabet.names().to_vec()
}

/// A graph with one edge from its start to its accepting state.
fn edge(label: &str) -> String {
    format!("digraph {{ p [root=true]; q [shape=doublecircle]; p -> q [label=\"{label}\"] }}")
}

#[test]
fn foma() {
    let graph = |edges: &str| {
        let nodes = "node [shape=circle,style=filled] 0\nnode [shape=doublecircle,style=filled] 1";
        format!("digraph A {{\nrankdir = LR;\n{nodes}\n{edges}\n}}")
    };
    check(
        Format::Dot,
        &[
            (
                &graph(r#"0 -> 1 [label="a b\nc "]; 1 -> 0 [label="0 "];"#),
                "[abc]+",
                "",
            ),
            (
                &graph(r#"0 -> 1 [label="  "];  1 -> 1 [label="a "];"#),
                r"\ a*",
                "",
            ),
        ],
    );
    let punctuation = graph(r#"0 -> 1 [label="ab +   , \"0\" \" "];"#);
    assert_eq!(symbols(&punctuation), [" ", "\"", "+", ",", "0", "ab"]);
    refuse(&[
        (&graph(r#"0 -> 1 [label="@ "];"#), "wildcard"),
        (&graph(r#"0 -> 1 [label="<a:b> "];"#), "output"),
    ]);
}

#[test]
fn open_fst_hfst_and_pyfoma() {
    let graph = |forth: &str, back: &str| {
        format!(
            "digraph FST {{ 0 [label = \"0\", style = bold]; 1 [label = \"1/1.5\", shape = doublecircle]\n\
             0 -> 1 [label = \"{forth}\"]; 1 -> 0 [label = \"{back}\"]; }}"
        )
    };
    let pyfoma = r#"digraph FST { graph [label="&Sigma;: {0,1}"] "1/0" [shape=doublecircle]
        0 [style="filled, bold"] 0 -> "1/0" [label="0/0.5, 1/0, &#x03f5;/0"] }"#;
    let hfst = "// This graph generated with hfst-fst2txt\ndigraph \"xre(?)\" { q0; q1 [shape=doublecircle]\n\
                q0 -> q1 [label=\"b/0.50, a/0.50 \"]; q1 -> q0 [label=\"00 \"]; }";
    check(
        Format::Dot,
        &[
            (&graph("1:1/0.5", "0:0"), "1+", "0 is read as ε"),
            (&graph(",:,/2", "<eps>:<eps>"), "[,]+", ""),
            (&graph("a/-1e-3", "b/Infinity"), "a", ""),
            (&graph("a,b", "c"), "[ab](c[ab])*", ""),
            (hfst, "[ab]+", ""),
            (pyfoma, "[01]?", ""),
        ],
    );
    check_with(
        Format::Dot,
        &[Reading::ZeroSymbol],
        &[(&graph("1", "0"), "1(01)*", "a symbol")],
    );
    assert_eq!(parsed(&graph("a", "b"), &[]).nfa.name(1), "1");
    refuse(&[(&graph("a:b", "a:a"), "output")]);
}

#[test]
fn ragel() {
    let graph = |edges: &str| {
        format!(
            "digraph m {{ node [ shape = point ]; ENTRY; en_2; node [ shape = doublecircle ]; 2;\n\
             node [ shape = circle ]; {edges} ENTRY -> 1 [ label = \"IN\" ]; en_2 -> 2 [ label = \"other\" ]; }}"
        )
    };
    let codes = graph(r#"1 -> 2 [ label = "-2..-1, 97..99 / act" ];"#);
    assert_eq!(symbols(&codes), ["-2", "-1", "97", "98", "99"]);
    let characters = graph(r#"1 -> 2 [ label = "'\\n', SP, '\"', ''', ',', '\\', 'a'..'c'" ];"#);
    check(Format::Dot, &[(&characters, r#"[\n\ "',\\a-c]"#, "")]);
    let default = graph(r#"1 -> 1 [ label = "'a'" ]; 1 -> 2 [ label = "DEF" ];"#);
    check(Format::Dot, &[(&default, r"a*[\x00-`b-\xff]", "DEF")]);
    refuse(&[(&graph(r#"1 -> 2 [ label = "97(test)" ];"#), "conditions")]);
}

#[test]
fn brics_and_pyformlang() {
    let brics = r#"digraph Automaton { 0 [shape=doublecircle,label=""]; 1 [shape=circle,label=""];
        initial [shape=plaintext,label=""]; initial -> 1
        1 -> 0 [label=",--"] 1 -> 0 [label="\u0020-\u0022"] 1 -> 0 [label="\u005c"] }"#;
    let pyformlang = r#"digraph { 0 [is_start=True, peripheries=1, label=0];
        starting_0 [label="", shape=None]; 1 [is_start=False, peripheries=2, label=1];
        0 -> 1 [key=0, label=a]; starting_0 -> 0 [key=0]; 1 -> 0 [key=0, label=ɛ]; }"#;
    check(
        Format::Dot,
        &[(brics, r#"[,\-\ !"\\]"#, ""), (pyformlang, "a+", "")],
    );
}

#[test]
fn lists_ranges_weights_and_formulas_in_any_graph() {
    check(
        Format::Dot,
        &[
            (&edge("['a', ',']"), "[a,]", ""),
            (&edge("{'a','b'}"), "[ab]", ""),
            (&edge(r#"[\"a\", \"b\"]"#), "[ab]", ""),
            (&edge("1..3, 'x'..'z'"), "[1-3x-z]", ""),
            (&edge(r"\u0061, \x62"), "[ab]", ""),
            (&edge("a b"), "[ab]", "a choice"),
            (&edge("a/0.5, b/1.0"), "[ab]", "weight"),
            (&edge("$a$, $b$"), "[ab]", ""),
            (&edge(r"$\\varepsilon, \mathtt{0}$"), "0?", ""),
            (&edge("$"), r"\$", ""),
            (&edge("𝜖"), "ε", ""),
            (&edge("∈"), "∈", "ordinary symbol"),
        ],
    );
    assert_eq!(symbols(&edge("insert coin")), ["insert coin"]);
    assert_eq!(symbols(&edge("go stop ")), ["go", "stop"]);
    assert_eq!(offers(&edge("ACK+FIN")), ["label-symbol"]);
    assert_eq!(
        parsed(&edge("a b"), &[Reading::LabelSymbol])
            .nfa
            .alphabet
            .names(),
        ["a b"]
    );
    refuse(&[
        (&edge("0..99999999"), "limit of 65,536"),
        (&edge("a/1"), "Mealy"),
    ]);
}

#[test]
fn colour_is_offered_as_the_mark_of_acceptance() {
    let graph = "digraph { p [root=true, color=green]; r [style=filled, fillcolor=red]; p -> q -> r [label=a] }";
    assert_eq!(offers(graph), ["unmarked-reject", "color-accept"]);
    check(Format::Dot, &[(graph, "a?a?", "colour")]);
    check_with(
        Format::Dot,
        &[Reading::ColorAccept],
        &[(graph, "aa", "coloured")],
    );
    assert_eq!(
        offers("digraph { node [color=red]; p [root=true]; p -> q [label=a] }"),
        ["unmarked-reject"]
    );
}
