//! The questions that come after the verdict. Each has a worker of its own, so none delays another
//! or the verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{SceneProps, unanswered};
use super::proof::{downloads, size_in_words};
use crate::figure::ChartView;
use crate::glossary::{explained, paragraph};
use crate::job::{Answer, Job};
use crate::runner::{Progress, use_job};
use crate::store::{Action, Handle, Screen, show, use_store};
use crate::widgets::{button, element};
use wheeler::State;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::figure::Role;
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
    let input = use_store().input().clone();
    let card = |class: &'static str, title: &'static str, idea: &str, content: Html| {
        html! {
            <section class={classes!("question", class)} aria-label={title}>
                <h3>{ title }</h3>
                { paragraph("muted", idea) }
                { content }
            </section>
        }
    };
    let answered = |job: Job| html! { <Question {job} scene={scene.clone()} /> };
    let wheeler_dfa = match scene.summary.proof {
        Some(_) => paragraph(
            "finding",
            "There is none under this order, because the language is not Wheeler.",
        ),
        None => answered(Job::WheelerDfa(input.clone())),
    };
    html! {
        <div class="questions">
            { card("", "Which alphabet order would work?", ORDERS, answered(Job::Orders(input.clone()))) }
            { card("", "Width of the language", WIDTH, answered(Job::Width(input))) }
            { card("broad", "Minimum Wheeler DFA", WHEELER_DFA, wheeler_dfa) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionProps {
    job: Job,
    scene: Rc<Scene>,
}

#[component]
fn Question(QuestionProps { job, scene }: &QuestionProps) -> Html {
    let store = use_store();
    let (progress, cancel_or_restart) = use_job(job.clone());
    let (finding, more) = match &progress {
        Progress::Done(Ok(Answer::Orders { finding, better })) => (
            finding.clone(),
            better.clone().map(|order| apply_button(&store, order)),
        ),
        Progress::Done(Ok(Answer::Width { finding, states })) => {
            (finding.clone(), deepest_bars(scene, states))
        }
        Progress::Done(Ok(Answer::WheelerDfa(splitting))) => {
            let see = splitting
                .picture
                .as_ref()
                .map(|_| button("primary", "See it", show(&store, Screen::Witness)));
            let more = html! { <div class="buttons">{ see.unwrap_or_default() }{ downloads(&store, splitting) }</div> };
            (size_in_words(scene, splitting), Some(more))
        }
        _ => return unanswered(&progress, cancel_or_restart),
    };
    html! { <>{ element("p", "finding", explained(&finding)) }{ more.unwrap_or_default() }</> }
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

/// The intervals, with those of `states` highlighted.
fn deepest_bars(scene: &Scene, states: &[State]) -> Option<Html> {
    if states.len() < 2 || scene.model.is_none() {
        return None;
    }
    let mut axis = (*scene.axis).clone();
    for (bar, state) in axis.chart.bars.iter_mut().zip(&axis.states) {
        bar.role = if states.contains(state) {
            Role::Both
        } else {
            Role::Plain
        };
    }
    Some(html! { <ChartView axis={Rc::new(axis)} current=false /> })
}
