//! The verdict, the notes and the three linked views.

use yew::prelude::*;

use super::verdict::Verdict;
use crate::diagram::{Mark, Role};
use crate::format::Note;
use crate::numbers::{counted, grouped};
use crate::scene::Scene;
use crate::ui::figure::{ChartView, GraphView, Token};
use crate::ui::store::{Action, Handle, Status, send, use_store};
use crate::ui::widgets::{button, element, icon, icon_button, paragraph, when};

/// A view's facts, its figure and its caption.
type Parts = (String, Html, Option<String>);

#[component]
pub(in crate::ui) fn Results() -> Html {
    let (store, enlarged) = (use_store(), use_state(|| None::<&'static str>));
    let (scene, current) = (
        store
            .scene
            .as_deref()
            .filter(|_| store.status() != Status::Blank),
        store.current().is_some(),
    );
    let (tokens, marks) = scene.map(|scene| tried(&store, scene)).unwrap_or_default();
    let panel = |class: &'static str, title: &'static str, parts: &dyn Fn(&Scene) -> Parts| {
        let (facts, figure, caption) = scene.map(parts).unwrap_or_default();
        let (stale, large) = (
            store.is_stale() && scene.is_some(),
            *enlarged == Some(class),
        );
        let enlarged = enlarged.setter();
        let toggle = Callback::from(move |()| enlarged.set((!large).then_some(class)));
        let onkeydown = when(&toggle, move |event: KeyboardEvent| {
            (large && event.key() == "Escape").then_some(())
        });
        let moods = [
            stale.then_some("stale"),
            (!current).then_some("pending"),
            large.then_some("enlarged"),
        ];
        let (path, label) = if large {
            (icon::CLOSE, "Shrink")
        } else {
            (icon::ENLARGE, "Enlarge")
        };
        html! {
            <section
                class={classes!("view", "card", class, Vec::from_iter(moods.into_iter().flatten()))}
                aria-label={title}
                {onkeydown}
            >
                <div class="heading">
                    <h2>{ title }</h2>
                    { element("span", "facts", if stale { "out of date".into() } else { facts }) }
                    { icon_button(path, label, toggle.reform(drop)) }
                </div>
                <div class="content" inert={stale}>
                    { figure }
                    { caption.map(|caption| element("p", "caption", caption)).unwrap_or_default() }
                </div>
            </section>
        }
    };
    let largest = if enlarged.is_some() { 3.0 } else { 1.45 };
    let minimal = |scene: &Scene| {
        let figure = match scene.summary.states {
            0 => placeholder(
                "No states",
                "Nothing is accepted, so trimming leaves nothing.",
            ),
            _ => {
                html! { <GraphView view={scene.minimal.clone()} tokens={tokens.clone()} {current} {largest} /> }
            }
        };
        let caption = [
            scene.reduction.as_str(),
            scene.minimal.caption.as_deref().unwrap_or_default(),
        ]
        .join(" ");
        (
            scene.summary.size(),
            figure,
            Some(caption).filter(|caption| caption != " "),
        )
    };
    let square = |scene: &Scene| {
        let cycle = if scene.summary.proof.is_some() {
            "with a cycle"
        } else {
            "no cycle"
        };
        let facts = format!("{}, {cycle}", counted(scene.square_size.states, "pair"));
        (
            facts,
            square_figure(scene, current, largest),
            scene.square.caption.clone(),
        )
    };
    let intervals = |scene: &Scene| {
        let large = enlarged.is_some();
        let figure = match scene.summary.states {
            0 => placeholder("No intervals", "There is no state to have one."),
            _ => {
                html! { <ChartView axis={scene.axis.clone()} marks={marks.clone()} {current} {large} overview={!large} /> }
            }
        };
        (
            format!("width {}", grouped(scene.summary.width)),
            figure,
            scene.axis.caption.clone(),
        )
    };
    html! {
        <div class="results">
            <Verdict />
            { notes(&store, scene) }
            <div class="views">
                { panel("minimal", "Minimum DFA", &minimal) }
                { panel("square", "Pruned square", &square) }
                { panel("intervals", "Co-lex intervals", &intervals) }
            </div>
        </div>
    }
}

fn placeholder(lead: &str, text: &str) -> Html {
    element(
        "div",
        "canvas",
        element(
            "div",
            "placeholder",
            html! { <>{ paragraph("lead", lead) }{ paragraph("", text) }</> },
        ),
    )
}

pub(in crate::ui) fn square_figure(scene: &Scene, current: bool, largest: f64) -> Html {
    if scene.square_size.states == 0 {
        return placeholder(
            "Empty",
            "No two intervals overlap, so every pair is pruned.",
        );
    }
    html! { <GraphView view={scene.square.clone()} pairs=true {current} {largest} /> }
}

/// Where the word being tried stands in the minimum DFA, and on the axis.
fn tried(store: &Handle, scene: &Scene) -> (Vec<Token>, Vec<Mark>) {
    let Some((Ok(trace), model)) = store.trace().zip(scene.model.as_ref()) else {
        return Default::default();
    };
    let node = model
        .run(trace.prefix())
        .and_then(|state| scene.minimal.node_of(state));
    let mark = Mark {
        at: scene.axis.position(trace.prefix()),
        label: model.alphabet.show(trace.prefix()),
        role: Role::Plain,
    };
    (
        node.map(|node| Token {
            node,
            role: Role::Plain,
            label: "",
        })
        .into_iter()
        .collect(),
        vec![mark],
    )
}

/// The author's words, the example's point, and each guess that the reader made.
fn notes(store: &Handle, scene: Option<&Scene>) -> Html {
    let (document, example) = (store.document(), store.work().example);
    let (title, text) =
        match example.filter(|_| document.title.is_empty() && document.note.is_empty()) {
            Some(example) => (example.title, example.point),
            None => (document.title.as_str(), document.note.as_str()),
        };
    let guess = |note: &Note| {
        let offers = note
            .alternatives
            .iter()
            .filter(|_| !store.embed)
            .map(|offer| {
                let choice = offer.choice;
                button(
                    "link",
                    &offer.label,
                    send(store, move |_| Action::ReadAs(Some(choice))),
                )
            });
        html! { <p class="guess">{ &note.text }{ offers.collect::<Html>() }</p> }
    };
    let guesses = scene
        .filter(|_| !store.is_stale())
        .map_or(&[][..], |scene| &scene.notes);
    if title.is_empty() && text.is_empty() && guesses.is_empty() {
        return Html::default();
    }
    html! {
        <div class="notes" tabindex={(text.len() > 400 || guesses.len() > 2).then_some("0")}>
            if !title.is_empty() || !text.is_empty() { <p class="about"><strong>{ title }</strong>{ " " }{ text }</p> }
            { guesses.iter().map(guess).collect::<Html>() }
        </div>
    }
}
