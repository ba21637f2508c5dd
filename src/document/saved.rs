//! A document as JSON, for files and for the browser's storage.

use serde::{Deserialize, Serialize};

use super::{Document, Drawing, Input};
use crate::error::{Error, Result};
use crate::format::{Format, Reading};

const VERSION: u32 = 1;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Saved {
    wheeler_playground: u32,
    title: String,
    note: String,
    text: String,
    format: Option<Format>,
    readings: Vec<Reading>,
    order: Option<Vec<String>>,
    drawing: Drawing,
}

#[derive(Deserialize)]
struct Header {
    wheeler_playground: u32,
}

impl Document {
    pub fn to_json(&self) -> String {
        let Document {
            title,
            note,
            source:
                Input {
                    text,
                    format,
                    readings,
                    order,
                    ..
                },
            drawing,
            ..
        } = self.clone();
        let saved = Saved {
            wheeler_playground: VERSION,
            title,
            note,
            text: (*text).into(),
            format,
            readings,
            order,
            drawing,
        };
        serde_json::to_string(&saved).expect("every key is a string")
    }

    /// `None` if `json` is not a saved document at all.
    pub fn from_json(json: &str) -> Option<Result<Document>> {
        let json = json.trim_start_matches('\u{feff}');
        let version = serde_json::from_str::<Header>(json)
            .ok()?
            .wheeler_playground;
        if version != VERSION {
            return Some(Err(newer("file", version)));
        }
        let saved = serde_json::from_str(json)
            .map_err(|error| Error::new(format!("the saved file is damaged: {error}")));
        Some(saved.and_then(
            |Saved {
                 title,
                 note,
                 text,
                 format,
                 readings,
                 order,
                 drawing,
                 ..
             }| {
                Document::restored(
                    title,
                    note,
                    Input {
                        text: text.into(),
                        attachment: None,
                        format,
                        readings,
                        order,
                    },
                    drawing,
                )
            },
        ))
    }
}

pub(super) fn newer(kind: &str, version: u32) -> Error {
    Error::new(format!(
        "this {kind} has version {version}, which this page cannot read"
    ))
    .remedy("Reload the page to get the latest release.")
}
