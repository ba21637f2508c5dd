//! Jobs that belong to a component.

use std::rc::Rc;

use wheeler::Error;
use yew::prelude::*;

use super::client::Runner;
use crate::job::Job;

/// A runner that lives as long as the component. Its worker starts with the first job.
#[hook]
pub(crate) fn use_runner() -> Runner {
    Runner::clone(&use_memo((), |()| Runner::default()))
}

/// How a component's job stands.
pub(crate) struct Progress<Answer> {
    /// How the latest job to end did so. It stays while the next one runs, so that nothing blanks.
    pub latest: Option<Result<Rc<Answer>, Error>>,
    /// Whether that was the job which is wanted now.
    pub is_current: bool,
}

impl<Answer> Progress<Answer> {
    /// How the job that is wanted now has ended, if it has.
    pub fn current(&self) -> Option<&Result<Rc<Answer>, Error>> {
        self.latest.as_ref().filter(|_| self.is_current)
    }
}

/// Runs `job` whenever it changes.
#[hook]
pub(crate) fn use_job<J>(job: J) -> Progress<J::Answer>
where
    J: Job + Clone + PartialEq,
{
    let runner = use_runner();
    let ended = use_state(|| None::<(J, Result<Rc<J::Answer>, Error>)>);
    let end = ended.setter();
    use_effect_with(job.clone(), move |job| {
        let this_job = job.clone();
        let done = Callback::from(move |result: Result<J::Answer, Error>| {
            end.set(Some((this_job.clone(), result.map(Rc::new))));
        });
        runner.run(job.clone(), done);
    });
    Progress {
        latest: ended.as_ref().map(|(_, result)| result.clone()),
        is_current: ended.as_ref().is_some_and(|(ended, _)| *ended == job),
    }
}
