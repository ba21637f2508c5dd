//! A corpus of graphs, and the tests that run on it.

mod chart;
mod export;
mod figure;
mod fit;
mod glide;
mod layout;
mod shapes;

use std::sync::LazyLock;

use fastrand::Rng;

use super::{Edge, Figure, Graph, Node, Placement, Point, Role, Shapes};

const ASPECT: f64 = 5.0 / 3.0;

/// A graph whose start is node 0. Parallel edges are merged.
fn graph(count: usize, edges: impl IntoIterator<Item = (usize, char, usize)>) -> Graph {
    let node = |index| Node {
        label: format!("q{index}"),
        start: index == 0,
        ..Node::default()
    };
    let mut graph = Graph {
        nodes: (0..count).map(node).collect(),
        ..Graph::default()
    };
    for (from, letter, to) in edges {
        match graph
            .edges
            .iter_mut()
            .find(|edge| (edge.from, edge.to) == (from, to))
        {
            Some(edge) => edge.label.extend([',', letter]),
            None => graph.edges.push(Edge {
                from,
                to,
                label: letter.into(),
                role: Role::Plain,
            }),
        }
    }
    graph
}

/// A complete DFA on the letters a and b, which the function gets as 0 and 1.
fn dfa(count: usize, mut next: impl FnMut(usize, usize) -> usize) -> Graph {
    graph(
        count,
        (0..2 * count).map(|i| (i / 2, ['a', 'b'][i % 2], next(i / 2, i % 2))),
    )
}

fn shapes(graph: &Graph, placement: &Placement) -> Shapes {
    Figure::new(graph, placement).shapes(graph)
}

fn chain(count: usize) -> Graph {
    graph(count, (1..count).map(|to| (to - 1, 'a', to)))
}

fn ring(count: usize) -> Graph {
    graph(
        count,
        (0..count).map(|from| (from, 'a', (from + 1) % count)),
    )
}

/// The minimum DFA of `ac*|bc*f`, with its offending loops.
fn fork() -> Graph {
    let mut graph = graph(
        4,
        [
            (0, 'a', 1),
            (0, 'b', 2),
            (1, 'c', 1),
            (2, 'c', 2),
            (2, 'f', 3),
        ],
    );
    for (node, role, tag) in [(1, Role::U, "u"), (2, Role::V, "v")] {
        (
            graph.nodes[node].role,
            graph.nodes[node].tag,
            graph.edges[node + 1].role,
        ) = (role, Some(tag.into()), role);
    }
    graph
}

/// Pairs in several components, with no start.
fn square() -> Graph {
    let mut graph = graph(
        12,
        [
            (0, 'a', 1),
            (1, 'a', 2),
            (2, 'b', 0),
            (3, 'a', 0),
            (4, 'c', 4),
            (5, 'a', 6),
            (7, 'b', 6),
        ],
    );
    for (index, node) in graph.nodes.iter_mut().enumerate() {
        (node.label, node.start) = (format!("q{}, q{}", index % 5, index + 3), false);
        node.tag = (index % 4 == 1).then(|| "no overlap".into());
    }
    graph
}

fn wordy() -> Graph {
    let mut graph = fork();
    graph.nodes[2].label = "a name that is far too long to be shown whole".into();
    graph
        .edges
        .iter_mut()
        .for_each(|edge| edge.label = "letter, digit".into());
    graph
}

/// Graphs of the sizes that people study, laid out once.
static CORPUS: LazyLock<Vec<(Graph, Placement)>> = LazyLock::new(|| {
    let mut rng = Rng::with_seed(7);
    let mut graphs = vec![
        chain(1),
        chain(5),
        chain(20),
        ring(2),
        ring(3),
        ring(12),
        fork(),
        square(),
        wordy(),
    ];
    graphs.extend([
        dfa(4, |state, letter| {
            [[1, 0], [1, 2], [1, 3], [1, 0]][state][letter]
        }),
        dfa(4, |state, letter| state ^ (1 << letter)),
        dfa(6, |state, letter| {
            if letter == 0 {
                (state + 2) % 6
            } else {
                state ^ 1
            }
        }),
        dfa(8, |state, letter| (2 * state + letter) % 8),
        dfa(7, |state, letter| {
            if state % 2 == letter {
                (state + 1).min(6)
            } else {
                6
            }
        }),
        graph(15, (1..15).map(|to| ((to - 1) / 2, 'a', to))),
    ]);
    graphs.extend((3..=10).map(|count| dfa(count, |_, _| rng.u32(..count as u32) as usize)));
    let placed = graphs
        .into_iter()
        .map(|graph| (super::layout(&graph, ASPECT).into(), graph));
    placed
        .map(|(placement, graph)| (graph, placement))
        .collect()
});

/// Numbers that a damaged link might hold, among ordinary ones.
fn wild_number(rng: &mut Rng) -> f64 {
    [
        0.0,
        0.0,
        1e-12,
        30.0,
        -75.0,
        200.0,
        1e300,
        f64::NAN,
        f64::NEG_INFINITY,
    ][rng.usize(..9)]
}

/// Graphs and placements that break every rule.
fn wild_drawings() -> impl Iterator<Item = (Graph, Placement)> {
    let mut rng = Rng::with_seed(11);
    (0..60).map(move |round| {
        let count = round % 6;
        let mut graph = graph(
            count,
            (0..round % 11).map(|_| (rng.usize(..=count), 'a', rng.usize(..=count))),
        );
        graph.edges.extend(graph.edges.first().cloned());
        for node in &mut graph.nodes {
            (node.start, node.tag, node.label) = (
                rng.bool(),
                rng.bool().then(String::new),
                "W".repeat(rng.usize(..30)),
            );
        }
        let positions = (0..rng.usize(..8))
            .map(|_| Point::new(wild_number(&mut rng), wild_number(&mut rng)))
            .collect();
        let bends = (0..rng.usize(..8))
            .map(|_| rng.bool().then(|| wild_number(&mut rng)))
            .collect();
        (graph, Placement { positions, bends })
    })
}

fn assert_finite(value: &impl std::fmt::Debug) {
    let text = format!("{value:?}");
    assert!(!text.contains("NaN") && !text.contains("inf"), "{text}");
}
