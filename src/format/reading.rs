//! Guesses: the notes that report them and the answers that settle them.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Format;
use super::source::unknown_name;
use crate::error::Error;

/// What an input may leave open.
#[derive(Clone, Copy, PartialEq)]
enum Question {
    Plus,
    LongLabel,
    Zero,
    Accepting,
    Start,
    Spelt,
}

struct Entry {
    name: &'static str,
    answers: Question,
    help: &'static str,
    button: &'static str,
}

/// Defines `Reading`, `Reading::ALL` and `Reading::entry` from one list. New readings go last.
macro_rules! readings {
    ($($(#[$doc:meta])* $variant:ident => $entry:expr,)*) => {
        /// The user's answer to a question that an input leaves open.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Reading {
            $($(#[$doc])* $variant,)*
        }

        impl Reading {
            /// Every reading.
            pub const ALL: &'static [Reading] = &[$(Self::$variant),*];

            fn entry(self) -> &'static Entry {
                match self {
                    $(Self::$variant => &$entry,)*
                }
            }
        }
    };
}

readings! {
    /// In a regex, `a+b` is one or more `a`, then `b`.
    PlusRepeat => Entry {
        name: "plus-repeat",
        answers: Question::Plus,
        help: "In a regex, a+b is one or more a, then b",
        button: "Read + as one or more",
    },
    /// In a regex, `a+b` is `a` or `b`.
    PlusUnion => Entry {
        name: "plus-union",
        answers: Question::Plus,
        help: "In a regex, a+b is a or b",
        button: "Read + as union",
    },
    /// On an edge, `ab` is `a`, then `b`.
    LabelWord => Entry {
        name: "label-word",
        answers: Question::LongLabel,
        help: "On an edge, ab is a, then b",
        button: "Read as a word",
    },
    /// On an edge, `ab` is `a` or `b`.
    LabelChoice => Entry {
        name: "label-choice",
        answers: Question::LongLabel,
        help: "On an edge, ab is a or b",
        button: "Read as a choice of symbols",
    },
    /// On an edge, `ab` is one symbol.
    LabelSymbol => Entry {
        name: "label-symbol",
        answers: Question::LongLabel,
        help: "On an edge, ab is one symbol",
        button: "Read as one symbol",
    },
    /// In AT&T text and OpenFst's drawings, the label 0 is the empty word.
    ZeroEpsilon => Entry {
        name: "zero-epsilon",
        answers: Question::Zero,
        help: "In AT&T text and OpenFst's DOT, the label 0 is the empty word",
        button: "Read 0 as ε",
    },
    /// In AT&T text and OpenFst's drawings, the label 0 is a symbol.
    ZeroSymbol => Entry {
        name: "zero-symbol",
        answers: Question::Zero,
        help: "In AT&T text and OpenFst's DOT, the label 0 is a symbol",
        button: "Read 0 as a symbol",
    },
    /// Where DOT or AT&T text marks no state as accepting, all of them accept.
    UnmarkedAccept => Entry {
        name: "unmarked-accept",
        answers: Question::Accepting,
        help: "Where no state is marked as accepting, every state accepts",
        button: "Let every state accept",
    },
    /// Where DOT or AT&T text marks no state as accepting, none accepts.
    UnmarkedReject => Entry {
        name: "unmarked-reject",
        answers: Question::Accepting,
        help: "Where no state is marked as accepting, no state accepts",
        button: "Let no state accept",
    },
    /// In DOT with no double circle, the states that stand out by colour accept.
    ColorAccept => Entry {
        name: "color-accept",
        answers: Question::Accepting,
        help: "In DOT with no double circle, the coloured states accept",
        button: "Let the coloured states accept",
    },
    /// In DOT that marks no start, the states that no edge enters are the starts.
    StartSources => Entry {
        name: "start-sources",
        answers: Question::Start,
        help: "In DOT with no start, start where no edge enters",
        button: "Start where no edge enters",
    },
    /// In DOT that marks no start, the first state is the start.
    StartFirst => Entry {
        name: "start-first",
        answers: Question::Start,
        help: "In DOT with no start, start in the first state",
        button: "Start in the first state",
    },
    /// In DOT that marks no start, every state is a start.
    StartAll => Entry {
        name: "start-all",
        answers: Question::Start,
        help: "In DOT with no start, start in every state",
        button: "Start in every state",
    },
    /// In a regex, `a U b` is a union, and a branch `eps` is the empty word.
    SpeltOperator => Entry {
        name: "spelt-operator",
        answers: Question::Spelt,
        help: "In a regex, a U b is a union and a branch eps is the empty word",
        button: "Read U and eps as notation",
    },
    /// In a regex, `U` and `eps` are letters.
    SpeltLetters => Entry {
        name: "spelt-letters",
        answers: Question::Spelt,
        help: "In a regex, U and eps are letters",
        button: "Read as letters",
    },
}

impl Reading {
    /// The name in flags, links and JSON.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// What it means, in one line.
    pub fn help(self) -> &'static str {
        self.entry().help
    }

    /// All answers to the same question, this one included.
    pub(crate) fn rivals(self) -> Vec<Reading> {
        let question = self.entry().answers;
        let all = Self::ALL.iter().copied();
        all.filter(|other| other.entry().answers == question)
            .collect()
    }
}

impl FromStr for Reading {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let all = Self::ALL.iter().copied();
        all.clone()
            .find(|reading| reading.name().eq_ignore_ascii_case(name.trim()))
            .ok_or_else(|| unknown_name("reading", name, all.map(Reading::name)))
    }
}

/// A guess that the reader made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    #[doc(hidden)]
    pub alternatives: Vec<Alternative>,
}

/// Another way to read the same input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Alternative {
    /// The text of a button.
    pub label: String,
    pub choice: Choice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[doc(hidden)]
pub enum Choice {
    Format(Format),
    Reading(Reading),
}

impl From<Reading> for Alternative {
    fn from(reading: Reading) -> Self {
        Alternative {
            label: reading.entry().button.into(),
            choice: Choice::Reading(reading),
        }
    }
}

impl From<Format> for Alternative {
    fn from(format: Format) -> Self {
        Alternative {
            label: format!("Read as {}", format.title()),
            choice: Choice::Format(format),
        }
    }
}

impl Note {
    #[doc(hidden)]
    pub fn new(text: impl Into<String>) -> Self {
        Note {
            text: text.into(),
            alternatives: Vec::new(),
        }
    }

    /// Offers the rivals of the reading that was `taken`.
    pub(super) fn instead_of(self, taken: Reading) -> Self {
        let others = taken.rivals().into_iter().filter(|&other| other != taken);
        others.fold(self, Note::or_reading)
    }

    pub(super) fn or_reading(mut self, reading: Reading) -> Self {
        self.alternatives.push(reading.into());
        self
    }

    pub(super) fn or_format(mut self, format: Format) -> Self {
        self.alternatives.push(format.into());
        self
    }
}

/// An error keeps its alternatives by name, because `error` lies beneath this module.
impl Error {
    pub(super) fn or_reading(mut self, reading: Reading) -> Self {
        self.offered.push(reading.name().into());
        self
    }

    pub(super) fn or_format(mut self, format: Format) -> Self {
        self.offered.push(format.name().into());
        self
    }

    /// Other ways to read the input, which may avoid this error.
    #[doc(hidden)]
    pub fn alternatives(&self) -> Vec<Alternative> {
        let alternative = |name: &String| match name.parse::<Reading>() {
            Ok(reading) => Some(reading.into()),
            Err(_) => Format::named(name).map(Alternative::from),
        };
        self.offered.iter().filter_map(alternative).collect()
    }
}
