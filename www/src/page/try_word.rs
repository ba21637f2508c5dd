//! A word to step through the automata.

use yew::prelude::*;

use crate::browser::value;
use crate::store::{Action, Screen, send, show, use_store};
use crate::widgets::{button, element, icon, icon_button, sentence, word};
use wheeler::internal::explain::scene::{Model, Trace};

#[component]
pub(super) fn TryWord() -> Html {
    let store = use_store();
    let trace = store.trace();
    let model = store.current().and_then(|scene| scene.model.as_ref());
    let step = |by: isize| {
        let trace = trace.as_ref()?.as_ref().ok()?;
        let read = trace.read.checked_add_signed(by)?;
        (read <= trace.word.len()).then(|| send(&store, move |_| Action::StepWord(read)))
    };
    if store.current().is_some() && model.is_none() {
        return html! {
            <div class="field">
                <span class="field-name">{ "Try a word" }</span>
                { button("", "Search for it", show(&store, Screen::Search)) }
            </div>
        };
    }
    let outcome = match (&trace, model) {
        (Some(Ok(trace)), Some(model)) => outcome(trace, model),
        (Some(Err(error)), _) => sentence(error).into(),
        _ => Html::default(),
    };
    html! {
        <div class="field try">
            <label class="field-name" for="word">{ "Try a word" }</label>
            <input
                id="word"
                type="text"
                value={store.word.clone()}
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                oninput={send(&store, |event: InputEvent| Action::SetWord(value(&event)))}
            />
            { icon_button(icon::BACK, "Previous symbol", step(-1)) }
            { icon_button(icon::FORWARD, "Next symbol", step(1)) }
            <p class="outcome" aria-live="polite">{ outcome }</p>
        </div>
    }
}

fn outcome(trace: &Trace, model: &Model) -> Html {
    let (read, rest) = trace.word.split_at(trace.read);
    let result = match model.run(read).map(|state| model.state(state)) {
        None => html! { { " begins no word of the language: rejected." } },
        Some(state) => {
            let ending = match (rest.is_empty(), state.accepting) {
                (false, _) => ".",
                (true, true) => ": accepted.",
                (true, false) => ": rejected.",
            };
            html! { <>{ " leads to " }{ word("", &state.name) }{ ending }</> }
        }
    };
    let unread = (!rest.is_empty()).then(|| {
        element(
            "span",
            "muted",
            format!(" Still to read: {}", model.alphabet.show(rest)),
        )
    });
    html! { <>{ word("", &model.alphabet.show(read)) }{ result }{ unread.unwrap_or_default() }</> }
}
