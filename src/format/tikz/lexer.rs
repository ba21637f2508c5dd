//! The tokens of a TikZ picture. A bracketed group is one token, so nothing recurses.

use crate::error::Result;
use crate::format::source::Source;

/// Each holds a slice of the input, without its backslash or brackets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Command(&'a str),
    /// A keyword such as `edge`, a line such as `--`, or any other single character.
    Word(&'a str),
    /// In square brackets.
    Options(&'a str),
    /// In round brackets.
    Point(&'a str),
    /// In braces.
    Text(&'a str),
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a, 's> {
    source: &'s Source<'a>,
    pub rest: &'a str,
}

impl<'a, 's> Lexer<'a, 's> {
    /// For `part`, a slice of the input.
    pub fn new(source: &'s Source<'a>, part: &'a str) -> Self {
        Lexer { source, rest: part }
    }

    /// Moves past the next command or brace, whatever stands before it, and gives the name or the
    /// brace.
    pub fn next_command(&mut self) -> Option<&'a str> {
        loop {
            self.rest = &self.rest[self.rest.find(['\\', '%', '{', '}'])?..];
            match self.rest.as_bytes()[0] {
                b'\\' => return Some(self.command()),
                b'%' => self.rest = without_leading_comments(self.rest),
                _ => return Some(self.take(1)),
            }
        }
    }

    fn command(&mut self) -> &'a str {
        self.rest = &self.rest[1..];
        self.word()
    }

    /// A run of letters, or else one character.
    fn word(&mut self) -> &'a str {
        let letters = self
            .rest
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count();
        let first = self.rest.chars().next().map_or(0, char::len_utf8);
        self.take(letters.max(first))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn next(&mut self) -> Result<Token<'a>> {
        self.rest = without_leading_comments(self.rest);
        Ok(match self.rest.as_bytes() {
            [] => Token::End,
            [b'\\', ..] => Token::Command(self.command()),
            [b'[', ..] => Token::Options(self.group(b'[', b']')?),
            [b'(', ..] => Token::Point(self.group(b'(', b')')?),
            [b'{', ..] => Token::Text(self.group(b'{', b'}')?),
            [b'-', b'-' | b'|', ..] | [b'|', b'-', ..] | [b'.', b'.', ..] => {
                Token::Word(self.take(2))
            }
            _ => Token::Word(self.word()),
        })
    }

    /// Moves past `mark` if it is next, and tells whether it was.
    pub fn eat(&mut self, mark: char) -> bool {
        self.rest = without_leading_comments(self.rest);
        let after = self.rest.strip_prefix(mark);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    /// The inside of the next token if it is a group that begins with `open`, and else nothing.
    pub fn argument(&mut self, open: char) -> Result<&'a str> {
        self.rest = without_leading_comments(self.rest);
        if self.rest.starts_with(open)
            && let Token::Options(inside) | Token::Text(inside) | Token::Point(inside) =
                self.next()?
        {
            return Ok(inside);
        }
        Ok(&self.rest[..0])
    }

    fn group(&mut self, open: u8, close: u8) -> Result<&'a str> {
        let mut depth = 0_usize;
        let inside = &self.rest[1..];
        for (length, byte) in outside_braces(inside) {
            if byte == open {
                depth += 1;
            } else if byte == close && depth > 0 {
                depth -= 1;
            } else if byte == close {
                self.rest = &inside[length + 1..];
                return Ok(&inside[..length]);
            }
        }
        let remedy = format!("End it with {}.", char::from(close));
        Err(self
            .source
            .error(self.rest, "this bracket is never closed", &remedy))
    }
}

pub(super) fn without_leading_comments(text: &str) -> &str {
    let mut rest = text.trim_ascii_start();
    while rest.starts_with('%') {
        rest = rest[rest.find('\n').unwrap_or(rest.len())..].trim_ascii_start();
    }
    rest
}

/// The bytes of `text` with their places, leaving out comments, escapes and groups in braces.
pub(super) fn outside_braces(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let (mut depth, mut escaped, mut in_comment) = (0_usize, false, false);
    text.bytes().enumerate().filter(move |&(_, byte)| {
        if in_comment {
            in_comment = byte != b'\n';
            return false;
        }
        if std::mem::take(&mut escaped) {
            return false;
        }
        match byte {
            b'\\' => escaped = true,
            b'%' => in_comment = true,
            b'{' => depth += 1,
            b'}' if depth > 0 => depth -= 1,
            _ => return depth == 0,
        }
        false
    })
}
