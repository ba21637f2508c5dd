//! TikZ documents that are meant to be edited.

use std::f64::consts::FRAC_PI_2;

use super::ink::{GUIDE, Ink, MUTED};
use super::tex::escape;
use super::{number, printed};
use crate::diagram::figure::{LOOP_STANCE, RADIUS};
use crate::diagram::{Chart, Edge, EdgeShape, Figure, Graph, NodeShape, Placement, Point, Rect, Role, Tick};

/// Centimetres to a pixel, such that a label of 16 px is set in 10 pt.
const CM: f64 = 0.022;
const PT: f64 = 0.625;
/// TeX cannot measure much more than 5 m, so a wider picture is scaled down to this many pixels.
const LARGEST: f64 = 9000.0;

/// Writes positions in centimetres, with y up.
struct Paper {
    origin: Point,
    scale: f64,
}

impl Paper {
    fn new(origin: Point, bounds: Rect) -> Self {
        Self { origin, scale: CM * (LARGEST / bounds.width().max(bounds.height())).min(1.0) }
    }

    fn at(&self, point: Point) -> String {
        let offset = (point - self.origin) * self.scale;
        format!("({}, {})", number(offset.x), number(-offset.y))
    }
}

pub(crate) fn graph_tikz(graph: &Graph, placement: &Placement) -> String {
    let figure = Figure::new(graph, placement);
    let paper = Paper::new(figure.nodes.first().map(|node| node.center).unwrap_or_default(), figure.bounds);
    let mut lines = Vec::new();
    for (index, (node, shape)) in graph.nodes.iter().zip(&figure.nodes).enumerate() {
        let mut options = vec!["state".to_owned()];
        options.extend(
            (shape.half_width > shape.radius).then(|| format!("wide={}cm", number(shape.half_width * 2.0 * CM))),
        );
        options.extend(node.accepting.then(|| "accepting".into()));
        options.extend(initial(shape));
        options.extend((node.role != Role::Plain).then(|| format!("{} state", Ink::of(node.role).name)));
        lines.push(format!(
            r"\node{} (s{index}) at {} {{{}}};",
            list(options),
            paper.at(shape.center),
            escape(&shape.text)
        ));
        if let Some(at) = shape.tag_at {
            let color = node.role.on_cycle().then(|| format!("text={} ink", Ink::of(node.role).name));
            let (options, offset) =
                (list(["tag".into()].into_iter().chain(color)), paper.at(at - shape.center + paper.origin));
            lines.push(format!(r"\path (s{index}) +{offset} node{options} {{{}}};", escape(&shape.tag)));
        }
    }
    lines.push(r"\path[->]".into());
    for (index, edge) in graph.sound_edges() {
        let shape = &figure.edges[index];
        let course = if edge.is_loop() { Some(loop_course(shape.bend)) } else { arc_course(edge, shape, &figure) };
        let options = list(course.into_iter().chain(style(edge.role)));
        let moved = (shape.perch.fraction != 0.5).then(|| format!("pos={}", number(shape.perch.fraction)));
        let perch = list(moved.into_iter().chain((!shape.perch.on_left).then(|| "swap".into())));
        lines.push(format!("  (s{}) edge{options} node{perch} {{{}}} (s{})", edge.from, escape(&shape.text), edge.to));
    }
    lines.push(";".into());
    let styles = [
        "auto, initial text=, initial distance=0.66cm".into(),
        format!("every state/.style={{minimum size={}cm, inner sep=0pt}}", number(2.0 * RADIUS * CM)),
        "wide/.style={rounded rectangle, minimum width=#1+0.25cm}".into(),
        "accepting/.style={double, double distance=1.4pt, outer sep=1.6pt}".into(),
        "every edge/.append style={inner sep=2.5pt}".into(),
        "every loop/.style={->, min distance=1.05cm}".into(),
        r"tag/.style={anchor=center, font=\sffamily\scriptsize, text=muted}".into(),
    ];
    let roles = graph.nodes.iter().map(|node| node.role).chain(graph.edges.iter().map(|edge| edge.role));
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
            format!("pin={{[pin distance=0.66cm, inner sep=0pt, pin edge={{<-, solid, plain}}]{}:}}", degrees(angle))
        }
    })
}

