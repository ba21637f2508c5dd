//! Edge labels as other tools and their users write them.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::scanner::{Scanner, check_width, is_bare_range, is_epsilon};
use super::sketch::{Label, Sketch};
use super::source::{Source, is_integer, is_long, quoted};
use super::{Note, Reading, parse_label};
use crate::automaton::EPSILON;
use crate::error::{Error, Result};

/// Kinds of guess. Each gets one note, about its first example.
#[derive(Clone, Copy)]
enum Doubt {
    Long,
    /// A label such as 10, which may be a number or a word of bits.
    Binary,
    BareRange,
    SpeltEpsilon,
    Odd,
    Spaced,
    Weight,
    Comma,
}

pub(super) struct Labels {
    /// What `ab` means.
    reading: Reading,
    /// Whether the user asked for whole symbols, which may then have any character.
    literal: bool,
    /// The file's own alphabet. Its members are single symbols, whatever they look like.
    pub declared: FxHashSet<String>,
    /// Whether spaces part the symbols of every label, as foma's do.
    pub spaces_separate: bool,
    /// Whether `a/0.5` is a symbol with a weight, and not an input with an output.
    pub has_weights: bool,
    /// Whether the program that wrote the file would read a comma as a symbol, as JFLAP does.
    pub commas_are_doubtful: bool,
    doubts: [Option<String>; 8],
    /// Whether some label is a number with a digit above 1. Then 10 is a number too.
    has_decimal: bool,
    /// The first label, as long as each is like a Turing machine's `0,1,R`.
    first_triple: Option<String>,
    has_other_label: bool,
}

impl Labels {
    /// `default` is what `ab` means in the format.
    pub fn new(source: &Source, default: Reading) -> Self {
        let reading = source.reading(default);
        let literal = reading == Reading::LabelSymbol && source.options.readings.contains(&reading);
        Labels {
            reading,
            literal,
            declared: FxHashSet::default(),
            spaces_separate: false,
            has_weights: false,
            commas_are_doubtful: false,
            doubts: Default::default(),
            has_decimal: false,
            first_triple: None,
            has_other_label: false,
        }
    }

    pub fn reading(&self) -> Reading {
        self.reading
    }

    pub fn is_literal(&self) -> bool {
        self.literal
    }

    fn doubt(&mut self, doubt: Doubt, example: &str) {
        self.doubts[doubt as usize].get_or_insert_with(|| quoted(example));
    }

    /// Records that `text` has several characters, so that it could be read in another way.
    pub fn doubt_long(&mut self, text: &str) {
        self.doubt(Doubt::Long, text);
    }

    /// A list of symbols, ranges and words, between commas or on separate lines. Errors have no
    /// place yet.
    pub fn parse(&mut self, text: &str, sketch: &mut Sketch) -> Result<Label> {
        let text = if text == " " { text } else { text.trim() };
        let mut label = Label::new();
        if !self.has_other_label && is_tape_triple(text) {
            self.first_triple.get_or_insert_with(|| quoted(text));
        } else {
            self.has_other_label = true;
        }
        if !is_long(text) || self.declared.contains(text) {
            self.item(text, sketch, &mut label)?;
            return Ok(label);
        }
        // Quotes are the project's own syntax, which its writers use for a symbol that would be
        // misread.
        if text.contains('"')
            && !text.starts_with("[\"")
            && let Ok(symbols) = parse_label(text)
        {
            return Ok(sketch.choice(&symbols));
        }
        if !self.literal
            && let Some(symbols) = python_strings(text)
        {
            return Ok(sketch.choice(&symbols));
        }
        let text = &*self.without_weights(text);
        if let Some((entity, _)) = text.split_once(';')
            && let Some((_, name)) = entity.rsplit_once('&')
            && is_long(name)
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        {
            let cause = format!("the entity {} is not known", quoted(&format!("&{name};")));
            return Err(Error::new(cause).remedy("Write the character itself."));
        }
        if let Some(machine) = other_machine(text) {
            let cause = format!(
                "the label {} belongs to {machine}, not to a finite automaton",
                quoted(text)
            );
            return Err(Error::new(cause).remedy("Keep only the input symbols on the edges."));
        }
        let list = text
            .strip_prefix('{')
            .and_then(|text| text.strip_suffix('}'))
            .unwrap_or(text);
        for line in list.lines().map(str::trim).filter(|line| !line.is_empty()) {
            for item in split_items(line) {
                if item.is_empty() {
                    let remedy = "Remove the stray comma. A comma that is a symbol needs an edge of its own.";
                    return Err(Error::new(format!(
                        "the label {} has an empty item",
                        quoted(text)
                    ))
                    .remedy(remedy));
                }
                if self.is_spaced_list(item) {
                    self.doubt(Doubt::Spaced, item);
                    for symbol in item.split_whitespace() {
                        self.item(symbol, sketch, &mut label)?;
                        check_width(label.len())?;
                    }
                } else {
                    self.item(item, sketch, &mut label)?;
                    check_width(label.len())?;
                }
            }
        }
        if self.commas_are_doubtful && label.len() > 1 && text.contains(',') {
            self.doubt(Doubt::Comma, text);
        }
        Ok(label)
    }

