//! The work that the page hands to a worker.
//!
//! Each kind of job is a type that implements [`Job`], with its own type of answer. No answer
//! depends on an earlier job, so a worker can be stopped and replaced at any moment. What it keeps
//! between jobs only saves time.

mod analyze;
mod context;
mod exercise;
mod experiment;
mod export;
mod fit;
mod import;
mod lesson;
mod protocol;
mod questions;
mod saved;
#[cfg(test)]
mod tests;
mod tidy;
mod transform;
mod vectors;
mod warm_up;
mod worker;

pub use analyze::{Analyze, Finding};
pub use context::Context;
pub use exercise::{FindObjections, Mark, SetExercise};
pub use experiment::{Experiment, Measurement, Series, slope};
pub use export::{Export, Exported};
pub use fit::Fit;
pub use import::{Import, Imported};
pub use lesson::{Files, MarkClass, OpenLesson, ReadLesson, WriteHandIn};
pub use protocol::{Job, Message, Named, Reply, decode, encode};
pub use questions::{AskFurther, ExplainAutomaton, ExplainLanguage, Further, RunSearch};
pub use saved::{Glance, GlanceAt, SaveLarge};
pub use tidy::Tidy;
pub use transform::ApplyTransform;
pub use vectors::Vectors;
pub use worker::{Build, start_everyday_worker, start_worker};

/// Names each job, and lets the full worker carry it out.
macro_rules! jobs {
    ($($job:ident,)*) => {
        $(impl Named for $job {
            const NAME: &str = stringify!($job);
        })*

        fn carry_out(context: &Context, name: &str, request: &[u8]) {
            match name {
                $($job::NAME => context.answer(request, $job::run),)*
                _ => context.refuse(),
            }
        }
    };
}

jobs! {
    Analyze,
    ApplyTransform,
    AskFurther,
    Experiment,
    ExplainAutomaton,
    ExplainLanguage,
    Export,
    FindObjections,
    Fit,
    GlanceAt,
    Import,
    Mark,
    MarkClass,
    ReadLesson,
    RunSearch,
    SaveLarge,
    SetExercise,
    Tidy,
    Vectors,
    WriteHandIn,
}

/// Takes only the jobs of the first screen, so that a module which calls this leaves out the code
/// of the others. They come here only if the full worker's module could not be loaded.
fn carry_out_everyday(context: &Context, name: &str, request: &[u8]) {
    match name {
        Analyze::NAME => context.answer(request, Analyze::run_everyday),
        Fit::NAME => context.answer(request, Fit::run),
        Tidy::NAME => context.answer(request, Tidy::run),
        _ => context.refuse(),
    }
}
