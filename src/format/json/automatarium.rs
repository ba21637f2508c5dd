//! Automatarium's projects, where states are objects with ids and a label is a set of characters.

use super::value::{Kind, Value};
use crate::automaton::Nfa;
use crate::error::{Error, Result};
use crate::format::Reading;
use crate::format::edge_label::Labels;
use crate::format::scanner::is_epsilon;
use crate::format::sketch::{Label, Sketch};
use crate::format::source::{Source, is_long, no_start, not_finite, quoted};

/// The order in which Automatarium expands a range, so `[a-Z]` is every letter.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub(super) fn is_project(root: &Value) -> bool {
    root.get(&["projecttype"]).is_some()
        || list(root, "states")
            .iter()
            .any(|state| state.get(&["isfinal"]).is_some())
}

fn list<'v, 'a>(root: &'v Value<'a>, key: &str) -> &'v [Value<'a>] {
    root.get(&[key]).map_or(&[], Value::members)
}

pub(super) fn read(source: &mut Source, root: &Value) -> Result<Nfa> {
    let setting = |key| root.get(&["config"])?.get_text(&[key]);
    let other = match &*root
        .get_text(&["projecttype"])
        .or(setting("type"))
        .unwrap_or("FSA")
        .trim()
        .to_ascii_uppercase()
    {
        "FSA" => None,
        "PDA" => Some("a pushdown automaton".into()),
        "TM" => Some("a Turing machine".into()),
        "GRAMMAR" => Some("a grammar".into()),
        other => Some(format!(
            "an Automatarium project of the type {}",
            quoted(other)
        )),
    };
    if let Some(what) = other {
        return Err(source.locate(root.at, not_finite(&what)));
    }
    let remedy = "Export the project again from Automatarium.";
    let prefix: String = setting("stateprefix")
        .unwrap_or("q")
        .chars()
        .take(16)
        .collect();
    let mut sketch = Sketch::default();
    for value in list(root, "states") {
        let declared = value.get_text(&["id"]).and_then(|id| {
            let name = value
                .get_text(&["name"])
                .filter(|name| !name.trim().is_empty());
            sketch.declare(id, name.unwrap_or(&format!("{prefix}{id}")))
        });
        let state = declared
            .ok_or_else(|| value.error(source, "this state has no id of its own", remedy))?;
        sketch.place(
            state,
            [value.get_text(&["x"]), value.get_text(&["y"])],
            [1.0; 2],
        );
        if value
            .get(&["isfinal"])
            .is_some_and(|flag| matches!(flag.kind, Kind::Bool(true)))
        {
            sketch.accept(state);
        }
    }
    let start = root
        .get_text(&["initialstate"])
        .and_then(|id| sketch.find(id));
    match start {
        Some(start) => sketch.start(start),
        None if source.options.as_graph => {}
        None => {
            let error = no_start("In Automatarium, right-click a state to set it.");
            return Err(source.locate(root.at, error));
        }
    }

    let mut labels = Labels::new(source, Reading::LabelChoice);
    for value in list(root, "transitions") {
        let [from, to] = ["from", "to"].map(|end| sketch.find(value.get_text(&[end])?));
        let (Some(from), Some(read), Some(to)) = (from, value.get_text(&["read"]), to) else {
            return Err(value.error(
                source,
                "this transition lacks its label or one of its states",
                remedy,
            ));
        };
        let label = label(read, &mut labels, &mut sketch)
            .map_err(|error| source.locate(value.at, error))?;
        sketch.edge(source, from, &label, to)?;
    }
    labels.report(source);
    Ok(sketch.finish(source))
}

fn label(read: &str, labels: &mut Labels, sketch: &mut Sketch) -> Result<Label> {
    let read = read.trim();
    if read.trim_end_matches('!').contains('!') {
        let cause = format!(
            "the label {} excludes symbols, but there is no alphabet to draw the others from",
            quoted(read)
        );
        return Err(Error::new(cause).remedy("List the symbols that the transition reads."));
    }
    if !is_long(read) || labels.reading() != Reading::LabelChoice {
        return labels.parse(read, sketch);
    }
    let mut names = Vec::new();
    let mut literals = 0;
    let mut rest = read;
    while let Some(first) = rest.matches(|_| true).next() {
        let index = |byte: u8| RANGE_ORDER.bytes().position(|known| known == byte);
        if let [b'[', low, b'-', high, b']', ..] = *rest.as_bytes()
            && let (Some(low), Some(high)) = (index(low), index(high))
        {
            names.extend((low..=high).map(|at| &RANGE_ORDER[at..=at]));
            rest = &rest[5..];
        } else {
            names.push(first);
            literals += 1;
            rest = rest[first.len()..].trim_start();
        }
    }
    if literals > 1 {
        labels.doubt_long(read);
    }
    Ok(names
        .into_iter()
        .map(|name| vec![sketch.symbol(if is_epsilon(name) { "" } else { name })])
        .collect())
}
