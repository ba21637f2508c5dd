//! Shares the open lesson, or else the present view.

mod lesson;
mod links;
mod one_file;
mod view;

use yew::prelude::*;

use crate::store::use_select;
pub(crate) use links::qr_code;

#[component]
pub(super) fn Share() -> Html {
    match use_select(|store| store.lesson.clone()) {
        Some(place) => html! { <lesson::ShareLesson {place} /> },
        None => html! { <view::ShareView /> },
    }
}
