//! Writes a file for the user to download.

use serde::{Deserialize, Serialize};

use super::{Context, Job};
use wheeler::internal::Result;
use wheeler::internal::export::{self, Derived, Target, Written};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Chart, TwoRows};
use wheeler::internal::lesson::document::{Document, Input};

#[derive(Clone, Serialize, Deserialize)]
pub struct Export {
    pub subject: Exported,
    pub target: Target,
    pub sentinel: bool,
}

/// What to export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Input(Document),
    Derived(Input, Derived),
    /// A graph as the page shows it, with its title.
    Figure(View, String),
    Chart(Chart),
    TwoRows(TwoRows),
}

impl Job for Export {
    type Answer = Written;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Written> {
        let Export {
            subject,
            target,
            sentinel,
        } = self;
        context.export(subject, &export::Export { target, sentinel })
    }

    fn input(&self) -> Option<&Input> {
        match &self.subject {
            Exported::Input(document) => Some(&document.source),
            Exported::Derived(input, _) => Some(input),
            _ => None,
        }
    }
}

impl Context<'_> {
    fn export(&self, subject: Exported, export: &export::Export) -> Result<Written> {
        match subject {
            Exported::Input(document) => self.export_input(&document, export),
            Exported::Derived(input, derived) => export.derived(&self.analysis(&input)?, derived),
            Exported::Figure(view, title) => Ok(export.figure(&view, &title)),
            Exported::TwoRows(rows) => Ok(export.two_rows(&rows, "The states in two rows")),
            Exported::Chart(chart) => Ok(export.shapes(chart.printed(), "Co-lex intervals", None)),
        }
    }

    fn export_input(&self, document: &Document, export: &export::Export) -> Result<Written> {
        if !document.drawn {
            let subject = self.subject(&document.source)?;
            if subject.reading.is_made_up {
                return export.automaton(&subject.language.minimal_nfa()?, &[]);
            }
            return export.automaton(subject.language.input(), &subject.positions);
        }
        let states = document.drawing.states.iter();
        let positions = states.map(|state| Some([state.x.into(), state.y.into()]));
        let mut nfa = document.drawing.nfa();
        if let Some(order) = &document.source.order {
            nfa.prefer_order(order);
        }
        export.automaton(&nfa, &Vec::from_iter(positions))
    }
}
