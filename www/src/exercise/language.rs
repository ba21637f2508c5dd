//! The exercises about a language: its verdict, its orders, its cycle and its Wheeler DFA.

use std::rc::Rc;

use wheeler::internal::explain::scene::Axis;
use wheeler::internal::figure::Role;
use wheeler::internal::lesson::document::{Document, Standing};
use wheeler::internal::lesson::exercise::{Attempt, Task};
use yew::prelude::*;

use super::answer::{Answer, check_buttons, given, minimal, pick_buttons, toggle};
use super::desk::Desk;
use super::own_drawing::OwnDrawing;
use crate::browser::value;
use crate::figure::{ChartView, TwoRowsView};
use crate::glossary::paragraph;
use crate::page::{Reordering, order_control};
use crate::widgets::{button, captioned, element, word};

pub(super) fn verdict(task: &Task, desk: &Desk) -> Answer {
    let sheet = &desk.sheet;
    let say_yes = desk.on_edit(|sheet, _| {
        sheet.says_wheeler = true;
    });
    let say_no = desk.on_edit(|sheet, _| {
        sheet.says_wheeler = false;
        sheet.witness.get_or_insert_default();
    });
    let witness = sheet.witness.as_ref().filter(|_| !sheet.says_wheeler);
    let claim = |label: &str, is_made: bool, onclick: Callback<MouseEvent>| {
        html! { <button type="button" aria-pressed={is_made.to_string()} {onclick}>{ label }</button> }
    };
    let [for_yes, for_no] = task.evidence.clone().unwrap_or_default();
    let explain = |text: &str| {
        html! { if !sheet.is_finished() { { paragraph("muted evidence", text) } } }
    };
    let controls = html! {
        <>
            <div class="buttons">
                { claim("It is Wheeler", sheet.says_wheeler, say_yes) }
                { claim("It is not Wheeler", witness.is_some(), say_no) }
            </div>
            if sheet.says_wheeler { { explain(&for_yes) }{ runs(task, desk) } }
            if let Some(words) = witness { { explain(&for_no) }{ witness_fields(words, desk) } }
        </>
    };
    let needs_minimal = sheet.says_wheeler || sheet.is_finished();
    let figures = html! {
        <>
            if task.is_reducible || !needs_minimal { { given(task) } }
            if needs_minimal { { minimal(task, desk) } }
        </>
    };
    Answer { controls, figures }
}

fn runs(task: &Task, desk: &Desk) -> Html {
    let runs = &desk.sheet.runs;
    let append = desk.on_edit(|sheet, state| sheet.runs.push(state));
    let take_back = desk.on_edit(|sheet, _| drop(sheet.runs.pop()));
    let listed = runs
        .iter()
        .map(|state| element("li", "", word("quoted", state)));
    html! {
        <>
            { pick_buttons(&task.choices, &[], append) }
            <div class="buttons listed">
                <ol aria-label="Your list" aria-live="polite">{ listed.collect::<Html>() }</ol>
                { button("quiet", "Take back", (!runs.is_empty()).then_some(take_back)) }
            </div>
            { check_buttons(desk, Attempt::Row(runs.clone()), None) }
        </>
    }
}

/// Not a form, which a sandboxed frame would not submit.
fn witness_fields(words: &[String; 3], desk: &Desk) -> Html {
    let attempt = Attempt::Witness(words.clone());
    let field = |(index, name): (usize, &'static str)| {
        let oninput = desk.on_edit(move |sheet, event: InputEvent| {
            sheet.witness.get_or_insert_default()[index] = value(&event);
        });
        let check = desk.check(attempt.clone()).unwrap_or_default();
        let onkeydown = crate::widgets::when(&check, |event: KeyboardEvent| {
            (event.key() == "Enter").then_some(())
        });
        html! {
            <label>
                { name }
                <input type="text" value={words[index].clone()} placeholder="ε"
                    autocapitalize="off" autocomplete="off" spellcheck="false" {oninput} {onkeydown} />
            </label>
        }
    };
    html! {
        <div class="witness">
            { ["α", "β", "γ"].into_iter().enumerate().map(field).collect::<Html>() }
            { check_buttons(desk, attempt.clone(), None) }
        </div>
    }
}

pub(super) fn order(task: &Task, desk: &Desk) -> Answer {
    let alphabet = task.alphabet.arranged(&desk.sheet.alphabet_order);
    let reorder =
        desk.on_edit(|sheet, reordering: Reordering| sheet.alphabet_order = reordering.order);
    let attempt = Attempt::Row(alphabet.names().to_vec());
    Answer {
        controls: html! {
            <>
                { element("div", "ordering", order_control(alphabet.names(), reorder, desk.say())) }
                { check_buttons(desk, attempt, Some("No order works")) }
            </>
        },
        figures: with_intervals(task, desk, &[]),
    }
}

pub(super) fn pair(task: &Task, desk: &Desk) -> Answer {
    let picked = &desk.sheet.row;
    let pick = desk.on_edit(|sheet, state| {
        toggle(&mut sheet.row, state);
        if sheet.row.len() > 2 {
            sheet.row.remove(0);
        }
    });
    let attempt = Attempt::Row(picked.clone());
    Answer {
        controls: html! {
            <>
                { pick_buttons(&task.choices, picked, pick) }
                { check_buttons(desk, attempt, Some("There is no such pair")) }
            </>
        },
        figures: with_intervals(task, desk, picked),
    }
}

/// The minimum DFA, and its intervals if the exercise shows them. Only `picked` bars stand out.
fn with_intervals(task: &Task, desk: &Desk, picked: &[String]) -> Html {
    let Some(axis) = &task.intervals else {
        let is_marked = desk.sheet.is_finished() && !task.is_reducible;
        return if is_marked {
            minimal(task, desk)
        } else {
            given(task)
        };
    };
    let mut axis = Axis::clone(axis);
    for bar in &mut axis.chart.bars {
        bar.role = match picked.iter().position(|name| *name == bar.label) {
            Some(0) => Role::U,
            Some(_) => Role::V,
            None => Role::Plain,
        };
    }
    html! {
        <>
            { minimal(task, desk) }
            { captioned("Co-lex intervals", html! { <ChartView axis={Rc::new(axis)} current=false /> }) }
        </>
    }
}

pub(super) fn draw(task: &Task, desk: &Desk) -> Answer {
    let saved = Document::from_json(&desk.sheet.drawing).and_then(Result::ok);
    let document = saved.unwrap_or_else(Document::blank);
    let attempt = Attempt::Drawing(document.source.text.to_string());
    let on_change = desk.on_edit(|sheet, document: Document| sheet.drawing = document.to_json());
    let shows_own = !desk.sheet.is_finished() || !document.source.is_blank();
    let has_given_up = desk.sheet.standing == Standing::GivenUp;
    Answer {
        controls: check_buttons(desk, attempt, Some("There is no Wheeler DFA")),
        figures: html! {
            <>
                { given(task) }
                if shows_own { <OwnDrawing {document} {on_change} /> }
                if let Some(rows) = task.rows.clone().filter(|_| has_given_up) {
                    { captioned("The smallest Wheeler DFA", html! { <TwoRowsView {rows} /> }) }
                }
            </>
        },
    }
}
