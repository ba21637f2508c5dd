//! Copying links.

use yew::prelude::*;

use super::browser::{self, url_with};
use super::store::{Action, use_dispatch};
use super::widgets::{icon, icon_button, sentence};
use super::workbench::present_fragment;

/// A text to copy, and what to call it.
#[derive(Clone, PartialEq)]
pub(super) struct Copyable {
    pub text: String,
    pub noun: &'static str,
}

/// Copies one of `offered`, and tells how that went. Once the text that was copied is no longer on
/// offer, it says that the clipboard is out of date.
#[hook]
pub(super) fn use_clipboard(offered: &[Copyable]) -> (Callback<Copyable>, Html) {
    let latest = use_state(|| None::<(Copyable, bool)>);
    let (mood, report) = match &*latest {
        None => ("", String::new()),
        Some((item, _)) if !offered.contains(item) => (
            "fault",
            format!("The {} has changed. Copy it again.", item.noun),
        ),
        Some((item, true)) => ("yes", format!("Copied the {}.", item.noun)),
        Some((item, false)) => (
            "fault",
            format!(
                "The browser would not copy the {}. Here it is: {}",
                item.noun, item.text
            ),
        ),
    };
    let copy = Callback::from(move |item: Copyable| {
        let latest = latest.setter();
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = browser::copy(&item.text).await;
            latest.set(Some((item, is_copied)));
        });
    });
    (
        copy,
        html! { <p class={classes!("outcome", mood)} aria-live="polite">{ report }</p> },
    )
}

/// A button that copies a link to what is on screen.
#[component]
pub(super) fn CopyLink() -> Html {
    let store = use_dispatch();
    let copy = Callback::from(move |_| {
        let store = store.clone();
        let link = present_fragment(&store.store()).map(|fragment| url_with(&fragment));
        wasm_bindgen_futures::spawn_local(async move {
            let report = match link {
                Ok(link) if browser::copy(&link).await => "Copied a link to this frame.".into(),
                Ok(_) => "The browser would not copy the link. Share shows it.".into(),
                Err(error) => sentence(&error),
            };
            store.dispatch(Action::say(report));
        });
    });
    icon_button(icon::LINK, "Copy a link to this frame", copy)
}
