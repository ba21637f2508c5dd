//! The answer about the language, or what stands in its way.

use wheeler::Error;
use wheeler::internal::explain::Summary;
use yew::prelude::*;

use super::reason::reason;
use crate::glossary::explained;
use crate::lasting::{NOTICEABLE_MS, use_lasting};
use crate::store::{Action, Dispatcher, Same, Screen, Status, Tab, use_dispatch, use_select};
use crate::widgets::{button, element, glyph, icon, sentence};

/// What the headline says and offers.
struct Card {
    /// The value of `data-verdict`.
    kind: &'static str,
    said: Html,
    actions: Html,
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Out of sight, it has the same words and nothing to press.
    #[prop_or(true)]
    pub is_shown: bool,
}

#[component]
pub(crate) fn Verdict(&Props { is_shown }: &Props) -> Html {
    let store = use_dispatch();
    let (status, verdict) = use_select(|store| (store.status(), store.verdict().cloned()));
    let scene = use_select(|store| store.scene.clone().map(Same));
    let (is_embed, _) = use_select(|store| (store.embed, store.tab));
    let answer = |summary: &Summary| {
        let scene = scene.as_ref().filter(|scene| scene.summary == *summary);
        answer(
            summary,
            scene.map(|scene| scene.square_size.states),
            is_shown,
        )
    };
    let card = match (&verdict, status) {
        (Some(summary), _) => answer(summary),
        (None, Status::Failed(error)) => failure(&store, &error),
        // The last answer stays, dimmed, until the next one comes.
        (None, Status::Working(_)) => Card {
            kind: "working",
            said: match &scene {
                Some(scene) => answer(&scene.summary).said,
                None => message("idle late", icon::MINUS, "Checking…", ""),
            },
            actions: Html::default(),
        },
        (None, Status::Cancelled) => Card {
            kind: "error",
            said: message(
                "idle",
                icon::MINUS,
                "Cancelled",
                "Your input is still here.",
            ),
            actions: button("", "Check again", store.callback(|_| Action::Retry)),
        },
        (None, _) => Card {
            kind: "error",
            said: message(
                "idle",
                icon::MINUS,
                "Nothing to check yet",
                "Draw an automaton, type a regex in the Text tab, or drop a file.",
            ),
            actions: button(
                "",
                "See examples",
                store.callback(|_| Action::OpenScreen(Screen::Examples)),
            ),
        },
    };
    let is_working = card.kind == "working";
    html! {
        <div class={classes!("headline", is_working.then_some("pending"))}>
            <div class="said" role="status" aria-busy={is_working.then_some("true")} data-verdict={card.kind}>{ card.said }</div>
            if is_shown && !is_embed { <div class="actions">{ card.actions }</div> }
        </div>
    }
}

pub(super) fn message(
    mood: &'static str,
    path: &'static str,
    heading: impl Into<Html>,
    body: impl Into<Html>,
) -> Html {
    html! {
        <>
            <h2 class={mood}><span class="badge">{ glyph(path) }</span><span>{ heading.into() }</span></h2>
            <p>{ body.into() }</p>
        </>
    }
}

/// A text whose terms explain themselves if it can be seen.
pub(super) fn with_terms(text: &str, is_shown: bool) -> Html {
    if is_shown {
        explained(text)
    } else {
        text.into()
    }
}

/// `pairs` is the size of the pruned square, once that is counted.
fn answer(summary: &Summary, pairs: Option<u64>, is_shown: bool) -> Card {
    let why = reason(summary, pairs, is_shown);
    let said = if !summary.has_accepting_state {
        let advice = "So the language is empty. Double-click a state to make it accepting.";
        message("idle", icon::MINUS, "No state is accepting yet", advice)
    } else if summary.proof.is_some() {
        message(
            "no",
            icon::CLOSE,
            with_terms("This language is not Wheeler", is_shown),
            why,
        )
    } else {
        message(
            "yes",
            icon::CHECK,
            with_terms("This language is Wheeler", is_shown),
            why,
        )
    };
    Card {
        kind: if summary.proof.is_some() {
            "not-wheeler"
        } else {
            "wheeler"
        },
        said,
        actions: Html::default(),
    }
}

fn failure(dispatcher: &Dispatcher, error: &Error) -> Card {
    let store = dispatcher.store();
    let retry = |label| button("", label, dispatcher.callback(|_| Action::Retry));
    let (heading, action) = if store.refusal.is_some() {
        ("This link cannot be opened", retry("Go on without it"))
    } else if error.limit().is_some() {
        ("This is past the page's limit", Html::default())
    } else if error.place().is_none() && error.alternatives().is_empty() {
        ("This could not be checked", retry("Try again"))
    } else if store.tab == Tab::Text {
        ("This cannot be read yet", Html::default())
    } else {
        let to_text = dispatcher.callback(|_| Action::SelectTab(Tab::Text));
        (
            "This cannot be read yet",
            button("", "Show the text", to_text),
        )
    };
    let readings = error.alternatives().into_iter().map(|other| {
        let read_so = dispatcher.callback(move |_| Action::ReadAs(Some(other.choice)));
        button("primary", &other.label, read_so)
    });
    Card {
        kind: "error",
        said: message("fault", icon::ALERT, heading, sentence(error)),
        actions: html! { <>{ readings.collect::<Html>() }{ action }</> },
    }
}

/// The stage that long work is at, and the way to stop it.
#[component]
pub(super) fn Working() -> Html {
    let store = use_dispatch();
    let doing = use_select(|store| store.doing());
    let is_noticeable = use_lasting(doing.is_some(), NOTICEABLE_MS);
    let Some(doing) = doing.filter(|_| is_noticeable) else {
        return Html::default();
    };
    html! {
        <div class="working">
            <span class="spinner" />
            { element("span", "doing", doing) }
            { button("", "Cancel", store.callback(|_| Action::Cancel)) }
        </div>
    }
}
