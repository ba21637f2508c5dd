//! What the workers have found. The latest results stay while new ones are on their way, so that
//! nothing flickers. Each names the input that it is about, so none passes for a current one.

use std::rc::Rc;

use wheeler::internal::explain::automaton::{Explanation, Finding, Sorting};
use wheeler::internal::explain::language::Views;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::explain::search::Search;
use wheeler::internal::explain::{Summary, Timeline};
use wheeler::internal::lesson::document::{Drawing, Input, Topic};
use wheeler::{Error, Stage, State};

use super::{Screen, Store};
use crate::job::{self, Analyze, Reply};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Status {
    Blank,
    Working(Stage),
    /// The scene has come.
    Ready,
    Failed(Error),
    Cancelled,
}

/// How far the analysis of one input has come.
#[derive(Clone)]
pub(super) struct Progress {
    input: Input,
    status: Status,
    /// The stage in words, with how far it is.
    doing: Option<String>,
    is_undrawable: bool,
    /// The verdict, if it came ahead of the scene.
    early_verdict: Option<Summary>,
    has_sorting: bool,
    /// Whether the worker is free for the tabs.
    is_done: bool,
}

impl Progress {
    pub fn new(input: Input, status: Status) -> Self {
        Progress {
            input,
            status,
            doing: None,
            is_undrawable: false,
            early_verdict: None,
            has_sorting: false,
            is_done: false,
        }
    }
}

/// How a job about `input` ended.
pub(crate) struct Answered<T> {
    pub input: Input,
    pub result: Result<Rc<T>, Error>,
}

impl<T> Clone for Answered<T> {
    fn clone(&self) -> Self {
        Answered {
            input: self.input.clone(),
            result: self.result.clone(),
        }
    }
}

impl<T> Answered<T> {
    /// The answer, whichever input it is about.
    pub fn latest(answered: &Option<Self>) -> Option<&T> {
        answered.as_ref()?.result.as_deref().ok()
    }
}

/// What each tab needs besides the analysis. It is asked for when the tab is open.
#[derive(Clone, Default)]
pub(crate) struct Explanations {
    pub language: Option<Answered<Timeline<Views>>>,
    pub automaton: Option<Answered<Explanation>>,
    pub search: Option<Answered<Search>>,
    /// Counts the changes, for a component to select.
    pub version: u32,
}

/// One of the [`Explanations`].
pub(crate) enum Explained {
    Language(Answered<Timeline<Views>>),
    Automaton(Answered<Explanation>),
    Search(Answered<Search>),
}

impl Store {
    /// The progress on the present input, unless something else has the page's attention.
    fn current_progress(&self) -> Option<&Progress> {
        if self.refusal.is_some() || self.importing.is_some() {
            return None;
        }
        self.progress
            .as_ref()
            .filter(|progress| progress.input == *self.input())
    }

    /// How the analysis of the present document stands.
    pub fn status(&self) -> Status {
        if let Some(refusal) = &self.refusal {
            return Status::Failed(refusal.clone());
        }
        if self.importing.is_none() && self.input().is_blank() {
            return Status::Blank;
        }
        match self.current_progress() {
            Some(progress) => progress.status.clone(),
            None => Status::Working(Stage::Read),
        }
    }

    /// What the user is waiting for, in words.
    pub fn doing(&self) -> Option<String> {
        if let Some(name) = &self.importing {
            return Some(format!("Opening {name}…"));
        }
        let Status::Working(stage) = self.status() else {
            return None;
        };
        let told = self
            .current_progress()
            .and_then(|progress| progress.doing.clone());
        Some(told.unwrap_or_else(|| format!("{}…", stage.title())))
    }

    /// The scene, if it is that of the present document.
    pub fn current(&self) -> Option<&Rc<Scene>> {
        self.scene
            .as_ref()
            .filter(|_| self.status() == Status::Ready)
    }

    /// The verdict on the present document, as soon as it is known.
    pub fn verdict(&self) -> Option<&Summary> {
        match self.status() {
            Status::Ready => Some(&self.scene.as_ref()?.summary),
            Status::Working(_) => self.current_progress()?.early_verdict.as_ref(),
            _ => None,
        }
    }

    /// Whether the present automaton is itself Wheeler, once that is known. It may be known though
    /// the language is past a limit.
    pub fn current_sorting(&self) -> Option<&Rc<Sorting>> {
        self.sorting.as_ref().filter(|_| {
            self.current_progress()
                .is_some_and(|progress| progress.has_sorting)
        })
    }

