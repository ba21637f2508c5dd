//! An automaton at some stage of its analysis, as a file.

mod diagram;
mod notebook;
mod read_back;
mod square;

pub use notebook::notebook_html;

use std::str::FromStr;

use serde::{Deserialize, Serialize};

pub use diagram::{Diagram, DiagramKind};

use crate::automaton::{Nfa, StateNames};
use crate::error::{Error, Result};
use crate::figure::view::{MOST_STATES, PANEL_ASPECT, View, place};
use crate::figure::{Shapes, TwoRows};
use crate::format::{self, Format, Note, WriteOptions};
use crate::language::analysis::Analysis;

/// The kind of file to write.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    Automaton(Format),
    Svg,
    Tikz,
}

impl FromStr for Target {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let error = match name.to_ascii_lowercase().as_str() {
            "svg" => return Ok(Target::Svg),
            "tikz" | "tex" => return Ok(Target::Tikz),
            _ => match name.parse::<Format>() {
                Ok(format) if format.is_writable() => return Ok(Target::Automaton(format)),
                Ok(format) => format.unwritable(),
                Err(error) => error,
            },
        };
        let writable = Format::names(Format::writable());
        Err(error.remedy(format!("Choose from {writable}, svg and tikz.")))
    }
}

/// What the analysis made of the input.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Derived {
    Minimal,
    Square,
    WheelerDfa,
}

/// A file's text, with what the user should know about it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    pub note: Option<Note>,
}

pub struct Export {
    pub target: Target,
    /// Whether an edge list is written as the paper's tool needs it.
    pub sentinel: bool,
}

impl Export {
    /// `known` holds the positions that the input came with, if any.
    pub fn automaton(&self, nfa: &Nfa, known: &[Option<[f64; 2]>]) -> Result<Written> {
        let view = || View::plain(nfa, |graph| place(graph, known, PANEL_ASPECT).into());
        let Target::Automaton(format) = self.target else {
            let written = self.figure(&view().ok_or_else(too_large)?, "Automaton");
            return Ok(self.checked(written, nfa));
        };
        if nfa.state_count() == 0 {
            // Most formats need a start, so the empty language gets a state that accepts nothing.
            return self.automaton(&Nfa::new("q0", [], []), &[]);
        }
        let mut options = WriteOptions {
            positions: Vec::new(),
            sentinel: self.sentinel,
        };
        if format == Format::Jflap
            && let Some(view) = view()
        {
            let positions = view.placement.positions.iter();
            options.positions = positions.map(|at| [at.x, at.y]).collect();
        }
        let text = format::write(nfa, format, &options)?;

        // The sentinel form of an edge list numbers its labels in the alphabet's order.
        let is_numbered = self.sentinel && format == Format::EdgeList;
        let mut note = None;
        if format::order_is_lost(nfa, format) && !is_numbered {
            note = Some(Note::new(format!(
                "{} does not keep the alphabet's order, on which the verdict depends.",
                format.title()
            )));
        }
        Ok(Written { text, note })
    }

    pub fn derived(&self, analysis: &Analysis, derived: Derived) -> Result<Written> {
        match (derived, self.target) {
            (Derived::Minimal, Target::Automaton(_)) => {
                self.automaton(&analysis.minimal_nfa(), &[])
            }
            (Derived::Square, Target::Automaton(_)) => {
                self.automaton(&square::square_nfa(analysis)?, &[])
            }
            (Derived::WheelerDfa, Target::Automaton(_)) => {
                self.automaton(&wheeler_nfa(analysis)?, &[])
            }
            (Derived::Minimal, _) => {
                let written = self.diagram(&Diagram::minimal(analysis));
                if written.note.is_some() {
                    return Ok(written);
                }
                Ok(self.checked(written, &analysis.minimal_nfa()))
            }
            (Derived::Square, _) => Ok(self.diagram(&Diagram::square(analysis))),
            (Derived::WheelerDfa, _) => Ok(self.diagram(&Diagram::wheeler_dfa(analysis)?)),
        }
    }

    pub fn figure(&self, view: &View, title: &str) -> Written {
        self.diagram(&Diagram::of_view(view, title))
    }

    pub fn two_rows(&self, rows: &TwoRows, title: &str) -> Written {
        self.shapes(rows.printed(), title, None)
    }

    /// Any figure. `left_out` says what it lacks, both in the picture and as a note.
    pub fn shapes(&self, shapes: Shapes, title: &str, left_out: Option<&str>) -> Written {
        self.diagram(&Diagram::new(shapes, title, left_out))
    }

    pub fn diagram(&self, diagram: &Diagram) -> Written {
        let text = match self.target {
            Target::Tikz => diagram.tikz(),
            _ => diagram.svg(),
        };
        let note = diagram.left_out().map(Note::new);
        Written { text, note }
    }

    /// A picture of the whole of `nfa`, with a warning if it is TikZ that reads back as another.
    fn checked(&self, mut written: Written, nfa: &Nfa) -> Written {
        if self.target == Target::Tikz && nfa.state_count() > 0 {
            written.note = read_back::warning(nfa, &written.text);
        }
        written
    }
}

fn too_large() -> Error {
    Error::new("the automaton is too large to draw").remedy(format!(
        "Figures hold up to {MOST_STATES} states; choose a text format."
    ))
}

/// The minimum Wheeler DFA, whose states are numbered from 0 in Wheeler order.
fn wheeler_nfa(analysis: &Analysis) -> Result<Nfa> {
    Ok(analysis.wheeler_dfa()?.to_nfa(StateNames::Numbers))
}
