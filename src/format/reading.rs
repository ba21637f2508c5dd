//! Guesses: the notes that report them and the answers that settle them.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::kind::{Format, unknown};
use crate::error::Error;

/// The user's answer to a question that an input leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reading {
    /// In a regex, `a+b` is one or more `a`, then `b`.
    PlusRepeat,
    /// In a regex, `a+b` is `a` or `b`.
    PlusUnion,
    /// On an edge, `ab` is `a`, then `b`.
    LabelWord,
    /// On an edge, `ab` is `a` or `b`.
    LabelChoice,
    /// On an edge, `ab` is one symbol.
    LabelSymbol,
    /// In AT&T text, the label 0 is the empty word.
    ZeroEpsilon,
    /// In AT&T text, the label 0 is a symbol.
    ZeroSymbol,
    /// In DOT that marks no state as accepting, all of them accept.
    UnmarkedAccept,
    /// In DOT that marks no state as accepting, none accepts.
    UnmarkedReject,
}

impl Reading {
    /// Every reading.
    pub const ALL: &'static [Reading] = &[
        Self::PlusRepeat,
        Self::PlusUnion,
        Self::LabelWord,
        Self::LabelChoice,
        Self::LabelSymbol,
        Self::ZeroEpsilon,
        Self::ZeroSymbol,
        Self::UnmarkedAccept,
        Self::UnmarkedReject,
    ];

    /// The name in flags, links and JSON.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    /// What it means, in one line.
    pub fn help(self) -> &'static str {
        self.facts().1
    }

    /// The name, the help and the text of a button.
    fn facts(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::PlusRepeat => (
                "plus-repeat",
                "In a regex, a+b is one or more a, then b",
                "Read + as one or more",
            ),
            Self::PlusUnion => ("plus-union", "In a regex, a+b is a or b", "Read + as union"),
            Self::LabelWord => (
                "label-word",
                "On an edge, ab is a, then b",
                "Read as a word",
            ),
            Self::LabelChoice => (
                "label-choice",
                "On an edge, ab is a or b",
                "Read as a choice of symbols",
            ),
            Self::LabelSymbol => (
                "label-symbol",
                "On an edge, ab is one symbol",
                "Read as one symbol",
            ),
            Self::ZeroEpsilon => (
                "zero-epsilon",
                "In AT&T text, the label 0 is the empty word",
                "Read 0 as ε",
            ),
            Self::ZeroSymbol => (
                "zero-symbol",
                "In AT&T text, the label 0 is a symbol",
                "Read 0 as a symbol",
            ),
            Self::UnmarkedAccept => (
                "unmarked-accept",
                "In DOT with no double circle, every state accepts",
                "Let every state accept",
            ),
            Self::UnmarkedReject => (
                "unmarked-reject",
                "In DOT with no double circle, no state accepts",
                "Let no state accept",
            ),
        }
    }

    /// All answers to the same question, this one included.
    pub(crate) fn rivals(self) -> &'static [Reading] {
        match self {
            Self::PlusRepeat | Self::PlusUnion => &[Self::PlusRepeat, Self::PlusUnion],
            Self::LabelWord | Self::LabelChoice | Self::LabelSymbol => {
                &[Self::LabelWord, Self::LabelChoice, Self::LabelSymbol]
            }
            Self::ZeroEpsilon | Self::ZeroSymbol => &[Self::ZeroEpsilon, Self::ZeroSymbol],
            Self::UnmarkedAccept | Self::UnmarkedReject => {
                &[Self::UnmarkedAccept, Self::UnmarkedReject]
            }
        }
    }
}

impl FromStr for Reading {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL
            .iter()
            .copied()
            .find(|reading| reading.name().eq_ignore_ascii_case(name.trim()));
        found.ok_or_else(|| {
            unknown(
                "reading",
                name,
                Self::ALL.iter().map(|reading| reading.name()),
            )
        })
    }
}

/// A guess that the reader made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    pub(crate) alternatives: Vec<Alternative>,
}

/// Another way to read the same input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Alternative {
    /// The text of a button.
    pub label: String,
    pub choice: Choice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Choice {
    Format(Format),
    Reading(Reading),
}

impl Note {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Note {
            text: text.into(),
            alternatives: Vec::new(),
        }
    }

    /// Offers the rivals of the reading that was `taken`.
    pub(super) fn instead_of(mut self, taken: Reading) -> Self {
        for &other in taken.rivals().iter().filter(|&&other| other != taken) {
            self.alternatives.push(Alternative {
                label: other.facts().2.into(),
                choice: Choice::Reading(other),
            });
        }
        self
    }

    pub(super) fn or_format(mut self, format: Format) -> Self {
        let label = format!("Read as {}", format.title());
        self.alternatives.push(Alternative {
            label,
            choice: Choice::Format(format),
        });
        self
    }
}
