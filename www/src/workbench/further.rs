//! The two lines under the verdict: the orders that work, and the width of the language.

use wheeler::internal::explain::Claim;
use wheeler::internal::format::show_order;
use yew::prelude::*;

use crate::job::{AskFurther, Further, Reply};
use crate::lasting::use_slow_class;
use crate::runner::use_runner;
use crate::store::{Action, Dispatcher, Status, use_dispatch, use_select};
use crate::widgets::{button, element, sentence};
use wheeler::internal::lesson::document::Input;

/// With more states in the minimum DFA, the user is asked first, because these answers can take
/// seconds and a second copy of the automaton.
const MOST_UNASKED: u64 = 5_000;

/// A longer order does not fit on a button.
const MOST_SPELLED: usize = 8;

/// The latest answers, each with the input that it is about.
#[derive(Default)]
struct Heard {
    orders: Option<(Input, Claim, Option<Vec<String>>)>,
    width: Option<(Input, Claim)>,
}

impl Heard {
    /// The width of a Wheeler language is known without asking.
    fn is_all_about(&self, input: &Input, is_wheeler: bool) -> bool {
        let has_orders = matches!(&self.orders, Some((about, ..)) if about == input);
        let has_width = matches!(&self.width, Some((about, _)) if about == input);
        has_orders && (has_width || is_wheeler)
    }
}

#[component]
pub(super) fn FurtherAnswers() -> Html {
    let store = use_dispatch();
    let input = use_select(|store| store.input().clone());
    let summary = use_select(|store| {
        let scene = store
            .scene
            .as_ref()
            .filter(|_| store.status() != Status::Blank)?;
        Some(scene.summary.clone())
    });
    let (is_ready, is_embed) = use_select(|store| (store.current().is_some(), store.embed));
    let is_stale = use_select(|store| store.is_stale());
    let shows_reasons = use_state(|| false);
    let asked_about = use_state(|| None::<Input>);

    let is_small = summary
        .as_ref()
        .is_some_and(|summary| summary.states <= MOST_UNASKED);
    let is_wanted = is_ready && (is_small || asked_about.as_ref() == Some(&input));
    let heard = use_further(is_wanted.then(|| input.clone()));
    let is_wheeler = summary
        .as_ref()
        .is_some_and(|summary| summary.proof.is_none());
    let slow = use_slow_class(!heard.borrow().is_all_about(&input, is_wheeler));
    let Some(summary) = summary.filter(|summary| summary.has_accepting_state) else {
        return Html::default();
    };
    if is_ready && !is_wanted {
        let ask = Callback::from(move |_| asked_about.set(Some(input.clone())));
        return element(
            "div",
            "further",
            button(
                "link",
                "Find the orders that work, and the width of the language",
                ask,
            ),
        );
    }

    let line = |name: &'static str, answer: Option<(bool, &Claim)>, more: Html| {
        let is_current = answer.is_some_and(|(is_current, _)| is_current);
        html! {
            <section class={classes!((!is_current).then_some("pending"))} aria-label={name}>
                if let Some((_, claim)) = answer {
                    { &claim.statement }
                    if *shows_reasons { { " " }{ &claim.reason } }
                    { more }
                } else {
                    <span class="late">{ name }{ " …" }</span>
                }
            </section>
        }
    };
    let heard = heard.borrow();
    let orders = heard.orders.as_ref();
    let better = orders
        .filter(|(about, ..)| *about == input && !is_embed)
        .and_then(|(.., better)| better.clone());
    let known_width = is_wheeler.then(|| Claim::about_wheeler_width(summary.width));
    let width = match &known_width {
        Some(claim) => Some((is_ready, claim)),
        None => heard
            .width
            .as_ref()
            .map(|(about, claim)| (*about == input, claim)),
    };
    let orders = orders.map(|(about, claim, _)| (*about == input, claim));
    let has_reasons = [orders, width]
        .iter()
        .flatten()
        .any(|(_, claim)| !claim.reason.is_empty());
    let toggle = {
        let shows_reasons = shows_reasons.clone();
        move |_| shows_reasons.set(!*shows_reasons)
    };
    html! {
        <div class={classes!("further", slow)} inert={is_stale}>
            { line("Which alphabet order would work?", orders, better.map(|order| apply_button(&store, order)).unwrap_or_default()) }
            { line("Width of the language", width, Html::default()) }
            if has_reasons {
                <button type="button" class="link why" aria-expanded={shows_reasons.to_string()} onclick={toggle}>
                    { if *shows_reasons { "Less" } else { "Why?" } }
                </button>
            }
        </div>
    }
}

/// Asks about `input`, in a worker of its own so that it delays nothing.
#[hook]
fn use_further(input: Option<Input>) -> std::rc::Rc<std::cell::RefCell<Heard>> {
    let runner = use_runner();
    let heard = use_mut_ref(Heard::default);
    let redraw = use_force_update();
    let record = heard.clone();
    use_effect_with(input, move |input| {
        let Some(input) = input.clone() else {
            return runner.withdraw();
        };
        let job = AskFurther(input.clone());
        let listener = Callback::from(move |reply| {
            let (mut heard, input) = (record.borrow_mut(), input.clone());
            match reply {
                Reply::News(Further::Orders(claim, better)) => {
                    heard.orders = Some((input, claim, better))
                }
                Reply::News(Further::Width(claim)) => heard.width = Some((input, claim)),
                Reply::Done(Err(error)) => {
                    heard.orders = Some((input, Claim::bare(sentence(&error)), None));
                }
                _ => return,
            }
            redraw.force_update();
        });
        runner.follow(job, listener);
    });
    heard
}

fn apply_button(store: &Dispatcher, order: Vec<String>) -> Html {
    let label = match order.len() {
        ..=MOST_SPELLED => format!("Apply {}", show_order(&order)),
        _ => "Apply one".into(),
    };
    let apply = store.callback(move |_| Action::ReorderAlphabet {
        order: order.clone(),
        gesture: None,
    });
    button("link", &label, apply)
}
