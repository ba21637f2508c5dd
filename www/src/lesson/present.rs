//! Presenting: the full screen, a remote's keys, the hidden answer and the QR code.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::Player;
use crate::browser::{self, closest, url_with};
use crate::screens::qr_code;
use crate::widgets::element;

#[derive(Clone, Copy, Default, PartialEq)]
struct Showing {
    is_on: bool,
    is_revealed: bool,
    shows_qr_code: bool,
    /// The slide that the last two hold for.
    slide: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Presentation {
    pub is_on: bool,
    pub is_revealed: bool,
    showing: Showing,
    set: UseStateSetter<Showing>,
}

#[hook]
pub(super) fn use_presentation(slide: Option<usize>) -> Presentation {
    let state = use_state_eq(Showing::default);
    let mut showing = *state;
    if showing.slide != slide {
        showing = Showing {
            is_on: showing.is_on,
            slide,
            ..Showing::default()
        };
        state.set(showing);
    }
    let set = state.setter();
    use_effect_with(showing.is_on, move |&is_on| {
        let document = browser::document();
        // In the full screen the browser keeps Escape to itself.
        let listener = EventListener::new(&document.clone(), "fullscreenchange", move |_| {
            if document.fullscreen_element().is_none() {
                set.set(Showing::default());
            }
        });
        move || {
            drop(listener);
            if is_on && browser::document().fullscreen_element().is_some() {
                browser::document().exit_fullscreen();
            }
        }
    });
    Presentation {
        is_on: showing.is_on,
        is_revealed: showing.is_revealed,
        showing,
        set: state.setter(),
    }
}

impl Presentation {
    fn change<E>(&self, change: fn(&mut Showing)) -> Callback<E> {
        let (mut showing, set) = (self.showing, self.set.clone());
        change(&mut showing);
        Callback::from(move |_| set.set(showing))
    }

    pub fn start(&self) -> Callback<MouseEvent> {
        self.change(|showing| showing.is_on = true).reform(|_| {
            // A frame or a phone may refuse. Presenting works in a window too.
            let root = browser::document().document_element();
            let asked = root.and_then(|root| browser::call(&root, "requestFullscreen", &[]));
            let asked = js_sys::Promise::resolve(&asked.unwrap_or_default());
            wasm_bindgen_futures::spawn_local(async {
                let _ = wasm_bindgen_futures::JsFuture::from(asked).await;
            });
        })
    }

    pub fn stop<E>(&self) -> Callback<E> {
        self.change(|showing| *showing = Showing::default())
    }

    pub fn toggle_answer<E>(&self) -> Callback<E> {
        self.change(|showing| showing.is_revealed = !showing.is_revealed)
    }

    pub fn toggle_qr_code<E>(&self) -> Callback<E> {
        self.change(|showing| showing.shows_qr_code = !showing.shows_qr_code)
    }
}

/// What a key does while presenting. A slide's timeline hears the keys first.
fn action(player: &Player, key: &str) -> Option<Callback<()>> {
    let presentation = &player.presentation;
    match key {
        "PageDown" | "ArrowRight" => player.next(),
        "PageUp" | "ArrowLeft" => player.previous(),
        // A remote's button for blanking the screen sends one of the last two.
        "a" | "b" | "." => Some(presentation.toggle_answer()),
        "r" => Some(player.reset()),
        "q" => Some(presentation.toggle_qr_code()),
        "Escape" if presentation.showing.shows_qr_code => Some(presentation.toggle_qr_code()),
        "Escape" => Some(presentation.stop()),
        _ => None,
    }
}

#[hook]
pub(super) fn use_keys(player: &Player) {
    let latest = use_mut_ref(|| player.clone());
    latest.replace(player.clone());
    use_effect_with(player.presentation.is_on, move |&is_on| {
        let hear = move |event: &Event| {
            let Some(keys) = event.dyn_ref::<KeyboardEvent>() else {
                return;
            };
            let mut key = keys.key();
            if key.len() == 1 {
                key.make_ascii_lowercase();
            }
            let is_typing = closest(event, "input[type=text], textarea").is_some();
            let is_taken = keys.default_prevented()
                || keys.ctrl_key()
                || keys.meta_key()
                || keys.alt_key()
                || closest(event, "dialog").is_some()
                || (is_typing && !key.starts_with("Page"));
            let action = action(&latest.borrow(), &key);
            if let Some(action) = action.filter(|_| !is_taken) {
                event.prevent_default();
                action.emit(());
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let window = browser::window();
        let listener =
            is_on.then(|| EventListener::new_with_options(&window, "keydown", options, hear));
        move || drop(listener)
    });
}

/// A camera at the back of a room cannot read the code of a longer link.
const LONGEST_TO_SCAN: usize = 1200;

/// The code of the lesson at this slide. If that is too dense, it is the code of the slide alone.
pub(super) fn qr_overlay(player: &Player) -> Html {
    if !player.presentation.showing.shows_qr_code {
        return Html::default();
    }
    let whole = url_with(&player.place(player.slide).fragment());
    let slide = player.open.lesson.slides.get(player.slide);
    let alone = slide.and_then(|slide| slide.fragment()).map(url_with);
    let (link, caption) = match alone {
        Some(alone) if whole.len() > LONGEST_TO_SCAN && alone.len() < whole.len() => (
            alone,
            "This slide alone: the whole lesson is too long to scan.",
        ),
        _ => (whole, "This lesson, at this slide"),
    };
    let content = match qr_code(&link) {
        Some(code) => html! { <>{ code }{ element("span", "", caption) }</> },
        None => "The link is too long for a QR code. Use Share to send it.".into(),
    };
    html! {
        <button type="button" class="qr overlay" aria-label="Hide the QR code" onclick={player.presentation.toggle_qr_code()}>
            { content }
        </button>
    }
}
