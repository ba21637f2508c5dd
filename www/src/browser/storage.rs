//! Local storage: the shelf of documents, and the theme.

use std::cell::RefCell;

use super::{document, media, window};
use wheeler::internal::lesson::document::{Shelf, Storage};

/// `www/static/theme.js` reads it too, before the first paint.
const THEME: &str = "wheeler-playground/theme";

/// `None` where the browser blocks storage.
pub(crate) struct Local(Option<web_sys::Storage>);

impl Local {
    pub fn new() -> Self {
        Local(window().local_storage().ok().flatten())
    }
}

impl Storage for Local {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else {
            return Vec::new();
        };
        (0..storage.length().unwrap_or(0))
            .filter_map(|at| storage.key(at).ok()?)
            .collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0
            .as_ref()
            .is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            let _ = storage.remove_item(key);
        }
    }
}

thread_local! {
    static SHELF: RefCell<Shelf<Local>> = RefCell::new(Shelf::new(Local::new()));
}

pub(crate) fn with_shelf<T>(action: impl FnOnce(&mut Shelf<Local>) -> T) -> T {
    SHELF.with_borrow_mut(action)
}

pub(crate) fn is_dark() -> bool {
    let chosen = document()
        .document_element()
        .and_then(|root| root.get_attribute("data-theme"));
    chosen.map_or_else(
        || media("(prefers-color-scheme: dark)"),
        |theme| theme == "dark",
    )
}

pub(crate) fn toggle_theme() {
    let theme = if is_dark() { "light" } else { "dark" };
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("data-theme", theme);
    }
    Local::new().set(THEME, theme);
}
