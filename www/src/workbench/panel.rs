//! The card round one figure, which can be enlarged to fill the window.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{self, focus_in};
use crate::widgets::{element, icon, icon_button};

/// How far a tab's figures can be trusted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Freshness {
    Current,
    /// They are about the last input, and new ones are on their way.
    Pending,
    /// They are about an earlier input, and no new ones will come.
    Stale,
}

#[derive(Default)]
pub(super) struct Panel {
    /// The region's name, which stays the same from frame to frame.
    pub name: &'static str,
    pub class: &'static str,
    /// The heading, where it is not the name.
    pub title: Option<String>,
    pub legend: Html,
    pub facts: Html,
    pub content: Html,
    /// A panel of a few words takes only the room that they need.
    pub is_slight: bool,
}

/// Which panel of a tab fills the window, if any.
#[derive(Clone)]
pub(super) struct Enlarged(UseStateHandle<Option<&'static str>>);

#[hook]
pub(super) fn use_enlarged() -> Enlarged {
    let enlarged = use_state(|| None);
    let setter = enlarged.setter();
    use_effect_with(enlarged.is_some(), move |&is_enlarged| {
        // "Show all" is gone once it is pressed, so the focus goes to the button that undoes it.
        let page = browser::document();
        focus_in(page.document_element(), ".enlarged .heading > button");
        let listener = is_enlarged.then(|| {
            EventListener::new(&page, "keydown", move |event| {
                let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key);
                if key.as_deref() == Some("Escape") && !event.default_prevented() {
                    setter.set(None);
                }
            })
        });
        move || drop(listener)
    });
    Enlarged(enlarged)
}

impl Enlarged {
    pub fn is(&self, name: &str) -> bool {
        *self.0 == Some(name)
    }

    pub fn toggle(&self, name: &'static str) -> Callback<()> {
        let (setter, next) = (self.0.setter(), (!self.is(name)).then_some(name));
        Callback::from(move |()| setter.set(next))
    }

    /// The most that the panel magnifies a small graph.
    pub fn magnification(&self, name: &str) -> f64 {
        if self.is(name) { 3.0 } else { 1.2 }
    }

    pub fn show(&self, panel: Panel, freshness: Freshness) -> Html {
        let name = panel.name;
        let is_stale = freshness == Freshness::Stale;
        let moods = classes!(
            is_stale.then_some("stale"),
            (freshness != Freshness::Current).then_some("pending"),
            self.is(name).then_some("enlarged"),
            panel.is_slight.then_some("slight"),
        );
        let toggle = self.toggle(name).reform(drop);
        let resizer = if self.is(name) {
            icon_button(icon::CLOSE, "Shrink", toggle)
        } else if panel.is_slight {
            Html::default()
        } else {
            icon_button(icon::ENLARGE, "Enlarge", toggle)
        };
        html! {
            <section key={name} class={classes!("view", "card", panel.class, moods)} aria-label={name}>
                <div class="heading">
                    <h2>{ panel.title.as_deref().unwrap_or(name) }</h2>
                    { panel.legend }
                    { element("span", "facts", if is_stale { "out of date".into() } else { panel.facts }) }
                    { resizer }
                </div>
                <div class="content" inert={is_stale}>{ panel.content }</div>
            </section>
        }
    }
}

/// What a panel says in place of a figure.
pub(super) fn remark(text: impl Into<Html>) -> Html {
    element("p", "remark", text)
}