    /// `text` without the weights of its items. Only a number with a decimal point counts, because
    /// a whole one may be an output.
    fn without_weights<'t>(&mut self, text: &'t str) -> Cow<'t, str> {
        if !self.has_weights || self.literal || !text.contains('/') {
            return text.into();
        }
        let mut items = Vec::new();
        for item in text.split([',', '\n']).map(str::trim) {
            let symbol = without_weight(item);
            if item[symbol.len()..].contains('.') {
                self.doubt(Doubt::Weight, item);
                items.push(symbol);
            } else {
                items.push(item);
            }
        }
        items.join(",").into()
    }

    /// Whether `item` is like `a b c`, and not like `insert coin`.
    fn is_spaced_list(&self, item: &str) -> bool {
        let is_symbol = |piece: &str| {
            let is_letter = !is_long(piece) && piece.chars().all(char::is_alphanumeric);
            is_letter || (self.spaces_separate && !piece.contains(['[', ']', '(', ')', '|', ':']))
        };
        self.reading == Reading::LabelSymbol
            && !self.literal
            && item.contains(' ')
            && !self.declared.contains(item)
            && item.split_whitespace().all(is_symbol)
    }

    fn item(&mut self, item: &str, sketch: &mut Sketch, label: &mut Label) -> Result<()> {
        let mut symbol = |name: &str| sketch.symbol(if is_epsilon(name) { "" } else { name });
        if item == "∅" {
            return Ok(());
        }
        self.has_decimal |= is_integer(item) && item.bytes().any(|digit| digit > b'1');
        if !is_long(item) || is_epsilon(item) || self.declared.contains(item) {
            if matches!(
                item,
                " " | "Σ" | "Λ" | "ø" | "Ø" | "Ɛ" | "є" | "Є" | "∈" | "∊" | "ℇ" | "€"
            ) {
                self.doubt(Doubt::Odd, item);
            } else if is_long(item)
                && is_epsilon(item)
                && item.bytes().all(|byte| byte.is_ascii_alphabetic())
            {
                self.doubt(Doubt::SpeltEpsilon, item);
            }
            label.push(vec![symbol(item)]);
        } else if is_bare_range(item) && !self.literal {
            self.doubt(Doubt::BareRange, item);
            range(&format!("{item}]"), sketch, label)?;
        } else if !self.literal
            && let Some(symbols) = dotted_range(item)?
        {
            label.extend(sketch.choice(&symbols));
        } else if !self.literal
            && let Some(character) = escaped_character(item)
        {
            label.push(vec![symbol(&character.to_string())]);
        } else if item.len() > 2
            && item.starts_with('[')
            && item.find(']') == Some(item.len() - 1)
            && !self.literal
        {
            range(&item[1..], sketch, label)?;
        } else if self.is_regex(item) {
            let cause = format!("the label {} is a regular expression", quoted(item));
            let remedy = "Give each edge a list of symbols such as a,b, unless this is one symbol.";
            return Err(Error::new(cause)
                .remedy(remedy)
                .or_reading(Reading::LabelSymbol));
        } else if self.reading == Reading::LabelSymbol {
            let name = without_equal_output(item, self.literal)?;
            let may_be_code = is_integer(name) && !self.literal && self.declared.is_empty();
            if is_long(name) && !may_be_code {
                self.doubt_long(name);
            } else if is_long(name) && name.bytes().all(|digit| digit <= b'1') {
                self.doubt(Doubt::Binary, name);
            }
            label.push(vec![symbol(name)]);
        } else {
            self.doubt_long(item);
            let symbols = self.pieces(item)?.into_iter().map(symbol);
            match self.reading {
                Reading::LabelWord => label.push(symbols.collect()),
                _ => label.extend(symbols.map(|symbol| vec![symbol])),
            }
        }
        Ok(())
    }

    /// Brackets alone are common in the names of symbols, as in `send(x)`.
    fn is_regex(&self, item: &str) -> bool {
        let operators = if self.reading == Reading::LabelSymbol {
            "*|∪"
        } else {
            "*|∪+?()["
        };
        let plus = item.trim_start_matches('+').contains('+');
        !self.literal && (plus || item.starts_with('[') || item.contains(|c| operators.contains(c)))
    }

    /// The symbols in `item`: declared ones between spaces, or else its characters.
    fn pieces<'t>(&self, item: &'t str) -> Result<Vec<&'t str>> {
        let mut pieces = Vec::new();
        for part in item.split_whitespace() {
            if self.declared.contains(part) {
                pieces.push(part);
            } else {
                pieces.extend(part.matches(|_| true));
            }
        }
        if self.declared.is_empty()
            || pieces
                .iter()
                .all(|&piece| self.declared.contains(piece) || is_epsilon(piece))
        {
            return Ok(pieces);
        }
        Err(Error::new(format!(
            "the label {} is not in the declared alphabet",
            quoted(item)
        ))
        .remedy("Declare it, or put spaces between its symbols."))
    }

    pub fn report(self, source: &mut Source) {
        let [long, binary, range, epsilon, odd, spaced, weight, comma] = self.doubts;
        let long = long.or(binary.filter(|_| !self.has_decimal));
        let meaning = match self.reading {
            Reading::LabelWord => "a word, one symbol after the other",
            Reading::LabelChoice => "a choice between its symbols",
            _ if self.declared.is_empty() => "one symbol",
            _ => "one symbol, though it is not declared and JFLAP itself would run it as a word",
        };

        let read_as = |text: String, meaning: &str| {
            Note::new(format!("The label {text} is read as {meaning}."))
        };
        if let Some(text) = self.first_triple.filter(|_| !self.has_other_label) {
            source.note(format!(
                "Every label is like {text}, so this seems to be a Turing machine, not a finite \
                 automaton. Each label is read as a choice of three symbols."
            ));
        }
        if let Some(text) = long {
            source
                .notes
                .push(read_as(text, meaning).instead_of(self.reading));
        }
        if let Some(text) = spaced {
            let note = read_as(text, "a choice between its symbols");
            source.notes.push(note.instead_of(Reading::LabelChoice));
        }
        for (example, meaning) in [
            (range, "a range"),
            (epsilon, "the empty word"),
            (odd, "an ordinary symbol"),
            (weight, "a symbol with a weight, which is ignored"),
            (
                comma,
                "a choice, though JFLAP itself would run it as a word that has a comma",
            ),
        ] {
            if let Some(text) = example {
                source.notes.push(read_as(text, meaning));
            }
        }
    }
}

