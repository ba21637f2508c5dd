//! An exercise that a link opens by itself, in place of the first screen.

use wheeler::internal::lesson::document::Link;
use wheeler::internal::lesson::exercise::{Ask, Practice};
use yew::prelude::*;

use super::Exercise;
use crate::browser::{replace_fragment, url_with, window};
use crate::store::{self, use_select};
use crate::widgets::element;

pub(crate) const LEVEL_NAMES: [&str; Practice::LEVELS] = ["Easy", "Medium", "Hard"];

/// It has no seed, so it gets a fresh one each time that it is opened.
pub(crate) fn fresh_practice_url(ask: Ask, level: usize) -> String {
    url_with(&format!("practice={level}&ask={}", ask.name()))
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub exercise: store::Exercise,
}

/// Give it a `key` that changes with each link that is followed.
#[component]
pub(crate) fn ExercisePage(Props { exercise }: &Props) -> Html {
    let (title, note, is_embedded) = use_select(|store| {
        let document = store.document();
        (document.title.clone(), document.note.clone(), store.embed)
    });
    let embed = if is_embedded { "&embed" } else { "" };
    let fragment = use_state(|| match &exercise.fragment {
        fragment if Link::lacks_seed(fragment) => {
            format!("{fragment}&seed={}", (js_sys::Math::random() * 1e6) as u32)
        }
        fragment => fragment.clone(),
    });
    // With its seed in the address, a fresh problem outlasts a reload.
    use_effect_with(String::clone(&fragment), move |fragment| {
        replace_fragment(&format!("{fragment}{embed}"))
    });
    let kicker = match exercise.practice {
        Some(practice) => format!("Practice · {}", LEVEL_NAMES[practice.level - 1]),
        None if title.is_empty() => "Exercise".into(),
        None => title,
    };
    let heading = html! {
        <>
            { element("p", "kicker", kicker) }
            <h2>{ exercise.ask.title() }</h2>
            if !note.is_empty() { { element("p", "about", note) } }
        </>
    };
    let onward = html! {
        if let Some(practice) = exercise.practice {
            <a class="button primary" href={fresh_practice_url(practice.ask, practice.level) + embed}>
                { "Next exercise" }
            </a>
        }
    };
    let on_explore =
        move |fragment: String| drop(window().location().set_hash(&(fragment + embed)));
    html! { <Exercise fragment={String::clone(&fragment)} {heading} {onward} {on_explore} /> }
}
