//! The lines of an input as they arrive, in the encodings that a whole input may have.

use std::io::{BufRead, BufReader, Cursor, Read};

use flate2::bufread::MultiGzDecoder;

use crate::cli::input::{Input, unreadable};
use crate::cli::output;
use crate::cli::question::Line;
use crate::error::Result;
use crate::format;
use crate::limits::Limits;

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
            has_noted_encoding: false,
        })
    }

    /// Whether the next line may have to be waited for.
    pub fn is_drained(&self) -> bool {
        matches!(self.reader.buffer(), [] | [b'\n'])
    }

    /// The next line that is neither blank nor a comment.
    pub fn next(&mut self) -> Result<Option<Line>> {
        while let Some(bytes) = self.next_bytes()? {
            self.count += 1;
            let text = self.decode(&bytes)?;
            // Without its space, a # is a symbol, as in `#[0-9a-f]{6}`.
            if !text.trim().is_empty() && !text.starts_with("# ") {
                let number = self.count;
                return Ok(Some(Line { number, text }));
            }
        }
        Ok(None)
    }

    /// A line ends with `\n`, `\r\n`, `\r` or the input.
    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let ready = self.reader.fill_buf().map_err(unreadable)?;
            if ready.is_empty() {
                return Ok(Some(line).filter(|line| !line.is_empty()));
            }
            if std::mem::take(&mut self.is_after_return) && ready[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = ready.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(ready.len());
            self.limits.check_input((line.len() + length) as u64)?;
            line.extend_from_slice(&ready[..length]);
            if end.is_some() {
                self.is_after_return = ready[length] == b'\r';
                self.reader.consume(length + 1);
                return Ok(Some(line));
            }
            self.reader.consume(length);
        }
    }

    fn decode(&mut self, bytes: &[u8]) -> Result<String> {
        let text = match str::from_utf8(bytes) {
            // The first line may show that the input is no text at all.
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
