//! The bar at the top.

use yew::prelude::*;

use crate::browser::{Local, is_dark, toggle_theme, url_with};
use crate::store::{Action, Home, Screen, Store, use_dispatch, use_select};
use crate::widgets::{button, element, glyph, icon};
use wheeler::internal::explain::scene::MOST_SAMPLES;
use wheeler::internal::format::Format;
use wheeler::internal::lesson::Place;
use wheeler::internal::lesson::document::{Link, finished_chapters};

const TAGLINE: &str = "Which automata can be sorted and searched?";

const SCREENS: [(&str, Screen); 4] = [
    ("Examples", Screen::Examples),
    ("Open", Screen::Open),
    ("Share", Screen::Share),
    ("Export", Screen::Export),
];

#[component]
pub(crate) fn Header() -> Html {
    let store = use_dispatch();
    let is_exercise = use_select(|store| store.exercise.is_some());
    let embedded = use_select(|store| store.embed.then(|| embed_header(store)));
    let redraw = use_force_update();
    if let Some(header) = embedded {
        return header;
    }
    let theme = Callback::from(move |_| {
        toggle_theme();
        redraw.force_update();
    });
    let other_theme = if is_dark() {
        "Light theme"
    } else {
        "Dark theme"
    };
    let item = |label: &'static str, onclick: Callback<MouseEvent>| {
        html! { <button type="button" class="quiet" popovertarget="more" popovertargetaction="hide" {onclick}>{ label }</button> }
    };
    // The course stands out until it has been opened once.
    let is_newcomer = finished_chapters(&Local::new()).is_none();
    let open = |(label, screen)| button("quiet", label, store.show(screen));
    html! {
        <header>
            <div class="brand">{ name() }{ element("p", "tagline", TAGLINE) }</div>
            <nav aria-label="Main">
                if is_exercise {
                    <a href={url_with("")}>{ "Leave the exercise" }</a>
                } else {
                    <button
                        type="button"
                        class={classes!("quiet", is_newcomer.then_some("offer"))}
                        title="A course, from nothing"
                        onclick={store.callback(|_| Action::OpenLesson(Place::COURSE))}
                    >
                        if is_newcomer { { element("span", "roomy", "New here?") } }
                        { "Learn" }
                    </button>
                    { SCREENS.into_iter().map(open).collect::<Html>() }
                }
            </nav>
            <button type="button" class="icon-only" aria-label="More" title="More" popovertarget="more">{ glyph(icon::MORE) }</button>
            <div id="more" class="more" popover="auto">
                { item("Help", store.show(Screen::Help)) }
                if !is_exercise { { item("Lab", store.show(Screen::Vectors)) } }
                { item(other_theme, theme) }
            </div>
        </header>
    }
}

fn name() -> Html {
    html! {
        <h1>
            <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
                <circle class="role-u" cx="11" cy="16" r="8.5" />
                <circle class="role-v" cx="21" cy="16" r="8.5" />
            </svg>
            <span>{ "Wheeler Playground" }</span>
        </h1>
    }
}

fn embed_header(store: &Store) -> Html {
    let fragment = match &store.work().home {
        Home::Link(fragment) => Link::without(fragment, &["embed"]),
        Home::Slot(_) => String::new(),
    };
    let label = if store.exercise.is_some() {
        "Open in a new tab"
    } else {
        "Open and edit"
    };
    html! {
        <header class="slim">
            { name() }
            <p class="language">{ language(store) }</p>
            <a href={url_with(&fragment)} target="_blank" rel="noopener">{ label }</a>
        </header>
    }
}

/// Says which language an embed shows, since its input is out of sight.
fn language(store: &Store) -> Html {
    let Some(scene) = store.current().filter(|_| store.exercise.is_none()) else {
        return Html::default();
    };
    let text = store.input().text.trim();
    let is_regex = matches!(scene.format, Format::Regex | Format::Pcre) && !text.contains('\n');
    let samples = &scene.samples;
    let description = match (store.work().example, &samples[..]) {
        _ if is_regex => text.into(),
        (Some(example), _) => example.language.into(),
        (None, []) => scene.summary.size(),
        (None, [first @ .., _]) if samples.len() == MOST_SAMPLES => {
            format!("{{{}, …}}", first.join(", "))
        }
        (None, _) if scene.summary.is_finite => format!("{{{}}}", samples.join(", ")),
        (None, _) => format!("{{{}, …}}", samples.join(", ")),
    };
    html! { <>{ element("strong", "", store.document().title.clone()) }{ element("code", "", description) }</> }
}
