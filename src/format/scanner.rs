//! Reads the names, labels and lists of the project's own syntax.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::source::{is_long, is_one_of, locate, quoted};
use crate::error::{Error, Result};
use crate::numbers::grouped;

/// The most symbols that one label or class may stand for.
const WIDEST_LABEL: usize = 1 << 16;

/// Whether `name`, written without quotes, is the empty word.
pub(super) fn is_epsilon(name: &str) -> bool {
    const WORDS: &[&str] = &[
        "eps",
        "epsilon",
        "lambda",
        "<eps>",
        "<epsilon>",
        "\\epsilon",
        "\\varepsilon",
        "\\lambda",
    ];
    // Beside the Greek letters: the Latin open e, which pyformlang writes; the Cyrillic letter
    // that looks the same; and the bold, italic and sans-serif forms that equation editors give.
    const LETTERS: &str = "εϵλɛԑ𝛆𝜀𝜺𝝴𝞮𝛜𝜖𝝐𝞊𝟄𝛌𝜆𝝀𝝺𝞴";
    if name.is_ascii() {
        name.is_empty() || (name.len() > 2 && is_one_of(name, WORDS))
    } else {
        !is_long(name) && LETTERS.contains(name)
    }
}

pub(super) fn check_width(symbols: usize) -> Result<()> {
    if symbols <= WIDEST_LABEL {
        return Ok(());
    }
    let cause = format!(
        "the range has more than the limit of {} symbols",
        grouped(WIDEST_LABEL as u64)
    );
    Err(Error::new(cause).remedy("Use a narrower range."))
}

