//! Links that open an automaton in the playground, made away from the page.

use crate::automaton::Nfa;
use crate::error::{Error, Result};
use crate::export::{Export, Target};
use crate::format::{Format, Parsed, ReadOptions, Reading};
use crate::graph::GraphKind;
use crate::language::analysis::Language;
use crate::lesson::document::{Document, GraphChoice, LONGEST_TEXT, Link};

/// Where `scripts/serve` puts the playground.
pub const LOCAL_SITE: &str = "http://localhost:8080/";

/// The text that an automaton was read from, and how it was read.
#[derive(Clone)]
pub struct Source {
    text: String,
    format: Format,
    readings: Vec<Reading>,
    graph: Option<GraphKind>,
}

impl Source {
    /// `None` if the text is too long for any link.
    pub fn new(
        text: &str,
        parsed: &Parsed,
        readings: &[Reading],
        graph: Option<GraphKind>,
    ) -> Option<Source> {
        (text.len() <= LONGEST_TEXT).then(|| Source {
            text: text.to_owned(),
            format: parsed.format,
            readings: readings.to_vec(),
            graph,
        })
    }

    /// A fragment with this text that opens as `nfa`. A link cannot say all that flags can: its
    /// order adds no symbols, for one. So each candidate is opened to see.
    fn fragment(&self, nfa: &Nfa) -> Option<String> {
        let mut document = Document::from_text(&self.text);
        document.source.format = Some(self.format);
        document.source.readings.clone_from(&self.readings);
        if let Some(graph) = self.graph {
            document.source.graph = GraphChoice::Chosen(graph);
        }
        for order in [None, Some(nfa.alphabet().names().to_vec())] {
            document.source.order = order;
            let readable = Link::readable(&document, self.format);
            for fragment in readable.into_iter().chain(Link::whole(&document)) {
                let opened = crate::open(&format!("#{fragment}"), &ReadOptions::default(), None);
                if opened.is_ok_and(|opened| is_same(&opened.nfa, nfa)) {
                    return Some(fragment);
                }
            }
        }
        None
    }
}

/// Whether they differ at most in the sequence of their transitions.
fn is_same(first: &Nfa, second: &Nfa) -> bool {
    let sorted = |nfa: &Nfa| {
        let mut nfa = nfa.clone();
        nfa.transitions.sort_unstable();
        nfa
    };
    sorted(first) == sorted(second)
}

/// A link to the playground at `site`, which opens the input of `language` in its order.
///
/// It holds the `source` where that gives the same automaton, and else the automaton's own text.
pub fn link(site: &str, language: &Language, source: Option<&Source>) -> Result<String> {
    if let Some(fragment) = source.and_then(|source| source.fragment(language.input())) {
        return address(site, &fragment);
    }
    let export = Export {
        target: Target::Automaton(Format::Text),
        sentinel: false,
    };
    let written = if language.has_made_up_states() {
        export.automaton(&language.minimal_nfa()?, &[])?
    } else {
        export.automaton(language.input(), &[])?
    };
    link_to_text(site, &written.text)
}

/// A link to the playground at `site`, which opens a text in the playground's own format.
pub fn link_to_text(site: &str, text: &str) -> Result<String> {
    address(site, &Link::whole(&Document::from_text(text))?)
}

fn address(site: &str, fragment: &str) -> Result<String> {
    // An address copied from the browser may end in a fragment of its own.
    let site = site.split('#').next().unwrap_or_default();
    if site.contains(|c: char| c.is_whitespace() || c.is_control()) {
        return Err(
            Error::new("the site's address has white space in it").remedy("Write a space as %20.")
        );
    }
    Ok(format!("{site}#{fragment}"))
}
