//! The programmer's syntax: that of Python's `re`, and what PCRE and JavaScript add without
//! contradicting it.

use std::ops::RangeInclusive;

use super::class::Class;
use super::escape::{self, Item, back_reference};
use super::flags::{Delimited, Flags};
use crate::error::{Error, Result};
use crate::format::regex::charset::CharSet;
use crate::format::regex::expression::Expression;
use crate::format::regex::groups::{Groups, parse_count};
use crate::format::regex::lines::{Lines, check_regex_length};
use crate::format::regex::tree::{Assertion, Count, Node};
use crate::format::scanner::{Scanner, check_width};
use crate::format::source::{Source, quoted};

/// What `.` draws on where no alphabet is declared, beside the characters that the regex names.
const LATIN_1: RangeInclusive<char> = '\0'..='\u{ff}';

/// A programmer's regex that has been parsed.
pub(super) struct Pattern {
    pub expression: Expression,
    /// What `.` and the negations draw on; empty if there are none.
    pub alphabet: CharSet,
    /// A `^` follows an operand, as in a textbook's `a^n`.
    pub has_inner_caret: bool,
    /// The first `{`, `}` or `]` that is read as a symbol.
    pub stray_bracket: Option<char>,
}

pub(super) fn parse(source: &Source, lines: &Lines) -> Result<Pattern> {
    check_regex_length(lines.regex.len(), &source.options.limits)?;
    if let Some(declared) = &lines.alphabet {
        return Ok(Parser::new(source, lines, declared.characters()).run()?.0);
    }
    let latin_1 = CharSet::new([LATIN_1]);
    let (pattern, named) = Parser::new(source, lines, latin_1.clone()).run()?;
    let alphabet = latin_1.union(&named);
    if pattern.alphabet.is_empty() || alphabet == latin_1 {
        return Ok(pattern);
    }
    // A `.` also stands for the characters that are named after it, which only now are known.
    check_width(alphabet.len()).map_err(|error| source.locate(lines.regex, error))?;
    Ok(Parser::new(source, lines, alphabet).run()?.0)
}

/// What the last token was, which decides whether it may be repeated.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Assertion,
    Repetition,
    Other,
}

struct Parser<'s> {
    source: &'s Source<'s>,
    lines: &'s Lines<'s>,
    scanner: Scanner<'s>,
    alphabet: CharSet,
    groups: Groups<'s>,
    flags: Flags,
    /// The flags to go back to as each open bracket closes.
    outer_flags: Vec<Flags>,
    last: Last,
    /// The characters outside `alphabet` that have been named.
    outside: Vec<RangeInclusive<char>>,
    uses_alphabet: bool,
    has_inner_caret: bool,
    stray_bracket: Option<char>,
}

impl<'s> Parser<'s> {
    fn new(source: &'s Source<'s>, lines: &'s Lines<'s>, alphabet: CharSet) -> Self {
        let (pattern, flags) = match Delimited::of(lines.regex) {
            Some(delimited) => (delimited.pattern, delimited.flags),
            None => (lines.regex, Flags::default()),
        };
        Parser {
            source,
            lines,
            scanner: Scanner::within(source.text, pattern, false),
            alphabet,
            groups: Groups::default(),
            flags,
            outer_flags: Vec::new(),
            last: Last::Other,
            outside: Vec::new(),
            uses_alphabet: false,
            has_inner_caret: false,
            stray_bracket: None,
        }
    }

    /// The pattern, and the characters that it names outside the alphabet.
    fn run(mut self) -> Result<(Pattern, CharSet)> {
        loop {
            self.skip_comments()?;
            let at = self.scanner;
            let Some(c) = self.scanner.next_char() else {
                break;
            };
            if let Some(count) = self.count(c) {
                self.repeat(at, count)?;
            } else {
                self.last = Last::Other;
                self.token(c, at)?;
            }
            self.groups.check_size(self.source)?;
        }
        if !self.uses_alphabet {
            self.alphabet = CharSet::default();
        }
        let pattern = Pattern {
            expression: self.groups.finish()?,
            alphabet: self.alphabet,
            has_inner_caret: self.has_inner_caret,
            stray_bracket: self.stray_bracket,
        };
        Ok((pattern, CharSet::new(self.outside)))
    }

    /// Reads `text` if it follows, and tells whether it did.
    fn eat(&mut self, text: &str) -> bool {
        let Some(rest) = self.scanner.rest.strip_prefix(text) else {
            return false;
        };
        self.scanner.rest = rest;
        true
    }

    /// Skips `(?#…)`, and with the flag `x` also spaces and `#` comments.
    fn skip_comments(&mut self) -> Result<()> {
        loop {
            if self.flags.verbose {
                self.scanner.rest = self.scanner.rest.trim_start();
            }
            let at = self.scanner;
            if self.flags.verbose && self.eat("#") {
                self.scanner.rest = self.scanner.rest.trim_start_matches(|c| c != '\n');
            } else if self.eat("(?#") {
                let Some((_, rest)) = self.scanner.rest.split_once(')') else {
                    return Err(at.error("this comment is never closed", "End it with “)”."));
                };
                self.scanner.rest = rest;
            } else {
                return Ok(());
            }
        }
    }

    fn token(&mut self, c: char, at: Scanner<'s>) -> Result<()> {
        match c {
            '|' => self.groups.end_branch(),
            '(' => self.open(at)?,
            ')' => {
                self.groups.close(at)?;
                self.flags = self.outer_flags.pop().expect("a bracket was open");
            }
            '^' => {
                self.has_inner_caret |= self.groups.has_operand();
                self.anchor(Assertion::Start, Assertion::LineStart);
            }
            '$' => self.anchor(Assertion::LastLineEnd, Assertion::LineEnd),
            '.' => {
                let left_out = if self.flags.dot_all {
                    CharSet::default()
                } else {
                    CharSet::single('\n')
                };
                self.class(at, &Class::of(Item::AllBut(left_out)))?;
            }
            '[' => {
                let class = Class::read(&mut self.scanner, at)?;
                self.class(at, &class)?;
            }
            '\\' => self.escape(at)?,
            _ => {
                if "{}]".contains(c) {
                    self.stray_bracket.get_or_insert(c);
                }
                self.class(at, &Class::of(Item::Char(c)))?;
            }
        }
        Ok(())
    }

