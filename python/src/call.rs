//! Calls into the library: without the interpreter's lock, open to Ctrl-C, and with its errors as
//! exceptions.
//!
//! Work that may be long runs on a thread of its own, while the caller watches for signals. So
//! Ctrl-C raises at once. The thread unwinds at its next report of progress, which leaves the stage
//! that it was in unanswered, to be run again if it is asked for.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

use pyo3::import_exception;
use pyo3::prelude::*;
use wheeler::{Limit, Progress};

import_exception!(wheeler._errors, Error);
import_exception!(wheeler._errors, LimitError);

/// How often a waiting caller looks for signals.
pub const TICK: Duration = Duration::from_millis(50);

/// What a main thread usually has, and the readers count on.
const STACK_BYTES: usize = 8 << 20;

pub type Result<T> = std::result::Result<T, wheeler::Error>;

pub fn exception(error: wheeler::Error) -> PyErr {
    let (line, column) = error.place().unzip();
    let argument = match error.limit() {
        None => return Error::new_err((error.to_string(), line, column)),
        Some(Limit::Input) => "input_bytes",
        Some(Limit::States) => "states",
        Some(Limit::Memory) => "memory_bytes",
        Some(_) => return LimitError::new_err(error.to_string()),
    };
    LimitError::new_err(format!(
        "{error} wheeler.set_limits({argument}=…) raises the limit for the automata made after it."
    ))
}

/// Runs `work`. If it `is_brief`, it runs in place, since a thread would cost more than it does.
pub fn call<T: Send + 'static>(
    py: Python<'_>,
    is_brief: bool,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> PyResult<T> {
    let result = if is_brief {
        work()
    } else {
        on_own_thread(py, work)?
    };
    result.map_err(exception)
}

fn on_own_thread<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let stop_if_cancelled = {
        let is_cancelled = is_cancelled.clone();
        move |_: Progress| {
            if is_cancelled.load(Ordering::Relaxed) {
                // Unlike a panic, this prints nothing.
                resume_unwind(Box::new(()));
            }
        }
    };
    // Nothing is sent: the channel closes when the thread ends.
    let (running, ended) = channel::<()>();
    let builder = thread::Builder::new().stack_size(STACK_BYTES);
    let worker = builder.spawn(move || {
        let _running = running;
        Progress::watch(&stop_if_cancelled, work)
    })?;

    py.detach(move || {
        while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
            check_signals().inspect_err(|_| is_cancelled.store(true, Ordering::Relaxed))?;
        }
        Ok(worker.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

/// Runs the handlers of the signals that have come, from a thread that has let go of the lock.
pub fn check_signals() -> PyResult<()> {
    // A daemon thread may still be here while the interpreter shuts down.
    Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()))
}
