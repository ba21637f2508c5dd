//! Lets local storage hold more than its five million characters.
//!
//! A value is always written to local storage, because only that is done before a tab can close.
//! Once the shelf's long values fill a good part of it, they move to the browser's database, and
//! each leaves its first word and ` @ID` behind. A value is replaced by that pointer only after the
//! database has it, and only if it has not changed meanwhile.

use std::cell::Cell;

use js_sys::JsString;
use wasm_bindgen::JsCast;
use web_sys::Storage;

use super::files::{keep_in_database, large_inputs};
use super::{call, random_name};
use wheeler::internal::lesson::document::Kind;

/// In characters: a value that is worth moving, and how much of such values may stay.
const LONG: u32 = 10_000;
const MOST_IN_PLACE: u32 = 1_500_000;
/// A first word and a pointer are shorter than this.
const SHORT: u32 = 64;

const POINTER: &str = " @shelf-";

thread_local! {
    static IS_MOVING: Cell<bool> = const { Cell::new(false) };
}

/// A value as it lies in local storage, not yet copied into the page's memory.
fn in_place(storage: &Storage, key: &str) -> Option<JsString> {
    call(storage, "getItem", &[key.into()])?.dyn_into().ok()
}

fn beginning(storage: &Storage, key: &str) -> Option<String> {
    Some(in_place(storage, key)?.slice(0, SHORT).into())
}

/// The id under which the database has the value, if it has moved.
fn moved_to(storage: &Storage, key: &str) -> Option<String> {
    let beginning = beginning(storage, key)?;
    let rest = &beginning[beginning.find(' ')?..];
    rest.starts_with(POINTER).then(|| rest[2..].into())
}

pub(super) fn first_word(storage: &Storage, key: &str) -> Option<String> {
    Some(beginning(storage, key)?.split(' ').next()?.into())
}

/// If the database has lost a value, this gives its pointer, which nothing can read.
pub(super) fn get(storage: &Storage, key: &str) -> Option<String> {
    let moved =
        moved_to(storage, key).and_then(|id| large_inputs("get", &[id.into()])?.as_string());
    moved.or_else(|| storage.get_item(key).ok()?)
}

/// Whether it worked.
pub(super) fn set(storage: &Storage, key: &str, value: &str) -> bool {
    let moved = moved_to(storage, key);
    let is_set = storage.set_item(key, value).is_ok();
    if is_set && let Some(id) = moved {
        large_inputs("discard", &[id.into()]);
    }
    if (!is_set || value.len() > LONG as usize) && !IS_MOVING.replace(true) {
        let (storage, in_use) = (storage.clone(), key.to_owned());
        wasm_bindgen_futures::spawn_local(async move {
            make_room(&storage, &in_use, !is_set).await;
            IS_MOVING.set(false);
        });
    }
    is_set
}

pub(super) fn remove(storage: &Storage, key: &str) {
    if let Some(id) = moved_to(storage, key) {
        large_inputs("discard", &[id.into()]);
    }
    let _ = storage.remove_item(key);
}

/// Moves the shelf's long values, but for that of `in_use`, if they are too many or storage is full.
async fn make_room(storage: &Storage, in_use: &str, is_full: bool) {
    let long_values: Vec<(String, JsString)> = (0..storage.length().unwrap_or(0))
        .filter_map(|at| storage.key(at).ok()?)
        .filter(|key| key != in_use && Kind::ALL.iter().any(|kind| key.starts_with(kind.prefix())))
        .filter_map(|key| Some((key.clone(), in_place(storage, &key)?)))
        .filter(|(_, value)| value.length() > LONG)
        .collect();
    let length: u32 = long_values.iter().map(|(_, value)| value.length()).sum();
    if !is_full && length <= MOST_IN_PLACE {
        return;
    }
    for (key, value) in long_values {
        let time = first_word(storage, &key).unwrap_or_default();
        let pointer = format!("{time}{POINTER}{}", random_name());
        let id = &pointer[time.len() + 2..];
        if time.parse::<u64>().is_err() {
            continue;
        }
        let is_moved = keep_in_database(id, &value).await
            && in_place(storage, &key) == Some(value)
            && storage.set_item(&key, &pointer).is_ok();
        if !is_moved {
            large_inputs("discard", &[id.into()]);
            return;
        }
    }
}
