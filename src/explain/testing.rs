//! What the tests of the three tabs share.

use super::{Subject, Timeline, prose_and_names};
use crate::graph::GraphKind;
use crate::lesson::document::{Document, GraphChoice};
use crate::limits::Limits;

pub fn subject(text: &str) -> Subject {
    subject_as(text, GraphChoice::Usual)
}

pub fn subject_of(text: &str, kind: GraphKind) -> Subject {
    subject_as(text, GraphChoice::Chosen(kind))
}

/// A graph that may have no start, as `wheeler sort` reads it.
pub fn bare_graph(text: &str) -> Subject {
    let mut options = Document::from_text(text).source.read_options();
    options.as_graph = true;
    Subject::new(
        crate::format::read(text, &options).unwrap(),
        None,
        &Limits::PAGE,
    )
}

fn subject_as(text: &str, choice: GraphChoice) -> Subject {
    let options = Document::from_text(text).source.read_options();
    let (parsed, graph) = choice.read(text, &options).unwrap();
    Subject::new(parsed, graph, &Limits::PAGE)
}

/// The inputs of every `step`th line of a file of cases, each with its line.
pub fn cases(lines: &str, step: usize) -> impl Iterator<Item = (String, serde_json::Value)> {
    lines.lines().step_by(step).map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        (case["input"].as_str().unwrap().to_owned(), case)
    })
}

/// The sentences of one stage, as they are read.
pub fn told<Figures>(timeline: &Timeline<Figures>, stage: &str) -> Vec<String> {
    let frames = timeline.frames.iter();
    let of_stage = frames.filter(|frame| timeline.stages[frame.stage] == stage);
    of_stage
        .map(|frame| prose_and_names(&frame.sentence).collect())
        .collect()
}
