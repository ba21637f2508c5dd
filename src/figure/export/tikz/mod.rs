//! TikZ documents that are meant to be edited.

mod chart;
mod graph;
mod tex;
mod two_rows;

pub use chart::chart_tikz;
pub use graph::graph_tikz;
pub use two_rows::two_rows_tikz;

use super::ink::{GUIDE, Ink, MUTED};
use super::number;
use crate::figure::{Point, Rect, Role};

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
        Self {
            origin,
            scale: CM * (LARGEST / bounds.width().max(bounds.height())).min(1.0),
        }
    }

    fn at(&self, point: Point) -> String {
        let offset = (point - self.origin) * self.scale;
        format!("({}, {})", number(offset.x), number(-offset.y))
    }
}

/// Wraps the lines of a picture, with colours and styles for the roles that it uses.
fn document(used: Vec<Role>, own_styles: &[String], lines: &[String]) -> String {
    let define = |name: &str, color: &str| {
        format!(
            "\\definecolor{{{name}}}{{HTML}}{{{}}}\n",
            color.to_uppercase()
        )
    };
    let mut colors = define("muted", MUTED) + &define("guide", GUIDE);
    let mut styles = Vec::new();
    let highlights = [
        Role::U,
        Role::V,
        Role::Both,
        Role::Faded,
        Role::Conflict,
        Role::Clash,
    ]
    .into_iter()
    .filter(|role| used.contains(role));
    for ink in [Role::Plain].into_iter().chain(highlights).map(Ink::of) {
        let Ink {
            name,
            color,
            tint,
            width,
            ..
        } = ink;
        let pattern = ink.pattern(width * PT, |dash, gap| format!("on {dash}pt off {gap}pt"));
        let dashes = pattern.map(|pattern| format!(", dash pattern={pattern}"));
        colors += &(define(&format!("{name} ink"), color) + &define(&format!("{name} tint"), tint));
        styles.push(format!(
            "{name}/.style={{color={name} ink, line width={}pt{}}}",
            number(width * PT),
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
