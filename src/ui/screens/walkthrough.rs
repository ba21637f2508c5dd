//! The paper's five steps, on the user's own automaton.

use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::pair_table::PairTable;
use super::share::use_clipboard;
use crate::document::Link;
use crate::numbers::{counted, grouped};
use crate::scene::Scene;
use crate::ui::browser::{self, url_with};
use crate::ui::editor::marked_drawing;
use crate::ui::figure::{ChartView, GraphView};
use crate::ui::page::{reason, square_figure};
use crate::ui::store::{Action, Handle, Screen, send, use_store};
use crate::ui::widgets::{button, element, icon, icon_button, paragraph};
use crate::view::View;

/// The table of pairs is shown up to this many states.
const TABULATED: usize = 16;

const LARGE: f64 = 2.0;

/// Each step's title and its idea.
const STEPS: [(&str, &str); 5] = [
    (
        "Trim and minimise",
        "Being Wheeler belongs to the language, so start from its smallest DFA. Drop the states that no accepted word \
         passes through, and merge those that accept the same continuations.",
    ),
    (
        "Find the intervals",
        "*Co-lex order* sorts words from their last letter backwards. A state's *interval* runs from the least to the \
         greatest word that reaches it. An end may be an endless word: ω means “repeated for ever to the left”.",
    ),
    (
        "Build the square",
        "Run two copies of the DFA on the same letters. A state of the *square* is a pair of states, and a cycle in it \
         is one word that loops on both at once.",
    ),
    (
        "Prune it",
        "A Wheeler automaton must give each state its own stretch of the sorted words. Only two distinct states whose \
         intervals overlap can get in each other's way, so every other pair goes.",
    ),
    (
        "Look for a cycle",
        "On a cycle, the words of two states interleave without end, and no finite number of copies can part them. \
         With no cycle they can be parted. That is the theorem: *Wheeler* exactly when the pruned square has no cycle.",
    ),
];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub scene: Rc<Scene>,
    pub step: usize,
}

#[component]
pub(super) fn Walkthrough(props: &Props) -> Html {
    let (store, (copy, copied)) = (use_store(), use_clipboard());
    let (scene, step) = (&props.scene, props.step.min(STEPS.len() - 1));
    let go = send(&store, |step| Action::Show(Some(Screen::Steps(step))));
    let (previous, next) = (
        step.checked_sub(1),
        Some(step + 1).filter(|&next| next < STEPS.len()),
    );
    use_arrow_keys(previous, next, &go);

    let (finding, figures) = match step {
        0 => minimising(&store, scene),
        1 => {
            let finding = format!(
                "Here the most states that overlap at one point, the width, is {}.",
                grouped(scene.summary.width)
            );
            (
                finding.into(),
                vec![
                    plain_minimal(scene),
                    captioned(
                        "Intervals",
                        html! { <ChartView axis={scene.axis.clone()} large=true /> },
                    ),
                ],
            )
        }
        2 | 3 => squaring(scene, step == 3),
        _ => (
            reason(scene),
            vec![
                pruned_square(scene),
                graph("Minimum DFA", &scene.minimal, false),
            ],
        ),
    };
    let link = Link::whole(store.document()).ok().map(|fragment| {
        copy.reform(move |_| (url_with(&format!("{fragment}&step={}", step + 1)), "link"))
    });
    let dot = |at: usize| {
        html! {
            <button
                type="button"
                class="dot"
                aria-label={format!("Step {}: {}", at + 1, STEPS[at].0)}
                aria-current={(at == step).then_some("step")}
                onclick={go.reform(move |_| at)}
            >
                { at + 1 }
            </button>
        }
    };
    html! {
        <div class="lesson">
            <div class="telling" aria-live="polite">
                <h3>{ format!("{}. {}", step + 1, STEPS[step].0) }</h3>
                { paragraph("", STEPS[step].1) }
                { element("p", "finding", finding) }
            </div>
            <div class={classes!("figures", (step == 1).then_some("uneven"))} key={step}>
                { figures.into_iter().collect::<Html>() }
            </div>
            <div class="transport" key="transport">
                { icon_button(icon::BACK, "Previous step", previous.map(|step| go.reform(move |_| step))) }
                { (0..STEPS.len()).map(dot).collect::<Html>() }
                { icon_button(icon::FORWARD, "Next step", next.map(|step| go.reform(move |_| step))) }
                <span class="gap" />
                { copied }
                { button("quiet", "Copy a link to this step", link) }
            </div>
        </div>
    }
}

