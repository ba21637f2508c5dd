//! The documents and lessons kept in the browser.
//!
//! Each has a slot of its own. A page overwrites a slot only while it holds what that page last saw
//! there, so two tabs never destroy each other's work, and nothing that cannot be read is ever
//! erased.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Attachment, Document};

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

    /// A value up to its first space, which can cost less than all of it.
    fn first_word(&self, key: &str) -> Option<String> {
        Some(self.get(key)?.split(' ').next()?.into())
    }
}

/// What a slot holds. Its value is the time of saving in milliseconds, a space, and a file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A saved document.
    Work,
    /// A lesson's Markdown.
    Lesson,
}

impl Kind {
    pub const ALL: [Kind; 2] = [Kind::Work, Kind::Lesson];

    /// The start of the keys of this kind.
    pub fn prefix(self) -> &'static str {
        match self {
            Kind::Work => "wheeler-playground/work/",
            Kind::Lesson => "wheeler-playground/lesson/",
        }
    }

    fn key(self, slot: &str) -> String {
        format!("{}{slot}", self.prefix())
    }
}

/// A slot that holds something.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub kind: Kind,
    pub slot: String,
    /// 0 if the value has no time.
    pub saved_at: u64,
}

/// A document as it is stored. Each field is one line of JSON.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub file: String,
    /// Describes the input, if that is a large file.
    pub large: Option<String>,
}

impl Record {
    pub fn of(document: &Document) -> Self {
        let large = document.source.attachment.clone().map(|attachment| {
            let version = LARGE_VERSION;
            let large = LargeInput {
                version,
                attachment,
            };
            serde_json::to_string(&large).expect("every key is a string")
        });
        Record {
            file: document.to_json(),
            large,
        }
    }

    /// `None` if this release cannot read it.
    pub fn document(&self) -> Option<Document> {
        let mut document = Document::from_json(&self.file)?.ok()?;
        if let Some(large) = &self.large {
            document.source.attachment = Some(attachment(large)?);
            document.drawn = false;
        }
        Some(document)
    }
}

fn attachment(large: &str) -> Option<Attachment> {
    let large: LargeInput = serde_json::from_str(large).ok()?;
    (large.version == LARGE_VERSION).then_some(large.attachment)
}

/// Why a document is not on the shelf.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unsaved {
    /// Storage is full or blocked.
    NoRoom,
    /// It was taken off, and has not changed since.
    Discarded,
}

/// What this page last read from a slot, or wrote to it.
struct Seen {
    slot: String,
    record: Record,
    /// Whether the slot was made for this work, and no other work was opened from it.
    is_own: bool,
}

/// A page calls each piece of its work by a *name*, which no other page uses. The work's slot has
/// that name too, unless it was resumed from an older slot.
pub struct Shelf<S> {
    storage: S,
    /// By name.
    seen: FxHashMap<String, Seen>,
}

impl<S: Storage> Shelf<S> {
    pub fn new(storage: S) -> Self {
        Shelf {
            storage,
            seen: FxHashMap::default(),
        }
    }

