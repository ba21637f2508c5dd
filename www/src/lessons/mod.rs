//! Parts of the course.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{GraphView, TwoRowsView};
use crate::widgets::{captioned, icon, icon_button};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Emphasis, TwoRows};

/// The most that a lesson magnifies a small graph.
pub(super) const LARGE: f64 = 2.0;

pub(crate) fn graph_figure(title: &str, view: impl Into<Rc<View>>) -> Html {
    captioned(
        title,
        html! { <GraphView view={view.into()} largest={LARGE} /> },
    )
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

pub(crate) fn square_figure(
    scene: &wheeler::internal::explain::scene::Scene,
    largest: f64,
) -> Html {
    html! { <GraphView view={scene.square.clone()} pairs=true {largest} /> }
}
