//! The editor, on a store of its own. Nothing analyses that store, and nothing saves it as work.

use yew::prelude::*;

use crate::editor::Editor;
use crate::effects::use_undo_keys;
use crate::page::{ToastBar, UndoButtons};
use crate::store::{
    Action, Arrival, Dispatcher, Home, Store, Work, use_new_store, use_select_from,
};
use wheeler::internal::lesson::document::Document;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub document: Document,
    pub on_change: Callback<Document>,
}

#[component]
pub(super) fn OwnDrawing(props: &Props) -> Html {
    let dispatcher = use_new_store(|| {
        let work = Work {
            document: props.document.clone(),
            home: Home::Link(String::new()),
            example: None,
        };
        Store::new(Arrival::at(work), String::new())
    });
    let (document, openings) = use_select_from(&dispatcher, |store| {
        (store.document().clone(), store.openings)
    });
    use_undo_keys(&dispatcher, true);
    use_effect_with(document, {
        let (given, on_change) = (props.document.clone(), props.on_change.clone());
        move |document| {
            if *document != given {
                on_change.emit(document.clone());
            }
        }
    });
    use_effect_with(props.document.source.is_blank(), {
        let store = dispatcher.clone();
        // The student has started the exercise again.
        move |&is_blank| {
            if is_blank && !store.store().input().is_blank() {
                store.dispatch(Action::OpenDocument(Document::blank()));
            }
        }
    });
    html! {
        <ContextProvider<Dispatcher> context={dispatcher}>
            <figure class="own-drawing">
                <figcaption>{ "Your DFA" }<span class="gap" /><UndoButtons /></figcaption>
                <Editor key={openings} />
            </figure>
            <ToastBar />
        </ContextProvider<Dispatcher>>
    }
}
