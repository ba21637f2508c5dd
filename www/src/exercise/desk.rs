//! The student's worksheet: it is saved at each change, and handed to a worker to be marked.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::browser::Local;
use crate::job::Mark;
use crate::runner::{Runner, use_runner};
use crate::store::{Action, Handle};
use crate::widgets::sentence;
use wheeler::Error;
use wheeler::internal::lesson::document::{Standing, Worksheet};
use wheeler::internal::lesson::exercise::{Attempt, Marking};

#[derive(Clone)]
pub(super) struct Desk {
    /// As of the latest render.
    pub sheet: Worksheet,
    /// As of now, which differs when a marking comes in.
    live: Rc<RefCell<Worksheet>>,
    fragment: Rc<str>,
    store: Handle,
    runner: Runner,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Desk {
    fn eq(&self, other: &Self) -> bool {
        self.sheet == other.sheet && self.fragment == other.fragment
    }
}

#[hook]
pub(super) fn use_desk(store: &Handle, fragment: &str) -> Desk {
    let live = use_mut_ref(|| Worksheet::load(&Local::new(), fragment));
    let sheet = live.borrow().clone();
    Desk {
        sheet,
        live,
        fragment: fragment.into(),
        store: store.clone(),
        runner: use_runner(),
        redraw: use_force_update(),
    }
}

impl Desk {
    /// A callback that changes the worksheet.
    pub fn on<E>(&self, change: impl Fn(&mut Worksheet, E) + 'static) -> Callback<E> {
        let desk = self.clone();
        Callback::from(move |event| {
            change(&mut desk.live.borrow_mut(), event);
            // Where storage is blocked, the exercise works all the same until a reload.
            desk.live.borrow().save(&Local::new(), &desk.fragment);
            desk.redraw.force_update();
        })
    }

    /// A callback that changes the answer. What was said about the last one no longer holds.
    pub fn on_edit<E>(&self, change: impl Fn(&mut Worksheet, E) + 'static) -> Callback<E> {
        let runner = self.runner.clone();
        self.on(move |sheet, event| {
            change(sheet, event);
            runner.withdraw();
            if sheet.standing == Standing::Wrong {
                sheet.standing = Standing::Open;
                sheet.reason.clear();
            }
        })
    }

    /// A callback that hands in `attempt`. There is none once the exercise is finished.
    pub fn hand_in<E>(&self, attempt: Attempt) -> Option<Callback<E>> {
        if self.sheet.is_finished() {
            return None;
        }
        let store = self.store.dispatcher();
        let record = self.on(move |sheet, result: Result<Marking, Error>| match result {
            _ if sheet.is_finished() => {}
            Ok(marking) => {
                sheet.standing = if marking.is_right {
                    Standing::Solved
                } else {
                    Standing::Wrong
                };
                sheet.reason = marking.reason;
            }
            Err(error) => {
                store.dispatch(Action::say(format!(
                    "This answer could not be marked. {}",
                    sentence(&error)
                )));
            }
        });
        let job = Mark(self.store.input().clone(), attempt);
        let runner = self.runner.clone();
        let reopen = self.on_edit(|_, ()| {});
        Some(Callback::from(move |_| {
            reopen.emit(());
            runner.run(job.clone(), record.clone());
        }))
    }
}
