//! A document, and where it is kept.

use wheeler::internal::lesson::document::{Document, Example};

/// An untitled text is a scrap if it is no longer than this, in bytes, or if it took no more
/// keystrokes and pastes than this.
const LONGEST_SCRAP: usize = 60;
const MOST_CHANGES_OF_SCRAP: u32 = 8;

#[derive(Clone, PartialEq)]
pub(crate) struct Work {
    pub document: Document,
    pub home: Home,
    /// The example that the document still is.
    pub example: Option<&'static Example>,
}

/// Where a document can be found again.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Home {
    /// A fragment, which may be empty. The document has not been edited since, and needs no saving.
    Link(String),
    /// A slot of the browser's storage.
    Slot(Own),
}

/// A piece of the user's own work, through all its edits.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Own {
    /// What the shelf calls it.
    pub name: String,
    pub is_edit_of_link: bool,
    /// How often its text was changed. `None` if there is more to it than typing: it was opened, or
    /// drawn on.
    pub text_changes: Option<u32>,
}

impl Own {
    pub fn opened(name: String) -> Self {
        Own {
            name,
            is_edit_of_link: false,
            text_changes: None,
        }
    }
}

impl Home {
    pub fn own(&self) -> Option<&Own> {
        match self {
            Home::Link(_) => None,
            Home::Slot(own) => Some(own),
        }
    }

    /// What the address says while the work is on screen.
    pub fn fragment(&self) -> &str {
        match self {
            Home::Link(fragment) => fragment,
            Home::Slot(_) => "",
        }
    }

    /// Whether both are homes of one piece of work.
    pub fn is_same(&self, other: &Home) -> bool {
        match (self, other) {
            (Home::Slot(own), Home::Slot(other)) => own.name == other.name,
            _ => self == other,
        }
    }
}

impl Work {
    pub fn opened(document: Document, name: String) -> Self {
        Work {
            document,
            home: Home::Slot(Own::opened(name)),
            example: None,
        }
    }

    /// Whether it is a text that was only tried out: a short one, or one that was just pasted.
    pub fn is_scrap(&self) -> bool {
        let Some(changes) = self.home.own().and_then(|own| own.text_changes) else {
            return false;
        };
        let is_short = self.document.source.text.len() <= LONGEST_SCRAP;
        !self.document.is_described() && (is_short || changes <= MOST_CHANGES_OF_SCRAP)
    }
}

/// How the user could lose work.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Risk {
    /// Neither the shelf nor the tab's history has the present work.
    NothingKept,
    /// Only the tab's history has it.
    NoRoom,
    Discarded,
    /// Work that was on screen earlier is not on the shelf.
    NoRoomForEarlier,
    /// Only the shelf has the present work.
    NoHistory,
    /// The bytes of a large input will go with the page.
    LargeInput,
}
