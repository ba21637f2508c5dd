use std::f64::consts::FRAC_PI_2;

use super::{CORPUS, assert_finite, chain, fork, graph, ring, wild_drawings};
use crate::figure::geometry::Capsule;
use crate::figure::{
    Arrow, EDGE_FONT, Figure, Placement, Point, Rect, TAG_FONT, bend_through, text,
};

/// Points along the curve that is painted, not the one that the figure planned with.
fn samples(arrow: &Arrow) -> Vec<Point> {
    let pieces = arrow.shaft.windows(4).step_by(3);
    let along = pieces.flat_map(|piece| {
        (0..=40).map(|step| {
            let (t, s) = (f64::from(step) / 40.0, 1.0 - f64::from(step) / 40.0);
            piece[0] * (s * s * s)
                + piece[1] * (3.0 * s * s * t)
                + piece[2] * (3.0 * s * t * t)
                + piece[3] * (t * t * t)
        })
    });
    along.chain(arrow.head.iter().copied()).collect()
}

fn ink(figure: &Figure) -> Vec<Point> {
    let starts = figure
        .nodes
        .iter()
        .filter_map(|node| node.start_arrow.as_ref());
    figure
        .edges
        .iter()
        .map(|edge| &edge.arrow)
        .chain(starts)
        .flat_map(samples)
        .collect()
}

fn captions(figure: &Figure) -> Vec<Capsule> {
    let labels = figure
        .edges
        .iter()
        .map(|edge| (edge.label_at, &edge.text, EDGE_FONT));
    let tags = figure
        .nodes
        .iter()
        .filter_map(|node| Some((node.tag_at?, &node.tag, TAG_FONT)));
    labels
        .chain(tags)
        .map(|(at, caption, font)| Capsule::level(at, text::width(caption, font) / 2.0, font * 0.4))
        .collect()
}

fn in_a_row(count: usize) -> Placement {
    Vec::from_iter((0..count).map(|index| Point::new(110.0 * index as f64, 0.0))).into()
}

#[test]
fn edges_run_from_rim_to_rim_and_through_no_state() {
    for (graph, placement) in CORPUS.iter() {
        let figure = Figure::new(graph, placement);
        for (edge, shape) in graph.edges.iter().zip(&figure.edges) {
            assert!(figure.nodes[edge.from].distance(shape.arrow.shaft[0]).abs() < 0.1);
            assert!(figure.nodes[edge.to].distance(shape.arrow.head[0]).abs() < 0.1);
        }
        let is_outside = |point| figure.nodes.iter().all(|node| node.distance(point) > -0.1);
        assert!(ink(&figure).into_iter().all(is_outside), "{graph:?}");
    }
}

#[test]
fn labels_and_tags_touch_nothing() {
    for (graph, placement) in CORPUS.iter() {
        let figure = Figure::new(graph, placement);
        let captions = captions(&figure);
        let mut others: Vec<Capsule> = ink(&figure)
            .into_iter()
            .map(|point| Capsule::level(point, 0.0, 0.5))
            .collect();
        others.extend(figure.nodes.iter().map(|node| node.body()));
        for caption in captions {
            assert!(
                others.iter().all(|other| other.gap(caption) > 0.0),
                "{caption:?} in {graph:?}"
            );
            others.push(caption);
        }
    }
}

#[test]
fn the_bounds_hold_everything() {
    for (graph, placement) in CORPUS.iter() {
        let figure = Figure::new(graph, placement);
        let bodies = captions(&figure)
            .into_iter()
            .chain(figure.nodes.iter().map(|node| node.body()));
        let all = bodies
            .map(Capsule::bounds)
            .fold(Rect::around(ink(&figure)), Rect::union);
        assert_eq!(figure.bounds.union(all.grown(1.5)), figure.bounds);
    }
}

#[test]
fn edges_bend_only_for_a_reason() {
    let figure = Figure::new(
        &graph(3, [(0, 'a', 1), (1, 'a', 2), (2, 'a', 1), (0, 'b', 2)]),
        &in_a_row(3),
    );
    let [plain, there, back, detour] = [0, 1, 2, 3].map(|index| figure.edges[index].middle.y);
    assert!(plain == 0.0 && there < -8.0 && back > 8.0 && detour.abs() > 30.0);
}

#[test]
fn loops_prefer_the_top_and_start_arrows_the_left() {
    let figure = Figure::new(&ring(1), &in_a_row(1));
    assert!((figure.edges[0].bend + FRAC_PI_2).abs() < 1e-9);
    assert!(
        figure.nodes[0]
            .start_arrow
            .as_ref()
            .is_some_and(|arrow| arrow.shaft[0].x < -45.0)
    );
}

#[test]
fn moving_the_whole_drawing_changes_no_choice() {
    let shift = Point::new(13.37, -7.77);
    for (graph, placement) in CORPUS.iter() {
        let moved = Vec::from_iter(placement.positions.iter().map(|&point| point + shift)).into();
        for (before, after) in Figure::new(graph, placement)
            .edges
            .iter()
            .zip(Figure::new(graph, &moved).edges)
        {
            assert!(
                (before.label_at + shift - after.label_at).length() < 0.1,
                "{graph:?}"
            );
        }
    }
}

#[test]
fn a_dragged_edge_follows_the_pointer() {
    let Placement { positions, .. } = in_a_row(2);
    let bend = |x, y| bend_through(positions[0], positions[1], Point::new(x, y), false);
    assert_eq!((bend(55.0, 3.0), bend(300.0, 0.0)), (Some(0.0), None));
    assert!(bend(55.0, -40.0).is_some_and(|bend| (bend - 40.0).abs() < 1e-9));
    for pointer in [
        Point::new(30.0, -25.0),
        Point::new(80.0, 60.0),
        Point::new(55.0, 200.0),
    ] {
        let placement = Placement {
            positions: positions.clone(),
            bends: vec![bend(pointer.x, pointer.y)],
        };
        let arrow = &Figure::new(&chain(2), &placement).edges[0].arrow;
        assert!(
            samples(arrow)
                .into_iter()
                .any(|point| (point - pointer).length() < 2.0),
            "{pointer:?}"
        );
    }
    assert_eq!(
        bend_through(positions[0], positions[0], Point::new(1.0, 50.0), true),
        Some(FRAC_PI_2)
    );
}

#[test]
fn long_names_widen_a_state_and_are_then_cut() {
    let mut graph = fork();
    (
        graph.nodes[0].label,
        graph.nodes[1].label,
        graph.nodes[2].label,
    ) = ("q12".into(), "q3, q12".into(), "x".repeat(999));
    let nodes = Figure::new(&graph, &in_a_row(4)).nodes;
    assert!(nodes[0].half_width == nodes[0].radius && nodes[1].half_width > nodes[1].radius);
    assert!(nodes[2].text.ends_with('…') && nodes[2].half_width < 120.0);
}

#[test]
fn wild_input_gives_a_finite_figure() {
    for (graph, placement) in wild_drawings() {
        let figure = Figure::new(&graph, &placement);
        assert_eq!(
            (figure.nodes.len(), figure.edges.len()),
            (graph.nodes.len(), graph.edges.len())
        );
        assert_finite(&figure);
        for points in placement.positions.windows(3) {
            assert_finite(
                &[false, true]
                    .map(|is_loop| bend_through(points[0], points[1], points[2], is_loop)),
            );
        }
    }
}
