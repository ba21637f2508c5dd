//! The exercises that put words in co-lex order.

use wheeler::internal::figure::Role;
use wheeler::internal::lesson::exercise::{Attempt, Task, Word};
use yew::prelude::*;

use super::answer::{Answer, check_buttons, minimal, pick_buttons, toggle};
use super::desk::Desk;
use crate::chips::{Chips, Move};
use crate::figure::hue;
use crate::widgets::{captioned, element, word};

fn words<'a>(task: &'a Task, row: &'a [String]) -> impl Iterator<Item = &'a Word> {
    let find = |text: &String| task.words.iter().find(|word| word.text == *text);
    row.iter().filter_map(find)
}

pub(super) fn sort(task: &Task, desk: &Desk) -> Answer {
    let row = match &desk.sheet.row {
        row if row.len() == task.choices.len() => row,
        _ => &task.choices,
    };
    let on_move = desk.on_edit({
        let row = row.clone();
        move |sheet, request: Move| sheet.row = request.applied_to(&row)
    });
    let letter = |&symbol: &u32| {
        html! { <span class={hue(symbol as usize)}>{ task.alphabet.show(&[symbol]) }</span> }
    };
    let line = |word: &Word| match &word.letters[..] {
        [] => element("li", "", word.text.clone()),
        letters => element("li", "", letters.iter().map(letter).collect::<Html>()),
    };
    let (caption, lines): (_, Html) = if desk.shows_solution() {
        (
            "The answer, lined up at the last letter",
            task.words.iter().map(line).collect(),
        )
    } else {
        (
            "Your order, lined up at the last letter",
            words(task, row).map(line).collect(),
        )
    };
    Answer {
        controls: html! {
            <>
                if !desk.shows_solution() {
                    { element("div", "ordering", html! { <Chips names={row.clone()} sign="≺" {on_move} /> }) }
                }
                { check_buttons(desk, Attempt::Row(row.clone()), None) }
            </>
        },
        figures: captioned(caption, element("ol", "stack", lines)),
    }
}

pub(super) fn chain(task: &Task, desk: &Desk) -> Answer {
    let picked = &desk.sheet.row;
    let pick = desk.on_edit(|sheet, word| toggle(&mut sheet.row, word));
    let entry = |entry: &Word| {
        let is_first_state = entry.state == task.words[0].state;
        let role = if is_first_state { Role::U } else { Role::V };
        html! { <li class={role.class()}><b>{ &entry.state }</b>{ word("", &entry.text) }</li> }
    };
    let (which, row): (_, Html) = if desk.shows_solution() {
        ("The answer", task.words.iter().map(entry).collect())
    } else {
        let so_far = words(task, &task.placed).chain(words(task, picked));
        ("The row so far", so_far.map(entry).collect())
    };
    let caption = format!("{which}, each word under the state that it reaches");
    Answer {
        controls: html! {
            <>
                { pick_buttons(&task.choices, picked, pick) }
                { check_buttons(desk, Attempt::Row(picked.clone()), None) }
            </>
        },
        figures: html! {
            <>
                { minimal(task, desk) }
                { captioned(&caption, element("ol", "alternation", row)) }
            </>
        },
    }
}
