//! What a backslash means in a programmer's regex.

use crate::error::{Error, Result};
use crate::format::regex::charset::CharSet;
use crate::format::regex::tree::Assertion;
use crate::format::scanner::Scanner;

/// What an escape stands for, inside a class or outside.
pub(super) enum Item {
    Char(char),
    /// Such as `\d` or `[:alpha:]`.
    Set(CharSet),
    /// Such as `\D` or `[:^alpha:]`: all of the alphabet but these.
    AllBut(CharSet),
}

pub(super) fn back_reference(at: Scanner) -> Error {
    at.error(
        "a back-reference is not supported, because it can describe a language that is not regular",
        "Write out what the group may match.",
    )
}

/// The assertion that `letter` makes after a backslash, outside a class.
pub(super) fn assertion(letter: char) -> Option<Assertion> {
    match letter {
        'A' => Some(Assertion::Start),
        'Z' | 'z' => Some(Assertion::End),
        'b' => Some(Assertion::Boundary),
        'B' => Some(Assertion::NoBoundary),
        _ => None,
    }
}

/// Reads what follows the backslash at `at`.
pub(super) fn read(scanner: &mut Scanner, at: Scanner, in_class: bool) -> Result<Item> {
    if let Some(c) = octal(scanner, in_class) {
        return Ok(Item::Char(c));
    }
    let Some(letter) = scanner.next_char() else {
        return Err(at.error(
            "the regex ends in a backslash",
            "Write \\\\ for a backslash.",
        ));
    };
    if let Some(set) = CharSet::shorthand(letter) {
        return Ok(Item::Set(set));
    }
    if let Some(set) = CharSet::shorthand(letter.to_ascii_lowercase()) {
        return Ok(Item::AllBut(set));
    }
    let c = match letter {
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1b',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        'x' => hexadecimal(scanner, at, 2)?,
        'u' => hexadecimal(scanner, at, 4)?,
        'U' => hexadecimal(scanner, at, 8)?,
        '1'..='9' | 'g' | 'k' if !in_class => return Err(back_reference(at)),
        'p' | 'P' => {
            return Err(at.error(
                "a Unicode property is not supported",
                "Write a range, such as [a-zà-ÿ].",
            ));
        }
        _ if letter.is_ascii_alphanumeric() => {
            return Err(at.error(
                format!("the escape “\\{letter}” is not known"),
                "Write \\\\ for a backslash.",
            ));
        }
        _ => letter,
    };
    Ok(Item::Char(c))
}

/// Up to three octal digits. Outside a class, fewer are a back-reference unless the first is 0.
fn octal(scanner: &mut Scanner, in_class: bool) -> Option<char> {
    let is_octal = |byte: &u8| (b'0'..=b'7').contains(byte);
    let length = scanner.rest.bytes().take(3).take_while(is_octal).count();
    let (digits, rest) = scanner.rest.split_at(length);
    if !in_class && length < 3 && !digits.starts_with('0') {
        return None;
    }
    let c = char::from_u32(u32::from_str_radix(digits, 8).ok()?)?;
    scanner.rest = rest;
    Some(c)
}

/// `width` hexadecimal digits, or any number of them in braces.
fn hexadecimal(scanner: &mut Scanner, at: Scanner, width: usize) -> Result<char> {
    let parts = match scanner.rest.strip_prefix('{') {
        Some(inside) => inside.split_once('}'),
        None => scanner.rest.split_at_checked(width),
    };
    let is_hex = |digits: &str| !digits.is_empty() && digits.chars().all(|c| c.is_ascii_hexdigit());
    let Some((digits, rest)) = parts.filter(|(digits, _)| is_hex(digits)) else {
        return Err(at.error(
            format!("this escape needs {width} hexadecimal digits"),
            "Write it as \\xe9, \\u03b5 or \\x{1f600}.",
        ));
    };
    scanner.rest = rest;
    let code = u32::from_str_radix(digits, 16).ok();
    code.and_then(char::from_u32).ok_or_else(|| {
        at.error(
            "this escape is a surrogate or lies past U+10FFFF, so it is no character",
            "Write the whole character, as in \\x{1f600}.",
        )
    })
}
