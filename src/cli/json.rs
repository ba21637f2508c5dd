//! The lines that `--json` prints. Fields may be added, but never renamed or removed.

use std::collections::BTreeMap;

use serde::Serialize;

use super::progress::Timings;
use crate::error::Error;
use crate::language::report::Report;
use crate::progress::Stage;

/// What a line of output is about.
#[derive(Serialize)]
pub(super) struct Origin {
    /// A file's name, a regex, or a line of a stream.
    pub input: String,
    /// These two say where `--each-line` found the line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
}

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    origin: Origin,
    #[serde(flatten)]
    report: &'a Report<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seconds: Option<BTreeMap<Stage, f64>>,
}

/// The line for an input that was answered.
pub(super) fn report(origin: Origin, report: &Report, seconds: Option<Timings>) -> String {
    let line = Line {
        origin,
        report,
        seconds: seconds.map(BTreeMap::from_iter),
    };
    serde_json::to_string(&line).expect("every key is a string")
}

/// The line for an input that was refused.
pub(super) fn refusal(origin: Origin, error: &Error) -> String {
    let (line, column) = error.place().unzip();
    let mut refusal = serde_json::json!({
        "input": origin.input,
        "error": error.to_string(),
        "line": line.or(origin.line),
        "column": column,
    });
    if let Some(file) = origin.file {
        refusal["file"] = file.into();
    }
    refusal.to_string()
}
