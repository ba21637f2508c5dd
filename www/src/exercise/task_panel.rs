//! The question, the feedback, the hints, and the ways on.

use yew::prelude::*;

use super::desk::Desk;
use crate::browser::{reveal, url_with};
use crate::glossary::{explained, paragraph};
use crate::job::AskForHelp;
use crate::practice_links::{LEVEL_NAMES, fresh_practice_url};
use crate::runner::use_job;
use crate::store::{Exercise, Handle, use_store};
use crate::widgets::{button, element, sentence};
use wheeler::internal::lesson::document::{Link, Standing, Worksheet};
use wheeler::internal::lesson::exercise::{Ask, Help};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub exercise: Exercise,
    pub desk: Desk,
    pub controls: Html,
}

#[component]
pub(super) fn TaskPanel(
    Props {
        exercise,
        desk,
        controls,
    }: &Props,
) -> Html {
    let store = use_store();
    let (sheet, document) = (&desk.sheet, store.document());
    let feedback_box = use_revealed(sheet.standing);
    let (standing, feedback) = match sheet.standing {
        Standing::Open => ("open", Html::default()),
        Standing::Wrong => (
            "wrong",
            html! { <><b class="fault">{ "Not yet." }</b><p>{ explained(&sheet.reason) }</p></> },
        ),
        Standing::Solved => (
            "solved",
            html! { <><b class="yes">{ "Right." }</b><p>{ explained(&sheet.reason) }</p></> },
        ),
        Standing::GivenUp => ("wrong", Html::default()),
    };
    let kicker = match exercise.practice {
        Some(practice) => format!("Practice · {}", LEVEL_NAMES[practice.level - 1]),
        None if document.title.is_empty() => "Exercise".into(),
        None => document.title.clone(),
    };
    let has_given_up = sheet.standing == Standing::GivenUp;
    let hints_shown = if sheet.is_finished() {
        0
    } else {
        sheet.hints_shown
    };
    html! {
        <section class="task card" aria-label="Exercise" data-exercise={standing}>
            <div class="asking">
                { element("p", "kicker", kicker) }
                <h2>{ exercise.ask.title() }</h2>
                { paragraph("", exercise.ask.instructions()) }
                if !document.note.is_empty() { { element("p", "about", document.note.clone()) } }
            </div>
            <div class="answering">
                { controls.clone() }
                <div class="feedback" aria-live="polite" ref={feedback_box}>
                    { feedback }
                    if hints_shown > 0 || has_given_up { <Hints ask={exercise.ask} {hints_shown} {has_given_up} /> }
                </div>
                { element("div", "buttons ways-on", ways_on(&store, exercise, desk)) }
            </div>
        </section>
    }
}

/// An element that is scrolled into view when an answer has been marked. An answer that was saved
/// earlier scrolls nothing, because the exercise may be a frame in somebody's page.
#[hook]
fn use_revealed(standing: Standing) -> NodeRef {
    let element = use_node_ref();
    let earlier = use_mut_ref(|| standing);
    use_effect_with((element.clone(), standing), move |(element, standing)| {
        if earlier.replace(*standing) != *standing && *standing != Standing::Open {
            reveal(element);
        }
    });
    element
}

fn ways_on(store: &Handle, exercise: &Exercise, desk: &Desk) -> Html {
    if !desk.sheet.is_finished() {
        let has_hint = desk.sheet.hints_shown < Help::HINTS;
        let hint = desk.on(|sheet, _| sheet.hints_shown += 1);
        let give_up = desk.on(|sheet, _| sheet.standing = Standing::GivenUp);
        return html! { <>{ button("", "Hint", has_hint.then_some(hint)) }{ button("quiet", "Give up", give_up) }</> };
    }
    let start_again = desk.on(|sheet, event: MouseEvent| {
        // This button takes the place of "Give up", so a double click on that one ends here.
        if event.detail() < 2 {
            *sheet = Worksheet::default();
        }
    });
    let embed = if store.embed { "&embed" } else { "" };
    let document = match desk.sheet.alphabet_order.clone() {
        order if order.is_empty() => store.document().clone(),
        order => store.document().reordered(order),
    };
    html! {
        <>
            if let Some(practice) = exercise.practice {
                <a class="button primary" href={fresh_practice_url(practice.ask, practice.level) + embed}>
                    { "Next exercise" }
                </a>
            }
            if let Ok(fragment) = Link::whole(&document) {
                <a class="button" href={url_with(&fragment) + embed}>{ "See the whole analysis" }</a>
            }
            { button("quiet", "Start again", start_again) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct HintsProps {
    ask: Ask,
    hints_shown: usize,
    has_given_up: bool,
}

#[component]
fn Hints(props: &HintsProps) -> Html {
    let store = use_store();
    let progress = use_job(AskForHelp(store.input().clone(), props.ask));
    match progress.current() {
        Some(Ok(help)) if props.has_given_up => {
            html! { <><b>{ "The answer" }</b><p>{ explained(&help.solution) }</p></> }
        }
        Some(Ok(help)) => {
            let hints = help.hints.iter().take(props.hints_shown);
            let items = hints.map(|hint| element("li", "", explained(hint)));
            element("ol", "hints", items.collect::<Html>())
        }
        Some(Err(error)) => element("p", "fault", sentence(error)),
        _ => html! { <span class="spinner late" /> },
    }
}
