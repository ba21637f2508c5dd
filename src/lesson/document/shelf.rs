//! The documents kept in the browser.
//!
//! Each piece of work has a slot of its own. A page overwrites a slot only while it holds what that
//! page last saw there, so two tabs never destroy each other's work, and nothing that cannot be
//! read is ever erased.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Attachment, Document};
use crate::error::{Error, Result};

/// A slot's key is this and its name. Its value is the time of saving in milliseconds, a space, and
/// a saved file.
const PREFIX: &str = "wheeler-playground/work/";

/// For a slot whose input is a large file, this and the slot's name is the key of a [`LargeInput`].
/// The bytes themselves are in the browser's database.
const LARGE_PREFIX: &str = "wheeler-playground/large/";
const LARGE_VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct LargeInput {
    version: u32,
    attachment: Attachment,
}

/// A key–value store that may be full or blocked.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether it worked.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub slot: String,
    pub saved_at: u64,
    /// What cannot be read is given as it is stored.
    pub document: std::result::Result<Document, String>,
}

/// What this page last read from a slot, or wrote to it.
struct Seen {
    /// The slot that is really used. It is not the one asked for if another tab had changed that.
    slot: String,
    value: String,
}

pub struct Shelf<S> {
    storage: S,
    /// By the slot that this page asked for.
    seen: FxHashMap<String, Seen>,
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
            .filter_map(|slot| Some(self.entry(slot, self.stored(slot)?)))
            .collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.saved_at));
        entries
    }

    fn stored(&self, slot: &str) -> Option<String> {
        self.storage.get(&format!("{PREFIX}{slot}"))
    }

    /// The document in a slot, which this page may go on saving to.
    pub fn resume(&mut self, slot: &str) -> Option<Document> {
        let used = self
            .seen
            .get(slot)
            .map_or(slot, |seen| &seen.slot)
            .to_owned();
        let value = self.stored(&used)?;
        let document = self.entry(&used, value.clone()).document.ok()?;
        self.seen.insert(slot.into(), Seen { slot: used, value });
        Some(document)
    }

    /// Gives the slot that was used: another than `slot` if that holds someone else's work.
    pub fn save(&mut self, slot: &str, document: &Document, now: u64) -> Result<String> {
        let (mut used, last) = match self.seen.get(slot) {
            Some(seen) => (seen.slot.clone(), seen.value.as_str()),
            None => (slot.to_owned(), ""),
        };
        let json = document.to_json();
        while let Some(value) = self.stored(&used) {
            if value == last {
                let is_unchanged = last.split_once(' ').is_some_and(|(_, saved)| saved == json);
                if is_unchanged && self.attachment(&used) == document.source.attachment {
                    return Ok(used);
                }
                break;
            }
            used.push('+');
        }
        let value = format!("{now} {json}");
        if !self.write(&used, &value, document.source.attachment.as_ref()) {
            return Err(Error::new(
                "the browser's storage is full or blocked, so this work is not being kept",
            )
            .remedy("Save it as a file from Export."));
        }
        let seen = Seen {
            slot: used.clone(),
            value,
        };
        self.seen.insert(slot.into(), seen);
        Ok(used)
    }

    pub fn discard(&self, slot: &str) {
        self.storage.remove(&format!("{PREFIX}{slot}"));
        self.storage.remove(&format!("{LARGE_PREFIX}{slot}"));
    }

    /// The ids of the large files that some slot still needs.
    pub fn attachment_ids(&self) -> Vec<String> {
        let keys = self.storage.keys();
        let slots = keys.iter().filter_map(|key| key.strip_prefix(LARGE_PREFIX));
        slots
            .filter_map(|slot| Some(self.attachment(slot)?.id))
            .collect()
    }

    fn attachment(&self, slot: &str) -> Option<Attachment> {
        let json = self.storage.get(&format!("{LARGE_PREFIX}{slot}"))?;
        let large: LargeInput = serde_json::from_str(&json).ok()?;
        (large.version == LARGE_VERSION).then_some(large.attachment)
    }

    /// Writes both keys of a slot, or neither if there is no room. Gives whether it worked.
    fn write(&self, slot: &str, value: &str, attachment: Option<&Attachment>) -> bool {
        let large_key = format!("{LARGE_PREFIX}{slot}");
        let old_large = self.storage.get(&large_key);
        let new_large = attachment.map(|attachment| {
            let large = LargeInput {
                version: LARGE_VERSION,
                attachment: attachment.clone(),
            };
            serde_json::to_string(&large).expect("every key is a string")
        });
        if !self.set_or_remove(&large_key, new_large) {
            return false;
        }
        let is_kept = self.storage.set(&format!("{PREFIX}{slot}"), value);
        if !is_kept {
            self.set_or_remove(&large_key, old_large);
        }
        is_kept
    }

    /// Whether it worked.
    fn set_or_remove(&self, key: &str, value: Option<String>) -> bool {
        let Some(value) = value else {
            self.storage.remove(key);
            return true;
        };
        self.storage.set(key, &value)
    }

    fn entry(&self, slot: &str, value: String) -> Entry {
        let mut entry = Entry {
            slot: slot.into(),
            saved_at: 0,
            document: Err(value.clone()),
        };
        if let Some((time, json)) = value.split_once(' ')
            && let Ok(saved_at) = time.parse()
            && let Some(Ok(mut document)) = Document::from_json(json)
        {
            document.source.attachment = self.attachment(slot);
            document.drawn &= document.source.attachment.is_none();
            entry.saved_at = saved_at;
            entry.document = Ok(document);
        }
        entry
    }
}
