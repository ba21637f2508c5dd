//! The patterns of `--patterns`: one on each line, or the records of FASTA or FASTQ.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use crate::automaton::NONE;
use crate::error::Result;
use crate::format::{self, Format, ReadOptions, Sequences};
use crate::graph::GraphKind;
use crate::index::Tokenizer;
use crate::limits::Limits;

pub(super) struct Pattern<'a> {
    /// The first word of its record.
    pub name: Option<&'a str>,
    pub text: Cow<'a, str>,
}

impl<'a> Pattern<'a> {
    pub fn unnamed(text: &'a str) -> Self {
        Pattern {
            name: None,
            text: text.into(),
        }
    }
}

pub(super) enum List<'a> {
    Lines(&'a str),
    Records(Arc<Sequences>),
}

impl<'a> List<'a> {
    /// Reads the `text` of the file at `path`. A first `>` or `@` that is a symbol may begin a
    /// pattern, so then the file's name decides.
    pub fn read(
        text: &'a str,
        path: &Path,
        tokenizer: &Tokenizer,
        limits: &Limits,
    ) -> Result<Self> {
        let mut lines = text
            .lines()
            .filter(|line| !line.trim().is_empty() && !line.starts_with(';'));
        let first = lines
            .next()
            .and_then(|line| line.get(..1))
            .unwrap_or_default();
        let format = match first {
            ">" if lines.any(|line| !line.starts_with('>')) => Format::Fasta,
            "@" if lines.any(|line| line.starts_with('+')) => Format::Fastq,
            _ => return Ok(List::Lines(text)),
        };
        let name = path.to_string_lossy();
        let extension = name.trim_end_matches(".gz").rsplit_once('.');
        let is_named_so = extension.is_some_and(|(_, extension)| extension.parse() == Ok(format));
        if !is_named_so && !tokenizer.symbols(first).contains(&NONE) {
            return Ok(List::Lines(text));
        }
        let mut options = ReadOptions {
            format: Some(format),
            limits: *limits,
            ..ReadOptions::default()
        };
        GraphKind::Paths.prepare(&mut options);
        let records = format::read(text, &options)?.sequences;
        Ok(List::Records(
            records.expect("FASTA and FASTQ have sequences"),
        ))
    }

    /// The patterns that are not empty.
    pub fn patterns(&self, tokenizer: &Tokenizer) -> Box<dyn Iterator<Item = Pattern<'_>> + '_> {
        let records = match self {
            List::Lines(text) => {
                let lines = text.lines().filter(|line| !line.is_empty());
                return Box::new(lines.map(Pattern::unnamed));
            }
            List::Records(records) => records.iter().filter(|(_, text)| !text.is_empty()),
        };
        // Records are read in upper case, which an input in lower case would never match.
        let is_symbol = |letter: char| tokenizer.symbols(&letter.to_string()) != [NONE];
        let is_lower_case = !('A'..='Z').any(is_symbol);
        Box::new(records.map(move |(name, text)| Pattern {
            name: Some(name),
            text: if is_lower_case {
                text.to_ascii_lowercase().into()
            } else {
                text.into()
            },
        }))
    }

    /// The name of the first record that has no sequence.
    pub fn empty_record(&self) -> Option<&str> {
        let List::Records(records) = self else {
            return None;
        };
        let mut empty = records.iter().filter(|(_, text)| text.is_empty());
        empty.next().map(|(name, _)| name)
    }
}
