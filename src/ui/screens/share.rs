//! The link to the present document, as text, as a QR code and as an embed.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::export::save_button;
use crate::document::Link;
use crate::format::Format;
use crate::ui::browser::{self, typing_gesture, url_with, value};
use crate::ui::store::{Action, send, use_store};
use crate::ui::widgets::{button, element, paragraph, sentence};

/// Copies a text, and tells how that went.
#[hook]
pub(super) fn use_clipboard() -> (Callback<(String, &'static str)>, Html) {
    let said = use_state(String::new);
    let report = html! { <p class="outcome" aria-live="polite">{ (*said).clone() }</p> };
    let copy = Callback::from(move |(text, what): (String, &'static str)| {
        let said = said.setter();
        wasm_bindgen_futures::spawn_local(async move {
            let copied = browser::copy(&text).await;
            said.set(if copied {
                format!("Copied the {what}.")
            } else {
                format!("The browser would not copy the {what}. Here it is: {text}")
            });
        });
    });
    (copy, report)
}

#[component]
pub(super) fn Share() -> Html {
    let (store, (copy, copied), enlarged) = (use_store(), use_clipboard(), use_state(|| false));
    let document = store.document();
    let link = Link::whole(document).map(|fragment| url_with(&fragment));
    use_effect_with((), {
        let (copy, link) = (copy.clone(), link.clone());
        move |()| link.into_iter().for_each(|link| copy.emit((link, "link")))
    });
    let link = match link {
        Ok(link) => link,
        Err(error) => {
            return html! { <>{ element("p", "", sentence(&error)) }{ save_button(&store) }</> };
        }
    };
    let describe = |title_changes: bool| {
        let (title, note) = (document.title.clone(), document.note.clone());
        send(&store, move |event: InputEvent| {
            let (title, note) = if title_changes {
                (value(&event), note.clone())
            } else {
                (title.clone(), value(&event))
            };
            Action::Describe {
                title,
                note,
                gesture: typing_gesture(),
            }
        })
    };
    let copyable = |label: &'static str, what: &'static str, text: String| {
        let onclick = copy.reform({
            let text = text.clone();
            move |_| (text.clone(), what)
        });
        html! {
            <div class="copyable">
                <label>{ label }<input type="text" readonly=true value={text} /></label>
                { button("", &format!("Copy {what}"), onclick) }
            </div>
        }
    };
    let readable = store
        .current()
        .filter(|scene| scene.format == Format::Regex)
        .and_then(|_| Link::readable(document));
    let short = readable.map(|fragment| {
        copyable(
            "For a slide: the regex alone",
            "short link",
            url_with(&fragment),
        )
    });
    let frame = format!(
        r#"<iframe src="{link}&amp;embed" title="Wheeler Playground" width="100%" height="720"></iframe>"#
    );
    let toggle = {
        let enlarged = enlarged.clone();
        move |_| enlarged.set(!*enlarged)
    };
    html! {
        <div class={classes!("share", enlarged.then_some("enlarged"))}>
            <div class="form">
                { copyable("Link", "link", link.clone()) }
                { copied }
                <label>{ "Title" }<input type="text" value={document.title.clone()} oninput={describe(true)} /></label>
                <label>{ "Note" }<textarea rows="2" value={document.note.clone()} oninput={describe(false)} /></label>
                { short.unwrap_or_default() }
                { copyable("For a course page: the views alone", "embed", frame) }
            </div>
            if let Some(code) = qr_code(&link) {
                <button
                    type="button"
                    class="qr"
                    aria-label="Enlarge the QR code"
                    aria-pressed={enlarged.to_string()}
                    onclick={toggle}
                >
                    { code }
                </button>
            } else {
                { paragraph("muted", "The link is too long for a QR code.") }
            }
        </div>
    }
}

fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
        .collect();
    // Scanners need a light margin of four modules.
    Some(html! {
        <svg viewBox={format!("-4 -4 {0} {0}", code.size() + 8)} aria-hidden="true" shape-rendering="crispEdges">
            <path d={path} />
        </svg>
    })
}
