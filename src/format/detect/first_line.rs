//! Refuses an endless line before the rest of it has been read.

use crate::error::Result;
use crate::format::regex::lines::check_length;
use crate::format::source::Source;
use crate::format::{Format, ReadOptions};

/// Refuses an input that begins with `head`, if that is one line, is a regex, and is already longer
/// than a regex may be.
pub(crate) fn check_first_line(head: &[u8], options: &ReadOptions) -> Result<()> {
    if head.contains(&b'\n') || head.contains(&b'\r') || head.starts_with(b"#") {
        return Ok(());
    }
    let line = head.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let source = Source::new(line, options);
    let guess = || super::guess(&source).ok().map(|guess| guess.format);
    match options.format.or_else(guess) {
        Some(Format::Regex | Format::Pcre) => check_length(&source, line),
        _ => Ok(()),
    }
}
