//! The user's side: the two tabs, the format, the graph and the order.

use yew::prelude::*;

use super::order::Order;
use super::text_tab::TextTab;
use crate::editor::Editor;
use crate::menu::Menu;
use crate::store::{Action, Tab, use_dispatch, use_select};
use crate::widgets::{element, icon, icon_button, tabs};
use crate::workbench::GraphMenu;
use wheeler::internal::format::{Choice, Format};

const TABS: [(Tab, &str); 2] = [(Tab::Draw, "Draw"), (Tab::Text, "Text")];

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub on_put_away: Callback<MouseEvent>,
}

#[component]
pub(crate) fn InputPanel(props: &Props) -> Html {
    let store = use_dispatch();
    let (tab, openings) = use_select(|store| (store.tab, store.openings));
    let put_away = icon_button(
        icon::PUT_AWAY,
        "Put the input away",
        props.on_put_away.clone(),
    );
    html! {
        <div class="input card">
            <div class="bar">
                { tabs("input", &TABS, tab, &store.callback(Action::SelectTab)) }
                <span class="gap" />
                <UndoButtons />
                { element("span", "put-away", put_away) }
            </div>
            <div id="input" role="tabpanel" aria-label="Your automaton">
                if tab == Tab::Draw { <Editor key={openings} can_transform=true /> } else { <TextTab /> }
            </div>
            <FormatMenu />
            <GraphMenu />
            <Order />
        </div>
    }
}

/// They appear with the first change.
#[component]
pub(crate) fn UndoButtons() -> Html {
    let store = use_dispatch();
    let (can_undo, can_redo) =
        use_select(|store| (store.history.can_undo(), store.history.can_redo()));
    if !can_undo && !can_redo {
        return Html::default();
    }
    let undo = can_undo.then(|| store.callback(|_| Action::Undo));
    let redo = can_redo.then(|| store.callback(|_| Action::Redo));
    html! { <>{ icon_button(icon::UNDO, "Undo", undo) }{ icon_button(icon::REDO, "Redo", redo) }</> }
}

/// Shows the format that was detected, and overrides it. A plain drawing has none to speak of.
#[component]
fn FormatMenu() -> Html {
    let store = use_dispatch();
    let chosen = use_select(|store| store.input().format);
    let detected = use_select(|store| store.scene.as_ref().map(|scene| scene.format));
    let (tab, is_stale) = use_select(|store| (store.tab, store.is_stale()));
    let is_plain = chosen
        .or(detected)
        .is_none_or(|format| format == Format::Text);
    // The scene may be an earlier input's. The canvas must not jump when the next one arrives.
    let is_own = use_select(move |store| {
        !is_plain && (store.input().is_blank() || store.document().is_plain_drawing())
    });
    if tab == Tab::Draw && (is_plain || is_own) {
        return Html::default();
    }
    let title = |format: Format| match format {
        Format::Text => "Playground text",
        _ => format.title(),
    };
    let automatic = match detected {
        Some(format) if chosen.is_none() && !is_stale => {
            format!("{} (detected)", title(format))
        }
        _ => "Detect the format".into(),
    };
    let option = |&format: &Format| {
        html! { <option value={format.name()}>{ title(format) }</option> }
    };
    let on_choose =
        store.callback(|name: String| Action::ReadAs(name.parse().ok().map(Choice::Format)));
    html! {
        <div class="field">
            <label class="field-name" for="format">{ "Format" }</label>
            <Menu id="format" chosen={chosen.map_or("", Format::name)} {on_choose}>
                <option value="">{ automatic }</option>
                { Format::ALL.iter().map(option).collect::<Html>() }
            </Menu>
        </div>
    }
}
