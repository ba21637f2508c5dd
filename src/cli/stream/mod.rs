//! `--each-line`: answers lines as they arrive, on all cores, and prints the answers in order.
//!
//! Each worker takes one line, and captures what answering it prints. The worker that completes the
//! oldest open line passes on all answers that are then in order. No worker runs far ahead of that
//! line, so memory does not grow with the input.

mod lines;

use std::collections::BTreeMap;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Condvar, Mutex, MutexGuard};
use std::thread;

use super::input::Input;
use super::output::{self, Printed, Status};
use super::progress::TICK;
use super::question::Question;
use crate::error::{Error, Result};
use crate::limits::Limits;
use lines::Lines;

/// So many answers may wait for an earlier one.
const MOST_WAITING: usize = 4096;

/// While lines keep coming, answers are written in pieces of about this many bytes.
const PIECE: usize = 1 << 15;

/// What the main thread usually has, and the readers count on.
const STACK_BYTES: usize = 8 << 20;

/// Prints the answer to a question. It fails only if the output cannot be written.
type Answerer<'a> = &'a (dyn Fn(&Question) -> Result<Status> + Sync);

/// Answers each line of `input`, and gives the greatest status.
///
/// Once the output is closed or fails, it ends the process, since other threads may be waiting for
/// input or be deep in a search.
pub(super) fn answer_each_line(
    input: &Input,
    limits: &Limits,
    as_json: bool,
    answer: Answerer,
) -> Result<Status> {
    let refuse = |error| Question::whole(input).refuse(error, as_json);
    let lines = match Lines::open(input, limits) {
        Ok(lines) => lines,
        Err(error) => return refuse(error),
    };
    let stream = Stream {
        input,
        answer,
        feed: Mutex::new(Feed {
            lines: Some(lines),
            taken: 0,
            error: None,
        }),
        sink: Mutex::default(),
        has_room: Condvar::new(),
    };
    stream.run(limits.thread_count());

    let error = lock(&stream.feed).error.take();
    let worst = lock(&stream.sink).worst;
    match (error, worst) {
        (Some(error), _) => refuse(error),
        (None, Some(status)) => Ok(status),
        (None, None) => refuse(
            Error::new("there is no regex in it")
                .remedy("Write one on each line, or an automaton in JSON."),
        ),
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().expect("no worker has panicked")
}

struct Stream<'a> {
    input: &'a Input<'a>,
    answer: Answerer<'a>,
    feed: Mutex<Feed>,
    sink: Mutex<Sink>,
    /// Tells the workers that fewer answers are waiting.
    has_room: Condvar,
}

struct Feed {
    /// `None` once they have ended.
    lines: Option<Lines>,
    taken: u64,
    /// What ended the lines early.
    error: Option<Error>,
}

/// A line that a worker has taken.
struct Task<'a> {
    /// How many were taken before it.
    turn: u64,
    question: Question<'a>,
    /// Whether the sender may be waiting for this answer before it sends more.
    is_awaited: bool,
}

struct Answer {
    printed: Vec<Printed>,
    status: Status,
    is_awaited: bool,
}

impl<'a> Stream<'a> {
    fn run(&self, thread_count: usize) {
        thread::scope(|scope| {
            // Nothing is sent: the channel closes when the last worker ends.
            let (working, workers) = channel::<()>();
            let mut has_worker = false;
            for _ in 0..thread_count {
                let working = working.clone();
                let builder = thread::Builder::new().stack_size(STACK_BYTES);
                let spawned = builder.spawn_scoped(scope, move || {
                    self.work();
                    drop(working);
                });
                has_worker |= spawned.is_ok();
            }
            drop(working);
            if !has_worker {
                self.work();
            }
            // A slow line must not hold back the answers before it.
            while workers.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                lock(&self.sink).flush();
            }
        });
        lock(&self.sink).flush();
    }

    fn work(&self) {
        while let Some(task) = self.take() {
            let (status, printed) = output::capture(|| (self.answer)(&task.question));
            let answer = Answer {
                printed,
                status: status.expect("captured output is always written"),
                is_awaited: task.is_awaited,
            };

            let mut sink = lock(&self.sink);
            let was_full = sink.is_full();
            sink.accept(task.turn, answer);
            if was_full {
                self.has_room.notify_all();
            }
            drop(self.has_room.wait_while(sink, |sink| sink.is_full()));
        }
    }

    fn take(&self) -> Option<Task<'a>> {
        let feed = &mut *lock(&self.feed);
        let lines = feed.lines.as_mut()?;
        let line = lines.next().unwrap_or_else(|error| {
            feed.error = Some(error);
            None
        });
        if line.is_none() {
            feed.lines = None;
            return None;
        }
        let input = self.input;
        let task = Task {
            turn: feed.taken,
            question: Question { input, line },
            is_awaited: lines.is_drained(),
        };
        feed.taken += 1;
        Some(task)
    }
}

#[derive(Default)]
struct Sink {
    /// The turn of the oldest line without an answer.
    next_turn: u64,
    /// The answers to later lines, by turn.
    waiting: BTreeMap<u64, Answer>,
    /// Output that is in order, and is not written yet.
    piece: String,
    worst: Option<Status>,
}

impl Sink {
    fn is_full(&self) -> bool {
        self.waiting.len() >= MOST_WAITING
    }

    fn accept(&mut self, turn: u64, answer: Answer) {
        self.waiting.insert(turn, answer);
        while let Some(answer) = self.waiting.remove(&self.next_turn) {
            self.next_turn += 1;
            self.worst = self.worst.max(Some(answer.status));
            for printed in answer.printed {
                match printed {
                    Printed::Output(text) => self.piece += &text,
                    Printed::Warning(line) => {
                        self.flush();
                        output::warn(&line);
                    }
                }
            }
            if answer.is_awaited || self.piece.len() >= PIECE {
                self.flush();
            }
        }
    }

    fn flush(&mut self) {
        let status = match output::print(&self.piece) {
            Err(error) => output::fail("", &error),
            Ok(()) if output::is_closed() => self.worst.unwrap_or(Status::Success),
            Ok(()) => return self.piece.clear(),
        };
        std::process::exit(status as i32);
    }
}
