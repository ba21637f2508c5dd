//! What can happen to the store.
//!
//! A `gesture` is the number of a drag or of a burst of keystrokes. All the changes of one gesture
//! are undone together.

use super::{Arrival, Risk, Screen, Tab, Toast};
use crate::job::{Analyze, Reply};
use wheeler::Error;
use wheeler::internal::figure::Point;
use wheeler::internal::format::Choice;
use wheeler::internal::lesson::document::{Document, Edit, Input, Transform};

pub(crate) enum Action {
    /// The user followed a link, went back or forward, or picked saved work.
    Navigate(Arrival),
    /// Opens a document that is not kept anywhere yet.
    OpenDocument(Document),
    /// A file with this name is being read.
    StartImport(String),
    AbandonImport,

    EditDrawing {
        edit: Edit,
        gesture: Option<u32>,
    },
    EditText {
        text: String,
        gesture: u32,
    },
    ReorderAlphabet {
        order: Vec<String>,
        gesture: Option<u32>,
    },
    SetDescription {
        title: String,
        note: String,
        gesture: u32,
    },
    /// A tidy layout has come. It is dropped if the input has changed meanwhile.
    ApplyLayout {
        input: Input,
        positions: Vec<Point>,
    },
    /// Another reading of the same text; `None` goes back to detection.
    ReadAs(Option<Choice>),
    /// Asks for another automaton in place of the present one. Any edit meanwhile cancels that.
    Transform(Transform),
    CancelTransform,
    ReceiveTransform {
        transform: Transform,
        result: Result<Document, Error>,
    },
    Undo,
    Redo,
    /// The work has been kept as well as it can be.
    SetRisk(Option<Risk>),

    /// The worker has something to say about `input`. It is dropped if that is no longer the input.
    ReceiveReply {
        input: Input,
        reply: Reply<Analyze>,
    },
    Cancel,
    Retry,

    SelectTab(Tab),
    OpenScreen(Screen),
    CloseScreen,
    ShowToast(Toast),
    DismissToast,
    /// The word to try has been typed.
    SetWord(String),
    /// So many of that word's symbols are read.
    StepWord(usize),
    SetPattern(String),
}

impl Action {
    pub fn say(text: impl Into<String>) -> Self {
        Action::ShowToast(Toast {
            text: text.into(),
            offer: None,
        })
    }
}
