//! The questions that come after the verdict. Each has a worker of its own, so none delays another
//! or the verdict.

use yew::prelude::*;

use super::parts::{SceneProps, unanswered};
use super::proof::{downloads, size_in_words};
use crate::glossary::{explained, paragraph};
use crate::job::{FindOrders, FindWheelerDfa, FindWidth};
use crate::runner::use_job;
use crate::store::{Action, Handle, Screen, show, use_store};
use crate::widgets::{button, element};
use wheeler::internal::format::show_order;

const ORDERS: &str =
    "Co-lex order is built on the order of the letters, so the verdict can change with it.";

const WIDTH: &str = "\
    This is the width of the language's narrowest DFA. It says how many ranges a search must carry, \
    and so how far the language is from being Wheeler.";

const WHEELER_DFA: &str = "The smallest DFA for this language that has a Wheeler order.";

/// A longer order does not fit on a button.
const MOST_SPELLED: usize = 12;

#[component]
pub(crate) fn Beyond(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let input = store.input();
    let orders = use_job(FindOrders(input.clone()));
    let width = use_job(FindWidth(input.clone()));
    let splitting = use_job(FindWheelerDfa(input.clone()));
    let orders = match orders.current() {
        Some(Ok(answer)) => {
            let (finding, better) = &**answer;
            let apply = better.clone().map(|order| apply_button(&store, order));
            html! { <>{ element("p", "finding", explained(finding)) }{ apply.unwrap_or_default() }</> }
        }
        _ => unanswered(&orders),
    };
    let width = match width.current() {
        Some(Ok(finding)) => element("p", "finding", explained(finding)),
        _ => unanswered(&width),
    };
    let card = |class: &'static str, title: &'static str, idea: &str, content: Html| {
        html! {
            <section class={classes!("question", class)} aria-label={title}>
                <h3>{ title }</h3>
                { paragraph("muted", idea) }
                { content }
            </section>
        }
    };
    let wheeler_dfa = match scene.summary.proof {
        Some(_) => paragraph(
            "finding",
            "There is none under this order, because the language is not Wheeler.",
        ),
        None => match splitting.current() {
            Some(Ok(splitting)) => html! {
                <>
                    { element("p", "finding", explained(&size_in_words(scene, splitting))) }
                    <div class="buttons">{ button("primary", "See it", show(&store, Screen::Witness)) }{ downloads(&store, splitting) }</div>
                </>
            },
            _ => unanswered(&splitting),
        },
    };
    html! {
        <div class="questions">
            { card("", "Which alphabet order would work?", ORDERS, orders) }
            { card("", "Width of the language", WIDTH, width) }
            { card("broad", "Minimum Wheeler DFA", WHEELER_DFA, wheeler_dfa) }
        </div>
    }
}

fn apply_button(store: &Handle, order: Vec<String>) -> Html {
    let label = match order.len() {
        ..=MOST_SPELLED => format!("Apply {}", show_order(&order)),
        _ => "Apply the order found".into(),
    };
    let store = store.dispatcher();
    let apply = Callback::from(move |_| {
        store.dispatch(Action::ReorderAlphabet {
            order: order.clone(),
            gesture: None,
        });
        store.dispatch(Action::CloseScreen);
    });
    button("primary", &label, apply)
}
