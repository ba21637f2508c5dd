//! Reads the project's own format.

use std::borrow::Cow;

use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::format::Format;
use crate::format::collector::{Collector, three_words};
use crate::format::scanner::{Scanner, is_epsilon};
use crate::format::source::{Source, content_lines, is_long, is_number, is_one_of, quoted};

const SHAPE: &str = "Write a transition as “from label to”, such as “s a,b t”, with double quotes round a name that has spaces or #.";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keyword {
    Start,
    Accept,
    States,
    Alphabet,
    Version,
    Regex,
}

/// The keyword that opens a trimmed line, and what follows its colon.
pub(crate) fn keyword(line: &str) -> Option<(Keyword, &str)> {
    const SPELLINGS: [(Keyword, &[&str]); 6] = [
        (
            Keyword::Start,
            &["start", "starts", "initial", "start state", "initial state"],
        ),
        (
            Keyword::Accept,
            &[
                "accept",
                "accepts",
                "accepting",
                "final",
                "finals",
                "accepting states",
                "final states",
            ],
        ),
        (Keyword::States, &["states"]),
        (Keyword::Alphabet, &["alphabet", "order"]),
        (Keyword::Version, &["version"]),
        (Keyword::Regex, &["regex", "regexp"]),
    ];
    let (word, rest) = line.split_once(':')?;
    SPELLINGS
        .iter()
        .find(|(_, list)| is_one_of(word.trim_ascii(), list))
        .map(|&(keyword, _)| (keyword, rest))
}

/// Whether `line` is a valid `from label to`.
pub(crate) fn is_transition(line: &str) -> bool {
    let mut scanner = Scanner::within(line, line, true);
    scanner.state().is_ok()
        && scanner.more()
        && scanner.label(&mut Vec::new()).is_ok()
        && scanner.more()
        && scanner.state().is_ok()
        && !scanner.more()
}

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let mut reader = Reader {
        collector: Collector::new(source.text),
        start_line: None,
        order: None,
        accepting: None,
        transition_count: 0,
        symbols: Vec::new(),
    };
    let mut rest = source.text;
    while !rest.is_empty() {
        rest = reader.plain_lines(rest);
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        if let Some(line) = content_lines(line).next() {
            reader.line(source, line)?;
        }
        rest = after;
    }
    reader.finish(source)
}

/// Orders the alphabet by `list`, the rest of an `alphabet:` line.
fn apply_order(source: &Source, list: &str, nfa: &mut Nfa) -> Result<()> {
    let order = Scanner::within(source.text, list, true).order()?;
    source.set_order(list.trim_start(), nfa, &order)
}

/// Words that open a keyword line, and so are no state's name where they first open another line.
fn lacks_colon(word: &str) -> bool {
    is_one_of(word, &["accept", "final", "states", "alphabet"])
}

struct Reader<'a> {
    collector: Collector<'a>,
    start_line: Option<&'a str>,
    order: Option<&'a str>,
    /// Kept for the end, where a name that nothing else mentions stands out.
    accepting: Option<Vec<Cow<'a, str>>>,
    transition_count: u64,
    /// The current label's, kept for the allocation.
    symbols: Vec<Cow<'a, str>>,
}

