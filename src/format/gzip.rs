//! Opens gzip files, including those of several members that `bgzip` writes.

use std::io::{self, ErrorKind, Read};

use flate2::bufread::MultiGzDecoder;

use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::numbers::{MB, size};

pub(super) const SIGNATURE: &[u8] = b"\x1f\x8b";

/// A file that expands further is measured before it is stored, so that refusing it takes little
/// memory.
const STORED_AT_ONCE: u64 = 16 * MB;

/// What `packed` holds, unless that is larger than the limit on input.
pub(super) fn unpack(packed: &[u8], limits: &Limits) -> Result<Vec<u8>> {
    let mut decoder = MultiGzDecoder::new(packed);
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
        let mut whole = MultiGzDecoder::new(packed);
        whole.read_to_end(&mut bytes).map_err(damaged)?;
    }
    Ok(bytes)
}

fn damaged(fault: io::Error) -> Error {
    let cause = match fault.kind() {
        ErrorKind::UnexpectedEof => "the gzip file is cut off",
        _ => "the gzip file is damaged",
    };
    Error::new(cause).remedy("Download or compress it again.")
}
