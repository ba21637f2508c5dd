use super::*;

/// A picture that starts in `p` and accepts in `q`.
pub(super) fn picture(body: &str) -> String {
    format!(
        "\\begin{{tikzpicture}}[shorten >=1pt, initial text=]\n\
         \\node[state, initial above] (p) {{$p$}}; \\node (q) [state,accepting,right=of p] {{$q_1$}};\n\
         {body}\n\\end{{tikzpicture}}"
    )
}

#[test]
fn paths() {
    for (body, regex, note) in [
        (
            r"\path[->] (p) edge node {$a$} (q) edge [loop above] node {b} ();",
            "b*a",
            "",
        ),
        (
            r"\draw (p) edge[loop below] node{\texttt{0}, 1} (q) (p) edge node{$\epsilon$} (q);",
            "[01]*",
            "",
        ),
        (
            r"\draw[->] (p) to[bend left] node[above] {a} (q) to node {b} (p);",
            "a(ba)*",
            "",
        ),
        (r"\draw[->] (p.east) -- (q.west) node[midway] {a};", "a", ""),
        (r"\draw[-stealth] (p) -- ++(0,1) -| node {a} (q);", "a", ""),
        (
            r"\draw[->] (p) .. controls (1,1) and +(0,1) .. node {a} (q);",
            "a",
            "",
        ),
        (
            r#"\path (p) edge["{$a,b$}"', bend left] (q) (q) edge[edge label=c] (q);"#,
            "[ab]c*",
            "",
        ),
        (r"\path (q) edge[<-] node {a} (p);", "a", ""),
        (
            r"\begin{scope}[{Latex[round]}-] \draw (q) -- node {a} (p); \end{scope} \draw (q) -- node {b} (q);",
            "ab*",
            "",
        ),
        (r"\path (p) edge[<->] node {a} (q);", "a(aa)*", ""),
        (
            r"\path (p) edge node[align=center] {$a$\\$0,\dots,3$} (q);",
            "[a0-3]",
            "",
        ),
        (
            "% \\path (p) edge node {x} (q);\n\\path (p) % }\n edge node {\\%} (q);",
            "%",
            "",
        ),
        (
            r"\node[state] (r) {} edge node {b} (q) edge[<-] node {a} (p);",
            "ab",
            "",
        ),
        (
            r"\tikzset{final/.style={state, double}} \node[final] (r) {}; \path (p) edge node {a} (r);",
            "a",
            "",
        ),
        (
            r"\tikzstyle{both}=[initial, accepting] \node[state, both] (r) {};",
            "ε",
            "",
        ),
        (
            r"\node (in) at (0,1) {}; \draw[->] (in) -- node {start} (q);",
            "ε",
            "",
        ),
        (r"\draw[<-] (q) -- +(0,1);", "ε", ""),
        (
            r"\path (p) -- node {a} (q); \draw (0,0) rectangle (1,1); \node at (2,2) {Title};",
            "∅",
            "",
        ),
        (r"\path (p) edge (q);", "ε", "ε-move"),
        (r"\link{p}{q}", "∅", "“\\link” are not run"),
    ] {
        check(Format::Tikz, &[(&picture(body), regex, note)]);
    }
}

#[test]
fn documents_and_fragments() {
    let first = picture(r"\path (p) edge node {a} (q);");
    let plot = r"\begin{tikzpicture} \draw (0,0) -- (1,1); \end{tikzpicture}";
    let document = format!(
        "\\documentclass{{article}} Let [0,1) be 50\\% of it. {plot} {first} {}",
        picture("")
    );
    let fragment = r"\node[state,initial,accepting] (p) {}; \path (p) edge[loop] node {a} (p);";
    check(
        Format::Tikz,
        &[(&document, "a", "first picture"), (fragment, "a*", "")],
    );
}

#[test]
fn names_and_absolute_positions_are_kept() {
    let found = parsed(
        &picture(r"\node[state] (r) at (2.2, -11mm) {$\alpha_{10}$};"),
        &[],
    );
    assert_eq!((&*found.nfa.name(1), &*found.nfa.name(2)), ("q1", "α10"));
    let rounded = |point: &Option<[f64; 2]>| point.map(|point| point.map(f64::round));
    assert_eq!(
        Vec::from_iter(found.positions.iter().map(rounded)),
        [None, None, Some([100.0, 50.0])]
    );
}

#[test]
fn refusals() {
    refuse(&[
        (
            &picture(r"\path (p) edge node {a} (r);"),
            "line 3, column 26: no node is called “r”",
        ),
        (
            &picture(r"\foreach \i in {1,2} \node[state] (\i) {};"),
            "would have to be run",
        ),
        (&picture(r"\path (p) edge node {a} (q)"), "no end"),
        (&picture(r"\path (p) edge node {a (q);"), "never closed"),
        (
            &picture(r"\path (p) edge node {$a, Z \to AZ$} (q);"),
            "pushdown",
        ),
        (
            &picture(r"\path (p) edge node {$a, b, \dots$} (q);"),
            "cut short",
        ),
        (
            &picture(r"\node[state with output] (r) {$r$ \nodepart{lower} 1};"),
            "Moore",
        ),
        (r"\node[state] (p) {};", "start"),
        (
            r"\begin{tikzpicture} \draw (1,1) circle (3); \end{tikzpicture}",
            "no picture with states",
        ),
    ]);
}
