//! Keeps a worker busy with the present source, and with nothing else.

use std::cell::Cell;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::job::{Job, Reply};
use crate::ui::browser;
use crate::ui::runner::use_runner;
use crate::ui::store::{Action, Handle, Status, send};

/// A stage that ends sooner is not worth drawing the page for.
const NOTABLE_MS: u32 = 50;

#[hook]
pub(in crate::ui) fn use_analysis(store: &Handle) {
    let (small, full, started) = (use_runner(), use_runner(), use_mut_ref(|| None));
    use_effect_with(store.importing.is_some(), {
        let full = full.clone();
        // The file may be large, and its worker can get ready while it is read.
        move |&importing| _ = importing && full.prepare()
    });

    use_effect_with((), {
        let full = full.clone();
        // The first press on the input comes well before the first edit.
        move |()| {
            let listener = EventListener::new(&browser::document(), "pointerdown", move |event| {
                _ = browser::closest(event, ".input").is_some() && full.prepare();
            });
            move || drop(listener)
        }
    });

    let (store, cancelled) = (store.clone(), store.status() == Status::Cancelled);
    // Moving a state changes none of these, so it does not rerun the analysis.
    let key = (store.document().source.clone(), store.attempt, cancelled);
    use_effect_with((key, store.epoch), move |(key, _)| {
        let (source, document) = (key.0.clone(), store.document());
        let earlier = started.replace(Some(key.clone()));
        if cancelled || source.is_blank() {
            small.cancel();
            full.cancel();
        } else if earlier.as_ref() != Some(key) || !document.drawn {
            let job = Job::Analyze(
                source.clone(),
                (!document.drawn).then(|| document.drawing.clone()),
            );
            let listener = without_brief_stages(send(&store, move |reply| {
                Action::Heard(source.clone(), reply)
            }));
            // The first result must not wait for a download. Later ones move to the faster worker
            // once it is there.
            let (heavy, first) = (job.is_heavy(0), earlier.is_none());
            let ready = (heavy || !first) && full.prepare();
            if ready || heavy {
                small.cancel();
                full.run(job, listener);
            } else {
                full.withdraw();
                small.run(job, listener);
            }
        }
    });
}

fn without_brief_stages(listener: Callback<Reply>) -> Callback<Reply> {
    let announcement = Cell::new(None);
    Callback::from(move |reply| match reply {
        Reply::Stage(_) => {
            let listener = listener.clone();
            announcement.set(Some(Timeout::new(NOTABLE_MS, move || listener.emit(reply))));
        }
        Reply::Done(_) => {
            announcement.set(None);
            listener.emit(reply);
        }
        _ => listener.emit(reply),
    })
}
