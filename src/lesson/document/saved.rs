//! A document as JSON, for files and for the browser's storage. `format` has the one reader of it.

use serde::Serialize;

use super::drawing::{DrawnEdge, DrawnState};
use super::{Document, GraphChoice, Input};
use crate::error::Result;
use crate::format::{Format, Reading, SAVED_VERSION, read_saved};

#[derive(Serialize)]
struct Saved<'a> {
    wheeler_playground: u32,
    title: &'a str,
    note: &'a str,
    text: &'a str,
    format: Option<Format>,
    readings: &'a [Reading],
    order: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    graph: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    k: Option<u32>,
    drawing: SavedDrawing<'a>,
}

#[derive(Serialize)]
struct SavedDrawing<'a> {
    states: &'a [DrawnState],
    edges: &'a [DrawnEdge],
    order: &'a [String],
}

impl Document {
    pub fn to_json(&self) -> String {
        let (graph, k) = self.source.graph.name();
        let saved = Saved {
            wheeler_playground: SAVED_VERSION,
            title: &self.title,
            note: &self.note,
            text: &self.source.text,
            format: self.source.format,
            readings: &self.source.readings,
            order: self.source.order.as_deref(),
            graph,
            k,
            drawing: SavedDrawing {
                states: &self.drawing.states,
                edges: &self.drawing.edges,
                order: &self.drawing.order,
            },
        };
        serde_json::to_string(&saved).expect("every key is a string")
    }

    /// `None` if `json` is not a saved document at all.
    pub fn from_json(json: &str) -> Option<Result<Document>> {
        Some(read_saved(json)?.and_then(|saved| {
            let input = Input {
                text: saved.input.text.into(),
                attachment: None,
                format: saved.input.format,
                readings: saved.input.readings,
                order: saved.input.order,
                graph: GraphChoice::named(saved.graph.as_deref(), saved.k)?,
            };
            Document::restored(saved.title, saved.note, input, saved.drawing)
        }))
    }
}
