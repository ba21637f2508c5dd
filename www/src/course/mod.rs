//! Shows the course. Its text and its marking are in `wheeler::internal::lesson::course`.

mod frame;
mod sorting_tasks;
mod testing_tasks;

use yew::prelude::*;

use super::browser::Local;
use super::lessons::paging_buttons;
use super::store::{Action, Screen, send, show, use_store};
use super::widgets::button;
use frame::Lesson;
use sorting_tasks::{SearchTask, SortStates, SortWords, SplitTask};
use testing_tasks::{ContinueChain, FindPair, OrderAlphabet};
use wheeler::internal::lesson::course::{CHAPTERS, Chapter, Task};
use wheeler::internal::lesson::document::{finished_chapters, save_finished_chapters};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// From 0. Without it the course opens at the first chapter that is not done.
    pub chapter: Option<usize>,
}

#[component]
pub(super) fn Course(props: &Props) -> Html {
    let store = use_store();
    let done = use_state(|| finished_chapters(&Local::new()).unwrap_or_default());
    let resumed = use_state(|| {
        (0..CHAPTERS.len())
            .find(|chapter| !done.contains(chapter))
            .unwrap_or(0)
    });
    use_effect_with(Vec::clone(&done), |done| {
        save_finished_chapters(&Local::new(), done)
    });

    let number = props.chapter.unwrap_or(*resumed).min(CHAPTERS.len() - 1);
    let on_solved = Callback::from({
        let done = done.clone();
        move |()| {
            if !done.contains(&number) {
                done.set([&done[..], &[number]].concat());
            }
        }
    });
    let go = send(&store, |chapter| {
        Action::OpenScreen(Screen::Course(Some(chapter)))
    });
    let onward = if number + 1 < CHAPTERS.len() {
        button("primary", "Go on", go.reform(move |_| number + 1))
    } else {
        button("primary", "Go to Practice", show(&store, Screen::Practice))
    };
    let lesson = Lesson {
        number,
        chapter: &CHAPTERS[number],
        on_solved,
        onward,
    };
    let titles: Vec<&str> = CHAPTERS.iter().map(|chapter| chapter.title).collect();
    html! {
        <div class="lesson">
            <div class="chapter" key={number}>{ task(&CHAPTERS[number], lesson) }</div>
            <div class="transport" key="transport">{ paging_buttons("Chapter", &titles, number, &done, &go) }</div>
        </div>
    }
}

fn task(chapter: &Chapter, lesson: Lesson) -> Html {
    match chapter.task {
        Task::SortWords { words } => html! { <SortWords {lesson} {words} /> },
        Task::SortStates { automaton } => html! { <SortStates {lesson} {automaton} /> },
        Task::Search { automaton, pattern } => {
            html! { <SearchTask {lesson} {automaton} {pattern} /> }
        }
        Task::Split { automaton } => html! { <SplitTask {lesson} {automaton} /> },
        Task::ContinueChain {
            automaton,
            given,
            words,
        } => {
            html! { <ContinueChain {lesson} {automaton} {given} {words} /> }
        }
        Task::FindPair { automaton } => html! { <FindPair {lesson} {automaton} /> },
        Task::OrderAlphabet { automaton } => html! { <OrderAlphabet {lesson} {automaton} /> },
    }
}
