//! The user's side: the two tabs, the format, the order and a word to try.

use yew::prelude::*;

use super::order::Order;
use super::text_tab::TextTab;
use super::try_word::TryWord;
use crate::format::{Choice, Format};
use crate::ui::browser::value;
use crate::ui::editor::Editor;
use crate::ui::store::{Action, Handle, Tab, send, use_store};
use crate::ui::widgets::{icon, icon_button, tabs};

#[component]
pub(in crate::ui) fn InputPanel() -> Html {
    let store = use_store();
    html! {
        <div class="input card">
            <div class="bar">
                { tabs("input", &[(Tab::Draw, "Draw"), (Tab::Text, "Text")], store.tab, &send(&store, Action::Tab)) }
                <span class="gap" />
                { format_menu(&store) }
                { icon_button(icon::UNDO, "Undo", store.history.can_undo().then(|| send(&store, |_| Action::Undo))) }
                { icon_button(icon::REDO, "Redo", store.history.can_redo().then(|| send(&store, |_| Action::Redo))) }
            </div>
            <div id="input" role="tabpanel" aria-label="Your automaton">
                if store.tab == Tab::Draw { <Editor key={store.loads} /> } else { <TextTab /> }
            </div>
            <Order />
            <TryWord />
        </div>
    }
}

/// Shows the format that was detected, and overrides it. A plain drawing has none to speak of.
fn format_menu(store: &Handle) -> Html {
    let (chosen, detected) = (
        store.document().source.format,
        store.scene.as_ref().map(|scene| scene.format),
    );
    if store.tab == Tab::Draw
        && chosen
            .or(detected)
            .is_none_or(|format| format == Format::Text)
    {
        return Html::default();
    }
    let detected = detected.filter(|_| chosen.is_none() && !store.is_stale());
    let short = |format: Format| {
        if format == Format::Text {
            "Playground text"
        } else {
            format.title()
        }
    };
    let automatic = detected.map_or("Detect the format".into(), |format| {
        format!("{} (detected)", short(format))
    });
    let option = |&format: &Format| {
        html! { <option value={format.name()} selected={chosen == Some(format)}>{ short(format) }</option> }
    };
    let onchange = send(store, |event: Event| {
        Action::ReadAs(value(&event).parse().ok().map(Choice::Format))
    });
    html! {
        <select key={chosen.map_or("", Format::name)} aria-label="Format" {onchange}>
            <option value="" selected={chosen.is_none()}>{ automatic }</option>
            { Format::ALL.iter().map(option).collect::<Html>() }
        </select>
    }
}
