//! Opens a file, or work that the browser has kept.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::{self, with_shelf};
use crate::effects::Intake;
use crate::glossary::paragraph;
use crate::store::{Action, Arrival, Home, Work, send, use_store};
use crate::widgets::{button, element, icon, icon_button};
use wheeler::internal::lesson::document::{Document, Entry};
use wheeler::internal::numbers::{counted, size};

const FORMATS: &str = "\
    An automaton (JFLAP, DOT, TikZ, a table, JSON, AT&T text or an edge list), a word list, FASTA, \
    GFA, or a file saved here. You can also drop or paste it anywhere on the page.";

#[component]
pub(super) fn Open() -> Html {
    let store = use_store();
    let intake = use_context::<Intake>();
    let redraw = use_force_update();
    // Discarding cannot be undone, so it takes a second press.
    let doomed = use_state(|| None::<String>);
    let onchange = move |event: Event| {
        let file = event
            .target_dyn_into::<HtmlInputElement>()
            .and_then(|input| input.files()?.get(0));
        if let (Some(intake), Some(file)) = (&intake, file) {
            intake.open(file);
        }
    };
    let row = |Entry {
                   slot,
                   saved_at,
                   document,
               }: Entry| {
        let opener = match document {
            Ok(document) => {
                let when = js_sys::Date::new(&(saved_at as f64).into())
                    .to_locale_string("default", &js_sys::Object::new());
                let name = name(&document);
                let work = Work {
                    document,
                    home: Home::Link(String::new()),
                    example: None,
                };
                let onclick = send(&store, move |_| Action::Navigate(Arrival::at(work.clone())));
                html! {
                    <button type="button" class="quiet entry" {onclick}>
                        { element("span", "", name) }
                        { element("span", "muted", String::from(when)) }
                    </button>
                }
            }
            Err(stored) => {
                let save = move |_| {
                    drop(
                        browser::blob(&stored.as_str().into(), "text/plain")
                            .and_then(|file| browser::download(&file, "unreadable.txt")),
                    )
                };
                button(
                    "quiet entry",
                    "Set aside, because this release cannot read it. Download it.",
                    Callback::from(save),
                )
            }
        };
        let (doom, redraw) = (doomed.setter(), redraw.clone());
        let discarder = if doomed.as_ref() == Some(&slot) {
            button(
                "",
                "Discard for good",
                Callback::from(move |_| {
                    discard(&slot);
                    redraw.force_update();
                }),
            )
        } else {
            icon_button(
                icon::BIN,
                "Discard",
                Callback::from(move |_| doom.set(Some(slot.clone()))),
            )
        };
        html! { <li>{ opener }{ discarder }</li> }
    };
    let mut entries = with_shelf(|shelf| shelf.entries());
    entries.retain(|entry| {
        !entry
            .document
            .as_ref()
            .is_ok_and(|document| document.source.is_blank())
    });
    html! {
        <>
            <label class="dropzone">
                <input type="file" {onchange} />
                <strong>{ "Choose a file" }</strong>
                <span>{ FORMATS }</span>
            </label>
            <h3>{ "Kept in this browser" }</h3>
            if entries.is_empty() {
                { paragraph("muted", "Nothing yet. Whatever you draw or type is kept here as you go.") }
            } else {
                <ul class="shelf">{ entries.into_iter().map(row).collect::<Html>() }</ul>
            }
        </>
    }
}

/// Erases a slot, and its large file unless another slot needs that.
fn discard(slot: &str) {
    let needed_before = with_shelf(|shelf| shelf.attachment_ids());
    with_shelf(|shelf| shelf.discard(slot));
    let still_needed = with_shelf(|shelf| shelf.attachment_ids());
    for id in needed_before.iter().filter(|id| !still_needed.contains(id)) {
        browser::discard_attached(id);
    }
}

fn name(document: &Document) -> String {
    if let Some(attachment) = &document.source.attachment {
        return format!("{} ({})", attachment.name, size(attachment.bytes));
    }
    let (text, states) = (document.source.text.trim(), &document.drawing.states);
    let content: String = if states.is_empty() || !text.contains('\n') {
        text.chars().take(60).collect()
    } else {
        let names: Vec<&str> = states
            .iter()
            .take(6)
            .map(|state| state.name.as_str())
            .collect();
        format!(
            "{}: {}{}",
            counted(states.len() as u64, "state"),
            names.join(", "),
            if states.len() > 6 { ", …" } else { "" }
        )
    };
    if document.title.trim().is_empty() {
        content
    } else {
        format!("{} · {content}", document.title)
    }
}
