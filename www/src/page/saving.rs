//! Saving the work as a file, and the warning that stands while the browser cannot keep it.

use wheeler::Error;
use wheeler::internal::lesson::document::{Document, Input};
use yew::prelude::*;

use crate::browser::{attached, download, save_text};
use crate::job::SaveLarge;
use crate::runner::use_runner;
use crate::store::{Action, Risk, use_dispatch, use_select};
use crate::widgets::{button, element, sentence};

#[component]
pub(crate) fn SaveButton() -> Html {
    let store = use_dispatch();
    let runner = use_runner();
    let is_busy = use_state(|| false);
    let label = if *is_busy {
        "Saving…"
    } else {
        "Save as a file"
    };
    let onclick = move |_| {
        let document = store.store().document().clone();
        let name = file_name(&document);
        let Some(attachment) = &document.source.attachment else {
            return save_text(&document.to_json(), &name);
        };
        if is_as_opened(&document)
            && let Some(file) = attached(&attachment.id)
        {
            return drop(download(&file, &attachment.name));
        }
        is_busy.set(true);
        let (store, is_busy) = (store.clone(), is_busy.setter());
        let done = move |result: Result<String, Error>| {
            is_busy.set(false);
            match result {
                Ok(json) => save_text(&json, &name),
                Err(error) => store.dispatch(Action::say(sentence(&error))),
            }
        };
        runner.run(SaveLarge(document), done.into());
    };
    button("primary", label, Callback::from(onclick))
}

fn file_name(document: &Document) -> String {
    match document.title.trim() {
        "" => "automaton.wheeler.json".into(),
        title => format!("{title}.wheeler.json"),
    }
}

/// Whether a large file holds all that there is to its document.
fn is_as_opened(document: &Document) -> bool {
    let bare = Input {
        attachment: document.source.attachment.clone(),
        ..Input::default()
    };
    document.source == bare && !document.is_described()
}

#[component]
pub(crate) fn RiskWarning() -> Html {
    let Some(risk) = use_select(|store| store.risk) else {
        // An empty text is still a node. Without one, Yew panics when it inserts the header before
        // this while it replaces the page after it.
        return Html::from("");
    };
    let text = match risk {
        Risk::NothingKept => {
            "This work is not being kept, because the browser's storage is full or blocked. A \
             reload will lose it."
        }
        Risk::NoRoom => {
            "This work is not being kept, because the browser's storage is full or blocked. It \
             lasts until you close this tab."
        }
        Risk::LargeInput => {
            "This large file is not being kept, because it was discarded or the browser has no \
             room for it. A reload will lose it."
        }
        Risk::Discarded => "This work was discarded, and is not being kept until you change it.",
        Risk::NoRoomForEarlier => {
            "Your earlier work in this tab is not being kept, because the browser's storage is \
             full or blocked. Undo brings it back."
        }
        Risk::NoHistory => {
            "This work is kept under Open, but here a reload or Back may not return to it."
        }
    };
    html! {
        <div class="risk" role="alert">
            { element("p", "", text) }
            if risk != Risk::NoRoomForEarlier { <SaveButton /> }
        </div>
    }
}
