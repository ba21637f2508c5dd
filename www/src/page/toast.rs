//! A message that stays until it is dismissed or another document opens.

use yew::prelude::*;

use crate::store::{Action, Tab, send, use_store};
use crate::widgets::{button, icon, icon_button};

#[component]
pub(crate) fn ToastBar() -> Html {
    let store = use_store();
    let Some(toast) = &store.toast else {
        return Html::default();
    };
    let offer = toast.offer.clone().map(|document| {
        let store = store.dispatcher();
        button(
            "",
            "Open it as text",
            Callback::from(move |_| {
                store.dispatch(Action::OpenDocument((*document).clone()));
                store.dispatch(Action::SelectTab(Tab::Text));
            }),
        )
    });
    html! {
        <div class="toast" role="alert">
            <p>{ &toast.text }</p>
            { offer.unwrap_or_default() }
            { icon_button(icon::CLOSE, "Dismiss", send(&store, |_| Action::DismissToast)) }
        </div>
    }
}
