//! Where an input comes from, and reading it.

use std::fs::File;
use std::io::{Cursor, IsTerminal, Read};
use std::path::PathBuf;

use super::args::InputArgs;
use super::output;
use crate::error::{Error, Result};
use crate::format::{self, Parsed, ReadOptions};
use crate::graph::GraphKind;
use crate::limits::Limits;
use crate::{open, open_bytes};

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
        if matches!(self, Input::File(_)) && self.link().is_none() {
            format!("{}: ", self.name())
        } else {
            String::new()
        }
    }

    /// The argument itself, if it is a link to the playground.
    fn link(&self) -> Option<&str> {
        let argument = match self {
            Input::File(path) if !path.exists() => path.to_str()?,
            Input::Regex(regex) => regex,
            _ => return None,
        };
        format::link_fragment(argument).map(|_| argument)
    }

    /// The automaton that `--graph` chooses, with its alphabet in the order of `--order`.
    pub fn read(&self, args: &InputArgs) -> Result<Parsed> {
        self.read_with(args, ReadOptions::default())
    }

    /// As [`Input::read`], with `options` for what the flags do not set.
    pub fn read_with(&self, args: &InputArgs, options: ReadOptions) -> Result<Parsed> {
        self.read_as(args, options, args.graph()?)
    }

    /// As [`Input::read_with`], with `graph` in place of `--graph`.
    pub fn read_as(
        &self,
        args: &InputArgs,
        options: ReadOptions,
        graph: Option<GraphKind>,
    ) -> Result<Parsed> {
        self.parse(args, options, graph, None)
    }

    /// As [`Input::read`], with the text that was read.
    pub fn read_with_text(&self, args: &InputArgs) -> Result<(Parsed, String)> {
        let limits = args.limits.get();
        let bytes = match self.link() {
            Some(link) => link.as_bytes().to_vec(),
            None => self.bytes(&limits, None)?,
        };
        let parsed = self.parse(args, ReadOptions::default(), args.graph()?, Some(&bytes))?;
        let (text, _) = format::decode(&bytes, &limits)?;
        Ok((parsed, text.into_owned()))
    }

    /// `loaded` has the input's bytes, if they have been read already.
    fn parse(
        &self,
        args: &InputArgs,
        mut options: ReadOptions,
        graph: Option<GraphKind>,
        loaded: Option<&[u8]>,
    ) -> Result<Parsed> {
        let order = args.order.as_deref().map(parse_order).transpose()?;
        options.format = args.format.or(options.format);
        options.readings = args.readings.clone();
        options.limits = args.limits.get();
        options.regex_alphabet = order.clone();
        if let Input::File(_) = self {
            options.file_name = Some(self.name());
        }
        let mut parsed = match (self.link(), self) {
            (Some(link), _) => open(link, &options, graph)?,
            (None, Input::Regex(regex)) => {
                if options.format.is_none() {
                    options.format = Some(format::regex_format(regex, &options));
                }
                open(regex, &options, graph)?
            }
            (None, _) => match loaded {
                Some(bytes) => open_bytes(bytes, &options, graph)?,
                None => {
                    let bytes = self.bytes(&options.limits, Some(&options))?;
                    open_bytes(&bytes, &options, graph)?
                }
            },
        };
        if let Some(order) = &order {
            parsed.nfa.set_order(order)?;
        }
        Ok(parsed)
    }

    /// The decoded text, with `\n` at the end of each line. A guess at its encoding is reported.
    pub fn text(&self, limits: &Limits) -> Result<String> {
        let bytes = self.bytes(limits, None)?;
        let (text, note) = format::decode(&bytes, limits)?;
        if let Some(note) = note {
            output::note(&self.prefix(), &note);
        }
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
    }

    /// `automaton` has the options to read them by, if the bytes are one automaton.
    fn bytes(&self, limits: &Limits, automaton: Option<&ReadOptions>) -> Result<Vec<u8>> {
        if let Input::Regex(regex) = self {
            return Ok(regex.as_bytes().to_vec());
        }
        let (source, size) = self.open()?;
        slurp(source, size, limits, automaton)
    }

    /// Its bytes as they come, and how many there are, or 0 if that is not known.
    pub fn open(&self) -> Result<(Box<dyn Read + Send>, u64)> {
        match self {
            Input::Regex(regex) => Ok((Box::new(Cursor::new(regex.to_string())), 0)),
            Input::Stdin => Ok((Box::new(std::io::stdin()), 0)),
            Input::File(path) if path.is_dir() => {
                let remedy = format!("Name its files, as in {}.", path.join("*").display());
                Err(Error::new("this is a folder").remedy(remedy))
            }
            Input::File(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let size = file.metadata().map_or(0, |metadata| metadata.len());
                Ok((Box::new(file), size))
            }
        }
    }
}

fn parse_order(flag: &str) -> Result<Vec<String>> {
    format::parse_order(flag).map_err(|error| {
        Error::new(format!("in --order, {}", error.cause)).remedy("Write it as a,c,b.")
    })
}

/// Stops one byte past the limit, so an endless stream is refused too. An `automaton` whose first
/// line is too long for a regex is refused sooner.
fn slurp(
    source: impl Read,
    size: u64,
    limits: &Limits,
    automaton: Option<&ReadOptions>,
) -> Result<Vec<u8>> {
    limits.check_input(size)?;
    let mut source = source.take(limits.input_bytes.saturating_add(1));
    let mut bytes = Vec::with_capacity(size as usize + 1);
    if let Some(options) = automaton {
        // The head may end inside a character, which takes up to four bytes.
        let length = format::longest_regex(limits).saturating_add(4);
        let mut head = source.by_ref().take(length);
        head.read_to_end(&mut bytes).map_err(unreadable)?;
        if head.limit() == 0 {
            format::check_beginning(&bytes, options)?;
        }
    }
    source.read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

pub(super) fn unreadable(error: std::io::Error) -> Error {
    Error::new(format!("cannot read it: {error}"))
}
