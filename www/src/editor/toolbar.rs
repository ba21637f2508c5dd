//! The visible controls: every action of the pointer and the keys is here too.

use yew::prelude::*;

use super::canvas::Items;
use super::canvas::{Canvas, Item, Mode};
use super::controller::Controller;
use super::prompt::PromptBox;
use super::transform_menu::TransformMenu;
use crate::store::Action;
use crate::widgets::{button, element, glyph, icon, icon_button};
use wheeler::internal::lesson::document::{Document, Edit, Selection};

struct Tool {
    icon: &'static str,
    /// What the button shows, and its accessible name.
    text: &'static str,
    name: &'static str,
    /// Absent if it is no mode.
    is_on: Option<bool>,
    onclick: Callback<MouseEvent>,
}

impl Tool {
    fn into_html(self) -> Html {
        html! {
            <button
                type="button"
                class="quiet"
                title={self.name}
                aria-label={self.name}
                aria-pressed={self.is_on.map(|is_on| is_on.to_string())}
                onclick={self.onclick}
            >
                { glyph(self.icon) }
                { self.text }
            </button>
        }
    }
}

/// The bar above the canvas.
pub(super) fn tools(editor: &Controller, canvas: &Canvas, can_transform: bool) -> Html {
    let add_state = Tool {
        icon: icon::STATE,
        text: "State",
        name: "Add state",
        is_on: None,
        onclick: editor.on(|editor, canvas, _| editor.add_state(canvas, None)),
    };
    let connect = Tool {
        icon: icon::ARROW,
        text: "Transition",
        name: "Add transition",
        is_on: Some(canvas.is_connecting()),
        onclick: editor.on(|_, canvas, _| {
            let was_connecting = canvas.is_connecting();
            canvas.select(Selection::default());
            if !was_connecting {
                canvas.mode = Mode::Connect { from: None };
            }
        }),
    };
    let has_content = !editor.work.document.source.is_blank();
    let tidy = editor.on(|editor, _, _| editor.tidy());
    let clear = editor
        .store
        .callback(|_| Action::OpenDocument(Document::blank()));
    html! {
        <div class="toolbar" role="group" aria-label="Drawing tools">
            { [add_state, connect].into_iter().map(Tool::into_html).collect::<Html>() }
            <span class="gap" />
            if can_transform { <TransformMenu /> }
            { button("quiet", "Tidy", has_content.then_some(tidy)) }
            { button("quiet", "Clear", has_content.then_some(clear)) }
        </div>
    }
}

/// The bar under the canvas: the prompt, what to do next, or what can be done with the selection.
pub(super) fn footer(editor: &Controller, canvas: &Canvas) -> Html {
    if let Some(prompt) = &canvas.prompt {
        let on_end = editor.on(Controller::commit);
        return html! { <PromptBox key={prompt.label.clone()} prompt={prompt.clone()} {on_end} /> };
    }
    let hint = match canvas.mode {
        Mode::Connect { from: None } => "Pick the state that the transition leaves.",
        Mode::Connect { from: Some(_) } => "Pick its target: the same state for a loop.",
        _ if !canvas.selection.is_empty() => return selection_controls(editor, canvas),
        Mode::Several => "Pick states, or drag a box round them.",
        Mode::Normal if editor.drawing().start_is_guessed => {
            "The dashed start is a guess. The Automaton tab assumes none."
        }
        Mode::Normal if editor.camera.is_fitted() && editor.camera.is_cropped() => {
            "Drag to see the rest."
        }
        Mode::Normal => "",
    };
    // A drawing that is fitted at a good size needs no zoom.
    let camera = &editor.camera;
    let needs_zoom = !camera.is_fitted() || camera.is_cropped() || camera.distance().is_some();
    html! {
        <>
            <p class="hint" aria-live="polite">{ hint }</p>
            if canvas.mode == Mode::Several { { select_several(editor, canvas) } }
            if canvas.mode == Mode::Normal && needs_zoom { { editor.camera.controls() } }
        </>
    }
}

/// Turns on and off the mode in which each pick adds to the selection.
fn select_several(editor: &Controller, canvas: &Canvas) -> Html {
    let tool = Tool {
        icon: icon::SELECT,
        text: "",
        name: "Select several",
        is_on: Some(canvas.mode == Mode::Several),
        onclick: editor.on(|_, canvas, _| {
            canvas.mode = match canvas.mode {
                Mode::Several => Mode::Normal,
                _ => Mode::Several,
            };
        }),
    };
    tool.into_html()
}

fn selection_controls(editor: &Controller, canvas: &Canvas) -> Html {
    let selection = &canvas.selection;
    let apply = |edit: Edit| editor.on(move |editor, _, _| editor.edit(edit.clone(), None));
    let toggle = |label: &'static str, is_on: bool, edit: Edit| {
        html! { <button type="button" class="quiet" aria-pressed={is_on.to_string()} onclick={apply(edit)}>{ label }</button> }
    };
    let retype = |label: &str, item: Item| {
        button(
            "quiet",
            label,
            editor.on(move |editor, canvas, _| editor.retype(canvas, item)),
        )
    };

    let mut controls = Vec::new();
    if !selection.states.is_empty() {
        let all_accept = editor.drawing().all_accept(&selection.states);
        controls.push(toggle(
            "Accepting",
            all_accept,
            Edit::ToggleAccepting(selection.states.clone()),
        ));
    }
    match selection.only() {
        Some(item @ Item::State(state)) => {
            let is_start = editor
                .drawing()
                .states
                .get(state)
                .is_some_and(|state| state.start);
            let is_start = is_start && !editor.drawing().start_is_guessed;
            controls.push(toggle("Start", is_start, Edit::MakeStart(state)));
            controls.push(retype("Rename", item));
        }
        Some(item @ Item::Edge(edge)) => {
            let bend = |notches: f64| editor.on(move |editor, _, _| editor.nudge(edge, notches));
            controls.push(retype("Label", item));
            controls.push(icon_button(icon::BEND_LEFT, "Bend left", bend(1.0)));
            controls.push(icon_button(icon::BEND_RIGHT, "Bend right", bend(-1.0)));
            controls.push(button("quiet", "Auto bend", apply(Edit::Bend(edge, None))));
        }
        None => {}
    }
    controls.push(select_several(editor, canvas));
    let delete = editor.on(|editor, canvas, _| editor.delete(canvas, canvas.selection.clone()));
    controls.push(icon_button(icon::BIN, "Delete", delete));
    element("div", "context", controls.into_iter().collect::<Html>())
}
