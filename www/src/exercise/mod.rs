//! An exercise, by itself or as a slide of a lesson. Until it is finished, nothing that gives an
//! answer away is on the page at all.

mod answer;
mod desk;
mod feedback;
mod language;
mod notebook;
mod own_drawing;
mod page;
mod states;
mod words;

use wheeler::Error;
use wheeler::internal::lesson::document::{Credit, Standing};
use yew::prelude::*;

use crate::browser::{document, focus_in, reveal};
use crate::glossary::paragraph;
use crate::job::SetExercise;
use crate::runner::use_job;
use crate::widgets::{element, sentence};
use desk::use_desk;
pub(super) use notebook::Notebook;
pub(super) use page::{ExercisePage, LEVEL_NAMES, fresh_practice_url};

const UNSAVED: &str =
    "Storage is full or blocked here, so your answers last until the page is closed.";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// A student's own work, which is stored.
    Kept,
    /// In front of a room. Nothing is stored.
    Concealed,
    /// The same, with the answer shown.
    Revealed,
}

/// An exercise keeps its state, so give it a `key` that changes with the fragment and with whether
/// it is kept.
#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub fragment: AttrValue,
    #[prop_or(Mode::Kept)]
    pub mode: Mode,
    /// What stands above the instructions.
    pub heading: Html,
    /// These two are shown once it is finished.
    #[prop_or_default]
    pub conclusion: Html,
    #[prop_or_default]
    pub onward: Html,
    /// Hears the fragment that shows the whole analysis.
    pub on_explore: Callback<String>,
    #[prop_or_default]
    pub on_credit: Callback<Credit>,
    /// The line of the lesson that sets it.
    #[prop_or_default]
    pub line: Option<usize>,
}

#[component]
pub(super) fn Exercise(props: &Props) -> Html {
    let desk = use_desk(&props.fragment, props.mode);
    let sheet = &desk.sheet;
    let progress = use_job(SetExercise {
        fragment: props.fragment.to_string(),
        trial: match &sheet.row[..] {
            [state_to_split] => vec![state_to_split.clone()],
            _ => sheet.alphabet_order.clone(),
        },
        wants_help: sheet.hints_shown > 0 || sheet.standing == Standing::GivenUp,
    });
    let feedback_box = use_revealed(sheet.standing, sheet.hints_shown);
    use_effect_with(sheet.effort.credit, {
        let on_credit = props.on_credit.clone();
        move |&credit| on_credit.emit(credit)
    });

    let set = match &progress.latest {
        Some(Ok(set)) => set,
        Some(Err(error)) => return unavailable(props, error),
        None => {
            return html! { <main><p class="splash late">{ "Setting the exercise…" }</p></main> };
        }
    };
    let task = &set.task;
    let answer = answer::answer(task, &desk);
    let standing = match sheet.standing {
        Standing::Open => "open",
        Standing::Solved => "solved",
        Standing::Wrong | Standing::GivenUp => "wrong",
    };
    html! {
        <main class="exercise">
            <section class="task card" aria-label="Exercise" data-exercise={standing}>
                <div class="asking" tabindex="0">{ props.heading.clone() }</div>
                <div class="answering">
                    { paragraph("instruction", &task.instructions) }
                    { answer.controls }
                    <div class="feedback" aria-live="polite" tabindex="-1" ref={feedback_box}>
                        { feedback::feedback(sheet, set.help.as_ref(), props.mode) }
                        if sheet.is_finished() { { props.conclusion.clone() } }
                    </div>
                    if props.mode == Mode::Kept && Notebook::has_unsaved_answers() { { element("p", "caption", UNSAVED) } }
                    { element("div", "buttons ways-on", feedback::ways_on(&desk, task, props)) }
                </div>
            </section>
            <div class="workspace">
                if sheet.is_finished() && progress.is_current { { feedback::verdict(task) } }
                <div class="figures">{ answer.figures }</div>
            </div>
        </main>
    }
}

fn unavailable(props: &Props, error: &Error) -> Html {
    let place = props.line.map(|line| format!("Line {line}: "));
    html! {
        <main class="plain-slide">
            <div class="wording">
                { props.heading.clone() }
                <p class="broken" role="alert">
                    { place.unwrap_or_default() }{ "This exercise cannot be opened. " }{ sentence(error) }
                </p>
            </div>
        </main>
    }
}

/// An element that is scrolled into view when an answer has been marked, or a hint taken. What was
/// saved earlier scrolls nothing, because the exercise may be a frame in somebody's page.
#[hook]
fn use_revealed(standing: Standing, hints: usize) -> NodeRef {
    let element = use_node_ref();
    let earlier = use_mut_ref(|| (standing, hints));
    use_effect_with((standing, hints), {
        let element = element.clone();
        move |&now| {
            let before = earlier.replace(now);
            if (before.0 != standing && standing != Standing::Open) || before.1 < hints {
                reveal(&element);
                // The button that was pressed may be gone, and the focus with it.
                if document().active_element() == document().body().map(Into::into) {
                    focus_in(document().document_element(), ".feedback");
                }
            }
        }
    });
    element
}
