//! AT&T and OpenFst text: arcs as `from to label [output] [weight]`, final states as `state
//! [weight]`.

use std::borrow::Cow;

use super::collector::{Collector, three_words};
use super::names::Name;
use super::scanner::is_epsilon;
use super::source::{Source, content_lines, is_integer, is_number, is_one_of, quoted};
use super::writing::{check_symbols, is_token, used_symbols, with_new_start};
use super::zero::settle_zero;
use super::{Format, Note, Reading, edge_label};
use crate::automaton::{EPSILON, Nfa, State};
use crate::error::Result;

const SHAPE: &str = "Write an arc as “from to label” and a final state as its number alone.";

/// The fields of a line, of which only the first six are kept.
struct Fields<'a> {
    items: [&'a str; 6],
    count: usize,
}

impl<'a> Fields<'a> {
    fn of(fields: impl Iterator<Item = &'a str>) -> Self {
        let (mut items, mut count) = ([""; 6], 0);
        for field in fields.take(6) {
            items[count] = field;
            count += 1;
        }
        Fields { items, count }
    }
}

/// Whether `line` is shaped like an arc or a final state.
pub(super) fn fits(line: &str) -> bool {
    let Fields { items, count } = Fields::of(line.split_ascii_whitespace());
    let [from, second, ..] = items;
    is_number(from)
        && (count == 1 || is_number(second) || (count == 2 && is_finite_weight(second).is_some()))
}

/// In a line of two numbers and more, with single tabs between them, the third field.
fn label_between_tabs(line: &str) -> Option<&str> {
    let mut fields = line.split('\t');
    let (from, to) = (fields.next()?, fields.next()?);
    fields.next().filter(|_| is_number(from) && is_number(to))
}

/// Whether a weight is finite, and so lets a path through. `None` if `field` is no weight.
fn is_finite_weight(field: &str) -> Option<bool> {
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
    let mut reader = Reader {
        source,
        collector: Collector::new(source.text),
        has_final_line: false,
        tabs_delimit: None,
        empty_label: false,
        ignored_output: None,
        has_own_letters: None,
        letter_like_epsilon: None,
    };
    let mut rest = source.text;
    while !rest.is_empty() {
        rest = reader.plain_arcs(rest);
        rest = reader.plain_finals(rest);
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        reader.line(line)?;
        rest = after;
    }
    if reader.collector.state_count() == 0 {
        return Err(source.error(source.end(), "there is no arc and no final state", SHAPE));
    }
    reader.collector.start(0);
    let mut nfa = reader.collector.finish();
    let Reader {
        has_final_line,
        empty_label,
        ignored_output,
        letter_like_epsilon,
        ..
    } = reader;
    if let Some(line) = ignored_output {
        source.note(format!(
            "Only input labels are read: outputs and weights, as in {}, are ignored.",
            quoted(&line.trim().replace('\t', " "))
        ));
    }
    if empty_label {
        source.note("An empty label between tabs is read as ε.");
    }
    if let Some(letter) = letter_like_epsilon {
        source.note(format!(
            "The label {} is read as a letter, as foma and HFST do. They write the empty word as @0@.",
            quoted(letter)
        ));
    }
    if nfa.name(0) != "0" && leaves_zero(&nfa) {
        source.note(format!(
            "The start is {}, the first state of the file, as in OpenFst. In foma and HFST it is \
             state 0: for that, put one of its arcs first.",
            quoted(&nfa.name(0))
        ));
    }
    settle_zero(source, &mut nfa);
    if !has_final_line && !source.options.as_graph {
        guess_accepting(source, &mut nfa);
    }
    Ok(nfa)
}

/// Whether an arc leaves the state that is called 0.
fn leaves_zero(nfa: &Nfa) -> bool {
    let zero = (0..nfa.state_count() as State).find(|&state| nfa.name(state) == "0");
    nfa.transitions.iter().any(|arc| Some(arc.from) == zero)
}

