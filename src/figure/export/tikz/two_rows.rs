//! The two-row picture in TikZ.

use super::tex::escape;
use super::{Ink, PT, Paper, document, number};
use crate::figure::export::ink::Hue;
use crate::figure::two_rows::{Emphasis, TwoRows, TwoRowsFigure};
use crate::figure::{Point, Rect, Role, STATE_FONT};

pub fn two_rows_tikz(rows: &TwoRows) -> String {
    let figure = TwoRowsFigure::printed(rows);
    let paper = Paper::new(
        Point::default(),
        Rect::around([Point::default(), figure.size]),
    );
    let hue = |label: Option<usize>| label.map_or("clash".into(), |label| format!("label{label}"));

    let mut lines = Vec::new();
    for label in 0..rows.labels.len() {
        let Hue { color, tint } = Hue::of(Some(label));
        for (part, value) in [("ink", color), ("tint", tint)] {
            lines.push(format!(
                r"\definecolor{{label{label} {part}}}{{HTML}}{{{}}}",
                value.to_uppercase()
            ));
        }
    }
    for block in &figure.blocks {
        let (name, text) = (hue(block.label), escape(&block.text));
        let (corner, opposite) = (paper.at(block.area.min), paper.at(block.area.max));
        lines.push(format!(
            r"\fill[{name} tint, rounded corners] {corner} rectangle {opposite};"
        ));
        lines.push(format!(
            r"\node[{name} ink, letter] at {} {{{text}}};",
            paper.at(block.text_at)
        ));
    }
    for shape in &figure.edges {
        let edge = rows.edges[shape.edge];
        let weight = if edge.emphasis == Emphasis::Strong {
            "ultra thick"
        } else {
            "thick"
        };
        let (from, to) = (paper.at(shape.from), paper.at(shape.to));
        lines.push(format!(
            r"\draw[->, {} ink, {weight}] {from} -- {to};",
            hue(Some(edge.label))
        ));
    }
    for shape in &figure.edges {
        if let Some(at) = shape.letter_at {
            let (name, text) = (
                hue(Some(rows.edges[shape.edge].label)),
                escape(&shape.letter),
            );
            lines.push(format!(
                r"\node[{name} ink, letter, fill=white] at {} {{{text}}};",
                paper.at(at)
            ));
        }
    }
    for &at in &figure.crossings {
        lines.push(format!(
            r"\draw[clash ink, very thick] {} circle[radius=5pt];",
            paper.at(at)
        ));
    }
    for (column, shape) in rows.columns.iter().zip(&figure.columns) {
        let role = Ink::of(column.node.role).name;
        let accepting = if column.node.accepting {
            ", double"
        } else {
            ""
        };
        for rect in [shape.top, shape.bottom] {
            let (at, name) = (paper.at(rect.center()), escape(&shape.name));
            lines.push(format!(
                r"\node[row state, {role} state{accepting}] at {at} {{{name}}};"
            ));
        }
        if column.node.start {
            let rim = Point::new(shape.top.center().x, shape.top.min.y);
            lines.push(format!(
                r"\draw[->] {} -- {};",
                paper.at(rim - Point::new(0.0, 20.0)),
                paper.at(rim)
            ));
        }
        for (at, note) in shape.tag.iter().chain(&shape.words) {
            lines.push(format!(
                r"\node[word] at {} {{{}}};",
                paper.at(*at),
                escape(note)
            ));
        }
    }

    let diameter = number(
        figure
            .columns
            .first()
            .map_or(0.0, |shape| shape.top.height())
            * PT,
    );
    let font = if figure.font < STATE_FONT {
        r"\scriptsize"
    } else {
        ""
    };
    let styles = [
        format!(
            r"row state/.style={{draw, rounded rectangle, inner sep=1pt, minimum size={diameter}pt, font=\sffamily{font}}}"
        ),
        r"letter/.style={inner sep=1pt, font=\sffamily\bfseries\small}".into(),
        r"word/.style={text=muted, text depth=0pt, font=\sffamily\footnotesize}".into(),
    ];
    let roles = rows.columns.iter().map(|column| column.node.role);
    document(roles.chain([Role::Clash]).collect(), &styles, &lines)
}
