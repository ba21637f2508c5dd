//! The tasks of the chapters on sorting and searching.

use std::rc::Rc;

use yew::prelude::*;

use super::frame::{Frame, TaskProps, state_buttons, toggled, use_specimen};
use crate::chips::{Chips, Move};
use crate::figure::{Arrangement, TwoRowsView, hue, sorting_board};
use crate::lessons::{graph_figure, search_picture};
use crate::widgets::{button, captioned, word};
use wheeler::State;
use wheeler::internal::explain::scene::split_word;
use wheeler::internal::figure::view::{Picture, View};
use wheeler::internal::figure::{TwoRows, layout};
use wheeler::internal::lesson::course::{Specimen, mark_reached, mark_sorted_words, split_state};
use wheeler::internal::lesson::exercise::Marking;

fn picture(specimen: &Specimen) -> &Picture {
    specimen
        .sorting
        .picture
        .as_ref()
        .expect("the course's automata are tiny")
}

fn drawing(specimen: &Specimen) -> Html {
    graph_figure(
        "The automaton",
        View::whole(&specimen.nfa, |graph| layout(graph, 3.0).into()),
    )
}

/// The states with their names, in the best order that there is.
fn in_best_order(specimen: &Specimen) -> Vec<(State, String)> {
    let named = |&state: &State| (state, specimen.nfa.name(state).into_owned());
    specimen.sorting.order.iter().map(named).collect()
}

#[component]
pub(super) fn SortWords(props: &TaskProps) -> Html {
    let words = use_state(|| Vec::from_iter(props.words.iter().map(|word| word.to_string())));
    let marking = use_state(|| None);
    let on_move = Callback::from({
        let (words, marking) = (words.clone(), marking.setter());
        move |request: Move| {
            words.set(request.applied_to(&words));
            marking.set(None);
        }
    });
    let check = Callback::from({
        let (words, marking) = (words.clone(), marking.setter());
        move |_| marking.set(Some(mark_sorted_words(&words)))
    });
    let letter = |letter: char| html! { <span class={hue(letter as usize - 'a' as usize)}>{ letter }</span> };
    let line = |word: &String| html! { <li>{ word.chars().map(letter).collect::<Html>() }</li> };
    let stack = html! { <ol class="stack">{ words.iter().map(line).collect::<Html>() }</ol> };
    html! {
        <Frame
            lesson={props.lesson.clone()}
            figures={captioned("Your order, lined up at the last letter", stack)}
            controls={html! { <><Chips names={Vec::clone(&words)} sign="≺" {on_move} />{ button("primary", "Check", check) }</> }}
            marking={Option::clone(&marking)}
        />
    }
}

#[component]
pub(super) fn SortStates(props: &TaskProps) -> Html {
    let specimen = use_specimen(props.automaton);
    let order = use_state(|| picture(&specimen).numbered_order());
    let marking = use_state(|| None);
    let arrangement = Arrangement::new(picture(&specimen), &order);
    let verdict = match arrangement.fault {
        Some(fault) => Marking::wrong(fault),
        None => Marking::right(""),
    };
    let check = Callback::from({
        let marking = marking.setter();
        move |_| marking.set(Some(verdict.clone()))
    });
    let reorder = Callback::from({
        let (order, marking) = (order.setter(), marking.setter());
        move |new_order| {
            order.set(new_order);
            marking.set(None);
        }
    });
    // The edges at fault stand out only once the reader has asked.
    let rows = if marking.is_some() {
        arrangement.rows
    } else {
        picture(&specimen).in_order(&order)
    };
    let board = captioned(
        "In two rows; a ring marks a crossing",
        sorting_board(rows, &order, true, reorder),
    );
    html! {
        <Frame
            lesson={props.lesson.clone()}
            figures={html! { <>{ drawing(&specimen) }{ board }</> }}
            controls={button("primary", "Check", check)}
            marking={Option::clone(&marking)}
        />
    }
}

/// How far the reader's search has come.
#[derive(Clone, Default)]
struct Searching {
    letters_done: usize,
    picked: Vec<State>,
    marking: Option<Marking>,
}

#[component]
pub(super) fn SearchTask(props: &TaskProps) -> Html {
    let specimen = use_specimen(props.automaton);
    let search = use_state(Searching::default);
    let pattern = split_word(specimen.nfa.alphabet(), props.pattern).unwrap_or_default();
    let done = search.letters_done;
    let letter = specimen.nfa.label(pattern[done]).to_owned();

    let on_pick = Callback::from({
        let search = search.clone();
        move |state| {
            search.set(Searching {
                letters_done: done,
                picked: toggled(&search.picked, state),
                marking: None,
            });
        }
    });
    let marking = mark_reached(&specimen, &pattern[..=done], &search.picked);
    let is_solved = marking.is_right && search.marking.is_some();
    let checked = if marking.is_right && done + 1 < pattern.len() {
        Searching {
            letters_done: done + 1,
            ..Searching::default()
        }
    } else {
        Searching {
            marking: Some(marking),
            ..Searching::clone(&search)
        }
    };
    let check = Callback::from({
        let search = search.setter();
        move |_| search.set(checked.clone())
    });

    let order = &specimen.sorting.order;
    let columns = |states: &[State]| {
        Vec::from_iter((0..order.len()).filter(|&column| states.contains(&order[column])))
    };
    let figure = search_picture(
        picture(&specimen).in_order(order),
        columns(&specimen.reached(&pattern[..done])),
        is_solved.then_some(&letter),
        columns(&search.picked),
    );
    let lead = if done == 0 {
        "You have all states. Where does "
    } else {
        "Good. The top row shows what you have now. Where does "
    };
    let controls = html! {
        <>
            <p class="prompting" aria-live="polite">{ lead }{ word("quoted", &letter) }{ " lead? Pick each state." }</p>
            { state_buttons(in_best_order(&specimen), &search.picked, on_pick) }
            { button("primary", "Check", check) }
        </>
    };
    html! {
        <Frame
            lesson={props.lesson.clone()}
            figures={captioned("The automaton of chapter 2, sorted", figure)}
            {controls}
            marking={search.marking.clone()}
        />
    }
}

#[component]
pub(super) fn SplitTask(props: &TaskProps) -> Html {
    let original = use_specimen(props.automaton);
    let picked = use_state(|| None::<State>);
    let specimen = use_memo(*picked, |picked| match *picked {
        Some(state) => Specimen::of(split_state(&original.nfa, state)),
        None => Specimen::clone(&original),
    });
    let marking = picked.map(|state| match specimen.sorting.clash() {
        None => Marking::right(""),
        Some(_) if specimen.nfa == original.nfa => Marking::wrong(format!(
            "At most one edge enters {}, so splitting it changes nothing.",
            original.nfa.name(state)
        )),
        Some(clash) => Marking::wrong(&clash.explanation),
    });
    let on_pick = Callback::from({
        let picked = picked.setter();
        move |state| picked.set(Some(state))
    });
    let rows: Rc<TwoRows> = picture(&specimen).in_order(&specimen.sorting.order).into();
    let sorted = captioned(
        "Sorted as well as it can be",
        html! { <TwoRowsView {rows} /> },
    );
    html! {
        <Frame
            lesson={props.lesson.clone()}
            figures={html! { <>{ drawing(&specimen) }{ sorted }</> }}
            controls={state_buttons(in_best_order(&original), picked.as_slice(), on_pick)}
            {marking}
        />
    }
}
