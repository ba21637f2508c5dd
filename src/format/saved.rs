//! The file that the page saves: JSON round a text in any format, with the settings to read it by.

use super::json::{self, Value};
use super::source::{Source, quoted};
use super::{Format, Parsed, ReadOptions, decode, read_clean};
use crate::error::Result;

/// Nothing if `text` is not a saved file.
pub(super) fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let source = Source::new(text, options);
    if !json::is_literal(&source) || !text.contains("\"wheeler_playground\"") {
        return None;
    }
    match json::parse(&source) {
        Ok(root) => root
            .get(&["wheelerplayground"])
            .map(|version| open(&source, &root, version)),
        Err(error) => Some(Err(error)),
    }
}

fn open(source: &Source, root: &Value, version: &Value) -> Result<Parsed> {
    if version.text() != Some("1") {
        let cause = format!(
            "the file was saved in version {}, and only 1 is known",
            quoted(version.text().unwrap_or("?"))
        );
        return Err(version.error(source, cause, "Open it with a newer Wheeler Playground."));
    }
    let text = root
        .get_text(&["text"])
        .ok_or_else(|| root.error(source, "the saved file has no text", "Save it again."))?;
    let names = |key| -> Result<Vec<_>> {
        root.get(&[key])
            .map_or(&[][..], Value::members)
            .iter()
            .map(|name| name.name(source))
            .collect()
    };
    // What the user asks for now wins over what was saved. But “JSON” describes the wrapper.
    let mut options = ReadOptions {
        file_name: None,
        ..source.options.clone()
    };
    let saved_format = names("format")?
        .first()
        .map(|name| name.parse())
        .transpose()?;
    options.format = options
        .format
        .filter(|&format| format != Format::Json)
        .or(saved_format);
    options.readings = names("readings")?
        .iter()
        .map(|name| name.parse())
        .collect::<Result<_>>()?;
    options.readings.extend(&source.options.readings);

    let mut parsed = read_clean(&decode::clean(text), &options)?;
    parsed.nfa.prefer_order(&names("order")?);
    Ok(parsed)
}
