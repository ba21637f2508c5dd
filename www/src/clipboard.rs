//! Copying links.

use yew::prelude::*;

use super::browser::{self, url_with};
use super::store::use_store;
use super::widgets::button;
use wheeler::internal::lesson::document::Link;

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

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub label: &'static str,
    /// What follows the document in the fragment.
    pub parameters: String,
}

/// A button that copies a link to the present document. It is absent if that is too large for one.
#[component]
pub(super) fn CopyLink(props: &Props) -> Html {
    let document = use_store().document().clone();
    let fragment = use_memo(document, |document| Link::whole(document).ok());
    let link = Option::as_ref(&fragment).map(|fragment| Copyable {
        text: url_with(&format!("{fragment}{}", props.parameters)),
        noun: "link",
    });
    let (copy, report) = use_clipboard(link.as_slice());
    match link {
        Some(link) => {
            html! { <>{ report }{ button("quiet", props.label, copy.reform(move |_| link.clone())) }</> }
        }
        None => Html::default(),
    }
}
