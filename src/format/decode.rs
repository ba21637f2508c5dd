//! From bytes to clean text.

use std::borrow::Cow;

use super::{Note, gzip};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// How files that are not text begin.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"GIF87a", "a GIF image"),
    (b"GIF89a", "a GIF image"),
    (b"II*\0", "a TIFF image"),
    (b"MM\0*", "a TIFF image"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "an RTF document"),
    (b"PK\x03\x04", "a zip archive, or an Excel or Word file"),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word file"),
    (gzip::SIGNATURE, "a gzip file inside another"),
    (b"BZh91AY", "a bzip2 archive"),
    (b"\xfd7zXZ", "an xz archive"),
    (b"\x28\xb5\x2f\xfd", "a zstd archive"),
    (
        b"\xd6\xfd\xb2\x7e",
        "a compiled OpenFst file, which fstprint turns into text",
    ),
    (
        b"\xac\xed\0\x05",
        "a serialised Java object, as JFLAP 3 saves",
    ),
];

/// Windows-1252 from 0x80 to 0x9F. Elsewhere a byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file, which may be in gzip, with a note if it may be cut short or its encoding is
/// a guess.
pub fn decode<'a>(bytes: &'a [u8], limits: &Limits) -> Result<(Cow<'a, str>, Option<Note>)> {
    limits.check_input(bytes.len() as u64)?;
    if !bytes.starts_with(gzip::SIGNATURE) {
        return text_of(bytes);
    }
    let unpacked = gzip::unpack(bytes, limits)?;
    let (text, note) = owned_text_of(unpacked)?;
    Ok((text.into(), gzip::missing_end(bytes).or(note)))
}

/// As [`decode`], but text in UTF-8 takes the place of its bytes.
#[cfg(feature = "cli")]
pub(crate) fn decode_owned(bytes: Vec<u8>, limits: &Limits) -> Result<(String, Option<Note>)> {
    if bytes.starts_with(gzip::SIGNATURE) {
        let (text, note) = decode(&bytes, limits)?;
        return Ok((text.into_owned(), note));
    }
    limits.check_input(bytes.len() as u64)?;
    owned_text_of(bytes)
}

fn owned_text_of(bytes: Vec<u8>) -> Result<(String, Option<Note>)> {
    let (text, note) = text_of(&bytes)?;
    let text = match text {
        Cow::Owned(converted) => converted,
        Cow::Borrowed(_) => String::from_utf8(bytes).expect("only UTF-8 is borrowed"),
    };
    Ok((text, note))
}

fn text_of(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Note>)> {
    if let Some((_, what)) = SIGNATURES
        .iter()
        .find(|(signature, _)| bytes.starts_with(signature))
    {
        return Err(not_text(what));
    }
    if bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP") {
        return Err(not_text("a WebP image"));
    }
    let (text, note) = match bytes {
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => return Err(not_text("a BMP image")),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(bad_encoding("the file is in UTF-32"));
        }
        // Without a byte-order mark, UTF-16 shows by the zero halves of its ASCII characters.
        [0xff, 0xfe, ..] | [1..=255, 0, ..] | [_, _, 1..=255, 0, ..]
            if bytes[0] != 0 && !bytes.starts_with(b"\xfe\xff") =>
        {
            (utf16(bytes, u16::from_le_bytes)?.into(), None)
        }
        [0xfe, 0xff, ..] | [0, 1..=255, ..] | [_, _, 0, 1..=255, ..] => {
            (utf16(bytes, u16::from_be_bytes)?.into(), None)
        }
        _ => eight_bit(bytes)?,
    };
    // NCBI joins the titles of a FASTA record with Ctrl-A.
    let is_fasta = text
        .trim_start_matches('\u{feff}')
        .trim_start()
        .starts_with('>');
    let is_binary = |byte: u8| byte < 8 && !(byte == 1 && is_fasta);
    if text.bytes().take(4096).any(is_binary) {
        return Err(not_text("a binary file"));
    }
    Ok((text, note))
}

fn eight_bit(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Note>)> {
    let fault = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok((text.into(), None)),
        Err(fault) => fault,
    };
    let valid = &bytes[..fault.valid_up_to()];
    // Text that has been UTF-8 so far is damaged; a code page would turn each of its letters into
    // two or three.
    if !valid.is_ascii() && !bytes.contains(&0) {
        let valid = String::from_utf8_lossy(valid);
        let error = bad_encoding("the file starts in UTF-8 and goes on in another encoding");
        return Err(super::source::locate(&valid, &valid[valid.len()..], error));
    }
    let letter = |&byte: &u8| {
        WINDOWS_1252
            .get(usize::from(byte.wrapping_sub(0x80)))
            .copied()
            .unwrap_or(byte.into())
    };
    let note = Note::new("The file is not UTF-8, so it is read as Windows-1252.");
    Ok((bytes.iter().map(letter).collect(), Some(note)))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Option<String> = char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|c| c.ok())
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| not_text("a binary file, or damaged UTF-16"))
}

fn bad_encoding(cause: &str) -> Error {
    Error::new(cause).remedy("Save it as UTF-8.")
}

pub(super) fn not_text(what: &str) -> Error {
    Error::new(format!("this is {what}, not an automaton")).remedy("Save the automaton as text.")
}

/// `text` with `\n` for every line ending, ASCII for every space, and no byte-order marks or code
/// fence.
pub(super) fn clean(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    let text = inside_fence(text).unwrap_or(text);
    // The first two tests run many bytes at a time, which matters for large edge lists.
    if !text.as_bytes().contains(&b'\r') && (text.is_ascii() || text.chars().all(survives)) {
        return text.into();
    }
    let mut cleaned = String::with_capacity(text.len());
    let mut previous = ' ';
    for c in text.chars() {
        if !(previous == '\r' && c == '\n') {
            cleaned.extend(stand_in(c));
        }
        previous = c;
    }
    cleaned.into()
}

/// What a Markdown code fence holds. The first line's end stays, so that lines keep their numbers.
fn inside_fence(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("```")?.trim_end().strip_suffix("```")?;
    Some(&inside[inside.find(['\n', '\r'])?..])
}

fn stand_in(c: char) -> Option<char> {
    match c {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' => None,
        _ if !c.is_ascii() && c.is_whitespace() => Some(' '),
        _ => Some(c),
    }
}

fn survives(c: char) -> bool {
    stand_in(c) == Some(c)
}

/// Whether a writer must escape `c`, because cleaning would change it or a terminal would obey it.
pub(super) fn is_fragile(c: char) -> bool {
    c.is_control()
        || !survives(c)
        || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}
