//! Inputs that a catch-all reading would take for something that they are not.

use super::tikz::picture;
use super::*;
use crate::format::read_bytes;
use crate::limits::Limit;

#[test]
fn formulas() {
    check(
        Format::Regex,
        &[
            (r"$(0 \cup 1)^*1$", "[01]*1", ""),
            (r"\( a^{*} b \)", "a*b", ""),
            ("\\[\n  (ab)^+\n\\]", "(ab)+", ""),
            (
                r"$$\left( \mathtt{0} \mid \mathtt{10} \right)^\ast\,1$$",
                "(0|10)*1",
                "",
            ),
            (r"$\{a, bb\}^* \cdot c^{2} d^3$", "(a|bb)*ccddd", ""),
            (r"$a^*$.", "a*", ""),
            (r"\left(a \cup b\right)^*", "[ab]*", ""),
            (r"$a \cup \varepsilon$", "a?", ""),
            (r"$\texttt{ab}^*\alpha\$$", r"ab*α\$", ""),
            (r"$\left(a^+\right)b$", "a+b", ""),
            ("alphabet: 0, 1\n$\\Sigma^* 1$", "[01]*1", ""),
            ("$(a|b)*$", "[ab]*", "LaTeX's delimiters"),
            (r"\(a|b\)", "a|b", "LaTeX's delimiters"),
            ("alphabet: $, a\n$a*$", r"\$a*\$", ""),
            (r"\(a\)|\(b\)", r"[(][ab][)]", ""),
        ],
    );
    check(Format::Pcre, &[(r"\(\d\)", "[(][0-9][)]", "")]);
    refuse(&[
        (r"$a^n b^n$", "“^” is not an operator"),
        (r"$\overline{a}^*$", "command of LaTeX"),
    ]);
}

#[test]
fn flags_and_classes_of_other_engines() {
    check(
        Format::Pcre,
        &[
            ("/[ab]+/v", "[ab]+", "delimiters"),
            ("alphabet: a, b\n/a[^]/", "a[ab]", "delimiters"),
        ],
    );
    check(
        Format::Regex,
        &[("/a+/D", "/a+/D", "no flag"), ("/usr/bin", "/usr/bin", "")],
    );
    assert!(
        parsed("/^[^][a]$/", &[])
            .notes
            .iter()
            .any(|note| note.text.contains("JavaScript"))
    );
    let jflap = "<structure><type>re</type><expression>a|b</expression></structure>";
    check(Format::Jflap, &[(jflap, "a|b", "JFLAP itself")]);
}

