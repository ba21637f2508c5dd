//! The student's worksheet: it is saved at each change, and handed to a worker to be marked.

use std::cell::RefCell;
use std::rc::Rc;

use wheeler::internal::Result;
use wheeler::internal::lesson::document::{Standing, Worksheet};
use wheeler::internal::lesson::exercise::{Attempt, Marking};
use yew::prelude::*;

use super::{Mode, Notebook};
use crate::job::Mark;
use crate::runner::{Runner, use_runner};
use crate::store::{Action, Dispatcher, use_dispatch};
use crate::widgets::sentence;

#[derive(Clone)]
pub(super) struct Desk {
    /// As of the latest render.
    pub sheet: Worksheet,
    /// As of now, which differs when a marking comes in.
    live: Rc<RefCell<Worksheet>>,
    fragment: AttrValue,
    is_kept: bool,
    store: Dispatcher,
    runner: Runner,
    redraw: UseForceUpdateHandle,
}

#[hook]
pub(super) fn use_desk(fragment: &AttrValue, mode: Mode) -> Desk {
    let is_kept = mode == Mode::Kept;
    let live = use_mut_ref(|| {
        let stored = Worksheet::load(&Notebook, fragment).filter(|_| is_kept);
        stored.unwrap_or_default()
    });
    let mut sheet = live.borrow().clone();
    if mode == Mode::Revealed && !sheet.is_finished() {
        sheet.give_up();
    }
    Desk {
        sheet,
        live,
        fragment: fragment.clone(),
        is_kept,
        store: use_dispatch(),
        runner: use_runner(),
        redraw: use_force_update(),
    }
}

impl Desk {
    /// Whether the student has given up, and has given no right answer since.
    pub fn shows_solution(&self) -> bool {
        self.sheet.standing == Standing::GivenUp && self.sheet.reason.is_empty()
    }

    /// A callback that changes the worksheet.
    pub fn on<E>(&self, change: impl Fn(&mut Worksheet, E) + 'static) -> Callback<E> {
        let desk = self.clone();
        Callback::from(move |event| desk.change(|sheet| change(sheet, event)))
    }

    fn change(&self, change: impl FnOnce(&mut Worksheet)) {
        let mut sheet = self.live.borrow_mut();
        // Another tab may have this exercise open. Its tries count too.
        if self.is_kept
            && let Some(stored) = Worksheet::load(&Notebook, &self.fragment)
        {
            sheet.effort = stored.effort;
        }
        change(&mut sheet);
        if self.is_kept {
            sheet.save(&Notebook, &self.fragment);
        }
        drop(sheet);
        self.redraw.force_update();
    }

    /// A callback that changes the answer. What was said about the last one no longer holds.
    pub fn on_edit<E>(&self, change: impl Fn(&mut Worksheet, E) + 'static) -> Callback<E> {
        let runner = self.runner.clone();
        self.on(move |sheet, event| {
            change(sheet, event);
            runner.withdraw();
            sheet.reopen();
        })
    }

    /// A callback that has `attempt` marked. There is none once the exercise is finished.
    pub fn check<E>(&self, attempt: Attempt) -> Option<Callback<E>> {
        if self.sheet.is_finished() {
            return None;
        }
        let desk = self.clone();
        Some(Callback::from(move |_| desk.send(attempt.clone())))
    }

    fn send(&self, attempt: Attempt) {
        self.change(Worksheet::reopen);
        let job = Mark {
            fragment: self.fragment.to_string(),
            attempt: attempt.clone(),
        };
        // The runner keeps this callback, which therefore must not keep the runner.
        let desk = Desk {
            runner: Runner::default(),
            ..self.clone()
        };
        let done = move |result: Result<Marking>| match result {
            Ok(marking) => desk.change(|sheet| {
                if sheet.standing != Standing::GivenUp {
                    sheet.take_marking(attempt.clone(), marking);
                }
            }),
            Err(error) => desk.store.dispatch(Action::say(format!(
                "This answer could not be marked. {}",
                sentence(&error)
            ))),
        };
        self.runner.run(job, done.into());
    }

    /// A callback that tells the student something.
    pub fn say(&self) -> Callback<String> {
        self.store.callback(Action::say)
    }
}
