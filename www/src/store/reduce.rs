//! How each action changes the store.

use std::rc::Rc;

use yew::Reducible;

use super::action::Action;
use super::state::{Progress, Status, Store};
use super::work::Work;
use crate::job::{self, Analyze, Reply};
use wheeler::Stage;
use wheeler::internal::explain::scene::{Finding, Sorting};
use wheeler::internal::lesson::document::Edit;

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
                self.screen = arrival.screen;
                self.pattern = arrival.pattern;
                self.embed = arrival.embed;
                self.exercise = arrival.exercise;
                self.refusal = arrival.refusal;
            }
            Action::OpenDocument(document) => self.open_document(document),
            Action::StartImport(name) => {
                self.importing = Some(name);
                self.screen = None;
            }
            Action::AbandonImport => self.importing = None,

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
            Action::SetWord(word) => {
                self.word = word;
                self.symbols_read = None;
            }
            Action::StepWord(count) => self.symbols_read = Some(count),
            Action::SetPattern(pattern) => self.pattern = pattern,
        }
    }

    pub(super) fn open(&mut self, work: Work) {
        self.history.record(work, None);
        self.openings += 1;
        self.note_replacement();
        self.screen = None;
        self.toast = None;
        self.importing = None;
        self.word.clear();
        self.pattern.clear();
    }

    /// Another document has taken the place of the present one.
    pub(super) fn note_replacement(&mut self) {
        self.replacements += 1;
        self.note_step();
        self.refusal = None;
        self.exercise = None;
    }

    fn cancel(&mut self) {
        if self.importing.take().is_none() {
            self.progress = Some(Progress::new(self.input().clone(), Status::Cancelled));
        }
    }

    /// Takes in a reply about the present input.
    fn receive(&mut self, reply: Reply<Analyze>) {
        let mut progress = match self.progress.take() {
            Some(progress) if progress.input == *self.input() => progress,
            _ => Progress::new(self.input().clone(), Status::Working(Stage::Read)),
        };
        // The same input is analysed again to get its drawing back. The result stands meanwhile.
        let is_ready = progress.status == Status::Ready;
        match reply {
            Reply::Stage(stage) if !is_ready => progress.status = Status::Working(stage),
            Reply::News(job::Finding::Verdict(summary)) => progress.early_verdict = Some(summary),
            Reply::News(job::Finding::Drawn(None)) => progress.is_undrawable = true,
            Reply::News(job::Finding::Drawn(Some(drawing))) if !self.document().drawn => {
                let mut work = self.work().clone();
                work.document.drawing = drawing;
                work.document.drawn = true;
                self.history.amend(work);
            }
            Reply::News(job::Finding::Scene(scene)) => {
                progress.status = Status::Ready;
                self.scene = Some(scene.into());
            }
            Reply::News(job::Finding::Sorting(sorting)) => {
                progress.has_sorting = true;
                self.sorting = Some(sorting.into());
            }
            Reply::Done(Ok(wheeler_dfa_states)) => {
                progress.wheeler_dfa_states = wheeler_dfa_states;
            }
            Reply::Done(Err(error)) if !is_ready => progress.status = Status::Failed(error),
            // A failure after the scene takes nothing back.
            Reply::Done(Err(error)) if !progress.has_sorting => {
                progress.has_sorting = true;
                self.sorting = Some(Rc::new(Sorting {
                    finding: Finding::Unknown(error.cause),
                    picture: None,
                    order: Vec::new(),
                }));
            }
            _ => {}
        }
        self.progress = Some(progress);
    }
}
