//! Where an input comes from, and reading it.

use std::fs::File;
use std::io::{IsTerminal, Read};
use std::path::PathBuf;

use super::args::InputArgs;
use super::output;
use crate::error::{Error, Result};
use crate::format::{self, Parsed, ReadOptions};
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

    /// The automaton that `--graph` chooses, with its alphabet in the order of `--order`.
    pub fn read(&self, args: &InputArgs) -> Result<Parsed> {
        self.read_with(args, ReadOptions::default())
    }

    /// As [`Input::read`], with `options` for what the flags do not set.
    pub fn read_with(&self, args: &InputArgs, mut options: ReadOptions) -> Result<Parsed> {
        let order = args.order.as_deref().map(parse_order).transpose()?;
        options.format = args.format;
        options.readings = args.readings.clone();
        options.limits = args.limits.get();
        options.regex_alphabet = order.clone();
        if let Input::File(_) = self {
            options.file_name = Some(self.name());
        }
        let graph = args.graph()?;
        if let Some(graph) = graph {
            graph.prepare(&mut options);
        }
        let mut parsed = if let Input::Regex(regex) = self {
            if options.format.is_none() {
                options.format = Some(format::regex_format(regex, &options));
            }
            format::read(regex, &options)?
        } else {
            format::read_bytes(&self.bytes(&options.limits)?, &options)?
        };
        if let Some(graph) = graph {
            parsed = graph.of(parsed, &options.limits)?;
        }
        if let Some(order) = &order {
            parsed.nfa.set_order(order)?;
        }
        Ok(parsed)
    }

    /// The decoded text, with `\n` at the end of each line. A guess at its encoding is reported.
    pub fn text(&self, limits: &Limits) -> Result<String> {
        let bytes = self.bytes(limits)?;
        let (text, note) = format::decode(&bytes, limits)?;
        if let Some(note) = note {
            output::note(&self.prefix(), &note);
        }
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
    }

    fn bytes(&self, limits: &Limits) -> Result<Vec<u8>> {
        match self {
            Input::Regex(regex) => Ok(regex.as_bytes().to_vec()),
            Input::Stdin => slurp(std::io::stdin().lock(), 0, limits),
            Input::File(path) if path.is_dir() => {
                let remedy = format!("Name its files, as in {}.", path.join("*").display());
                Err(Error::new("this is a folder").remedy(remedy))
            }
            Input::File(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let size = file.metadata().map_or(0, |metadata| metadata.len());
                slurp(file, size, limits)
            }
        }
    }
}

fn parse_order(flag: &str) -> Result<Vec<String>> {
    format::parse_order(flag).map_err(|error| {
        Error::new(format!("in --order, {}", error.cause)).remedy("Write it as a,c,b.")
    })
}

/// Stops one byte past the limit, so an endless stream is refused too.
fn slurp(source: impl Read, size: u64, limits: &Limits) -> Result<Vec<u8>> {
    limits.check_input(size)?;
    let mut bytes = Vec::with_capacity(size as usize + 1);
    source
        .take(limits.input_bytes.saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(bytes)
}

fn unreadable(error: std::io::Error) -> Error {
    Error::new(format!("cannot read it: {error}"))
}
