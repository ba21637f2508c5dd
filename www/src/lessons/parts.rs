//! What the lessons and the course have in common.

use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser;
use crate::figure::{GraphView, TwoRowsView};
use crate::runner::Progress;
use crate::widgets::{captioned, element, icon, icon_button, sentence};
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Emphasis, TwoRows};

pub(super) const TOO_LARGE: &str =
    "This needs an automaton that is small enough to draw whole. Try one from Examples.";

/// The most that a lesson magnifies a small graph.
pub(super) const LARGE: f64 = 2.0;

/// For a lesson about the present result.
#[derive(PartialEq, Properties)]
pub(crate) struct SceneProps {
    pub scene: Rc<Scene>,
}

pub(crate) fn graph_figure(title: &str, view: impl Into<Rc<View>>) -> Html {
    captioned(
        title,
        html! { <GraphView view={view.into()} largest={LARGE} /> },
    )
}

/// What to show until a job has its answer.
pub(super) fn unanswered<A>(progress: &Progress<A>) -> Html {
    let content = match progress.current() {
        None => html! { <><span class="spinner" />{ "Working…" }</> },
        Some(Err(error)) => sentence(error).into(),
        Some(Ok(_)) => Html::default(),
    };
    element("p", "finding", content)
}

/// One step of a search. `before` is filled in the top row and `after` in the bottom row. If a
/// label is `followed`, the edges that carry it out of `before` stand out.
pub(crate) fn search_picture(
    mut rows: TwoRows,
    before: Vec<usize>,
    followed: Option<&str>,
    after: Vec<usize>,
) -> Html {
    if let Some(label) = followed {
        for edge in &mut rows.edges {
            let is_followed = rows.labels[edge.label] == label && before.contains(&edge.from);
            edge.emphasis = if is_followed {
                Emphasis::Strong
            } else {
                Emphasis::Faint
            };
        }
    }
    html! { <TwoRowsView rows={Rc::new(rows)} top_marked={before} bottom_marked={after} /> }
}

/// Goes to `previous` or `next` on the arrow keys, and on the page keys that a presenter's remote
/// sends.
#[hook]
pub(crate) fn use_arrow_keys(previous: Option<usize>, next: Option<usize>, go: &Callback<usize>) {
    let go = go.clone();
    use_effect_with((previous, next), move |&(previous, next)| {
        let listener = EventListener::new(&browser::document(), "keydown", move |event| {
            let Some(keys) = event.dyn_ref::<KeyboardEvent>() else {
                return;
            };
            let is_typing = browser::closest(event, "input[type=text]").is_some();
            let destination = match keys.key().as_str() {
                _ if keys.default_prevented() || keys.alt_key() || is_typing => None,
                "ArrowLeft" | "PageUp" => previous,
                "ArrowRight" | "PageDown" => next,
                _ => None,
            };
            if let Some(destination) = destination {
                go.emit(destination);
            }
        });
        move || drop(listener)
    });
}

/// Numbered buttons for the pages with these `titles`, between a previous and a next. `noun` is
/// what a page is called, and the `done` ones are ticked.
pub(crate) fn paging_buttons(
    noun: &str,
    titles: &[&str],
    current: usize,
    done: &[usize],
    go: &Callback<usize>,
) -> Html {
    let to = |page: Option<usize>| {
        let page = page.filter(|&page| page < titles.len())?;
        Some(go.reform(move |_: MouseEvent| page))
    };
    let dot = |(page, title): (usize, &&str)| {
        let is_done = done.contains(&page);
        html! {
            <button
                type="button"
                class={classes!("dot", is_done.then_some("done"))}
                aria-label={format!("{noun} {}: {title}{}", page + 1, if is_done { ", done" } else { "" })}
                aria-current={(page == current).then_some("step")}
                onclick={to(Some(page))}
            >
                { page + 1 }
            </button>
        }
    };
    let noun = noun.to_ascii_lowercase();
    html! {
        <>
            { icon_button(icon::BACK, &format!("Previous {noun}"), to(current.checked_sub(1))) }
            { titles.iter().enumerate().map(dot).collect::<Html>() }
            { icon_button(icon::FORWARD, &format!("Next {noun}"), to(Some(current + 1))) }
        </>
    }
}
