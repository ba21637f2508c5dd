//! The documents kept in the browser.
//!
//! Each piece of work has a slot of its own. A page overwrites a slot only while it holds what that
//! page last saw there, so two tabs never destroy each other's work, and nothing that cannot be
//! read is ever erased.

use rustc_hash::FxHashMap;

use super::Document;
use crate::error::{Error, Result};
use crate::sorting::Arrange;

/// A slot's key is this and its name. Its value is the time of saving in milliseconds, a space, and
/// a saved file.
const PREFIX: &str = "wheeler-playground/work/";

/// A key–value store that may be full or blocked.
pub(crate) trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether it worked.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub slot: String,
    pub saved_at: u64,
    /// What cannot be read is given as it is stored.
    pub document: std::result::Result<Document, String>,
}

pub(crate) struct Shelf<S> {
    storage: S,
    /// For each slot that this page asked for: the slot that it really uses, and what it last saw
    /// there.
    seen: FxHashMap<String, (String, String)>,
}

impl<S: Storage> Shelf<S> {
    pub fn new(storage: S) -> Self {
        Shelf {
            storage,
            seen: FxHashMap::default(),
        }
    }

    /// The newest first.
    pub fn entries(&self) -> Vec<Entry> {
        let keys = self.storage.keys();
        let slots = keys.iter().filter_map(|key| key.strip_prefix(PREFIX));
        let mut entries: Vec<Entry> = slots
            .filter_map(|slot| Some(entry(slot, self.stored(slot)?)))
            .collect();
        entries.arrange_by_key(|entry| std::cmp::Reverse(entry.saved_at));
        entries
    }

    fn stored(&self, slot: &str) -> Option<String> {
        self.storage.get(&format!("{PREFIX}{slot}"))
    }

    /// The document in a slot, which this page may go on saving to.
    pub fn resume(&mut self, slot: &str) -> Option<Document> {
        let used = self.seen.get(slot).map_or(slot, |seen| &seen.0).to_owned();
        let value = self.stored(&used)?;
        let document = entry(slot, value.clone()).document.ok()?;
        self.seen.insert(slot.into(), (used, value));
        Some(document)
    }

    /// Gives the slot that was used: another than `slot` if that holds someone else's work.
    pub fn save(&mut self, slot: &str, document: &Document, now: u64) -> Result<String> {
        let (mut used, last) = self
            .seen
            .get(slot)
            .cloned()
            .unwrap_or((slot.into(), String::new()));
        let json = document.to_json();
        while let Some(value) = self.stored(&used) {
            if value == last {
                if last.split_once(' ').is_some_and(|(_, saved)| saved == json) {
                    return Ok(used);
                }
                break;
            }
            used.push('+');
        }
        let value = format!("{now} {json}");
        if !self.storage.set(&format!("{PREFIX}{used}"), &value) {
            return Err(Error::new(
                "the browser's storage is full or blocked, so this work is not being kept",
            )
            .remedy("Save it as a file from Export."));
        }
        self.seen.insert(slot.into(), (used.clone(), value));
        Ok(used)
    }

    pub fn discard(&self, slot: &str) {
        self.storage.remove(&format!("{PREFIX}{slot}"));
    }
}

fn entry(slot: &str, value: String) -> Entry {
    let parts = value
        .split_once(' ')
        .and_then(|(time, json)| Some((time.parse().ok()?, Document::from_json(json)?.ok()?)));
    let (saved_at, document) =
        parts.map_or((0, Err(value)), |(time, document)| (time, Ok(document)));
    Entry {
        slot: slot.into(),
        saved_at,
        document,
    }
}
