//! The answer, and its reason in plain words.

use yew::prelude::*;

use crate::analysis::Stage;
use crate::limits::Limit;
use crate::scene::Scene;
use crate::ui::store::{Action, Handle, Screen, Status, Tab, send, show, use_store};
use crate::ui::widgets::{button, element, glyph, icon, sentence, word};
use crate::wording::Proof;

const STAGES: [Stage; 6] = [
    Stage::Read,
    Stage::Determinize,
    Stage::Minimize,
    Stage::Rank,
    Stage::Search,
    Stage::Finish,
];

#[component]
pub(super) fn Verdict() -> Html {
    let store = use_store();
    let (status, retry) = (store.status(), || send(&store, |_| Action::Retry));
    let (kind, content, actions) = match (&status, &store.scene) {
        (Status::Ready, Some(scene)) => (kind(scene), answer(scene), follow_ups(&store)),
        (Status::Failed(error), _) => {
            let (heading, action) = match (error.limit(), error.place()) {
                _ if store.refusal.is_some() => (
                    "This link cannot be opened",
                    button("", "Go on without it", retry()),
                ),
                (Some(Limit::Input | Limit::States | Limit::Memory), _) => {
                    ("This is past the page's limit", Html::default())
                }
                (_, None) => (
                    "This could not be checked",
                    button("", "Try again", retry()),
                ),
                _ if store.tab == Tab::Text || store.embed => {
                    ("This cannot be read yet", Html::default())
                }
                _ => (
                    "This cannot be read yet",
                    button(
                        "",
                        "Show the text",
                        send(&store, |_| Action::Tab(Tab::Text)),
                    ),
                ),
            };
            let way_out = error
                .limit()
                .map(|_| " The command line's limits are higher, and can be raised.");
            (
                "error",
                message(
                    "fault",
                    icon::ALERT,
                    heading,
                    sentence(error) + way_out.unwrap_or_default(),
                ),
                action,
            )
        }
        (Status::Cancelled, _) => (
            "error",
            message(
                "idle",
                icon::MINUS,
                "Cancelled",
                "Your input is still here.",
            ),
            button("", "Check again", retry()),
        ),
        (Status::Working(stage), _) => (
            "working",
            progress(&store, *stage),
            button("late", "Cancel", send(&store, |_| Action::Cancel)),
        ),
        _ => {
            let content = message(
                "idle",
                icon::MINUS,
                "Nothing to check yet",
                "Draw an automaton, type a regex in the Text tab, or drop a file.",
            );
            (
                "error",
                content,
                button("", "See examples", show(&store, Screen::Examples)),
            )
        }
    };
    // Most results come within a blink, so the last one stays that long, and the progress shows
    // only after it.
    let fading = store.scene.as_ref().filter(|_| kind == "working");
    html! {
        <div class="verdict card">
            <div class="said" role="status" data-verdict={kind}>{ content }</div>
            if !store.embed { <div class="actions">{ actions }</div> }
            if let Some(scene) = fading {
                <div class="fading" aria-hidden="true" inert=true>
                    { element("div", "said", answer(scene)) }
                    if !store.embed { { element("div", "actions", follow_ups(&store)) } }
                </div>
            }
        </div>
    }
}

fn kind(scene: &Scene) -> &'static str {
    if scene.summary.proof.is_some() {
        "not-wheeler"
    } else {
        "wheeler"
    }
}

fn message(mood: &'static str, path: &'static str, heading: &str, body: impl Into<Html>) -> Html {
    html! {
        <>
            <span class={classes!("badge", mood)}>{ glyph(path) }</span>
            <div><h2 class={mood}>{ heading }</h2><p>{ body.into() }</p></div>
        </>
    }
}

fn answer(scene: &Scene) -> Html {
    match scene.summary.proof {
        Some(_) => message(
            "no",
            icon::CLOSE,
            "This language is not Wheeler",
            reason(scene),
        ),
        None => message(
            "yes",
            icon::CHECK,
            "This language is Wheeler",
            reason(scene),
        ),
    }
}

pub(in crate::ui) fn reason(scene: &Scene) -> Html {
    let Some(proof) = &scene.summary.proof else {
        return scene.summary.why_wheeler(Some(scene.square_size)).into();
    };
    // The Greek names are needed only where the words are too long to spell out.
    let named = |name: &str, text: &str| {
        if proof.spelled {
            text.into()
        } else {
            format!("{name} = {text}")
        }
    };
    html! {
        <>
            { word("role-u", &named("α", &proof.alpha)) }
            { " and " }
            { word("role-v", &named("β", &proof.beta)) }
            { " reach different states, " }
            { word("role-u", &format!("u\u{a0}=\u{a0}{}", proof.u)) }
            { " and " }
            { word("role-v", &format!("v\u{a0}=\u{a0}{}", proof.v)) }
            { ", and " }
            { word("role-both", &named("γ", &proof.gamma)) }
            { " loops on both. " }
            <span class="line">
                { "Sorted from the last letter, " }
                { alternation(proof) }
                { " never settles on one." }
            </span>
        </>
    }
}

pub(in crate::ui) fn alternation(proof: &Proof) -> Html {
    let step = |(at, text): (usize, &String)| {
        html! { <>{ word(["role-u", "role-v"][at % 2], text) }{ format!("\u{a0}{} ", proof.sign) }</> }
    };
    html! { <>{ proof.sequence.iter().enumerate().map(step).collect::<Html>() }{ "…" }</> }
}

fn follow_ups(store: &Handle) -> Html {
    html! {
        <>
            { button("primary", "Show me why", show(store, Screen::Steps(0))) }
            { button("", "More answers", show(store, Screen::Beyond)) }
        </>
    }
}

fn progress(store: &Handle, stage: Stage) -> Html {
    let heading = store.importing.as_ref().map_or_else(
        || format!("{}…", stage.title()),
        |name| format!("Opening {name}…"),
    );
    let done = STAGES.iter().filter(|&&other| other < stage).count();
    html! {
        <>
            <span class="badge late"><span class="spinner" /></span>
            <div class="late">
                <h2>{ heading }</h2>
                <progress max={STAGES.len().to_string()} value={done.to_string()} aria-label="Stages done" />
            </div>
        </>
    }
}
