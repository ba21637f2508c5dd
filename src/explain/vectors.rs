//! The Orthogonal Vectors automaton, laid out in its four parts.

use serde::{Deserialize, Serialize};

use super::scene::InputMarks;
use crate::automaton::Symbol;
use crate::error::{Error, Result};
use crate::explain::Summary;
use crate::figure::view::View;
use crate::figure::{Placement, Point, Rect};
use crate::format::write_text;
use crate::generate::{Part, Reduction};
use crate::language::analysis::Analysis;
use crate::limits::Limits;

/// The height of a row.
const ROW: f64 = 132.0;
const MOST_DRAWN_STATES: usize = 600;
/// The symbol #. The binary form spells it in three letters, and 0 and 1 in two.
const HASH: Symbol = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VectorsScene {
    pub view: std::rc::Rc<View>,
    /// The title and extent of each part.
    pub parts: Vec<(String, Rect)>,
    pub summary: Summary,
    /// The vectors of A and of B on whose cycles the recogniser found the offending cycle.
    pub found: Option<(usize, usize)>,
    /// The automaton, for the playground.
    pub text: String,
}

impl VectorsScene {
    pub fn new(left: &[Vec<bool>], right: &[Vec<bool>], binary: bool) -> Result<Self> {
        let Reduction { nfa, parts } = Reduction::new(left, right, binary)?;
        if nfa.state_count() > MOST_DRAWN_STATES {
            return Err(Error::new("this instance is too large to draw")
                .remedy("Use fewer or shorter vectors."));
        }
        let grid = Grid::new(&parts, left.len(), binary);
        let mut view = View::whole(&nfa, |_| {
            Placement::from(
                parts
                    .iter()
                    .map(|&part| grid.place(part))
                    .collect::<Vec<_>>(),
            )
        });
        let text = write_text(&nfa);
        let analysis = Analysis::new(nfa, &Limits::PAGE)?;
        view.states = InputMarks::of_any_size(&analysis).apply(&mut view.graph);

        let on_cycle = view
            .graph
            .nodes
            .iter()
            .zip(&parts)
            .filter(|(node, _)| node.role.on_cycle());
        let rows = on_cycle.filter_map(|(_, part)| {
            if let Part::Cycle { row, .. } = *part {
                Some(row as usize)
            } else {
                None
            }
        });
        let found = rows
            .clone()
            .min()
            .zip(rows.max())
            .map(|(a, b)| (a, b.saturating_sub(left.len())));
        let titles = [
            "Out-tree",
            "Overlap",
            "One cycle for each vector",
            "In-tree",
        ];
        let extent = |kind: usize| {
            let inside = parts
                .iter()
                .zip(&view.placement.positions)
                .filter(|(part, _)| Grid::kind(**part) == Some(kind));
            let across = Rect::around(inside.map(|(_, &at)| at)).grown(34.0);
            let bottom = (left.len() + right.len()) as f64 * ROW - ROW / 2.0;
            Rect {
                min: Point::new(across.min.x, -ROW),
                max: Point::new(across.max.x, bottom),
            }
        };
        let parts = titles
            .into_iter()
            .enumerate()
            .map(|(kind, title)| (title.into(), extent(kind)))
            .collect();
        Ok(VectorsScene {
            parts,
            view: view.into(),
            summary: Summary::new(&analysis),
            found,
            text,
        })
    }
}

/// One row for each vector, and one column for each step from the start.
struct Grid<'a> {
    parts: &'a [Part],
    /// The number of vectors in A.
    left: u32,
    rows: u32,
    /// The depth of both trees, and the last step of each cycle.
    depth: u32,
    last: u32,
    column: f64,
}

impl<'a> Grid<'a> {
    fn new(parts: &'a [Part], left: usize, binary: bool) -> Self {
        let mut grid = Grid {
            parts,
            left: left as u32,
            rows: 0,
            depth: 0,
            last: 0,
            column: if binary { 176.0 } else { 104.0 },
        };
        for &part in parts {
            match part {
                Part::Out { depth, .. } => grid.depth = grid.depth.max(depth),
                Part::Cycle { row, step } => {
                    grid.rows = grid.rows.max(row + 1);
                    grid.last = grid.last.max(step);
                }
                _ => {}
            }
        }
        grid
    }

    /// Which of the four parts it is in, from the left.
    fn kind(part: Part) -> Option<usize> {
        match part {
            Part::Out { .. } => Some(0),
            Part::Overlap { .. } => Some(1),
            Part::Cycle { .. } => Some(2),
            Part::In { .. } => Some(3),
            Part::Inside { .. } => None,
        }
    }

    /// The mean of the rows whose side and index satisfy `below`.
    fn middle(&self, below: impl Fn(u32, u32) -> bool) -> f64 {
        let rows = (0..self.rows).filter(|&row| {
            if row < self.left {
                below(0, row)
            } else {
                below(1, row - self.left)
            }
        });
        rows.clone().map(f64::from).sum::<f64>() / rows.count().max(1) as f64
    }

    fn place(&self, part: Part) -> Point {
        let at = |column: u32, row: f64| Point::new(f64::from(column) * self.column, row * ROW);
        match part {
            Part::Out { depth, path } => at(
                depth,
                self.middle(|side, index| {
                    (side << (self.depth - 1) | index) >> (self.depth - depth) == path
                }),
            ),
            Part::Overlap {
                row,
                branch: Some(bit),
            } if row < self.left => at(
                self.depth + 1,
                f64::from(row) + (f64::from(bit) - 0.5) * 0.44,
            ),
            Part::Overlap { row, branch } => at(
                self.depth + if branch.is_some() { 1 } else { 2 },
                row.into(),
            ),
            Part::Cycle { row, step } => at(self.depth + 3 + step, row.into()),
            Part::In { depth, path } => {
                let row =
                    self.middle(|side, index| (index << 1 | side) & ((1 << depth) - 1) == path);
                at(2 * self.depth + 4 + self.last - depth, row)
            }
            Part::Inside {
                start,
                end,
                label,
                step,
            } => {
                let [from, to] = [start, end].map(|state| self.place(self.parts[state as usize]));
                let in_cycle = matches!(self.parts[start as usize], Part::Cycle { .. })
                    && matches!(self.parts[end as usize], Part::Cycle { .. });
                let lift = if label == HASH {
                    -62.0
                } else if in_cycle {
                    f64::from(label) * 44.0 - 12.0
                } else {
                    0.0
                };
                let letters = if label == HASH { 3.0 } else { 2.0 };
                from + (to - from) * (f64::from(step) / letters) + Point::new(0.0, lift)
            }
        }
    }
}
