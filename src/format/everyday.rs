//! Reads only the formats of drawings and examples: the project's own text, and textbook regexes.
//!
//! The page's own module reads through here, and is linked without the other readers. That keeps
//! them out of the first load.

use super::kind::Reader;
use super::source::Source;
use super::{Format, Parsed, ReadOptions, decode, detect, read_clean, regex, text};
use crate::error::Result;

/// Whether [`read_everyday`] gives what [`read`](super::read) gives.
pub fn is_everyday(text: &str, options: &ReadOptions) -> bool {
    let text = decode::clean(text);
    let format = match options.format {
        // It may be a saved file, whatever format is stated.
        _ if text.contains("wheeler_playground") => return false,
        Some(format) => Ok(format),
        None => detect::rough_guess(&Source::new(&text, options)).map(|guess| guess.format),
    };
    matches!(format, Ok(Format::Text | Format::Regex) | Err(_))
}

/// Reads a text for which [`is_everyday`] holds.
pub fn read_everyday(text: &str, options: &ReadOptions) -> Result<Parsed> {
    debug_assert!(is_everyday(text, options));
    options.limits.check_input(text.len() as u64)?;
    read_clean(&decode::clean(text), options, detect::rough_guess, reader)
}

fn reader(format: Format) -> Reader {
    match format {
        Format::Regex => regex::read,
        _ => text::read,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::{read, write_text};

    #[test]
    fn everyday_texts_are_read_as_usual() {
        let options = ReadOptions::default();
        let outcome = |parsed: Result<Parsed>| parsed.map(|parsed| write_text(&parsed.nfa));
        for text in ["ac*|bc*f", "start: s\naccept: t\ns a t", "(a", "", " \n"] {
            assert!(is_everyday(text, &options), "{text}");
            assert_eq!(
                outcome(read_everyday(text, &options)),
                outcome(read(text, &options))
            );
        }
    }

    #[test]
    fn other_formats_are_left_to_the_full_reader() {
        for text in [
            "digraph { s -> t [label=a] }",
            r"\d+",
            ">one\nACGT",
            r#"{"wheeler_playground": 1}"#,
        ] {
            assert!(!is_everyday(text, &ReadOptions::default()), "{text}");
        }
    }
}