/// Goes to `previous` or `next` on the arrow keys, and on the page keys that a presenter's remote
/// sends.
#[hook]
pub(super) fn use_arrow_keys(previous: Option<usize>, next: Option<usize>, go: &Callback<usize>) {
    let go = go.clone();
    use_effect_with((previous, next), move |&(previous, next)| {
        let listener = EventListener::new(&browser::document(), "keydown", move |event| {
            let keys = event
                .dyn_ref::<KeyboardEvent>()
                .filter(|keys| !keys.default_prevented() && !keys.alt_key());
            match keys.map(KeyboardEvent::key).as_deref() {
                Some("ArrowLeft" | "PageUp") => previous.into_iter().for_each(|to| go.emit(to)),
                Some("ArrowRight" | "PageDown") => next.into_iter().for_each(|to| go.emit(to)),
                _ => {}
            }
        });
        move || drop(listener)
    });
}

pub(super) fn captioned(title: &str, content: Html) -> Html {
    html! { <figure><figcaption>{ title }</figcaption>{ content }</figure> }
}

fn graph(title: &str, view: &View, pairs: bool) -> Html {
    let caption = view
        .caption
        .clone()
        .map(|caption| element("p", "caption", caption));
    captioned(
        title,
        html! { <><GraphView view={Rc::new(view.clone())} {pairs} largest={LARGE} />{ caption.unwrap_or_default() }</> },
    )
}

/// For the steps before the cycle is found.
fn plain_minimal(scene: &Scene) -> Html {
    graph("Minimum DFA", &scene.minimal.without_cycle(), false)
}

fn pruned_square(scene: &Scene) -> Html {
    match scene.square_size.states {
        0 => captioned("Pruned square", square_figure(scene, true, LARGE)),
        _ => graph("Pruned square", &scene.square, true),
    }
}

fn minimising(store: &Handle, scene: &Scene) -> (Html, Vec<Html>) {
    let done = if scene.reduction.is_empty() {
        "There is nothing to trim or merge here."
    } else {
        &scene.reduction
    };
    let drawing = store.document().drawn.then(|| {
        graph(
            "Your automaton",
            &marked_drawing(store).without_cycle(),
            false,
        )
    });
    let figures = drawing.into_iter().chain([plain_minimal(scene)]);
    (
        format!(
            "{done} The minimum DFA has {}.",
            scene.summary.size().replace(", ", " and ")
        )
        .into(),
        figures.collect(),
    )
}

fn squaring(scene: &Scene, pruned: bool) -> (Html, Vec<Html>) {
    let (states, model) = (scene.summary.states, scene.model.as_ref());
    let all = counted(states * states, "pair");
    let mut finding = if pruned {
        format!("Of {all}, {} stay.", grouped(scene.square_size.states))
    } else {
        format!("Here it has {all}.")
    };
    let mut figures = Vec::from_iter(
        model
            .and_then(|model| model.full_square(pruned))
            .map(|view| graph("Square", &view, true)),
    );
    let undrawn = figures.is_empty();
    if undrawn {
        finding += " The whole square has too many transitions to draw.";
        figures.push(if pruned {
            pruned_square(scene)
        } else {
            plain_minimal(scene)
        });
    }
    match model.filter(|model| model.states.len() <= TABULATED) {
        Some(model) if pruned || undrawn => {
            figures.push(html! { <PairTable model={model.clone()} {pruned} /> })
        }
        Some(_) => figures.insert(0, plain_minimal(scene)),
        None => {}
    }
    (finding.into(), figures)
}
