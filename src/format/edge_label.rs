//! Edge labels as other tools and their users write them.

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
    BareRange,
    SpeltEpsilon,
    Odd,
}

pub(super) struct Labels {
    /// What `ab` means.
    reading: Reading,
    /// Whether the user asked for whole symbols, which may then have any character.
    literal: bool,
    /// The file's own alphabet. Its members are single symbols, whatever they look like.
    pub declared: FxHashSet<String>,
    doubts: [Option<String>; 4],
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
            doubts: Default::default(),
        }
    }

    pub fn reading(&self) -> Reading {
        self.reading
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
        if !is_long(text) || self.declared.contains(text) {
            self.item(text, sketch, &mut label)?;
            return Ok(label);
        }
        // Quotes are the project's own syntax, which its writers use for a symbol that would be
        // misread.
        if let Some(symbols) = text.contains('"').then(|| parse_label(text).ok()).flatten() {
            return Ok(symbols
                .iter()
                .map(|name| vec![sketch.symbol(name)])
                .collect());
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
            let mut depth = 0_usize;
            // Brackets that are whole items, as in “(,)”, are symbols and enclose nothing.
            let flat = line.split(',').any(|item| matches!(item.trim(), "(" | "["));
            let separates = |c: char| {
                depth = (depth + usize::from("[(".contains(c)))
                    .saturating_sub(usize::from("])".contains(c)));
                c == ',' && (depth == 0 || flat)
            };
            for item in line
                .strip_suffix(',')
                .unwrap_or(line)
                .split(separates)
                .map(str::trim)
            {
                if item.is_empty() {
                    let remedy = "Remove the stray comma. A comma that is a symbol needs an edge of its own.";
                    return Err(Error::new(format!(
                        "the label {} has an empty item",
                        quoted(text)
                    ))
                    .remedy(remedy));
                }
                self.item(item, sketch, &mut label)?;
                check_width(label.len())?;
            }
        }
        Ok(label)
    }

    fn item(&mut self, item: &str, sketch: &mut Sketch, label: &mut Label) -> Result<()> {
        let mut symbol = |name: &str| sketch.symbol(if is_epsilon(name) { "" } else { name });
        if item == "∅" {
            return Ok(());
        }
        if !is_long(item) || is_epsilon(item) || self.declared.contains(item) {
            if matches!(item, " " | "Σ" | "Λ" | "ø" | "Ø") {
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
        } else if item.len() > 2
            && item.starts_with('[')
            && item.find(']') == Some(item.len() - 1)
            && !self.literal
        {
            range(&item[1..], sketch, label)?;
        } else if self.is_regex(item) {
            let remedy = "Give each edge a list of symbols such as a,b. If this is one symbol, choose the reading label-symbol.";
            return Err(Error::new(format!(
                "the label {} is a regular expression",
                quoted(item)
            ))
            .remedy(remedy));
        } else if self.reading == Reading::LabelSymbol {
            // Numbers such as 65 are codes, but 01 and 10 may be words.
            let is_code = is_integer(item) && item.bytes().any(|digit| digit > b'1');
            if !is_code || self.literal || !self.declared.is_empty() {
                self.doubt_long(item);
            }
            label.push(vec![symbol(without_equal_output(item, self.literal)?)]);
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
        let [long, range, epsilon, odd] = self.doubts;
        let meaning = match self.reading {
            Reading::LabelWord => "a word, one symbol after the other",
            Reading::LabelChoice => "a choice between its symbols",
            _ if self.declared.is_empty() => "one symbol",
            _ => "one symbol, though it is not declared and JFLAP itself would run it as a word",
        };
        let long = long.map(|text| {
            Note::new(format!("The label {text} is read as {meaning}.")).instead_of(self.reading)
        });
        source.notes.extend(long);
        for (example, meaning) in [
            (range, "a range"),
            (epsilon, "the empty word"),
            (odd, "an ordinary symbol"),
        ] {
            source.notes.extend(
                example.map(|text| Note::new(format!("The label {text} is read as {meaning}."))),
            );
        }
    }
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
        .is_some_and(|(_, last)| matches!(last.trim(), "L" | "R" | "S"));
    match (rewrites, has("/")) {
        (false, false) => None,
        _ if moves => Some("a Turing machine"),
        (true, _) if first.contains(',') => Some("a pushdown automaton"),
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
    match item.split_once(':').filter(|_| !literal) {
        None => Ok(item),
        Some((input, output)) if input == output => Ok(input),
        Some(_) => Err(Error::new(format!(
            "the label {} has an output or a weight, as in a Mealy machine",
            quoted(item)
        ))
        .remedy(
            "Keep only the input symbol. If this is one symbol, choose the reading label-symbol.",
        )),
    }
}