    /// The newest first. It reads no document.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = Vec::new();
        for key in self.storage.keys() {
            for kind in Kind::ALL {
                let Some(slot) = key.strip_prefix(kind.prefix()) else {
                    continue;
                };
                let time = self.storage.first_word(&key);
                let saved_at = time.and_then(|time| time.parse().ok()).unwrap_or(0);
                let place = entries.partition_point(|entry| entry.saved_at >= saved_at);
                let slot = slot.into();
                let entry = Entry {
                    kind,
                    slot,
                    saved_at,
                };
                entries.insert(place, entry);
            }
        }
        entries
    }

    /// A slot's value, readable or not.
    pub fn stored(&self, kind: Kind, slot: &str) -> Option<String> {
        self.storage.get(&kind.key(slot))
    }

    /// The file in a slot.
    pub fn file(&self, kind: Kind, slot: &str) -> Option<String> {
        let value = self.stored(kind, slot)?;
        let (time, file) = value.split_once(' ')?;
        time.parse::<u64>().is_ok().then(|| file.into())
    }

    /// Overwrites a slot, whatever it holds. That is safe where the slot is named after the file's
    /// content. Gives whether it worked.
    pub fn put(&self, kind: Kind, slot: &str, file: &str, now: u64) -> bool {
        self.storage.set(&kind.key(slot), &format!("{now} {file}"))
    }

    pub fn discard(&self, kind: Kind, slot: &str) {
        self.storage.remove(&kind.key(slot));
        if kind == Kind::Work {
            self.storage.remove(&large_key(slot));
        }
    }

    pub fn record(&self, slot: &str) -> Option<Record> {
        Some(Record {
            file: self.file(Kind::Work, slot)?,
            large: self.storage.get(&large_key(slot)),
        })
    }

    /// Lets the work called `name` go on in `slot`, for as long as that holds `record`.
    pub fn resume(&mut self, name: &str, slot: &str, record: Record) {
        for seen in self.seen.values_mut() {
            seen.is_own &= seen.slot != slot;
        }
        let seen = Seen {
            slot: slot.into(),
            record,
            is_own: false,
        };
        self.seen.insert(name.into(), seen);
    }

    /// The slot that the work called `name` was last in.
    pub fn slot_of(&self, name: &str) -> Option<&str> {
        Some(&self.seen.get(name)?.slot)
    }

    /// Saves the work called `name`. If its slot holds something else by now, it gets a new one.
    /// Unchanged work keeps its time, unless it `is_reopened`.
    pub fn save(
        &mut self,
        name: &str,
        record: &Record,
        now: u64,
        is_reopened: bool,
    ) -> Result<(), Unsaved> {
        let seen = self.seen.get(name);
        let held = seen.filter(|seen| self.holds(seen));
        if let Some(seen) = seen.filter(|seen| seen.record == *record) {
            if held.is_some() {
                if is_reopened {
                    self.put(Kind::Work, &seen.slot, &record.file, now);
                }
                return Ok(());
            }
            if !self.is_taken(&seen.slot) {
                return Err(Unsaved::Discarded);
            }
        }

        let (slot, is_own) = match held {
            Some(seen) => (seen.slot.clone(), seen.is_own),
            None => (self.free_slot(name), true),
        };
        if !self.write(&slot, record, now) {
            return Err(Unsaved::NoRoom);
        }
        let record = record.clone();
        let seen = Seen {
            slot,
            record,
            is_own,
        };
        self.seen.insert(name.into(), seen);
        Ok(())
    }

    /// Takes the work called `name` off the shelf, if nothing else has come to rely on its slot.
    pub fn withdraw(&mut self, name: &str) {
        if let Some(seen) = self.seen.get(name)
            && seen.is_own
            && self.holds(seen)
        {
            self.discard(Kind::Work, &seen.slot);
            self.seen.remove(name);
        }
    }

    /// The ids of the large files that some slot still needs.
    pub fn attachment_ids(&self) -> Vec<String> {
        let keys = self.storage.keys();
        let large_keys = keys.iter().filter(|key| key.starts_with(LARGE_PREFIX));
        large_keys
            .filter_map(|key| Some(attachment(&self.storage.get(key)?)?.id))
            .collect()
    }

    fn holds(&self, seen: &Seen) -> bool {
        self.record(&seen.slot).as_ref() == Some(&seen.record)
    }

    fn is_taken(&self, slot: &str) -> bool {
        self.storage.first_word(&Kind::Work.key(slot)).is_some()
    }

    fn free_slot(&self, name: &str) -> String {
        let mut slot = name.to_owned();
        while self.is_taken(&slot) {
            slot.push('+');
        }
        slot
    }

    /// Writes both keys of a slot, or neither if there is no room. Gives whether it worked.
    fn write(&self, slot: &str, record: &Record, now: u64) -> bool {
        let large_key = large_key(slot);
        let old_large = self.storage.get(&large_key);
        if !self.set_or_remove(&large_key, record.large.as_deref()) {
            return false;
        }
        let is_kept = self.put(Kind::Work, slot, &record.file, now);
        if !is_kept {
            self.set_or_remove(&large_key, old_large.as_deref());
        }
        is_kept
    }

    /// Whether it worked.
    fn set_or_remove(&self, key: &str, value: Option<&str>) -> bool {
        let Some(value) = value else {
            self.storage.remove(key);
            return true;
        };
        self.storage.set(key, value)
    }
}

fn large_key(slot: &str) -> String {
    format!("{LARGE_PREFIX}{slot}")
}
