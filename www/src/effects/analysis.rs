//! Keeps a worker busy with the present input, and with nothing else.
//!
//! There are two workers. The small one runs the page's own module, so the first result waits for
//! no download. The full one is faster, and takes over once it has loaded.

use std::cell::Cell;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::browser;
use crate::job::{Analyze, Finding, Job, Reply};
use crate::runner::{Runner, use_runner};
use crate::store::{Action, Dispatcher, Screen, Status, use_select_from};
use wheeler::internal::lesson::document::Input;

/// A stage that ends sooner is not worth drawing the page for.
const NOTABLE_MS: u32 = 50;

/// All that calls for a new analysis when it changes. Moving a state changes none of it.
#[derive(Clone, PartialEq)]
struct Demand {
    input: Input,
    retries: u32,
    is_cancelled: bool,
    /// A file that is being opened has the full worker to itself.
    is_importing: bool,
}

#[hook]
pub(crate) fn use_analysis(store: &Dispatcher, full: &Runner) {
    let small = use_runner();
    let latest_demand = use_mut_ref(|| None);
    use_early_start(store, full);

    let demand = use_select_from(store, |store| Demand {
        input: store.input().clone(),
        retries: store.retries,
        is_cancelled: store.status() == Status::Cancelled,
        is_importing: store.importing.is_some(),
    });
    let replacements = use_select_from(store, |store| store.replacements);
    let (store, full) = (store.clone(), full.clone());
    // An effect would wait until the edit is drawn. This way, the worker runs while that is done.
    use_memo((demand, replacements), move |(demand, _)| {
        let earlier = latest_demand.replace(Some(demand.clone()));
        let present = store.store();
        let document = present.document();
        if demand.is_importing || (earlier.as_ref() == Some(demand) && document.drawn) {
            return;
        }
        if demand.is_cancelled || demand.input.is_blank() {
            small.cancel();
            full.cancel();
            return;
        }

        let job = Analyze {
            input: demand.input.clone(),
            drawing: document.drawing.clone(),
            is_drawn: document.drawn,
        };
        let input = demand.input.clone();
        let listener = without_brief_stages(store.callback(move |reply| Action::ReceiveReply {
            input: input.clone(),
            reply,
        }));
        let is_full_ready = earlier.is_some() && full.prepare();
        if is_full_ready || job.is_heavy() {
            full.prepare();
            small.cancel();
            full.follow(job, listener);
        } else {
            full.withdraw();
            small.follow(job, listener);
        }
    });
}

/// Starts the full worker at the first sign that it will be needed.
#[hook]
fn use_early_start(store: &Dispatcher, full: &Runner) {
    let is_opening = use_select_from(store, |store| store.screen == Some(Screen::Open));
    use_effect_with(is_opening, {
        let full = full.clone();
        move |&is_opening| {
            if is_opening {
                full.prepare();
            }
        }
    });
    let full = full.clone();
    use_effect_with((), move |()| {
        let listeners = [("pointerdown", ".input"), ("dragenter", "body")].map(|(name, place)| {
            let full = full.clone();
            EventListener::new(&browser::document(), name, move |event| {
                if browser::closest(event, place).is_some() {
                    full.prepare();
                }
            })
        });
        move || drop(listeners)
    });
}

fn without_brief_stages(listener: Callback<Reply<Analyze>>) -> Callback<Reply<Analyze>> {
    let announcement = Cell::new(None);
    Callback::from(move |reply| match reply {
        Reply::Progress(_) => {
            let listener = listener.clone();
            announcement.set(Some(Timeout::new(NOTABLE_MS, move || listener.emit(reply))));
        }
        Reply::News(Finding::Scene(_)) | Reply::Done(_) => {
            announcement.set(None);
            listener.emit(reply);
        }
        _ => listener.emit(reply),
    })
}
