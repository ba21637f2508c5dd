//! The user's side: the two tabs, the format, the order and a word to try.

use yew::prelude::*;

use super::order::Order;
use super::text_tab::TextTab;
use super::try_word::TryWord;
use crate::browser::value;
use crate::editor::Editor;
use crate::store::{Action, Handle, Tab, send, use_store};
use crate::widgets::{element, icon, icon_button, tabs};
use wheeler::internal::format::{Choice, Format};

const TABS: [(Tab, &str); 2] = [(Tab::Draw, "Draw"), (Tab::Text, "Text")];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub on_put_away: Callback<MouseEvent>,
}

#[component]
pub(super) fn InputPanel(props: &Props) -> Html {
    let store = use_store();
    let put_away = icon_button(
        icon::PUT_AWAY,
        "Put the input away",
        props.on_put_away.clone(),
    );
    html! {
        <div class="input card">
            <div class="bar">
                { tabs("input", &TABS, store.tab, &send(&store, Action::SelectTab)) }
                <span class="gap" />
                { undo_buttons(&store) }
                { element("span", "put-away", put_away) }
            </div>
            <div id="input" role="tabpanel" aria-label="Your automaton">
                if store.tab == Tab::Draw { <Editor key={store.openings} /> } else { <TextTab /> }
            </div>
            { format_menu(&store) }
            <Order />
            <TryWord />
        </div>
    }
}

pub(crate) fn undo_buttons(store: &Handle) -> Html {
    let undo = store
        .history
        .can_undo()
        .then(|| send(store, |_| Action::Undo));
    let redo = store
        .history
        .can_redo()
        .then(|| send(store, |_| Action::Redo));
    html! { <>{ icon_button(icon::UNDO, "Undo", undo) }{ icon_button(icon::REDO, "Redo", redo) }</> }
}

/// Shows the format that was detected, and overrides it. A plain drawing has none to speak of.
fn format_menu(store: &Handle) -> Html {
    let chosen = store.input().format;
    let detected = store.scene.as_ref().map(|scene| scene.format);
    let is_plain = chosen
        .or(detected)
        .is_none_or(|format| format == Format::Text);
    // The scene may be an earlier input's. The canvas must not jump when the next one arrives.
    let is_own = store.input().is_blank() || store.document().is_plain_drawing();
    if store.tab == Tab::Draw && (is_plain || is_own) {
        return Html::default();
    }
    let title = |format: Format| match format {
        Format::Text => "Playground text",
        _ => format.title(),
    };
    let automatic = match detected {
        Some(format) if chosen.is_none() && !store.is_stale() => {
            format!("{} (detected)", title(format))
        }
        _ => "Detect the format".into(),
    };
    let option = |&format: &Format| {
        html! { <option value={format.name()} selected={chosen == Some(format)}>{ title(format) }</option> }
    };
    let onchange = send(store, |event: Event| {
        Action::ReadAs(value(&event).parse().ok().map(Choice::Format))
    });
    html! {
        <div class="field">
            <label class="field-name" for="format">{ "Format" }</label>
            <select id="format" key={chosen.map_or("", Format::name)} {onchange}>
                <option value="" selected={chosen.is_none()}>{ automatic }</option>
                { Format::ALL.iter().map(option).collect::<Html>() }
            </select>
        </div>
    }
}
