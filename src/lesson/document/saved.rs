//! A document as JSON, for files and for the browser's storage. `format` has the one reader of it.

use serde::Serialize;

use super::drawing::{DrawnEdge, DrawnState};
use super::{Document, Input};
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
        let saved = Saved {
            wheeler_playground: SAVED_VERSION,
            title: &self.title,
            note: &self.note,
            text: &self.source.text,
            format: self.source.format,
            readings: &self.source.readings,
            order: self.source.order.as_deref(),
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
            };
            Document::restored(saved.title, saved.note, input, saved.drawing)
        }))
    }
}
