//! The tokens of DOT.

use crate::error::{Error, Result};
use crate::format::source::{is_one_of, locate, too_deep};
use crate::limits::Limits;

/// A slice of the input as written, quotes included. It is empty at the end.
pub(super) type Token<'a> = &'a str;

pub(super) fn is_id(token: Token) -> bool {
    match token.as_bytes() {
        [] | [b'-'] | [b'-', b'>' | b'-'] => false,
        [b'"' | b'<' | b'-', ..] => true,
        [first, ..] => is_word(*first),
    }
}

pub(super) fn is_arrow(token: Token) -> bool {
    token == "->" || token == "--"
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'.' || !byte.is_ascii()
}

/// The position of the quote that closes the string at the start of `text`.
fn closing_quote(text: &str) -> Option<usize> {
    let mut escaped = false;
    for (at, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'"' && !escaped {
            return Some(at);
        }
        escaped = byte == b'\\' && !escaped;
    }
    None
}

/// Whether `text` begins as a graph does, comments aside.
pub(crate) fn opens_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let tokens = [(); 4].map(|()| lexer.next().unwrap_or_default());
    let rest = &tokens[usize::from(is_one_of(tokens[0], &["strict"]))..];
    is_one_of(rest[0], &["digraph"]) && !rest[1].is_empty()
        || is_one_of(rest[0], &["graph"]) && rest[1..3].contains(&"{")
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Lexer { text, rest: text }
    }

    /// The text from `token` on.
    pub fn text_from(&self, token: Token<'a>) -> &'a str {
        &self.text[token.as_ptr().addr() - self.text.as_ptr().addr()..]
    }

    /// Goes on at `rest`, which is an end of the text.
    pub fn jump_to(&mut self, rest: &'a str) {
        self.rest = rest;
    }

    pub fn next(&mut self) -> Result<Token<'a>> {
        self.rest = self.rest.trim_ascii_start();
        if self.rest.starts_with(['#', '/']) {
            self.skip_gaps()?;
        }
        let start = self.rest;
        let word = |from: usize| {
            let bytes = start.as_bytes()[from..].iter();
            from + bytes.take_while(|&&byte| is_word(byte)).count()
        };
        let length = match start.as_bytes() {
            [] => 0,
            [b'"', ..] => self.strings()?,
            [b'<', ..] => self.html()?,
            [b'-', b'>' | b'-', ..] => 2,
            [b'-', ..] => word(1),
            _ => word(0).max(1),
        };
        self.rest = &start[length..];
        Ok(&start[..length])
    }

    fn unclosed(&self, what: &str, end: &str) -> Error {
        locate(
            self.text,
            self.rest,
            Error::new(format!("this {what} is never closed"))
                .remedy(format!("End it with {end}.")),
        )
    }

    fn skip_gaps(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            self.rest = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => {
                    &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..]
                }
                [b'/', b'*', ..] => {
                    let Some((_, after)) = self.rest[2..].split_once("*/") else {
                        return Err(self.unclosed("comment", "*/"));
                    };
                    after
                }
                _ => return Ok(()),
            };
        }
    }

    /// The length of a quoted string, with any others that `+` joins to it.
    fn strings(&mut self) -> Result<usize> {
        let start = self.rest;
        loop {
            let end = closing_quote(self.rest).ok_or_else(|| self.unclosed("string", "\""))?;
            let after = &self.rest[end + 1..];
            match after
                .trim_ascii_start()
                .strip_prefix('+')
                .map(str::trim_ascii_start)
            {
                Some(next) if next.starts_with('"') => self.rest = next,
                _ => return Ok(start.len() - after.len()),
            }
        }
    }

    fn html(&self) -> Result<usize> {
        let mut depth = 0;
        for (at, byte) in self.rest.bytes().enumerate() {
            depth = depth + usize::from(byte == b'<') - usize::from(byte == b'>');
            match depth {
                0 => return Ok(at + 1),
                1..=Limits::NESTING => {}
                _ => return Err(locate(self.text, &self.rest[at..], too_deep())),
            }
        }
        Err(self.unclosed("HTML label", ">"))
    }
}
