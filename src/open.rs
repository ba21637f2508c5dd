//! Opens whatever a user hands over: a text in any format, a saved file, or a link to the playground.

use serde::de::IgnoredAny;

use crate::error::{Error, Result};
use crate::format::{self, Parsed, ReadOptions, SavedInput};
use crate::graph::GraphKind;
use crate::lesson::Place;
use crate::lesson::document::{GraphChoice, Link};

/// Reads `text` as [`format::read`] does, and opens it if it is a link to the playground. The result
/// is the chosen `graph`, or else the one that the link or the saved file names, or else the
/// automaton as it is read.
///
/// What `options` asks for wins over the link's own settings. Nothing is fetched, since a link holds
/// its automaton. It costs what reading the link's text does.
///
/// ```
/// use wheeler::format::ReadOptions;
///
/// let link = "https://example.org/wheeler/#regex=ac*%7Cbc*f&order=a,c,b,f";
/// let parsed = wheeler::open(link, &ReadOptions::default(), None)?;
/// assert_eq!(parsed.nfa.alphabet().names(), ["a", "c", "b", "f"]);
/// # Ok::<(), wheeler::Error>(())
/// ```
///
/// # Errors
/// As [`format::read`] and [`GraphKind::of`], and if a link is damaged or holds no automaton.
pub fn open(text: &str, options: &ReadOptions, graph: Option<GraphKind>) -> Result<Parsed> {
    open_as(text, options, choose_graph(text, graph)?)
}

/// The graph that was `asked` for, or else the one that `text` names if it is a link or a saved file.
pub fn choose_graph(text: &str, asked: Option<GraphKind>) -> Result<Option<GraphKind>> {
    if asked.is_some() {
        return Ok(asked);
    }
    let choice = if let Some(fragment) = Link::pasted(text) {
        link_to_automaton(fragment)?.document.source.graph
    } else if let Some(Ok(saved)) = format::read_saved::<IgnoredAny>(text) {
        GraphChoice::named(saved.graph.as_deref(), saved.k)?
    } else {
        // If it is a damaged saved file, reading it will say so.
        return Ok(None);
    };
    Ok(match choice {
        GraphChoice::Chosen(graph) => Some(graph),
        GraphChoice::Usual | GraphChoice::AsRead => None,
    })
}

/// As [`open`], whatever graph the text names.
pub(crate) fn open_as(
    text: &str,
    options: &ReadOptions,
    graph: Option<GraphKind>,
) -> Result<Parsed> {
    let mut options = options.clone();
    if let Some(graph) = graph {
        graph.prepare(&mut options);
    }
    let parsed = match Link::pasted(text) {
        Some(fragment) => format::read_saved_input(&input_in(fragment)?, &options)?,
        None => format::read(text, &options)?,
    };
    match graph {
        Some(graph) => graph.of(parsed, &options.limits),
        None => Ok(parsed),
    }
}

/// As [`open`], for the bytes of a file, which [`format::read_bytes`] would take.
///
/// # Errors
/// As [`open`], and if the bytes are not text.
pub fn open_bytes(bytes: &[u8], options: &ReadOptions, graph: Option<GraphKind>) -> Result<Parsed> {
    let (text, note) = format::decode(bytes, &options.limits)?;
    let mut parsed = open(&text, options, graph)?;
    parsed.notes.extend(note);
    Ok(parsed)
}

fn link_to_automaton(fragment: &str) -> Result<Link> {
    if Place::is_in(fragment) {
        return Err(
            Error::new("this link opens a course or a lesson, and not one automaton")
                .remedy("Open it in a browser."),
        );
    }
    Link::parse(fragment)
}

fn input_in(fragment: &str) -> Result<SavedInput> {
    let input = link_to_automaton(fragment)?.document.source;
    Ok(SavedInput {
        text: input.text.to_string(),
        format: input.format,
        readings: input.readings,
        order: input.order,
    })
}
