//! The user's work: one automaton as text and as a drawing, with undo, links and saved state. There
//! is no DOM here.
//!
//! The text is what gets analysed. An edit of the drawing rewrites the text at once; after an edit
//! of the text, the worker sends the drawing that goes with it.

mod drawing;
mod edit;
mod gallery;
mod graph_choice;
mod history;
pub(super) mod link;
pub(super) mod packed;
mod progress;
mod saved;
mod shelf;
#[cfg(test)]
mod tests;
mod transform;
mod viewpoint;

pub use drawing::Drawing;
pub use edit::{Edit, Selection};
pub use gallery::{EXAMPLES, Example};
pub use graph_choice::GraphChoice;
pub use history::History;
pub use link::Link;
#[cfg(fuzzing)]
pub use packed::fuzz_link;
pub use progress::{
    Credit, Effort, Standing, Worksheet, add_finished_chapters, finished_chapters,
    save_student_name, student_name,
};
pub use shelf::{Entry, Kind, Record, Shelf, Storage, Unsaved};
pub use transform::Transform;
pub use viewpoint::{Topic, Viewpoint};

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::format::{
    Choice, Format, Note, Parsed, ReadOptions, Reading, comment_after_order, show_order,
};
use crate::limits::Limits;

/// Longer input is kept as an [`Attachment`], because a text box would stall the page.
pub const LONGEST_TEXT: usize = 200_000;
/// An untitled text of up to this many bytes is not worth keeping when another takes its place.
const LONGEST_TRIFLE: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub title: String,
    pub note: String,
    pub source: Input,
    pub drawing: Drawing,
    /// Whether the drawing shows the source. If not, it only holds positions for the states that
    /// may return.
    pub drawn: bool,
}

/// All that the analysis depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    pub text: Rc<str>,
    /// Stands in place of the text.
    pub attachment: Option<Attachment>,
    pub format: Option<Format>,
    pub readings: Vec<Reading>,
    /// Overrides the order in the text. Symbols that it leaves out come last.
    pub order: Option<Vec<String>>,
    pub graph: GraphChoice,
}

/// A large input, whose bytes stay with the browser.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attachment {
    /// The key under which the browser keeps the bytes.
    pub id: String,
    pub name: String,
    pub bytes: u64,
    /// Its first lines.
    pub preview: String,
}

impl Input {
    pub fn is_blank(&self) -> bool {
        self.attachment.is_none() && self.text.trim().is_empty()
    }

    pub fn read_options(&self) -> ReadOptions {
        ReadOptions {
            format: self.format,
            file_name: self.attachment.as_ref().map(|file| file.name.clone()),
            readings: self.readings.clone(),
            limits: Limits::PAGE,
            ..ReadOptions::default()
        }
    }

    /// Gives `parsed` the order that the user chose, with a note if that does not fit its alphabet.
    pub fn apply_order(&self, parsed: &mut Parsed) {
        let Some(order) = &self.order else {
            return;
        };
        parsed.nfa.prefer_order(order);
        let symbols = parsed.nfa.alphabet().names();
        if symbols.last().is_some_and(|last| !order.contains(last)) {
            let text = "The chosen order does not list every symbol. The others come last.";
            parsed.notes.push(Note::new(text));
        }
        if let Some(surplus) = surplus_in_order(order, symbols) {
            let text = format!("In the chosen order, {surplus}. That entry is ignored.");
            parsed.notes.push(Note::new(text));
        }
    }

    /// Whether the page's own module can read it.
    pub fn is_everyday(&self) -> bool {
        self.attachment.is_none()
            && !matches!(self.graph, GraphChoice::Chosen(_))
            && crate::format::is_everyday(&self.text, &self.read_options())
    }
}

impl Document {
    pub fn from_text(text: &str) -> Self {
        Document::default().typed(text)
    }

    pub fn blank() -> Self {
        Document::from_text("")
    }

    /// After an edit in the text box.
    pub fn typed(&self, text: &str) -> Self {
        let mut next = self.clone();
        if self.is_replaced_by(text) {
            next.title.clear();
            next.note.clear();
        }
        if !resembles(&self.source.text, text) {
            // Choices that were made for one input must not silently apply to another.
            next.source = Input::default();
        } else if alphabet_line(&self.source.text) != alphabet_line(text) {
            next.source.order = None;
        }
        next.source.text = text.into();
        next.drawn = next.source.is_blank();
        if next.drawn {
            next.drawing = Drawing::default();
        }
        next
    }

    /// Whether it has a title or a note.
    pub fn is_described(&self) -> bool {
        !(self.title.is_empty() && self.note.is_empty())
    }

    /// Whether there is nothing in it to keep.
    pub fn is_empty(&self) -> bool {
        self.source.is_blank() && !self.is_described()
    }

    /// Whether `text` is another input, and not an edit of this one.
    pub fn is_replaced_by(&self, text: &str) -> bool {
        !self.source.is_blank() && !resembles(&self.source.text, text)
    }

    /// Whether `text` would take the place of work that is worth keeping, or of most of it.
    pub fn is_displaced_by(&self, text: &str) -> bool {
        let length = self.source.text.len();
        if self.source.attachment.is_none() && length <= LONGEST_TRIFLE {
            return self.is_described() && self.is_replaced_by(text);
        }
        self.is_replaced_by(text) || 2 * text.len() < length
    }

