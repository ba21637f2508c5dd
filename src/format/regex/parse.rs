//! The syntax of regexes: the programmer's and the textbook's at once, without recursion.

use std::ops::RangeInclusive;

use super::tree::{Id, Node, Tree};
use crate::error::Result;
use crate::format::scanner::{Scanner, is_epsilon};
use crate::format::source::{Source, is_number, too_deep};
use crate::limits::Limits;

pub(super) const JOB: &str = "expanding the regex";

/// What the regex left open, for the notes.
#[derive(Default)]
pub(super) struct Doubts {
    pub spaces: bool,
    /// A `+` stands between two operands.
    pub infix_plus: bool,
    /// A `?` follows `+` or a count, where programmers mean "lazy".
    pub lazy: bool,
    /// The first symbol that is an operator in some other notation.
    pub odd_symbol: Option<char>,
}

/// The part of a bracket that has been read.
#[derive(Default)]
struct Group {
    branches: Vec<Id>,
    sequence: Vec<Id>,
}

pub(super) struct Parser<'a, 's> {
    source: &'s Source<'a>,
    scanner: Scanner<'s>,
    plus_is_union: bool,
    pub tree: Tree,
    pub doubts: Doubts,
    group: Group,
    /// The enclosing groups, each with the place of the bracket that interrupted it.
    outer: Vec<(Group, Scanner<'s>)>,
}

impl<'a, 's> Parser<'a, 's> {
    pub fn new(source: &'s Source<'a>, regex: &'s str, plus_is_union: bool) -> Self {
        let scanner = Scanner::within(source.text, regex, false);
        let (tree, doubts, group) = Default::default();
        Parser {
            source,
            scanner,
            plus_is_union,
            tree,
            doubts,
            group,
            outer: Vec::new(),
        }
    }

    /// The root of the tree.
    pub fn run(&mut self) -> Result<Id> {
        loop {
            let at = self.scanner;
            let Some(c) = self.scanner.next_char() else {
                break;
            };
            self.character(c, at)?;
            self.source
                .options
                .limits
                .check_states(self.tree.len() as u64 / 2, JOB)?;
        }
        if let Some((_, open)) = self.outer.last() {
            return Err(open.error(
                "this “(” is never closed",
                "Add a “)”, or write \\( for the symbol.",
            ));
        }
        Ok(self.end_group())
    }

    fn character(&mut self, c: char, at: Scanner<'s>) -> Result<()> {
        match c {
            _ if c.is_whitespace() => self.doubts.spaces = true,
            '·' | '⋅' | '∘' | '◦' => {}
            '(' => self.open(at)?,
            ')' => {
                let inner = self.end_group();
                let unopened = || {
                    at.error(
                        "this “)” closes nothing",
                        "Remove it, or write \\) for the symbol.",
                    )
                };
                self.group = self.outer.pop().ok_or_else(unopened)?.0;
                self.group.sequence.push(inner);
            }
            '|' | '∪' | '∣' | '∨' => self.end_branch(),
            '*' | '∗' | '⋆' => self.repeat(at, 0, None)?,
            '?' => self.repeat(at, 0, Some(1))?,
            '+' if self.operand_follows() && !self.group.sequence.is_empty() => {
                self.doubts.infix_plus = true;
                if self.plus_is_union {
                    self.end_branch()
                } else {
                    self.repeat(at, 1, None)?
                }
            }
            '+' | '⁺' => self.repeat(at, 1, None)?,
            '{' => self.count(at)?,
            '[' => {
                let mut members = Vec::new();
                self.scanner.class(&[], &mut members)?;
                if members.contains(&(','..=',')) {
                    self.doubts.odd_symbol.get_or_insert(',');
                }
                self.operand(members);
            }
            '\\' => self.escape()?,
            '∅' | '⌀' => self.operand(Vec::new()),
            '.' => {
                let remedy = "List the symbols, as in [abc]; write \\. for a full stop, and nothing for concatenation.";
                return Err(at.error("“.” has no alphabet to draw from", remedy));
            }
            '\u{300}'..='\u{36f}' => {
                let remedy =
                    "Type the accented letter as one character, or normalise the text to NFC.";
                return Err(at.error(
                    "this accent is a character of its own, apart from its letter",
                    remedy,
                ));
            }
            '^' | ']' | '}' | '∩' | '¬' => {
                let remedy =
                    format!("The operators are | * + ? and {{2,3}}. Write \\{c} for the symbol.");
                return Err(at.error(format!("“{c}” is not an operator here"), &remedy));
            }
            _ if is_epsilon(c.encode_utf8(&mut [0; 4])) => {
                self.group.sequence.push(self.tree.add(Node::Epsilon))
            }
            _ => {
                let ordinary = (c.is_alphanumeric() && !"ΣΛØ²³".contains(c))
                    || c == '_'
                    || (c == '#' && !self.doubts.spaces);
                if !ordinary {
                    self.doubts.odd_symbol.get_or_insert(c);
                }
                self.operand(vec![c..=c]);
            }
        }
        Ok(())
    }

