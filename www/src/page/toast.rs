//! A message that stays until it is dismissed or another document opens.

use yew::prelude::*;

use crate::store::{Action, Tab, use_dispatch, use_select};
use crate::widgets::{button, icon, icon_button};

#[component]
pub(crate) fn ToastBar() -> Html {
    let store = use_dispatch();
    let Some(toast) = use_select(|store| store.toast.clone()) else {
        return Html::default();
    };
    let offer = toast.offer.clone().map(|document| {
        let store = store.clone();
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
            { icon_button(icon::CLOSE, "Dismiss", store.callback(|_| Action::DismissToast)) }
        </div>
    }
}
