//! Shows the stage of a long run on standard error, and times the stages.

use std::io::{IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use crate::analysis::Stage;

/// Shorter runs show nothing.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Runs `job`, which reports each stage as it begins. Also gives the seconds of each stage.
pub(super) fn watch<T>(
    first: Stage,
    job: impl FnOnce(&mut dyn FnMut(Stage)) -> T,
) -> (T, Vec<(Stage, f64)>) {
    let (began, (stages, heard)) = (Instant::now(), channel());
    std::thread::scope(|scope| {
        // Where the system refuses a thread, the run goes on in silence.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || {
            let (mut stage, mut shown, terminal) = (first, None, std::io::stderr().is_terminal());
            loop {
                match heard.recv_timeout(TICK) {
                    Ok(next) => stage = next,
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => break,
                }
                // A terminal has one line that is redrawn; a log gets a line for each stage.
                if began.elapsed() > PATIENCE && (terminal || shown != Some(stage)) {
                    let (before, after) = if terminal {
                        ("\r\x1b[K", "")
                    } else {
                        ("", "\n")
                    };
                    let seconds = began.elapsed().as_secs_f64();
                    let _ = write!(
                        std::io::stderr(),
                        "{before}{}… {seconds:.1} s{after}",
                        stage.title()
                    );
                    shown = Some(stage);
                }
            }
            if terminal && shown.is_some() {
                let _ = write!(std::io::stderr(), "\r\x1b[K");
            }
        });
        let mut starts = vec![(first, began)];
        let result = job(&mut |stage| {
            starts.push((stage, Instant::now()));
            let _ = stages.send(stage);
        });
        drop(stages);
        (
            result,
            starts
                .windows(2)
                .map(|pair| (pair[0].0, (pair[1].1 - pair[0].1).as_secs_f64()))
                .collect(),
        )
    })
}