    fn operand(&mut self, members: Vec<RangeInclusive<char>>) {
        self.group
            .sequence
            .push(self.tree.add(Node::Class(members)));
    }

    fn operand_follows(&self) -> bool {
        self.scanner
            .rest
            .trim_start()
            .starts_with(|c| !")|∪∣∨*∗⋆+⁺?{·⋅∘◦".contains(c))
    }

    fn open(&mut self, at: Scanner<'s>) -> Result<()> {
        if self.outer.len() == Limits::NESTING {
            return Err(at.locate(too_deep()));
        }
        self.scanner.rest = self
            .scanner
            .rest
            .strip_prefix("?:")
            .unwrap_or(self.scanner.rest);
        if self.scanner.rest.starts_with('?') {
            return Err(at.error(
                "look-around, flags and named groups are not supported",
                "Use plain brackets.",
            ));
        }
        self.outer.push((std::mem::take(&mut self.group), at));
        Ok(())
    }

    fn end_branch(&mut self) {
        let parts = std::mem::take(&mut self.group.sequence);
        self.group.branches.push(self.tree.add(if parts.is_empty() {
            Node::Epsilon
        } else {
            Node::Concat(parts)
        }));
    }

    fn end_group(&mut self) -> Id {
        self.end_branch();
        self.tree
            .add(Node::Union(std::mem::take(&mut self.group.branches)))
    }

    fn repeat(&mut self, at: Scanner, min: u64, max: Option<u64>) -> Result<()> {
        let Some(body) = self.group.sequence.pop() else {
            return Err(at.error(
                "there is nothing before this to repeat",
                "Put \\ before it to make it a symbol.",
            ));
        };
        self.doubts.lazy |= min > 0 && self.scanner.rest.starts_with('?');
        self.group.sequence.push(self.tree.repeat(body, min, max));
        Ok(())
    }

    /// `{2}`, `{2,}`, `{,3}` or `{2,3}`.
    fn count(&mut self, at: Scanner) -> Result<()> {
        let fault = || {
            at.error(
                "“{” does not start a count",
                "Write a count as {3} or {2,5}, and a choice as (a|b).",
            )
        };
        let (inside, rest) = self.scanner.rest.split_once('}').ok_or_else(fault)?;
        let (low, high) = inside.split_once(',').unwrap_or((inside, inside));
        let number = |digits: &str| match digits.trim() {
            "" => Ok(None),
            digits if is_number(digits) => Ok(Some(digits.parse().unwrap_or(u64::MAX))),
            _ => Err(fault()),
        };
        let (min, max) = (number(low)?, number(high)?);
        if min.or(max).is_none() || self.group.sequence.is_empty() {
            return Err(fault());
        }
        if max.is_some() && max < min {
            return Err(at.error("the count runs backwards", "Put the lesser number first."));
        }
        self.scanner.rest = rest;
        self.repeat(at, min.unwrap_or(0), max)
    }

    fn escape(&mut self) -> Result<()> {
        let members = match self.scanner.rest.chars().next() {
            Some('d') => vec!['0'..='9'],
            Some('w') => vec!['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z'],
            Some('s') => vec!['\t'..='\r', ' '..=' '],
            _ => return self.scanner.escape().map(|c| self.operand(vec![c..=c])),
        };
        self.scanner.next_char();
        self.operand(members);
        Ok(())
    }
}
