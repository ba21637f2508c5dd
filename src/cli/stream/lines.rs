//! The lines of an input as they arrive, in the encodings that a whole input may have.

use std::io::{BufRead, BufReader, Cursor, Read};
use std::mem::take;

use flate2::bufread::MultiGzDecoder;

use crate::cli::input::{Input, unreadable};
use crate::cli::output;
use crate::cli::question::{Line, opens_as_json};
use crate::error::Result;
use crate::format;
use crate::limits::Limits;

/// In bytes.
const LONGEST_QUOTED: usize = 60;

type Reader = BufReader<Box<dyn Read + Send>>;

fn buffered(source: impl Read + Send + 'static) -> Reader {
    BufReader::with_capacity(1 << 16, Box::new(source))
}

pub(super) struct Lines {
    reader: Reader,
    /// The limit on input holds for each line.
    limits: Limits,
    /// What stands before a note about the input.
    prefix: String,
    count: usize,
    /// Whether the last line ended with `\r`, so that a `\n` may still belong to it.
    is_after_return: bool,
    /// Whether the rest of a line that was too long is still to come.
    is_in_cut_line: bool,
    has_noted_encoding: bool,
}

impl Lines {
    pub fn open(input: &Input, limits: &Limits) -> Result<Lines> {
        let (source, _) = input.open()?;
        let mut reader = buffered(source);
        if let [0x1f, 0x8b, ..] = reader.fill_buf().map_err(unreadable)? {
            reader = buffered(MultiGzDecoder::new(reader));
        }
        // UTF-16 cannot be cut into lines byte by byte, so it is decoded whole.
        let head = reader.fill_buf().map_err(unreadable)?;
        if head.iter().take(4).any(|byte| matches!(byte, 0 | 0xff)) {
            let mut bytes = Vec::new();
            let mut limited = reader.take(limits.input_bytes.saturating_add(1));
            limited.read_to_end(&mut bytes).map_err(unreadable)?;
            let (text, note) = format::decode(&bytes, limits)?;
            if let Some(note) = note {
                output::note(&input.prefix(), &note);
            }
            reader = buffered(Cursor::new(text.into_owned()));
        }
        Ok(Lines {
            reader,
            limits: *limits,
            prefix: input.prefix(),
            count: 0,
            is_after_return: false,
            is_in_cut_line: false,
            has_noted_encoding: false,
        })
    }

    /// Whether the next line may have to be waited for.
    pub fn is_drained(&self) -> bool {
        self.is_in_cut_line || matches!(self.reader.buffer(), [] | [b'\n'])
    }

    /// The next line that is neither blank nor a comment. An error ends the input.
    pub fn next(&mut self) -> Result<Option<Line>> {
        while let Some(bytes) = self.next_bytes()? {
            self.count += 1;
            let decoded = self.check_length(&bytes).and_then(|()| self.decode(&bytes));
            let (text, fault) = match decoded {
                Ok(text) => (text, None),
                // The first line may show that the input is no text at all.
                Err(error) if self.count == 1 && error.limit().is_none() => return Err(error),
                Err(error) => (beginning(&bytes), Some(error)),
            };
            // Without its space, a # is a symbol, as in `#[0-9a-f]{6}`.
            if text.starts_with("# ") || (text.trim().is_empty() && fault.is_none()) {
                continue;
            }
            return Ok(Some(Line {
                number: self.count,
                text,
                fault,
            }));
        }
        Ok(None)
    }

    /// A line ends with `\n`, `\r\n`, `\r` or the input. One that is too long is cut as soon as
    /// that is known, and the next call passes over its rest.
    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let ready = self.reader.fill_buf().map_err(unreadable)?;
            if ready.is_empty() {
                return Ok(Some(line).filter(|line| !line.is_empty()));
            }
            if take(&mut self.is_after_return) && ready[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = ready.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(ready.len());
            if !self.is_in_cut_line {
                line.extend_from_slice(&ready[..length]);
            }
            if end.is_some() {
                self.is_after_return = ready[length] == b'\r';
                self.reader.consume(length + 1);
                if take(&mut self.is_in_cut_line) {
                    continue;
                }
                return Ok(Some(line));
            }
            self.reader.consume(length);
            if self.check_length(&line).is_err() {
                self.is_in_cut_line = true;
                return Ok(Some(line));
            }
        }
    }

    fn check_length(&self, line: &[u8]) -> Result<()> {
        self.limits.check_input(line.len() as u64)?;
        match format::check_regex_length(line.len(), &self.limits) {
            Err(_) if opens_as_json(beginning(line).trim_start_matches('\u{feff}')) => Ok(()),
            checked => checked,
        }
    }

    fn decode(&mut self, bytes: &[u8]) -> Result<String> {
        let text = match str::from_utf8(bytes) {
            Ok(text) if self.count > 1 => text.into(),
            _ => {
                let decoded = format::decode(bytes, &self.limits);
                let (text, note) = decoded.map_err(|error| match error.place() {
                    Some((_, column)) => error.at(self.count, column),
                    None => error,
                })?;
                if let Some(note) = note
                    && !self.has_noted_encoding
                {
                    output::note(&self.prefix, &note);
                    self.has_noted_encoding = true;
                }
                text
            }
        };
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        Ok(text.to_owned())
    }
}

/// What is quoted of a line that cannot be read.
fn beginning(line: &[u8]) -> String {
    let mut text = String::from_utf8_lossy(&line[..line.len().min(LONGEST_QUOTED)]).into_owned();
    if line.len() > LONGEST_QUOTED {
        text.push('…');
    }
    text
}
