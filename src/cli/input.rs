//! Where an input comes from, and reading it.

use std::fs::File;
use std::io::{IsTerminal, Read};
use std::path::PathBuf;

use super::args::InputArgs;
use crate::error::{Error, Result};
use crate::format::{self, Format, Parsed, ReadOptions};
use crate::limits::Limits;

pub(super) enum Input<'a> {
    File(&'a PathBuf),
    Stdin,
    Regex(&'a str),
}

impl<'a> Input<'a> {
    /// The inputs that the arguments name: at least one.
    pub fn all(files: &'a [PathBuf], args: &'a InputArgs) -> Result<Vec<Self>> {
        let named = |path: &'a PathBuf| {
            if path.as_os_str() == "-" {
                Input::Stdin
            } else {
                Input::File(path)
            }
        };
        match &args.regex {
            Some(regex) => Ok(vec![Input::Regex(regex)]),
            None if !files.is_empty() => Ok(files.iter().map(named).collect()),
            None if !std::io::stdin().is_terminal() => Ok(vec![Input::Stdin]),
            None => {
                Err(Error::new("there is no input")
                    .remedy("Name a file, or try --regex 'ac*|bc*f'."))
            }
        }
    }

    pub fn name(&self) -> String {
        match self {
            Input::File(path) => path.display().to_string(),
            Input::Stdin => "-".into(),
            Input::Regex(regex) => (*regex).into(),
        }
    }

    /// What stands before a message about it.
    pub fn prefix(&self) -> String {
        if let Input::File(_) = self {
            format!("{}: ", self.name())
        } else {
            String::new()
        }
    }

    pub fn read(&self, args: &InputArgs) -> Result<Parsed> {
        let limits = args.limits.get();
        let mut options = ReadOptions {
            format: args.format,
            file_name: None,
            readings: args.readings.clone(),
            limits,
            ..ReadOptions::default()
        };
        let mut parsed = match self {
            Input::Regex(regex) => format::read(
                regex,
                &ReadOptions {
                    format: Some(Format::Regex),
                    ..options
                },
            ),
            Input::Stdin => {
                format::read_bytes(&slurp(std::io::stdin().lock(), 0, &limits)?, &options)
            }
            Input::File(path) if path.is_dir() => Err(Error::new("this is a folder").remedy(
                format!("Name its files, as in {}.", path.join("*").display()),
            )),
            Input::File(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let size = file.metadata().map_or(0, |metadata| metadata.len());
                options.file_name = Some(self.name());
                format::read_bytes(&slurp(file, size, &limits)?, &options)
            }
        }?;
        if let Some(order) = &args.order {
            let in_flag = |error: Error| {
                Error::new(format!("in --order, {}", error.cause)).remedy("Write it as a,c,b.")
            };
            parsed
                .nfa
                .set_order(&format::parse_order(order).map_err(in_flag)?)?;
        }
        Ok(parsed)
    }
}

/// Stops one byte past the limit, so an endless stream is refused too.
pub(super) fn slurp(source: impl Read, size: u64, limits: &Limits) -> Result<Vec<u8>> {
    limits.check_input(size)?;
    let mut bytes = Vec::with_capacity(size as usize + 1);
    source
        .take(limits.input_bytes.saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}

pub(super) fn unreadable(error: std::io::Error) -> Error {
    Error::new(format!("cannot read it: {error}"))
}
