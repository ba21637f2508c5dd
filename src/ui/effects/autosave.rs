//! Saves each change, and keeps the address in step with the document.

use gloo_events::EventListener;
use yew::prelude::*;

use crate::ui::browser::{self, with_shelf};
use crate::ui::store::{Action, Handle, Home, send};
use crate::ui::widgets::sentence;

#[hook]
pub(in crate::ui) fn use_autosave(store: &Handle) {
    let arrive = send(store, |()| Action::Arrive(browser::arrival()));
    use_effect_with((), move |()| {
        let listener = EventListener::new(&browser::window(), "popstate", move |_| arrive.emit(()));
        move || drop(listener)
    });

    let (say, warned) = (send(store, Action::say), use_mut_ref(|| false));
    use_effect_with(store.history.present().clone(), move |work| {
        let (document, mut home) = (&work.document, work.home.clone());
        if let (Home::Slot(slot), None) = (&mut home, &document.source.attachment) {
            let saved = with_shelf(|shelf| shelf.save(slot, document, js_sys::Date::now() as u64));
            let repeated = warned.replace(saved.is_err());
            match saved {
                Ok(used) => *slot = used,
                Err(error) if !repeated => say.emit(sentence(&error)),
                Err(_) => {}
            }
        }
        browser::mirror(&home);
        let title = Some(document.title.trim()).filter(|title| !title.is_empty());
        browser::document().set_title(&title.map_or("Wheeler Playground".into(), |title| {
            format!("{title} · Wheeler Playground")
        }));
    });
}