    fn escape(&mut self, at: Scanner) -> Result<()> {
        let letter = self.scanner.rest.chars().next();
        if let Some(assertion) = letter.and_then(escape::assertion) {
            self.scanner.next_char();
            self.assertion(assertion);
            return Ok(());
        }
        let item = escape::read(&mut self.scanner, at, false)?;
        self.class(at, &Class::of(item))
    }

    fn anchor(&mut self, usual: Assertion, multiline: Assertion) {
        if self.flags.multiline {
            self.assertion(multiline);
        } else {
            self.assertion(usual);
        }
    }

    fn assertion(&mut self, assertion: Assertion) {
        self.groups.operand(Node::Assert(assertion));
        self.last = Last::Assertion;
    }

    fn class(&mut self, at: Scanner, class: &Class) -> Result<()> {
        if class.is_open() && !self.uses_alphabet {
            self.uses_alphabet = true;
            if let Some(declared) = &self.lines.alphabet {
                declared.check_characters(at)?;
            }
        }
        let outside = class.named.without(&self.alphabet);
        self.outside.extend(outside.ranges());
        let members = class.members(&self.alphabet, self.flags.ignore_case);
        self.groups.operand(Node::Class(members));
        Ok(())
    }

    /// Reads the rest of the repetition that starts with `c`, if one does.
    fn count(&mut self, c: char) -> Option<Count> {
        match c {
            '*' => Some(Count::STAR),
            '+' => Some(Count::PLUS),
            '?' => Some(Count::OPTIONAL),
            '{' => {
                let text = self.scanner.rest;
                let after = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',');
                let rest = after.strip_prefix('}')?;
                let count = parse_count(&text[..text.len() - after.len()])?;
                self.scanner.rest = rest;
                Some(count)
            }
            _ => None,
        }
    }

    fn repeat(&mut self, at: Scanner, count: Count) -> Result<()> {
        let remedy = "Put what it repeats in brackets, or put \\ before it to make it a symbol.";
        match self.last {
            Last::Assertion => return Err(at.error("an assertion cannot be repeated", remedy)),
            Last::Repetition => return Err(at.error("this repeats a repetition", remedy)),
            Last::Other => self.groups.repeat(at, count)?,
        }
        if self.eat("+") {
            return Err(at.error(
                "a possessive quantifier is not supported",
                "Remove its last “+”, if the regex then matches the same words.",
            ));
        }
        // A lazy repetition prefers other matches, but matches the same words.
        self.eat("?");
        self.last = Last::Repetition;
        Ok(())
    }

    fn open(&mut self, at: Scanner<'s>) -> Result<()> {
        let outer = self.flags;
        if self.eat("?") {
            if let Some(error) = unsupported_group(self.scanner.rest, at) {
                return Err(error);
            }
            if self.eat("P<") || self.eat("<") {
                self.group_name(at, ">")?;
            } else if self.eat("'") {
                self.group_name(at, "'")?;
            } else if !self.eat("|") {
                self.read_flags(at)?;
                if self.eat(")") {
                    // `(?i)` is no group. Its flags last to the end of the enclosing one.
                    self.last = Last::Assertion;
                    return Ok(());
                }
                self.eat(":");
            }
        }
        self.outer_flags.push(outer);
        self.groups.open(at)
    }

    fn group_name(&mut self, at: Scanner, end: &str) -> Result<()> {
        let text = self.scanner.rest;
        self.scanner.rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        if self.scanner.rest.len() == text.len() || !self.eat(end) {
            return Err(at.error(
                "this group's name is missing or is not closed",
                "Write it as (?P<name>…), with letters, digits and _.",
            ));
        }
        Ok(())
    }

    /// Reads flags such as `i-s`, up to a `:` or a `)`.
    fn read_flags(&mut self, open: Scanner) -> Result<()> {
        let mut on = true;
        while !self.scanner.rest.starts_with([':', ')']) {
            let at = self.scanner;
            match self.scanner.next_char() {
                Some('-') if on => on = false,
                Some(letter) if self.flags.set(letter, on) => {}
                Some(letter) => {
                    return Err(at.error(
                        format!("{} is not a known flag", quoted(&letter.to_string())),
                        "The flags are i, m, s and x.",
                    ));
                }
                None => return Err(open.error("these flags are never closed", "Add a “)”.")),
            }
        }
        Ok(())
    }
}

/// The refusal of the group at `at`, if `rest`, which follows its `(?`, starts one that is not
/// read.
fn unsupported_group(rest: &str, at: Scanner) -> Option<Error> {
    let what = match rest.as_bytes() {
        [b'P', b'=', ..] => return Some(back_reference(at)),
        [b'=' | b'!', ..] => "look-around (a look-ahead)",
        [b'<', b'=' | b'!', ..] => "look-around (a look-behind)",
        [b'>', ..] => "an atomic group",
        [b'(', ..] => "a conditional group",
        [b'R' | b'&' | b'0'..=b'9', ..] | [b'P', b'>', ..] | [b'+' | b'-', b'0'..=b'9', ..] => {
            "recursion"
        }
        _ => return None,
    };
    Some(at.error(
        format!("{what} is not supported"),
        "Describe the same words with plain groups, classes and repetition.",
    ))
}
