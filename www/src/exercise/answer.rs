//! What the kinds of exercise have in common.

use std::rc::Rc;

use wheeler::internal::figure::view::View;
use wheeler::internal::lesson::exercise::{Ask, Attempt, Task};
use yew::prelude::*;

use super::desk::Desk;
use super::{language, states, words};
use crate::figure::GraphView;
use crate::widgets::{button, captioned, element};

pub(super) struct Answer {
    /// These go under the instructions.
    pub controls: Html,
    pub figures: Html,
}

pub(super) fn answer(task: &Task, desk: &Desk) -> Answer {
    match task.ask {
        Ask::Verdict => language::verdict(task, desk),
        Ask::Order => language::order(task, desk),
        Ask::Pair => language::pair(task, desk),
        Ask::Draw => language::draw(task, desk),
        Ask::Sort => states::sort(task, desk),
        Ask::Search => states::search(task, desk),
        Ask::Split => states::split(task, desk),
        Ask::Words => words::sort(task, desk),
        Ask::Chain => words::chain(task, desk),
    }
}

/// "Check", and the button that says that there is no answer, if `refusal` gives its label.
pub(super) fn check_buttons(desk: &Desk, attempt: Attempt, refusal: Option<&str>) -> Html {
    if desk.sheet.is_finished() {
        return Html::default();
    }
    html! {
        <div class="buttons">
            { button("primary", "Check", desk.check(attempt)) }
            if let Some(label) = refusal { { button("", label, desk.check(Attempt::Impossible)) } }
        </div>
    }
}

/// A button for each of `choices`. Those in `picked` are pressed.
pub(super) fn pick_buttons(choices: &[String], picked: &[String], pick: Callback<String>) -> Html {
    let choice = |name: &String| {
        let own = name.clone();
        html! {
            <button
                type="button"
                class="pick"
                aria-label={format!("Pick {name}")}
                aria-pressed={picked.contains(name).to_string()}
                onclick={pick.reform(move |_| own.clone())}
            >
                { name }
            </button>
        }
    };
    element(
        "div",
        "buttons",
        choices.iter().map(choice).collect::<Html>(),
    )
}

/// Adds `name` to `picked`, or takes it out if it is there.
pub(super) fn toggle(picked: &mut Vec<String>, name: String) {
    match picked.iter().position(|other| *other == name) {
        Some(place) => drop(picked.remove(place)),
        None => picked.push(name),
    }
}

pub(super) fn graph_figure(caption: &str, view: Rc<View>) -> Html {
    captioned(caption, html! { <GraphView {view} largest=1.8 /> })
}

/// The automaton that the exercise is about.
pub(super) fn given(task: &Task) -> Html {
    match &task.drawing {
        Some(view) => graph_figure(&task.caption, view.clone()),
        None => captioned(
            &task.caption,
            element("p", "caption", "It is too large to draw."),
        ),
    }
}

/// The minimum DFA. Its cycle is marked once the exercise is finished.
pub(super) fn minimal(task: &Task, desk: &Desk) -> Html {
    let Some(view) = &task.minimal else {
        return Html::default();
    };
    let mut view = if desk.sheet.is_finished() {
        View::clone(view)
    } else {
        view.without_cycle()
    };
    if task.is_reducible {
        return graph_figure("Its minimum DFA", view.into());
    }
    if let Some(placed) = task.drawing.as_ref().and_then(|own| view.placed_like(own)) {
        view = placed;
    }
    graph_figure(&task.caption, view.into())
}
