//! Removes the assertions `^ $ \A \Z \b \B` from an automaton.
//!
//! In comes an NFA with guards: ε-moves that may be taken only where an assertion holds. Out comes
//! a plain NFA for the same words.
//!
//! An assertion looks at the symbol before its place, and at what follows. So each new state is an
//! old state with two more facts: the kind of the symbol just read, and a promise about what
//! follows. A guard narrows the promise. Reading a symbol, or accepting, is allowed only where that
//! keeps the promise. In `a\b.`, the guard comes after a word character, so it promises that none
//! follows, and the `.` loses its transitions on letters.
//!
//! Only reachable states are made. There are at most four kinds and 31 promises, so time and size
//! are linear in the NFA; most states get one copy, or two with `\b`.

use rustc_hash::FxHashMap;

use super::tree::{Assertion, Size};
use crate::automaton::{EPSILON, Nfa, Rows, State, StateNames, Symbol, Transition};
use crate::error::Result;
use crate::format::source::Source;

/// An ε-move that may be taken where `assertion` holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Guard {
    pub from: State,
    pub assertion: Assertion,
    pub to: State,
}

/// What lies on one side of a place in a word.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Nothing,
    LineBreak,
    Word,
    Other,
}

impl Kind {
    fn of(name: &str) -> Kind {
        match name.as_bytes() {
            [b'\n'] => Kind::LineBreak,
            [byte] if byte.is_ascii_alphanumeric() || *byte == b'_' => Kind::Word,
            _ => Kind::Other,
        }
    }
}

/// What may follow a place: a set of the five cases below, which exclude each other.
type Promise = u8;
const END: Promise = 1;
const LAST_LINE_BREAK: Promise = 2;
const EARLIER_LINE_BREAK: Promise = 4;
const WORD: Promise = 8;
const OTHER: Promise = 16;
const ANYTHING: Promise = END | LAST_LINE_BREAK | EARLIER_LINE_BREAK | WORD | OTHER;
const IMPOSSIBLE: Promise = 0;

impl Assertion {
    /// What must follow for the assertion to hold after `before`.
    fn demand(self, before: Kind) -> Promise {
        match (self, before) {
            (Self::Start | Self::LineStart, Kind::Nothing) => ANYTHING,
            (Self::LineStart, Kind::LineBreak) => ANYTHING,
            (Self::Start | Self::LineStart, _) => IMPOSSIBLE,
            (Self::End, _) => END,
            (Self::LastLineEnd, _) => END | LAST_LINE_BREAK,
            (Self::LineEnd, _) => END | LAST_LINE_BREAK | EARLIER_LINE_BREAK,
            (Self::Boundary, Kind::Word) => ANYTHING & !WORD,
            (Self::Boundary, _) => WORD,
            (Self::NoBoundary, Kind::Word) => WORD,
            (Self::NoBoundary, _) => ANYTHING & !WORD,
        }
    }
}

/// What is left of `promise` after a symbol of this `kind`.
fn promise_after(promise: Promise, kind: Kind) -> Promise {
    let if_allowed = |case, rest| match promise & case {
        IMPOSSIBLE => IMPOSSIBLE,
        _ => rest,
    };
    match kind {
        Kind::Nothing => promise,
        Kind::LineBreak => {
            if_allowed(LAST_LINE_BREAK, END) | if_allowed(EARLIER_LINE_BREAK, ANYTHING & !END)
        }
        Kind::Word => if_allowed(WORD, ANYTHING),
        Kind::Other => if_allowed(OTHER, ANYTHING),
    }
}

/// A state of the result.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    state: State,
    before: Kind,
    promise: Promise,
}

/// The result while it grows.
#[derive(Default)]
struct Product {
    places: Vec<Place>,
    numbers: FxHashMap<Place, State>,
    transitions: Vec<Transition>,
}

impl Product {
    fn number(&mut self, place: Place) -> State {
        *self.numbers.entry(place).or_insert_with(|| {
            self.places.push(place);
            self.places.len() as State - 1
        })
    }

    fn connect(&mut self, from: State, label: Symbol, place: Place) {
        if place.promise != IMPOSSIBLE {
            let to = self.number(place);
            self.transitions.push(Transition { from, label, to });
        }
    }
}

/// A plain NFA for the words that `nfa`, which has one start, accepts with the help of `guards`.
pub(super) fn remove_guards(source: &Source, nfa: Nfa, guards: &[Guard]) -> Result<Nfa> {
    debug_assert_eq!(nfa.starts.len(), 1);
    let uses = |assertion| guards.iter().any(|guard| guard.assertion == assertion);
    let words_matter = uses(Assertion::Boundary) || uses(Assertion::NoBoundary);
    let lines_matter = uses(Assertion::LineStart);
    // Kinds that no assertion looks back on share their states.
    let remembered = |kind| match kind {
        Kind::Word if words_matter => kind,
        Kind::LineBreak if lines_matter => kind,
        _ => Kind::Other,
    };
    let names = nfa.alphabet.names();
    let kinds: Vec<Kind> = names.iter().map(|name| Kind::of(name)).collect();
    let steps = nfa.outgoing();
    let by_source = guards.iter().map(|&guard| (guard.from, guard));
    let guards = Rows::group(nfa.state_count(), by_source);

    let mut product = Product::default();
    product.number(Place {
        state: nfa.starts[0],
        before: Kind::Nothing,
        promise: ANYTHING,
    });
    let mut accepting = Vec::new();
    while let Some(&here) = product.places.get(accepting.len()) {
        let from = accepting.len() as State;
        accepting.push(nfa.accepting[here.state as usize] && here.promise & END != IMPOSSIBLE);
        for guard in &guards[here.state] {
            let next = Place {
                state: guard.to,
                before: here.before,
                promise: here.promise & guard.assertion.demand(here.before),
            };
            product.connect(from, EPSILON, next);
        }
        for step in &steps[here.state] {
            let mut next = here;
            next.state = step.state;
            if step.label != EPSILON {
                let kind = kinds[step.label as usize];
                next.before = remembered(kind);
                next.promise = promise_after(here.promise, kind);
            }
            product.connect(from, step.label, next);
        }
        let size = Size {
            states: product.places.len() as u64,
            transitions: product.transitions.len() as u64,
        };
        size.check(source)?;
    }
    Ok(Nfa {
        alphabet: nfa.alphabet,
        names: StateNames::Numbers,
        starts: vec![0],
        accepting,
        transitions: product.transitions,
    })
}