fn loop_course(angle: f64) -> String {
    let feet = || format!("out={}, in={}, loop", degrees(angle - LOOP_STANCE), degrees(angle + LOOP_STANCE));
    side(angle).map_or_else(feet, |side| format!("loop {side}"))
}

/// TikZ bends an edge as one Bézier curve that leaves each rim squarely. This one has the ends and middle of our arc.
fn arc_course(edge: &Edge, shape: &EdgeShape, figure: &Figure) -> Option<String> {
    let (from, to) = (figure.nodes[edge.from].center, figure.nodes[edge.to].center);
    let (begin, end) = (*shape.arrow.shaft.first()?, *shape.arrow.head.first()?);
    let along = (to - from).unit();
    let rise = |spoke: Point| spoke.dot(along.left()).abs();
    let angle =
        (rise(begin - from).atan2((begin - from).dot(along)) + rise(end - to).atan2((to - end).dot(along))) / 2.0;
    if angle < 0.01 || (end - begin).length() < 1.0 {
        return None;
    }
    // At looseness 1 the handles are 0.3915 of the distance between the ends, and the middle rises by ¾ of theirs.
    let natural = 0.75 * 0.3915 * (end - begin).length() * angle.sin();
    let looseness = ((shape.bend.abs() - (rise(begin - from) + rise(end - to)) / 2.0) / natural).clamp(0.3, 12.0);
    let bend = format!("bend {}={}", if shape.bend > 0.0 { "left" } else { "right" }, angle.to_degrees().round());
    Some(if (looseness - 1.0).abs() < 0.1 { bend } else { format!("{bend}, looseness={}", number(looseness)) })
}

pub(crate) fn chart_tikz(chart: &Chart) -> String {
    let figure = printed(chart);
    let floor = figure.rows_height + figure.axis_y;
    let paper =
        Paper::new(Point::new(0.0, floor), Rect { min: Point::default(), max: Point::new(figure.width, floor) });
    let at = |x, y| paper.at(Point::new(x, y));
    let in_strip = |point: Point| at(point.x, figure.rows_height + point.y);
    let mut lines = Vec::new();
    if let Some((left, right)) = figure.overlap {
        lines.push(format!(r"\fill[both tint] {} rectangle {};", at(left, 0.0), at(right, floor)));
    }
    lines.push(format!(r"\draw[->] {} -- {};", at(figure.axis_span.0, floor), at(figure.axis_span.1 + 6.0, floor)));
    for tick in &figure.ticks {
        lines.push(format!(r"\draw[guide] {} -- {};", at(tick.x, 0.0), at(tick.x, figure.rows_height + 2.0)));
        let (foot, label) = (in_strip(Point::new(tick.x, tick.foot_y)), string(&tick.text));
        lines.push(format!(r"\draw[thin] {} -- {foot} node[string] {{{label}}};", at(tick.x, floor)));
    }
    for (bar, row) in chart.bars.iter().zip(&figure.rows) {
        let (role, from, to) = (Ink::of(bar.role).name, at(row.from_x, row.y), at(row.to_x, row.y));
        let name = format!("{} node[row name] {{{}}}", paper.at(row.label_end), escape(&row.text));
        let width = number(figure.bar_stroke(bar.role) * PT);
        lines.push(if row.from_x == row.to_x {
            format!(r"\path[{role}] {name} {from} node[closed end] {{}};")
        } else {
            format!(
                r"\draw[{role}, line width={width}pt] {name} {from} node[open end] {{}} -- {to} node[open end] {{}};"
            )
        });
    }
    for (mark, pin) in chart.marks.iter().zip(&figure.pins) {
        let (role, foot, top) = (Ink::of(mark.role).name, at(pin.x, floor), in_strip(pin.stem_top));
        lines.push(format!(
            r"\draw[{role}, semithick] {foot} node[pin head] {{}} -- {top} node[word] {{{}}};",
            escape(&pin.text)
        ));
    }
    let hang = if figure.tick_angle == 0.0 { "below" } else { "rotate=45, anchor=east, xshift=-1pt" };
    let styles = [
        "guide/.style={draw=guide, thin}".into(),
        format!("string/.style={{{hang}, inner sep=1.5pt, text height=2ex, text depth=0.4ex}}"),
        "word/.style={above, inner sep=1pt, text depth=0.4ex}".into(),
        "row name/.style={left, inner sep=0pt}".into(),
        format!(
            "closed end/.style={{circle, draw, fill, solid, line width=1.2pt, inner sep=0pt, minimum size={}pt}}",
            number(2.0 * figure.end_radius * PT)
        ),
        "open end/.style={closed end, fill=white}".into(),
        "pin head/.style={closed end, minimum size=3pt}".into(),
    ];
    let roles = chart.bars.iter().map(|bar| bar.role).chain(chart.marks.iter().map(|mark| mark.role));
    document(roles.chain(figure.overlap.map(|_| Role::Both)).collect(), &styles, &lines)
}

