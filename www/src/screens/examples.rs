//! The gallery. Each example is an ordinary link.

use yew::prelude::*;

use crate::browser::{arrive_at, url_with};
use crate::store::{Action, use_dispatch};
use crate::widgets::element;
use wheeler::internal::lesson::document::{EXAMPLES, Example};

#[component]
pub(super) fn Examples() -> Html {
    let store = use_dispatch();
    let card = |example: &'static Example| {
        let (fragment, store) = (format!("example={}", example.id), store.clone());
        let href = url_with(&fragment);
        // Following the link would do nothing where the address has it already.
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                store.dispatch(Action::Navigate(arrive_at(fragment.clone())));
            }
        };
        let pill = if example.wheeler {
            element("span", "pill yes", "Wheeler")
        } else {
            element("span", "pill no", "not Wheeler")
        };
        html! {
            <li>
                <a class="example" {href} {onclick}>
                    <h3>{ example.title }</h3>
                    <p class="line"><code>{ example.language }</code>{ pill }</p>
                    <p>{ example.point }</p>
                </a>
            </li>
        }
    };
    html! { <ul class="gallery">{ EXAMPLES.iter().map(card).collect::<Html>() }</ul> }
}
