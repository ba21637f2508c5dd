//! What can happen to the store.
//!
//! A `gesture` is the number of a drag or of a burst of keystrokes. All the changes of one gesture
//! are undone together.

use super::{Arrival, Explained, Risk, Screen, Tab, Toast};
use crate::job::{Analyze, Files, Reply};
use wheeler::Error;
use wheeler::State;
use wheeler::graph::GraphKind;
use wheeler::internal::explain::Position;
use wheeler::internal::figure::Point;
use wheeler::internal::format::Choice;
use wheeler::internal::lesson::Place;
use wheeler::internal::lesson::document::{Document, Edit, Input, Topic, Transform};

// An action lives only until the store takes it, so its size costs nothing.
#[cfg_attr(target_pointer_width = "64", expect(clippy::large_enum_variant))]
pub(crate) enum Action {
    /// The user followed a link, went back or forward, or picked saved work.
    Navigate(Arrival),
    /// Opens a document that is not kept anywhere yet.
    OpenDocument(Document),
    /// A file with this name is being read.
    StartImport(String),
    AbandonImport,

    OpenLesson(Place),
    /// Another slide of the open lesson, or its text after an edit.
    TurnTo(Place),
    LeaveLesson,
    MarkHandIns(Files),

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
    ChooseGraph(GraphKind),
    Undo,
    Redo,
    /// The work has been kept as well as it can be.
    SetRisk(Option<Risk>),

    /// The worker has something to say about `input`. It is dropped if that is no longer the input.
    ReceiveReply {
        input: Input,
        reply: Reply<Analyze>,
    },
    ReceiveExplanation(Explained),
    Cancel,
    Retry,

    SelectTab(Tab),
    OpenScreen(Screen),
    CloseScreen,
    ShowToast(Toast),
    DismissToast,

    SelectTopic(Topic),
    /// The timeline of the open tab has been moved.
    MoveTimeline(Position),
    /// The states have been dragged into an order; `None` sorts them again.
    OrderStates(Option<Vec<State>>),
    Conceal(bool),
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
