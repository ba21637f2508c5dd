//! How the document changes, and which piece of work each change belongs to.

use super::Action;
use super::state::Store;
use super::work::{Home, Own, Work};
use crate::widgets::sentence;
use wheeler::Error;
use wheeler::internal::lesson::document::{Document, Drawing, Edit};

impl Store {
    fn new_name(&self) -> String {
        format!("{}-{}", self.nonce, self.version)
    }

    /// Opens a document in a slot of its own, so that saving it overwrites nothing.
    pub(super) fn open_document(&mut self, document: Document) {
        self.open(Work::opened(document, self.new_name()));
    }

    /// Work that begins with an edit of what is on screen.
    fn begun(&self) -> Own {
        Own {
            name: self.new_name(),
            is_edit_of_link: self.work().home.own().is_none(),
            text_changes: Some(0),
        }
    }

    /// Records an edit. The first edit of a linked document gives it a slot, and ends its exercise.
    pub(super) fn change(&mut self, document: Document, gesture: Option<u32>) {
        self.change_by(document, gesture, |changes| Some(changes + 1));
    }

    /// `count` gives [`Own::text_changes`] from what it was.
    fn change_by(
        &mut self,
        document: Document,
        gesture: Option<u32>,
        count: fn(u32) -> Option<u32>,
    ) {
        self.refusal = None;
        if document == *self.document() {
            return;
        }
        let before = self.work();
        let mut own = before.home.own().cloned().unwrap_or_else(|| self.begun());
        own.text_changes = own.text_changes.and_then(count);
        let work = Work {
            example: before.example.filter(|_| document.source == *self.input()),
            document,
            home: Home::Slot(own),
        };
        self.history.record(work, gesture);
        self.exercise = None;
        self.note_step();
    }

    pub(super) fn edit_drawing(&mut self, edit: &Edit, gesture: Option<u32>) {
        if !self.document().drawn {
            return;
        }
        let document = match self.document().edited(edit) {
            Ok(document) => document,
            Err(error) => return self.apply(Action::say(sentence(&error))),
        };
        let remark = remark_on(edit, &self.document().drawing, &document.drawing);
        self.change_by(document, gesture, |_| None);
        if let Some(remark) = remark {
            self.apply(Action::say(remark));
        }
    }

    /// Ends what was about the document as it stood: a transform, and a message that offers nothing.
    pub(super) fn note_step(&mut self) {
        self.transforming = None;
        self.toast.take_if(|toast| toast.offer.is_none());
    }

    /// The automaton that was transformed stays in its own slot.
    pub(super) fn receive_transform(&mut self, result: Result<Document, Error>) {
        match result {
            Ok(document) => {
                self.displace(document, None);
                self.note_replacement();
            }
            Err(error) => self.apply(Action::say(sentence(&error))),
        }
    }

    /// Begins new work with `document`, and leaves the present work in its own slot.
    fn displace(&mut self, document: Document, gesture: Option<u32>) {
        let work = Work {
            document,
            home: Home::Slot(self.begun()),
            example: None,
        };
        self.history.end_gesture();
        self.history.record(work, gesture);
        self.refusal = None;
        self.note_step();
    }

    pub(super) fn edit_text(&mut self, text: &str, gesture: u32) {
        // A text that is erased key by key is displaced as it was before the first key.
        let before = self.history.before();
        if text.trim().is_empty()
            && self.history.is_made_by(gesture)
            && before.is_some_and(|before| before.home.is_same(&self.work().home))
            && before.is_some_and(|before| before.document.is_displaced_by(text))
        {
            self.history.undo();
        }

        let typed = self.document().typed(text);
        let is_more_than_typed = self
            .work()
            .home
            .own()
            .is_some_and(|own| own.text_changes.is_none());
        let is_displaced = self.document().is_displaced_by(text)
            || (is_more_than_typed && self.document().is_replaced_by(text));
        if is_displaced {
            self.displace(typed, Some(gesture));
        } else {
            self.change(typed, Some(gesture));
        }
    }
}

/// What may surprise in an edit of the drawing.
fn remark_on(edit: &Edit, before: &Drawing, after: &Drawing) -> Option<String> {
    match edit {
        Edit::Delete(_) => {
            let start = after.new_start(before)?;
            Some(format!(
                "The start state is deleted, so {start} is the start. To choose another, select it \
                 and press Start."
            ))
        }
        Edit::Label { .. } if long_symbol(before).is_none() => {
            let symbol = long_symbol(after)?;
            Some(format!(
                "“{symbol}” is one symbol. For a choice of letters, put commas between them."
            ))
        }
        _ => None,
    }
}

fn long_symbol(drawing: &Drawing) -> Option<&String> {
    let mut symbols = drawing.edges.iter().flat_map(|edge| &edge.symbols);
    symbols.find(|symbol| symbol.chars().count() > 1)
}
