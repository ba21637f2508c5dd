//! Writes a file for the user to download.

use super::context::Context;
use super::messages::Exported;
use wheeler::internal::Result;
use wheeler::internal::export::{Derived, Export, Target, Written};
use wheeler::internal::figure::{chart_svg, chart_tikz};
use wheeler::internal::lesson::document::Document;

impl Context<'_> {
    pub(super) fn export(&self, subject: Exported, export: &Export) -> Result<Written> {
        match subject {
            Exported::Input(document) => self.export_input(&document, export),
            Exported::Derived(input, derived) => export.derived(&self.analysis(&input)?, derived),
            Exported::Figure(view, title) => Ok(export.figure(&view, &title)),
            Exported::TwoRows(rows) => Ok(export.two_rows(&rows, "The states in two rows")),
            Exported::Chart(chart) => {
                let text = match export.target {
                    Target::Tikz => chart_tikz(&chart),
                    _ => chart_svg(&chart, "Co-lex intervals"),
                };
                Ok(Written { text, note: None })
            }
        }
    }

    fn export_input(&self, document: &Document, export: &Export) -> Result<Written> {
        let (mut nfa, positions) = if document.drawn {
            let states = document.drawing.states.iter();
            let positions = states.map(|state| Some([state.x.into(), state.y.into()]));
            (document.drawing.nfa(), positions.collect())
        } else {
            let parsed = self.read(&document.source)?;
            if parsed.has_made_up_states() {
                let analysis = self.analyze(parsed, &document.source)?;
                return export.derived(&analysis, Derived::Minimal);
            }
            (parsed.nfa, parsed.positions)
        };
        if let Some(order) = &document.source.order {
            nfa.prefer_order(order);
        }
        export.automaton(&nfa, &positions)
    }
}
