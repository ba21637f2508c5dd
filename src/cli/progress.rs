//! Shows the progress of a long run on standard error, and times the stages.

use std::cell::RefCell;
use std::io::{IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use super::output;
use crate::progress::{self, Progress, Stage};

/// Shorter runs show nothing.
pub(super) const PATIENCE: Duration = Duration::from_secs(1);
pub(super) const TICK: Duration = Duration::from_millis(100);
pub(super) const CLEAR_LINE: &str = "\r\x1b[K";

/// While a stage lasts, a log gets a line this often.
const LOG_INTERVAL: Duration = Duration::from_secs(10);

/// The seconds that each stage took.
pub(super) type Timings = Vec<(Stage, f64)>;

/// Runs `job`, which may report stages of its own. Also gives the seconds of each stage but the
/// last.
pub(super) fn watch<T>(first: Stage, job: impl FnOnce(&mut dyn FnMut(Stage)) -> T) -> (T, Timings) {
    let (sender, receiver) = channel();
    let stopwatch = RefCell::new(Stopwatch::new(first));
    let result = std::thread::scope(|scope| {
        // One line of a stream shows no progress. Nor does a run that is refused a thread.
        if !output::is_captured() {
            let _ = std::thread::Builder::new().spawn_scoped(scope, move || show(first, receiver));
        }
        let record = |progress: Progress| {
            stopwatch.borrow_mut().switch_to(progress.stage);
            let _ = sender.send(progress);
        };
        let result = Progress::watch(&record, || job(&mut progress::begin));
        // This ends `show`.
        drop(sender);
        result
    });
    (result, stopwatch.into_inner().finished)
}

/// As [`watch`], for `-v`. It writes a line when a stage ends, or a step within one.
pub(super) fn log<T>(first: Stage, job: impl FnOnce(&mut dyn FnMut(Stage)) -> T) -> (T, Timings) {
    let stopwatch = RefCell::new(Stopwatch::new(first));
    let record = |progress: Progress| {
        let mut stopwatch = stopwatch.borrow_mut();
        if let Some((stage, seconds)) = stopwatch.switch_to(progress.stage)
            && stage != Stage::Finish
        {
            output::warn(&format!("{seconds:8.3} s  {}", stage.title()));
        }
        if progress.ends_step {
            let seconds = stopwatch.lap();
            output::warn(&format!("{seconds:8.3} s    {}", progress.detail));
        }
    };
    let result = Progress::watch(&record, || {
        let result = job(&mut progress::begin);
        progress::begin(Stage::Finish);
        result
    });
    (result, stopwatch.into_inner().finished)
}

struct Stopwatch {
    stage: Stage,
    stage_began: Instant,
    step_began: Instant,
    finished: Timings,
}

impl Stopwatch {
    fn new(stage: Stage) -> Self {
        let now = Instant::now();
        Stopwatch {
            stage,
            stage_began: now,
            step_began: now,
            finished: Vec::new(),
        }
    }

    /// If `stage` is a new one, gives the one that has ended, with its seconds.
    fn switch_to(&mut self, stage: Stage) -> Option<(Stage, f64)> {
        if stage == self.stage {
            return None;
        }
        let ended = (self.stage, self.stage_began.elapsed().as_secs_f64());
        self.finished.push(ended);
        self.stage = stage;
        self.stage_began = Instant::now();
        self.step_began = self.stage_began;
        Some(ended)
    }

    /// The seconds of the step that has ended.
    fn lap(&mut self) -> f64 {
        let began = std::mem::replace(&mut self.step_began, Instant::now());
        began.elapsed().as_secs_f64()
    }
}

/// Shows the latest progress until `reports` is closed. A terminal has one line that is redrawn,
/// and a log gets a line for each stage and then one now and then.
fn show(first: Stage, reports: Receiver<Progress>) {
    let began = Instant::now();
    let mut stderr = std::io::stderr();
    let is_terminal = stderr.is_terminal();
    let mut latest = Progress::beginning(first);
    let mut shown: Option<(Stage, Instant)> = None;
    loop {
        match reports.recv_timeout(TICK) {
            // Finishing is mostly over at once, so it is shown only if it lasts for a tick.
            Ok(next) if next.stage == Stage::Finish => {
                latest = next;
                continue;
            }
            Ok(next) if next.ends_step => latest = Progress::beginning(next.stage),
            Ok(next) => latest = next,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        let interval = if is_terminal { TICK } else { LOG_INTERVAL };
        let is_fresh =
            |(stage, at): (Stage, Instant)| stage == latest.stage && at.elapsed() < interval;
        if began.elapsed() <= PATIENCE || shown.is_some_and(is_fresh) {
            continue;
        }
        let line = format!("{latest}… {:.1} s", began.elapsed().as_secs_f64());
        if is_terminal {
            let _ = write!(stderr, "{CLEAR_LINE}{line}");
        } else {
            let _ = writeln!(stderr, "{line}");
        }
        shown = Some((latest.stage, Instant::now()));
    }
    if is_terminal && shown.is_some() {
        let _ = write!(stderr, "{CLEAR_LINE}");
    }
}