fn guess_accepting(source: &mut Source, nfa: &mut Nfa) {
    let (outcome, other) =
        if source.answer(Reading::UnmarkedReject) == Some(Reading::UnmarkedReject) {
            ("none", Reading::UnmarkedAccept)
        } else {
            nfa.accepting.fill(true);
            ("every state", Reading::UnmarkedReject)
        };
    let text = format!(
        "No line names a final state, so {outcome} accepts. OpenFst and foma read such a file as \
         the empty language."
    );
    source.notes.push(Note::new(text).or_reading(other));
}

struct Reader<'a, 's> {
    source: &'s Source<'a>,
    collector: Collector<'a>,
    has_final_line: bool,
    /// Whether one tab ends a field, or several may stand together to align columns. It is found
    /// out when a line first depends on it.
    tabs_delimit: Option<bool>,
    empty_label: bool,
    /// The first line whose output or weight would have mattered.
    ignored_output: Option<&'a str>,
    /// Whether the file has a name for ε between at signs, or a letter that is not ASCII. It is
    /// found out when a line first depends on it.
    has_own_letters: Option<bool>,
    letter_like_epsilon: Option<&'a str>,
}

impl<'a> Reader<'a, '_> {
    /// Reads arcs as long as they are like `0 1 a` or `0 1 a a`, and gives the text that is left.
    fn plain_arcs(&mut self, text: &'a str) -> &'a str {
        let mut rest = text;
        while let Some(([from, to, label], after)) = three_words(rest)
            && from.is_number()
            && to.is_number()
            && let Some(next_line) = after.strip_prefix('\n').or_else(|| {
                let output = after.strip_prefix([' ', '\t'])?;
                output.strip_prefix(label.text)?.strip_prefix('\n')
            })
        {
            let label = if label.text.len() == 1 {
                label.text
            } else {
                symbol(label.text)
            };
            self.collector.queue(from, label, to);
            rest = next_line;
        }
        rest
    }

    /// Reads lines as long as they have only a number, and gives the text that is left.
    fn plain_finals(&mut self, text: &'a str) -> &'a str {
        let mut rest = text;
        while let name = Name::at_start(rest)
            && name.is_number()
            && let Some(next_line) = rest[name.text.len()..].strip_prefix('\n')
        {
            self.has_final_line = true;
            let state = self.collector.state(name.text);
            self.collector.accept(state);
            rest = next_line;
        }
        rest
    }

    fn line(&mut self, line: &'a str) -> Result<()> {
        let Fields { items, count } = self.fields(line);
        let [from, second, label, output, last, extra] = items;
        if count == 0 || from.starts_with('#') {
            return Ok(());
        }
        let from = self.state_name(from)?;
        if count <= 2 {
            self.has_final_line = true;
            let state = self.collector.state(from);
            if count == 1 || self.passes(second)? {
                self.collector.accept(state);
            }
            return Ok(());
        }
        let to = self.state_name(second)?;
        if count == 6 {
            return Err(self
                .source
                .error(extra, "an arc has at most five fields", SHAPE));
        }
        if is_wildcard(label) {
            return Err(self.source.locate(label, edge_label::wildcard()));
        }
        edge_label::check_no_flag(label).map_err(|error| self.source.locate(label, error))?;
        if count > 3 && output != label {
            let is_free = output.contains('.') && output.bytes().all(|byte| b"0.".contains(&byte));
            if !is_free {
                self.ignored_output.get_or_insert(line);
            }
        }
        let is_cancelled = match count {
            4 => output == "Infinity" && output != label,
            5 => !self.passes(last)?,
            _ => false,
        };
        if is_cancelled {
            // The first state is the start, even so.
            self.collector.state(from);
            self.collector.state(to);
        } else {
            self.empty_label |= label.is_empty();
            let mut symbol = symbol(label);
            if symbol.is_empty() && label == output && self.is_letter(label) {
                symbol = label;
                self.letter_like_epsilon.get_or_insert(label);
            }
            self.collector.queue(Name::new(from), symbol, Name::new(to));
        }
        Ok(())
    }

    /// Whether a `label` that looks like ε, on an arc as programs write them, is a phonetic or a
    /// Greek letter.
    fn is_letter(&mut self, label: &str) -> bool {
        let text = self.source.text;
        let is_other_letter =
            |c: char| !c.is_ascii() && c.is_alphabetic() && !is_epsilon(c.encode_utf8(&mut [0; 4]));
        let has_own_letters = || {
            text.contains("@0@") || content_lines(text).any(|line| line.contains(is_other_letter))
        };
        !label.is_ascii()
            && (label == "ɛ" || *self.has_own_letters.get_or_insert_with(has_own_letters))
    }

    /// Splits at white space, unless tabs set off a label that is a space or is empty.
    fn fields(&mut self, line: &'a str) -> Fields<'a> {
        let fields = Fields::of(line.split_ascii_whitespace());
        // The usual arc has exactly one character between its target and its label.
        let [_, to, label, ..] = fields.items;
        if fields.count >= 3 && to.as_ptr().addr() + to.len() + 1 == label.as_ptr().addr() {
            return fields;
        }
        let is_delimited = match label_between_tabs(line) {
            Some(" ") => true,
            Some("") => *self.tabs_delimit.get_or_insert_with(|| {
                let mut labels = self.source.text.lines().filter_map(label_between_tabs);
                labels.any(|label| !label.is_empty())
            }),
            _ => false,
        };
        if !is_delimited {
            return fields;
        }
        let mut fields = Fields::of(line.split('\t'));
        while fields.count > 3 && fields.items[fields.count - 1].trim().is_empty() {
            fields.count -= 1;
        }
        fields
    }

    fn state_name(&self, field: &'a str) -> Result<&'a str> {
        if !is_number(field) {
            let cause = format!("{} is not a state's number", quoted(field));
            return Err(self.source.error(field, cause, SHAPE));
        }
        // Leading zeros do not make another state.
        let zeros = field.bytes().take_while(|&digit| digit == b'0').count();
        Ok(&field[zeros.min(field.len() - 1)..])
    }

    fn passes(&self, field: &str) -> Result<bool> {
        is_finite_weight(field.trim()).ok_or_else(|| {
            let cause = format!("{} is not a weight", quoted(field));
            self.source.error(field, cause, SHAPE)
        })
    }
}

/// Writes four columns, with state 0 as the start and the source of the first arc, and `@0@` for ε.
/// OpenFst, foma and HFST all read that alike.
pub(super) fn write(nfa: &Nfa) -> Result<String> {
    let fits = |name: &str| {
        let is_special = is_wildcard(name) || edge_label::check_no_flag(name).is_err();
        is_token(name) && symbol(name) == name && !is_special
    };
    let rule = "a label has no spaces, and is not a flag diacritic or a name for ε";
    check_symbols(nfa, Format::Att, rule, fits)?;
    // 0 is a symbol only beside a label that is no number, such as @0@.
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
    // The start and state 0 change places, so this also turns a number back into its state.
    let number = |state: State| match state {
        0 => start,
        _ if state == start => 0,
        _ => state,
    };
    let mut text = String::new();
    if out[start].is_empty() {
        text += "0\t0\t@0@\t@0@\n";
    }
    for from in out.ids() {
        for step in &out[number(from)] {
            let label = if step.label == EPSILON {
                "@0@"
            } else {
                nfa.label(step.label)
            };
            text += &format!("{from}\t{}\t{label}\t{label}\n", number(step.state));
        }
    }
    for state in out.ids().filter(|&state| nfa.is_accepting(number(state))) {
        text += &format!("{state}\n");
    }
    if !nfa.accepting.contains(&true) {
        // Without any final line, every state would be taken to accept. No arc leads to this one.
        text += &format!("{}\n", nfa.state_count());
    }
    Ok(text)
}
