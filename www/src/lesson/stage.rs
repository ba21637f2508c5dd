//! The workbench of a slide, on a store of its own. It is live, but what is done in it changes
//! neither the lesson nor the user's own work.

use wheeler::internal::lesson::document::Document;
use yew::prelude::*;

use crate::browser::url_with;
use crate::effects::{use_analysis, use_explanations, use_transform, use_undo_keys};
use crate::page::ToastBar;
use crate::runner::use_runner;
use crate::screens::Screens;
use crate::store::{
    Action, Arrival, Dispatcher, Home, Store, Work, use_new_store, use_select_from,
};
use crate::widgets::{button, element, sentence};
use crate::workbench::{Presenting, Workbench, present_fragment};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Only the first counts, so give the stage a `key`.
    pub fragment: String,
    /// What stands above the workbench.
    pub text: Html,
    pub presenting: Option<Presenting>,
    pub on_reset: Callback<()>,
    /// Hears the fragment of the view, when the lecturer wants that on the slide.
    pub on_keep: Option<Callback<String>>,
}

#[component]
pub(super) fn Stage(props: &Props) -> Html {
    let dispatcher = use_new_store(|| {
        let blank = || Work {
            document: Document::blank(),
            home: Home::Link(String::new()),
            example: None,
        };
        let mut store = Store::new(
            Arrival::by_link(props.fragment.clone(), blank),
            String::new(),
        );
        store.is_concealed = props.presenting.as_ref().is_some_and(|it| it.conceal);
        store
    });
    let full_worker = use_runner();
    use_analysis(&dispatcher, &full_worker);
    use_explanations(&dispatcher, &full_worker);
    use_transform(&dispatcher);
    use_undo_keys(&dispatcher, true);

    let with_fragment = |then: Callback<String>| {
        let dispatcher = dispatcher.clone();
        Callback::from(move |_| match present_fragment(&dispatcher.store()) {
            Ok(fragment) => then.emit(fragment),
            Err(error) => dispatcher.dispatch(Action::say(sentence(&error))),
        })
    };
    let open_in_tab = |fragment: String| {
        drop(crate::browser::window().open_with_url_and_target(&url_with(&fragment), "_blank"));
    };
    let is_edited = use_select_from(&dispatcher, |store| store.work().home.own().is_some());
    let buttons = html! {
        <>
            if let Some(on_keep) = &props.on_keep {
                { button("", "Put this view on the slide", with_fragment(on_keep.clone())) }
            } else if is_edited && props.presenting.is_none() {
                { button("", "Keep in a new tab", with_fragment(open_in_tab.into())) }
            }
            if is_edited && props.presenting.is_none() { { button("", "Reset", props.on_reset.reform(drop)) } }
        </>
    };
    html! {
        <ContextProvider<Dispatcher> context={dispatcher}>
            <section class="slide-text" aria-label="Slide">
                <div class="wording" tabindex="0">{ props.text.clone() }</div>
                { element("div", "buttons", buttons) }
            </section>
            if let Some(context) = props.presenting.clone() {
                <ContextProvider<Presenting> {context}><Workbench /></ContextProvider<Presenting>>
            } else {
                <Workbench />
            }
            <Screens />
            <ToastBar />
        </ContextProvider<Dispatcher>>
    }
}
