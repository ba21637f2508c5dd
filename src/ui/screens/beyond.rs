//! The questions that come after the verdict. Each has a worker of its own, so none delays another
//! or the verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::SceneProps;
use super::export::Downloads;
use crate::diagram::Role;
use crate::export::Derived;
use crate::format::show_order;
use crate::job::{Answer, Exported, Job};
use crate::numbers::counted;
use crate::scene::Scene;
use crate::ui::figure::{ChartView, GraphView};
use crate::ui::runner::{Progress, use_job};
use crate::ui::store::{Action, Handle, use_store};
use crate::ui::widgets::{button, element, paragraph, sentence};

const ORDERS: &str = "\
    Co-lex order is built on the order of the letters, so the verdict can change with it.";

const WIDTH: &str = "\
    The *width of a language* is the least width of any DFA for it: how far it is from being Wheeler.";

const WHEELER_DFA: &str = "\
    The smallest DFA whose states are in *Wheeler order*: the start first, then by the letter that enters \
    them, then by where that letter comes from.";

#[component]
pub(super) fn Beyond(SceneProps { scene }: &SceneProps) -> Html {
    let source = use_store().document().source.clone();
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
        None => answered(Job::WheelerDfa(source.clone())),
    };
    html! {
        <div class="questions">
            { card("", "Which alphabet order would work?", ORDERS, answered(Job::Orders(source.clone()))) }
            { card("", "Width of the language", WIDTH, answered(Job::Width(source))) }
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
    let (store, (progress, toggle)) = (use_store(), use_job(job.clone()));
    match progress {
        Progress::Running => {
            html! { <p class="finding"><span class="spinner" />{ "Working… " }{ button("link", "Cancel", toggle) }</p> }
        }
        Progress::Cancelled => {
            html! { <p class="finding">{ "Cancelled. " }{ button("link", "Start again", toggle) }</p> }
        }
        Progress::Done(Err(error)) => element("p", "finding", sentence(&error)),
        Progress::Done(Ok(answer)) => answered(&store, scene, answer),
    }
}

fn answered(store: &Handle, scene: &Scene, answer: Answer) -> Html {
    match answer {
        Answer::Orders(finding, order) => {
            let apply = order.map(|order| {
                let (store, label) = (
                    store.dispatcher(),
                    if order.len() <= 12 {
                        show_order(&order)
                    } else {
                        "the order found".into()
                    },
                );
                button(
                    "primary",
                    &format!("Apply {label}"),
                    Callback::from(move |_| {
                        store.dispatch(Action::Reorder(order.clone(), None));
                        store.dispatch(Action::Show(None));
                    }),
                )
            });
            html! { <>{ element("p", "finding", finding) }{ apply.unwrap_or_default() }</> }
        }
        Answer::Width(finding, states) => {
            let mut axis = (*scene.axis).clone();
            for (bar, state) in axis.chart.bars.iter_mut().zip(&axis.states) {
                bar.role = if states.contains(state) {
                    Role::Both
                } else {
                    Role::Plain
                };
            }
            html! {
                <>
                    { element("p", "finding", finding) }
                    if states.len() > 1 && scene.model.is_some() { <ChartView axis={Rc::new(axis)} current=false /> }
                </>
            }
        }
        Answer::WheelerDfa {
            states,
            transitions,
            view,
        } => {
            let [size, steps, least] = [
                (states, "state"),
                (transitions, "transition"),
                (scene.summary.states, "state"),
            ]
            .map(|(count, noun)| counted(count, noun));
            let remark = if view.is_some() {
                "Beside each is the state that it copies."
            } else {
                "That is too many to draw."
            };
            let subject = Some(Exported::Derived(
                store.document().source.clone(),
                Derived::WheelerDfa,
            ));
            html! {
                <>
                    { element("p", "finding", format!("It has {size} and {steps}; the minimum DFA has {least}. {remark}")) }
                    if let Some(view) = view.clone().filter(|_| states > 0) { <GraphView {view} /> }
                    <Downloads
                        title="Wheeler DFA"
                        figure={subject.clone().filter(|_| view.is_some())}
                        automaton={subject}
                    />
                </>
            }
        }
        _ => Html::default(),
    }
}
