//! The answer about the language, and under it the answer about the automaton itself.

use yew::prelude::*;

use super::reason::reason;
use crate::glossary::explained;
use crate::store::{Action, Handle, Screen, Status, Tab, send, show, use_store};
use crate::widgets::{button, element, glyph, icon, sentence};
use wheeler::Error;
use wheeler::Stage;
use wheeler::internal::explain::Summary;
use wheeler::internal::explain::scene::{Finding, Sorting};

const STAGES: [Stage; 6] = [
    Stage::Read,
    Stage::Determinize,
    Stage::Minimize,
    Stage::Rank,
    Stage::Search,
    Stage::Finish,
];

/// What the card says and offers.
struct Card {
    /// The value of `data-verdict`.
    kind: &'static str,
    said: Html,
    actions: Html,
}

#[component]
pub(crate) fn Verdict() -> Html {
    let store = use_store();
    let card = match (store.verdict(), store.status()) {
        (Some(summary), _) => answer(&store, summary),
        (None, Status::Failed(error)) => failure(&store, &error),
        (None, Status::Working(stage)) => progress(&store, stage),
        (None, Status::Cancelled) => Card {
            kind: "error",
            said: message(
                "idle",
                icon::MINUS,
                "Cancelled",
                "Your input is still here.",
            ),
            actions: button("", "Check again", send(&store, |_| Action::Retry)),
        },
        (None, _) => Card {
            kind: "error",
            said: message(
                "idle",
                icon::MINUS,
                "Nothing to check yet",
                "Draw an automaton, type a regex in the Text tab, or drop a file.",
            ),
            actions: button("", "See examples", show(&store, Screen::Examples)),
        },
    };
    // Most results come within a blink, so the last one stays that long, and the progress shows
    // only after it.
    let latest = store.scene.as_ref().filter(|_| card.kind == "working");
    let fading = latest.map(|scene| answer(&store, &scene.summary));
    let has_graph_line = store.verdict().is_some() || fading.is_some();
    html! {
        <div class="verdict card">
            <div class="headline">
                <div class="said" role="status" data-verdict={card.kind}>{ card.said }</div>
                if !store.embed { <div class="actions">{ card.actions }</div> }
                if let Some(fading) = fading {
                    <div class="fading" aria-hidden="true" inert=true>
                        { element("div", "said", fading.said) }
                        if !store.embed { { element("div", "actions", fading.actions) } }
                    </div>
                }
            </div>
            if has_graph_line { { graph_line(&store) } }
        </div>
    }
}

fn message(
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

fn answer(store: &Handle, summary: &Summary) -> Card {
    let said = if !summary.has_accepting_state {
        let advice = "So the language is empty. Double-click a state to make it accepting.";
        message("idle", icon::MINUS, "No state is accepting yet", advice)
    } else if summary.proof.is_some() {
        message(
            "no",
            icon::CLOSE,
            explained("This language is not Wheeler"),
            reason(store, summary),
        )
    } else {
        message(
            "yes",
            icon::CHECK,
            explained("This language is Wheeler"),
            reason(store, summary),
        )
    };
    Card {
        kind: if summary.proof.is_some() {
            "not-wheeler"
        } else {
            "wheeler"
        },
        said,
        actions: html! {
            <>
                { button("primary", "Show me why", show(store, Screen::Steps(0))) }
                { button("roomy", "Search", show(store, Screen::Search)) }
                { button("", "More answers", show(store, Screen::Beyond)) }
            </>
        },
    }
}

fn failure(store: &Handle, error: &Error) -> Card {
    let retry = |label| button("", label, send(store, |_| Action::Retry));
    let (heading, action) = if store.refusal.is_some() {
        ("This link cannot be opened", retry("Go on without it"))
    } else if error.limit().is_some() {
        ("This is past the page's limit", Html::default())
    } else if error.place().is_none() && error.alternatives().is_empty() {
        ("This could not be checked", retry("Try again"))
    } else if store.tab == Tab::Text {
        ("This cannot be read yet", Html::default())
    } else {
        let to_text = send(store, |_| Action::SelectTab(Tab::Text));
        (
            "This cannot be read yet",
            button("", "Show the text", to_text),
        )
    };
    let readings = error.alternatives().into_iter().map(|other| {
        button(
            "primary",
            &other.label,
            send(store, move |_| Action::ReadAs(Some(other.choice))),
        )
    });
    Card {
        kind: "error",
        said: message("fault", icon::ALERT, heading, sentence(error)),
        actions: html! { <>{ readings.collect::<Html>() }{ action }</> },
    }
}

fn progress(store: &Handle, stage: Stage) -> Card {
    let heading = match &store.importing {
        Some(name) => format!("Opening {name}…"),
        None => format!("{}…", stage.title()),
    };
    let done = STAGES.iter().filter(|&&other| other < stage).count();
    Card {
        kind: "working",
        said: html! {
            <>
                <h2 class="late"><span class="spinner" /><span>{ heading }</span></h2>
                <p class="late">
                    <progress max={STAGES.len().to_string()} value={done.to_string()} aria-label="Stages done" />
                </p>
            </>
        },
        actions: button("late", "Cancel", send(store, |_| Action::Cancel)),
    }
}

/// One line on whether the automaton itself is Wheeler. The last answer stays for a blink while the
/// next is on its way.
fn graph_line(store: &Handle) -> Html {
    let is_current = store.current_sorting().is_some();
    let Some(sorting) = &store.sorting else {
        return element("p", "graph-line", "\u{a0}");
    };
    let (kind, invitation) = match sorting.finding {
        Finding::Wheeler => ("yes", "See the order"),
        Finding::NotWheeler(_) => ("no", "See the conflict"),
        Finding::Unknown(_) => ("unknown", "See more"),
    };
    html! {
        <p
            class={classes!("graph-line", (!is_current).then_some("outgoing"))}
            aria-live="polite"
            inert={!is_current}
            data-wheeler-graph={is_current.then_some(kind)}
        >
            { explained(&graph_in_words(store, sorting)) }
            if !store.embed { { button("link", invitation, show(store, Screen::Sorting)) } }
        </p>
    }
}

fn graph_in_words(store: &Handle, sorting: &Sorting) -> String {
    let scene = store.scene.as_ref();
    let is_made_up = scene.is_some_and(|scene| scene.is_made_up);
    let is_wheeler_language = scene.is_some_and(|scene| scene.summary.proof.is_none());
    let subject = match (is_made_up, is_wheeler_language && sorting.clash().is_some()) {
        (true, true) => "But its minimum DFA",
        (true, false) => "Its minimum DFA",
        (false, true) => "But as drawn, this",
        (false, false) => "As drawn, this",
    };
    match &sorting.finding {
        Finding::Wheeler => format!("{subject} is a Wheeler automaton."),
        Finding::NotWheeler(clash) => {
            format!("{subject} is not a Wheeler automaton: {}.", clash.gist)
        }
        Finding::Unknown(cause) => {
            format!("It is not known whether this is a Wheeler automaton: {cause}.")
        }
    }
}
