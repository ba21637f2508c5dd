//! The textbook's syntax, in which spaces mean nothing and there are many ways to write a union.

use super::charset::CharSet;
use super::expression::Expression;
use super::groups::{Groups, parse_count};
use super::lines::{Lines, check_regex_length};
use super::math;
use super::tree::{Count, Node};
use crate::error::{Error, Result};
use crate::format::scanner::Scanner;
use crate::format::source::Source;
use crate::format::{Format, Reading, tex};

const UNIONS: [char; 4] = ['|', '∪', '∣', '∨'];
const CONCATENATIONS: [char; 4] = ['·', '⋅', '∘', '◦'];
const REPETITIONS: [char; 7] = ['*', '∗', '⋆', '+', '⁺', '?', '{'];

const EPSILONS: [char; 4] = ['ε', 'ϵ', '𝜀', 'λ'];

/// The words and look-alikes that are ε only where they make up a whole branch.
const SPELT_EPSILONS: [&str; 7] = ["epsilon", "eps", "lambda", "ɛ", "Ɛ", "є", "𝜖"];

/// Superscripts and LaTeX's commands, each with the character that it is read as.
const SPELLINGS: [(&str, char); 24] = [
    ("^\\star", '*'),
    ("^{\\star}", '*'),
    ("\\vert", '∪'),
    ("\\lor", '∪'),
    ("\\vee", '∪'),
    ("^*", '*'),
    ("^∗", '*'),
    ("^{*}", '*'),
    ("^\\ast", '*'),
    ("^{\\ast}", '*'),
    ("^+", '⁺'),
    ("^{+}", '⁺'),
    ("\\ast", '*'),
    ("\\cup", '∪'),
    ("\\mid", '∪'),
    ("\\cdot", '·'),
    ("\\circ", '·'),
    ("\\epsilon", 'ε'),
    ("\\varepsilon", 'ε'),
    ("\\lambda", 'ε'),
    ("\\emptyset", '∅'),
    ("\\varnothing", '∅'),
    ("\\Sigma", 'Σ'),
    ("\\cap", '∩'),
];

/// How the open questions are answered.
#[derive(Clone, Copy)]
pub(crate) struct Dialect {
    pub plus: Reading,
    /// `None` where `U` and `eps` can only be letters.
    pub spelt: Option<Reading>,
}

impl Dialect {
    /// That of a regex that the user typed.
    pub fn typed(source: &Source) -> Self {
        Dialect {
            plus: source.reading(Reading::PlusRepeat),
            spelt: Some(source.reading(Reading::SpeltOperator)),
        }
    }
}

/// What the regex left open, for the notes.
#[derive(Default)]
pub(crate) struct Doubts {
    pub spaces: bool,
    /// A `+` stands between two operands.
    pub infix_plus: bool,
    /// A `?` follows `+` or a count, where programmers mean "lazy".
    pub lazy: bool,
    /// A `$` is read as a symbol.
    pub dollar: bool,
    /// A `U` could be a union.
    pub spelt_union: bool,
    /// A branch could be the empty word.
    pub spelt_epsilon: Option<&'static str>,
    /// The first symbol that is an operator in some other notation.
    pub odd_symbol: Option<char>,
    /// Only its delimiters show that the regex is a formula of LaTeX.
    pub formula: bool,
}

/// Whether `regex` has signs that only a textbook would use.
pub(crate) fn has_textbook_notation(regex: &str) -> bool {
    let is_sign = |c: char| {
        let is_operator = UNIONS.contains(&c) || CONCATENATIONS.contains(&c);
        !c.is_ascii() && (is_operator || "∗⋆⁺∅⌀Σ∩¬".contains(c) || EPSILONS.contains(&c))
    };
    let mut commands = SPELLINGS.iter().filter(|(text, _)| text.starts_with('\\'));
    regex.contains(is_sign) || commands.any(|(command, _)| regex.contains(command))
}

pub(crate) fn is_accent(c: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&c)
}

pub(crate) fn parse(
    source: &Source,
    lines: &Lines,
    dialect: Dialect,
) -> Result<(Expression, Doubts)> {
    check_regex_length(lines.regex.len(), &source.options.limits)?;
    let declared = lines.alphabet.as_ref().map(|line| line.characters());
    let declared = declared.unwrap_or_default();
    let delimits = |_: &&str| !lines.regex.trim().starts_with(|c| declared.contains(c));
    let formula = math::inside(lines.regex).filter(delimits);
    let regex = formula.unwrap_or_else(|| without_anchors(lines.regex.trim()));
    let mut parser = Parser {
        is_formula: formula.is_some(),
        open_sets: 0,
        scanner: Scanner::within(source.text, regex, false),
        regex,
        lines,
        dialect,
        u_could_be_union: !declared.contains('U') && u_could_be_union(regex),
        declared,
        groups: Groups::default(),
        doubts: Doubts {
            formula: formula.is_some_and(|formula| !math::has_latex(formula)),
            ..Doubts::default()
        },
    };
    while !parser.scanner.rest.is_empty() {
        parser.token()?;
        parser.groups.check_size(source)?;
    }
    Ok((parser.groups.finish()?, parser.doubts))
}

