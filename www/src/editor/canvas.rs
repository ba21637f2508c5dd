//! What the editor knows that the document does not: the selection, the mode and the gesture.

use wheeler::internal::figure::Point;
use wheeler::internal::lesson::document::Selection;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Mode {
    #[default]
    Normal,
    /// Picking the two ends of a transition. The first may be picked already.
    Connect { from: Option<usize> },
    /// Each pick adds to the selection, and a drag on the canvas draws a box.
    Several,
}

/// A state or an edge, by its index in the drawing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Item {
    State(usize),
    Edge(usize),
}

/// What a drag does.
#[derive(Clone, PartialEq)]
pub(super) enum Drag {
    Pan,
    Marquee,
    /// The state under the pointer is first.
    Move(Vec<Moving>),
    Link {
        from: usize,
    },
    Bend {
        edge: usize,
    },
}

/// A state that is being dragged, and where it was at the press.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Moving {
    pub state: usize,
    pub origin: Point,
}

/// A pointer that is down. It is a tap until it has gone far enough to be a drag.
#[derive(Clone)]
pub(super) struct Gesture {
    pub drag: Drag,
    /// All its edits are undone together under this number.
    pub number: u32,
    pub pressed: Option<Item>,
    pub origin: Point,
    pub pointer: Point,
    pub is_drag: bool,
}

/// A tap that a second one could make a double tap.
#[derive(Clone, Copy)]
pub(super) struct Tap {
    pub time_ms: f64,
    pub at: Point,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PromptTarget {
    Name { state: usize },
    Label { from: usize, to: usize },
}

/// A name or a label that is being typed.
#[derive(Clone, PartialEq)]
pub(super) struct Prompt {
    pub target: PromptTarget,
    /// The accessible name of the field.
    pub label: String,
    pub text: String,
    /// Whether typing replaces the text, or adds to it.
    pub replaces: bool,
}

#[derive(Clone, Default)]
pub(super) struct Canvas {
    pub selection: Selection,
    pub mode: Mode,
    pub prompt: Option<Prompt>,
    pub gesture: Option<Gesture>,
    pub last_tap: Option<Tap>,
    /// A selector for what to focus after the next render.
    pub focus: Option<String>,
}

impl From<Item> for Selection {
    fn from(item: Item) -> Self {
        let mut selection = Selection::default();
        match item {
            Item::State(state) => selection.states.insert(state),
            Item::Edge(edge) => selection.edges.insert(edge),
        };
        selection
    }
}

/// A selection, as the items that the editor shows.
pub(super) trait Items {
    fn has(&self, item: Item) -> bool;
    fn toggle(&mut self, item: Item);
    /// The selected item, if there is just one.
    fn only(&self) -> Option<Item>;
}

impl Items for Selection {
    fn has(&self, item: Item) -> bool {
        match item {
            Item::State(state) => self.states.contains(&state),
            Item::Edge(edge) => self.edges.contains(&edge),
        }
    }

    fn toggle(&mut self, item: Item) {
        let (set, index) = match item {
            Item::State(state) => (&mut self.states, state),
            Item::Edge(edge) => (&mut self.edges, edge),
        };
        if !set.remove(&index) {
            set.insert(index);
        }
    }

    fn only(&self) -> Option<Item> {
        match (self.states.first(), self.edges.first()) {
            _ if self.len() != 1 => None,
            (Some(&state), _) => Some(Item::State(state)),
            (_, edge) => edge.map(|&edge| Item::Edge(edge)),
        }
    }
}

impl Canvas {
    pub fn is_connecting(&self) -> bool {
        matches!(self.mode, Mode::Connect { .. })
    }

    /// The gesture, once it is a drag.
    pub fn drag(&self) -> Option<&Gesture> {
        self.gesture.as_ref().filter(|gesture| gesture.is_drag)
    }

    /// Selects just this, and goes back to the normal mode.
    pub fn select(&mut self, selection: Selection) {
        self.selection = selection;
        self.mode = Mode::Normal;
    }

    /// `None` is the canvas itself.
    pub fn focus_on(&mut self, item: Option<Item>) {
        self.focus = Some(match item {
            Some(Item::State(state)) => format!("[data-node='{state}']"),
            Some(Item::Edge(edge)) => format!("[data-edge='{edge}']"),
            None => "svg".into(),
        });
    }
}
