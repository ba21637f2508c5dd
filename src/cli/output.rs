//! Standard output, standard error and the exit status.

use std::io::{ErrorKind, Write};

use crate::error::{Error, Result};
use crate::format::{Choice, Note};
use crate::limits::Limit;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Success = 0,
    NotWheeler = 1,
    Error = 2,
}

/// A reader that has seen enough, such as `head`, is no error.
pub(super) fn print(text: &str) -> Result<()> {
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write: {error}")))
        }
        _ => Ok(()),
    }
}

pub(super) fn print_line(line: &str) -> Result<()> {
    print(&(inert(line) + "\n"))
}

pub(super) fn warn(line: &str) {
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(std::io::stderr().lock(), "{}", inert(line));
}

pub(super) fn note(prefix: &str, note: &Note) {
    let flags = note
        .alternatives
        .iter()
        .map(|alternative| match alternative.choice {
            Choice::Format(format) => {
                format!(" {}: --format {}.", alternative.label, format.name())
            }
            Choice::Reading(reading) => {
                format!(" {}: --reading {}.", alternative.label, reading.name())
            }
        });
    warn(&format!(
        "{prefix}note: {}{}",
        note.text,
        flags.collect::<String>()
    ));
}

pub(super) fn fail(prefix: &str, error: &Error) -> Status {
    let flag = match error.limit() {
        None => "",
        Some(Limit::Input) => " --max-input raises the limit.",
        Some(Limit::States) => " --max-states raises the limit.",
        Some(Limit::Memory) => " --max-memory raises the limit.",
    };
    warn(&format!("{prefix}error: {error}{flag}"));
    Status::Error
}

/// Names come from files, and must not steer the terminal. The escapes are JSON's, so JSON stays
/// JSON.
pub(super) fn inert(line: &str) -> String {
    let mut shown = String::with_capacity(line.len() + 1);
    for c in line.chars() {
        if c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            shown += &format!("\\u{:04x}", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    shown
}
