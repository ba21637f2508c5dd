//! Saves each change, and keeps the address in step with the document.

use gloo_events::EventListener;
use yew::prelude::*;

use crate::browser::{self, with_shelf};
use crate::store::{Action, Handle, Home, send};
use crate::widgets::sentence;

#[hook]
pub(crate) fn use_autosave(store: &Handle) {
    let navigate = send(store, |()| Action::Navigate(browser::arrival()));
    use_effect_with((), move |()| {
        let listener =
            EventListener::new(&browser::window(), "popstate", move |_| navigate.emit(()));
        move || drop(listener)
    });

    let say = send(store, Action::say);
    let has_warned = use_mut_ref(|| false);
    use_effect_with(store.history.present().clone(), move |work| {
        let mut home = work.home.clone();
        if let Home::Slot(slot) = &mut home {
            let now = js_sys::Date::now() as u64;
            let saved = with_shelf(|shelf| shelf.save(slot, &work.document, now));
            let is_repeat = has_warned.replace(saved.is_err());
            match saved {
                Ok(used) => *slot = used,
                Err(error) if !is_repeat => say.emit(sentence(&error)),
                Err(_) => {}
            }
        }
        browser::mirror(&home);
        browser::document().set_title(&match work.document.title.trim() {
            "" => "Wheeler Playground".into(),
            title => format!("{title} · Wheeler Playground"),
        });
    });
}