    /// After an edit of the drawing.
    pub fn edited(&self, edit: &Edit) -> Result<Self> {
        let next = Document {
            drawing: self.drawing.edited(edit)?,
            ..self.clone()
        };
        let only_moved = matches!(edit, Edit::Move(_) | Edit::Arrange(_) | Edit::Bend(..));
        let settles_start = self.drawing.start_is_guessed && matches!(edit, Edit::MakeStart(_));
        if only_moved || (!settles_start && next.drawing.text() == self.drawing.text()) {
            return Ok(next);
        }
        Ok(next.rewritten())
    }

    /// With the drawing's own text. Comments above the automaton stay.
    fn rewritten(mut self) -> Self {
        if let Some(order) = self.source.order.take() {
            self.drawing.order = order;
        }
        self.drawing.start_is_guessed = false;
        let mut text = String::new();
        if !self.drawing.states.is_empty() {
            let lines = self.source.text.split_inclusive('\n');
            text.extend(lines.take_while(|line| line.starts_with("# ") && line.ends_with('\n')));
        }
        text += &self.drawing.text();
        Document {
            source: Input {
                text: text.into(),
                ..Input::default()
            },
            drawn: true,
            ..self
        }
    }

    pub fn reordered(&self, order: Vec<String>) -> Self {
        let mut next = self.clone();
        // In any other format, such a line means something else.
        if let Some(line) = alphabet_range(&self.source.text)
            && self.source.is_everyday()
        {
            let mut text = self.source.text.to_string();
            let (_, list) = text[line.clone()].split_once(':').unwrap_or_default();
            let comment = comment_after_order(list);
            let new_line = format!("alphabet: {}  {comment}", show_order(&order));
            text.replace_range(line, new_line.trim_end());
            next.source.text = text.into();
        }
        next.source.order = Some(order);
        if self.is_plain_drawing() {
            next.rewritten()
        } else {
            next
        }
    }

    /// With another reading of the same text; `None` goes back to detection.
    pub fn read_as(&self, choice: Option<Choice>) -> Self {
        let mut next = Document {
            drawn: self.source.is_blank(),
            ..self.clone()
        };
        match choice {
            None => {
                next.source.format = None;
                next.source.readings.clear();
            }
            Some(Choice::Format(format)) => next.source.format = Some(format),
            Some(Choice::Reading(reading)) => {
                next.source
                    .readings
                    .retain(|other| !reading.rivals().contains(other));
                next.source.readings.push(reading);
            }
        }
        next
    }

    /// Whether the text says nothing that the drawing does not.
    pub fn is_plain_drawing(&self) -> bool {
        self.drawn && self.source.attachment.is_none() && *self.source.text == self.drawing.text()
    }

    /// As a link or a file holds it: the drawing is trusted only if the text is its own.
    fn restored(title: String, note: String, mut source: Input, drawing: Drawing) -> Result<Self> {
        drawing.check()?;
        let drawn = source.format.is_none() && *source.text == drawing.text();
        if source.graph == GraphChoice::Usual
            && drawing.may_be_of_minimum_dfa()
            && !drawn
            && !source.is_everyday()
        {
            source.graph = GraphChoice::AsRead;
        }
        Ok(Document {
            title,
            note,
            source,
            drawing,
            drawn,
        })
    }
}

/// A clause about the first entry of `order` that is none of `symbols`, or that is repeated.
pub fn surplus_in_order(order: &[String], symbols: &[String]) -> Option<String> {
    let mut unlisted: rustc_hash::FxHashSet<&str> = symbols.iter().map(String::as_str).collect();
    let surplus = order
        .iter()
        .find(|symbol| !unlisted.remove(symbol.as_str()))?;
    Some(if symbols.contains(surplus) {
        format!("“{surplus}” is listed twice")
    } else {
        format!("“{surplus}” is not a symbol of this automaton")
    })
}

fn alphabet_line(text: &str) -> Option<&str> {
    alphabet_range(text).map(|line| &text[line])
}

/// The bytes of the first line that gives the alphabet's order, without its line ending.
fn alphabet_range(text: &str) -> Option<Range<usize>> {
    let is_keyword = |word: &str| {
        ["alphabet", "order"]
            .iter()
            .any(|keyword| word.trim().eq_ignore_ascii_case(keyword))
    };
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if line
            .split_once(':')
            .is_some_and(|(word, _)| is_keyword(word))
        {
            return Some(start..start + line.trim_end_matches(['\r', '\n']).len());
        }
        start += line.len();
    }
    None
}

/// Whether `new` is an edit of `old`, and not another text in its place: their common prefix and
/// suffix make up half of the longer one, or most lines of `new` are in `old`, or `new` adds lines
/// to all those of `old`.
fn resembles(old: &str, new: &str) -> bool {
    if old.is_empty() {
        return false;
    }
    let prefix = old
        .bytes()
        .zip(new.bytes())
        .take_while(|(a, b)| a == b)
        .count();
    let suffix = old
        .bytes()
        .rev()
        .zip(new.bytes().rev())
        .take_while(|(a, b)| a == b)
        .count();
    if 2 * (prefix + suffix) >= old.len().max(new.len()) {
        return true;
    }
    let (old_lines, new_lines) = (old.lines().count(), new.lines().count());
    2 * lines_also_in(new, old) > new_lines
        || (old_lines > 1 && lines_also_in(old, new) == old_lines)
}

/// How many lines of `text` are lines of `other` too.
fn lines_also_in(text: &str, other: &str) -> usize {
    let known: rustc_hash::FxHashSet<&str> = other.lines().collect();
    text.lines().filter(|line| known.contains(line)).count()
}
