//! Where an input comes from, and reading it.

use std::fs::File;
use std::io::{Cursor, IsTerminal, Read};
use std::path::PathBuf;

use super::args::InputArgs;
use super::output;
use crate::error::{Error, Result};
use crate::format::{self, Note, Parsed, ReadOptions};
use crate::graph::GraphKind;
use crate::limits::Limits;
use crate::open::{choose_graph, open_as};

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

    /// The automaton that the flags choose, with its alphabet in the order of `--order`.
    pub fn read(&self, args: &InputArgs) -> Result<Parsed> {
        self.load(args, ReadOptions::default())?.parse()
    }

    /// Its text, and how to read it. `options` has what the flags do not set.
    pub fn load(&self, args: &InputArgs, mut options: ReadOptions) -> Result<Loaded> {
        options.format = args.format.or(options.format);
        options.readings = args.readings.clone();
        options.limits = args.limits.get();
        options.regex_alphabet = args.order.as_deref().map(parse_order).transpose()?;
        if let Input::File(_) = self {
            options.file_name = Some(self.name());
        }
        let graph = args.graph()?;
        if let Some(graph) = graph {
            graph.prepare(&mut options);
        }
        let (text, note) = match (self.link(), self) {
            (Some(link), _) => (link.to_owned(), None),
            (None, Input::Regex(regex)) => {
                if options.format.is_none() {
                    options.format = Some(format::regex_format(regex, &options));
                }
                (regex.to_string(), None)
            }
            (None, _) => {
                let bytes = self.bytes(&options.limits, Some(&options))?;
                format::decode_owned(bytes, &options.limits)?
            }
        };
        Ok(Loaded {
            graph: choose_graph(&text, graph)?,
            text,
            options,
            note,
        })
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

/// An input that has been fetched and decoded.
pub(super) struct Loaded {
    pub text: String,
    pub options: ReadOptions,
    /// What `--graph` chooses, or else what the link does.
    pub graph: Option<GraphKind>,
    /// A doubt from decoding.
    note: Option<Note>,
}

impl Loaded {
    pub fn parse(self) -> Result<Parsed> {
        let mut parsed = open_as(&self.text, &self.options, self.graph)?;
        parsed.notes.extend(self.note);
        if let Some(order) = &self.options.regex_alphabet {
            parsed.nfa.set_order(order)?;
        }
        Ok(parsed)
    }
}

fn parse_order(flag: &str) -> Result<Vec<String>> {
    format::parse_order(flag).map_err(|error| {
        Error::new(format!("in --order, {}", error.cause)).remedy("Write it as a,c,b.")
    })
}

/// Stops one byte past the limit, so an endless stream is refused too. An `automaton` whose beginning
/// is already past the limit on states is refused sooner.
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
