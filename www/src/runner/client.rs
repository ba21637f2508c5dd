//! Carries out the commands of a [`Queue`] on a real worker.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Event, MessageEvent, Worker};
use yew::Callback;

use super::queue::{Command, Queue};
use crate::browser;
use crate::job::{Build, Job, Message, Reply, decode, encode};
use wheeler::Error;

/// How long an unwanted job may go on before its worker is replaced.
const GRACE_MS: u32 = 80;

#[derive(Clone, Default)]
pub(crate) struct Runner(Rc<RefCell<Inner>>);

#[derive(Default)]
struct Inner {
    queue: Queue<JsValue, Callback<Message>>,
    connection: Option<Connection>,
    grace: Option<Timeout>,
    build: Build,
}

/// A running worker. Dropping this stops it.
struct Connection {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Runner {
    /// Tells `done` how the job ends. Nothing more is heard of any earlier job.
    pub fn run<J: Job>(&self, job: J, done: Callback<Result<J::Answer, Error>>) {
        let listener = Callback::from(move |reply| {
            if let Reply::Done(result) = reply {
                done.emit(result);
            }
        });
        self.follow(job, listener);
    }

    /// As [`Runner::run`], for a listener that hears every reply.
    pub fn follow<J: Job>(&self, job: J, listener: Callback<Reply<J>>) {
        let attachment = job.input().and_then(|input| input.attachment.as_ref());
        let file = attachment.and_then(|attachment| browser::attached(&attachment.id));
        self.follow_on(job, file, listener);
    }

    /// As [`Runner::follow`], with a file for the job to read.
    pub fn follow_on<J: Job>(&self, job: J, file: Option<Blob>, listener: Callback<Reply<J>>) {
        // The full module is several times as fast, so a light job uses it too once it is there.
        if self.0.borrow().build == Build::Small && (has_full_module() || job.is_heavy()) {
            self.reset(Build::Full);
        }
        self.submit(
            J::NAME,
            &encode(&job),
            file,
            listener.reform(Message::into_reply),
        );
    }

    fn submit(&self, name: &str, job: &[u8], file: Option<Blob>, listener: Callback<Message>) {
        let message = Array::of3(&name.into(), &Uint8Array::from(job), &file.into()).into();
        self.0.borrow_mut().queue.submit(message, listener);
        self.advance();
    }

    /// Ends the job in progress at once, and gives up the worker with its memory.
    pub fn cancel(&self) {
        self.reset(Build::Small);
    }

    /// Starts a warmed worker in the background, if there is none. Whether it is ready.
    pub fn prepare(&self) -> bool {
        if self.0.borrow().build != Build::Warm {
            self.reset(Build::Warm);
            self.0.borrow_mut().queue.worker_is_loading();
            self.start_worker();
        }
        self.0.borrow().queue.is_loaded()
    }

    /// Nothing more is heard of any job, but the worker stays.
    pub fn withdraw(&self) {
        self.0.borrow_mut().queue.withdraw();
    }

    fn reset(&self, build: Build) {
        self.0.replace(Inner {
            build,
            ..Inner::default()
        });
    }

    fn advance(&self) {
        let command = self.0.borrow_mut().queue.next_command();
        match command {
            None => {}
            Some(Command::StartWorker) => self.start_worker(),
            Some(Command::Post(message)) => self.post(&message),
            Some(Command::StartGrace) => self.start_grace(),
        }
    }

    fn post(&self, message: &JsValue) {
        self.0.borrow_mut().grace = None;
        let is_posted = match &self.0.borrow().connection {
            Some(connection) => connection.worker.post_message(message).is_ok(),
            None => false,
        };
        if !is_posted {
            self.worker_died();
        }
    }

    fn start_grace(&self) {
        if self.0.borrow().grace.is_some() {
            return;
        }
        let end = self.weakly(|runner, ()| {
            runner.0.borrow_mut().grace = None;
            runner.0.borrow_mut().queue.grace_is_over();
            runner.advance();
        });
        self.0.borrow_mut().grace = Some(Timeout::new(GRACE_MS, move || end(())));
    }

    fn start_worker(&self) {
        let build = self.0.borrow().build;
        let Some(worker) = new_worker(build) else {
            return self.worker_died();
        };
        let hear = self.weakly(Runner::hear);
        let on_error = self.weakly(|runner, ()| runner.worker_died());
        let on_message = move |event: &Event| hear(event.unchecked_ref::<MessageEvent>().data());
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| on_error(())),
        ];
        self.0.borrow_mut().connection = Some(Connection { worker, _listeners });
    }

    fn hear(&self, data: JsValue) {
        // A first `null` says that the worker has loaded.
        let mut reply: Option<Message> = None;
        if !data.is_null() {
            match decode(&data.unchecked_into::<Uint8Array>().to_vec()) {
                Ok(message) => reply = Some(message),
                Err(_) => return self.worker_died(),
            }
        }
        let listener = self.0.borrow().queue.listener().cloned();
        if reply.as_ref().is_none_or(Message::is_last) {
            self.0.borrow_mut().queue.worker_is_idle();
            self.advance();
        }
        if let (Some(listener), Some(reply)) = (listener, reply) {
            listener.emit(reply);
        }
    }

    fn worker_died(&self) {
        self.0.borrow_mut().connection = None;
        let listener = self.0.borrow_mut().queue.worker_died();
        self.advance();
        if let Some(listener) = listener {
            let error = Error::new("the background worker stopped, perhaps for lack of memory")
                .remedy("Try again; if that fails too, reload the page or use the command line.");
            listener.emit(Message::Failure(error));
        }
    }

    /// A handler that does not keep the runner alive, so that the worker stops with its owner.
    fn weakly<T>(&self, action: fn(&Runner, T)) -> impl Fn(T) + use<T> {
        let weak = Rc::downgrade(&self.0);
        move |value| {
            if let Some(inner) = weak.upgrade() {
                action(&Runner(inner), value);
            }
        }
    }
}

#[wasm_bindgen(js_namespace = playground)]
extern "C" {
    /// `www/static/page-start.js` defines these.
    #[wasm_bindgen(catch, js_name = startWorker)]
    fn start_named_worker(name: &str) -> Result<Worker, JsValue>;

    #[wasm_bindgen(js_name = hasFullModule)]
    fn has_full_module() -> bool;
}

fn new_worker(build: Build) -> Option<Worker> {
    start_named_worker(build.name()).ok()
}
