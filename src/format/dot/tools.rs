//! The labels of the programs that print automata as DOT, each in a notation of its own.

use super::graph::{Graph, NodeStyle};
use super::strings::value;
use crate::error::{Error, Result};
use crate::format::edge_label::{characters_between, has_output, wildcard, without_weight};
use crate::format::scanner::is_epsilon;
use crate::format::source::quoted;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tool {
    /// `fstdraw` and Pynini: `a:a/0.5`. The start is bold.
    OpenFst,
    /// `a/0.5, b/0`. The start is bold.
    Pyfoma,
    /// `a b c `, with a space after each symbol. The start is the first state.
    Foma,
    /// `a/0.50, b `. The start is the first state.
    Hfst,
    /// dk.brics.automaton: `a-z` and `\u0020`.
    Brics,
    /// `97..99, 120` or `'a'..'c', 'x'`.
    Ragel,
}

impl Tool {
    /// Tells the tool by what it always writes.
    pub fn of(text: &str, graph: &Graph) -> Option<Tool> {
        let first_id = graph.ids.iter().next().unwrap_or("");
        match graph.name {
            _ if text
                .trim_start()
                .starts_with("// This graph generated with hfst") =>
            {
                Some(Tool::Hfst)
            }
            "FST" if text.contains("label=\"&Sigma;: {") => Some(Tool::Pyfoma),
            "FST" if graph.styles_of_nodes().any(NodeStyle::is_bold) => Some(Tool::OpenFst),
            "A" if first_id == "0" && labels_end_in_spaces(graph) => Some(Tool::Foma),
            "Automaton" if is_brics(graph) => Some(Tool::Brics),
            _ if first_id == "ENTRY" && graph.labels().any(|label| label == "\"IN\"") => {
                Some(Tool::Ragel)
            }
            _ => None,
        }
    }
}

pub(super) fn labels_end_in_spaces(graph: &Graph) -> bool {
    graph.labels().all(|label| label.ends_with(" \""))
}

/// People copy the name of the graph too, so every label must fit.
fn is_brics(graph: &Graph) -> bool {
    graph.ids.iter().any(|id| id == "initial")
        && graph
            .labels()
            .all(|label| brics_range(&value(label)).is_some())
}

/// The input in a label of OpenFst, unless its weight is infinite.
pub(super) fn open_fst(label: &str) -> Result<Option<&str>> {
    if label.ends_with("/Infinity") {
        return Ok(None);
    }
    input_of(without_weight(label)).map(Some)
}

/// This and the following give the symbols of a label, with the empty string for ε.
pub(super) fn pyfoma(label: &str) -> Result<Vec<String>> {
    let symbol = |item: &str| match input_of(without_weight(item))? {
        "." => Err(wildcard()),
        symbol if is_epsilon(symbol) => Ok(String::new()),
        symbol => Ok(symbol.into()),
    };
    label.split(", ").map(symbol).collect()
}

/// The symbol of `a` or `a:a`, where `a` may be or have a colon.
fn input_of(pair: &str) -> Result<&str> {
    match pair.split_at_checked(pair.len() / 2) {
        Some((input, rest)) if !input.is_empty() && rest.strip_prefix(':') == Some(input) => {
            Ok(input)
        }
        _ if pair.len() > 1 && pair.contains(':') => Err(has_output(pair)),
        _ => Ok(pair),
    }
}

pub(super) fn foma(label: &str) -> Result<Vec<String>> {
    let label = label.replace("\\n", " ");
    let mut symbols = Vec::new();
    let mut rest = &*label;
    // The first character belongs to the symbol even if it is a space.
    while let Some(first) = rest.chars().next().map(char::len_utf8) {
        let end = rest[first..]
            .find(' ')
            .map_or(rest.len(), |end| first + end);
        symbols.push(String::from(match &rest[..end] {
            "0" => "",
            "\"0\"" => "0",
            "\"?\"" => "?",
            "@" | "?" => return Err(wildcard()),
            pair if pair.len() > 4 && pair.starts_with('<') && pair.contains(':') => {
                return Err(has_output(pair));
            }
            symbol => symbol,
        }));
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    Ok(symbols)
}

pub(super) fn hfst(label: &str) -> Result<Vec<String>> {
    let list = label.strip_suffix(' ').unwrap_or(label);
    let symbol = |item: &str| match input_of(without_weight(item))? {
        "00" => Ok(String::new()),
        "??" | "?1" => Err(wildcard()),
        symbol => Ok(symbol.into()),
    };
    list.split(", ").map(symbol).collect()
}

pub(super) fn brics(label: &str) -> Result<Vec<String>> {
    let [low, high] = brics_range(label)
        .ok_or_else(|| Error::new(format!("the label {} is not a range", quoted(label))))?;
    characters_between(low, high)
}

/// The least and the greatest code of `a` or `a-z`.
fn brics_range(label: &str) -> Option<[u32; 2]> {
    let (low, rest) = brics_code(label)?;
    if rest.is_empty() {
        return Some([low, low]);
    }
    let (high, rest) = brics_code(rest.strip_prefix('-')?)?;
    (rest.is_empty() && low < high).then_some([low, high])
}

/// The code of the character or the escape that opens `text`, and what follows it.
fn brics_code(text: &str) -> Option<(u32, &str)> {
    if let Some(escape) = text.strip_prefix("\\u") {
        let (digits, rest) = escape.split_at_checked(4)?;
        return Some((u32::from_str_radix(digits, 16).ok()?, rest));
    }
    let (character, rest) = text.split_at_checked(1)?;
    Some((character.as_bytes()[0].into(), rest))
}
