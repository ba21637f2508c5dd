//! Standard output, standard error and the exit status.

use std::cell::RefCell;
use std::io::{ErrorKind, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::{Error, Result};
use crate::format::{Alternative, Choice, Note};
use crate::limits::Limit;

/// From this many bytes, a second write costs less than a copy of the line.
const LONG_LINE: usize = 1 << 16;

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

thread_local! {
    /// What this thread has printed, while it is inside [`capture`].
    static CAPTURED: RefCell<Option<Vec<Printed>>> = const { RefCell::new(None) };
}

pub(super) enum Printed {
    /// For standard output.
    Output(String),
    /// A line for standard error.
    Warning(String),
}

/// Runs `job`, and keeps what it prints, to be written when its turn comes.
pub(super) fn capture<T>(job: impl FnOnce() -> T) -> (T, Vec<Printed>) {
    CAPTURED.set(Some(Vec::new()));
    let result = job();
    (result, CAPTURED.take().unwrap_or_default())
}

pub(super) fn is_captured() -> bool {
    CAPTURED.with_borrow(Option::is_some)
}

fn keep(printed: Printed) {
    CAPTURED.with_borrow_mut(|captured| captured.get_or_insert_default().push(printed));
}

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Success = 0,
    /// Not Wheeler; for `search`, not found; for `mark`, not all marked.
    No = 1,
    Error = 2,
}

/// A reader that has seen enough, such as `head`, is no error.
fn finish_writing(written: std::io::Result<()>) -> Result<()> {
    match written.and_then(|()| std::io::stdout().flush()) {
        Ok(()) => Ok(()),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => {
            IS_CLOSED.store(true, Ordering::Relaxed);
            Ok(())
        }
        Err(error) => Err(Error::new(format!("cannot write: {error}"))),
    }
}

/// Whether a write has found that nobody reads the output any more.
pub(super) fn is_closed() -> bool {
    IS_CLOSED.load(Ordering::Relaxed)
}

pub(super) fn print(text: &str) -> Result<()> {
    if is_captured() {
        keep(Printed::Output(text.to_owned()));
        return Ok(());
    }
    finish_writing(std::io::stdout().write_all(text.as_bytes()))
}

/// Prints the help, the version, or what is wrong with the arguments.
pub(super) fn usage(message: &clap::Error) -> Status {
    match finish_writing(message.print()) {
        Err(error) => fail("", &error),
        Ok(()) if message.use_stderr() => Status::Error,
        Ok(()) => Status::Success,
    }
}

pub(super) fn print_line(line: &str) -> Result<()> {
    // A line can take megabytes. This test has no early exit, so it runs many bytes at a time.
    let is_printable = |byte: u8| (b' '..=b'~').contains(&byte);
    let is_plain = line
        .bytes()
        .fold(true, |all, byte| all & is_printable(byte));
    if is_plain && line.len() > LONG_LINE {
        print(line)?;
        return print("\n");
    }
    print(&(inert(line) + "\n"))
}

pub(super) fn warn(line: &str) {
    if is_captured() {
        return keep(Printed::Warning(line.to_owned()));
    }
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(std::io::stderr().lock(), "{}", inert(line));
}

pub(super) fn note(prefix: &str, note: &Note) {
    let flags = flags_for(&note.alternatives);
    warn(&format!("{prefix}note: {}{flags}", note.text));
}

/// Reports `error`, with the flags that would get round it.
pub(super) fn fail(prefix: &str, error: &Error) -> Status {
    let limit = match error.limit() {
        None | Some(Limit::SystemMemory) => "",
        Some(Limit::Input) => " --max-input raises the limit.",
        Some(Limit::States) => " --max-states raises the limit.",
        Some(Limit::Memory) => " --max-memory raises the limit.",
    };
    let flags = flags_for(&error.alternatives());
    warn(&format!("{prefix}error: {error}{limit}{flags}"));
    Status::Error
}

/// A sentence for each other way to read the input, each with a space before it.
fn flags_for(alternatives: &[Alternative]) -> String {
    let mut sentences = String::new();
    for alternative in alternatives {
        let flag = match alternative.choice {
            Choice::Format(format) => format!("--format {}", format.name()),
            Choice::Reading(reading) => format!("--reading {}", reading.name()),
        };
        sentences += &format!(" {}: {flag}.", alternative.label);
    }
    sentences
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
