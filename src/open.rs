//! Opens whatever a user hands over: a text in any format, a saved file, or a link to the playground.

use crate::error::{Error, Result};
use crate::format::{self, Parsed, ReadOptions, SavedInput};
use crate::graph::GraphKind;
use crate::lesson::Place;
use crate::lesson::document::Link;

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
    let fragment = Link::pasted(text);
    let graph = match (graph, fragment) {
        (None, Some(fragment)) => graph_in(fragment)?,
        _ => graph,
    };
    let mut options = options.clone();
    if let Some(graph) = graph {
        graph.prepare(&mut options);
    }
    let parsed = match fragment {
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

fn input_in(fragment: &str) -> Result<SavedInput> {
    if Place::is_in(fragment) {
        return Err(
            Error::new("this link opens a course or a lesson, and not one automaton")
                .remedy("Open it in a browser."),
        );
    }
    let input = Link::parse(fragment)?.document.source;
    Ok(SavedInput {
        text: input.text.to_string(),
        format: input.format,
        readings: input.readings,
        order: input.order,
    })
}

fn graph_in(fragment: &str) -> Result<Option<GraphKind>> {
    let Some(name) = parameter(fragment, "graph") else {
        return Ok(None);
    };
    let k = parameter(fragment, "k").and_then(|k| k.parse().ok());
    GraphKind::new(name, k.filter(|_| name == "de-bruijn")).map(Some)
}

fn parameter<'a>(fragment: &'a str, key: &str) -> Option<&'a str> {
    let mut pairs = fragment.split('&');
    pairs.find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
}
