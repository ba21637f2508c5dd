//! The bar at the top.

use yew::prelude::*;

use crate::ui::browser::{is_dark, toggle_theme, url_with};
use crate::ui::store::{Home, Screen, show, use_store};
use crate::ui::widgets::{button, icon, icon_button};

#[component]
pub(in crate::ui) fn Header() -> Html {
    let (store, redraw) = (use_store(), use_force_update());
    let name = html! {
        <h1>
            <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
                <circle class="role-u" cx="11" cy="16" r="8.5" />
                <circle class="role-v" cx="21" cy="16" r="8.5" />
            </svg>
            { "Wheeler Playground" }
        </h1>
    };
    if store.embed {
        let fragment = if let Home::Link(fragment) = &store.work().home {
            fragment.as_str()
        } else {
            ""
        };
        let whole: Vec<&str> = fragment
            .split('&')
            .filter(|parameter| !parameter.starts_with("embed"))
            .collect();
        return html! {
            <header class="slim">
                { name }
                <a href={url_with(&whole.join("&"))} target="_blank" rel="noopener">{ "Open and edit" }</a>
            </header>
        };
    }
    let theme = Callback::from(move |_| {
        toggle_theme();
        redraw.force_update();
    });
    let screens = [
        ("Examples", Screen::Examples),
        ("Open", Screen::Open),
        ("Share", Screen::Share),
        ("Export", Screen::Export),
        ("Lab", Screen::Vectors),
        ("Help", Screen::Help),
    ];
    let (path, label) = if is_dark() {
        (icon::SUN, "Light theme")
    } else {
        (icon::MOON, "Dark theme")
    };
    let buttons = screens
        .into_iter()
        .map(|(label, screen)| button("quiet", label, show(&store, screen)))
        .collect::<Html>();
    html! { <header>{ name }<nav aria-label="Main">{ buttons }</nav>{ icon_button(path, label, theme) }</header> }
}
