//! The file that the page saves: JSON round a text in any format, with the settings to read it by.
//!
//! This is its only reader. The command takes the text, the settings and the graph, and the page
//! also takes the title, the note and the drawing.

use super::json::{self, Value};
use super::source::{Source, quoted};
use super::{Format, ReadOptions, Reading};
use crate::error::Result;

/// The value of the key `wheeler_playground`.
pub(crate) const SAVED_VERSION: u32 = 1;

/// The input in a saved file, and how to read it.
pub(crate) struct SavedInput {
    pub text: String,
    pub format: Option<Format>,
    pub readings: Vec<Reading>,
    pub order: Option<Vec<String>>,
}

/// All of a saved file. The type of the drawing belongs to the page.
pub(crate) struct Saved<Drawing> {
    pub title: String,
    pub note: String,
    pub input: SavedInput,
    /// The name of the graph that the input stands for, and its k.
    pub graph: Option<String>,
    pub k: Option<u32>,
    pub drawing: Drawing,
}

/// Reads a whole saved file. `None` if `text` is something else.
pub(crate) fn read_saved<Drawing>(text: &str) -> Option<Result<Saved<Drawing>>>
where
    Drawing: Default + serde::de::DeserializeOwned,
{
    let options = ReadOptions {
        limits: crate::limits::Limits::PAGE,
        ..ReadOptions::default()
    };
    let source = Source::new(text.trim_start_matches('\u{feff}'), &options);
    let saved = parse(&source)?.and_then(|root| {
        let drawing = match root.get(&["drawing"]) {
            Some(value) => Drawing::deserialize(value).map_err(|fault| {
                let cause = format!("the saved file is damaged: {fault}");
                value.error(&source, cause, "Save it again.")
            })?,
            None => Drawing::default(),
        };
        Ok(Saved {
            title: root.get_text(&["title"]).unwrap_or_default().into(),
            note: root.get_text(&["note"]).unwrap_or_default().into(),
            input: SavedInput::of(&source, &root)?,
            graph: root.get_text(&["graph"]).map(String::from),
            k: root.get_text(&["k"]).and_then(|k| k.parse().ok()),
            drawing,
        })
    });
    Some(saved)
}

/// The JSON of a saved file whose version is known. `None` if the text is something else.
fn parse<'a>(source: &Source<'a>) -> Option<Result<Value<'a>>> {
    if !json::is_literal(source) || !source.text.contains("\"wheeler_playground\"") {
        return None;
    }
    let root = match json::parse(source) {
        Ok(root) => root,
        Err(error) => return Some(Err(error)),
    };
    let version = root.get(&["wheelerplayground"])?;
    let number = version.text().unwrap_or("?");
    if number.parse() != Ok(SAVED_VERSION) {
        let cause = format!(
            "the file was saved in version {}, and only {SAVED_VERSION} is known",
            quoted(number)
        );
        let remedy =
            "Open it with a newer Wheeler Playground; reloading the page fetches the latest.";
        return Some(Err(version.error(source, cause, remedy)));
    }
    Some(Ok(root))
}

impl SavedInput {
    /// `None` if the text is not a saved file.
    pub(super) fn read(source: &Source) -> Option<Result<Self>> {
        Some(parse(source)?.and_then(|root| Self::of(source, &root)))
    }

    fn of(source: &Source, root: &Value) -> Result<Self> {
        let Some(text) = root.get_text(&["text"]) else {
            return Err(root.error(source, "the saved file has no text", "Save it again."));
        };
        let names = |key: &str| -> Result<Option<Vec<String>>> {
            let Some(list) = root.get(&[key]).filter(|value| !value.is_null()) else {
                return Ok(None);
            };
            let members = list.members().iter();
            members
                .map(|name| Ok(Some(name.name(source)?.into_owned())))
                .collect()
        };
        let format = names("format")?.unwrap_or_default();
        let readings = names("readings")?.unwrap_or_default();
        Ok(SavedInput {
            text: text.into(),
            format: format.first().map(|name| name.parse()).transpose()?,
            readings: readings
                .iter()
                .map(|name| name.parse())
                .collect::<Result<_>>()?,
            order: names("order")?,
        })
    }

    /// The options to read the text by. What the user has `asked` for wins over what was saved.
    pub(super) fn options(&self, asked: &ReadOptions) -> ReadOptions {
        // The file's name and the format “json” describe the wrapper, not the text in it.
        let format = asked.format.filter(|&format| format != Format::Json);
        ReadOptions {
            file_name: None,
            format: format.or(self.format),
            readings: [&self.readings[..], &asked.readings].concat(),
            ..asked.clone()
        }
    }
}
