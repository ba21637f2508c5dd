//! Regular expressions as textbooks write them, and the parts that `pcre` shares with them.
//!
//! [`lines`] finds the regex in its file, [`parse`] turns it into a [`tree`] through [`groups`],
//! and [`expression`] turns that into an NFA.

mod assertion;
pub(super) mod charset;
pub(super) mod expression;
pub(super) mod groups;
pub(super) mod lines;
pub(super) mod math;
pub(super) mod parse;
pub(super) mod tree;

use super::source::{Source, quoted};
use super::{Format, Note, Reading, pcre};
use crate::automaton::Nfa;
use crate::error::Result;
use charset::CharSet;
use lines::Lines;
use parse::{Dialect, Doubts, has_textbook_notation, parse};

/// One regex, bare or after `regex:`, with comments and an `alphabet:` line if wanted.
pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let lines = Lines::of(source)?;
    let dialect = Dialect::typed(source);
    let (expression, doubts) = parse(source, &lines, dialect)?;
    let mut nfa = expression.to_nfa(source, &CharSet::default())?;
    lines.apply_alphabet(source, &mut nfa)?;

    let is_textbook = has_textbook_notation(lines.regex)
        || math::inside(lines.regex).is_some()
        || doubts.spelt_union
        || doubts.spelt_epsilon.is_some()
        || (doubts.infix_plus && dialect.plus == Reading::PlusUnion);
    add_notes(source, &doubts, dialect, !is_textbook);
    source.notes.extend(pcre::unknown_flag(lines.regex));
    source.notes.extend(pcre::possessive_note(lines.regex));
    Ok(nfa)
}

/// The automaton of a `regex` inside another format, where `+` is read as `plus` unless the user
/// says otherwise.
pub(super) fn compile(source: &mut Source, regex: &str, plus: Reading) -> Result<Nfa> {
    let dialect = Dialect {
        plus: source.reading(plus),
        spelt: None,
    };
    let (expression, doubts) = parse(source, &Lines::bare(regex), dialect)?;
    let nfa = expression.to_nfa(source, &CharSet::default())?;
    add_notes(source, &doubts, dialect, false);
    Ok(nfa)
}

fn add_notes(source: &mut Source, doubts: &Doubts, dialect: Dialect, offers_pcre: bool) {
    if doubts.formula {
        source.note(
            "The regex is read as a formula between LaTeX's delimiters. For the symbols themselves, \
             write them as [$], [(] or [[].",
        );
    }
    if doubts.infix_plus {
        let text = match dialect.plus {
            Reading::PlusUnion => {
                "“+” is read as union, as in many textbooks. It can also mean “one or more”."
            }
            _ => "“+” is read as “one or more”. In many textbooks it means union.",
        };
        source.notes.push(Note::new(text).instead_of(dialect.plus));
    }
    if let Some(reading) = dialect.spelt {
        source.notes.extend(spelt_note(doubts, reading));
    }
    match unlike_programmers(doubts) {
        Some(note) if offers_pcre => source.notes.push(note.or_format(Format::Pcre)),
        note => source.notes.extend(note),
    }
    if let Some(symbol) = doubts.odd_symbol {
        source.note(odd_symbol_note(symbol));
    }
}

fn spelt_note(doubts: &Doubts, reading: Reading) -> Option<Note> {
    let (union, epsilon) = match reading {
        Reading::SpeltOperator => ("union", "the empty word"),
        _ => ("a symbol", "letters"),
    };
    let text = match (doubts.spelt_union, doubts.spelt_epsilon) {
        (false, None) => return None,
        (true, None) => format!("“U” is read as {union}."),
        (false, Some(word)) => format!("“{word}” is read as {epsilon}."),
        (true, Some(word)) => format!("“U” is read as {union}, and “{word}” as {epsilon}."),
    };
    Some(Note::new(text).instead_of(reading))
}

/// One note for all that a programmer would read in another way.
fn unlike_programmers(doubts: &Doubts) -> Option<Note> {
    let mut sentences = Vec::new();
    if doubts.spaces {
        sentences.push("Spaces in the regex are ignored.");
    }
    if doubts.lazy {
        sentences.push("A “?” after a repetition makes it optional; it is not a lazy match.");
    }
    if doubts.dollar {
        sentences.push("“$” is read as a symbol, not as an anchor.");
    }
    if sentences.is_empty() {
        return None;
    }
    Some(Note::new(sentences.join(" ")))
}

fn odd_symbol_note(symbol: char) -> String {
    let advice = match symbol {
        'Σ' => "With a line such as “alphabet: a, b” it stands for any symbol.",
        'Λ' | 'ɛ' | '𝜖' => "Write ε for the empty word.",
        'Ø' => "Write ∅ for the empty language.",
        '²' | '³' => "Write a power as {2}.",
        '=' => "Give only the regex, without a name for it.",
        ',' => "Write a choice as a|b or [ab].",
        '!' | '~' | '&' => "There is no operator for complement or intersection.",
        '#' => "A comment needs a line of its own.",
        '"' | '\'' | '`' | '/' => "Remove it if it only encloses the regex.",
        _ => "The operators are | * + ? and {2,3}.",
    };
    let symbol = quoted(&symbol.to_string());
    format!("{symbol} is read as an ordinary symbol. {advice}")
}
