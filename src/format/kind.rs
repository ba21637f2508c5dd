//! The formats and their names.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::source::quoted;
use crate::error::Error;

/// A way to write an automaton down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Format {
    /// The project's own: `start:`, `accept:` and lines of `from label to`.
    Text,
    /// A regular expression.
    Regex,
    /// `n m source finals`, then the transitions, then the final states.
    EdgeList,
    /// The XML of JFLAP 4 to 8.
    Jflap,
    /// Graphviz.
    Dot,
    /// A transition table as CSV, TSV, Markdown or aligned text.
    Table,
    /// JSON or a Python literal, as automata-lib, PySimpleAutomata and Automatarium lay it out.
    Json,
    /// AT&T and OpenFst text.
    Att,
    /// A regular expression as programmers write it.
    Pcre,
}

impl Format {
    /// Every format.
    pub const ALL: &'static [Format] = &[
        Self::Text,
        Self::Regex,
        Self::EdgeList,
        Self::Jflap,
        Self::Dot,
        Self::Table,
        Self::Json,
        Self::Att,
        Self::Pcre,
    ];

    /// The name in flags, links and JSON.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    /// The name for people.
    pub fn title(self) -> &'static str {
        self.facts().1
    }

    /// The usual end of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        self.facts().2[0]
    }

    /// The name, the title, and the extension followed by other aliases.
    fn facts(self) -> (&'static str, &'static str, &'static [&'static str]) {
        match self {
            Self::Text => ("text", "Wheeler Playground text", &["txt"]),
            Self::Regex => ("regex", "Regular expression", &["regex", "re", "regexp"]),
            Self::EdgeList => (
                "edge-list",
                "Edge list",
                &["edges", "edgelist", "edge_list"],
            ),
            Self::Jflap => ("jflap", "JFLAP", &["jff", "xml"]),
            Self::Dot => ("dot", "Graphviz DOT", &["dot", "gv", "graphviz"]),
            Self::Table => (
                "table",
                "Transition table",
                &["csv", "tsv", "md", "markdown"],
            ),
            Self::Json => ("json", "JSON", &["json", "py", "python", "automatarium"]),
            Self::Att => (
                "att",
                "AT&T text",
                &["att", "at&t", "fst", "fsa", "openfst"],
            ),
            Self::Pcre => ("pcre", "Programmer's regex", &["pcre"]),
        }
    }

    /// The format with this name or alias, in any letter case.
    pub(super) fn named(name: &str) -> Option<Format> {
        let same = |known: &str| known.eq_ignore_ascii_case(name);
        Self::ALL
            .iter()
            .copied()
            .find(|format| same(format.name()) || format.facts().2.iter().copied().any(same))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(name.trim())
            .ok_or_else(|| unknown("format", name, Self::ALL.iter().map(|format| format.name())))
    }
}

pub(super) fn unknown(kind: &str, name: &str, known: impl Iterator<Item = &'static str>) -> Error {
    Error::new(format!("there is no {kind} called {}", quoted(name))).remedy(format!(
        "Choose from {}.",
        known.collect::<Vec<_>>().join(", ")
    ))
}
