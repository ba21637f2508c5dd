//! Collects an automaton from lines that name its states, as the text and AT&T formats have them.

use std::borrow::Cow;

use super::names::{BATCH, Name, Names};
use crate::automaton::{NONE, Nfa, NfaBuilder, State, Symbol};

/// The three words that open `text`, and what follows them, if the words have only ASCII letters,
/// digits and `_` and one space or tab between them. Nearly every line of a large file is like
/// that.
#[inline(always)]
pub(super) fn three_words(text: &str) -> Option<([Name<'_>; 3], &str)> {
    let first = Name::at_start(text);
    let rest = after_gap(text, &first)?;
    let second = Name::at_start(rest);
    let rest = after_gap(rest, &second)?;
    let third = Name::at_start(rest);
    (!third.text.is_empty()).then(|| ([first, second, third], &rest[third.text.len()..]))
}

/// What follows `word`, which opens `text`, and one space or tab.
#[inline(always)]
fn after_gap<'a>(text: &'a str, word: &Name) -> Option<&'a str> {
    let end = word.text.len();
    let has_gap = end > 0 && matches!(text.as_bytes().get(end), Some(b' ' | b'\t'));
    has_gap.then(|| &text[end + 1..])
}

pub(super) struct Collector<'a> {
    builder: NfaBuilder,
    names: Names,
    /// The source and the target of each transition that waits for its states to be looked up.
    queued_names: Vec<Name<'a>>,
    queued_labels: Vec<Symbol>,
    /// The states of the last batch, kept for the allocation.
    states: Vec<State>,
    /// The symbols that are one byte long; [`NONE`] until first seen.
    short_symbols: [Symbol; 128],
    accepting: Vec<State>,
}

impl<'a> Collector<'a> {
    /// For the automaton in `text`.
    pub fn new(text: &str) -> Self {
        Collector {
            builder: NfaBuilder::default(),
            names: Names::new(text),
            queued_names: Vec::new(),
            queued_labels: Vec::new(),
            states: Vec::new(),
            short_symbols: [NONE; 128],
            accepting: Vec::new(),
        }
    }

    pub fn state_count(&mut self) -> usize {
        self.flush();
        self.names.len()
    }

    pub fn state(&mut self, name: &str) -> State {
        self.flush();
        self.names.state(&Name::new(name))
    }

    pub fn start(&mut self, state: State) {
        self.builder.start(state);
    }

    pub fn accept(&mut self, state: State) {
        self.accepting.push(state);
    }

    /// As [`Collector::accept`] for each of `names`, but faster where there are many.
    pub fn accept_all(&mut self, names: &[Cow<str>]) {
        self.flush();
        for names in names.chunks(BATCH) {
            let batch: Vec<Name> = names.iter().map(|name| Name::new(name)).collect();
            self.names.states(&batch, &mut self.states);
            self.accepting.extend(&self.states);
        }
    }

    /// The empty label is ε.
    pub fn transition(&mut self, from: State, label: &str, to: State) {
        self.flush();
        let label = self.symbol(label);
        self.builder.transition(from, label, to);
    }

    /// As [`Collector::transition`], but faster where many follow each other.
    #[inline(always)]
    pub fn queue(&mut self, from: Name<'a>, label: &str, to: Name<'a>) {
        let label = self.symbol(label);
        self.queued_labels.push(label);
        self.queued_names.extend([from, to]);
        if self.queued_names.len() >= BATCH {
            self.flush();
        }
    }

    fn flush(&mut self) {
        if self.queued_labels.is_empty() {
            return;
        }
        self.names.states(&self.queued_names, &mut self.states);
        for (ends, &label) in self.states.chunks_exact(2).zip(&self.queued_labels) {
            self.builder.transition(ends[0], label, ends[1]);
        }
        self.queued_names.clear();
        self.queued_labels.clear();
    }

    #[inline(always)]
    fn symbol(&mut self, name: &str) -> Symbol {
        let &[byte] = name.as_bytes() else {
            return self.builder.symbol(name);
        };
        let known = &mut self.short_symbols[usize::from(byte)];
        if *known == NONE {
            *known = self.builder.symbol(name);
        }
        *known
    }

    pub fn finish(mut self) -> Nfa {
        self.flush();
        let mut nfa = self.builder.finish();
        nfa.accepting = vec![false; self.names.len()];
        for state in self.accepting {
            nfa.accepting[state as usize] = true;
        }
        nfa.names = self.names.into_state_names();
        nfa
    }
}
