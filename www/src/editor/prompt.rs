//! The field in which a label or a name is typed. It stands under the canvas, and covers nothing.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::canvas::{Prompt, PromptTarget};
use crate::browser::{closest, value};
use crate::widgets::{icon, icon_button};

/// How a prompt ends.
pub(super) struct Ending {
    /// `None` leaves the drawing as it was.
    pub typed: Option<String>,
    /// Takes the reason why what was typed will not do.
    pub refuse: Callback<String>,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub prompt: Prompt,
    pub on_end: Callback<Ending>,
}

#[component]
pub(super) fn PromptBox(Props { prompt, on_end }: &Props) -> Html {
    let input = use_node_ref();
    let typed = use_state(|| prompt.text.clone());
    let fault = use_state(|| None::<String>);
    use_effect_with((input.clone(), prompt.replaces), |(input, replaces)| {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            let selected_from = if *replaces { 0 } else { u32::MAX };
            let _ = input.focus();
            let _ = input.set_selection_range(selected_from, u32::MAX);
        }
    });

    let refuse = Callback::from({
        let fault = fault.setter();
        move |reason| fault.set(Some(reason))
    });
    let end = on_end.reform(move |typed| Ending {
        typed,
        refuse: refuse.clone(),
    });
    let text = String::clone(&typed);
    let accept = end.reform(move |()| Some(text.clone()));
    let dismiss = end.reform(|()| None);

    let oninput = {
        let (typed, fault) = (typed.setter(), fault.setter());
        move |event: InputEvent| {
            typed.set(value(&event));
            fault.set(None);
        }
    };
    let onkeydown = {
        let (accept, dismiss) = (accept.clone(), dismiss.clone());
        move |event: KeyboardEvent| {
            let ending = match event.key().as_str() {
                _ if event.is_composing() => return,
                "Enter" => &accept,
                "Escape" => &dismiss,
                _ => return,
            };
            event.prevent_default();
            ending.emit(());
        }
    };
    // Leaving the prompt keeps what was typed, unless that is nothing new or was refused.
    let is_worth_keeping = *typed != prompt.text && fault.is_none();
    let leave = if is_worth_keeping {
        accept.clone()
    } else {
        dismiss
    };
    let onfocusout = move |event: FocusEvent| {
        let next = event
            .related_target()
            .map(JsCast::unchecked_into::<Element>);
        if !next.is_some_and(|next| next.matches(".prompt *") == Ok(true)) {
            leave.emit(());
        }
    };
    // Some browsers do not focus a button that is pressed, and the field must not blur before it.
    let onmousedown = |event: MouseEvent| {
        if closest(&event, "button").is_some() {
            event.prevent_default();
        }
    };
    let (name, placeholder) = match prompt.target {
        PromptTarget::Label { .. } => ("Label", "a,b or [0-9]; empty for ε"),
        PromptTarget::Name { .. } => ("Name", ""),
    };
    html! {
        <div class="prompt" {onmousedown} {onfocusout}>
            <span class="muted" aria-hidden="true">{ name }</span>
            <input
                ref={input}
                type="text"
                aria-label={prompt.label.clone()}
                {placeholder}
                value={String::clone(&typed)}
                aria-invalid={fault.is_some().to_string()}
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                enterkeyhint="done"
                {oninput}
                {onkeydown}
            />
            { icon_button(icon::CHECK, "Done", accept.reform(drop)) }
            if let Some(fault) = &*fault { <p class="fault" role="alert">{ fault }</p> }
        </div>
    }
}
