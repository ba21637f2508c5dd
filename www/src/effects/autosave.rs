//! Decides when the keeper runs: just after each change, but not during a drag or in a flood of keys.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::browser::{self, now, with_keeper};
use crate::store::{Action, Dispatcher, Risk, Same, Work, use_select_from};
use wheeler::internal::lesson::document::History;

/// Safari lets a page write its history 100 times in 30 seconds. So after a burst of this many
/// saves, they come at this pace.
const BURST: f64 = 10.0;
const PACE_MS: f64 = 350.0;

/// Writing the history keeps the browser busy, so it waits until a quick answer has been painted.
const SOONEST_MS: f64 = 80.0;

/// How long work for which there was no room waits for another try. Room is made in the background.
const RETRY_MS: u32 = 1500;

struct Autosave {
    store: Dispatcher,
    /// A change that waits to be kept.
    waiting: RefCell<Option<History<Work>>>,
    timer: Cell<Option<Timeout>>,
    /// When the saves so far would have ended at the steady pace.
    paced_until_ms: Cell<f64>,
    is_pointer_down: Cell<bool>,
    has_asked_to_persist: Cell<bool>,
}

#[hook]
pub(crate) fn use_autosave(store: &Dispatcher) {
    let autosave = use_memo((), |()| Autosave {
        store: store.clone(),
        waiting: RefCell::default(),
        timer: Cell::default(),
        paced_until_ms: Cell::default(),
        is_pointer_down: Cell::default(),
        has_asked_to_persist: Cell::default(),
    });
    use_effect_with((), {
        let autosave = autosave.clone();
        move |()| {
            let listeners = autosave.listen();
            move || drop(listeners)
        }
    });
    let work = use_select_from(store, |store| Same(store.history.present().clone()));
    use_effect_with(work.document.title.clone(), |title| {
        browser::document().set_title(&match title.trim() {
            "" => "Wheeler Playground".into(),
            title => format!("{title} · Wheeler Playground"),
        });
    });
    use_effect_with(work, move |_| autosave.note_change());
}

/// Keeps the present work again and updates the warning, after something else has changed the shelf.
pub(crate) fn keep_again(store: &Dispatcher) {
    with_keeper(|keeper| keeper.save_homeless(now()));
    keep(store, &store.store().history);
}

fn keep(store: &Dispatcher, history: &History<Work>) -> Option<Risk> {
    let mut risk = with_keeper(|keeper| keeper.keep(history, now()));
    let attachment = history.present().document.source.attachment.as_ref();
    if risk != Some(Risk::Discarded)
        && attachment.is_some_and(|it| browser::is_attachment_lost(&it.id))
    {
        risk = Some(Risk::LargeInput);
    }
    if risk != store.store().risk {
        store.dispatch(Action::SetRisk(risk));
    }
    risk
}

type Handler = fn(&Rc<Autosave>);

impl Autosave {
    fn listen(self: &Rc<Self>) -> Vec<EventListener> {
        let handlers: [(&str, Handler); 9] = [
            ("pointerdown", |autosave| autosave.is_pointer_down.set(true)),
            ("pointerup", Self::end_drag),
            ("pointercancel", Self::end_drag),
            // A menu can swallow the release of a pointer.
            ("keydown", Self::end_drag),
            ("beforeunload", Self::catch_up),
            ("pagehide", Self::catch_up),
            ("visibilitychange", Self::catch_up),
            ("popstate", Self::arrive),
            // Another tab may have made room, or changed the slot of the present work.
            ("storage", |autosave| {
                if autosave.waiting.borrow().is_none() {
                    keep_again(&autosave.store);
                }
            }),
        ];
        let listen = |(name, handler): (&'static str, Handler)| {
            let autosave = self.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&browser::window(), name, options, move |_| {
                handler(&autosave)
            })
        };
        handlers.into_iter().map(listen).collect()
    }

    fn note_change(self: &Rc<Self>) {
        let history = self.store.store().history.clone();
        let home = &history.present().home;
        let is_other_work = |other: &Rc<Work>| !other.home.is_same(home);
        if self
            .waiting
            .borrow()
            .as_ref()
            .map(History::present)
            .is_some_and(is_other_work)
        {
            self.catch_up();
        }
        let is_drag = self.is_pointer_down.get()
            && browser::latest_drag().is_some_and(|drag| history.is_made_by(drag));
        // Work that gets an entry of its own does not wait, or Back would skip the entry before it.
        let is_new = with_keeper(|keeper| !keeper.has_entry_for(home));
        let delay_ms = self.paced_until_ms.get() - BURST * PACE_MS - js_sys::Date::now();
        self.waiting.replace(Some(history));
        if is_drag {
            self.timer.set(None);
        } else if is_new {
            self.catch_up();
        } else {
            self.after(delay_ms.clamp(SOONEST_MS, PACE_MS) as u32, Self::catch_up);
        }
    }

    fn after(self: &Rc<Self>, delay_ms: u32, handler: Handler) {
        let autosave = self.clone();
        self.timer
            .set(Some(Timeout::new(delay_ms, move || handler(&autosave))));
    }

    fn end_drag(self: &Rc<Self>) {
        if self.is_pointer_down.take() {
            self.catch_up();
        }
    }

    /// Keeps the change that waits, if there is one.
    fn catch_up(self: &Rc<Self>) {
        let Some(history) = self.waiting.take() else {
            return;
        };
        let start_ms = self.paced_until_ms.get().max(js_sys::Date::now());
        let longest_ms = js_sys::Date::now() + (BURST + 1.0) * PACE_MS;
        self.paced_until_ms.set(longest_ms.min(start_ms + PACE_MS));
        if keep(&self.store, &history).is_some() {
            self.after(RETRY_MS, |autosave| keep_again(&autosave.store));
        }
        if history.present().home.own().is_some() && !self.has_asked_to_persist.replace(true) {
            browser::ask_to_persist();
        }
    }

    fn arrive(self: &Rc<Self>) {
        let arrival = with_keeper(|keeper| {
            if let Some(history) = self.waiting.take() {
                keeper.keep_after_leaving(&history, now());
            }
            keeper.arrive()
        });
        self.store.dispatch(Action::Navigate(arrival));
        // The entry needs its copy even if the work on screen is the same.
        self.note_change();
    }
}
