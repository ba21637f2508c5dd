//! What a student has made of a slide's automaton. It lasts as long as the browser's tab.
//!
//! It is kept as a link's fragment, under the fragment that the slide has.

use crate::browser::window;

fn key(slide: &str) -> String {
    format!("wheeler-playground/slide/{slide}")
}

fn storage() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

pub(super) fn load(slide: &str) -> Option<String> {
    storage()?.get_item(&key(slide)).ok()?
}

/// Whether it was kept.
pub(super) fn save(slide: &str, draft: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(&key(slide), draft).is_ok())
}

pub(super) fn discard(slide: &str) {
    if let Some(storage) = storage() {
        let _ = storage.remove_item(&key(slide));
    }
}
