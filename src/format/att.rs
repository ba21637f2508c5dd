//! AT&T and OpenFst text: arcs as `from to label [output] [weight]`, final states as `state
//! [weight]`.

use std::borrow::Cow;

use super::scanner::is_epsilon;
use super::source::{Source, content_lines, is_integer, is_number, is_one_of, quoted};
use super::writing::{check_symbols, is_token, used_symbols, with_new_start};
use super::{Format, Note, Reading};
use crate::automaton::{EPSILON, Nfa, NfaBuilder, State};
use crate::error::Result;

const SHAPE: &str = "Write an arc as “from to label” and a final state as its number alone.";

/// The fields of a line, and how many there are; six stands for more than five.
fn fields(line: &str) -> ([&str; 6], usize) {
    let (mut fields, mut count) = ([""; 6], 0);
    for field in line.split_ascii_whitespace().take(6) {
        fields[count] = field;
        count += 1;
    }
    (fields, count)
}

/// Whether `line` is shaped like an arc or a final state.
pub(super) fn fits(line: &str) -> bool {
    let ([from, second, ..], count) = fields(line);
    is_number(from) && (count == 1 || is_number(second) || (count == 2 && weight(second).is_some()))
}

/// For a weight, whether it lets a path through: an infinite cost does not.
fn weight(field: &str) -> Option<bool> {
    let digits = field.trim_start_matches(['-', '+']);
    let finite = digits.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        && digits
            .bytes()
            .all(|byte| byte.is_ascii_digit() || b".eE+-".contains(&byte));
    (finite || is_one_of(field, &["inf", "infinity"])).then_some(finite)
}

/// The symbol behind a label; HFST and foma spell some between at signs.
fn symbol(label: &str) -> &str {
    match label {
        "@0@" | "@_EPSILON_SYMBOL_@" => "",
        "@_SPACE_@" => " ",
        "@_TAB_@" => "\t",
        _ if is_epsilon(label) => "",
        _ => label,
    }
}

fn is_wildcard(label: &str) -> bool {
    matches!(label, "@_IDENTITY_SYMBOL_@" | "@_UNKNOWN_SYMBOL_@")
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut builder = NfaBuilder::default();
    let (mut other_output, mut all_integers) = (None, true);
    for line in content_lines(source.text) {
        let (field, count) = fields(line);
        let mut state = |field: &str| match is_number(field) {
            // Leading zeros do not make another state.
            true => {
                Ok(builder.state(&field[field.find(|c| c != '0').unwrap_or(field.len() - 1)..]))
            }
            false => Err(source.error(
                field,
                format!("{} is not a state's number", quoted(field)),
                SHAPE,
            )),
        };
        let passes = |field: &str| {
            weight(field).ok_or_else(|| {
                source.error(field, format!("{} is not a weight", quoted(field)), SHAPE)
            })
        };
        let from = state(field[0])?;
        if count <= 2 {
            if count == 1 || passes(field[1])? {
                builder.accept(from);
            }
            continue;
        }
        let (to, [_, _, label, output, last, extra]) = (state(field[1])?, field);
        if count == 6 {
            return Err(source.error(extra, "an arc has at most five fields", SHAPE));
        }
        if is_wildcard(label) {
            return Err(source.error(
                label,
                "a wildcard has no alphabet to draw from",
                "List the symbols that it means.",
            ));
        }
        if count > 3 && output != label {
            other_output = other_output.or(Some(line));
        }
        if (count == 5 && !passes(last)?) || (count == 4 && output == "Infinity" && label != output)
        {
            continue;
        }
        all_integers &= is_integer(label);
        let label = builder.symbol(symbol(label));
        builder.transition(from, label, to);
    }
    builder.start(0);
    let mut nfa = builder.finish();
    if nfa.state_count() == 0 {
        return Err(source.error(source.end(), "there is no arc and no final state", SHAPE));
    }
    if let Some(line) = other_output {
        source.note(format!(
            "Only input labels are read: outputs and weights, as in {}, are ignored.",
            quoted(&line.replace('\t', " "))
        ));
    }
    if all_integers {
        settle_zero(source, &mut nfa);
    }
    Ok(nfa)
}

fn settle_zero(source: &mut Source, nfa: &mut Nfa) {
    let Some(zero) = nfa.alphabet.names().iter().position(|name| name == "0") else {
        return;
    };
    let reading = source.reading(Reading::ZeroEpsilon);
    let mut text = "The label 0 is read as a symbol. In OpenFst it is ε.";
    if reading == Reading::ZeroEpsilon {
        text = "The label 0 is read as ε, as OpenFst does.";
        let mut names = nfa.alphabet.names().to_vec();
        names.remove(zero);
        nfa.alphabet = crate::automaton::Alphabet::new(names);
        for transition in nfa
            .transitions
            .iter_mut()
            .filter(|transition| transition.label as usize >= zero)
        {
            transition.label = if transition.label as usize == zero {
                EPSILON
            } else {
                transition.label - 1
            };
        }
    }
    source.notes.push(Note::new(text).instead_of(reading));
}

pub(super) fn write(nfa: &Nfa) -> Result<String> {
    let fits = |name: &str| is_token(name) && symbol(name) == name && !is_wildcard(name);
    check_symbols(
        nfa,
        Format::Att,
        "a label has no spaces and is not a name for ε",
        fits,
    )?;
    // The first arc names the start. And 0 is a symbol only beside a label that is no number, such
    // as <eps>.
    let symbols = used_symbols(nfa);
    let hides_zero =
        symbols.iter().all(|name| is_integer(name)) && symbols.iter().any(|name| name == "0");
    let nfa = match nfa.starts[..] {
        [start] if !hides_zero && nfa.transitions.iter().any(|t| t.from == start) => {
            Cow::Borrowed(nfa)
        }
        _ => Cow::Owned(with_new_start(nfa)),
    };
    let (start, out) = (nfa.starts[0], nfa.outgoing());
    let mut text = if out[start].is_empty() {
        format!("{start}\t{start}\t<eps>\n")
    } else {
        String::new()
    };
    for from in std::iter::once(start).chain(out.ids().filter(|&state| state != start)) {
        for step in &out[from] {
            let label = if step.label == EPSILON {
                "<eps>"
            } else {
                nfa.label(step.label)
            };
            text += &format!("{from}\t{}\t{label}\n", step.state);
        }
    }
    for state in (0..nfa.state_count() as State).filter(|&state| nfa.accepting[state as usize]) {
        text += &format!("{state}\n");
    }
    Ok(text)
}