/// A position in one line.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// What places in errors count from.
    whole: &'a str,
    pub rest: &'a str,
    /// Whether `#` ends the line. In a label or an order on its own it is a symbol.
    comments: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Scanner {
            whole: text,
            rest: text,
            comments: false,
        }
    }

    /// For `part`, a slice of `whole`.
    pub fn within(whole: &'a str, part: &'a str, comments: bool) -> Self {
        Scanner {
            whole,
            rest: part,
            comments,
        }
    }

    pub fn error(&self, cause: impl Into<String>, remedy: &str) -> Error {
        self.locate(Error::new(cause).remedy(remedy))
    }

    pub fn locate(&self, error: Error) -> Error {
        locate(self.whole, self.rest, error)
    }

    /// Skips spaces, and tells whether anything follows them.
    pub fn more(&mut self) -> bool {
        self.rest = self.rest.trim_start();
        !(self.rest.is_empty() || (self.comments && self.rest.starts_with('#')))
    }

    /// Skips spaces, then `c` if it is there.
    pub fn eat(&mut self, c: char) -> bool {
        let found = self.more() && self.rest.starts_with(c);
        if found {
            self.rest = &self.rest[c.len_utf8()..];
        }
        found
    }

    pub fn next_char(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    /// A name in quotes, or else up to a space, a comma or one of `stops`; and whether it was in
    /// quotes.
    fn word(&mut self, stops: &[char]) -> Result<(Cow<'a, str>, bool)> {
        if self.rest.starts_with('"') {
            return Ok((self.string()?.into(), true));
        }
        let stop = |c: char| {
            if c.is_ascii_alphanumeric() {
                return false;
            }
            c.is_whitespace() || c == ',' || (self.comments && c == '#') || stops.contains(&c)
        };
        let (word, rest) = self
            .rest
            .split_at(self.rest.find(stop).unwrap_or(self.rest.len()));
        if word.is_empty() {
            return Err(match rest.chars().next() {
                Some(c) => self.error(
                    format!("{} is out of place", quoted(&c.to_string())),
                    "Remove it, or put the name that has it in double quotes.",
                ),
                None => self.error(
                    "a symbol is missing after the comma",
                    "Add one, or remove the comma.",
                ),
            });
        }
        self.rest = rest;
        Ok((word.into(), false))
    }

    fn string(&mut self) -> Result<String> {
        let open = *self;
        self.next_char();
        let mut text = String::new();
        loop {
            match self.next_char() {
                Some('"') => return Ok(text),
                Some('\\') => text.push(self.escape()?),
                Some(c) => text.push(c),
                None => {
                    return Err(open.error("this quote is never closed", "End the name with \"."));
                }
            }
        }
    }

    /// The character that the escape after a backslash stands for.
    pub fn escape(&mut self) -> Result<char> {
        let at = *self;
        let found = match self.next_char() {
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('t') => Some('\t'),
            Some('x') => self.code_point(2),
            Some('u') => self.code_point(4),
            other => other.filter(|c| !c.is_ascii_alphanumeric()),
        };
        found.ok_or_else(|| {
            at.error(
                "this escape is not known",
                "Write \\\\ for a backslash, or use \\n, \\t or \\u{3b5}.",
            )
        })
    }

    /// Hexadecimal digits: any number in braces, or else `width` of them.
    fn code_point(&mut self, width: usize) -> Option<char> {
        let (digits, rest) = match self.rest.strip_prefix('{') {
            Some(inside) => inside.split_once('}')?,
            None => self.rest.split_at_checked(width)?,
        };
        self.rest = rest;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    }

    pub fn state(&mut self) -> Result<Cow<'a, str>> {
        let at = *self;
        let (name, _) = self.word(&['{', '}', ';'])?;
        if name.is_empty() {
            Err(at.error("a state's name is empty", "Give it a name."))
        } else {
            Ok(name)
        }
    }

    /// Adds the members of a class such as `[a-cx]`, whose `[` has been read. Characters in `skip`
    /// only separate.
    pub fn class(&mut self, skip: &[char], members: &mut Vec<RangeInclusive<char>>) -> Result<()> {
        let open = *self;
        if self.rest.starts_with('^') {
            return Err(self.error(
                "a negated class has no alphabet to draw from",
                "List the symbols that you mean.",
            ));
        }
        if self.rest.starts_with("[:") {
            return Err(self.error(
                "named classes are not supported",
                "Write a range, such as [a-z].",
            ));
        }
        let unclosed = || {
            open.error(
                "the “[” before this is never closed",
                "End the range with ], as in [0-9].",
            )
        };
        let mut width = 0;
        loop {
            let at = *self;
            let low = match self.next_char().ok_or_else(unclosed)? {
                ']' => return Ok(()),
                '\\' => self.escape()?,
                c if skip.contains(&c) => continue,
                c => c,
            };
            let mut high = low;
            if let Some(rest) = self
                .rest
                .strip_prefix(['-', '–'])
                .filter(|rest| !rest.starts_with(']'))
            {
                self.rest = rest;
                high = self.next_char().ok_or_else(unclosed)?;
                if high == '\\' {
                    high = self.escape()?;
                }
                if high < low {
                    let cause = format!(
                        "the range {} runs backwards",
                        quoted(&format!("{low}-{high}"))
                    );
                    return Err(at.error(
                        cause,
                        "A range joins two single characters, the lesser first.",
                    ));
                }
            }
            width += (low..=high).count();
            check_width(width).map_err(|error| at.locate(error))?;
            members.push(low..=high);
        }
    }

    /// Adds one symbol, or a range of them. ε is the empty string.
    fn symbol(&mut self, stops: &[char], symbols: &mut Vec<Cow<'a, str>>) -> Result<()> {
        let at = *self;
        if self.eat('[') {
            let mut members = Vec::new();
            self.class(&[' ', ','], &mut members)?;
            if members.is_empty() {
                return Err(at.error("the range is empty", "Write it as [0-9]."));
            }
            symbols.extend(members.into_iter().flatten().map(|c| c.to_string().into()));
            return check_width(symbols.len()).map_err(|error| at.locate(error));
        }
        let (name, exact) = self.word(stops)?;
        if !exact && is_expression(&name) {
            return Err(at.error(
                format!(
                    "{} looks like an expression, but a label is a list of symbols",
                    quoted(&name)
                ),
                "Write a,b for a choice and [a-z] for a range, or put one symbol in double quotes.",
            ));
        }
        symbols.push(if !exact && is_epsilon(&name) {
            "".into()
        } else {
            name
        });
        Ok(())
    }

    /// Adds the symbols of a list with commas, and stops after it.
    pub fn label(&mut self, symbols: &mut Vec<Cow<'a, str>>) -> Result<()> {
        loop {
            self.more();
            self.symbol(&['{', '}'], symbols)?;
            if !self.eat(',') {
                return Ok(());
            }
        }
    }

    /// Reads to the end of the line: items between spaces or `separators`, perhaps in braces.
    fn list(
        &mut self,
        separators: &[char],
        item: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mut open = self.eat('{');
        while self.more() {
            if open && self.eat('}') {
                open = false;
            } else {
                item(self)?;
                for &separator in separators {
                    if self.eat(separator) {
                        break;
                    }
                }
            }
        }
        if open {
            Err(self.error("the “{” is never closed", "End the list with }."))
        } else {
            Ok(())
        }
    }

    pub fn states(&mut self) -> Result<Vec<Cow<'a, str>>> {
        let mut names = Vec::new();
        self.list(&[','], &mut |scanner| {
            names.push(scanner.state()?);
            Ok(())
        })?;
        Ok(names)
    }

    pub fn order(&mut self) -> Result<Vec<String>> {
        let mut symbols = Vec::new();
        self.list(&[',', '<', '≺'], &mut |scanner| {
            let at = *scanner;
            scanner.symbol(&['{', '}', '<', '≺', '>'], &mut symbols)?;
            if symbols.last().is_some_and(|symbol| symbol.is_empty()) {
                return Err(at.error(
                    "the empty word has no place in the order",
                    "List only symbols.",
                ));
            }
            Ok(())
        })?;
        Ok(symbols.into_iter().map(Cow::into_owned).collect())
    }
}

/// Whether `name` is more likely a regex, a bare range, an output or an arrow than one symbol.
fn is_expression(name: &str) -> bool {
    is_long(name)
        && (name.contains(['|', '*', '+', '/', '[', ';', '→'])
            || name.ends_with("->")
            || is_bare_range(name))
}

/// Whether `name` is like `a-z`.
pub(super) fn is_bare_range(name: &str) -> bool {
    matches!(name.as_bytes(), [low, b'-', high] if low.is_ascii_alphanumeric() && low < high)
}
