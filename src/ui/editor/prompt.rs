//! The field in which a label or a name is typed, where it will stand.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::diagram::Point;
use crate::ui::browser::{closest, value};
use crate::ui::widgets::{icon, icon_button, when};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PromptTarget {
    Name(usize),
    Label { from: usize, to: usize },
}

#[derive(Clone, PartialEq)]
pub(super) struct Prompt {
    pub subject: PromptTarget,
    pub label: String,
    pub text: String,
    /// Whether typing replaces the text, or adds to it.
    pub replace: bool,
    pub at: Point,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub prompt: Prompt,
    /// In the canvas's own pixels.
    pub at: Point,
    /// Takes what was typed, or nothing, and a way to refuse it.
    pub commit: Callback<(Option<String>, Callback<String>)>,
}

#[component]
pub(super) fn PromptBox(props: &Props) -> Html {
    let (frame, input) = (use_node_ref(), use_node_ref());
    let (typed, fault) = (
        use_state(|| props.prompt.text.clone()),
        use_state(|| None::<String>),
    );
    use_effect_with((frame.clone(), props.at), |(frame, at)| {
        // The content security policy forbids a `style` attribute, but not this.
        let _ = frame.cast::<HtmlElement>().map(|frame| {
            frame
                .style()
                .set_property("translate", &format!("{}px {}px", at.x, at.y))
        });
    });
    use_effect_with((input.clone(), props.prompt.replace), |(input, replace)| {
        let Some(input) = input.cast::<HtmlInputElement>() else {
            return;
        };
        let _ = input.focus().and_then(|()| {
            input.set_selection_range(if *replace { 0 } else { u32::MAX }, u32::MAX)
        });
    });

    let finish = {
        let (commit, fault) = (props.commit.clone(), fault.setter());
        let refuse = Callback::from(move |reason| fault.set(Some(reason)));
        Callback::from(move |typed| commit.emit((typed, refuse.clone())))
    };
    let (entered, left) = (
        Some((*typed).clone()),
        Some((*typed).clone()).filter(|typed| *typed != props.prompt.text && fault.is_none()),
    );
    let onkeydown = when(&finish, {
        let entered = entered.clone();
        move |event: KeyboardEvent| {
            let typed = [("Enter", entered.clone()), ("Escape", None)]
                .into_iter()
                .find(|key| key.0 == event.key() && !event.is_composing())?
                .1;
            event.prevent_default();
            Some(typed)
        }
    });
    let oninput = Callback::from({
        let (typed, fault) = (typed.setter(), fault.setter());
        move |event: InputEvent| {
            typed.set(value(&event));
            fault.set(None);
        }
    });
    let onblur = when(&finish, move |event: FocusEvent| {
        let to_button = event
            .related_target()
            .is_some_and(|next| next.unchecked_ref::<Element>().matches(".prompt *") == Ok(true));
        (!to_button).then(|| left.clone())
    });
    let hint = if let PromptTarget::Label { .. } = props.prompt.subject {
        "a,b  [0-9]  ε"
    } else {
        ""
    };
    html! {
        <div
            class="prompt"
            ref={frame}
            onmousedown={|event: MouseEvent| if closest(&event, "button").is_some() { event.prevent_default() }}
        >
            <input
                ref={input}
                type="text"
                aria-label={props.prompt.label.clone()}
                placeholder={hint}
                value={(*typed).clone()}
                aria-invalid={fault.is_some().to_string()}
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                enterkeyhint="done"
                {oninput}
                {onkeydown}
                {onblur}
            />
            { icon_button(icon::CHECK, "Done", finish.reform(move |_| entered.clone())) }
            if let Some(fault) = &*fault { <p class="fault" role="alert">{ fault }</p> }
        </div>
    }
}