/// The trimmed items of `line`, between the commas that are outside brackets.
fn split_items(line: &str) -> impl Iterator<Item = &str> {
    // Brackets that are whole items, as in “(,)”, are symbols and enclose nothing.
    let is_flat = line.split(',').any(|item| matches!(item.trim(), "(" | "["));
    let mut depth = 0_usize;
    let separates = move |c: char| {
        match c {
            '[' | '(' => depth += 1,
            ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c == ',' && (depth == 0 || is_flat)
    };
    let list = line.strip_suffix(',').unwrap_or(line);
    list.split(separates).map(str::trim)
}

/// The strings of `'a'`, or of a list, set or tuple of them, as Python prints it.
fn python_strings(text: &str) -> Option<Vec<String>> {
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    let list = [('[', ']'), ('{', '}'), ('(', ')')]
        .into_iter()
        .find_map(inside);
    let mut rest = list.unwrap_or(text).trim();
    let mut symbols = Vec::new();
    loop {
        let quote = rest.chars().next().filter(|&c| c == '\'' || c == '"')?;
        let (name, after) = rest[1..].split_once(quote)?;
        symbols.push(if is_epsilon(name) {
            String::new()
        } else {
            name.replace("\\\\", "\\")
        });
        rest = match after.trim_start() {
            "" | "," => return Some(symbols),
            more => more.strip_prefix(',')?.trim_start(),
        };
    }
}

/// The symbols of `97..99`, `a..c` or `'a'..'c'`. `None` if `item` is something else.
fn dotted_range(item: &str) -> Result<Option<Vec<String>>> {
    let Some((low, high)) = item
        .split_once("...")
        .or(item.split_once(".."))
        .or(item.split_once('…'))
    else {
        return Ok(None);
    };
    let [low, high] = [low, high].map(|end| end.trim().trim_matches('\''));
    if let (Ok(low), Ok(high)) = (low.parse::<i32>(), high.parse::<i32>())
        && low < high
    {
        check_width((high.abs_diff(low) as usize).saturating_add(1))?;
        return Ok(Some(
            (low..=high).map(|number| number.to_string()).collect(),
        ));
    }
    match (low.parse::<char>(), high.parse::<char>()) {
        (Ok(low), Ok(high)) if low < high => characters_between(low.into(), high.into()).map(Some),
        _ => Ok(None),
    }
}

/// The characters with the codes from `low` to `high`, which is no less.
pub(super) fn characters_between(low: u32, high: u32) -> Result<Vec<String>> {
    check_width((high - low) as usize + 1)?;
    Ok((low..=high)
        .filter_map(char::from_u32)
        .map(String::from)
        .collect())
}

/// The character of an item such as `\u0020` or `\x20`.
fn escaped_character(item: &str) -> Option<char> {
    let mut scanner = Scanner::new(
        item.strip_prefix('\\')
            .filter(|rest| rest.starts_with(['u', 'x']))?,
    );
    scanner.escape().ok().filter(|_| scanner.rest.is_empty())
}

/// `a` for `a/0.5`, and `item` itself if it has no weight.
pub(super) fn without_weight(item: &str) -> &str {
    let is_weight = |text: &str| {
        text.ends_with(|c: char| c.is_ascii_digit()) && text.trim().parse::<f64>().is_ok()
    };
    match item.rsplit_once('/') {
        Some((symbol, weight)) if !symbol.is_empty() && is_weight(weight) => symbol,
        _ => item,
    }
}

pub(super) fn wildcard() -> Error {
    Error::new("a wildcard has no alphabet to draw from").remedy("List the symbols that it means.")
}

pub(super) fn has_output(item: &str) -> Error {
    let cause = format!(
        "the label {} has an output or a weight, as in a Mealy machine",
        quoted(item)
    );
    Error::new(cause)
        .remedy("Keep only the input symbol, unless this is one symbol.")
        .or_reading(Reading::LabelSymbol)
}

/// Adds the symbols of a range, given without its opening bracket.
fn range(text: &str, sketch: &mut Sketch, label: &mut Label) -> Result<()> {
    let mut members = Vec::new();
    Scanner::new(text).class(&[' ', ','], &mut members)?;
    label.extend(
        members
            .into_iter()
            .flatten()
            .map(|c| vec![sketch.symbol(c.encode_utf8(&mut [0; 4]))]),
    );
    Ok(())
}

/// The label of an edge that reads nothing.
pub(super) fn empty_word() -> Label {
    vec![vec![EPSILON]]
}

/// Whether `label` begins with what a Turing machine reads, writes and does, as in `0,1,R`.
fn is_tape_triple(label: &str) -> bool {
    let first = label.lines().next().unwrap_or_default();
    let mut items = first.trim_matches(['(', ')']).split(',').map(str::trim);
    items.nth(2).is_some_and(is_move) && items.next().is_none()
}

fn is_move(item: &str) -> bool {
    matches!(item, "L" | "R" | "S" | "N" | "←" | "→")
}

/// Refuses what foma and HFST take for something else than a symbol.
pub(super) fn check_no_flag(symbol: &str) -> Result<()> {
    let is_flag = matches!(
        symbol.as_bytes(),
        [
            b'@',
            b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E',
            b'.',
            ..,
            b'@'
        ]
    );
    if !is_flag {
        return Ok(());
    }
    let cause = format!("{} is a flag diacritic, which is not read", quoted(symbol));
    Err(Error::new(cause).remedy("Run “eliminate flags” in foma, or hfst-eliminate-flags, first."))
}

/// The kind of machine that has labels like `a/0`, `a,Z→AZ` or `a;b,R`.
fn other_machine(text: &str) -> Option<&'static str> {
    // An operator that is a whole item, as in “+,-,/”, is a symbol.
    let has = |mark: &str| {
        text.split([',', '\n'])
            .any(|item| item.contains(mark) && item.trim() != mark)
    };
    let rewrites = has("→") || has("->") || has(";");
    let first = text.lines().next()?;
    let moves = first
        .rsplit_once(',')
        .is_some_and(|(_, last)| is_move(last.trim()));
    // As in `a; Z → AZ`: an input, and then a change of the stack.
    let has_stack = first
        .split_once(';')
        .is_some_and(|(_, change)| change.contains(['→', '>', '/', ';']));
    match (rewrites, has("/")) {
        (false, false) => None,
        _ if moves => Some("a Turing machine"),
        (true, _) if first.contains(',') || has_stack => Some("a pushdown automaton"),
        _ if first
            .split(',')
            .next()
            .is_some_and(|item| !item.contains(['/', '→', '>', ';'])) =>
        {
            Some("a pushdown automaton or a Mealy machine")
        }
        _ => Some("a Mealy machine"),
    }
}

/// OpenFst draws the symbol `a` as `a:a`.
fn without_equal_output(item: &str, literal: bool) -> Result<&str> {
    if literal {
        return Ok(item);
    }
    match item.split_once(':') {
        None => Ok(item),
        Some((input, output)) if input == output => Ok(input),
        Some(_) => Err(has_output(item)),
    }
}
