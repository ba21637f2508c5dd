//! The visible controls: every action of the pointer and the keys is here too.

use yew::prelude::*;

use super::controller::{Canvas, Controller, Item, Mode};
use crate::document::{Document, Edit};
use crate::ui::store::{Action, send};
use crate::ui::widgets::{button, element, glyph, icon, icon_button};

pub(super) fn tools(editor: &Controller, mode: Mode) -> Html {
    let tool = |path,
                label: &'static str,
                name: &'static str,
                pressed: Option<bool>,
                onclick: Callback<MouseEvent>| {
        html! {
            <button
                type="button"
                class="quiet"
                title={name}
                aria-label={name}
                aria-pressed={pressed.map(|is| is.to_string())}
                {onclick}
            >
                { glyph(path) }
                { label }
            </button>
        }
    };
    let connect = editor.on(|_, canvas, _| {
        canvas.selection = Default::default();
        canvas.mode = if let Mode::Connect(_) = canvas.mode {
            Mode::Normal
        } else {
            Mode::Connect(None)
        };
    });
    let several = editor.on(|_, canvas, _| {
        canvas.mode = if canvas.mode == Mode::Several {
            Mode::Normal
        } else {
            Mode::Several
        }
    });
    let add = editor.on(|editor, canvas, _| editor.add_state(canvas, None));
    let filled = !editor.store.document().source.is_blank();
    html! {
        <div class="toolbar" role="group" aria-label="Drawing tools">
            { tool(icon::STATE, "State", "Add state", None, add) }
            { tool(icon::ARROW, "Transition", "Add transition", Some(matches!(mode, Mode::Connect(_))), connect) }
            { tool(icon::SELECT, "Select", "Select several", Some(mode == Mode::Several), several) }
            <span class="gap" />
            { button("quiet", "Tidy", filled.then(|| editor.on(|editor, _, _| editor.tidy()))) }
            { button("quiet", "Clear", filled.then(|| send(&editor.store, |_| Action::Load(Document::blank())))) }
        </div>
    }
}

/// What can be done with the selection, or what to do next.
pub(super) fn context(editor: &Controller, canvas: &Canvas) -> Html {
    let hint = |text: &str| html! { <p class="hint" aria-live="polite">{ text }</p> };
    let edit = |edit: Edit| editor.on(move |editor, _, _| editor.edit(edit.clone(), None));
    let toggle = |label: &'static str, pressed: bool, onclick| {
        html! { <button type="button" class="quiet" aria-pressed={pressed.to_string()} {onclick}>{ label }</button> }
    };
    let retype = |label, item| {
        button(
            "quiet",
            label,
            editor.on(move |editor, canvas, _| editor.retype(canvas, item)),
        )
    };
    let states = &canvas.selection.states;
    let accepting = || {
        toggle(
            "Accepting",
            editor.drawing().all_accept(states),
            edit(Edit::ToggleAccepting(states.clone())),
        )
    };
    let mut controls = match (canvas.mode, canvas.only()) {
        _ if canvas.prompt.is_some() => {
            return hint("Type, then press Enter. An empty label is ε.");
        }
        (Mode::Connect(None), _) => return hint("Pick the state that the transition leaves."),
        (Mode::Connect(Some(_)), _) => {
            return hint("Pick the state that it enters: the same one for a loop.");
        }
        (Mode::Several, _) if canvas.selection.len() == 0 => {
            return hint("Pick states, or drag a box round them.");
        }
        _ if canvas.selection.len() == 0 || canvas.gesture.is_some() && canvas.dragged => {
            return Html::default();
        }
        (_, Some(item @ Item::State(state))) => {
            let start = editor
                .drawing()
                .states
                .get(state)
                .is_some_and(|state| state.start);
            vec![
                accepting(),
                toggle("Start", start, edit(Edit::MakeStart(state))),
                retype("Rename", item),
            ]
        }
        (_, Some(item @ Item::Edge(edge))) => {
            let bend = |path, label, notches| {
                icon_button(
                    path,
                    label,
                    editor.on(move |editor, _, _| editor.nudge(edge, notches)),
                )
            };
            let automatic = button("quiet", "Auto bend", edit(Edit::Bend(edge, None)));
            vec![
                retype("Label", item),
                bend(icon::UNDO, "Bend left", 1.0),
                bend(icon::REDO, "Bend right", -1.0),
                automatic,
            ]
        }
        _ => Vec::from_iter((!states.is_empty()).then(accepting)),
    };
    controls.push(icon_button(
        icon::BIN,
        "Delete",
        editor.on(|editor, canvas, _| editor.delete(canvas)),
    ));
    element("div", "context", controls.into_iter().collect::<Html>())
}
