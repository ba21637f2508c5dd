use super::{ASPECT, dfa, graph, ring};
use crate::figure::view::{View, minimal_view, square_view};
use crate::figure::{Figure, Fitting, Graph, Point, Role, Token, is_legible, may_be_legible};
use crate::format::{ReadOptions, read};
use crate::language::SquareSize;
use crate::{Analysis, Limits, Method};

/// About what a panel has at 1024 × 768.
const PANEL: Point = Point::new(300.0, 240.0);

fn fitted(view: &View, room: Point) -> View {
    let part = Fitting::new(view, room, room).apply(view, "states");
    let figure = Figure::new(&part.graph, &part.placement);
    assert!(is_legible(&part.graph, &figure, room));
    assert!(may_be_legible(&part, room));
    part
}

fn laid_out(graph: Graph) -> View {
    View::laid_out(graph, Vec::new(), ASPECT)
}

/// The automaton that finds `pattern` in a text.
fn kmp(pattern: &str) -> Graph {
    let mut edges = Vec::new();
    for state in 0..=pattern.len() {
        for letter in ('a'..='z').filter(|&letter| pattern.contains(letter)) {
            let read = format!("{}{letter}", &pattern[..state]);
            let matched = (0..=pattern.len()).rfind(|&length| read.ends_with(&pattern[..length]));
            edges.push((state, letter, matched.unwrap()));
        }
    }
    graph(pattern.len() + 1, edges)
}

/// Whether the highlighted edges of each highlighted node lead on for ever.
fn is_closed(graph: &Graph) -> bool {
    let on_cycle = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].role.on_cycle());
    let on_cycle: Vec<usize> = on_cycle.collect();
    let goes_on = |node: &usize| {
        let mut edges = graph.edges.iter().filter(|edge| edge.role.on_cycle());
        edges.any(|edge| edge.from == *node && on_cycle.contains(&edge.to))
    };
    !on_cycle.is_empty() && on_cycle.iter().all(goes_on)
}

#[test]
fn twelve_states_that_search_a_text_are_drawn_whole() {
    for pattern in [
        "abaababaaba",
        "aabaabaaabb",
        "ababbababba",
        "abcabcabcab",
        "abracadabra",
        "gattacagatc",
    ] {
        let part = fitted(&laid_out(kmp(pattern)), PANEL);
        assert_eq!(
            (part.graph.nodes.len(), part.caption),
            (12, None),
            "{pattern}"
        );
    }
}

#[test]
fn the_cycle_is_closed_and_the_witness_marked_at_any_size() {
    for length in [3, 11, 40, 150] {
        let regex = format!("b(a{{{length}}})*c|c(a{{{length}}})*b");
        let parsed = read(&regex, &ReadOptions::default()).unwrap();
        let analysis = Analysis::of_parsed(parsed, Method::Auto, &Limits::default(), &mut |_| {});
        let analysis = analysis.unwrap();
        let minimal = minimal_view(&analysis);
        let square = square_view(
            &analysis,
            SquareSize::of(&analysis.dfa, &analysis.intervals),
        );
        for view in [&minimal, &square] {
            assert!(is_closed(&view.graph), "{regex}");
            assert!(is_closed(&fitted(view, PANEL).graph), "{regex}");
        }
        let witness = analysis.verdict.witness().unwrap();
        let part = fitted(&minimal, PANEL);
        for (word, role) in [(witness.alpha(), Role::U), (witness.beta(), Role::V)] {
            let state = analysis.dfa.run(0, word).unwrap();
            let node = part.states.iter().position(|states| *states == [state]);
            assert_eq!(part.graph.nodes[node.unwrap()].role, role, "{regex}");
        }
    }
}

#[test]
fn a_tangle_is_shown_in_part_however_much_room_there_is() {
    let steps = (0..84).map(|i| {
        (
            i / 3,
            ['a', 'b', 'c'][i % 3],
            1 + i % 3 * 9 + i / 3 * 9 / 28,
        )
    });
    let part = fitted(&laid_out(graph(28, steps)), Point::new(1600.0, 1000.0));
    assert!((8..28).contains(&part.graph.nodes.len()));
    assert!(
        part.caption
            .unwrap()
            .ends_with("of 28 states, near the start.")
    );
}

#[test]
fn a_fitting_serves_until_a_token_leaves_it_or_an_edge_is_new() {
    let whole = laid_out(ring(60));
    let fitting = Fitting::new(&whole, PANEL, PANEL);
    let mut next = whole.clone();
    next.graph.nodes[1].group = Some(2);
    next.graph.tokens.push(Token::default());
    assert!(fitting.serves(&whole.graph, &next.graph));

    next.graph.tokens[0].node = 30;
    assert!(!fitting.serves(&whole.graph, &next.graph));
    let part = fitted(&next, PANEL).graph;
    assert_eq!(part.nodes[part.tokens[0].node].label, "q30");

    let other = dfa(60, |state, letter| (state + 1 + letter) % 60);
    assert!(!fitting.serves(&whole.graph, &other));
}
