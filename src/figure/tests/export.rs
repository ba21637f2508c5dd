use super::chart::chart;
use super::{ASPECT, assert_finite, fork, ring, shapes, wild_drawings};
use crate::figure::{Graph, Placement, layout};

/// Text, and how it must appear in TikZ.
const AWKWARD: [(&str, &str); 12] = [
    ("<script>", "<script>"),
    ("a\"b]]>&", r"a\textquotedbl{}b]]>\&"),
    ("q_0", r"q\_0"),
    ("50%", r"50\%"),
    (r"\input{x}", r"\textbackslash{}input\{x\}"),
    ("^^5c", r"\textasciicircum{}\textasciicircum{}5c"),
    ("#$~", r"\#\$\textasciitilde{}"),
    ("a--b", "a-{}-b"),
    ("ελω", r"$\varepsilon$$\lambda$$\omega$"),
    ("é·Σ", r"é$\cdot$$\mathsf{\Sigma}$"),
    ("中", r"{\codepoint{4E2D}}"),
    ("😀", r"{\codepoint{1F600}}"),
];

/// A loop on one state, with the text as name, tag and label.
fn captioned(text: &str) -> (Graph, Placement) {
    let mut graph = ring(1);
    (
        graph.nodes[0].label,
        graph.nodes[0].tag,
        graph.edges[0].label,
    ) = (text.into(), Some(text.into()), text.into());
    (graph, Placement::default())
}

/// Parses both kinds of SVG, and counts the text nodes of each that are `expected`.
fn occurrences(text: &str, expected: &str) -> [usize; 2] {
    let (graph, placement) = captioned(text);
    [
        shapes(&graph, &placement).svg(text),
        chart(1, text).printed().svg(text),
    ]
    .map(|svg| {
        let document = roxmltree::Document::parse(&svg).expect("well-formed XML");
        assert!(
            !document
                .descendants()
                .any(|node| node.has_tag_name("style") || node.has_attribute("style"))
        );
        document
            .descendants()
            .filter(|node| node.is_text() && node.text() == Some(expected))
            .count()
    })
}

#[test]
fn text_stays_text_in_svg() {
    for (text, _) in AWKWARD {
        assert_eq!(occurrences(text, text), [4, 9], "{text}");
    }
    assert_eq!(occurrences("a\n\0\u{ffff}", "a \u{fffd}\u{fffd}"), [4, 9]);
}

#[test]
fn text_stays_text_in_tikz() {
    for (text, escaped) in AWKWARD.into_iter().chain([("a\n\nb", "a  b")]) {
        let (graph, placement) = captioned(text);
        assert_eq!(
            shapes(&graph, &placement)
                .tikz()
                .matches(&format!("{{{escaped}}}"))
                .count(),
            3,
            "{text}"
        );
        assert_eq!(
            chart(1, text).printed().tikz().matches(escaped).count(),
            8,
            "{text}"
        );
    }
}

#[test]
fn exports_keep_the_highlights() {
    let graph = fork();
    let placement = layout(&graph, ASPECT).into();
    for svg in [
        shapes(&graph, &placement).svg(""),
        chart(3, "a").printed().svg(""),
    ] {
        assert!(
            ["#0b62c4", "#c2410c", "stroke-dasharray"]
                .iter()
                .all(|part| svg.contains(part))
        );
    }
    let tikz = shapes(&graph, &placement).tikz();
    for line in [
        r"\node[state, initial] (s0) at (0, 0) {$q_0$};",
        "(s1) edge[loop above, u] node {c} (s1)",
        "state, v, fill=v tint",
    ] {
        assert!(tikz.contains(line), "{line} in {tikz}");
    }
}

#[test]
fn wild_input_gives_finite_exports() {
    for (graph, placement) in wild_drawings() {
        assert_finite(&(
            shapes(&graph, &placement).svg(""),
            shapes(&graph, &placement).tikz(),
        ));
    }
}
