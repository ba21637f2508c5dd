//! The one error type: a cause, and where known a place and a remedy.

use std::fmt;

use serde::{Deserialize, Serialize};

#[doc(hidden)]
pub type Result<T> = std::result::Result<T, Error>;

/// Names one of the [`Limits`](crate::Limits).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::input_bytes`](crate::Limits::input_bytes).
    Input,
    /// [`Limits::states`](crate::Limits::states).
    States,
    /// [`Limits::memory_bytes`](crate::Limits::memory_bytes).
    Memory,
    /// The memory that the system would give, which ran out before
    /// [`Limits::memory_bytes`](crate::Limits::memory_bytes) did.
    SystemMemory,
}

/// Why an input was refused. It prints as `line 3, column 5: cause. Remedy.`
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    /// Starts in lower case and has no full stop.
    #[doc(hidden)]
    pub cause: String,
    /// A whole sentence.
    pub(crate) remedy: Option<String>,
    place: Option<(usize, usize)>,
    limit: Option<Limit>,
    /// The names of formats and readings under which the input may be valid.
    pub(crate) offered: Vec<String>,
}

impl Error {
    #[doc(hidden)]
    pub fn new(cause: impl Into<String>) -> Self {
        Error {
            cause: cause.into(),
            remedy: None,
            place: None,
            limit: None,
            offered: Vec::new(),
        }
    }

    pub(crate) fn past(limit: Limit, cause: String) -> Self {
        Error {
            limit: Some(limit),
            ..Error::new(cause)
        }
    }

    pub(crate) fn at(self, line: usize, column: usize) -> Self {
        Error {
            place: Some((line, column)),
            ..self
        }
    }

    /// For a field so short that a place says nothing.
    #[doc(hidden)]
    pub fn unplaced(self) -> Self {
        Error {
            place: None,
            ..self
        }
    }

    #[doc(hidden)]
    pub fn remedy(self, remedy: impl Into<String>) -> Self {
        Error {
            remedy: Some(remedy.into()),
            ..self
        }
    }

    /// The line and column of the fault, both counted from 1, the column in characters.
    pub fn place(&self) -> Option<(usize, usize)> {
        self.place
    }

    /// The limit that the input went past, if that is the cause.
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((line, column)) = self.place {
            write!(f, "line {line}, column {column}: ")?;
        }
        write!(f, "{}.", self.cause)?;
        self.remedy
            .iter()
            .try_for_each(|remedy| write!(f, " {remedy}"))
    }
}

impl std::error::Error for Error {}
