//! The address bar and the tab's history.
//!
//! An entry either has a link's fragment, or has no fragment and names a slot in its state. So the
//! first edit after opening a link adds an entry, Back returns to the link, and a reload finds the
//! edits.

use wasm_bindgen::JsValue;

use super::{window, with_shelf};
use crate::store::{Arrival, Exercise, Home, Screen, Work};
use wheeler::internal::lesson::document::{EXAMPLES, Link, Opening};

fn fragment() -> String {
    window()
        .location()
        .hash()
        .unwrap_or_default()
        .trim_start_matches('#')
        .into()
}

fn slot() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// The page's address with another fragment.
pub(crate) fn url_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() {
        page.into()
    } else {
        format!("{page}#{fragment}")
    }
}

/// What the present entry asks for.
pub(crate) fn arrival() -> Arrival {
    let fragment = fragment();
    if !fragment.is_empty() {
        return arrive_at(fragment);
    }
    let resumed = slot().and_then(|slot| {
        Some(Work {
            document: with_shelf(|shelf| shelf.resume(&slot))?,
            home: Home::Slot(slot),
            example: None,
        })
    });
    Arrival::at(resumed.unwrap_or_else(|| latest(fragment)))
}

pub(crate) fn arrive_at(fragment: String) -> Arrival {
    let embed = Link::is_embed(&fragment);
    let link = match Link::parse(&fragment) {
        Ok(link) => link,
        Err(error) => {
            return Arrival {
                embed,
                refusal: Some(error),
                ..Arrival::at(latest(fragment))
            };
        }
    };
    let exercise = link.ask.map(|ask| Exercise {
        ask,
        practice: link.practice,
        fragment: Link::without(&fragment, &["embed"]),
    });
    let named = fragment
        .split('&')
        .next()
        .and_then(|first| first.strip_prefix("example="));
    // An example's point would give its exercise away, and may not hold under another order.
    let is_as_shipped = exercise.is_none() && !fragment.contains("&order=");
    let example = EXAMPLES
        .iter()
        .find(|example| is_as_shipped && named == Some(example.id));
    let work = match link.document {
        Some(document) => Work {
            document,
            home: Home::Link(fragment),
            example,
        },
        None => latest(fragment),
    };

    let mut arrival = Arrival {
        embed,
        exercise,
        ..Arrival::at(work)
    };
    match link.opening {
        None => {}
        Some(Opening::Step(step)) => arrival.screen = Some(Screen::Steps(step.saturating_sub(1))),
        Some(Opening::Course(chapter)) => {
            let chapter = chapter.map(|chapter| chapter.saturating_sub(1));
            arrival.screen = Some(Screen::Course(chapter));
        }
        Some(Opening::Search(pattern)) => {
            arrival.screen = Some(Screen::Search);
            arrival.pattern = pattern;
        }
    }
    arrival
}

/// A copy of the newest work, which another tab may still be editing; or the first example. A large
/// file is passed over, so that a new tab opens at once.
fn latest(fragment: String) -> Work {
    let entries = with_shelf(|shelf| shelf.entries());
    let mut documents = entries.into_iter().filter_map(|entry| entry.document.ok());
    let newest = documents.find(|document| !document.source.text.trim().is_empty());
    let example = newest.is_none().then_some(&EXAMPLES[0]);
    Work {
        document: newest.unwrap_or_else(|| EXAMPLES[0].document()),
        home: Home::Link(fragment),
        example,
    }
}

/// Makes the present entry point at `home`, by adding an entry if it points at something else.
pub(crate) fn mirror(home: &Home) {
    let Ok(history) = window().history() else {
        return;
    };
    let (wanted_fragment, wanted_slot) = match home {
        Home::Link(fragment) => (fragment.as_str(), None),
        Home::Slot(slot) => ("", Some(slot.as_str())),
    };
    let present_fragment = fragment();
    let present_slot = slot();
    if present_fragment == wanted_fragment && present_slot.as_deref() == wanted_slot {
        return;
    }
    let state = wanted_slot.map_or(JsValue::NULL, JsValue::from);
    let url = url_with(wanted_fragment);
    let is_bare = present_fragment.is_empty() && present_slot.is_none();
    // A sandboxed frame may refuse; the page works without.
    let _ = if is_bare && wanted_fragment.is_empty() {
        history.replace_state_with_url(&state, "", Some(&url))
    } else {
        history.push_state_with_url(&state, "", Some(&url))
    };
}
