//! Where a student's answers and name are kept.

use std::cell::RefCell;

use wheeler::internal::lesson::document::Storage;

use crate::browser::Local;

thread_local! {
    /// The keys and values that the browser would not take.
    static UNSAVED: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

/// The browser's storage. Where that is full or blocked, as in a sandboxed frame, answers last
/// until the page is closed, so that a lesson can still be scored.
pub(crate) struct Notebook;

impl Notebook {
    pub fn has_unsaved_answers() -> bool {
        UNSAVED.with_borrow(|unsaved| !unsaved.is_empty())
    }
}

impl Storage for Notebook {
    fn keys(&self) -> Vec<String> {
        let mut keys = Local::new().keys();
        UNSAVED.with_borrow(|unsaved| keys.extend(unsaved.iter().map(|(key, _)| key.clone())));
        keys
    }

    fn get(&self, key: &str) -> Option<String> {
        let unsaved = UNSAVED.with_borrow(|unsaved| {
            let (_, value) = unsaved.iter().find(|(other, _)| other == key)?;
            Some(value.clone())
        });
        unsaved.or_else(|| Local::new().get(key))
    }

    fn set(&self, key: &str, value: &str) -> bool {
        UNSAVED.with_borrow_mut(|unsaved| {
            unsaved.retain(|(other, _)| other != key);
            if !Local::new().set(key, value) {
                unsaved.push((key.into(), value.into()));
            }
        });
        true
    }

    fn remove(&self, key: &str) {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.retain(|(other, _)| other != key));
        Local::new().remove(key);
    }
}
