//! How each kind of exercise is answered.

use std::rc::Rc;

use yew::prelude::*;

use super::desk::Desk;
use super::own_drawing::OwnDrawing;
use crate::browser::value;
use crate::figure::{Arrangement, TwoRowsView, sorting_board};
use crate::glossary::paragraph;
use crate::job::FindWheelerDfa;
use crate::page::{Reordering, order_control};
use crate::runner::use_job;
use crate::store::{Action, Handle, send, use_store};
use crate::widgets::{button, captioned, element};
use wheeler::State;
use wheeler::internal::explain::scene::{Scene, Sorting};
use wheeler::internal::figure::view::Picture;
use wheeler::internal::lesson::document::{Document, Standing};
use wheeler::internal::lesson::exercise::{Ask, Attempt};

const WITNESS: &str = "\
    Give a witness: `α` and `β` lead to different states of the minimum DFA, `γ` loops on both, and \
    `α` and `β` lie on the same side of `…γγγ` in co-lex order. An empty field is the empty word.";

pub(super) struct Answer {
    /// These go in the task's panel.
    pub controls: Html,
    /// A figure to work in, beside the given automaton.
    pub workspace: Option<Html>,
}

/// `None` if this automaton does not allow the exercise.
pub(super) fn answer(ask: Ask, store: &Handle, scene: &Scene, desk: &Desk) -> Option<Answer> {
    match ask {
        Ask::Verdict => Some(verdict(desk)),
        Ask::Order => order(store, scene, desk),
        Ask::Sort => sort(store.current_sorting()?, desk),
        Ask::Draw => Some(draw(scene, desk)),
    }
}

fn hand_in_buttons(desk: &Desk, attempt: Attempt, refusal_label: &str, refusal: Attempt) -> Html {
    html! {
        <div class="buttons">
            { button("primary", "Check", desk.hand_in(attempt)) }
            { button("", refusal_label, desk.hand_in(refusal)) }
        </div>
    }
}

fn verdict(desk: &Desk) -> Answer {
    let is_finished = desk.sheet.is_finished();
    let doubt = desk.on_edit(|sheet, _| {
        sheet.witness.get_or_insert_default();
    });
    let choice = html! {
        <div class="buttons">
            { button("", "It is Wheeler", desk.hand_in(Attempt::IsWheeler)) }
            <button type="button" aria-expanded={desk.sheet.witness.is_some().to_string()} disabled={is_finished} onclick={doubt}>
                { "It is not Wheeler" }
            </button>
        </div>
    };
    let form = desk.sheet.witness.clone().map(|words| {
        let field = |(index, name): (usize, &'static str)| {
            let oninput = desk.on_edit(move |sheet, event: InputEvent| {
                sheet.witness.get_or_insert_default()[index] = value(&event);
            });
            html! {
                <label>
                    { name }
                    <input type="text" value={words[index].clone()} readonly={is_finished} placeholder="ε"
                        autocapitalize="off" autocomplete="off" spellcheck="false" {oninput} />
                </label>
            }
        };
        let hand_in = desk.hand_in(Attempt::Witness(words.clone()));
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            if let Some(hand_in) = &hand_in {
                hand_in.emit(());
            }
        };
        html! {
            <form class="witness" {onsubmit}>
                { paragraph("muted", WITNESS) }
                { ["α", "β", "γ"].into_iter().enumerate().map(field).collect::<Html>() }
                <button type="submit" class="primary" disabled={is_finished}>{ "Check" }</button>
            </form>
        }
    });
    Answer {
        controls: html! { <>{ choice }{ form.unwrap_or_default() }</> },
        workspace: None,
    }
}

fn order(store: &Handle, scene: &Scene, desk: &Desk) -> Option<Answer> {
    let alphabet = scene
        .alphabet
        .as_ref()?
        .arranged(&desk.sheet.alphabet_order);
    let reorder =
        desk.on_edit(|sheet, reordering: Reordering| sheet.alphabet_order = reordering.order);
    let control = order_control(alphabet.names(), reorder, send(store, Action::say));
    let attempt = Attempt::Order(alphabet.names().to_vec());
    Some(Answer {
        controls: html! {
            <>
                { element("div", "ordering", control) }
                { hand_in_buttons(desk, attempt, "No order works", Attempt::NoOrderWorks) }
            </>
        },
        workspace: None,
    })
}

fn sort(sorting: &Sorting, desk: &Desk) -> Option<Answer> {
    let picture = sorting.picture.as_ref()?;
    let order = state_order(picture, &desk.sheet.state_order);
    let is_marked = desk.sheet.standing != Standing::Open;
    let mut rows = if is_marked {
        Arrangement::new(picture, &order).rows
    } else {
        picture.in_order(&order)
    };
    if !desk.sheet.is_finished() {
        // Sorting the words would do the exercise.
        for column in &mut rows.columns {
            column.words.clear();
        }
    }
    let reorder = desk.on_edit(|sheet, order| sheet.state_order = order);
    Some(Answer {
        workspace: Some(captioned(
            "Your order",
            sorting_board(rows, &order, is_marked, reorder),
        )),
        controls: hand_in_buttons(
            desk,
            Attempt::Sorted(order),
            "There is no Wheeler order",
            Attempt::Unsortable,
        ),
    })
}

/// The student's order if there is one. Otherwise one that is never the answer: the start is last.
fn state_order(picture: &Picture, saved: &[State]) -> Vec<State> {
    let mut order = picture.numbered_order();
    if saved.len() == order.len() && order.iter().all(|state| saved.contains(state)) {
        return saved.to_vec();
    }
    order.sort_by_key(|&state| {
        let node = &picture.states[state as usize].node;
        (node.start, &node.label)
    });
    order
}

fn draw(scene: &Scene, desk: &Desk) -> Answer {
    let saved = Document::from_json(&desk.sheet.drawing).and_then(Result::ok);
    let document = saved.unwrap_or_else(Document::blank);
    let attempt = Attempt::Drawn(document.source.text.to_string());
    let on_change = desk.on_edit(|sheet, document: Document| sheet.drawing = document.to_json());
    let shows_own = !desk.sheet.is_finished() || !document.source.is_blank();
    let shows_solution = desk.sheet.standing == Standing::GivenUp && scene.summary.proof.is_none();
    let figures = html! {
        <>
            if shows_own { <OwnDrawing {document} {on_change} /> }
            if shows_solution { <Solution /> }
        </>
    };
    Answer {
        controls: hand_in_buttons(
            desk,
            attempt,
            "There is no Wheeler DFA",
            Attempt::NoWheelerDfa,
        ),
        workspace: (shows_own || shows_solution).then_some(figures),
    }
}

/// The minimum Wheeler DFA, once it is built, if it is small enough to draw.
#[component]
fn Solution() -> Html {
    let store = use_store();
    let progress = use_job(FindWheelerDfa(store.input().clone()));
    if let Some(Ok(splitting)) = progress.current()
        && let Some(picture) = &splitting.picture
    {
        let rows = Rc::new(picture.in_order(&picture.numbered_order()));
        return captioned("The smallest Wheeler DFA", html! { <TwoRowsView {rows} /> });
    }
    Html::default()
}
