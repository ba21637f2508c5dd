//! Regular expressions.

mod parse;
mod tree;

use super::source::{Source, content_lines, quoted};
use super::text::{Keyword, apply_order, keyword};
use super::{Note, Reading};
use crate::automaton::Nfa;
use crate::error::Result;
use parse::{Doubts, JOB, Parser};

/// One regex, bare or after `regex:`, with comments and an `alphabet:` line if wanted.
pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let (mut regex, mut order) = (None, None);
    for line in content_lines(source.text) {
        let (slot, value) = match keyword(line) {
            Some((Keyword::Alphabet, list)) => (&mut order, list),
            Some((Keyword::Regex, rest)) => (&mut regex, rest.trim_start()),
            _ => (&mut regex, line),
        };
        if slot.replace(value).is_some() {
            return Err(source.error(
                line,
                "a regex takes one line, and this is another",
                "Join the lines with |, or remove one.",
            ));
        }
    }
    // Alone, a line that starts with # is no comment: it is the usual sentinel.
    let alone = Some(source.text.trim()).filter(|text| !text.contains('\n') && order.is_none());
    let Some(regex) = regex.or(alone).filter(|regex| !regex.is_empty()) else {
        return Err(source.error(
            source.end(),
            "the regex is empty",
            "Write one, such as (a|b)*a, or ε for the empty word.",
        ));
    };
    let regex = without_anchors(source, regex);
    let mut nfa = compile(source, regex, Reading::PlusRepeat)?;
    if let Some(list) = order {
        apply_order(source, list, &mut nfa)?;
    }
    Ok(nfa)
}

/// A final `$` is an anchor only after a `^`, for it is also the usual end marker.
fn without_anchors<'a>(source: &mut Source, regex: &'a str) -> &'a str {
    let Some(rest) = regex.strip_prefix('^') else {
        return regex;
    };
    source.note("The anchors are ignored: a regex always describes whole words.");
    rest.strip_suffix('$')
        .filter(|rest| !rest.ends_with('\\'))
        .unwrap_or(rest)
}

/// The automaton of `regex`, where `+` is read as `plus` unless the user says otherwise.
pub(super) fn compile(source: &mut Source, regex: &str, plus: Reading) -> Result<Nfa> {
    let plus = source.reading(plus);
    let mut parser = Parser::new(source, regex, plus == Reading::PlusUnion);
    let root = parser.run()?;
    let Parser { tree, doubts, .. } = parser;
    source
        .options
        .limits
        .check_states(tree.size(root).states.saturating_add(2), JOB)?;
    source.check_transitions(tree.size(root).transitions, JOB)?;
    report(source, &doubts, plus);
    source.from_regex = true;
    Ok(tree.build(root))
}

fn report(source: &mut Source, doubts: &Doubts, plus: Reading) {
    if doubts.infix_plus {
        let text = match plus {
            Reading::PlusUnion => {
                "“+” is read as union, as in many textbooks. It can also mean “one or more”."
            }
            _ => "“+” is read as “one or more”. In many textbooks it means union.",
        };
        source.notes.push(Note::new(text).instead_of(plus));
    }
    if doubts.spaces {
        source.note("Spaces in the regex are ignored.");
    }
    if doubts.lazy {
        source.note("A “?” after a repetition makes it optional; it is not a lazy match.");
    }
    if let Some(symbol) = doubts.odd_symbol {
        source.note(format!(
            "{} is read as an ordinary symbol.",
            quoted(&symbol.to_string())
        ));
    }
}
