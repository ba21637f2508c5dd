//! The marks of a start and of an accepting state, as signs and as words.

use crate::automaton::State;
use crate::format::sketch::Sketch;
use crate::format::source::is_one_of;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    pub fn and(self, other: Marks) -> Marks {
        Marks {
            start: self.start || other.start,
            accepting: self.accepting || other.accepting,
        }
    }

    pub fn apply(self, sketch: &mut Sketch, state: State) {
        if self.start {
            sketch.start(state);
        }
        if self.accepting {
            sketch.accept(state);
        }
    }

    /// The marks of `start`, `Is final?` or `initial, accepting state`. `None` if some word says
    /// something else, or if there is none.
    pub fn in_words(text: &str) -> Option<Marks> {
        const STARTS: &[&str] = &["start", "starting", "initial", "init"];
        const FINALS: &[&str] = &["accept", "accepts", "accepting", "accepted", "final"];
        const NEITHER: &[&str] = &[
            "dead",
            "trap",
            "sink",
            "reject",
            "rejecting",
            "normal",
            "non-accepting",
            "non-final",
        ];
        const FILLERS: &[&str] = &["", "is", "and", "state", "states"];
        let mut found = None;
        for word in text.split([' ', ',', '/', '&', '+', '?', '_']) {
            let marks = Marks {
                start: is_one_of(word, STARTS),
                accepting: is_one_of(word, FINALS),
            };
            if marks != Marks::default() || is_one_of(word, NEITHER) {
                found = Some(marks.and(found.unwrap_or_default()));
            } else if !is_one_of(word, FILLERS) {
                return None;
            }
        }
        found
    }
}

/// The marks round a state's name, and the name.
pub(super) fn marks(cell: &str) -> (Marks, &str) {
    let (mut marks, mut name) = (Marks::default(), cell);
    while let Some((found, rest)) = leading_mark(name) {
        (marks, name) = (marks.and(found), rest.trim_start());
    }
    while let Some((found, rest)) = trailing_words(name) {
        (marks, name) = (marks.and(found), rest.trim_end());
    }
    if let Some(rest) = name.strip_suffix('*').filter(|_| !name.starts_with("**")) {
        (marks.accepting, name) = (true, rest.trim_end_matches([' ', '\\']));
    }
    (marks, name)
}

fn leading_mark(text: &str) -> Option<(Marks, &str)> {
    const STARTS: &[&str] = &[
        "-->", "->", "=>", "–>", ">", "→", "⟶", "⇒", "➔", "&rarr;", "↔",
    ];
    const FINALS: &[&str] = &["*", "\\*", "∗", "@", "←", "↔"];
    if let Some(inside) = text.strip_prefix('(') {
        let (words, rest) = inside.split_once(')')?;
        return Some((Marks::in_words(words)?, rest));
    }
    // Stars on both sides of a name are Markdown for bold.
    if text
        .strip_prefix("**")
        .is_some_and(|rest| !rest.starts_with('*') && rest.contains("**"))
    {
        return None;
    }
    let [start, accepting] =
        [STARTS, FINALS].map(|signs| signs.iter().find_map(|sign| text.strip_prefix(sign)));
    let marks = Marks {
        start: start.is_some(),
        accepting: accepting.is_some(),
    };
    Some((marks, start.or(accepting)?))
}

/// The marks at the end of `q0 (start)`, and what stands before them.
pub(super) fn trailing_words(text: &str) -> Option<(Marks, &str)> {
    let (rest, words) = text.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
    // Alone, `[start]` is a set of one state.
    let is_set = rest.is_empty() && text.ends_with(']');
    Some((Marks::in_words(words).filter(|_| !is_set)?, rest))
}

/// Whether the first cell of `line` has the mark of a start.
pub(crate) fn is_start_row(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t', '|', '│', ',', ';', '"', '`', '*', '$']);
    if line.starts_with('\\') {
        let arrows = ["\\to", "\\rightarrow", "\\Rightarrow", "\\longrightarrow"];
        return arrows.iter().any(|arrow| line.starts_with(arrow));
    }
    let is_worded = || {
        let (name, rest) = line.split_once('(')?;
        let (words, rest) = rest.split_once(')')?;
        // In a sentence, or in a regex such as `x(start)*`, brackets mean something else.
        let is_name = !name.trim_end().contains([' ', '|', ',']);
        Some(is_name && !rest.starts_with(['*', '+', '?']) && Marks::in_words(words)?.start)
    };
    leading_marks_start(line) || is_worded() == Some(true)
}

fn leading_marks_start(line: &str) -> bool {
    let mut rest = line;
    while let Some((marks, after)) = leading_mark(rest) {
        if marks.start {
            return true;
        }
        rest = after.trim_start();
    }
    false
}
