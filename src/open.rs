//! Opens whatever a user hands over: a text in any format, a saved file, or a link to the playground.

use serde::de::IgnoredAny;

use crate::error::{Error, Result};
use crate::format::{self, Note, Parsed, ReadOptions, SavedInput};
use crate::graph::GraphKind;
use crate::lesson::Place;
use crate::lesson::document::{GraphChoice, Link};

/// Reads `text` as [`format::read`] does, and opens it if it is a link to the playground. The result
/// is the chosen `graph`, or else the one that the link names, or else the automaton as it is read.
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

/// The graph that was `asked` for, or else the one that `text` names if it is a link.
pub fn choose_graph(text: &str, asked: Option<GraphKind>) -> Result<Option<GraphKind>> {
    let Some(fragment) = Link::pasted(text).filter(|_| asked.is_none()) else {
        return Ok(asked);
    };
    Ok(match link_to_automaton(fragment)?.document.source.graph {
        GraphChoice::Chosen(graph) => Some(graph),
        GraphChoice::Usual | GraphChoice::AsRead => None,
    })
}

/// Says that `text` names a graph, if it is a saved file that does. Only the page takes that graph
/// unasked.
fn note_on_saved_graph(text: &str) -> Option<Note> {
    let saved = format::read_saved::<IgnoredAny>(text)?.ok()?;
    let GraphChoice::Chosen(graph) = GraphChoice::named(saved.graph.as_deref(), saved.k).ok()?
    else {
        return None;
    };
    let k = match graph {
        GraphKind::DeBruijn { k } => format!(" with k = {k}"),
        _ => String::new(),
    };
    Some(Note::new(format!(
        "The page shows this file as the graph {graph}{k}. That graph is used here only if you choose it."
    )))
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
    let mut parsed = match Link::pasted(text) {
        Some(fragment) => format::read_saved_input(&input_in(fragment)?, &options)?,
        None => format::read(text, &options)?,
    };
    if let Some(graph) = graph {
        return graph.of(parsed, &options.limits);
    }
    parsed.notes.extend(note_on_saved_graph(text));
    Ok(parsed)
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