#[test]
fn other_things_are_no_regex_and_no_list_of_words() {
    refuse(&[
        (
            r#"aut := Automaton("nondet",2,"ab",[[[1],[2]],[[],[1]]],[1],[2]);;"#,
            "GAP",
        ),
        (
            "A := Automaton(\"det\", 2, 2,\n [[2,1],[1,1]], [1], [1]);",
            "GAP",
        ),
        ("makeMachine('p', ['a', 'b'])", "a call in a program"),
        (r#"re.compile(r"(a|b)*a")"#, "a call in a program"),
        ("p:a>q\nq:b>q", "any known format"),
        ("https://example.org/automaton.jff", "address of a page"),
        ("homework/week3.dot", "name of a file"),
        ("https://example.org/#regex=a*", "link to the playground"),
        ("@DFA 1\n0 a 1", "FAdo"),
        ("@NFA 1 * 0\n0 @epsilon 1", "FAdo"),
        ("lsd_fib\n0 1\n0 -> 0", "Walnut"),
        ("{0,1} {0,1}\n\n0 1\n0 0 -> 0", "Walnut"),
        (">DL;seq\na title\nACGT*", "PIR"),
        (">NODE_1:NODE_2';\nACGT", "FASTG"),
        ("My reads\n>one two\nacgt", "FASTA"),
        (
            ">one\n  1 acgtacgtac gtacg\n 61 acgt",
            "FASTA with numbered lines",
        ),
        ("0\t1\t@U.CASE.NOM@\t@U.CASE.NOM@\n1", "flag diacritic"),
    ]);
    check(
        Format::Regex,
        &[("/home/week_3", "/home/week_3", "no operator")],
    );
    check(Format::Regex, &[("(a,b)=c", "(a,b)=c", "ordinary symbol")]);
    check(Format::Fasta, &[(">a;size=3;\nACGT", "ACGT", "")]);
    check(
        Format::Regex,
        &[("abc(de,f)", "abc(de,f)", "ordinary symbol")],
    );
}

#[test]
fn att_of_foma_and_hfst() {
    check(
        Format::Att,
        &[
            ("0\t1\tλ\tλ\n1\t2\tο\tο\n2", "[λ]ο", "read as a letter"),
            ("0\t1\tε\tε\n1\t2\t@0@\t@0@\n2", "[ε]", "read as a letter"),
            ("0\t1\tε\tε\n1\t2\ta\ta\n2", "a", ""),
            ("0 1 ε\n1 2 α\n2", "α", ""),
            ("1 2 b\n0 1 a\n2", "b", "In foma and HFST it is state 0"),
        ],
    );
}

#[test]
fn dot_as_graphviz_and_dot2tex_draw_it() {
    for (body, regex) in [
        ("p -> q [label=a, dir=both, arrowtail=none]", "a"),
        ("edge [arrowhead=none]; q -> p [dir=both, label=a]", "a"),
        ("p -> q [label=\"&Omega;,&eacute;,&yuml;\"]", "Ω|é|ÿ"),
        ("p -> q [label=<&epsi;>]", "ε"),
        (
            "subgraph c {edge [label=b]} edge [label=a]; subgraph c {p -> q}",
            "b",
        ),
        (
            "subgraph c {} node [shape=doublecircle]; subgraph c {p -> r [label=a]}",
            "a",
        ),
        ("p -> q [texlbl=\"$\\alpha$\", label=x]", "α"),
    ] {
        let text = format!("digraph {{ s [shape=point]; q [shape=doublecircle]; s -> p; {body} }}");
        check(Format::Dot, &[(&text, regex, "")]);
    }
    refuse(&[("digraph { p -> q [label=\"&clubs;\"] }", "entity “&clubs;”")]);
}

#[test]
fn tikz_with_macros_scopes_and_waypoints() {
    for (body, regex, note) in [
        (
            r"\def\s#1{\mathtt#1} \path (p) edge node {$\s a, \s{b}$} (q);",
            "a|b",
            "",
        ),
        (
            r"\newcommand\both[2][a]{#1,#2} \path (p) edge node {\both{b}\\[2pt]\both[c]d} (q);",
            "[a-d]",
            "",
        ),
        (
            r"\newcommand{\x}{\y} \newcommand*{\y}{\textcolor{red}{0}} \path (p) edge node {\x,\x{}} (q);",
            "0",
            "",
        ),
        (
            r"\newcommand{\eps}{e} \path (p) edge node {$\eps$} (q);",
            "ε",
            "",
        ),
        (
            r"\path (p) edge node {\Sym0,\Sym{1}} (q);",
            "0|1",
            "“\\Sym” is not defined",
        ),
        (
            r"\path (p) edge node {\shortstack[l]{\textsc{a}\linebreak b}} (q);",
            "a|b",
            "",
        ),
        (
            r"\path[->] {[<-] (q) edge node {a} (p)} {{(q) edge node {b} (q)}} (p) edge node {c} (q);",
            "[ac]b*",
            "",
        ),
        (
            r"\begin{scope} \tikzset{x/.style=accepting} \end{scope} \node[state,x] (r) {}; \path (p) edge node {a} (r);",
            "∅",
            "",
        ),
        (
            r"\begin{scope}[every state/.style=double] \node[state] (r) {}; \end{scope} \path (p) edge node {a} (r);",
            "a",
            "",
        ),
        (
            r"\tikzstyle{x}=[accepting] \tikzstyle{x}=[red] \node[state,x] (r) {}; \path (p) edge node {a} (r);",
            "∅",
            "",
        ),
        (
            r"\coordinate (m) at (1,1); \draw (p) -- node {a} (m); \draw[->] (m) -- (q);",
            "a",
            "",
        ),
        (
            r"\node (m) {}; \coordinate (n); \path (p) edge[-] (m) (m) edge[-] node {a} (n) (n) edge (q);",
            "a",
            "",
        ),
        (
            r"\draw[->] (p) -- (1,1) coordinate (m) -- node {a} (q);",
            "a",
            "",
        ),
        (
            r"{\tikzset{every node/.style=accepting}} \node[state] (r) {}; {[<-] \draw (q) edge node {a} (p);} \path (p) edge node {b} (r);",
            "a",
            "",
        ),
        (
            r"\let\e\varepsilon \path (p) edge node {$\e$, \verb|a|} (q);",
            "a?",
            "",
        ),
        (r"\path (p) edge node {$a,a,R$} (q);", "a|R", "Turing"),
        (
            r"\path (p) edge node {F,L,R} (q) (q) edge node {F} (q);",
            "[FLR]F*",
            "",
        ),
    ] {
        check(Format::Tikz, &[(&picture(body), regex, note)]);
    }
    let notes = format!(
        "1) Which words?\n```tikz\n{}\n```\n",
        picture(r"\draw (p) edge node {a} (q);")
    );
    for notes in [notes.replace('\n', "\n> "), notes] {
        check(Format::Tikz, &[(&notes, "a", "")]);
    }
    let endless = parsed(&picture(r"\def\x{\x\x} \path (p) edge node {\x} (q);"), &[]);
    assert!(!endless.notes.is_empty());
    let marked = parsed(&picture(r"\path (p) edge node {$a, \bar{a}$} (q);"), &[]);
    assert_eq!(marked.nfa.alphabet.len(), 2);
    let ordered = parsed(
        &picture("% alphabet: c < b < a\n\\path (p) edge node {a,b} (q);"),
        &[],
    );
    assert_eq!(ordered.nfa.alphabet.names(), ["b", "a"]);
    refuse(&[
        (
            &picture(r"\path (p) edge node {$a; Z / AZ$} (q);"),
            "a pushdown automaton,",
        ),
        (
            &picture(
                r"\coordinate (m); \draw[->] (p) -- node {a} (m) (q) -- node {b} (m) (m) -- (q);",
            ),
            "meet at the coordinate “m”",
        ),
    ]);
}

#[test]
fn bgzip_ends_with_an_empty_member() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/readings/bgzip-cut.fa.gz"
    );
    let cut = std::fs::read(path).unwrap();
    let end = b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\x1b\0\x03\0\0\0\0\0\0\0\0\0";
    let notes =
        |bytes: &[u8]| read_bytes(bytes, &ReadOptions::default()).map(|found| found.notes.len());
    assert_eq!(notes(&cut), Ok(1));
    assert_eq!(notes(&[&cut[..], end].concat()), Ok(0));
    assert_eq!(notes(&[&cut[..], end, &[0; 512]].concat()), Ok(0));
    assert!(notes(&[&cut[..], end, b"\0\0 some other bytes"].concat()).is_err());
}

#[test]
fn a_regex_that_is_too_long_is_not_parsed() {
    let mut options = ReadOptions::default();
    options.limits.states = 10;
    for end in [")", r"\d)"] {
        let error = read(&("a".repeat(2 << 20) + end), &options).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::States));
        assert!(error.cause.contains("too long"), "{error}");
    }
}
