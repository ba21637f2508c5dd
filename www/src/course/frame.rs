//! The layout of a chapter: its text, its figure, and its task with the feedback.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::reveal;
use crate::glossary::{explained, paragraph};
use crate::widgets::element;
use wheeler::State;
use wheeler::internal::lesson::course::{Chapter, Specimen};
use wheeler::internal::lesson::exercise::Marking;

/// What every task is given.
#[derive(Clone, PartialEq)]
pub(super) struct Lesson {
    /// From 0.
    pub number: usize,
    pub chapter: &'static Chapter,
    pub on_solved: Callback<()>,
    /// The button that leads on, once the task is solved.
    pub onward: Html,
}

/// What a task is given. Each kind uses the fields that its `Task` has.
#[derive(PartialEq, Properties)]
pub(super) struct TaskProps {
    pub lesson: Lesson,
    #[prop_or_default]
    pub automaton: &'static str,
    #[prop_or_default]
    pub pattern: &'static str,
    #[prop_or_default]
    pub given: &'static [&'static str],
    #[prop_or_default]
    pub words: &'static [&'static str],
}

#[hook]
pub(super) fn use_specimen(automaton: &'static str) -> Rc<Specimen> {
    use_memo(automaton, |automaton| Specimen::read(automaton))
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub lesson: Lesson,
    pub figures: Html,
    pub controls: Html,
    /// A right one ends the task.
    pub marking: Option<Marking>,
}

#[component]
pub(super) fn Frame(props: &Props) -> Html {
    let Lesson {
        number,
        chapter,
        on_solved,
        onward,
    } = props.lesson.clone();
    let feedback = use_node_ref();
    use_effect_with(
        (props.marking.clone(), feedback.clone()),
        move |(marking, feedback)| {
            let Some(marking) = marking else {
                return;
            };
            if marking.is_right {
                on_solved.emit(());
            }
            reveal(feedback);
        },
    );
    let (standing, said) = match &props.marking {
        None => ("open", Html::default()),
        Some(marking) if marking.is_right => (
            "solved",
            html! { <><b class="yes">{ "Right." }</b>{ paragraph("", chapter.conclusion) }{ onward }</> },
        ),
        Some(marking) => (
            "wrong",
            html! { <><b class="fault">{ "Not yet." }</b><p>{ explained(&marking.reason) }</p></> },
        ),
    };
    html! {
        <>
            <div class="telling">
                <h3>{ format!("{}. {}", number + 1, chapter.title) }</h3>
                { chapter.paragraphs.iter().map(|text| paragraph("", text)).collect::<Html>() }
            </div>
            { element("div", "figures", props.figures.clone()) }
            <div class="task" data-exercise={standing}>
                { paragraph("instruction", chapter.instruction) }
                { element("div", "buttons", props.controls.clone()) }
                <div class="feedback" aria-live="polite" ref={feedback}>{ said }</div>
            </div>
        </>
    }
}

/// A button for each of `states`, which is pressed if it is among `picked`.
pub(super) fn state_buttons(
    states: Vec<(State, String)>,
    picked: &[State],
    on_pick: Callback<State>,
) -> Html {
    let button = |(state, name): (State, String)| {
        html! {
            <button
                type="button"
                class="pick"
                aria-label={format!("Pick {name}")}
                aria-pressed={picked.contains(&state).to_string()}
                onclick={on_pick.reform(move |_| state)}
            >
                { name }
            </button>
        }
    };
    states.into_iter().map(button).collect()
}

/// `picked` with `state` added, or taken out if it was there.
pub(super) fn toggled(picked: &[State], state: State) -> Vec<State> {
    let mut others: Vec<State> = picked
        .iter()
        .copied()
        .filter(|&other| other != state)
        .collect();
    if others.len() == picked.len() {
        others.push(state);
    }
    others
}
