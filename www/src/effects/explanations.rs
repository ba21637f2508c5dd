//! Once an input is analysed, asks the same worker for what the open tab shows.

use std::cell::RefCell;
use std::rc::Rc;

use wheeler::internal::lesson::document::{Input, Topic};
use yew::prelude::*;

use crate::job::{ExplainAutomaton, ExplainLanguage, Job, RunSearch};
use crate::marked::plain_drawing;
use crate::runner::Runner;
use crate::store::{Action, Answered, Dispatcher, Explained, use_select_from};

/// The tab and the input of the job that is running.
type Running = Rc<RefCell<Option<(Topic, Input)>>>;

#[hook]
pub(crate) fn use_explanations(store: &Dispatcher, full: &Runner) {
    let running: Running = use_mut_ref(|| None);
    let wanted = use_select_from(store, |store| {
        let topic = store.wanted_topic()?;
        Some((
            topic,
            store.input().clone(),
            store.viewpoint.pattern.clone(),
            store.explanations.version,
        ))
    });
    let asker = Asker {
        store: store.clone(),
        runner: full.clone(),
        running,
    };
    use_effect_with(wanted, move |wanted| {
        let Some((topic, input, pattern, _)) = wanted.clone() else {
            // Whatever was running has ended, or has given way to an analysis.
            asker.running.replace(None);
            return;
        };
        // A newer pattern waits its turn. Stopping the worker would lose the index that it builds.
        let job = Some((topic, input.clone()));
        if asker.running.replace(job.clone()) == job {
            return;
        }
        match topic {
            Topic::Language => {
                let drawing = plain_drawing(&asker.store.store());
                asker.ask(ExplainLanguage { input, drawing }, Explained::Language);
            }
            Topic::Automaton => asker.ask(ExplainAutomaton(input), Explained::Automaton),
            Topic::Search => asker.ask(RunSearch { input, pattern }, Explained::Search),
        }
    });
}

struct Asker {
    store: Dispatcher,
    runner: Runner,
    running: Running,
}

impl Asker {
    fn ask<J: Job>(&self, job: J, explained: fn(Answered<J::Answer>) -> Explained) {
        let input = self.store.store().input().clone();
        let running = self.running.clone();
        let done = self
            .store
            .callback(move |result: Result<J::Answer, wheeler::Error>| {
                running.replace(None);
                Action::ReceiveExplanation(explained(Answered {
                    input: input.clone(),
                    result: result.map(Rc::new),
                }))
            });
        self.runner.prepare();
        self.runner.run(job, done);
    }
}
