//! Keeps a worker busy with the present source, and with nothing else.

use yew::prelude::*;

use crate::job::Job;
use crate::ui::runner::use_runner;
use crate::ui::store::{Action, Handle, Status, send};

#[hook]
pub(in crate::ui) fn use_analysis(store: &Handle) {
    let (small, full, started) = (use_runner(), use_runner(), use_mut_ref(|| None));
    let (store, cancelled) = (store.clone(), store.status() == Status::Cancelled);
    // Moving a state changes none of these, so it does not rerun the analysis.
    let key = (store.document().source.clone(), store.attempt, cancelled);
    use_effect_with((key, store.epoch), move |(key, _)| {
        let (source, document) = (&key.0, store.document());
        let earlier = started.replace(Some(key.clone()));
        if cancelled || source.is_blank() {
            small.cancel();
            full.cancel();
        } else if earlier.as_ref() != Some(key) || !document.drawn {
            let (job, source) =
                (Job::Analyze(source.clone(), (!document.drawn).then(|| document.drawing.clone())), source.clone());
            // The first result must not wait for a download. Later ones move to the faster worker once it is there.
            let upgraded = earlier.is_some() && full.prepare() || job.is_heavy(0);
            if upgraded {
                small.cancel();
            }
            let runner = if upgraded { &full } else { &small };
            runner.run(job, send(&store, move |reply| Action::Heard(source.clone(), reply)));
        }
    });
}