fn string(tick: &Tick) -> String {
    let omega = if tick.period.is_empty() { "" } else { r"$^\omega$" };
    format!("{}{omega}{}", escape(&tick.period), escape(&tick.tail))
}

fn style(role: Role) -> Option<String> {
    (role != Role::Plain).then(|| Ink::of(role).name.into())
}

fn list(options: impl IntoIterator<Item = String>) -> String {
    let options = Vec::from_iter(options);
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

/// Wraps the lines of a picture, with colours and styles for the roles that it uses.
fn document(used: Vec<Role>, own_styles: &[String], lines: &[String]) -> String {
    let define = |name: &str, color: &str| format!("\\definecolor{{{name}}}{{HTML}}{{{}}}\n", color.to_uppercase());
    let mut colors = define("muted", MUTED) + &define("guide", GUIDE);
    let mut styles = Vec::new();
    let highlights =
        [Role::U, Role::V, Role::Both, Role::Faded, Role::Conflict].into_iter().filter(|role| used.contains(role));
    for Ink { name, color, tint, width, dashes } in [Role::Plain].into_iter().chain(highlights).map(Ink::of) {
        let points = |widths: f64| number(widths * width * PT);
        let dashes = dashes.map(|(dash, gap)| format!(", dash pattern=on {}pt off {}pt", points(dash), points(gap)));
        colors += &(define(&format!("{name} ink"), color) + &define(&format!("{name} tint"), tint));
        styles.push(format!(
            "{name}/.style={{color={name} ink, line width={}pt{}}}",
            points(1.0),
            dashes.unwrap_or_default()
        ));
        styles.push(format!("{name} state/.style={{{name}, fill={name} tint}}"));
    }
    styles.push(r"plain, font=\sffamily, >={Stealth[length=4.5pt 2.2, width=3.5pt 1.9]}".into());
    styles.extend_from_slice(own_styles);
    format!(
        r"\documentclass[tikz, border=6pt]{{standalone}}
\usepackage[T1]{{fontenc}}
\IfFileExists{{lmodern.sty}}{{\usepackage{{lmodern}}}}{{}}
\usetikzlibrary{{automata, arrows.meta, shapes.misc}}
% Stands in for a character that pdflatex has no glyph for.
\newcommand{{\codepoint}}[1]{{{{\tiny U+#1}}}}
{colors}
\begin{{document}}
\begin{{tikzpicture}}[
  {},
]
  {}
\end{{tikzpicture}}
\end{{document}}
",
        styles.join(",\n  "),
        lines.join("\n  ")
    )
}
