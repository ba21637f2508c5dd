//! A graph in the terms of TikZ's `automata` library.

use std::f64::consts::FRAC_PI_2;

use super::tex::escape;
use super::{CM, Ink, Paper, document, number};
use crate::figure::automaton::{LOOP_STANCE, RADIUS};
use crate::figure::{Edge, EdgeShape, Figure, Graph, NodeShape, Placement, Point, Role};

pub fn graph_tikz(graph: &Graph, placement: &Placement) -> String {
    let figure = Figure::new(graph, placement);
    let paper = Paper::new(
        figure
            .nodes
            .first()
            .map(|node| node.center)
            .unwrap_or_default(),
        figure.bounds,
    );
    let mut lines = Vec::new();
    for (index, (node, shape)) in graph.nodes.iter().zip(&figure.nodes).enumerate() {
        let mut options = vec!["state".to_owned()];
        if shape.half_width > shape.radius {
            options.push(format!("wide={}cm", number(shape.half_width * 2.0 * CM)));
        }
        if node.accepting {
            options.push("accepting".into());
        }
        options.extend(initial(shape));
        if node.role != Role::Plain {
            options.push(format!("{} state", Ink::of(node.role).name));
        }
        lines.push(format!(
            r"\node{} (s{index}) at {} {{{}}};",
            list(options),
            paper.at(shape.center),
            escape(&shape.text)
        ));
        if let Some(at) = shape.tag_at {
            let mut options = vec!["tag".to_owned()];
            if node.role.on_cycle() {
                options.push(format!("text={} ink", Ink::of(node.role).name));
            }
            let options = list(options);
            let offset = paper.at(at - shape.center + paper.origin);
            lines.push(format!(
                r"\path (s{index}) +{offset} node{options} {{{}}};",
                escape(&shape.tag)
            ));
        }
    }
    lines.push(r"\path[->]".into());
    for (index, edge) in graph.sound_edges() {
        let shape = &figure.edges[index];
        let course = if edge.is_loop() {
            Some(loop_course(shape.bend))
        } else {
            arc_course(edge, shape, &figure)
        };
        let options = list(course.into_iter().chain(style(edge.role)));
        let mut perch = Vec::new();
        if shape.perch.fraction != 0.5 {
            perch.push(format!("pos={}", number(shape.perch.fraction)));
        }
        if !shape.perch.on_left {
            perch.push("swap".into());
        }
        let perch = list(perch);
        lines.push(format!(
            "  (s{}) edge{options} node{perch} {{{}}} (s{})",
            edge.from,
            escape(&shape.text),
            edge.to
        ));
    }
    lines.push(";".into());
    let styles = [
        "auto, initial text=, initial distance=0.66cm".into(),
        format!(
            "every state/.style={{minimum size={}cm, inner sep=0pt}}",
            number(2.0 * RADIUS * CM)
        ),
        "wide/.style={rounded rectangle, minimum width=#1+0.25cm}".into(),
        "accepting/.style={double, double distance=1.4pt, outer sep=1.6pt}".into(),
        "every edge/.append style={inner sep=2.5pt}".into(),
        "every loop/.style={->, min distance=1.05cm}".into(),
        r"tag/.style={anchor=center, font=\sffamily\footnotesize, text=muted}".into(),
    ];
    let roles = graph
        .nodes
        .iter()
        .map(|node| node.role)
        .chain(graph.edges.iter().map(|edge| edge.role));
    document(roles.collect(), &styles, &lines)
}

/// TikZ's angle for one of ours: in degrees, anticlockwise.
fn degrees(angle: f64) -> f64 {
    (-angle.to_degrees()).round().rem_euclid(360.0) + 0.0
}

/// The name of the side that an angle points to, if it points to one.
fn side(angle: f64) -> Option<&'static str> {
    let quarters = angle / FRAC_PI_2;
    ((quarters - quarters.round()).abs() < 0.02)
        .then(|| ["right", "below", "left", "above"][quarters.round().rem_euclid(4.0) as usize])
}

fn initial(shape: &NodeShape) -> Option<String> {
    let arrow = shape.start_arrow.as_ref()?;
    let angle = (*arrow.shaft.first()? - *arrow.head.first()?).angle();
    Some(match side(angle) {
        Some("left") => "initial".into(),
        Some(side) => format!("initial {side}"),
        None => {
            format!(
                "pin={{[pin distance=0.66cm, inner sep=0pt, pin edge={{<-, solid, plain}}]{}:}}",
                degrees(angle)
            )
        }
    })
}

fn loop_course(angle: f64) -> String {
    let feet = || {
        format!(
            "out={}, in={}, loop",
            degrees(angle - LOOP_STANCE),
            degrees(angle + LOOP_STANCE)
        )
    };
    side(angle).map_or_else(feet, |side| format!("loop {side}"))
}

/// TikZ bends an edge as one Bézier curve that leaves each rim squarely. This one has the ends and
/// middle of our arc.
fn arc_course(edge: &Edge, shape: &EdgeShape, figure: &Figure) -> Option<String> {
    let (from, to) = (figure.nodes[edge.from].center, figure.nodes[edge.to].center);
    let (begin, end) = (*shape.arrow.shaft.first()?, *shape.arrow.head.first()?);
    let along = (to - from).unit();
    let rise = |spoke: Point| spoke.dot(along.left()).abs();
    let angle = (rise(begin - from).atan2((begin - from).dot(along))
        + rise(end - to).atan2((to - end).dot(along)))
        / 2.0;
    if angle < 0.01 || (end - begin).length() < 1.0 {
        return None;
    }
    // At looseness 1 the handles are 0.3915 of the distance between the ends, and the middle rises
    // by ¾ of theirs.
    let natural = 0.75 * 0.3915 * (end - begin).length() * angle.sin();
    let looseness = ((shape.bend.abs() - (rise(begin - from) + rise(end - to)) / 2.0) / natural)
        .clamp(0.3, 12.0);
    let bend = format!(
        "bend {}={}",
        if shape.bend > 0.0 { "left" } else { "right" },
        angle.to_degrees().round()
    );
    Some(if (looseness - 1.0).abs() < 0.1 {
        bend
    } else {
        format!("{bend}, looseness={}", number(looseness))
    })
}

fn style(role: Role) -> Option<String> {
    (role != Role::Plain).then(|| Ink::of(role).name.into())
}

fn list(options: impl IntoIterator<Item = String>) -> String {
    let options = Vec::from_iter(options);
    if options.is_empty() {
        String::new()
    } else {
        format!("[{}]", options.join(", "))
    }
}
