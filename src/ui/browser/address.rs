//! The address bar and the tab's history.
//!
//! An entry either has a link's fragment, or has no fragment and names a slot in its state. So the
//! first edit after opening a link adds an entry, Back returns to the link, and a reload finds the
//! edits.

use wasm_bindgen::JsValue;

use super::{window, with_shelf};
use crate::document::{EXAMPLES, Link};
use crate::ui::store::{Arrival, Home, Screen, Work};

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
pub(in crate::ui) fn url_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() {
        page.into()
    } else {
        format!("{page}#{fragment}")
    }
}

/// What the present entry asks for.
pub(in crate::ui) fn arrival() -> Arrival {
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
    Arrival {
        work: resumed.unwrap_or_else(|| latest(fragment)),
        screen: None,
        embed: false,
        refusal: None,
    }
}

pub(in crate::ui) fn arrive_at(fragment: String) -> Arrival {
    match Link::parse(&fragment) {
        Ok(Link {
            document,
            step,
            embed,
        }) => {
            let example = EXAMPLES
                .iter()
                .find(|example| fragment.strip_prefix("example=") == Some(example.id));
            let screen = step.map(|step| Screen::Steps(step.saturating_sub(1)));
            Arrival {
                work: Work {
                    document,
                    home: Home::Link(fragment),
                    example,
                },
                screen,
                embed,
                refusal: None,
            }
        }
        Err(error) => Arrival {
            work: latest(fragment),
            screen: None,
            embed: false,
            refusal: Some(error),
        },
    }
}

/// A copy of the newest work, which another tab may still be editing; or the first example.
fn latest(fragment: String) -> Work {
    let mut documents = with_shelf(|shelf| shelf.entries())
        .into_iter()
        .filter_map(|entry| entry.document.ok());
    let (home, first) = (Home::Link(fragment), &EXAMPLES[0]);
    match documents.find(|document| !document.source.is_blank()) {
        Some(document) => Work {
            document,
            home,
            example: None,
        },
        None => Work {
            document: first.document(),
            home,
            example: Some(first),
        },
    }
}

/// Makes the present entry point at `home`, by adding an entry if it points at something else.
pub(in crate::ui) fn mirror(home: &Home) {
    let (present, Ok(history)) = ((fragment(), slot()), window().history()) else {
        return;
    };
    let wanted = match home {
        Home::Link(fragment) => (fragment.clone(), None),
        Home::Slot(slot) => (String::new(), Some(slot.clone())),
    };
    let (state, url) = (
        wanted.1.as_deref().map_or(JsValue::NULL, JsValue::from),
        url_with(&wanted.0),
    );
    // A sandboxed frame may refuse; the page works without.
    let _ = match present {
        _ if present == wanted => Ok(()),
        (fragment, None) if fragment.is_empty() && wanted.0.is_empty() => {
            history.replace_state_with_url(&state, "", Some(&url))
        }
        _ => history.push_state_with_url(&state, "", Some(&url)),
    };
}
