use super::{ASPECT, CORPUS, assert_finite, chain, dfa, fork, ring, wild_drawings};
use crate::figure::{Figure, Graph, Point, Rect, Role, layout, layout_around, spread};

fn assert_apart(graph: &Graph, positions: &[Point]) {
    let nodes = Figure::new(graph, &positions.to_vec().into()).nodes;
    for (index, node) in nodes.iter().enumerate() {
        assert!(
            nodes[..index]
                .iter()
                .all(|other| node.body().gap(other.body()) >= 15.0),
            "node {index} of {graph:?}"
        );
    }
}

#[test]
fn states_keep_apart() {
    for (graph, placement) in CORPUS.iter() {
        assert_apart(graph, &placement.positions);
    }
}

#[test]
fn the_start_is_leftmost() {
    for (graph, placement) in CORPUS.iter().filter(|(graph, _)| graph.nodes[0].start) {
        let start = placement.positions[0];
        assert!(
            graph.neighbors()[0]
                .iter()
                .all(|&node| placement.positions[node].x >= start.x),
            "{graph:?}"
        );
    }
}

#[test]
fn a_fork_is_symmetric_with_its_first_branch_on_top() {
    let [start, a, b, end] = layout(&fork(), ASPECT)[..] else {
        panic!("four states")
    };
    assert_eq!((a.x, start.y - a.y, b.y), (b.x, b.y - start.y, end.y));
    assert!(start.x < a.x && a.y < b.y && b.x < end.x);
}

#[test]
fn two_counters_form_a_grid() {
    let points = layout(
        &dfa(6, |state, letter| {
            if letter == 0 {
                state ^ 1
            } else {
                (state + 2) % 6
            }
        }),
        ASPECT,
    );
    assert!(
        (0..6).all(|state| points[state].x == points[state ^ 1].x
            && points[state].y == points[state % 2].y)
    );
}

#[test]
fn highlights_move_nothing() {
    for (graph, placement) in CORPUS.iter().step_by(3) {
        let mut lit = graph.clone();
        lit.nodes
            .iter_mut()
            .for_each(|node| (node.role, node.tag) = (Role::Both, Some("dead".into())));
        lit.edges.iter_mut().for_each(|edge| edge.role = Role::U);
        assert_eq!(layout(&lit, ASPECT), placement.positions);
    }
}

#[test]
fn long_graphs_and_loose_states_fill_the_panel() {
    for graph in [chain(30), chain(1200), ring(24), super::graph(40, [])] {
        let bounds = Rect::around(layout(&graph, ASPECT));
        assert!(
            (1.0..3.0).contains(&(bounds.width() / bounds.height())),
            "{bounds:?}"
        );
    }
}

#[test]
fn a_large_tangle_has_no_overlap() {
    let graph = dfa(40, |state, letter| (state * 7 + letter * 11 + 1) % 40);
    assert_apart(&graph, &layout(&graph, ASPECT));
}

#[test]
fn known_positions_stay_and_new_states_find_room() {
    for (graph, placement) in CORPUS.iter() {
        let known: Vec<_> = placement
            .positions
            .iter()
            .enumerate()
            .map(|(i, &p)| (i % 3 != 1).then_some(p))
            .collect();
        let positions = layout_around(graph, &known);
        assert!(
            known
                .iter()
                .zip(&positions)
                .all(|(known, point)| known.is_none_or(|known| known == *point))
        );
        assert_apart(graph, &positions);
    }
}

#[test]
fn spreading_mends_only_what_is_crowded() {
    let roomy = [
        Point::new(10.0, 10.0),
        Point::new(110.0, 10.0),
        Point::new(110.0, 210.0),
    ];
    let mut points = roomy;
    spread(&mut points);
    assert_eq!(points, roomy);

    let mut tiny = roomy.map(|point| point * 0.01);
    spread(&mut tiny);
    assert_apart(&chain(3), &tiny);
    assert!(((tiny[2] - tiny[1]).length() / (tiny[1] - tiny[0]).length() - 2.0).abs() < 1e-9);

    let mut heap = [Point::default(); 30];
    spread(&mut heap);
    assert_apart(&chain(30), &heap);
}

#[test]
fn a_longer_name_pushes_its_neighbours_away() {
    let mut graph = chain(4);
    let mut positions = [0.0, 100.0, 200.0, 300.0].map(|x| Point::new(x, 0.0));
    graph.nodes[1].label = "a rather long name".into();
    crate::figure::make_room(&graph, &mut positions, 1);
    let figure = Figure::new(&graph, &positions.to_vec().into());
    for pair in figure.nodes.windows(2) {
        let gap = pair[1].center.x - pair[1].half_width - pair[0].center.x - pair[0].half_width;
        assert!(gap >= 56.0, "{gap}");
    }
    assert_eq!(
        (positions[1].x, positions[3].x - positions[2].x),
        (100.0, 100.0)
    );
}

#[test]
fn wild_input_gives_finite_positions() {
    for (graph, mut placement) in wild_drawings() {
        let aspect = placement.positions.first().map_or(ASPECT, |point| point.x);
        let known: Vec<_> = placement.positions.iter().copied().map(Some).collect();
        for positions in [layout(&graph, aspect), layout_around(&graph, &known)] {
            assert_eq!(positions.len(), graph.nodes.len());
            assert_finite(&positions);
        }
        spread(&mut placement.positions);
        assert_finite(&placement.positions);
    }
}
