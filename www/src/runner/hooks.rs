//! Jobs that belong to a component.

use yew::prelude::*;

use super::client::Runner;
use crate::job::{Answer, Job, Reply};
use wheeler::Error;

/// A runner that lives as long as the component. Its worker starts with the first job.
#[hook]
pub(crate) fn use_runner() -> Runner {
    Runner::clone(&use_memo((), |()| Runner::default()))
}

/// How a component's job stands.
#[derive(Clone, PartialEq)]
pub(crate) enum Progress {
    Running,
    Cancelled,
    Done(Result<Answer, Error>),
}

/// One run of a job. The number tells a restart from the run before it.
#[derive(Clone, PartialEq)]
struct Run {
    job: Job,
    number: u32,
}

/// Runs `job` whenever it changes. The callback cancels a running job, and restarts any other.
#[hook]
pub(crate) fn use_job(job: Job) -> (Progress, Callback<MouseEvent>) {
    let runner = use_runner();
    let restarts = use_state(|| 0);
    let ended = use_state(|| None::<(Run, Progress)>);
    let run = Run {
        job,
        number: *restarts,
    };

    use_effect_with(run.clone(), {
        let runner = runner.clone();
        let ended = ended.setter();
        move |run| {
            let this_run = run.clone();
            let listener = Callback::from(move |reply| {
                if let Reply::Done(result) = reply {
                    ended.set(Some((this_run.clone(), Progress::Done(result))));
                }
            });
            runner.run(run.job.clone(), listener);
        }
    });

    let progress = match &*ended {
        Some((ended_run, progress)) if *ended_run == run => progress.clone(),
        _ => Progress::Running,
    };
    let is_running = progress == Progress::Running;
    let cancel_or_restart = Callback::from(move |_| {
        if is_running {
            runner.cancel();
            ended.set(Some((run.clone(), Progress::Cancelled)));
        } else {
            restarts.set(*restarts + 1);
        }
    });
    (progress, cancel_or_restart)
}
