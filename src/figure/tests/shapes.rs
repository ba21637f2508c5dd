use super::chart::chart;
use super::{CORPUS, fork, shapes, wild_drawings, wordy};
use crate::figure::{
    ChartFigure, Color, Column, Emphasis, Extent, Form, Node, Placement, Point, Role, RowEdge,
    Shape, Shapes, Token, TwoRows, TwoRowsFigure, class_letters, push_tenths,
};

/// The parts of a shape and of all that is in it, with the texts.
fn outline(shape: &Shape) -> String {
    let members: Vec<String> = shape.members().iter().map(outline).collect();
    match &shape.form {
        Form::Group(_) => format!("{}[{}]", shape.part, members.join(" ")),
        Form::Text(text) => format!("{}={}", shape.part, text.text),
        _ => shape.part.into(),
    }
}

fn outlines(shapes: &Shapes) -> Vec<String> {
    shapes
        .items
        .iter()
        .map(|item| outline(&item.shape))
        .collect()
}

/// Columns named by their numbers, with an edge of each label from the first.
fn fan(count: usize) -> TwoRows {
    let column = |index: usize| Column {
        node: Node {
            label: index.to_string(),
            ..Node::default()
        },
        ..Column::default()
    };
    let edge = |label: usize| RowEdge {
        from: 0,
        to: label + 1,
        label,
        emphasis: Emphasis::Plain,
    };
    TwoRows {
        columns: (0..=count).map(column).collect(),
        edges: (0..count).map(edge).collect(),
        labels: (0..count).map(|label| format!("x{label}")).collect(),
        ..TwoRows::default()
    }
}

#[test]
fn a_graph_is_edges_then_nodes_then_tokens() {
    let mut graph = fork();
    graph.nodes[0].marked = true;
    graph.nodes[3].accepting = true;
    graph.nodes[3].group = Some(27);
    graph.tokens.push(Token {
        node: 1,
        role: Role::U,
        label: "α".into(),
    });
    assert_eq!(
        outlines(&shapes(&graph, &Placement::default()))[4..],
        [
            "edge[halo arrow label=f]",
            "node occupied[halo body name=q0 start]",
            "node[halo body name=q1 tag=u]",
            "node[halo body name=q2 tag=v]",
            "node[halo class body ring name=q3 badge[disc mark=AB]]",
            "token[disc mark=α]",
        ]
    );
}

#[test]
fn two_rows_have_bands_blocks_edges_and_columns() {
    let mut rows = fan(1);
    rows.groups = vec![0, 1, 7];
    rows.columns[1].marked_below = true;
    assert_eq!(
        outlines(&rows.printed()),
        [
            "band",
            "band",
            "block[ground block-label=x0]",
            "row-edge",
            "row-label[clearing letter=x0]",
            "column[grip node[body name=0] node[body name=0]]",
            "column[grip node[body name=1] node occupied[body name=1]]",
        ]
    );
}

#[test]
fn thirty_two_labels_all_look_different() {
    let mut looks = Vec::new();
    for item in fan(32).printed().items {
        if let Form::Arrow(_, stroke) = item.shape.form {
            assert!(!looks.contains(&(item.shape.tone, stroke)));
            looks.push((item.shape.tone, stroke));
        }
    }
    assert_eq!(looks.len(), 32);
}

#[test]
fn the_marked_columns_are_what_must_be_in_sight() {
    let mut rows = fan(40);
    let figure = TwoRowsFigure::new(&rows, Point::new(300.0, 300.0));
    assert_eq!(figure.span_of_interest(&rows), None);
    rows.columns[2].node.marked = true;
    rows.columns[35].marked_below = true;
    let (left, right) = figure.span_of_interest(&rows).unwrap();
    let middle = figure.columns[35].bottom.center().x;
    assert!(left < middle && middle < right && right - left < 60.0);
}

#[test]
fn a_bar_grows_in_a_row_that_stays() {
    let mut chart = chart(3, "a");
    let whole = ChartFigure::new(&chart, 600.0, 200.0);
    chart.bars[0].extent = Extent::Unreached;
    chart.bars[1].extent = Extent::SoFar(1.5, 1.5);
    let figure = ChartFigure::new(&chart, 600.0, 200.0);
    assert!(figure.rows.iter().zip(&whole.rows).all(|(a, b)| a.y == b.y));

    let shapes = figure.row_shapes(&chart);
    let mut bars = shapes.items.iter().filter(|item| item.shape.part == "bar");
    assert_eq!(bars.next().unwrap().shape.member("span"), None);
    let Some(Form::Box { rect, fill, .. }) = bars.next().unwrap().shape.member("end") else {
        panic!("a dot is drawn");
    };
    let between = (figure.ticks[1].x + figure.ticks[2].x) / 2.0;
    assert!((rect.center().x - between).abs() < 0.01 && *fill == Color::Ink);
}

#[test]
fn a_name_that_is_cut_keeps_its_whole() {
    let graph = wordy();
    let shapes = shapes(&graph, &Placement::default());
    let wholes = shapes
        .items
        .iter()
        .filter_map(|item| item.shape.whole_text());
    assert_eq!(Vec::from_iter(wholes), [&graph.nodes[2].label]);
}

#[test]
fn keys_are_distinct() {
    for (graph, placement) in CORPUS.iter().cloned().chain(wild_drawings()) {
        let items = shapes(&graph, &placement).items;
        let mut keys: Vec<u64> = items.iter().map(|item| item.key.number()).collect();
        keys.sort_unstable();
        keys.dedup();
        assert_eq!(keys.len(), items.len());
    }
}

#[test]
fn a_note_stands_inside_the_picture() {
    let plain = fan(1).printed();
    let noted = plain.clone().with_note(Some(&"Part shown. ".repeat(6)));
    assert_eq!(noted.items.len(), plain.items.len() + 2);
    assert!(noted.bounds.height() > plain.bounds.height() + 30.0);
    assert!(noted.svg("").contains("Part shown.") && noted.tikz().contains("Part shown."));
}

#[test]
fn classes_are_lettered_as_columns_are() {
    assert_eq!(
        [0, 25, 26, 701, 702].map(class_letters),
        ["A", "Z", "AA", "ZZ", "AAA"]
    );
}

#[test]
fn lengths_have_one_decimal() {
    let mut text = String::new();
    for value in [0.0, -0.04, -0.26, 9.96, 1234.5, f64::NAN] {
        push_tenths(&mut text, value);
        text.push(' ');
    }
    assert_eq!(text, "0.0 0.0 -0.3 10.0 1234.5 0.0 ");
}