    /// The answer, if it is about the present input.
    pub fn current_answer<'a, T>(&self, answered: &'a Option<Answered<T>>) -> Option<&'a T> {
        let is_current = answered.as_ref()?.input == *self.input();
        Answered::latest(answered).filter(|_| is_current)
    }

    /// Whether the results are those of an earlier document, with no new ones on their way.
    pub fn is_stale(&self) -> bool {
        !matches!(self.status(), Status::Ready | Status::Working(_))
    }

    /// Whether the open tab has all its answers about the present document.
    pub fn is_up_to_date(&self) -> bool {
        let progress = self.current_progress();
        progress.is_some_and(|progress| progress.is_done && progress.status == Status::Ready)
            && self.wanted_topic().is_none()
    }

    pub fn is_undrawable(&self) -> bool {
        self.current_progress()
            .is_some_and(|progress| progress.is_undrawable)
    }

    /// The order that the user has dragged the present automaton's states into.
    pub fn own_order(&self) -> Option<&[State]> {
        let (sorting, order) = self.dragged.as_ref()?;
        Rc::ptr_eq(sorting, self.sorting.as_ref()?).then_some(order)
    }

    /// The tab whose explanation the worker should find next: the open one, and for Export all.
    pub fn wanted_topic(&self) -> Option<Topic> {
        let progress = self
            .current_progress()
            .filter(|progress| progress.is_done)?;
        let explained = &self.explanations;
        let is_about = |input: Option<&Input>| input == Some(self.input());
        let is_missing = |topic: &Topic| match topic {
            Topic::Language => {
                progress.status == Status::Ready
                    && !is_about(explained.language.as_ref().map(|it| &it.input))
            }
            Topic::Automaton => {
                progress.has_sorting && !is_about(explained.automaton.as_ref().map(|it| &it.input))
            }
            Topic::Search => {
                let pattern = self
                    .current_answer(&explained.search)
                    .map(|search| &search.pattern);
                let is_outrun = pattern.is_some_and(|pattern| *pattern != self.viewpoint.pattern);
                progress.has_sorting
                    && (is_outrun || !is_about(explained.search.as_ref().map(|it| &it.input)))
            }
        };
        // An input that is opened again is analysed again for its drawing, and that comes first.
        let awaits_drawing =
            !self.document().drawn && !progress.is_undrawable && progress.status == Status::Ready;
        if awaits_drawing || self.exercise.is_some() {
            return None;
        }
        let is_small = self
            .sorting
            .as_ref()
            .is_some_and(|sorting| sorting.picture.is_some());
        let others = Topic::ALL
            .into_iter()
            .filter(|_| self.screen == Some(Screen::Export) && is_small);
        [self.viewpoint.topic]
            .into_iter()
            .chain(others)
            .find(is_missing)
    }

    /// A large file takes long, and the results of another input would stand in for it meanwhile.
    pub(super) fn forget_results_for_a_large_file(&mut self) {
        let Some(file) = &self.input().attachment else {
            return;
        };
        let is_about_it = |progress: &Progress| progress.input.attachment.as_ref() == Some(file);
        if self.progress.as_ref().is_some_and(is_about_it) {
            return;
        }
        self.progress = None;
        self.scene = None;
        self.sorting = None;
        self.reading = None;
        self.explanations = Explanations {
            version: self.explanations.version + 1,
            ..Explanations::default()
        };
    }

    pub(super) fn receive_explanation(&mut self, explained: Explained) {
        let explanations = &mut self.explanations;
        explanations.version += 1;
        match explained {
            Explained::Language(answered) => explanations.language = Some(answered),
            Explained::Automaton(answered) => explanations.automaton = Some(answered),
            Explained::Search(answered) => explanations.search = Some(answered),
        }
    }

    /// Takes in a reply of the analysis of the present input.
    pub(super) fn receive(&mut self, reply: Reply<Analyze>) {
        let mut progress = match self.progress.take() {
            Some(progress) if progress.input == *self.input() => progress,
            _ => Progress::new(self.input().clone(), Status::Working(Stage::Read)),
        };
        // The same input is analysed again to get its drawing back. The result stands meanwhile.
        let is_ready = progress.status == Status::Ready;
        progress.is_done = matches!(reply, Reply::Done(_));
        match reply {
            Reply::Progress(told) if !is_ready => {
                progress.status = Status::Working(told.stage);
                progress.doing = Some(told.to_string());
            }
            Reply::News(finding) => self.receive_finding(finding, &mut progress),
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
            Reply::Progress(_) | Reply::Done(_) => {}
        }
        self.progress = Some(progress);
    }

    /// A graph of strings that is too large to draw still has the drawing of an earlier input. Stored
    /// with that of a minimum DFA, the strings would open as their own minimum DFA.
    fn drop_misleading_drawing(&mut self) {
        let reading = self.reading.as_ref();
        let is_graph_of_strings = reading.is_some_and(|it| it.has_choices() && !it.is_made_up);
        if is_graph_of_strings && self.document().drawing.may_be_of_minimum_dfa() {
            let mut work = self.work().clone();
            work.document.drawing = Drawing::default();
            self.history.amend(work);
        }
    }

    fn receive_finding(&mut self, finding: job::Finding, progress: &mut Progress) {
        match finding {
            job::Finding::Read(reading) => self.reading = Some(reading),
            job::Finding::Verdict(summary) => progress.early_verdict = Some(summary),
            job::Finding::Drawn(None) => {
                progress.is_undrawable = true;
                self.drop_misleading_drawing();
            }
            job::Finding::Drawn(Some(_)) if self.document().drawn => {}
            job::Finding::Drawn(Some(drawing)) => {
                let mut work = self.work().clone();
                work.document.drawing = drawing;
                work.document.drawn = true;
                self.history.amend(work);
            }
            job::Finding::Scene(scene) => {
                progress.status = Status::Ready;
                self.scene = Some(scene);
            }
            job::Finding::Sorting(sorting) => {
                progress.has_sorting = true;
                self.sorting = Some(sorting);
            }
        }
    }
}
