//! Local storage: the shelf of documents, and the theme.

use std::cell::RefCell;

use super::address::AddressBar;
use super::{call, document, media, overflow, random_name, window};
use crate::keeper::Keeper;
use crate::store::Arrival;
use wheeler::internal::lesson::document::Storage;

/// `www/static/theme.js` reads it too, before the first paint.
const THEME: &str = "wheeler-playground/theme";

/// `None` where the browser blocks storage.
pub(crate) struct Local(Option<web_sys::Storage>);

impl Local {
    pub fn new() -> Self {
        Local(window().local_storage().ok().flatten())
    }

    pub fn is_blocked(&self) -> bool {
        self.0.is_none()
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
        overflow::get(self.0.as_ref()?, key)
    }

    fn first_word(&self, key: &str) -> Option<String> {
        overflow::first_word(self.0.as_ref()?, key)
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0
            .as_ref()
            .is_some_and(|storage| overflow::set(storage, key, value))
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            overflow::remove(storage, key);
        }
    }
}

thread_local! {
    static KEEPER: RefCell<Keeper<Local, AddressBar>> =
        RefCell::new(Keeper::new(Local::new(), AddressBar, random_name()));
}

pub(crate) fn with_keeper<T>(action: impl FnOnce(&mut Keeper<Local, AddressBar>) -> T) -> T {
    KEEPER.with_borrow_mut(action)
}

/// What a fragment opens.
pub(crate) fn arrive_at(fragment: String) -> Arrival {
    with_keeper(|keeper| keeper.follow(fragment))
}

/// In milliseconds, as the shelf counts time.
pub(crate) fn now() -> u64 {
    js_sys::Date::now() as u64
}

/// Asks the browser not to clear the site's storage when the disk runs short. It may say no.
pub(crate) fn ask_to_persist() {
    let manager = js_sys::Reflect::get(&window().navigator(), &"storage".into());
    if let Some(answer) = manager.ok().and_then(|it| call(&it, "persist", &[])) {
        let answer = wasm_bindgen_futures::JsFuture::from(js_sys::Promise::resolve(&answer));
        wasm_bindgen_futures::spawn_local(async { drop(answer.await) });
    }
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