impl<'a> Reader<'a> {
    /// Reads transitions as long as they need no scanner, and gives the text that is left.
    fn plain_lines(&mut self, text: &'a str) -> &'a str {
        let mut rest = text;
        while let Some(([from, label, to], after)) = three_words(rest)
            && let Some(next_line) = after.strip_prefix('\n')
            && (from.is_numbered() || !lacks_colon(from.text))
            && (label.text.len() == 1 || !is_epsilon(label.text))
        {
            self.collector.queue(from, label.text, to);
            self.transition_count += 1;
            rest = next_line;
        }
        rest
    }

    fn line(&mut self, source: &Source<'a>, line: &'a str) -> Result<()> {
        let Some((keyword, rest)) = keyword(line) else {
            return self.transition(source, line);
        };
        let mut scanner = Scanner::within(source.text, rest, true);
        match keyword {
            Keyword::Start | Keyword::States => {
                for name in scanner.states()? {
                    let state = self.collector.state(&name);
                    if keyword == Keyword::Start {
                        self.collector.start(state);
                    }
                }
                if keyword == Keyword::Start {
                    self.start_line.get_or_insert(line);
                }
            }
            Keyword::Accept => self
                .accepting
                .get_or_insert_default()
                .extend(scanner.states()?),
            Keyword::Alphabet if self.order.is_some() => {
                return Err(source.error(
                    line,
                    "the alphabet is given twice",
                    "Keep one alphabet line.",
                ));
            }
            Keyword::Alphabet => self.order = Some(rest),
            Keyword::Version if scanner.states()? == ["1"] => {}
            Keyword::Version => {
                let cause = format!(
                    "the text is in version {} of the format, and only 1 is known",
                    quoted(rest.trim())
                );
                return Err(source.error(line, cause, "Open it with a newer Wheeler Playground."));
            }
            Keyword::Regex => {
                return Err(source.error(
                    line,
                    "a regex stands among an automaton's lines",
                    "Keep one or the other.",
                ));
            }
        }
        Ok(())
    }

    fn transition(&mut self, source: &Source<'a>, line: &'a str) -> Result<()> {
        let mut scanner = Scanner::within(source.text, line, true);
        let from = scanner.state()?;
        let bare = !line.starts_with('"');
        if bare && from.ends_with(':') {
            let remedy = "Use start:, accept:, states: or alphabet:, or begin a comment with #.";
            return Err(source.error(line, format!("{} is not a keyword", quoted(&from)), remedy));
        }
        if !scanner.more() {
            return Err(scanner.error(
                format!("{} is followed by no label and no target", quoted(&from)),
                SHAPE,
            ));
        }
        self.symbols.clear();
        scanner.label(&mut self.symbols)?;
        // “accept x z” would otherwise pass for a transition, unless a state has that name.
        let known = self.collector.state_count() as State;
        let from_id = self.collector.state(&from);
        if bare && from_id >= known && lacks_colon(&from) {
            let remedy = "Add the colon, or put the word in double quotes if it names a state.";
            return Err(source.error(
                line,
                format!("{} has no colon after it", quoted(&from)),
                remedy,
            ));
        }
        if !scanner.more() {
            let remedy = if is_one_of(&from, &["start"]) {
                "Write “start:” with a colon."
            } else {
                SHAPE
            };
            return Err(scanner.error("the transition has no target state", remedy));
        }
        let to = self.collector.state(&scanner.state()?);
        if scanner.more() {
            return Err(scanner.error(
                format!("{} follows the target state", quoted(scanner.rest)),
                SHAPE,
            ));
        }
        self.transition_count += self.symbols.len() as u64;
        source
            .check_transitions(self.transition_count, "expanding ranges")
            .map_err(|e| source.locate(line, e))?;
        for symbol in &self.symbols {
            self.collector.transition(from_id, symbol, to);
        }
        Ok(())
    }

    fn finish(mut self, source: &mut Source) -> Result<Nfa> {
        let as_graph = source.options.as_graph;
        if self.accepting.is_none() && !as_graph {
            source.note("There is no “accept:” line, so no state accepts.");
        }
        let mentioned = self.collector.state_count();
        self.collector
            .accept_all(&self.accepting.unwrap_or_default());
        let mut nfa = self.collector.finish();
        if nfa.state_count() > mentioned {
            source.note(format!(
                "The accepting state {} appears on no other line.",
                quoted(&nfa.name(mentioned as State))
            ));
        }
        // An empty drawing has no state that could be the start.
        let is_empty_drawing = self.start_line.is_some() && nfa.state_count() == 0;
        if nfa.starts.is_empty() && !is_empty_drawing && !as_graph {
            let at = self
                .start_line
                .or(content_lines(source.text).next())
                .unwrap_or(source.text);
            let example = if nfa.state_count() > 0 {
                quoted(&format!("start: {}", nfa.name(0)))
            } else {
                quoted("start: s")
            };
            let alone = self.start_line.is_none() && content_lines(source.text).count() == 1;
            let remedy = format!("Add a line such as {example}.");
            let error = source.error(at, "no start state is named", &remedy);
            if alone {
                let remedy = format!("{remedy} If this is a regex, put “regex:” before it.");
                return Err(error.remedy(remedy).or_format(Format::Regex));
            }
            return Err(error);
        }
        note_swapped_columns(source, &nfa);
        match self.order {
            Some(list) => apply_order(source, list, &mut nfa)?,
            None => note_likely_word(source, &nfa),
        }
        Ok(nfa)
    }
}

/// Points out lines that seem to be `from to label`: no target has a line of its own, while the
/// labels name the states that do.
fn note_swapped_columns(source: &mut Source, nfa: &Nfa) {
    let Some(first) = nfa.transitions.first() else {
        return;
    };
    let is_label = |state: State| {
        nfa.alphabet
            .names()
            .iter()
            .any(|name| *name == nfa.name(state))
    };
    let accepting = nfa.accepting.iter().position(|&accepts| accepts);
    if !accepting.is_some_and(|state| is_label(state as State)) {
        return;
    }
    let mut is_source = vec![false; nfa.state_count()];
    for transition in &nfa.transitions {
        is_source[transition.from as usize] = true;
    }
    let goes_on = |state: State| is_source[state as usize] || nfa.accepting[state as usize];
    if !nfa
        .transitions
        .iter()
        .any(|transition| goes_on(transition.to))
    {
        source.note(format!(
            "Lines are read as “from label to”, so {} is a label and {} a state. They seem to be “from to label”.",
            quoted(nfa.label(first.label)),
            quoted(&nfa.name(first.to))
        ));
    }
}

/// Points out a symbol such as `ab` beside `a` and `b`, which its author may have meant as two.
fn note_likely_word(source: &mut Source, nfa: &Nfa) {
    let names = nfa.alphabet.names();
    if names
        .iter()
        .all(|name| is_number(name.trim_start_matches('-')))
    {
        return;
    }
    // The default order of these names is by code point, so they can be searched.
    let is_symbol = |c: char| names.binary_search(&c.to_string()).is_ok();
    if let Some(name) = names
        .iter()
        .find(|name| is_long(name) && name.chars().all(is_symbol))
    {
        source.note(format!(
            "The label {} is read as one symbol. Put commas between symbols for a choice.",
            quoted(name)
        ));
    }
}
