//! Shows the stage of a long run on standard error, and times the stages.

use std::cell::RefCell;
use std::io::{IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use crate::progress::{Progress, Stage};

/// Shorter runs show nothing.
pub(super) const PATIENCE: Duration = Duration::from_secs(1);
pub(super) const TICK: Duration = Duration::from_millis(100);
pub(super) const CLEAR_LINE: &str = "\r\x1b[K";

/// Runs `job`, which may report stages of its own. Also gives the seconds of each stage but the
/// last.
pub(super) fn watch<T>(
    first: Stage,
    job: impl FnOnce(&mut dyn FnMut(Stage)) -> T,
) -> (T, Vec<(Stage, f64)>) {
    let began = Instant::now();
    let (sender, receiver) = channel();
    let starts = RefCell::new(vec![(first, began)]);
    let result = std::thread::scope(|scope| {
        // Where the system refuses a thread, the run goes on in silence.
        let _ =
            std::thread::Builder::new().spawn_scoped(scope, move || show(first, began, receiver));
        let record = |progress: Progress| {
            let mut starts = starts.borrow_mut();
            if starts.last().is_some_and(|last| last.0 != progress.stage) {
                starts.push((progress.stage, Instant::now()));
            }
            let _ = sender.send(progress.stage);
        };
        let result = Progress::watch(&record, || job(&mut crate::progress::begin));
        // This ends `show`.
        drop(sender);
        result
    });
    let starts = starts.into_inner();
    let mut seconds = Vec::new();
    for (&(stage, start), &(_, end)) in starts.iter().zip(&starts[1..]) {
        seconds.push((stage, (end - start).as_secs_f64()));
    }
    (result, seconds)
}

/// Shows the current stage until `stages` is closed. A terminal has one line that is redrawn, and a
/// log gets a line for each stage.
fn show(mut stage: Stage, began: Instant, stages: Receiver<Stage>) {
    let mut stderr = std::io::stderr();
    let is_terminal = stderr.is_terminal();
    let mut shown = None;
    loop {
        match stages.recv_timeout(TICK) {
            Ok(next) => stage = next,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if began.elapsed() <= PATIENCE {
            continue;
        }
        let line = format!("{}… {:.1} s", stage.title(), began.elapsed().as_secs_f64());
        if is_terminal {
            let _ = write!(stderr, "{CLEAR_LINE}{line}");
        } else if shown != Some(stage) {
            let _ = writeln!(stderr, "{line}");
        }
        shown = Some(stage);
    }
    if is_terminal && shown.is_some() {
        let _ = write!(stderr, "{CLEAR_LINE}");
    }
}
