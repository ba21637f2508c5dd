//! Shows on standard error what share of a long count is done.

use std::io::{IsTerminal, Write};
use std::time::{Duration, Instant};

use super::progress::{CLEAR_LINE, PATIENCE, TICK};

/// A log gets a line this often.
const LOG_TICK: Duration = Duration::from_secs(10);

/// On a terminal it is one line, which is redrawn, and cleared at the end.
pub(super) struct Meter {
    title: &'static str,
    is_terminal: bool,
    began: Instant,
    /// How long after `began` the next line is due.
    due: Duration,
}

impl Meter {
    pub fn new(title: &'static str) -> Self {
        Meter {
            title,
            is_terminal: std::io::stderr().is_terminal(),
            began: Instant::now(),
            due: PATIENCE,
        }
    }

    pub fn show(&mut self, share: f64) {
        let elapsed = self.began.elapsed();
        if elapsed < self.due {
            return;
        }
        let seconds_left = elapsed.as_secs_f64() * (1.0 - share) / share;
        let left = if seconds_left < 120.0 {
            format!("{seconds_left:.0} s")
        } else {
            format!("{:.0} min", seconds_left / 60.0)
        };
        let line = format!("{}… {:.1}%, about {left} left", self.title, 100.0 * share);
        if self.is_terminal {
            let _ = write!(std::io::stderr(), "{CLEAR_LINE}{line}");
            self.due = elapsed + TICK;
        } else {
            let _ = writeln!(std::io::stderr(), "{line}");
            self.due = elapsed + LOG_TICK;
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        let has_shown = self.due > PATIENCE;
        if self.is_terminal && has_shown {
            let _ = write!(std::io::stderr(), "{CLEAR_LINE}");
        }
    }
}
