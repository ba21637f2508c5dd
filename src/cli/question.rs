//! What `check` and `sort` answer: a whole input, or with `--each-line` one of its lines.

use super::args::InputArgs;
use super::input::{Input, Loaded};
use super::json::{self, Origin};
use super::output::{self, Status};
use crate::error::{Error, Result};
use crate::format::{Format, ReadOptions};

pub(super) struct Question<'a> {
    pub input: &'a Input<'a>,
    pub line: Option<Line>,
}

pub(super) struct Line {
    /// Counted from 1.
    pub number: usize,
    pub text: String,
    /// Why it cannot be read, in which case `text` is only its beginning.
    pub fault: Option<Error>,
}

impl Line {
    fn is_json(&self) -> bool {
        opens_as_json(&self.text)
    }
}

/// Only the opening counts. JSON that is cut short must be refused, and not be taken for a regex.
pub(super) fn opens_as_json(line: &str) -> bool {
    let inside = line.trim_start().strip_prefix('{');
    inside.is_some_and(|inside| inside.trim_start().starts_with(['"', '\'']))
}

impl<'a> Question<'a> {
    pub fn whole(input: &'a Input<'a>) -> Self {
        Question { input, line: None }
    }

    /// What stands before a message about it.
    pub fn prefix(&self) -> String {
        match &self.line {
            Some(line) => format!("{}line {}: ", self.input.prefix(), line.number),
            None => self.input.prefix(),
        }
    }

    pub fn origin(&self) -> Origin {
        match &self.line {
            Some(line) => Origin {
                input: line.text.clone(),
                file: Some(self.input.name()),
                line: Some(line.number),
            },
            None => Origin {
                input: self.input.name(),
                file: None,
                line: None,
            },
        }
    }

    /// The line with a heading, to be printed under its answer.
    pub fn quotation(&self) -> Option<String> {
        let line = self.line.as_ref()?;
        let heading = if line.is_json() { "Automaton" } else { "Regex" };
        Some(format!("{heading}: {}", line.text))
    }

    /// As [`Input::load`].
    pub fn load(&self, args: &InputArgs, mut options: ReadOptions) -> Result<Loaded> {
        let Some(line) = &self.line else {
            return self.input.load(args, options);
        };
        if let Some(fault) = &line.fault {
            return Err(fault.clone());
        }
        if line.is_json() {
            options.format = Some(Format::Json);
        }
        Input::Regex(&line.text).load(args, options)
    }

    /// Reports why there is no answer. Fails only if the output cannot be written.
    pub fn refuse(&self, mut error: Error, as_json: bool) -> Result<Status> {
        let mut prefix = self.prefix();
        // The reader saw the line alone, so it took it for the first.
        if let (Some(line), Some((_, column))) = (&self.line, error.place()) {
            error = error.at(line.number, column);
            prefix = self.input.prefix();
        }
        if as_json {
            output::print_line(&json::refusal(self.origin(), &error))?;
        }
        Ok(output::fail(&prefix, &error))
    }
}
