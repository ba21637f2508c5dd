//! The page's end of the line: runs one job at a time in a worker, and stops the worker when the
//! job is unwanted.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageEvent, Worker, WorkerOptions, WorkerType};
use yew::prelude::*;

use super::browser;
use crate::error::Error;
use crate::job::{Answer, Build, Job, Reply, Request};

/// How long an unwanted job may go on before its worker is replaced, which costs about as much.
const GRACE_MS: u32 = 80;

#[derive(Clone, Default)]
pub(super) struct Runner(Rc<RefCell<Inner>>);

#[derive(Default)]
struct Inner {
    thread: Option<WorkerHandle>,
    waiting: Option<(JsValue, Callback<Reply>)>,
    /// Who hears the job in progress; nobody, once it is unwanted.
    listener: Option<Callback<Reply>>,
    deadline: Option<Timeout>,
    build: Build,
}

struct WorkerHandle {
    worker: Worker,
    phase: Phase,
    _events: [EventListener; 2],
}

#[derive(PartialEq)]
enum Phase {
    Loading,
    Idle,
    Busy,
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Runner {
    pub fn run(&self, job: Job, listener: Callback<Reply>) {
        let file = job.attachment().and_then(browser::attached);
        self.run_on(job, file, listener);
    }

    /// Nothing more is heard of any earlier job.
    pub fn run_on(&self, job: Job, file: Option<Blob>, listener: Callback<Reply>) {
        let heavy = job.is_heavy(file.as_ref().map_or(0, |file| file.size() as usize));
        let message = serde_wasm_bindgen::to_value(&Request {
            job,
            file: file.into(),
        })
        .unwrap_or_default();
        let mut inner = self.0.borrow_mut();
        if heavy && inner.build == Build::Small {
            *inner = Inner {
                build: Build::Full,
                ..Inner::default()
            };
        }
        (inner.waiting, inner.listener) = (Some((message, listener)), None);
        drop(inner);
        self.advance();
    }

    /// Ends the job in progress at once, and gives up the worker with its memory.
    pub fn cancel(&self) {
        self.0.take();
    }

    /// Starts a warmed worker in the background, if there is none. Whether it is ready.
    pub fn prepare(&self) -> bool {
        let mut inner = self.0.borrow_mut();
        if inner.build != Build::Warm {
            *inner = Inner {
                thread: WorkerHandle::start(&Rc::downgrade(&self.0), Build::Warm),
                build: Build::Warm,
                ..Inner::default()
            };
        }
        inner
            .thread
            .as_ref()
            .is_some_and(|thread| thread.phase != Phase::Loading)
    }

    /// Takes back a job that has not begun.
    pub fn withdraw(&self) {
        self.0.borrow_mut().waiting = None;
    }

    fn advance(&self) {
        let mut guard = self.0.borrow_mut();
        let inner = &mut *guard;
        match &mut inner.thread {
            _ if inner.waiting.is_none() => {}
            None => {
                inner.thread = WorkerHandle::start(&Rc::downgrade(&self.0), inner.build);
                if inner.thread.is_none() {
                    drop(guard);
                    self.fail();
                }
            }
            Some(WorkerHandle {
                phase: Phase::Loading,
                ..
            }) => {}
            Some(WorkerHandle {
                phase: Phase::Busy, ..
            }) => {
                let weak = Rc::downgrade(&self.0);
                inner.deadline.get_or_insert_with(|| {
                    Timeout::new(GRACE_MS, move || with(&weak, Runner::replace))
                });
            }
            Some(thread) => {
                let (message, listener) = inner.waiting.take().unzip();
                (thread.phase, inner.listener, inner.deadline) = (Phase::Busy, listener, None);
                if thread
                    .worker
                    .post_message(&message.unwrap_or_default())
                    .is_err()
                {
                    drop(guard);
                    self.fail();
                }
            }
        }
    }

    fn replace(&self) {
        let mut inner = self.0.borrow_mut();
        (inner.thread, inner.deadline) = (None, None);
        drop(inner);
        self.advance();
    }

    fn hear(&self, data: JsValue) {
        let Ok(reply) = serde_wasm_bindgen::from_value::<Option<Reply>>(data) else {
            return self.fail();
        };
        let mut inner = self.0.borrow_mut();
        let listener = inner.listener.clone();
        if matches!(reply, None | Some(Reply::Done(_))) {
            inner.listener = None;
            inner
                .thread
                .iter_mut()
                .for_each(|thread| thread.phase = Phase::Idle);
        }
        drop(inner);
        self.advance();
        if let Some((listener, reply)) = listener.zip(reply) {
            listener.emit(reply);
        }
    }

    /// The worker has died. The next job gets a new one.
    fn fail(&self) {
        let Inner {
            thread,
            waiting,
            listener,
            build,
            ..
        } = self.0.take();
        if listener.is_none() && thread.is_some_and(|thread| thread.phase == Phase::Busy) {
            // It died on an unwanted job, so the one that waits deserves its own try.
            self.0.replace(Inner {
                waiting,
                build,
                ..Inner::default()
            });
            return self.advance();
        }
        let error = Error::new("the background worker stopped, perhaps for lack of memory")
            .remedy("Try again; if that fails too, reload the page or use the command line.");
        if let Some(listener) = listener.or(waiting.map(|waiting| waiting.1)) {
            listener.emit(Reply::Done(Err(error)));
        }
    }
}

fn with(weak: &Weak<RefCell<Inner>>, action: impl FnOnce(&Runner)) {
    if let Some(inner) = weak.upgrade() {
        action(&Runner(inner));
    }
}

impl WorkerHandle {
    fn start(owner: &Weak<RefCell<Inner>>, build: Build) -> Option<WorkerHandle> {
        let script = browser::document()
            .query_selector("meta[name=worker]")
            .ok()??
            .get_attribute("content")?;
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(build.name());
        let worker = Worker::new_with_options(&script, &options).ok()?;
        let (hearing, failing) = (owner.clone(), owner.clone());
        let events = [
            EventListener::new(&worker, "message", move |event| {
                with(&hearing, |runner| {
                    runner.hear(event.unchecked_ref::<MessageEvent>().data())
                });
            }),
            EventListener::new(&worker, "error", move |_| with(&failing, Runner::fail)),
        ];
        Some(WorkerHandle {
            worker,
            phase: Phase::Loading,
            _events: events,
        })
    }
}

/// A runner that lives as long as the component. Its worker starts with the first job.
#[hook]
pub(super) fn use_runner() -> Runner {
    (*use_memo((), |()| Runner::default())).clone()
}

/// How a component's job stands.
#[derive(Clone, PartialEq)]
pub(super) enum Progress {
    Running,
    Cancelled,
    Done(Result<Answer, Error>),
}

/// Runs `job` whenever it changes. The callback cancels a running job, and restarts any other.
#[hook]
pub(super) fn use_job(job: Job) -> (Progress, Callback<MouseEvent>) {
    let (runner, attempt) = (use_runner(), use_state(|| 0u32));
    let heard = use_state(|| None::<((Job, u32), Progress)>);
    let key = (job, *attempt);
    use_effect_with(key.clone(), {
        let (runner, heard) = (runner.clone(), heard.setter());
        move |key| {
            let asked = key.clone();
            runner.run(
                key.0.clone(),
                Callback::from(move |reply| {
                    if let Reply::Done(result) = reply {
                        heard.set(Some((asked.clone(), Progress::Done(result))));
                    }
                }),
            );
        }
    });
    let progress = heard
        .as_ref()
        .filter(|heard| heard.0 == key)
        .map_or(Progress::Running, |heard| heard.1.clone());
    let running = progress == Progress::Running;
    let toggle = Callback::from(move |_| {
        if running {
            runner.cancel();
            heard.set(Some((key.clone(), Progress::Cancelled)));
        } else {
            attempt.set(*attempt + 1);
        }
    });
    (progress, toggle)
}
