//! The ways to make an automaton.

use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use wheeler::format::ReadOptions;
use wheeler::graph::GraphKind;
use wheeler::internal::choose_graph;
use wheeler::internal::format::{self, decode};
use wheeler::internal::share::Source;
use wheeler::{Error, Language, Method, Nfa};

use crate::automaton::Automaton;
use crate::call::{Result, call, exception};
use crate::limits;

/// A text of up to this many bytes is read in a moment, unless it has a repeat such as `{1000}`.
const SHORT_TEXT: usize = 2000;

#[derive(FromPyObject)]
pub enum Content {
    Text(PyBackedStr),
    Bytes(PyBackedBytes),
}

impl Content {
    fn is_brief(&self) -> bool {
        let opens_repeat = |pair: &[u8]| matches!(pair, [b'{', b'0'..=b'9' | b',']);
        match self {
            Content::Text(text) => {
                text.len() <= SHORT_TEXT && !text.as_bytes().windows(2).any(opens_repeat)
            }
            Content::Bytes(_) => false,
        }
    }
}

#[pyfunction]
#[expect(
    clippy::too_many_arguments,
    reason = "they are those of `wheeler.read`"
)]
pub fn read(
    py: Python<'_>,
    source: Content,
    file_name: Option<String>,
    order: Option<Vec<String>>,
    format: Option<&str>,
    readings: Vec<String>,
    graph: Option<&str>,
    k: Option<u32>,
) -> PyResult<Automaton> {
    let mut options = ReadOptions::default();
    options.file_name = file_name;
    options.limits = limits::current();
    options.regex_alphabet = order;
    options.format = format.map(str::parse).transpose().map_err(exception)?;
    for name in readings {
        options.readings.push(name.parse().map_err(exception)?);
    }
    let graph = match (graph, k) {
        (Some(name), _) => Some(GraphKind::new(name, k).map_err(exception)?),
        (None, None) => None,
        (None, Some(_)) => {
            let error = Error::new("only a de Bruijn graph has a k");
            return Err(exception(error.remedy("Add graph=\"de-bruijn\".")));
        }
    };
    let is_brief = source.is_brief() && graph.is_none();
    call(py, is_brief, move || open(&source, &options, graph))
}

fn open(content: &Content, options: &ReadOptions, graph: Option<GraphKind>) -> Result<Automaton> {
    let (text, note) = match content {
        Content::Text(text) => ((&**text).into(), None),
        Content::Bytes(bytes) => decode(bytes, &options.limits)?,
    };
    let graph = choose_graph(&text, graph)?;
    let mut parsed = wheeler::open(&text, options, graph)?;
    parsed.notes.extend(note);
    if let Some(order) = &options.regex_alphabet {
        parsed.nfa.set_order(order)?;
    }
    let format = parsed.format;
    let source = Source::new(&text, &parsed, &options.readings, graph);
    let language = Language::of_parsed(parsed, Method::Auto, &options.limits);
    Ok(Automaton::read(
        language,
        options.limits,
        format,
        source,
        graph.is_some(),
    ))
}

/// `symbols` are in the alphabet even if no transition reads them.
#[pyfunction]
pub fn build(
    transitions: Vec<(PyBackedStr, PyBackedStr, PyBackedStr)>,
    start: &str,
    accepting: Vec<PyBackedStr>,
    symbols: Vec<PyBackedStr>,
) -> PyResult<Automaton> {
    let triples = transitions
        .iter()
        .map(|(from, symbol, to)| (&**from, &**symbol, &**to));
    let mut nfa = Nfa::new(start, accepting.iter().map(|name| &**name), triples);
    if !symbols.is_empty() {
        // An automaton that reads each symbol has them in the default order.
        let used = nfa.alphabet().names().iter().map(String::as_str);
        let all = used.chain(symbols.iter().map(|name| &**name));
        let reads_all = Nfa::new("s", [], all.map(|symbol| ("s", symbol, "s")));
        nfa.set_order(reads_all.alphabet().names())
            .map_err(exception)?;
    }
    Ok(Automaton::of(nfa, limits::current()))
}

#[pyfunction]
pub fn parse_order(text: &str) -> PyResult<Vec<String>> {
    format::parse_order(text).map_err(|error| {
        let cause = format!("in the order, {}", error.cause);
        exception(Error::new(cause).remedy("Write it as a,c,b, or as a list."))
    })
}
