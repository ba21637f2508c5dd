//! An exercise, in place of the first screen. Until it is finished, nothing that gives an answer
//! away is on the page at all.

mod answers;
mod desk;
mod own_drawing;
mod task_panel;

use yew::prelude::*;

use super::figure::GraphView;
use super::marked::{marked_drawing, plain_drawing};
use super::screens::Screens;
use super::store::{Exercise, Handle, Status, use_store};
use super::widgets::{captioned, element, sentence};
use super::workbench::Verdict;
use desk::use_desk;
use task_panel::TaskPanel;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::format::{Format, display_order};
use wheeler::internal::lesson::exercise::Ask;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub exercise: Exercise,
}

#[component]
pub(super) fn ExercisePage(Props { exercise }: &Props) -> Html {
    let store = use_store();
    let desk = use_desk(&store, &exercise.fragment);
    let is_ready = exercise.ask != Ask::Sort || store.current_sorting().is_some();
    let scene = match (store.current(), store.status()) {
        (Some(scene), _) if is_ready => scene,
        (_, Status::Failed(error)) => return unavailable(&sentence(&error)),
        (_, Status::Blank) => return unavailable("It has no automaton."),
        _ => return html! { <main><p class="splash late">{ "Setting the exercise…" }</p></main> },
    };
    let Some(answer) = answers::answer(exercise.ask, &store, scene, &desk) else {
        return unavailable(
            "Its automaton is too large for this kind of exercise, or has an ε-move.",
        );
    };

    let is_finished = desk.sheet.is_finished();
    // An answer that has a figure of its own must not be upstaged by the highlights.
    let given = given(&store, scene, is_finished && answer.workspace.is_none());
    html! {
        <>
            <main class="exercise">
                <TaskPanel exercise={exercise.clone()} desk={desk.clone()} controls={answer.controls} />
                <div class="workspace">
                    if is_finished && exercise.ask == Ask::Order { <p class="muted">{ "Under the order that you began with:" }</p> }
                    if is_finished { <Verdict /> }
                    <div class="figures">{ given }{ answer.workspace.unwrap_or_default() }</div>
                </div>
            </main>
            if is_finished { <Screens /> }
        </>
    }
}

fn unavailable(reason: &str) -> Html {
    html! { <main><p class="splash" role="alert">{ "This exercise cannot be opened. " }{ reason }</p></main> }
}

/// The automaton that the exercise is about, with its alphabet.
fn given(store: &Handle, scene: &Scene, is_marked: bool) -> Html {
    let text = store.input().text.trim();
    let is_regex = matches!(scene.format, Format::Regex | Format::Pcre) && !text.contains('\n');
    let mut title = if is_regex {
        format!("The minimum DFA of {text}")
    } else {
        "The automaton".into()
    };
    if let Some(alphabet) = scene
        .alphabet
        .as_ref()
        .filter(|alphabet| alphabet.names().len() > 1)
    {
        title += &format!(", with {}", display_order(alphabet.names()));
    }
    let figure = if store.document().drawn {
        let view = if is_marked {
            marked_drawing(store)
        } else {
            plain_drawing(store)
        };
        html! { <GraphView view={std::rc::Rc::new(view)} whole=true largest=1.8 /> }
    } else {
        element("p", "caption", "It is too large to draw.")
    };
    captioned(&title, figure)
}