/// A regex always describes whole words, so `^…$` adds nothing. A final `$` is an anchor only after
/// a `^`, for it is also the usual end marker.
fn without_anchors(regex: &str) -> &str {
    let Some(rest) = regex.strip_prefix('^') else {
        return regex;
    };
    match rest.strip_suffix('$') {
        Some(inside) if !inside.ends_with('\\') => inside,
        _ => rest,
    }
}

/// Whether every `U` has a space and an operand on each side. In RNA, as in `A U G`, it is a base.
fn u_could_be_union(regex: &str) -> bool {
    let is_infix = |(at, _)| {
        let (before, after) = (&regex[..at], &regex[at + 1..]);
        let last = before.trim_end().chars().next_back();
        before.ends_with(char::is_whitespace)
            && after.starts_with(char::is_whitespace)
            && last.is_some_and(|c| c != '(' && c != 'U' && !UNIONS.contains(&c))
            && starts_operand(after)
    };
    let mut letters = regex.chars().filter(|c| c.is_alphanumeric());
    let is_rna = letters.all(|c| "ACGU".contains(c));
    !is_rna && regex.match_indices('U').all(is_infix)
}

fn starts_operand(text: &str) -> bool {
    let Some((c, _)) = first_token(text.trim_start()) else {
        return false;
    };
    c != ')' && !UNIONS.contains(&c) && !REPETITIONS.contains(&c) && !CONCATENATIONS.contains(&c)
}

/// The first character of `text`, or the one that its first few spell; and the rest.
fn first_token(text: &str) -> Option<(char, &str)> {
    let first = text.chars().next()?;
    if first == '^' || first == '\\' {
        for (spelling, c) in SPELLINGS {
            if let Some(rest) = text.strip_prefix(spelling) {
                return Some((c, rest));
            }
        }
    }
    Some((first, &text[first.len_utf8()..]))
}

/// For a fault that is none in a programmer's regex.
fn offer_pcre(error: Error) -> Error {
    error.or_format(Format::Pcre)
}

struct Parser<'s> {
    scanner: Scanner<'s>,
    /// All of it, without anchors or outer spaces.
    regex: &'s str,
    lines: &'s Lines<'s>,
    /// The characters of the `alphabet:` line.
    declared: CharSet,
    dialect: Dialect,
    u_could_be_union: bool,
    /// Whether it stands between LaTeX's delimiters.
    is_formula: bool,
    /// How many sets such as `\{a, b\}` are open in a formula.
    open_sets: usize,
    groups: Groups<'s>,
    doubts: Doubts,
}

impl<'s> Parser<'s> {
    fn token(&mut self) -> Result<()> {
        if (self.is_formula && self.latex_token()?) || self.spelt_epsilon() {
            return Ok(());
        }
        let at = self.scanner;
        let (c, rest) = first_token(at.rest).expect("the caller has seen more text");
        self.scanner.rest = rest;
        match c {
            // The spaces round a spelt union are part of it.
            _ if c.is_whitespace() => self.doubts.spaces |= !self.is_beside_union(at),
            _ if CONCATENATIONS.contains(&c) => {}
            _ if UNIONS.contains(&c) => self.groups.end_branch(),
            'U' if self.u_could_be_union && self.dialect.spelt.is_some() => self.letter_u(),
            '(' => self.open(at)?,
            ')' => self.groups.close(at)?,
            '*' | '∗' | '⋆' => self.repeat(at, Count::STAR)?,
            '?' => self.repeat(at, Count::OPTIONAL)?,
            '+' if self.groups.has_operand() && self.has_next_operand() => self.infix_plus(at)?,
            '+' | '⁺' => self.repeat(at, Count::PLUS)?,
            '{' => self.count(at)?,
            '[' => self.class(at)?,
            '\\' => self.escape(at)?,
            '∅' | '⌀' => self.groups.operand(Node::Class(CharSet::default())),
            '.' => self.any_but(at, "“.”", &CharSet::default())?,
            'Σ' if self.sigma_is_alphabet(at) => self.any_but(at, "“Σ”", &CharSet::default())?,
            '^' | ']' | '}' | '∩' | '¬' => {
                let remedy =
                    format!("The operators are | * + ? and {{2,3}}. Write \\{c} for the symbol.");
                return Err(at.error(format!("“{c}” is not an operator here"), &remedy));
            }
            _ if is_accent(c) => {
                return Err(at.error(
                    "this accent is a character of its own, apart from its letter",
                    "Type the accented letter as one character, or normalise the text to NFC.",
                ));
            }
            _ if EPSILONS.contains(&c) => self.groups.operand(Node::Epsilon),
            _ => self.symbol(c),
        }
        Ok(())
    }

