//! How each action changes the store.

use std::rc::Rc;

use yew::Reducible;

use super::action::Action;
use super::results::{Progress, Status};
use super::state::{Screen, Store};
use super::work::{Home, Work};
use wheeler::internal::explain::Position;
use wheeler::internal::lesson::document::{Edit, GraphChoice, Topic, Viewpoint};

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Store::clone(&self);
        next.version += 1;
        next.apply(action);
        next.into()
    }
}

impl Store {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Navigate(arrival) => {
                self.open(arrival.work);
                self.viewpoint = arrival.viewpoint;
                self.embed = arrival.embed;
                self.exercise = arrival.exercise;
                self.lesson = arrival.lesson;
                self.refusal = arrival.refusal;
            }
            Action::OpenDocument(document) => self.open_document(document),
            Action::StartImport(name) => {
                self.importing = Some(name);
                self.screen = None;
            }
            Action::AbandonImport => self.importing = None,

            Action::OpenLesson(place) => {
                self.open_copy_at(place.fragment());
                self.lesson = Some(place);
            }
            Action::TurnTo(place) => self.lesson = Some(place),
            Action::LeaveLesson => self.open_copy_at(String::new()),
            Action::MarkHandIns(files) => {
                self.hand_ins = files;
                self.screen = Some(Screen::Marks);
            }

            Action::EditDrawing { edit, gesture } => self.edit_drawing(&edit, gesture),
            Action::EditText { text, gesture } => self.edit_text(&text, gesture),
            Action::ReorderAlphabet { order, gesture } => {
                self.change(self.document().reordered(order), gesture);
            }
            Action::SetDescription {
                title,
                note,
                gesture,
            } => {
                let mut document = self.document().clone();
                document.title = title;
                document.note = note;
                self.change(document, Some(gesture));
            }
            Action::ApplyLayout { input, positions } => {
                if input == *self.input() {
                    self.edit_drawing(&Edit::Arrange(positions), None);
                }
            }
            Action::ReadAs(choice) => self.change(self.document().read_as(choice), None),
            Action::Transform(transform) => self.transforming = Some(transform),
            Action::CancelTransform => self.transforming = None,
            Action::ReceiveTransform { transform, result } => {
                if self.transforming.take_if(|it| *it == transform).is_some() {
                    self.receive_transform(result);
                }
            }
            Action::ChooseGraph(kind) => {
                let mut document = self.document().clone();
                document.source.graph = GraphChoice::Chosen(kind);
                document.drawn = false;
                self.change(document, None);
            }
            Action::Undo => {
                self.history.undo();
                self.note_replacement();
            }
            Action::Redo => {
                self.history.redo();
                self.note_replacement();
            }
            Action::SetRisk(risk) => self.risk = risk,

            Action::ReceiveReply { input, reply } => {
                if input == *self.input() {
                    self.receive(reply);
                }
            }
            Action::ReceiveExplanation(explained) => self.receive_explanation(explained),
            Action::Cancel => self.cancel(),
            Action::Retry => {
                self.progress = None;
                self.refusal = None;
                self.retries += 1;
            }

            Action::SelectTab(tab) => self.tab = tab,
            Action::OpenScreen(screen) => self.screen = Some(screen),
            Action::CloseScreen => self.screen = None,
            Action::ShowToast(toast) => self.toast = Some(toast),
            Action::DismissToast => self.toast = None,

            Action::SelectTopic(topic) => self.viewpoint.topic = topic,
            Action::MoveTimeline(position) => {
                self.viewpoint.set_position(self.viewpoint.topic, position)
            }
            Action::OrderStates(order) => self.dragged = self.sorting.clone().zip(order),
            Action::Conceal(is_concealed) => self.is_concealed = is_concealed,
            Action::SetPattern(pattern) => {
                self.viewpoint.pattern = pattern;
                self.viewpoint.set_position(Topic::Search, Position::Answer);
            }
        }
    }

    pub(super) fn open(&mut self, work: Work) {
        self.history.record(work, None);
        self.openings += 1;
        self.note_replacement();
        self.screen = None;
        self.toast = None;
        self.importing = None;
        let topic = self.viewpoint.topic;
        self.viewpoint = Viewpoint::default();
        self.viewpoint.topic = topic;
    }

    /// Gives the present document another address, and so another entry of the tab's history.
    fn open_copy_at(&mut self, fragment: String) {
        self.open(Work {
            home: Home::Link(fragment),
            ..self.work().clone()
        });
    }

    /// Another document has taken the place of the present one.
    pub(super) fn note_replacement(&mut self) {
        self.replacements += 1;
        self.forget_results_for_a_large_file();
        self.note_step();
        self.refusal = None;
        self.exercise = None;
        self.lesson = None;
    }

    fn cancel(&mut self) {
        if self.importing.take().is_none() {
            self.progress = Some(Progress::new(self.input().clone(), Status::Cancelled));
        }
    }
}
