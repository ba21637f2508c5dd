//! The paper's five steps, on the user's own automaton.

use std::rc::Rc;

use yew::prelude::*;

use super::pair_table::PairTable;
use super::parts::{LARGE, graph_figure, paging_buttons, use_arrow_keys};
use crate::clipboard::CopyLink;
use crate::figure::{ChartView, GraphView};
use crate::glossary::{explained, paragraph};
use crate::marked::{marked_drawing, minimal_dfa};
use crate::page::{reason, square_figure};
use crate::store::{Action, Handle, Screen, send, use_store};
use crate::widgets::{captioned, element};
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::numbers::{counted, grouped};

/// The table of pairs is shown up to this many states.
const TABULATED: usize = 16;

const TITLES: [&str; 5] = [
    "Trim and minimise",
    "Find the intervals",
    "Build the square",
    "Prune it",
    "Look for a cycle",
];

const IDEAS: [&str; 5] = [
    "The question is about the language, so start from its minimum DFA. Drop the states that no \
     accepted word passes through, and merge those that accept the same continuations.",
    "Sort the words that reach each state in co-lex order. The state's interval runs from the first \
     of them to the last. An end may be an endless word, marked with ω.",
    "Read the same letters from two states at once. A node of the square is a pair of states, and a \
     cycle in it is one word that loops on both. A pair counts even if the start cannot reach it, \
     because two different words may lead to its two states.",
    "The words of two states can mix only where their intervals overlap. So keep those pairs, and \
     drop all others. Point at a pair in the table to see its two bars.",
    "On a cycle, the words of two states alternate for ever, and no finite number of copies can part \
     them. With no cycle, a few splits are enough. So the language is Wheeler exactly when the \
     pruned square has no cycle.",
];

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub scene: Rc<Scene>,
    pub step: usize,
}

/// What a step finds in this automaton.
struct Findings {
    sentence: Html,
    figures: Vec<Html>,
}

#[component]
pub(crate) fn Walkthrough(props: &Props) -> Html {
    let store = use_store();
    let scene = &props.scene;
    let step = props.step.min(TITLES.len() - 1);
    let go = send(&store, |step| Action::OpenScreen(Screen::Steps(step)));
    use_arrow_keys(
        step.checked_sub(1),
        Some(step + 1).filter(|&next| next < TITLES.len()),
        &go,
    );

    let findings = match step {
        0 => minimising(&store, scene),
        1 => Findings {
            sentence: explained(&format!(
                "This DFA has width {}: that is the most states over any one point of the axis.",
                grouped(scene.summary.width)
            )),
            figures: vec![plain_minimal(&store, scene), intervals(scene)],
        },
        2 => squaring(&store, scene),
        3 => pruning(scene),
        _ => Findings {
            sentence: reason(&store, &scene.summary),
            figures: vec![
                pruned_square(scene),
                graph_figure("Minimum DFA", minimal_dfa(&store, scene)),
            ],
        },
    };
    html! {
        <div class="lesson">
            <div class="telling" aria-live="polite">
                <h3>{ format!("{}. {}", step + 1, TITLES[step]) }</h3>
                { paragraph("", IDEAS[step]) }
                { element("p", "finding", findings.sentence) }
            </div>
            <div class={classes!("figures", (step == 1).then_some("uneven"))} key={step}>
                { findings.figures.into_iter().collect::<Html>() }
            </div>
            <div class="transport" key="transport">
                { paging_buttons("Step", &TITLES, step, &[], &go) }
                <span class="gap" />
                <CopyLink label="Copy a link to this step" parameters={format!("&step={}", step + 1)} />
            </div>
        </div>
    }
}

/// For the steps before the cycle is found.
fn plain_minimal(store: &Handle, scene: &Scene) -> Html {
    graph_figure("Minimum DFA", minimal_dfa(store, scene).without_cycle())
}

fn intervals(scene: &Scene) -> Html {
    captioned(
        "Intervals",
        html! { <ChartView axis={scene.axis.clone()} large=true /> },
    )
}

fn pruned_square(scene: &Scene) -> Html {
    captioned("Pruned square", square_figure(scene, LARGE))
}

fn full_square(scene: &Scene) -> Option<Html> {
    let view = Rc::new(scene.model.as_ref()?.full_square()?);
    Some(captioned(
        "Square",
        html! { <GraphView {view} pairs=true largest={LARGE} /> },
    ))
}

fn pair_table(scene: &Scene, pruned: bool) -> Option<Html> {
    let model = scene
        .model
        .clone()
        .filter(|model| model.states.len() <= TABULATED)?;
    Some(html! { <PairTable {model} {pruned} /> })
}

fn minimising(store: &Handle, scene: &Scene) -> Findings {
    let done = match scene.reduction.as_str() {
        _ if scene.is_made_up => "Your input has no states of its own.",
        "" => "There is nothing to trim or merge here.",
        reduction => reduction,
    };
    let size = scene.summary.size().replace(", ", " and ");
    let mut figures = vec![plain_minimal(store, scene)];
    if store.document().drawn && !scene.is_made_up {
        figures.insert(
            0,
            graph_figure("Your automaton", marked_drawing(store).without_cycle()),
        );
    }
    Findings {
        sentence: format!("{done} The minimum DFA has {size}.").into(),
        figures,
    }
}

fn all_pairs(scene: &Scene) -> String {
    counted(scene.summary.states * scene.summary.states, "pair")
}

fn squaring(store: &Handle, scene: &Scene) -> Findings {
    let square = full_square(scene);
    let remark = if square.is_some() {
        ""
    } else {
        " That is too many to draw with their edges."
    };
    let mut figures = vec![plain_minimal(store, scene)];
    figures.extend(square.or_else(|| pair_table(scene, false)));
    Findings {
        sentence: format!("Here it has {}.{remark}", all_pairs(scene)).into(),
        figures,
    }
}

fn pruning(scene: &Scene) -> Findings {
    let mut figures = vec![intervals(scene)];
    figures.push(pair_table(scene, true).unwrap_or_else(|| pruned_square(scene)));
    Findings {
        sentence: format!(
            "Of {}, {} stay.",
            all_pairs(scene),
            grouped(scene.square_size.states)
        )
        .into(),
        figures,
    }
}