    /// Reads what only a formula has, and tells whether there was any.
    fn latex_token(&mut self) -> Result<bool> {
        let at = self.scanner;
        let command = at.rest.strip_prefix('\\').map(math::command_name);
        if let Some(rest) = math::after_layout(at.rest) {
            self.scanner.rest = rest;
        } else if let Some(rest) = at.rest.strip_prefix("\\{") {
            self.scanner.rest = rest;
            self.open_sets += 1;
            self.groups.open(at)?;
        } else if self.open_sets > 0 && at.rest.starts_with("\\}") {
            self.scanner.rest = &at.rest[2..];
            self.open_sets -= 1;
            self.groups.close(at)?;
        } else if self.open_sets > 0 && at.rest.starts_with(',') {
            self.scanner.rest = &at.rest[1..];
            self.groups.end_branch();
        } else if let Some(rest) = at.rest.strip_prefix('{') {
            // These braces print nothing.
            self.scanner.rest = rest;
        } else if let Some((digits, rest)) = math::power(at.rest)
            && let Some(count) = parse_count(digits)
        {
            self.scanner.rest = rest;
            self.repeat(at, count)?;
        } else if let Some(name) = command.filter(|name| !name.is_empty())
            && !SPELLINGS.iter().any(|(spelling, _)| spelling[1..] == *name)
        {
            let Some(letter) = tex::greek(name).or((name == "eps").then_some('ε')) else {
                let remedy = "Write its symbol, or one of \\cup, \\cdot, ^* and \\varepsilon.";
                return Err(at.error("this command of LaTeX is not known", remedy));
            };
            self.scanner.rest = &at.rest[1 + name.len()..];
            if letter == 'ε' {
                self.groups.operand(Node::Epsilon);
            } else {
                self.symbol(letter);
            }
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Whether an operand follows a `+` that has just been read.
    fn has_next_operand(&self) -> bool {
        let mut rest = self.scanner.rest;
        while self.is_formula
            && let Some(after) = math::after_layout(rest)
        {
            rest = after;
        }
        starts_operand(rest) && !(self.is_formula && rest.starts_with("\\}"))
    }

    fn symbol(&mut self, c: char) {
        let is_odd = match c {
            _ if self.declared.contains(c) => false,
            'Σ' | 'Λ' | 'ɛ' | '𝜖' | 'Ø' | '²' | '³' | '=' | ',' | '!' | '~' | '&' => true,
            // Perhaps a comment.
            '#' => self.doubts.spaces,
            // Perhaps quotes or delimiters that were copied with the regex.
            '"' | '\'' | '`' | '/' => {
                let unprefixed = self.regex.strip_prefix(['r', '@']).unwrap_or(self.regex);
                self.regex.len() > 2 && unprefixed.starts_with(c) && self.regex.ends_with(c)
            }
            _ => !c.is_ascii() && !c.is_alphanumeric(),
        };
        if is_odd {
            self.doubts.odd_symbol.get_or_insert(c);
        }
        self.doubts.dollar |= c == '$' && !self.declared.contains(c);
        self.groups.operand(Node::Class(CharSet::single(c)));
    }

    fn reads_spelt_operators(&self) -> bool {
        self.dialect.spelt == Some(Reading::SpeltOperator)
    }

    /// Whether the space at `at` is next to a `U` that is read as a union.
    fn is_beside_union(&self, at: Scanner) -> bool {
        let follows_union = self.doubts.spelt_union && !self.groups.has_operand();
        self.u_could_be_union
            && self.reads_spelt_operators()
            && (follows_union || at.rest.get(1..2) == Some("U"))
    }

    fn letter_u(&mut self) {
        self.doubts.spelt_union = true;
        if self.reads_spelt_operators() {
            self.groups.end_branch();
        } else {
            self.symbol('U');
        }
    }

    /// Reads a branch such as `eps` as the empty word, and tells whether it did.
    fn spelt_epsilon(&mut self) -> bool {
        if self.groups.has_operand() || self.dialect.spelt.is_none() {
            return false;
        }
        let text = self.scanner.rest;
        let Some(word) = SPELT_EPSILONS.into_iter().find(|&w| text.starts_with(w)) else {
            return false;
        };
        let rest = &text[word.len()..];
        let ends_branch = match first_token(rest.trim_start()) {
            None => true,
            // In `st(eps)?` there is no union.
            Some((')', _)) => !self.groups.in_first_branch_of_bracket(),
            Some(('U', _)) => self.u_could_be_union,
            Some(('+', after)) => self.dialect.plus == Reading::PlusUnion && starts_operand(after),
            Some((c, _)) => UNIONS.contains(&c),
        };
        if !ends_branch || word.chars().all(|c| self.declared.contains(c)) {
            return false;
        }
        self.doubts.spelt_epsilon = Some(word);
        if !self.reads_spelt_operators() {
            return false;
        }
        self.scanner.rest = rest;
        self.groups.operand(Node::Epsilon);
        true
    }

    fn sigma_is_alphabet(&self, at: Scanner) -> bool {
        let is_command = at.rest.starts_with('\\');
        is_command || (self.lines.alphabet.is_some() && !self.declared.contains('Σ'))
    }

    /// Adds the declared symbols that are not `excluded`. `what` names the notation at `at`.
    fn any_but(&mut self, at: Scanner, what: &str, excluded: &CharSet) -> Result<()> {
        let Some(alphabet) = &self.lines.alphabet else {
            let error = at.error(
                format!("{what} has no alphabet to draw from"),
                "Add a line such as “alphabet: a, b”, or list the symbols, as in [ab].",
            );
            if has_textbook_notation(self.regex) {
                return Err(error);
            }
            return Err(offer_pcre(error));
        };
        alphabet.check_characters(at)?;
        let members = self.declared.without(excluded);
        self.groups.operand(Node::Class(members));
        Ok(())
    }

    fn open(&mut self, at: Scanner<'s>) -> Result<()> {
        if let Some(rest) = self.scanner.rest.strip_prefix("?:") {
            self.scanner.rest = rest;
        }
        let starts = |opening| self.scanner.rest.starts_with(opening);
        if ["?=", "?!", "?<=", "?<!"].into_iter().any(starts) {
            return Err(at.error("look-around is not supported", "Use plain brackets."));
        }
        if starts("?") {
            return Err(offer_pcre(at.error(
                "a textbook regex has no flags or named groups",
                "Use plain brackets.",
            )));
        }
        self.groups.open(at)
    }

    fn infix_plus(&mut self, at: Scanner) -> Result<()> {
        self.doubts.infix_plus = true;
        if self.dialect.plus == Reading::PlusUnion {
            self.groups.end_branch();
            return Ok(());
        }
        self.repeat(at, Count::PLUS)
    }

    fn repeat(&mut self, at: Scanner, count: Count) -> Result<()> {
        self.doubts.lazy |= count.min > 0 && self.scanner.rest.starts_with('?');
        self.groups.repeat(at, count)
    }

    /// `{2}`, `{2,}`, `{,3}` or `{2,3}`.
    fn count(&mut self, at: Scanner) -> Result<()> {
        if let Some((inside, rest)) = self.scanner.rest.split_once('}')
            && let Some(count) = parse_count(inside)
            && inside.trim() != ","
            && self.groups.has_operand()
        {
            self.doubts.spaces |= inside.contains(' ');
            self.scanner.rest = rest;
            return self.repeat(at, count);
        }
        Err(at.error(
            "“{” does not start a count",
            "Write a count as {3} or {2,5}, and a choice as (a|b).",
        ))
    }

    fn class(&mut self, at: Scanner) -> Result<()> {
        let mut ranges = Vec::new();
        let negated = self.scanner.rest.strip_prefix('^');
        if let Some(rest) = negated {
            self.scanner.rest = rest.trim_start_matches('^');
            if rest.starts_with('^') {
                ranges.push('^'..='^');
            }
        }
        self.scanner.class(&[], &mut ranges)?;
        if ranges.contains(&(','..=',')) && !self.declared.contains(',') {
            self.doubts.odd_symbol.get_or_insert(',');
        }
        let members = CharSet::new(ranges);
        if negated.is_some() {
            return self.any_but(at, "a negated class", &members);
        }
        self.groups.operand(Node::Class(members));
        Ok(())
    }

    fn escape(&mut self, at: Scanner) -> Result<()> {
        let letter = self.scanner.rest.chars().next().unwrap_or_default();
        if let Some(members) = CharSet::shorthand(letter) {
            self.scanner.next_char();
            self.groups.operand(Node::Class(members));
            return Ok(());
        }
        let remedy = "Write \\\\ for a backslash.";
        match letter {
            '1'..='9' => Err(at.error("a back-reference is not supported", remedy)),
            'D' | 'W' | 'S' | 'A' | 'Z' | 'z' | 'b' | 'B' => Err(offer_pcre(
                at.error("a textbook regex does not have this escape", remedy),
            )),
            _ => {
                let symbol = CharSet::single(self.scanner.escape()?);
                self.groups.operand(Node::Class(symbol));
                Ok(())
            }
        }
    }
}
