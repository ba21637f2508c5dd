//! Links to fresh exercises of each kind and level.

use yew::prelude::*;

use crate::glossary::paragraph;
use crate::practice_links::{LEVEL_NAMES, fresh_practice_url};
use wheeler::internal::lesson::exercise::{Ask, Practice};

const IDEA: &str = "\
    Each link makes a new exercise. About half of them have the answer no. To set one on an automaton \
    of your own, use Share.";

pub(super) fn practice() -> Html {
    let card = |ask: Ask| {
        let link = |level: usize| {
            let name = LEVEL_NAMES[level - 1];
            html! {
                <a class="button" href={fresh_practice_url(ask, level)} aria-label={format!("{name}: {}", ask.title())}>
                    { name }
                </a>
            }
        };
        html! {
            <li class="question">
                <h3>{ ask.title() }</h3>
                { paragraph("muted", ask.instructions()) }
                <div class="buttons">{ (1..=Practice::LEVELS).map(link).collect::<Html>() }</div>
            </li>
        }
    };
    html! {
        <>
            <div class="telling"><h3>{ "Test yourself" }</h3>{ paragraph("", IDEA) }</div>
            <ul class="practice">{ Ask::ALL.into_iter().map(card).collect::<Html>() }</ul>
        </>
    }
}
