//! Keeps a worker busy with the transform that the store asks for.

use yew::prelude::*;

use crate::job::ApplyTransform;
use crate::runner::use_runner;
use crate::store::{Action, Dispatcher, use_select_from};

#[hook]
pub(crate) fn use_transform(store: &Dispatcher) {
    let runner = use_runner();
    let wanted = use_select_from(store, |store| store.transforming);
    let store = store.clone();
    use_effect_with(wanted, move |&wanted| {
        let Some(transform) = wanted else {
            return runner.cancel();
        };
        let job = ApplyTransform {
            document: store.store().document().clone(),
            transform,
        };
        let done = store.callback(move |result| Action::ReceiveTransform { transform, result });
        runner.run(job, done);
    });
}
