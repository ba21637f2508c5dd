//! The link to the present document or to an exercise on it: as text, as a QR code and as an embed.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::browser::{typing_gesture, url_with, value};
use crate::clipboard::{Copyable, use_clipboard};
use crate::page::SaveButton;
use crate::store::{Action, Handle, send, use_store};
use crate::widgets::{button, element, sentence};
use wheeler::internal::lesson::document::Link;
use wheeler::internal::lesson::exercise::Ask;

const SHORT_LINK: &str = "short link";
const EMBED: &str = "embed";

const FOR_PRACTICE: &str = "\
    The link hides every answer until the student solves it or gives up. It is for practice, not for \
    exams, because the link holds the automaton. Keep the answer out of the title and the note.";

#[component]
pub(super) fn Share() -> Html {
    let store = use_store();
    let ask = use_state(|| None::<Ask>);
    let is_enlarged = use_state(|| false);
    let links = links(&store, *ask);
    let offered = links.as_deref().unwrap_or_default();
    let (copy, report) = use_clipboard(offered);
    use_effect_with(*ask, {
        let (copy, link) = (copy.clone(), offered.first().cloned());
        move |_| {
            if let Some(link) = link {
                copy.emit(link);
            }
        }
    });
    let (link, others) = match links.as_deref() {
        Ok([link, others @ ..]) => (link, others),
        Ok([]) => return Html::default(),
        Err(error) => {
            return html! { <>{ element("p", "", sentence(error)) }<SaveButton /></> };
        }
    };

    let field = |item: &Copyable| {
        let label = match item.noun {
            SHORT_LINK => "For a slide: the regex alone",
            EMBED => "For a course page",
            _ => "Link",
        };
        let copied = item.clone();
        html! {
            <div class="copyable">
                <label>{ label }<input type="text" readonly=true value={item.text.clone()} /></label>
                { button("", &format!("Copy {}", item.noun), copy.reform(move |_| copied.clone())) }
            </div>
        }
    };
    let toggle = {
        let is_enlarged = is_enlarged.clone();
        move |_| is_enlarged.set(!*is_enlarged)
    };
    html! {
        <div class={classes!("share", is_enlarged.then_some("enlarged"))}>
            <div class="form">
                { field(link) }
                { report }
                { exercise_menu(&store, &ask) }
                { description(&store) }
                { others.iter().map(field).collect::<Html>() }
            </div>
            if let Some(code) = qr_code(&link.text) {
                <button
                    type="button"
                    class="qr"
                    aria-label="Enlarge the QR code"
                    aria-pressed={is_enlarged.to_string()}
                    onclick={toggle}
                >
                    { code }
                </button>
            } else {
                { element("p", "muted", "The link is too long for a QR code.") }
            }
        </div>
    }
}

/// The whole link, a short one if there is any, and the embed.
fn links(store: &Handle, ask: Option<Ask>) -> Result<Vec<Copyable>, wheeler::Error> {
    let parameter = ask
        .map(|ask| format!("&ask={}", ask.name()))
        .unwrap_or_default();
    let url = |fragment: String| url_with(&format!("{fragment}{parameter}"));
    let link = url(Link::whole(store.document())?);
    let frame = format!(
        r#"<iframe src="{}&amp;embed" title="Wheeler Playground" width="100%" height="720"></iframe>"#,
        link.replace('&', "&amp;")
    );
    let mut links = vec![Copyable {
        text: link,
        noun: "link",
    }];
    if let Some(scene) = store.current()
        && let Some(fragment) = Link::readable(store.document(), scene.format)
    {
        links.push(Copyable {
            text: url(fragment),
            noun: SHORT_LINK,
        });
    }
    links.push(Copyable {
        text: frame,
        noun: EMBED,
    });
    Ok(links)
}

fn exercise_menu(store: &Handle, chosen: &UseStateHandle<Option<Ask>>) -> Html {
    let is_possible = |ask: Ask| match ask {
        Ask::Sort => store
            .current_sorting()
            .is_some_and(|sorting| sorting.picture.is_some()),
        _ => store
            .current()
            .is_some_and(|scene| scene.alphabet.is_some()),
    };
    let option = |ask: Ask| {
        html! {
            <option value={ask.name()} selected={**chosen == Some(ask)} disabled={!is_possible(ask)}>
                { format!("An exercise: {}", ask.title()) }
            </option>
        }
    };
    let choose = chosen.setter();
    let onchange = move |event: Event| choose.set(Ask::named(&value(&event)));
    html! {
        <>
            <label>
                { "The link opens" }
                <select {onchange}>
                    <option value="" selected={chosen.is_none()}>{ "The automaton and its answers" }</option>
                    { Ask::ALL.into_iter().map(option).collect::<Html>() }
                </select>
            </label>
            if chosen.is_some() { { element("p", "caption", FOR_PRACTICE) } }
        </>
    }
}

fn description(store: &Handle) -> Html {
    let (title, note) = (
        store.document().title.clone(),
        store.document().note.clone(),
    );
    let describe = |title, note| Action::SetDescription {
        title,
        note,
        gesture: typing_gesture(),
    };
    let on_title = send(store, {
        let note = note.clone();
        move |event: InputEvent| describe(value(&event), note.clone())
    });
    let on_note = send(store, {
        let title = title.clone();
        move |event: InputEvent| describe(title.clone(), value(&event))
    });
    html! {
        <>
            <label>{ "Title" }<input type="text" value={title} oninput={on_title} /></label>
            <label>{ "Note" }<textarea rows="2" value={note} oninput={on_note} /></label>
        </>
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
