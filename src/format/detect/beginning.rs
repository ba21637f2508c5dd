//! Refuses a huge input by its beginning, before the rest of it has been read.

use super::judged_part;
use crate::error::Result;
use crate::format::decode::clean;
use crate::format::regex::lines::check_regex_length;
use crate::format::source::Source;
use crate::format::{Format, ReadOptions, any_reader};
use crate::limits::Limit;

/// Refuses an input that begins with `head`, if that is already past the limit on states: as one
/// line that is longer than a regex may be, or as the records of FASTA or FASTQ.
pub(crate) fn check_beginning(head: &[u8], options: &ReadOptions) -> Result<()> {
    let text = head.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let is_one_line = !head.contains(&b'\n') && !head.contains(&b'\r');
    if is_one_line && !head.starts_with(b"#") {
        check_line(text, options)
    } else {
        check_records(text, options)
    }
}

fn check_line(line: &str, options: &ReadOptions) -> Result<()> {
    let source = Source::new(line, options);
    match format_of(&source) {
        Some(Format::Regex | Format::Pcre) => check_regex_length(line.len(), &options.limits),
        _ => Ok(()),
    }
}

/// What follows can only add to the trie of these records. Another graph of them may be smaller.
fn check_records(text: &str, options: &ReadOptions) -> Result<()> {
    let text = text.trim_start_matches('\u{feff}');
    if options.graph_is_chosen || !text.trim_start().starts_with(['>', '@']) {
        return Ok(());
    }
    let text = clean(text);
    let opening = Source::new(judged_part(&text), options);
    let Some(format @ (Format::Fasta | Format::Fastq)) = format_of(&opening) else {
        return Ok(());
    };
    match any_reader(format)(&mut Source::new(&text, options)) {
        Err(error) if error.limit() == Some(Limit::States) => Err(error),
        // Any other fault may come from the cut.
        _ => Ok(()),
    }
}

fn format_of(source: &Source) -> Option<Format> {
    let guess = || super::guess(source).ok().map(|guess| guess.format);
    source.options.format.or_else(guess)
}
