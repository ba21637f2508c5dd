//! The exercises about an automaton's states: sort them, search them, or split one.

use std::rc::Rc;

use wheeler::State;
use wheeler::internal::explain::automaton::Board;
use wheeler::internal::figure::TwoRows;
use wheeler::internal::lesson::document::Standing;
use wheeler::internal::lesson::exercise::{Attempt, Task};
use yew::prelude::*;

use super::answer::{Answer, check_buttons, given, pick_buttons, toggle};
use super::desk::Desk;
use crate::figure::{TwoRowsView, sorting_board};
use crate::widgets::{button, captioned, word};

pub(super) fn sort(task: &Task, desk: &Desk) -> Answer {
    let (sheet, picture) = (&desk.sheet, &task.picture);
    let is_whole = |saved: &[State]| {
        saved.len() == task.order.len() && task.order.iter().all(|state| saved.contains(state))
    };
    let order = if is_whole(&sheet.state_order) {
        &sheet.state_order
    } else {
        &task.order
    };
    let is_marked = sheet.standing != Standing::Open;
    let mut rows = if is_marked {
        Rc::unwrap_or_clone(Board::new("", picture, order).rows)
    } else {
        picture.in_order(order)
    };
    if !sheet.is_finished() && !task.has_aid {
        // Sorting the words would do the exercise.
        forget_words(&mut rows);
    }
    let names = rows.columns.iter().map(|column| column.node.label.clone());
    let attempt = Attempt::Row(names.collect());
    let reorder = desk.on_edit(|sheet, order| sheet.state_order = order);
    let board = match task.rows.clone().filter(|_| desk.shows_solution()) {
        Some(rows) => captioned("A Wheeler order", html! { <TwoRowsView {rows} /> }),
        None => captioned(
            "Your order",
            sorting_board(rows, order, is_marked || task.has_aid, reorder),
        ),
    };
    Answer {
        controls: check_buttons(desk, attempt, Some("There is no Wheeler order")),
        figures: html! { <>{ given(task) }{ board }</> },
    }
}

fn forget_words(rows: &mut TwoRows) {
    for column in &mut rows.columns {
        column.words.clear();
    }
}

/// The sheet has one list of states for each letter that the student has come to.
pub(super) fn search(task: &Task, desk: &Desk) -> Answer {
    let mut steps = desk.sheet.steps.clone();
    steps.resize(steps.len().clamp(1, task.pattern.len()), Vec::new());
    let step = steps.len() - 1;
    let had = step
        .checked_sub(1)
        .map_or(&task.choices, |before| &steps[before]);

    let pick = desk.on_edit(move |sheet, state| {
        sheet.steps.resize(step + 1, Vec::new());
        toggle(&mut sheet.steps[step], state);
    });
    let go_to =
        |step: usize| desk.on_edit(move |sheet, _| sheet.steps.resize(step + 1, Vec::new()));
    let lead = match step {
        0 => "You have all states.".into(),
        _ => format!(
            "After {}, you have the states in the top row.",
            task.alphabet.show(&task.pattern[..step])
        ),
    };
    let letter = task.alphabet.show(&task.pattern[step..=step]);
    let onward = if step + 1 < task.pattern.len() {
        button("primary", "Next letter", go_to(step + 1))
    } else {
        button(
            "primary",
            "Check",
            desk.check(Attempt::Steps(steps.clone())),
        )
    };
    let controls = html! {
        <>
            <p aria-live="polite">{ lead }{ " Where does " }{ word("quoted", &letter) }{ " lead? Pick each state." }</p>
            { pick_buttons(&task.choices, &steps[step], pick) }
            if !desk.sheet.is_finished() {
                <div class="buttons">
                    { onward }
                    { button("", "Previous letter", step.checked_sub(1).map(go_to)) }
                </div>
            }
        </>
    };

    let mut rows = task.picture.in_order(&task.order);
    if !desk.sheet.is_finished() && !task.has_aid {
        forget_words(&mut rows);
    }
    for column in &mut rows.columns {
        column.node.marked = had.contains(&column.node.label);
        column.marked_below = steps[step].contains(&column.node.label);
    }
    let rows = html! { <TwoRowsView rows={Rc::new(rows)} shows_crossings=false /> };
    Answer {
        controls,
        figures: html! { <>{ given(task) }{ captioned("In two rows: what you have, and below it what you pick", rows) }</> },
    }
}

pub(super) fn split(task: &Task, desk: &Desk) -> Answer {
    let picked = &desk.sheet.row;
    let pick = desk.on_edit(|sheet, state| sheet.row = vec![state]);
    let attempt = Attempt::Row(picked.clone());
    let caption = match picked.first() {
        Some(state) => format!("With {state} split, and sorted as well as it can be"),
        None => "Sorted as well as it can be".into(),
    };
    Answer {
        controls: html! {
            <>
                { pick_buttons(&task.choices, picked, pick) }
                { check_buttons(desk, attempt, Some("No single split is enough")) }
            </>
        },
        figures: html! {
            <>
                { given(task) }
                if let Some(rows) = task.rows.clone() { { captioned(&caption, html! { <TwoRowsView {rows} /> }) } }
            </>
        },
    }
}
