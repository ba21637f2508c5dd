//! Opens gzip files, including those of several members that `bgzip` writes.

use std::io::{self, ErrorKind, Read};

use flate2::bufread::GzDecoder;

use super::Note;
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::numbers::{MB, size};

pub(super) const SIGNATURE: &[u8] = b"\x1f\x8b";

/// A file that expands further is measured before it is stored, so that refusing it takes little
/// memory.
const STORED_AT_ONCE: u64 = 16 * MB;

/// What `packed` holds, unless that is larger than the limit on input.
pub(super) fn unpack(packed: &[u8], limits: &Limits) -> Result<Vec<u8>> {
    let mut decoder = Members(GzDecoder::new(packed));
    let mut bytes = Vec::new();
    let mut head = decoder
        .by_ref()
        .take(STORED_AT_ONCE.min(limits.input_bytes));
    head.read_to_end(&mut bytes).map_err(damaged)?;

    let room = limits.input_bytes - bytes.len() as u64;
    let mut tail = decoder.take(room.saturating_add(1));
    let tail_length = io::copy(&mut tail, &mut io::sink()).map_err(damaged)?;
    if tail_length > room {
        let cause = format!(
            "the gzip file expands to more than the input limit of {}",
            size(limits.input_bytes)
        );
        return Err(Error::past(Limit::Input, cause));
    }
    if tail_length > 0 {
        bytes.clear();
        let mut whole = Members(GzDecoder::new(packed));
        whole.read_to_end(&mut bytes).map_err(damaged)?;
    }
    Ok(bytes)
}

/// The members of a file, one after the other. Zeros may follow the last, as on a tape.
struct Members<'a>(GzDecoder<&'a [u8]>);

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.0.read(buffer)?;
            let rest = *self.0.get_ref();
            if length > 0 || buffer.is_empty() || rest.iter().all(|&byte| byte == 0) {
                return Ok(length);
            }
            self.0 = GzDecoder::new(rest);
        }
    }
}

/// Warns of a file from `bgzip` that lacks its last, empty member. Cut between two members, it is
/// still valid gzip.
pub(super) fn missing_end(packed: &[u8]) -> Option<Note> {
    const FIELD: &[u8] = b"BC\x02\0";
    /// The end of that member, without the zeros of its checksum and length.
    const END: &[u8] = b"BC\x02\0\x1b\0\x03";
    let length = packed.iter().rposition(|&byte| byte != 0)? + 1;
    if packed.get(12..16) != Some(FIELD) || packed[..length].ends_with(END) {
        return None;
    }
    Some(Note::new(
        "The file lacks the mark with which bgzip ends a file, so it may be cut short.",
    ))
}

fn damaged(fault: io::Error) -> Error {
    let cause = match fault.kind() {
        ErrorKind::UnexpectedEof => "the gzip file is cut off",
        _ => "the gzip file is damaged",
    };
    Error::new(cause).remedy("Download or compress it again.")
}
