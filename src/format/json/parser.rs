//! One grammar for JSON and for Python's literals, which add single quotes, sets, tuples, calls and
//! comments.
//!
//! It recurses once for each level of brackets, up to the limit on nesting.

use std::borrow::Cow;

use super::value::{Kind, Value};
use crate::error::{Error, Result};
use crate::format::source::{Source, first_line, is_one_of, not_finite, quoted, too_deep};
use crate::limits::Limits;

/// Whether the text begins as JSON does, and not as a regex with a class or a set of states.
pub(crate) fn opens(text: &str) -> bool {
    let first = first_line(text);
    let inside = first.trim_start_matches(['{', '[', ' ']);
    match first.as_bytes().first() {
        Some(b'{') => inside.is_empty() || inside.contains([':', '"', '\'']) || inside == "}",
        Some(b'[') => inside.is_empty() || first.starts_with("[[") || inside.contains("\":"),
        _ => false,
    }
}

/// Whether the text opens with a bracket, comments aside, and so is no script.
pub(crate) fn is_literal(source: &Source) -> bool {
    let mut parser = Parser::new(source);
    parser.more() && parser.rest.starts_with(['{', '['])
}

/// The one value that is the whole text.
pub(crate) fn parse<'a>(source: &Source<'a>) -> Result<Value<'a>> {
    let mut parser = Parser::new(source);
    let value = parser.value()?;
    if parser.more() {
        Err(parser.unexpected("the end of the text"))
    } else {
        Ok(value)
    }
}

pub(super) struct Parser<'a, 's> {
    source: &'s Source<'a>,
    pub rest: &'a str,
    depth: usize,
    values: u64,
}

impl<'a, 's> Parser<'a, 's> {
    pub fn new(source: &'s Source<'a>) -> Self {
        Parser {
            source,
            rest: source.text,
            depth: 0,
            values: 0,
        }
    }

