//! The workbench of a slide, on a store of its own. It is live, but what is done in it changes
//! neither the lesson nor the user's own work. A student's edits are kept as a draft.

use wheeler::internal::lesson::document::Document;
use yew::prelude::*;

use super::draft;
use crate::browser::url_with;
use crate::effects::{use_analysis, use_explanations, use_transform, use_undo_keys};
use crate::page::ToastBar;
use crate::runner::use_runner;
use crate::screens::Screens;
use crate::store::{
    Action, Arrival, Dispatcher, Home, Same, Store, Work, use_new_store, use_select_from,
};
use crate::widgets::{button, element, sentence};
use crate::workbench::{Presenting, Workbench, present_fragment};

const NOT_KEPT: &str =
    "This edit cannot be stored here, so it lasts only until you leave the slide.";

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
    let keeps_draft = props.presenting.is_none() && props.on_keep.is_none();
    let earlier_draft = use_memo((), |()| {
        draft::load(&props.fragment).filter(|_| keeps_draft)
    });
    let dispatcher = use_new_store(|| {
        let blank = || Work {
            document: Document::blank(),
            home: Home::Link(String::new()),
            example: None,
        };
        let fragment = Option::clone(&earlier_draft).unwrap_or_else(|| props.fragment.clone());
        let mut store = Store::new(Arrival::by_link(fragment, blank), String::new());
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
    let is_edited = use_select_from(&dispatcher, |store| store.work().home.own().is_some())
        || earlier_draft.is_some();
    use_draft(
        &dispatcher,
        keeps_draft.then(|| props.fragment.clone()),
        is_edited,
    );
    let slide = props.fragment.clone();
    let reset = props.on_reset.reform(move |_| draft::discard(&slide));
    let buttons = html! {
        <>
            if let Some(on_keep) = &props.on_keep {
                { button("", "Put this view on the slide", with_fragment(on_keep.clone())) }
            } else if is_edited && props.presenting.is_none() {
                { button("", "Keep in a new tab", with_fragment(open_in_tab.into())) }
            }
            if is_edited && props.presenting.is_none() { { button("", "Reset", reset) } }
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

/// Keeps each edit as the draft of `slide`, if there is one. It warns once if it cannot.
#[hook]
fn use_draft(dispatcher: &Dispatcher, slide: Option<String>, is_edited: bool) {
    let work = use_select_from(dispatcher, |store| Same(store.history.present().clone()));
    let has_warned = use_mut_ref(|| false);
    let dispatcher = dispatcher.clone();
    use_effect_with((work, slide), move |(_, slide)| {
        let Some(slide) = slide else {
            return;
        };
        if !is_edited {
            // Undo may have taken back the only edit.
            return draft::discard(slide);
        }
        let fragment = present_fragment(&dispatcher.store());
        let is_kept = fragment.is_ok_and(|fragment| draft::save(slide, &fragment));
        if !is_kept && !has_warned.replace(true) {
            dispatcher.dispatch(Action::say(NOT_KEPT));
        }
    });
}
