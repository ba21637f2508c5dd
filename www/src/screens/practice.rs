//! Links to fresh exercises of each kind and level, and to the lessons for lecturers.

use yew::prelude::*;

use crate::browser::url_with;
use crate::exercise::{LEVEL_NAMES, fresh_practice_url};
use crate::widgets::element;
use wheeler::internal::lesson::exercise::{Ask, Practice};

const IDEA: &str =
    "Each link makes a new exercise. Where the answer is yes or no, each is equally likely.";

const FOR_LECTURERS: &str = "\
    Press Edit in a lesson to make it your own. To set an exercise on your own automaton, or to \
    begin a lesson with it, use Share in the playground.";

pub(super) fn practice() -> Html {
    let row = |ask: Ask| {
        let link = |level: usize| {
            let name = LEVEL_NAMES[level - 1];
            html! {
                <a class="button" href={fresh_practice_url(ask, level)} aria-label={format!("{name}: {}", ask.title())}>
                    { name }
                </a>
            }
        };
        html! {
            <li>
                { element("span", "", ask.title()) }
                <div class="buttons">{ (1..=Practice::LEVELS).map(link).collect::<Html>() }</div>
            </li>
        }
    };
    html! {
        <>
            { element("p", "muted", IDEA) }
            <ul class="practice">{ Ask::ALL.into_iter().map(row).collect::<Html>() }</ul>
            <h3>{ "For lecturers" }</h3>
            <div class="buttons">
                <a class="button" href={url_with("lesson=lecture")}>{ "A lecture" }</a>
                <a class="button" href={url_with("lesson=sheet")}>{ "An exercise sheet" }</a>
            </div>
            { element("p", "muted", FOR_LECTURERS) }
        </>
    }
}