    /// Skips spaces and comments, and tells whether anything follows them.
    pub fn more(&mut self) -> bool {
        loop {
            self.rest = self.rest.trim_ascii_start();
            let end = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => "\n",
                [b'/', b'*', ..] => "*/",
                bytes => return !bytes.is_empty(),
            };
            self.skip_past(end);
        }
    }

    pub fn skip_past(&mut self, end: &str) {
        let length = self
            .rest
            .find(end)
            .map_or(self.rest.len(), |at| at + end.len());
        self.rest = &self.rest[length..];
    }

    fn eat(&mut self, c: char) -> bool {
        let found = self.more() && self.rest.starts_with(c);
        if found {
            self.rest = &self.rest[c.len_utf8()..];
        }
        found
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let remedy =
            "Check the commas, quotes and brackets. Python is read as literals, and never run.";
        match self.rest.lines().next() {
            Some(found) => self.source.error(
                found,
                format!("{} stands where {wanted} should be", quoted(found)),
                remedy,
            ),
            None => self.source.error(
                self.source.end(),
                format!("the text ends where {wanted} should be"),
                remedy,
            ),
        }
    }

    pub fn value(&mut self) -> Result<Value<'a>> {
        self.more();
        self.values += 1;
        // A growing vector holds up to twice what it uses, and four values at least.
        self.source.options.limits.check_memory(
            self.values * 2 * size_of::<Value>() as u64,
            "reading the JSON",
        )?;
        let at = self.rest;
        let kind = match at.as_bytes().first() {
            Some(b'"' | b'\'') => Kind::Text(self.string()?),
            Some(b'{') => self.collection('}')?,
            Some(b'[') => self.collection(']')?,
            Some(b'(') => self.collection(')')?,
            _ => self.word()?,
        };
        Ok(Value { at, kind })
    }

    fn word(&mut self) -> Result<Kind<'a>> {
        let end = self
            .rest
            .find(|c: char| !c.is_alphanumeric() && !"_.+-".contains(c))
            .unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        if word.is_empty() {
            return Err(self.unexpected("a value"));
        }
        self.rest = rest;
        Ok(match word {
            _ if rest.starts_with('(') => self.call(word)?,
            _ if word.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
                Kind::Text(word.into())
            }
            "u" if rest.starts_with(['"', '\'']) => Kind::Text(self.string()?),
            _ if is_one_of(word, &["true"]) => Kind::Bool(true),
            _ if is_one_of(word, &["false"]) => Kind::Bool(false),
            _ if is_one_of(word, &["null", "none"]) => Kind::Null,
            _ => Kind::Name(word),
        })
    }

    /// `DFA(key=value, …)` is a map, and `frozenset({…})` and its like are what they wrap.
    fn call(&mut self, function: &'a str) -> Result<Kind<'a>> {
        let name = function.rsplit('.').next().unwrap_or(function);
        let machine = match name {
            "DPDA" | "NPDA" => Some("a pushdown automaton"),
            "DTM" | "NTM" | "MNTM" => Some("a Turing machine"),
            "GNFA" => Some("a GNFA, whose labels are regular expressions"),
            _ => None,
        };
        if let Some(what) = machine {
            return Err(self.source.locate(function, not_finite(what)));
        }
        let is_set = matches!(name, "set" | "frozenset");
        let wraps = is_set
            || matches!(
                name,
                "dict" | "frozendict" | "OrderedDict" | "list" | "tuple" | "DFA" | "NFA"
            );
        let inner = match self.collection(')')? {
            map @ Kind::Map(_) => return Ok(map),
            Kind::List(mut arguments) if wraps && arguments.len() <= 1 => {
                arguments.pop().map(|value| value.kind)
            }
            _ => {
                let remedy = "Write the automaton out, as in DFA(states=…, transitions=…, initial_state=…, final_states=…).";
                return Err(self.source.error(
                    function,
                    format!("{} would have to be run", quoted(function)),
                    remedy,
                ));
            }
        };
        Ok(match inner {
            None => Kind::Set(Vec::new()),
            Some(Kind::List(members)) if is_set => Kind::Set(members),
            Some(Kind::Text(text)) if is_set || name == "list" => Kind::Set(
                text.chars()
                    .map(|c| Value {
                        at: function,
                        kind: Kind::Text(c.to_string().into()),
                    })
                    .collect(),
            ),
            Some(other) => other,
        })
    }

    fn collection(&mut self, close: char) -> Result<Kind<'a>> {
        self.depth += 1;
        if self.depth > Limits::NESTING {
            return Err(self.source.locate(self.rest, too_deep()));
        }
        self.rest = &self.rest[1..];
        let (mut members, mut entries) = (Vec::new(), Vec::new());
        let link = if close == ')' { '=' } else { ':' };
        while !self.eat(close) {
            let first = self.value()?;
            if members.is_empty() && close != ']' && self.eat(link) {
                entries.push((first, self.value()?));
            } else if entries.is_empty() {
                members.push(first);
            } else {
                return Err(self.unexpected(&format!("“{link}”")));
            }
            if !self.eat(',') && !self.rest.starts_with(close) {
                return Err(self.unexpected(&format!("“,” or “{close}”")));
            }
        }
        self.depth -= 1;
        members.shrink_to_fit();
        entries.shrink_to_fit();
        Ok(match close {
            '}' if !members.is_empty() => Kind::Set(members),
            _ if close == '}' || !entries.is_empty() => Kind::Map(entries),
            _ => Kind::List(members),
        })
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let open = self.rest;
        let quote = char::from(open.as_bytes()[0]);
        let mut text = String::new();
        let mut rest = &open[1..];
        while let Some(at) = rest
            .find([quote, '\\', '\n'])
            .filter(|&at| !rest[at..].starts_with('\n'))
        {
            let (plain, after) = (&rest[..at], &rest[at + 1..]);
            if rest[at..].starts_with(quote) {
                self.rest = after;
                return Ok(if text.is_empty() {
                    plain.into()
                } else {
                    (text + plain).into()
                });
            }
            let unknown = || {
                self.source.error(
                    &rest[at..],
                    "this escape is not known",
                    "Write \\\\ for a backslash.",
                )
            };
            let (c, after) = escape(after).ok_or_else(unknown)?;
            text += plain;
            text.push(c);
            rest = after;
        }
        Err(self.source.error(
            open,
            "this string is never closed",
            "End it with the same quote, on the same line.",
        ))
    }
}

/// The character for what follows a backslash, and the text after that.
fn escape(text: &str) -> Option<(char, &str)> {
    fn hexadecimal(text: &str, width: usize) -> Option<(u32, &str)> {
        let (digits, rest) = text.split_at_checked(width)?;
        Some((u32::from_str_radix(digits, 16).ok()?, rest))
    }
    let (letter, rest) = text.split_at_checked(1)?;
    let (code, rest) = match letter {
        "x" => hexadecimal(rest, 2)?,
        "U" => hexadecimal(rest, 8)?,
        "u" => match hexadecimal(rest, 4)? {
            (high @ 0xd800..0xdc00, rest) => {
                let (low, rest) = hexadecimal(rest.strip_prefix("\\u")?, 4)?;
                return Some((
                    char::decode_utf16([high as u16, low as u16]).next()?.ok()?,
                    rest,
                ));
            }
            other => other,
        },
        "n" => return Some(('\n', rest)),
        "t" => return Some(('\t', rest)),
        "r" => return Some(('\r', rest)),
        "b" => return Some(('\x08', rest)),
        "f" => return Some(('\x0c', rest)),
        "\"" | "'" | "\\" | "/" => return Some((letter.chars().next()?, rest)),
        _ => return None,
    };
    Some((char::from_u32(code)?, rest))
}
