//! The verdict and the three views as HTML that needs no script and no style sheet.

use super::diagram::{Diagram, DiagramKind};
use crate::error::Result;
use crate::explain::Summary;
use crate::format::display_order;
use crate::language::SquareSize;
use crate::language::analysis::Language;
use crate::numbers::grouped;

/// The figures are drawn for white paper, so the card stays white in a dark notebook too.
const CARD: &str = "background:#fff;color:#1a1a1a;border:1px solid #d0d0d0;border-radius:8px;\
                    padding:12px 16px;font:14px/1.45 system-ui,sans-serif;max-width:60em";

/// The order of a larger alphabet is not written out.
const LISTED_SYMBOLS: usize = 40;

/// What a notebook shows for an automaton. If there is no verdict, it says why.
pub fn notebook_html(language: &Language) -> String {
    let body =
        body(language).unwrap_or_else(|error| paragraph(&format!("There is no verdict: {error}")));
    format!("<div style=\"{CARD}\">{body}</div>")
}

fn body(language: &Language) -> Result<String> {
    let analysis = language.analysis()?;
    let summary = Summary::new(&analysis);
    let verdict = verdict(&summary, language.input().alphabet().names());
    if summary.states == 0 {
        return Ok(verdict);
    }
    let (size, width) = (summary.size(), grouped(summary.width));
    let square_title = match SquareSize::of(&analysis.dfa, &analysis.intervals).states {
        0 => "Pruned square: empty",
        _ => "Pruned square",
    };
    let mut panels = String::new();
    for (kind, title) in [
        (DiagramKind::Minimal, format!("Minimum DFA: {size}")),
        (DiagramKind::Square, square_title.into()),
        (
            DiagramKind::Intervals,
            format!("Co-lex intervals: width {width}"),
        ),
    ] {
        panels += &panel(&title, &Diagram::of(language, kind)?.svg());
    }
    Ok(format!(
        "{verdict}<div style=\"display:flex;flex-wrap:wrap;gap:8px 32px\">{panels}</div>"
    ))
}

fn verdict(summary: &Summary, symbols: &[String]) -> String {
    let (claim, reason) = match &summary.proof {
        Some(proof) => ("This language is not Wheeler", proof.in_words()),
        None => ("This language is Wheeler", summary.why_wheeler(None)),
    };
    let order = match symbols.len() {
        2..=LISTED_SYMBOLS => format!(" for {}", display_order(symbols)),
        _ => String::new(),
    };
    format!(
        "<div style=\"font-size:16px\"><b>{claim}</b>{}.</div>{}",
        escape(&order),
        paragraph(&reason)
    )
}

fn panel(title: &str, svg: &str) -> String {
    let heading = format!("<div style=\"font-weight:600\">{title}</div>");
    let fitted = svg.replacen("<svg ", "<svg style=\"max-width:100%;height:auto\" ", 1);
    format!("<div style=\"max-width:100%\">{heading}{fitted}</div>")
}

fn paragraph(text: &str) -> String {
    format!("<div style=\"margin:4px 0 12px\">{}</div>", escape(text))
}

/// A notebook would typeset what stands between two `$`, unless an element parts them.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('$', "<span>$</span>")
}
