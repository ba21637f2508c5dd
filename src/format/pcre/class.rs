//! Character classes such as `[^\d.a-f[:space:]]`.

use super::escape::{self, Item};
use crate::error::Result;
use crate::format::regex::charset::CharSet;
use crate::format::scanner::{Scanner, check_width};
use crate::format::source::quoted;

/// A class as it was written. What it stands for depends on the alphabet and the flags.
#[derive(Default)]
pub(super) struct Class {
    pub negated: bool,
    /// The characters and ranges that are written out.
    pub named: CharSet,
    /// The members of sets such as `\d`.
    pub implied: CharSet,
    /// What all negated sets such as `\D` leave out. `None` if there is no such set.
    pub all_but: Option<CharSet>,
}

impl Class {
    pub fn of(item: Item) -> Self {
        let mut class = Class::default();
        class.add(item);
        class
    }

    fn add(&mut self, item: Item) {
        match item {
            Item::Char(c) => self.named = self.named.union(&CharSet::single(c)),
            Item::Set(set) => self.implied = self.implied.union(&set),
            Item::AllBut(set) => {
                let left_out = self.all_but.as_ref().unwrap_or(&set);
                self.all_but = Some(left_out.intersection(&set));
            }
        }
    }

    /// Reads what follows the `[` at `open`.
    pub fn read(scanner: &mut Scanner, open: Scanner) -> Result<Self> {
        let mut class = Class::default();
        if let Some(rest) = scanner.rest.strip_prefix('^') {
            class.negated = true;
            scanner.rest = rest;
        }
        // JavaScript's `[^]` is any character. Where another `]` follows, Python's reading holds.
        if class.negated
            && let Some(rest) = scanner.rest.strip_prefix(']')
            && !rest.contains(']')
        {
            scanner.rest = rest;
            return Ok(class);
        }
        let mut ranges = Vec::new();
        // The first item is read before the end is looked for, so `[]a]` has two members.
        loop {
            let at = *scanner;
            match item(scanner, open)? {
                Item::Char(low) => {
                    let high = range_end(scanner, open)?.unwrap_or(low);
                    if high < low {
                        let range = quoted(&format!("{low}-{high}"));
                        return Err(at.error(
                            format!("the range {range} runs backwards"),
                            "Put the lesser character first, or write \\- for a hyphen.",
                        ));
                    }
                    ranges.push(low..=high);
                }
                set => class.add(set),
            }
            if let Some(rest) = scanner.rest.strip_prefix(']') {
                scanner.rest = rest;
                break;
            }
        }
        class.named = CharSet::new(ranges);
        check_width(class.named.len()).map_err(|error| open.locate(error))?;
        Ok(class)
    }

    /// Whether it stands for characters of the alphabet that it does not list.
    pub fn is_open(&self) -> bool {
        self.negated || self.all_but.is_some()
    }

    /// The characters that it matches. Those that are written out may lie outside `alphabet`, so
    /// that the mistake is reported.
    pub fn members(&self, alphabet: &CharSet, ignore_case: bool) -> CharSet {
        let mut implied = self.implied.clone();
        if let Some(left_out) = &self.all_but {
            implied = implied.union(&alphabet.without(left_out));
        }
        if ignore_case {
            implied = implied.union(&other_case(&implied.union(&self.named)));
        }
        let listed = self.named.union(&implied.intersection(alphabet));
        if self.negated {
            alphabet.without(&listed)
        } else {
            listed
        }
    }
}

/// The ASCII letters of `set`, each in its other case.
fn other_case(set: &CharSet) -> CharSet {
    let ascii = set.chars().take_while(char::is_ascii);
    let swapped = ascii.filter(char::is_ascii_alphabetic).map(|c| {
        if c.is_ascii_lowercase() {
            c.to_ascii_uppercase()
        } else {
            c.to_ascii_lowercase()
        }
    });
    CharSet::new(swapped.map(|c| c..=c))
}

/// Reads the `-z` of a range, if it follows. A hyphen before `]` or a set is a member.
fn range_end(scanner: &mut Scanner, open: Scanner) -> Result<Option<char>> {
    let mut ahead = *scanner;
    if ahead.next_char() != Some('-') || ahead.rest.starts_with(']') {
        return Ok(None);
    }
    let Item::Char(high) = item(&mut ahead, open)? else {
        return Ok(None);
    };
    *scanner = ahead;
    Ok(Some(high))
}

fn item(scanner: &mut Scanner, open: Scanner) -> Result<Item> {
    if let Some(set) = posix_class(scanner)? {
        return Ok(set);
    }
    let at = *scanner;
    match scanner.next_char() {
        Some('\\') => escape::read(scanner, at, true),
        Some(c) => Ok(Item::Char(c)),
        None => Err(open.error(
            "this “[” is never closed",
            "Add a “]”, or write \\[ for the symbol.",
        )),
    }
}

/// Reads `[:alpha:]` or `[:^alpha:]`, if that follows.
fn posix_class(scanner: &mut Scanner) -> Result<Option<Item>> {
    let Some(inside) = scanner.rest.strip_prefix("[:") else {
        return Ok(None);
    };
    let negated = inside.strip_prefix('^');
    let inside = negated.unwrap_or(inside);
    let after = inside.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &inside[..inside.len() - after.len()];
    let Some(rest) = after.strip_prefix(":]").filter(|_| !name.is_empty()) else {
        return Ok(None);
    };
    let is_member: fn(&char) -> bool = match name {
        "alnum" => char::is_ascii_alphanumeric,
        "alpha" => char::is_ascii_alphabetic,
        "ascii" => char::is_ascii,
        "blank" => |c| matches!(c, ' ' | '\t'),
        "cntrl" => char::is_ascii_control,
        "digit" => char::is_ascii_digit,
        "graph" => char::is_ascii_graphic,
        "lower" => char::is_ascii_lowercase,
        "print" => |c| matches!(c, ' '..='~'),
        "punct" => char::is_ascii_punctuation,
        "space" => |c| matches!(c, ' ' | '\t'..='\r'),
        "upper" => char::is_ascii_uppercase,
        "word" => |c| c.is_ascii_alphanumeric() || *c == '_',
        "xdigit" => char::is_ascii_hexdigit,
        _ => {
            return Err(scanner.error(
                format!("there is no POSIX class called {}", quoted(name)),
                "Use one such as [:alpha:], [:digit:] or [:space:], or a range.",
            ));
        }
    };
    scanner.rest = rest;
    let set = CharSet::new(('\0'..='\x7f').filter(is_member).map(|c| c..=c));
    Ok(Some(match negated {
        Some(_) => Item::AllBut(set),
        None => Item::Set(set),
    }))
}
