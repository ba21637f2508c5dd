//! The work that the page hands to a worker, and the replies.
//!
//! No answer depends on an earlier job, so a worker can be stopped and replaced at any moment. What
//! it keeps between jobs only saves time.

mod analyze;
mod bulk;
mod context;
mod experiment;
mod export;
mod import;
mod messages;
mod run;
#[cfg(test)]
mod tests;
mod warm_up;
mod worker;

pub use experiment::{Measurement, Series, slope};
pub use messages::{Answer, Exported, Job, Reply, Request};
pub use worker::start_worker;
pub use worker::{Build, start_everyday_worker};
