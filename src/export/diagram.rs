//! The figures of a language, for the library's users and the command.

use super::too_large;
use crate::automaton::EPSILON;
use crate::error::{Error, Result};
use crate::explain::automaton::Sorting;
use crate::explain::scene::Axis;
use crate::figure::view::{PANEL_ASPECT, Picture, View, minimal_view, place, square_view};
use crate::figure::{Figure, Shapes};
use crate::language::SquareSize;
use crate::language::analysis::{Analysis, Language};
use crate::limits::Limits;

/// What a [`Diagram`] shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagramKind {
    /// The automaton as given. For a regex or a list of words, that is its minimum DFA.
    Input,
    /// The automaton as given in two rows: in a Wheeler order, or else with its conflict marked.
    TwoRows,
    /// The trimmed minimum DFA, with the two loops of the witness.
    Minimal,
    /// The co-lex intervals of the minimum DFA's states.
    Intervals,
    /// The pruned square, with its cycle.
    Square,
    /// The minimum Wheeler DFA in two rows.
    WheelerDfa,
}

/// A figure as the page draws it, to be written as SVG or TikZ.
///
/// ```
/// use wheeler::{Diagram, DiagramKind, Language, Limits, Nfa};
///
/// let nfa = Nfa::new("even", ["even"], [("even", "a", "odd"), ("odd", "a", "even")]);
/// let language = Language::new(nfa, &Limits::default());
/// let diagram = Diagram::of(&language, DiagramKind::Intervals)?;
/// assert!(diagram.svg().starts_with("<svg"));
/// assert!(diagram.tikz().contains("{\\bfseries odd}"));
/// assert_eq!(diagram.left_out(), None);
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diagram {
    shapes: Shapes,
    title: String,
    left_out: Option<String>,
}

impl Diagram {
    /// Of a large minimum DFA, its intervals and its square, a part is drawn. The other kinds are
    /// an error above 100 states, as is the Wheeler DFA of a language that is not Wheeler.
    pub fn of(language: &Language, kind: DiagramKind) -> Result<Self> {
        match kind {
            DiagramKind::Input if !language.has_made_up_states() => {
                let view = View::plain(language.input(), |graph| {
                    place(graph, &[], PANEL_ASPECT).into()
                });
                Ok(Diagram::of_view(&view.ok_or_else(too_large)?, "Automaton"))
            }
            DiagramKind::TwoRows => Diagram::two_rows(language),
            DiagramKind::Input | DiagramKind::Minimal => {
                Ok(Diagram::minimal(&language.analysis()?))
            }
            DiagramKind::Intervals => Ok(Diagram::intervals(&language.analysis()?)),
            DiagramKind::Square => Ok(Diagram::square(&language.analysis()?)),
            DiagramKind::WheelerDfa => Diagram::wheeler_dfa(&language.analysis()?),
        }
    }

    /// A whole SVG document, on white.
    pub fn svg(&self) -> String {
        self.shapes.svg(&self.title)
    }

    /// A picture to `\input` into a document that has `\usepackage{tikz}`. It shrinks to fit the
    /// line or the frame, and it also compiles by itself.
    pub fn tikz(&self) -> String {
        self.shapes.tikz()
    }

    /// A sentence on what is not drawn, if anything. It stands in the picture too.
    pub fn left_out(&self) -> Option<&str> {
        self.left_out.as_deref()
    }

    pub(super) fn new(shapes: Shapes, title: &str, left_out: Option<&str>) -> Self {
        Diagram {
            shapes: shapes.with_note(left_out),
            title: title.into(),
            left_out: left_out.map(String::from),
        }
    }

    pub(super) fn of_view(view: &View, title: &str) -> Self {
        let shapes = Figure::new(&view.graph, &view.placement).shapes(&view.graph);
        Diagram::new(shapes, title, view.caption.as_deref())
    }

    pub(super) fn minimal(analysis: &Analysis) -> Self {
        Diagram::of_view(&minimal_view(analysis), "Minimum DFA")
    }

    pub(super) fn square(analysis: &Analysis) -> Self {
        let size = SquareSize::of(&analysis.dfa, &analysis.intervals);
        Diagram::of_view(&square_view(analysis, size), "Pruned square")
    }

    fn intervals(analysis: &Analysis) -> Self {
        let axis = Axis::new(analysis, &minimal_view(analysis));
        Diagram::new(
            axis.chart.printed(),
            "Co-lex intervals",
            axis.caption.as_deref(),
        )
    }

    pub(super) fn wheeler_dfa(analysis: &Analysis) -> Result<Self> {
        let picture = Picture::of_wheeler_dfa(analysis, &analysis.wheeler_dfa()?);
        let picture = picture.ok_or_else(too_large)?;
        let rows = picture.in_order(&picture.numbered_order());
        Ok(Diagram::new(rows.printed(), "Minimum Wheeler DFA", None))
    }

    fn two_rows(language: &Language) -> Result<Self> {
        let nfa = language.as_given()?;
        if nfa.transitions.iter().any(|edge| edge.label == EPSILON) {
            return Err(
                Error::new("an automaton with an ε-move cannot be drawn in two rows")
                    .remedy("Draw its minimum DFA, or take the ε-moves out."),
            );
        }
        let picture = Picture::of(&nfa).ok_or_else(too_large)?;
        let sorting = Sorting::of(&nfa, &Limits::default());
        let mut rows = picture.in_order(&sorting.order);
        if let Some(clash) = sorting.clash() {
            clash.mark_rows(&picture, &mut rows);
        }
        Ok(Diagram::new(rows.printed(), "The states in two rows", None))
    }
}
